// Where the libraries differ on purpose, and the generators cannot simply keep away from it.
// Each rule is asked only about a command line that got two different answers.
import type { Answer } from './libraries.js';
import { commandsIn, takesValues, type Tool } from './tools.js';

export interface Case {
  tool: Tool;
  argv: string[];
  keepsUnknown: boolean;
  ours: Answer;
  theirs: Answer;
}

/** The part of an answer that is compared. Any two rejections are the same. */
export const outcome = ({ values, unknown }: Answer) =>
  values ? JSON.stringify({ values: Object.entries(values).sort(), unknown }) : 'rejected';

const withoutDashes = ({ values, unknown }: Answer) =>
  outcome({ values, unknown: unknown?.filter((word) => word !== '--') });

const hasDashesBetween = ({ unknown = [] }: Answer) =>
  unknown[0] !== '--' && unknown.slice(0, -1).includes('--');

/** Whether argsmith accepted the line, and argparse rejected it with such a message. */
const onlyTheyReject = ({ ours, theirs }: Case, message: RegExp) =>
  !!ours.values && message.test(theirs.message ?? '');

const looksCombined = (word: string) => /^[-+]\w[^=]/.test(word);

export const DIFFERENCES: Record<string, (each: Case) => boolean> = {
  // With a number for nargs, argparse reads `--pair x --force` as two values.
  'a flag is never a value': ({ ours, theirs }) =>
    !!theirs.values &&
    !!ours.problems?.some(
      ({ code, argument }) =>
        code === 'missing-value' && typeof argument?.getConfig().nargs === 'number',
    ),

  // argparse takes `--` for an unknown argument unless a positional argument is beside it.
  'the first -- is dropped, except between two unknown arguments': (each) =>
    onlyTheyReject(each, /^unrecognized arguments: --$/) ||
    (withoutDashes(each.ours) === withoutDashes(each.theirs) &&
      (hasDashesBetween(each.ours) || !hasDashesBetween(each.theirs))),

  // In `-- run -a`, argparse lets the subcommand read options again.
  'the first -- also ends the options of a later subcommand': ({ tool, argv }) => {
    const names = commandsIn(tool.root).flatMap((command) => command.names);
    const after = argv.includes('--') ? argv.slice(argv.indexOf('--')) : [];
    const start = after.findIndex((word) => names.includes(word));
    return start > 0 && after.slice(start).some((word) => /^[-+]./.test(word));
  },

  // parse_known_args reads `-az` as the flag `-a` and the unknown `-z`.
  'combined short flags stay whole if a letter is unknown': ({ argv, ours, theirs }) =>
    argv.filter(looksCombined).some((word) => {
      const isEnd = (rest: string) =>
        rest !== word && /^[-+]./.test(rest) && word.endsWith(rest.slice(1));
      return theirs.unknown ? theirs.unknown.some(isEnd) : ours.unknown?.includes(word);
    }),

  // argparse reads `'-az y'` as the flag `-a` and an unknown rest.
  'text with a space is plain unless it is combined short flags': ({
    argv,
    ours: { values = {} },
  }) => {
    const stored = Object.values(values).flat(2);
    return argv.some((word) => looksCombined(word) && word.includes(' ') && stored.includes(word));
  },

  // argparse finds `-ja` ambiguous beside `-j` and `-jar`, even if there is no `-a`, or if that
  // cannot take the value in `-ja=x`.
  'what cannot be combined short flags is an abbreviation': (each) =>
    onlyTheyReject(each, /^ambiguous option: .ja\b/) &&
    commandsIn(each.tool.root).some(({ options }) => {
      const [, sign, equals] = /: (.)ja(=?)/.exec(each.theirs.message!)!;
      const named = (flag: string) => options.find(({ names }) => names.includes(sign + flag));
      const [first, second] = [named('j'), named('a')];
      return first && !takesValues(first) && (!second || (equals && !takesValues(second)));
    }),

  // argparse takes anything with a space for a value, such as a misspelled `'--titel=a b'`.
  'a space after = does not make an unknown option plain': ({ argv, ours }) =>
    argv.some(
      (word) =>
        /^[-+]\S*=.* /.test(word) &&
        (ours.unknown?.includes(word) ||
          ours.problems?.some(({ code }) => code === 'unknown-option')),
    ),

  // argparse takes `'-z y'` for a value, although it may be an option of the program's child.
  'a space does not make an argument plain in parseKnownArgs': ({ argv, keepsUnknown }) =>
    keepsUnknown && argv.some((word) => /^[-+].* /.test(word)),

  // parse_known_args rejects an argument in the place of an optional subcommand.
  'what names no optional subcommand is an unknown argument': (each) =>
    onlyTheyReject(each, /^argument command\d: invalid choice/) &&
    each.ours.unknown!.length > 0 &&
    commandsIn(each.tool.root).some(
      ({ depth, needsCommand }) =>
        !needsCommand && each.theirs.message!.includes(`command${depth}`),
    ),

  // To argparse, `--no-cache` conflicts with the rest of its mutually exclusive group.
  'a flag that is turned off conflicts with nothing': (each) =>
    onlyTheyReject(each, /^(?=.*--no-).*not allowed with/) &&
    each.argv.some((word) => word.startsWith('--no-')),
};
