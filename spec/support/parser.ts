import { ArgumentParser, ArgumentParserError, type ParserOptions } from '../../lib/index.js';

/** A writer that keeps what it is given. */
export function recorder(traits: { isTTY?: boolean; columns?: number } = {}) {
  const writer = { ...traits, text: '', write: (text: string) => (writer.text += text) };
  return writer;
}

/** A parser that sees nothing of the real environment or terminal, with these arguments. */
export function parserOf(definitions: unknown[][] = [], options: ParserOptions = {}) {
  const host = { env: {}, stdout: recorder(), stderr: recorder(), ...options.host };
  return addAll(new ArgumentParser({ prog: 'tool', ...options, host }), definitions);
}

export function addAll<Container>(container: Container, definitions: unknown[][]) {
  for (const definition of definitions) {
    (container as ArgumentParser).addArgument(...(definition as [string]));
  }
  return container;
}

/** A host whose only files are these. */
export const withFiles = (files: Record<string, string | Uint8Array>) => ({
  readFile: (path: string) => files[path],
});

export const words = (line: string | string[]) =>
  typeof line === 'string' ? line.split(' ').filter(Boolean) : line;

export const valuesOf = (parser, line, options?) =>
  parser.parseArgs(words(line), options).getAttrs();

export function thrownBy(work: () => unknown) {
  try {
    work();
  } catch (error) {
    if (error instanceof ArgumentParserError) return error;
    throw error;
  }
  throw new Error('expected an ArgumentParserError');
}

export const errorOf = (parser, line, options?) =>
  thrownBy(() => parser.parseArgs(words(line), options));

export const codesOf = (parser, line, options?) =>
  errorOf(parser, line, options).problems.map(({ code }) => code);

/** The messages for a line; none if it is accepted. */
export function problemsOf(parser, line, options?) {
  const result = parser.tryParseArgs(words(line), options);
  return result.ok ? [] : result.error.problems.map(({ message }) => message);
}

export const warningsOf = (parser, line, options?) =>
  parser.parseArgs(words(line), options).getWarnings();

/** What `handleError` prints for a line. */
export function printedFor(parser, line, writer = recorder()) {
  parser.handleError(errorOf(parser, line), writer);
  return writer.text;
}
