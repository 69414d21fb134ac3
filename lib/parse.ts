// The stages of a parse, in order: parsing/, then resolution/, then result/.
import { checkOptions } from './errors/check-options.js';
import type { Command } from './definition/command.js';
import { PARSE_OPTION_KINDS, type ParseOptions } from './definition/parser-options.js';
import { andThen, type Eventually, retrying } from './errors/pending.js';
import { toError } from './errors/problems.js';
import { renderRequestedHelp, renderVersion } from './help/render.js';
import { argvOf } from './host.js';
import { FileReader } from './parsing/file-reader.js';
import type { Machine } from './parsing/machine.js';
import { scan } from './parsing/scan.js';
import { Resolution } from './resolution/resolution.js';
import { conclude, preview } from './result/conclude.js';
import { assignInto } from './result/into.js';
import type { Namespace } from './result/namespace.js';

const NO_OPTIONS: ParseOptions = {};

/** Reads a whole line. Where a command has to be loaded it starts again, with the same files. */
function readLine(
  command: Command,
  argv: readonly string[],
  mayWait: boolean,
  isForwarding?: boolean,
  stopAtUnknown?: boolean,
): Eventually<Machine> {
  if (!Array.isArray(argv)) {
    throw new TypeError(`argv must be an array of strings, not ${typeof argv}`);
  }
  const files = new FileReader();
  return retrying(() => {
    const reply = command.define().replies?.toLine(argv, mayWait);
    if (reply !== undefined) {
      return andThen(reply, (message) => {
        throw toError({ code: 'help', message, command });
      });
    }
    const machine = scan(command, argv, { isForwarding, stopAtUnknown }, files.rewind());
    machine.finish();
    return machine;
  }, mayWait);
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
  const replies = levels[0]?.grammar.command.replies;
  const word = replies && machine.occurrences.last(replies.argument)?.texts[0];
  const reply = word === undefined ? undefined : replies?.toWord(word);
  if (reply !== undefined) throw toError({ code: 'help', message: reply, command });
}

/** Parses `argv`, by default the host's. It is a promise only if it `mayWait`, and has to. */
function run(
  mayWait: boolean,
  command: Command,
  argv: readonly string[] | undefined,
  options = NO_OPTIONS,
  isForwarding = false,
): Eventually<Namespace> {
  if (options !== NO_OPTIONS) checkOptions('parse options', options, PARSE_OPTION_KINDS);
  const words = argv ?? argvOf(command.settings.host);
  const reading = readLine(command, words, mayWait, isForwarding, options.stopAtUnknown);
  const concluding = andThen(reading, (machine) => {
    answerRequest(machine);
    return conclude(new Resolution(machine, options), mayWait ? 'wait' : 'throw');
  });
  return andThen(concluding, ({ args, problems }) => {
    const error = problems.toError();
    if (error) throw error;
    if (options.into) assignInto(options.into, args);
    return args;
  });
}

/** Parses a line. Throws `ArgumentParserError`, or `DefinitionError` where it would have to wait. */
export function parse(
  command: Command,
  argv?: readonly string[],
  options?: ParseOptions,
  isForwarding?: boolean,
): Namespace {
  return run(false, command, argv, options, isForwarding) as Namespace;
}

/** The same, waiting for the commands that have to be loaded and for asynchronous checks. */
export async function parseAsync(
  command: Command,
  argv?: readonly string[],
  options?: ParseOptions,
  isForwarding?: boolean,
): Promise<Namespace> {
  return run(true, command, argv, options, isForwarding);
}

/** The first stage alone, for an add-on that has work to do before the second. */
export async function readLineAsync(command: Command, argv: readonly string[]): Promise<Machine> {
  return readLine(command, argv, true);
}

/** What can be told of the first words of a line, without reading a file or converting a value. */
export interface Glance {
  /** As the last of those words has left it. */
  readonly machine: Machine;
  /** Of the same words as a whole line. */
  readonly resolution: Resolution;
  readonly argsSoFar: () => Namespace;
}

/** Takes the start of a line through the stages. */
export function glance(command: Command, words: readonly string[]): Glance {
  const read = (): Machine => scan(command, words, { isTolerant: true });
  // Finishing deals the positionals, but loses the state at the cursor; so each has its own run.
  const finished = read();
  finished.finish();
  const resolution = new Resolution(finished, NO_OPTIONS);
  return { machine: read(), resolution, argsSoFar: () => preview(resolution).args };
}

/** Does `work`, again whenever a command's `grammar` that it asked for has had to be loaded. */
export async function whenLoaded<Result>(work: () => Result): Promise<Result> {
  return retrying(work, true);
}

/** Defines `command` and every command below it. */
export async function loadAll(command: Command): Promise<void> {
  await whenLoaded(() => command.grammar);
  await Promise.all(command.children.map(loadAll));
}
