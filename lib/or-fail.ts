// How the `…OrFail` methods, `parser.error` and `parser.exit` print and end the program.
import type { ArgumentParser } from './argument-parser.js';
import type { Command } from './definition/command.js';
import { checkKind } from './errors/check-options.js';
import { DefinitionError } from './errors/definition-error.js';
import { isExit, markAsExit } from './errors/exit.js';
import { ArgumentParserError } from './errors/parser-error.js';
import { Renderer } from './help/renderer.js';
import { exit } from './host/exit.js';
import { writeDiagnostic, writerOf } from './host/output.js';
import { toError } from './parsing/problems.js';
import { echoLines } from './text/quoting.js';
import { isError } from './values/data.js';

type Parser = ArgumentParser<unknown>;
type Result = { getWarnings(): string[] };

function printToStderr(command: Command, format: (renderer: Renderer) => string): void {
  const writer = writerOf(command.settings.host, 'stderr');
  writeDiagnostic(writer, format(new Renderer(command, { writer })));
}

/** Exits with the error's code. If that returns, the error is thrown so that the program stops. */
function exitFor({ command }: Parser, error: ArgumentParserError): never {
  exit(command.settings.host, error.exitCode);
  throw markAsExit(error);
}

function warn<Args extends Result>({ command }: Parser, args: Args): Args {
  for (const warning of args.getWarnings()) {
    printToStderr(command, (renderer) => renderer.notice('warning', warning));
  }
  return args;
}

function fail(parser: Parser, error: unknown): never {
  if (!(error instanceof ArgumentParserError) || isExit(error)) throw error;
  parser.handleError(error);
  return exitFor(parser, error);
}

/** Returns the result of `parseLine` and prints its warnings, or prints its error and exits. */
export function orFail<Args extends Result>(parser: Parser, parseLine: () => Args): Args {
  try {
    return warn(parser, parseLine());
  } catch (error) {
    return fail(parser, error);
  }
}

/** Awaits a parse, and then returns its result and prints its warnings, or prints its error and exits. */
export async function orFailAsync<Args extends Result>(
  parser: Parser,
  parsing: Promise<Args>,
): Promise<Args> {
  return warn(parser, await parsing.catch((error) => fail(parser, error)));
}

/** Carries out `parser.error`. */
export function failWith(parser: Parser, message: unknown): never {
  const { command } = parser;
  const cause = isError(message) ? message : undefined;
  if (!cause) checkKind('error', 'the message', message, 'string');
  const text = echoLines(cause?.message ?? (message as string));
  const error = toError({ code: 'validation', message: text, command, cause });
  const run = command.program.runs.at(-1);
  if (run) throw markAsExit(run.endWithError(error));
  return fail(parser, error);
}

/** Carries out `parser.exit`. */
export function exitWith(parser: Parser, status: number, message = ''): never {
  // The system keeps only the low byte of a status, so 256 would pass for success.
  if (!Number.isInteger(status) || (status !== 0 && status % 256 === 0)) {
    throw new DefinitionError(`exit: the status must be an integer up to 255, and come first`);
  }
  checkKind('exit', 'the message', message, 'string');
  const { command } = parser;
  const run = command.program.runs.at(-1);
  if (run) throw markAsExit(run.endWithStatus(status & 255, message));
  if (message) printToStderr(command, (renderer) => renderer.message(message));
  const code = status === 0 ? 'help' : 'validation';
  const problem = { code, message, parser: command.parser, suggestions: [] } as const;
  return exitFor(parser, ArgumentParserError.of([problem], status));
}
