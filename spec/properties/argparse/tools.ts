// Descriptions of tools that both libraries can build. The options have argsmith's names.
import fc from 'fast-check';

export interface Argument {
  /** The flags of an option, or the one name of a positional argument. */
  names: string[];
  options: {
    action?: string;
    nargs?: number | string;
    type?: string;
    choices?: unknown[];
    const?: unknown;
    default?: unknown;
    required?: boolean;
    dest?: string;
  };
  /** The index of its mutually exclusive group. */
  group?: number;
}

export interface Command {
  /** The name, and then the aliases. */
  names: string[];
  depth: number;
  options: Argument[];
  positionals: Argument[];
  /** For each mutually exclusive group, whether it is required. */
  groups: boolean[];
  /** Whether the arguments are declared in another parser, which is named in `parents`. */
  inherits: boolean;
  defaults: Record<string, unknown>;
  commands: Command[];
  needsCommand: boolean;
}

export interface Tool {
  prefixChars: string;
  allowAbbrev: boolean | undefined;
  root: Command;
}

/** Valid arguments of each type. The first two are the `choices`, where there are any. */
export const SAMPLES = {
  string: ['x', 'y', '7', '-2', '', '-', 'a b', 'k=v', '-.5'],
  int: ['1', '-2', '0', '010', '35'],
  float: ['1.5', '-2', '-.5', '1e3', '-3e2'],
};

// Every level has these flags, so an option on the wrong side of a subcommand changes its meaning.
const FLAGS = [
  ['-a', '--alpha'],
  ['-b', '--beta'],
  ['-c', '--alps'],
  ['-d', '--alphabet'],
  ['--gamma'],
  ['-j'],
  ['-jar'],
  ['-1', '--one'],
];
// None is a prefix of another, since only argsmith abbreviates subcommands.
const COMMANDS = [
  [['run', 'go'], ['stop']],
  [['list'], ['remove', 'rm', 'del']],
];

const oneIn = (count: number) => fc.nat(count - 1).map((drawn) => drawn === count - 1);
const anyOf = fc.constantFrom;

const value = {
  type: anyOf(undefined, undefined, 'int', 'float'),
  hasChoices: oneIn(5),
  hasDefault: oneIn(3),
  group: anyOf(undefined, undefined, undefined, 0, 0, 1),
};
const optionDraft = fc.record({
  ...value,
  action: anyOf(
    ...['store', 'store', 'store', 'append', 'extend', 'storeTrue', 'storeFalse', 'storeConst'],
    ...['appendConst', 'count', 'boolean'],
  ),
  nargs: anyOf(undefined, undefined, undefined, 1, 2, '?', '*', '+'),
  required: oneIn(8),
  hasSecondPrefix: fc.boolean(),
});
const positionalDraft = fc.record({ ...value, nargs: anyOf(undefined, '?', '?', '*', '+', 1, 2) });

const commandDraft = (depth: number) =>
  fc.record({
    flags: fc.shuffledSubarray(FLAGS, { minLength: 5, maxLength: 5 }),
    options: fc.array(optionDraft, { maxLength: 5 }),
    positionals: fc.array(positionalDraft, { maxLength: 5 }),
    rest: anyOf(...Array(8), '...', 'command'),
    groups: fc.tuple(oneIn(3), oneIn(3)),
    inherits: oneIn(4),
    setsDefaults: oneIn(3),
    needsCommand: fc.boolean(),
    commands:
      depth < COMMANDS.length
        ? fc.oneof(
            { arbitrary: fc.constant([]), weight: 2 },
            { arbitrary: fc.array(commandDraft(depth + 1), { maxLength: 2 }), weight: 1 + depth },
          )
        : fc.constant([]),
  });

const isList = (nargs) => nargs !== undefined && nargs !== '?';

/** The options of an argument that takes values. A default is not text, which only argparse converts. */
function valueOptions({ type, hasChoices, hasDefault }, nargs) {
  const [first, second] = SAMPLES[type ?? 'string'].map(type ? Number : String);
  return {
    nargs,
    type,
    choices: hasChoices ? [first, second] : undefined,
    default: hasDefault ? (isList(nargs) ? [second] : second) : undefined,
  };
}

function actionOptions(draft, index: number, depth: number) {
  const { action, nargs, type, hasDefault } = draft;
  const bare = nargs === '?' && { const: type ? 1 : 'x' };
  switch (action) {
    case 'store':
      return { ...valueOptions(draft, nargs), ...bare };
    // Lists get no default, since argparse adds to it and argsmith replaces it.
    case 'append':
      return { ...valueOptions(draft, nargs), ...bare, default: undefined };
    // Without a list for nargs, argparse extends by the letters of the value.
    case 'extend':
      return { ...valueOptions(draft, isList(nargs) ? nargs : '+'), default: undefined };
    case 'storeConst':
    case 'appendConst':
      return { const: `const${index}`, dest: `${action}${depth}` };
    case 'count':
      return { default: hasDefault ? 2 : undefined };
    case 'boolean':
      return { default: hasDefault ? true : undefined };
    default:
      return {};
  }
}

function optionOf(draft, flags: string[], index: number, depth: number, prefixChars): Argument {
  const prefix = prefixChars.at(draft.hasSecondPrefix ? -1 : 0);
  // argparse makes a --no- flag only from a flag that starts with two dashes.
  const lacksNegation = prefix !== '-' || !flags.at(-1)!.startsWith('--');
  const action = draft.action === 'boolean' && lacksNegation ? 'storeTrue' : draft.action;
  return {
    names: flags.map((flag) => flag.replaceAll('-', prefix)),
    options: {
      action,
      required: draft.required && draft.group === undefined,
      // No two levels share a dest, since in argparse the inner default overwrites the outer value.
      dest: depth > 0 ? `option${depth}${index}` : undefined,
      ...actionOptions({ ...draft, action }, index, depth),
    },
    group: draft.group,
  };
}

function positionalsOf({ positionals, commands, rest }, depth: number): Argument[] {
  // Before a subcommand or a remainder, argparse would fill a list with what comes after it.
  const drafts =
    commands.length > 0 || rest
      ? positionals.slice(0, 2).map((draft) => ({ ...draft, nargs: undefined }))
      : positionals;
  const declared = drafts.map((draft, index) => {
    const isOptional = draft.nargs === '?' || draft.nargs === '*';
    return {
      names: [`word${depth}${index}`],
      options: valueOptions({ ...draft, hasDefault: isOptional && draft.hasDefault }, draft.nargs),
      group: isOptional && index === 0 ? draft.group : undefined,
    };
  });
  // A '...' that comes first starts at an unknown option in argsmith, but not in argparse.
  const hasRest = commands.length === 0 && (rest === 'command' || (rest && declared.length > 0));
  return hasRest ? [...declared, { names: ['rest'], options: { nargs: rest } }] : declared;
}

function commandOf(draft, names: string[], depth: number, prefixChars: string): Command {
  const options = draft.options.map((each, index) =>
    optionOf(each, draft.flags[index], index, depth, prefixChars),
  );
  const defaults = { handler: names[0] };
  for (const {
    names,
    options: { action, nargs, type, dest },
  } of options) {
    if (action !== 'store' || isList(nargs)) continue;
    defaults[dest ?? names.at(-1).replace(/^\W+/, '')] = type ? -2 : 'y';
  }
  return {
    names,
    depth,
    options,
    positionals: positionalsOf(draft, depth),
    groups: draft.groups,
    inherits: draft.inherits,
    defaults: draft.setsDefaults ? defaults : {},
    commands: draft.commands.map((each, index) =>
      commandOf(each, COMMANDS[depth]![index]!, depth + 1, prefixChars),
    ),
    needsCommand: draft.needsCommand,
  };
}

export const tools: fc.Arbitrary<Tool> = fc
  .noBias(
    fc.record({
      prefixChars: anyOf('-', '-', '-', '-', '-+', '+'),
      allowAbbrev: anyOf(undefined, true, false),
      root: commandDraft(0),
    }),
  )
  .map(({ prefixChars, allowAbbrev, root }) => ({
    prefixChars,
    allowAbbrev,
    root: commandOf(root, ['tool'], 0, prefixChars),
  }));

/** A command and all the commands below it. */
export const commandsIn = (command: Command): Command[] => [
  command,
  ...command.commands.flatMap(commandsIn),
];

export const takesValues = ({ options: { action = 'store' } }: Argument) =>
  ['store', 'append', 'extend'].includes(action);
