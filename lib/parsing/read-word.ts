// What a single word means to one command. The order of the rules is that of docs/rules.md.
import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Flag, Grammar } from '../definition/grammar.js';
import { MAX_ITEMS } from '../input/limits.js';
import { isOneOf, isShort, NUMBER_START, prefixLength } from '../text/names.js';
import { bareStem, familyOf, memberOf, prefixOf } from './option-families.js';
import { flagsAfter } from './optional-values.js';

/**
 * A word that is more than a declared flag: an abbreviation, a flag with an attached value, or a
 * bundle, which is combined short flags such as `-vx`. Only the last flag can have a value.
 */
export interface Compound {
  readonly kind: 'compound';
  readonly leading: readonly Flag[];
  readonly last: Flag;
  readonly attached: string | undefined;
  /** Whether the flag is spelt in full, and is neither abbreviated nor part of a bundle. */
  readonly isExact: boolean;
}

/** What a word means. */
export type Reading =
  | Flag
  | Compound
  | { readonly kind: 'plain' }
  | { readonly kind: 'unknown' }
  | { readonly kind: 'ambiguous'; readonly matches: readonly Flag[] };

/** The reading of a word that is a value, a positional or a command's name. */
export const PLAIN: Reading = { kind: 'plain' };
const UNKNOWN: Reading = { kind: 'unknown' };
const NO_FLAGS: readonly Flag[] = [];

/** A flag in full, with a value attached. */
function exact(last: Flag, attached: string | undefined): Compound {
  return { kind: 'compound', leading: NO_FLAGS, last, attached, isExact: true };
}

/** An abbreviation, or the last flag of a bundle after the `leading` ones. */
function compound(last: Flag, attached: string | undefined, leading = NO_FLAGS): Compound {
  return { kind: 'compound', leading, last, attached, isExact: false };
}

/** The index of the first value separator at or after `from`, or the word's length. */
export function separatorIndex(word: string, separators: string, from: number): number {
  let first = word.length;
  for (const separator of separators) {
    const index = word.indexOf(separator, from);
    if (index >= 0) first = Math.min(first, index);
  }
  return first;
}

/** The value that `-x+` and `-x-` give a `boolean` action. */
function signValue(flag: Flag | undefined, sign: string): string | undefined {
  if (!flag?.argument.action.hasNegation || !isShort(flag.name)) return undefined;
  return sign === '+' || sign === '-' ? String(sign === '+') : undefined;
}

/** Reads `word` as a declared flag with a value attached: `--out=a`, or `-x+` for a boolean. */
function readAttached(
  word: string,
  { flags, settings, longestFlag }: Grammar,
): Compound | undefined {
  const { valueSeparators } = settings;
  const end = Math.min(word.length - 1, longestFlag);
  let index = separatorIndex(word, valueSeparators, 1);
  for (; index <= end; index = separatorIndex(word, valueSeparators, index + 1)) {
    const flag = flags.get(word.slice(0, index));
    if (flag) return exact(flag, word.slice(index + 1));
  }
  const short = word.length === 3 ? flags.get(word.slice(0, 2)) : undefined;
  const signed = signValue(short, word.charAt(2));
  return short && signed ? exact(short, signed) : undefined;
}

/** Reads `word` as combined short flags. The rest of the word after an option is its value. */
function readBundle(word: string, grammar: Grammar): Compound | undefined {
  const { settings } = grammar;
  const prefix = word.charCodeAt(0);
  const leading: Flag[] = [];
  for (let index = 1; ;) {
    const letter = word.codePointAt(index) ?? 0;
    const end = index + (letter > 0xffff ? 2 : 1);
    const flag = grammar.shortFlag(prefix, letter);
    if (!flag) return undefined;
    // A bundle beyond the limit of a parse will be rejected, so the rest of it need not be read.
    if (end === word.length || leading.length > MAX_ITEMS) {
      return compound(flag, undefined, leading);
    }

    const { max, action } = flag.argument;
    const isSeparated = settings.valueSeparators.includes(word.charAt(end));
    const preferred = max > 0 && settings.preferFlags && flagsAfter(flag, word.slice(end), grammar);
    if (preferred) {
      return compound(preferred.pop() as Flag, undefined, leading.concat(flag, preferred));
    }
    if (max > 0 || (isSeparated && (action.hasNegation || flag.argument.takesBoolean))) {
      return compound(flag, word.slice(isSeparated ? end + 1 : end), leading);
    }
    const signed = end + 1 === word.length && signValue(flag, word.charAt(end));
    if (signed) return compound(flag, signed, leading);
    leading.push(flag);
    index = end;
  }
}

/** Keeps the first of the flags that mean the same, such as `--color` and `--colour`. */
function distinct(flags: readonly Flag[]): Flag[] {
  const [seen, seenNegated] = [new Set<ArgumentRecord>(), new Set<ArgumentRecord>()];
  return flags.filter(({ argument, isNegation }) => {
    const earlier = isNegation ? seenNegated : seen;
    return !earlier.has(argument) && earlier.add(argument);
  });
}

/** The flags that `start` abbreviates. */
function expansions(start: string, grammar: Grammar): Flag[] {
  const found = [...grammar.looseExpansions(start), ...grammar.flagsStartingWith(start)];
  return found.length === 0
    ? found
    : distinct(found.filter(({ argument }) => !argument.options.hidden && !argument.isFamily));
}

/** Whether an add-on such as `argsmith/app` has supplied the flag. */
function isBuiltIn({ argument }: Flag): boolean {
  return !argument.isDeclared && argument.command.builtIns.includes(argument);
}

/**
 * Chooses between the flags that a word abbreviates and its reading as combined short flags. If any
 * candidate is the program's own, the flags that an add-on supplies drop out. The word is ambiguous
 * if more than one candidate is left.
 */
function chooseReading(
  matches: readonly Flag[],
  bundle: Compound | undefined,
  attached: string | undefined,
): Reading | undefined {
  const isOwnBundle = !!bundle && (!isBuiltIn(bundle.last) || !bundle.leading.every(isBuiltIn));
  const isAnyOwn = isOwnBundle || matches.some(({ argument }) => argument.isDeclared);
  const flags = isAnyOwn ? matches.filter((flag) => !isBuiltIn(flag)) : matches;
  const competing = isAnyOwn && !isOwnBundle ? undefined : bundle;
  const [flag] = flags;
  if (!flag) return competing;
  if (flags.length === 1 && !competing) return compound(flag, attached);
  return {
    kind: 'ambiguous',
    matches: competing ? [competing.leading[0] ?? competing.last, ...flags] : flags,
  };
}

/** Reads `word` as a flag of an option family. Its key may be empty, which the machine reports. */
function readMember(word: string, grammar: Grammar): Compound | undefined {
  const family = familyOf(word, grammar);
  if (!family) return undefined;
  const start = prefixOf(family).length;
  const end = separatorIndex(word, grammar.settings.valueSeparators, start);
  const attached = end < word.length ? word.slice(end + 1) : undefined;
  return exact(memberOf(family, word.slice(start, end)), attached);
}

/** Reads `word` as a flag, a plain word or an unknown option. */
export function readWord(
  word: string,
  grammar: Grammar,
  { isForwarding } = { isForwarding: false },
): Reading {
  const {
    prefixChars,
    valueSeparators,
    bundling = true,
    allowAbbrev = !isForwarding,
  } = grammar.settings;
  if (word === '' || !isOneOf(word.charAt(0), prefixChars)) return PLAIN;
  const declared = grammar.flags.get(word);
  if (declared) return declared;
  const prefixEnd = prefixLength(word, prefixChars);
  if (prefixEnd === word.length) return PLAIN;
  const attached = readAttached(word, grammar);
  if (attached) return attached;
  if (!grammar.hasNumericFlag && NUMBER_START.test(word)) return PLAIN;

  const nameEnd = separatorIndex(word, valueSeparators, prefixEnd);
  const name = word.slice(0, nameEnd);
  const value = nameEnd < word.length ? word.slice(nameEnd + 1) : undefined;
  const loosely = grammar.settings.looseFlags ? distinct(grammar.looseFlags(name)) : NO_FLAGS;
  if (loosely[0]) {
    return loosely.length > 1 ? { kind: 'ambiguous', matches: loosely } : exact(loosely[0], value);
  }
  const member = readMember(word, grammar);
  if (member?.last.key === '') return member;
  const bundle = bundling ? readBundle(word, grammar) : undefined;
  const matches = allowAbbrev && nameEnd > prefixEnd ? expansions(name, grammar) : NO_FLAGS;
  const reading = chooseReading(matches, bundle, value);
  if (reading) return reading;
  if (member) return member;
  const stem = !isForwarding && bareStem(name, grammar);
  if (stem) return exact(stem, value);
  return word.startsWith('/') || (!isForwarding && name.includes(' ')) ? PLAIN : UNKNOWN;
}

/**
 * Whether `word` could be a mistyped flag. Such a word starts with a prefix character, a space, a
 * control character or a character beyond ASCII, which may be a typographic dash.
 */
export function startsOddly(word: string, { settings }: Grammar): boolean {
  const code = word.charCodeAt(0);
  return code <= 32 || code > 126 || isOneOf(word.charAt(0), settings.prefixChars);
}

/** Whether `word` starts with a short flag, as `-vzz` does if `-v` is declared. */
export function startsLikeBundle(word: string, grammar: Grammar): boolean {
  return !!grammar.shortFlag(word.charCodeAt(0), word.codePointAt(1) ?? 0);
}

/** The flag that `reading` spells in full, if it does. */
export function exactFlag(reading: Reading): Flag | undefined {
  if (reading.kind === 'flag') return reading;
  return reading.kind === 'compound' && reading.isExact ? reading.last : undefined;
}

/** Every flag in `reading`. For an ambiguous word, these are the flags that it could mean. */
export function flagsIn(reading: Reading): readonly Flag[] {
  if (reading.kind === 'flag') return [reading];
  if (reading.kind === 'ambiguous') return reading.matches;
  return reading.kind === 'compound' ? [...reading.leading, reading.last] : NO_FLAGS;
}
