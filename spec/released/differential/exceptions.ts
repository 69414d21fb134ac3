// Every way in which a result may differ from a release's. A difference that is not here fails.
import type { Difference } from './compare.js';
import {
  configHas,
  constrained,
  couldGive,
  declared,
  fileHas,
  hasTwoKinds,
  isByConstraint,
  isConfig,
  isDeclaredTwice,
  isDefault,
  isFallback,
  isFlag,
  isOff,
  isRejected,
  optionOf,
  turnsOff,
  usesOf,
  withItsEffects,
} from './facts.js';
import { show } from './outcome.js';
import { destOf } from './tool.js';

interface Exception {
  name: string;
  /** The releases whose result is not kept. */
  versions: string[];
  reason: string;
  covers(difference: Difference): boolean;
}

const hasConverter = (d: Difference) =>
  declared(d).some(({ type }) => type === 'parseInt' || type === 'upperCase');
const isTruthText = ({ const: value }: Record<string, unknown>) => value === 'true';
const isFalseText = (d: Difference) => declared(d).some(isTruthText) && configHas(d, /^false$/);
const withoutBackslashes = (value: unknown) => show(value).replaceAll('\\', '');

export const EXCEPTIONS: Exception[] = [
  // Both releases accepted these with different results, and 0.2.0's stays.
  {
    name: 'line-continuation',
    versions: ['0.1.0'],
    reason: 'A lone backslash at the end of a line continues it, and is no argument.',
    covers: (d) => fileHas(d, 'shell', / \\\n/),
  },
  {
    name: 'hash-in-windows-path',
    versions: ['0.1.0'],
    reason: 'In a Windows path, the backslash before # is a separator.',
    covers: (d) =>
      fileHas(d, 'shell', /\w\\#/) && withoutBackslashes(d.before) === withoutBackslashes(d.now),
  },
  {
    name: 'backslash-ends-windows-path',
    versions: ['0.1.0'],
    reason:
      'A path may end in a backslash before a flag, a quote, an @, a comment or another path.',
    covers: (d) => fileHas(d, 'shell', /C:\\dir\\(?:"| (?:[-"'@]|# |C:|\.\\|\\\\))/),
  },
  {
    name: 'config-items-stay-whole',
    versions: ['0.1.0'],
    reason: 'The text items of a config list are not split at the delimiter.',
    covers: (d) =>
      configHas(d, /^\[.*"\w+,\w+"/) && Array.isArray(d.now) && `${d.now}` === `${d.before}`,
  },
  {
    name: 'config-number-as-written',
    versions: ['0.1.0'],
    reason: 'A custom converter that accepts 30.0 or 1.10 gets it as written.',
    covers: (d) =>
      hasConverter(d) && configHas(d, /^\d+\.\d*0$/) && Number(d.now) === Number(d.before),
  },
  {
    name: 'config-boolean-for-optional-value',
    versions: ['0.1.0'],
    reason: "For nargs '?', true is the bare flag and false is no flag, not their text.",
    covers: withItsEffects(
      (d) =>
        configHas(d, /^(true|false)$/) &&
        declared(d).some((options) => options.nargs === '?' && !isTruthText(options)) &&
        (d.before === 'true' || d.before === 'false' || isByConstraint(d)),
    ),
  },
  {
    name: 'config-key-as-flag',
    versions: ['0.1.0'],
    reason: 'A key that starts with a dash or no- says whether that flag is given.',
    covers: withItsEffects(
      (d) =>
        declared(d).some(isFlag) &&
        usesOf(d).some((use) => isConfig(use) && /^(-|no[-_])/.test(use.name)),
    ),
  },
  {
    name: 'false-beats-default',
    versions: ['0.1.0'],
    reason:
      'An environment variable or key that turns a flag off was ignored for a default or a weaker source.',
    covers: withItsEffects(
      (d) =>
        declared(d).some(isFlag) &&
        (isDefault(d, d.before) ||
          (!!d.error && d.plan.group === 'activeWhen') ||
          usesOf(d).filter(isFallback).length > 1) &&
        usesOf(d).some(turnsOff(d)),
    ),
  },
  {
    name: 'opposite-flags-at-two-levels',
    versions: ['0.1.0'],
    reason:
      "Where only one level's flag is storeFalse, the subcommand's flag reads the shared source.",
    covers: (d) =>
      hasTwoKinds(d) &&
      declared(d).some(({ action }) => action === 'storeFalse') &&
      usesOf(d).some(isFallback),
  },
  {
    name: 'off-is-no-conflict',
    versions: ['0.1.0'],
    reason:
      'A false or empty value neither overrides a member of its exclusive group nor is overridden.',
    covers: withItsEffects(
      (d) =>
        !d.error &&
        /^ex/.test(`${d.plan.group}`) &&
        !!optionOf(d)?.isGrouped &&
        usesOf(d).some(isOff),
    ),
  },
  {
    name: 'current-name-beats-deprecated',
    versions: ['0.1.0'],
    reason: 'Among environment variables, and in one config, the current name wins.',
    covers: (d) => {
      const names = usesOf(d).filter(isFallback);
      return new Set(names.map(({ name }) => /old[-_]/i.test(name))).size === 2;
    },
  },
  {
    name: 'fallback-applies-once',
    versions: ['0.1.0'],
    reason: 'An environment variable or key is added to a list or count once, not at each level.',
    covers: (d) =>
      (optionOf(d)?.place === 'parent' || isDeclaredTwice(d)) &&
      usesOf(d).some(isFallback) &&
      declared(d).some(({ action }) => /append|extend|count|sum/.test(`${action}`)),
  },
  {
    name: 'inner-type-holds',
    versions: ['0.1.0'],
    reason:
      "A flag at two levels has the subcommand's type, which its environment variable must suit.",
    covers: (d) =>
      hasTwoKinds(d) &&
      (d.error
        ? isRejected(d, /^invalid/, /^environment variable|^config|^tool.json/)
        : !couldGive(declared(d)[1]!, d.before)),
  },
  {
    name: 'outer-default-stays-outside',
    versions: ['0.1.0'],
    reason:
      "The default of an outer flag is not the default of a subcommand's flag of another type.",
    covers: (d) => hasTwoKinds(d) && isDefault(d, d.before) && !isDefault(d, d.now),
  },

  // 0.1.0 accepted these by mistake.
  {
    name: 'aliases-share-constraints',
    versions: ['0.1.0'],
    reason:
      'A second flag for a value, or its flag at another level, does not evade its constraints.',
    covers: (d) =>
      isByConstraint(d) &&
      constrained(d).some(
        (option) =>
          (option.place === 'parent' && d.plan.depth > 0) ||
          isDeclaredTwice({ ...d, dest: destOf(option) }) ||
          d.given.some(({ dest, name }) => dest === destOf(option) && /old[-_]/i.test(name)),
      ),
  },
  {
    name: 'off-does-not-meet-requires',
    versions: ['0.1.0'],
    reason: 'An option that requires --tls was accepted with --no-tls.',
    covers: (d) =>
      isRejected(d, /missing-argument/, /is required with .*\n.*turned off/) &&
      d.plan.options.some(({ relation }) => relation === 'requires'),
  },
  {
    name: 'look-alike-flag',
    versions: ['0.1.0'],
    reason: 'A whole declared flag with a typographic dash or a stray space is not a positional.',
    covers: (d) =>
      isRejected(d, /unknown-option/, /'(?:\u2013t|\u2014tls| --tls)'/) &&
      d.plan.options.some(({ name }) => name === 'tls'),
  },
  {
    name: 'url-without-scheme',
    versions: ['0.1.0'],
    reason: 'The user name of user:key@host is not a scheme.',
    covers: (d) => isRejected(d, /invalid-value/, /'user:key@host': expected a URL/),
  },
  {
    name: 'rounded-integer',
    versions: ['0.1.0'],
    reason: 'Number and JSON gave another integer than the one that was written.',
    covers: (d) => isRejected(d, /invalid-value/, /'9007199254740993'/),
  },
  {
    name: 'empty-number',
    versions: ['0.1.0'],
    reason: 'Number read an empty argument, such as an unset shell variable, as 0.',
    covers: (d) => isRejected(d, /invalid-value/, /'': expected a number/),
  },

  // 0.2.0 broke these, and 0.1.0's result is back.
  {
    name: 'escaped-space-before-hash',
    versions: ['0.2.0'],
    reason: 'The rest of the line was dropped as a comment.',
    covers: (d) => fileHas(d, 'shell', /\w\\ #\w/),
  },
  {
    name: 'config-key-states-value',
    versions: ['0.2.0'],
    reason: 'A key that spells the dest of a storeFalse flag gave the opposite of its value.',
    covers: withItsEffects(
      (d) =>
        declared(d).some(({ action }) => action === 'storeFalse') &&
        usesOf(d).some((use) => isConfig(use) && use.name === 'color-output'),
    ),
  },
  {
    name: 'config-false-as-text',
    versions: ['0.2.0'],
    reason: "Where const is 'true', false is the text and not the absence of the flag.",
    covers: (d) =>
      (isFalseText(d) && d.now === 'false') ||
      // The generated activeWhen reads this value.
      (d.plan.group === 'activeWhen' && isByConstraint(d) && isFalseText({ ...d, dest: 'tls' })),
  },
  {
    name: 'config-exponent',
    versions: ['0.2.0'],
    reason: 'A custom converter gets 1000000 for 1e6, which parseInt read as 1.',
    covers: (d) => hasConverter(d) && configHas(d, /^1e6$/) && Number(d.now) === 1e6,
  },
  {
    name: 'outer-value-beats-inner-default',
    versions: ['0.2.0'],
    reason: "A value that the user gave was lost, although it suits the subcommand's type.",
    covers: withItsEffects(
      (d) =>
        isDeclaredTwice(d) &&
        usesOf(d).some(({ level }) => level === 0 || d.plan.defaultSubcommand === 'omitted') &&
        (isByConstraint(d) || couldGive(declared(d)[1]!, d.now)),
    ),
  },

  // Neither release's result is kept.
  {
    name: 'option-and-value-on-one-line',
    versions: ['0.1.0', '0.2.0'],
    reason: "In a 'lines' file, `--out x` was a positional or unknown, and `-o x` the value ' x'.",
    covers: (d) => fileHas(d, 'lines', /^(?:-[cflt]|--[a-z-]+) \S/m),
  },
];
