// Builds a tool with each library, and puts their answers into one form.
import argparse from 'argparse';
import { ArgumentParserError } from '../../../lib/index.js';
import { parserOf } from '../../support/parser.js';
import { type Argument, type Command, commandsIn, type Tool } from './tools.js';

/** What a library makes of a command line. A rejected one has no values. */
export interface Answer {
  values?: Record<string, unknown>;
  unknown?: string[];
  /** Why argsmith rejected it. */
  problems?: ArgumentParserError['problems'];
  /** Why argparse rejected it. */
  message?: string;
}

const withoutUndefined = (object) =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined));

/** Calls `add` with each argument and its container: the parser, or a group from `addGroup`. */
function declare({ options, positionals, groups }: Command, parser, addGroup, add) {
  const made: unknown[] = [];
  for (const argument of [...options, ...positionals]) {
    const { group } = argument;
    add(group === undefined ? parser : (made[group] ??= addGroup(groups[group])), argument);
  }
  return parser;
}

export function withArgsmith({ root, prefixChars, allowAbbrev }: Tool, keepsUnknown: boolean) {
  const settings = { prefixChars, allowAbbrev, addHelp: false };
  const addArguments = (command: Command, parser) =>
    declare(
      command,
      parser,
      (required) => parser.addMutuallyExclusiveGroup({ required }),
      (container, { names, options }) => container.addArgument(...names, withoutUndefined(options)),
    );

  function build(command: Command, create) {
    const parser = command.inherits
      ? create({ parents: [addArguments(command, parserOf([], settings))] })
      : addArguments(command, create({}));
    parser.setDefaults(command.defaults);
    if (command.commands.length === 0) return parser;
    const dest = `command${command.depth}`;
    const subparsers = parser.addSubparsers({ dest, required: command.needsCommand });
    for (const each of command.commands) {
      const [name, ...aliases] = each.names;
      build(each, (options) => subparsers.addParser(name, { ...options, aliases }));
    }
    return parser;
  }

  const parser = build(root, (options) => parserOf([], { ...settings, ...options }));
  return (argv: string[]): Answer => {
    try {
      const [args, unknown] = keepsUnknown
        ? parser.parseKnownArgs(argv)
        : [parser.parseArgs(argv), []];
      return { values: withoutUndefined(args.getAttrs()), unknown };
    } catch (error) {
      if (error instanceof ArgumentParserError) return { problems: error.problems };
      throw error;
    }
  };
}

// Where argparse has no value for an absent argument, argsmith has these.
const ABSENT = { append: [], appendConst: [], extend: [], count: 0 };
const NARGS = { '...': argparse.REMAINDER, command: argparse.PARSER };

function translate({ action, nargs, default: fallback, ...others }: Argument['options']) {
  return withoutUndefined({
    ...others,
    action:
      action === 'boolean'
        ? argparse.BooleanOptionalAction
        : action?.replace(/[A-Z]/, (capital) => `_${capital.toLowerCase()}`),
    nargs: NARGS[nargs!] ?? nargs,
    default: fallback ?? ABSENT[action!],
  });
}

class Rejected extends Error {}

export function withArgparse({ root, prefixChars, allowAbbrev }: Tool, keepsUnknown: boolean) {
  const settings = {
    prog: 'tool',
    prefix_chars: prefixChars,
    // When argsmith keeps unknown arguments, it abbreviates only if it is asked to.
    allow_abbrev: allowAbbrev ?? !keepsUnknown,
    add_help: false,
  };
  const create = (options) => new argparse.ArgumentParser(options);
  const addArguments = (command: Command, parser) =>
    declare(
      command,
      parser,
      (required) => parser.add_mutually_exclusive_group({ required }),
      (container, { names, options }) => container.add_argument(...names, translate(options)),
    );

  function build(command: Command, make) {
    const parser = command.inherits
      ? make({ ...settings, parents: [addArguments(command, create({ ...settings }))] })
      : addArguments(command, make({ ...settings }));
    parser.set_defaults(command.defaults);
    parser.error = (message) => {
      throw new Rejected(message);
    };
    if (command.commands.length > 0) {
      const dest = `command${command.depth}`;
      const subparsers = parser.add_subparsers({ dest, required: command.needsCommand });
      for (const each of command.commands) {
        const [name, ...aliases] = each.names;
        build(each, (options) => subparsers.add_parser(name, { ...options, aliases }));
      }
    } else if (!command.positionals.some(({ options }) => options.nargs! in NARGS)) {
      // argsmith collects positional arguments across options, as this method of argparse does.
      parser.parse_known_args = parser.parse_known_intermixed_args;
    }
    return parser;
  }

  const parser = build(root, create);
  return (argv: string[]): Answer => {
    try {
      const [args, unknown] = keepsUnknown
        ? parser.parse_known_args(argv)
        : [parser.parse_args(argv), []];
      const values = withoutUndefined(args);
      // argparse stores an alias as it was typed, and argsmith stores the subcommand's name.
      for (const { names, depth } of commandsIn(root)) {
        const dest = `command${depth - 1}`;
        if (names.includes(values[dest] as string)) values[dest] = names[0];
      }
      return { values, unknown };
    } catch (error) {
      if (error instanceof Rejected) return { message: error.message };
      throw error;
    }
  };
}
