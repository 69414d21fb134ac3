// Reads an option family from a config, where `"env": { "A": "1" }` stands for `--env.A 1`.
import type { ArgumentRecord } from '../../../definition/argument-record.js';
import { memberNamed } from '../../../parsing/option-families.js';
import { echo, quote } from '../../../text/quoting.js';
import { absent, given, type SourceValue, Unreadable } from '../source-value.js';
import { type Entry, membersOf } from './data.js';
import type { KeyOrigin } from './origin.js';
import { readsBooleans } from './values.js';
import { OTHER_SPELLINGS, type Spelling, wordFor } from './words.js';

/** The source value that `object` gives `family`. Only the entries that `isMember` accepts count. */
export function fromMembers(
  family: ArgumentRecord,
  object: unknown,
  isMember: (entry: Entry) => boolean,
  origin: KeyOrigin,
): SourceValue {
  // As for any option with `nargs: '?'`, true means the flag without a value, and false no flag.
  const mayBeBare = family.options.nargs === '?' && !readsBooleans(family);
  const isSet = (value: unknown): boolean =>
    value !== null && value !== undefined && !(mayBeBare && value === false);
  const members = (): Generator<Entry> =>
    membersOf(object, (entry) => isSet(entry[1]) && isMember(entry));
  if (members().next().done) return absent(family, origin, {});

  function* usesOf(spelling: Spelling): Generator<string[]> {
    const seen = new Set<string>();
    for (const [key, value] of members()) {
      if (key === '') {
        const example = memberNamed(family, 'KEY').name;
        throw new Unreadable(key, (say) => say.missingKey(echo(example)));
      }
      if (seen.has(key)) throw new Unreadable(key, (say) => say.repeatedKey(quote(key)));
      seen.add(key);
      yield mayBeBare && value === true ? [key] : [key, wordFor(family, value, origin, spelling)];
    }
  }
  const alternatives = OTHER_SPELLINGS.map((each) => given(family, origin, () => usesOf(each)));
  return given(family, origin, () => usesOf('usual'), { alternatives });
}
