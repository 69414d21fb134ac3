// Names what an accepted command line made use of, so that the comparison cannot pass empty.
import type { Case } from './differences.js';
import type { Command } from './tools.js';

const NARGS = [1, 2, '?', '*', '+'];

/** Each of these must occur in some command lines that both libraries accept. */
export const FEATURES = [
  ...[
    'store',
    'storeTrue',
    'storeFalse',
    'storeConst',
    'append',
    'appendConst',
    'extend',
    'count',
    'boolean',
  ].map((action) => `action ${action}`),
  ...NARGS.map((nargs) => `option with nargs ${nargs}`),
  ...[...NARGS, '...', 'command'].map((nargs) => `positional with nargs ${nargs}`),
  ...['type int', 'type float', 'choices', 'default', 'setDefaults', 'parents'],
  ...['required option', 'exclusive group', 'required exclusive group'],
  ...['four positionals', 'two optional positionals before a required one'],
  ...['subcommand', 'nested subcommand', 'alias', 'positional before a subcommand'],
  ...['abbreviation', 'combined short flags', 'negation', 'negative number', '--'],
  ...['value after =', 'value after a short flag', 'prefix +', 'unknown arguments', 'damage'],
];

/** Each of these must be the code of a problem in some command lines that both libraries reject. */
export const PROBLEMS = [
  'unknown-option',
  'ambiguous-option',
  'unexpected-argument',
  'missing-value',
  'unexpected-value',
  'invalid-value',
  'invalid-choice',
  'missing-argument',
  'conflict',
  'missing-command',
  'unknown-command',
];

/** The features that show in the tool and the result. `lineFor` names those of the spelling. */
export function featuresOf({ tool, argv, ours: { values = {}, unknown = [] } }: Case): string[] {
  function inCommand({ options, positionals, depth, ...command }: Command) {
    const all = [...options, ...positionals];
    const shape = positionals.map((each) => each.options.nargs ?? 1).join('');
    const chosen = command.commands.find(({ names }) => names[0] === values[`command${depth}`]);
    return [
      ...positionals.map((each) => `positional with nargs ${each.options.nargs}`),
      ...all.map(
        ({ group }) =>
          group !== undefined &&
          (command.groups[group] ? 'required exclusive group' : 'exclusive group'),
      ),
      positionals.some(
        ({ names, options }) =>
          options.default !== undefined && String(options.default) === String(values[names[0]!]),
      ) && 'default',
      options.some((each) => each.options.required) && 'required option',
      Object.keys(command.defaults).length > 1 && 'setDefaults',
      command.inherits && all.length > 0 && 'parents',
      positionals.length >= 4 && 'four positionals',
      /[?*].*[?*].*[12+]/.test(shape) && 'two optional positionals before a required one',
      ...(chosen
        ? [
            depth === 0 ? 'subcommand' : 'nested subcommand',
            !argv.includes(chosen.names[0]!) && 'alias',
            positionals.length > 0 && 'positional before a subcommand',
            ...inCommand(chosen),
          ]
        : []),
    ];
  }
  return [
    ...inCommand(tool.root),
    argv.some((word) => /^-[.23]/.test(word) && !unknown.includes(word)) && 'negative number',
    argv.some((word) => word.startsWith('+') && !unknown.includes(word)) && 'prefix +',
    argv.includes('--') && '--',
    unknown.length > 0 && 'unknown arguments',
  ].filter(Boolean);
}
