// The stages of a parse, in order: parsing/, then resolution/, then result/.
import type { Command } from './definition/command.js';
import { PARSE_OPTION_KINDS, type ParseOptions } from './definition/parser-options.js';
import { checkOptions } from './errors/check-options.js';
import { andThen, type Eventually, Pending, retrying } from './errors/pending.js';
import { Printer } from './help/printer.js';
import type { Environment } from './host/host.js';
import { argvOf } from './host/process.js';
import type { FileStore, Machine, MachineOptions } from './parsing/machine.js';
import { toError } from './parsing/problems.js';
import { scan } from './parsing/scan.js';
import { Resolution } from './resolution/resolution.js';
import { conclude, type Conclusion, preview } from './result/conclude.js';
import { assignInto } from './result/into.js';
import type { Namespace } from './result/namespace.js';
import { isPromise } from './values/data.js';

const NO_OPTIONS: ParseOptions = {};

/** Reads a whole line. Where a command has to be loaded it starts again, with the same files. */
export function readLine(
  command: Command,
  argv: readonly string[],
  mayWait: boolean,
  options: MachineOptions = {},
): Eventually<Machine> {
  if (!Array.isArray(argv)) {
    throw new TypeError(`argv must be an array of strings, not ${typeof argv}`);
  }
  const files: FileStore = {};
  return retrying(() => {
    const reply = command.define().replies?.toLine(argv, mayWait);
    if (reply === undefined) return scan(command, argv, options, files).finish();
    return andThen(reply, (message) => {
      throw toError({ code: 'help', message, command });
    });
  }, mayWait);
}

/** Throws the help, version or other text that the line asks for, which wins over any problem. */
function answerRequest({ request, level, levels, occurrences }: Machine): void {
  const { command } = level.grammar;
  if (request) throw new Printer(command).request(request);
  const replies = levels[0]?.grammar.command.replies;
  const word = replies && occurrences.last(replies.argument)?.texts[0];
  const message = word === undefined ? undefined : replies?.toWord(word);
  if (message !== undefined) throw toError({ code: 'help', message, command });
}

/** Tries to mend what is wrong, through the resolution. Resolves to whether it has changed that. */
export type Mender = (conclusion: Conclusion, resolution: Resolution) => Promise<boolean>;

/** The result of a line that has been read. It is a promise only if it `mayWait`, and has to. */
export function finishLine(
  machine: Machine,
  mayWait: boolean,
  options = NO_OPTIONS,
  mend?: Mender,
): Eventually<Namespace> {
  answerRequest(machine);
  const resolution = new Resolution(machine, options);
  const attempt = (): Eventually<Namespace> =>
    andThen(conclude(resolution, mayWait ? 'wait' : 'throw'), (conclusion) => {
      const error = conclusion.problems.toError();
      if (!error) {
        if (options.into) assignInto(options.into, conclusion.args);
        return conclusion.args;
      }
      if (!mend) throw error;
      return mend(conclusion, resolution).then((isMended) =>
        isMended ? attempt() : Promise.reject(error),
      );
    });
  return attempt();
}

/** Throws what a line asks for, or what is wrong with what it gives. Nothing counts as missing. */
export function checkLine(machine: Machine): void {
  answerRequest(machine);
  const error = new Resolution(machine, NO_OPTIONS, false).problems.toError();
  if (error) throw error;
}

/** Parses `argv`, by default the host's. Unless it `mayWait`, having to is a `DefinitionError`. */
export function parse(
  command: Command,
  argv: readonly string[] | undefined,
  options: ParseOptions | undefined,
  { mayWait = false, isForwarding = false } = {},
): Eventually<Namespace> {
  if (options !== undefined) checkOptions('parse options', options, PARSE_OPTION_KINDS);
  if (isPromise(options?.config)) {
    const pending = new Pending(
      "the parse option 'config' is a promise; await it, or use parseArgsAsync",
      options.config,
    );
    if (!mayWait) throw pending;
    return pending.promise.then((config) =>
      parse(command, argv, { ...options, config: config as object }, { mayWait, isForwarding }),
    );
  }
  const words = argv ?? argvOf(command.settings.host);
  const stopAtUnknown = options?.stopAtUnknown;
  return andThen(readLine(command, words, mayWait, { isForwarding, stopAtUnknown }), (machine) =>
    finishLine(machine, mayWait, options),
  );
}

/** What a line would give under these variables. It throws no problem, and waits for no check. */
export function tryLine(command: Command, argv: readonly string[], env: Environment): Conclusion {
  const machine = scan(command, argv, {}).finish();
  return conclude(new Resolution(machine, { env }), 'pass over') as Conclusion;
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
  const resolution = new Resolution(read().finish(), NO_OPTIONS);
  return { machine: read(), resolution, argsSoFar: () => preview(resolution).args };
}
