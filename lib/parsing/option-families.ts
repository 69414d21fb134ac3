// Option families: `--define.*` takes `--define.A` and any other key.
import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Flag, Grammar } from '../definition/grammar.js';
import { stemOf } from '../text/names.js';

/** What stands before the key in a flag of a family: `--define.`. */
export function prefixOf({ name, key = '' }: Flag): string {
  return name.slice(0, name.length - key.length);
}

/** The flag with this `key` in the family that `flag` belongs to. */
export function memberOf(flag: Flag, key: string): Flag {
  return { ...flag, name: prefixOf(flag) + key, key };
}

/** The flag with this `key` that the main name of `family` gives. */
export function memberNamed(family: ArgumentRecord, key: string): Flag {
  const name = family.mainName.slice(0, -1) + key;
  return { kind: 'flag', name, argument: family, isNegation: false, key };
}

/** The family that `word` starts with; of several, the one with the longest prefix. */
export function familyOf(word: string, { families }: Grammar): Flag | undefined {
  let found: Flag | undefined;
  for (const family of families) {
    const isLonger = family.name.length > (found?.name.length ?? 0);
    if (isLonger && word.startsWith(prefixOf(family))) found = family;
  }
  return found;
}

/** The flag without a key that `name` is, as the bare `--define`. */
export function bareStem(name: string, { families }: Grammar): Flag | undefined {
  const family = families.find((each) => stemOf(each.name) === name);
  return family && memberOf(family, '');
}

/** For a `name` that no family has, its key in each family that has as many parts before the key. */
export function membersLike(name: string, { families }: Grammar): Flag[] {
  return families.flatMap((family) => {
    const prefix = prefixOf(family);
    const separator = prefix.slice(stemOf(family.name).length);
    const key = separator && name.split(separator).slice(prefix.split(separator).length - 1);
    return key && key.length > 0 ? memberOf(family, key.join(separator)) : [];
  });
}
