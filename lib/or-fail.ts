// How the `…OrFail` methods end a parse: with its warnings printed, or its error and an exit.
import type { ArgumentParser } from './argument-parser.js';
import { ArgumentParserError } from './errors/parser-error.js';
import { Printer } from './help/printer.js';
import { exit, writeAll, writerOf } from './host/output.js';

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
