// Option families: `--define.*` takes `--define.A` and any other key.
import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Flag, Grammar } from '../definition/grammar.js';
import { stemOf } from '../text/names.js';

/** What stands before the key in a flag of a family: `--define.`. */
export function prefixOf({ name, key = '' }: Flag): string {
  return name.slice(0, name.length - key.length);
}

/** The name that a flag was declared with: `--define.*` for `--define.A`. */
export function declaredName(flag: Flag): string {
  return flag.key === undefined ? flag.name : `${prefixOf(flag)}*`;
}

/** The flag with this `key` in the family that `flag` belongs to. */
export function memberOf(flag: Flag, key: string): Flag {
  return { ...flag, name: prefixOf(flag) + key, key };
}

/** The flag with this `key`, spelt with the main name of `family`. */
export function memberNamed(family: ArgumentRecord, key: string): Flag {
  const name = family.mainName.slice(0, -1) + key;
  return { kind: 'flag', name, argument: family, isNegation: false, key };
}

/** The family that `word` starts with; of several, the one with the longest prefix. */
export function familyOf(word: string, { flags, familyPrefixLengths }: Grammar): Flag | undefined {
  let found: Flag | undefined;
  for (const length of familyPrefixLengths) {
    if (length < (found?.name.length ?? 0)) continue;
    const flag = flags.get(`${word.slice(0, length)}*`);
    if (flag?.argument.isFamily) found = flag;
  }
  return found;
}

/** If `name` is just the stem of a family, such as `--define`, that family's flag with an empty key. */
export function bareStem(name: string, { familyStems }: Grammar): Flag | undefined {
  const family = familyStems.get(name);
  return family && memberOf(family, '');
}

/**
 * The flags that `name` could be a typo for: one from each family, with the key that `name` has.
 * For `--defien.A`, the family `--define.*` gives `--define.A`.
 */
export function membersLike(name: string, { families }: Grammar): Flag[] {
  return families.flatMap((family) => {
    const prefix = prefixOf(family);
    const separator = prefix.slice(stemOf(family.name).length);
    const key = separator && name.split(separator).slice(prefix.split(separator).length - 1);
    return key && key.length > 0 ? memberOf(family, key.join(separator)) : [];
  });
}
