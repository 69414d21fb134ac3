// How the `…OrFail` methods, `error` and `exit` print and end the process.
import type { ArgumentParser } from './argument-parser.js';
import { checkKind } from './errors/check-options.js';
import { DefinitionError } from './errors/definition-error.js';
import { ArgumentParserError } from './errors/parser-error.js';
import { Printer } from './help/printer.js';
import { exit, writeAll, writerOf } from './host/output.js';
import { toError } from './parsing/problems.js';
import { echoLines } from './text/quoting.js';
import { isError } from './values/data.js';

type Parser = ArgumentParser<unknown>;
type Result = { getWarnings(): string[] };

function warn<Args extends Result>({ command }: Parser, args: Args): Args {
  for (const warning of args.getWarnings()) {
    const writer = writerOf(command.settings.host, 'stderr');
    writeAll(writer, new Printer(command, { writer }).notice('warning', warning));
  }
  return args;
}

function fail(parser: Parser, error: unknown): never {
  if (!(error instanceof ArgumentParserError)) throw error;
  parser.handleError(error);
  exit(parser.command.settings.host, error.exitCode);
  // Reached only where `exit` returns; the caller must not go on without values.
  throw error;
}

/** The result of `parseLine`, unless it throws what `parser` has to print and exit for. */
export function orFail<Args extends Result>(parser: Parser, parseLine: () => Args): Args {
  try {
    return warn(parser, parseLine());
  } catch (error) {
    return fail(parser, error);
  }
}

/** The same for a parse that has to be awaited. */
export async function orFailAsync<Args extends Result>(
  parser: Parser,
  parsing: Promise<Args>,
): Promise<Args> {
  return warn(parser, await parsing.catch((error) => fail(parser, error)));
}

/** Carries out `parser.error`. A running application prints the error itself. */
export function failWith(parser: Parser, message: unknown): never {
  const { command } = parser;
  const cause = isError(message) ? message : undefined;
  if (!cause) checkKind('error', 'the message', message, 'string');
  const text = echoLines(cause?.message ?? (message as string));
  const error = toError({ code: 'validation', message: text, command, cause });
  if (command.program.exitHandlers.length > 0) throw error;
  return fail(parser, error);
}

/** Carries out `parser.exit`. */
export function exitWith({ command }: Parser, status: number, message = ''): never {
  // The system keeps only the low byte, so that 256 would pass for success.
  if (!Number.isInteger(status) || (status !== 0 && status % 256 === 0)) {
    throw new DefinitionError(`exit: the status must be an integer up to 255, and come first`);
  }
  checkKind('exit', 'the message', message, 'string');
  const { host } = command.settings;
  if (message) {
    const writer = writerOf(host, 'stderr');
    writeAll(writer, new Printer(command, { writer }).message(message));
  }
  command.program.exitHandlers.at(-1)?.(status & 255);
  exit(host, status);
  const code = status === 0 ? 'help' : 'validation';
  const problem = { code, message, parser: command.parser, suggestions: [] } as const;
  // Reached only where `exit` returns.
  throw ArgumentParserError.of([problem], status);
}
