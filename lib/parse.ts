// The stages of a parse, in order: parsing/, then resolution/, then result/.
import type { Command } from './definition/command.js';
import { PARSE_OPTION_KINDS, type ParseOptions } from './definition/parser-options.js';
import { checkOptions } from './errors/check-options.js';
import { andThen, type MaybePromise, Pending, retrying } from './errors/sync-or-async.js';
import { Renderer } from './help/renderer.js';
import { argvOf } from './host/process.js';
import { ParseContext } from './parsing/context.js';
import type { MachineOptions } from './parsing/machine.js';
import type { ParsedLine } from './parsing/parsed-line.js';
import { toError } from './parsing/problems.js';
import { scan } from './parsing/scan.js';
import { Resolution } from './resolution/resolution.js';
import { assignInto } from './result/into.js';
import type { Namespace } from './result/namespace.js';
import { buildResult } from './result/build-result.js';
import { isPromise } from './values/data.js';

const NO_OPTIONS: ParseOptions = {};

/**
 * Reads a whole command line. If a subcommand's module has to be loaded, this waits for the module
 * and then reads the line again from its start.
 */
export function readLine(
  command: Command,
  argv: readonly string[],
  context: ParseContext,
  options: MachineOptions = {},
): MaybePromise<ParsedLine> {
  if (!Array.isArray(argv)) {
    throw new TypeError(`argv must be an array of strings, not ${typeof argv}`);
  }
  let attempts = 0;
  return retrying(() => {
    if (attempts++ > 0) context.restart();
    const reply = command.define().replies?.toLine(argv, context.mayWait);
    if (reply === undefined) return scan(command, argv, options, context).finish();
    return andThen(reply, (message) => {
      throw toError({ code: 'help', message, command });
    });
  }, context);
}

/**
 * Throws the help, version or completion script if the command line asks for one. Such a request
 * wins over any problem with the line.
 */
export function answerRequest({ request, current, commands, occurrences }: ParsedLine): void {
  const { command } = current.grammar;
  if (request) throw new Renderer(command).request(request);
  const replies = commands[0]?.grammar.command.replies;
  const word = replies && occurrences.last(replies.argument)?.texts[0];
  const message = word === undefined ? undefined : replies?.toWord(word);
  if (message !== undefined) throw toError({ code: 'help', message, command });
}

function finishLine(
  parsed: ParsedLine,
  context: ParseContext,
  options = NO_OPTIONS,
): MaybePromise<Namespace> {
  answerRequest(parsed);
  const built = andThen(new Resolution(parsed, context).readSources(options), (resolution) =>
    buildResult(resolution, context.mayWait ? 'wait' : 'throw'),
  );
  return andThen(built, ({ args, problems }) => {
    const error = problems.toError();
    if (error) throw error;
    if (options.into) assignInto(options.into, args);
    return args;
  });
}

/**
 * Parses `argv`, or the host's arguments if there is none. Unless `mayWait` is set, work that needs
 * waiting, such as an async loader, is a `DefinitionError`.
 */
export function parse(
  command: Command,
  argv: readonly string[] | undefined,
  options: ParseOptions | undefined,
  { mayWait = false, isForwarding = false } = {},
): MaybePromise<Namespace> {
  if (options !== undefined) checkOptions('parse options', options, PARSE_OPTION_KINDS);
  if (options?.config && isPromise(options.config)) {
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
  const context = new ParseContext({ mayWait, env: options?.env });
  const stopAtUnknown = options?.stopAtUnknown;
  return andThen(readLine(command, words, context, { isForwarding, stopAtUnknown }), (parsed) =>
    finishLine(parsed, context, options),
  );
}
