// The stages of a parse, in order: parsing/, then resolution/, then result/.
import { checkOptions } from './definition/check-options.js';
import type { Command } from './definition/command.js';
import { PARSE_OPTION_KINDS, type ParseOptions } from './definition/parser-options.js';
import { toError } from './errors/problems.js';
import { renderHelp, renderVersion } from './help/render.js';
import { argvOf } from './host.js';
import type { Machine } from './parsing/machine.js';
import { scan } from './parsing/scan.js';
import { gather, settle } from './resolution/resolve.js';
import { assignInto } from './result/into.js';
import type { Namespace } from './result/namespace.js';

const NO_OPTIONS: ParseOptions = {};

/** Reads a whole line. */
export function readLine(
  command: Command,
  argv: readonly string[],
  isForwarding?: boolean,
  stopAtUnknown?: boolean,
): Machine {
  if (!Array.isArray(argv)) {
    throw new TypeError(`argv must be an array of strings, not ${typeof argv}`);
  }
  const reply = command.define().hooks?.beforeLine(argv);
  if (reply !== undefined) throw toError({ code: 'help', message: reply, command });
  const machine = scan(command, argv, { isForwarding, stopAtUnknown });
  machine.finish();
  return machine;
}

/** Throws the help, version or other text that the line asks for, which wins over any problem. */
export function answerRequest(machine: Machine): void {
  const { request, level, levels } = machine;
  const { command } = level.grammar;
  if (request?.action === 'help') {
    throw toError({ code: 'help', message: renderHelp(command), command, argument: request });
  }
  if (request) {
    throw toError({ code: 'version', message: renderVersion(command), command, argument: request });
  }
  const reply = levels[0]?.grammar.command.hooks?.afterLine(machine);
  if (reply !== undefined) throw toError({ code: 'help', message: reply, command });
}

/** Parses `argv`, by default the host's. Throws `ArgumentParserError`. */
export function parse(
  command: Command,
  argv: readonly string[] | undefined,
  options = NO_OPTIONS,
  isForwarding = false,
): Namespace {
  if (options !== NO_OPTIONS) checkOptions('parse options', options, PARSE_OPTION_KINDS);
  const machine = readLine(
    command,
    argv ?? argvOf(command.settings.host),
    isForwarding,
    options.stopAtUnknown,
  );
  answerRequest(machine);
  const args = settle(gather(machine, options));
  machine.problems.throwIfAny();
  if (options.into) assignInto(options.into, args);
  return args;
}
