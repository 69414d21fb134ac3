// The stages of a parse, in order: parsing/, then resolution/, then result/.
import { checkOptions } from './errors/check-options.js';
import type { Command } from './definition/command.js';
import { PARSE_OPTION_KINDS, type ParseOptions } from './definition/parser-options.js';
import { retrying, runNow, runWaiting, type Steps } from './errors/pending.js';
import { toError } from './errors/problems.js';
import { renderRequestedHelp, renderVersion } from './help/render.js';
import { argvOf } from './host.js';
import { FileReader } from './parsing/file-reader.js';
import type { Machine } from './parsing/machine.js';
import { scan } from './parsing/scan.js';
import { Resolution } from './resolution/resolution.js';
import { conclude } from './result/conclude.js';
import { assignInto } from './result/into.js';
import type { Namespace } from './result/namespace.js';

const NO_OPTIONS: ParseOptions = {};

/** Reads a whole line. Where a command has to be loaded it starts again, with the same files. */
function readLine(
  command: Command,
  argv: readonly string[],
  isForwarding?: boolean,
  stopAtUnknown?: boolean,
): Steps<Machine> {
  if (!Array.isArray(argv)) {
    throw new TypeError(`argv must be an array of strings, not ${typeof argv}`);
  }
  const files = new FileReader();
  return retrying(() => {
    const reply = command.define().hooks?.beforeLine(argv);
    if (reply !== undefined) throw toError({ code: 'help', message: reply, command });
    const machine = scan(command, argv, { isForwarding, stopAtUnknown }, files.rewind());
    machine.finish();
    return machine;
  });
}

/** Throws the help, version or other text that the line asks for, which wins over any problem. */
export function answerRequest(machine: Machine): void {
  const { request, level, levels } = machine;
  const { command } = level.grammar;
  if (request) {
    const { argument, name } = request;
    const isHelp = argument.action === 'help';
    const message = isHelp ? renderRequestedHelp(command, name) : renderVersion(command);
    throw toError({ code: isHelp ? 'help' : 'version', message, command, argument, token: name });
  }
  const reply = levels[0]?.grammar.command.hooks?.afterLine(machine);
  if (reply !== undefined) throw toError({ code: 'help', message: reply, command });
}

function* parsing(
  command: Command,
  argv: readonly string[] | undefined,
  options = NO_OPTIONS,
  isForwarding = false,
): Steps<Namespace> {
  if (options !== NO_OPTIONS) checkOptions('parse options', options, PARSE_OPTION_KINDS);
  const machine = yield* readLine(
    command,
    argv ?? argvOf(command.settings.host),
    isForwarding,
    options.stopAtUnknown,
  );
  answerRequest(machine);
  const { args, problems } = yield* conclude(new Resolution(machine, options));
  const error = problems.toError();
  if (error) throw error;
  if (options.into) assignInto(options.into, args);
  return args;
}

/** Parses `argv`, by default the host's. Throws `ArgumentParserError`. */
export function parse(...parameters: Parameters<typeof parsing>): Namespace {
  return runNow(parsing(...parameters));
}

/** The same, waiting for the commands that have to be loaded and for asynchronous checks. */
export function parseAsync(...parameters: Parameters<typeof parsing>): Promise<Namespace> {
  return runWaiting(parsing(...parameters));
}

/** The first stage alone, for an add-on that has work to do before the second. */
export async function readLineAsync(command: Command, argv: readonly string[]): Promise<Machine> {
  return runWaiting(readLine(command, argv));
}

/** Does `work`, again whenever a command's `grammar` that it asked for has had to be loaded. */
export function whenLoaded<Result>(work: () => Result): Promise<Result> {
  return runWaiting(retrying(work));
}

/** Defines `command` and every command below it. */
export async function loadAll(command: Command): Promise<void> {
  await whenLoaded(() => command.grammar);
  await Promise.all(command.children.map(loadAll));
}
