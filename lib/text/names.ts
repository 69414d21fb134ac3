/** Matches the start of a negative number, such as `-5` or `-.5`. */
export const NUMBER_START = /^-\.?\d/;

/** Whether `word` is `true` or `false`, in any case. */
export function isBooleanWord(word: string): boolean {
  const lower = word.length <= 5 && word.toLowerCase();
  return lower === 'true' || lower === 'false';
}

/**
 * Whether `character` is one of `characters`. The usual list is the single prefix character `-`,
 * and a comparison is faster than a search.
 */
export function isOneOf(character: string, characters: string): boolean {
  return characters.length === 1 ? character === characters : characters.includes(character);
}

/** How many prefix characters `name` starts with. */
export function prefixLength(name: string, prefixChars: string): number {
  let length = 0;
  while (length < name.length && isOneOf(name.charAt(length), prefixChars)) length++;
  return length;
}

/** Removes the prefix characters from a flag: `--dry-run` becomes `dry-run`. */
export function withoutPrefix(name: string, prefixChars: string): string {
  return name.slice(prefixLength(name, prefixChars));
}

/**
 * Makes a flag for a built-in option: `h` becomes `-h`, and `help` becomes `--help`. If `-` is not
 * among `prefixChars`, the first of those is used, as in `+h`.
 */
export function flagNamed(word: string, prefixChars: string): string {
  const prefix = prefixChars.includes('-') ? '-' : prefixChars.charAt(0);
  return prefix.repeat(word.length > 1 ? 2 : 1) + word;
}

/** Whether `flag` is one prefix character and one letter. */
export function isShort(flag: string): boolean {
  return flag.length <= ((flag.codePointAt(1) ?? 0) > 0xffff ? 3 : 2);
}

/** Whether `flag` declares an option family: a long flag that ends in `*`. */
export function isFamilyFlag(flag: string, prefixChars: string): boolean {
  if (!flag.endsWith('*')) return false;
  const length = prefixLength(flag, prefixChars);
  return length > 0 && length < flag.length - 1;
}

/**
 * Removes the `*`, and a separator before it, from the flag of an option family: `--define.*`
 * becomes `--define`, and `--config*` becomes `--config`.
 */
export function stemOf(familyFlag: string): string {
  return familyFlag.replace(/[-._:/]?\*$/, '');
}

/**
 * Picks the name that stands for an argument. That is its first flag like `--output`, or else its
 * first like `-output`, or else its first name.
 */
export function mainName(names: readonly [string, ...string[]], prefixChars: string): string {
  return (
    names.find((name) => prefixLength(name, prefixChars) > 1) ??
    names.find((name) => !isShort(name)) ??
    names[0]
  );
}

/** Converts `dry-run` to `dryRun`. */
export function camelCase(name: string): string {
  return name.includes('-')
    ? name.replace(/-+(.?)/g, (_, letter: string) => letter.toUpperCase())
    : name;
}

/** Converts `dryRun` or `dry-run` to `DRY_RUN`. */
export function constantCase(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replace(/[-.:\s]+/g, '_')
    .toUpperCase();
}

/**
 * Converts each of `dryRun`, `dry_run`, `dry-run` and `--dry-run` to `dryRun`, so that names can be
 * compared however they are spelt.
 */
export function canonical(name: string, prefixChars: string): string {
  return camelCase(withoutPrefix(name, prefixChars).replaceAll('_', '-'));
}

/** Converts `--checkLeaks` or `--check_leaks` to `--check-leaks`. */
export function kebabCase(flag: string): string {
  return flag
    .replace(/(?<=[a-z\d])[A-Z]+/g, (capitals) => `-${capitals.toLowerCase()}`)
    .replaceAll('_', '-');
}

/**
 * The flag that negates `flag`: `--no-color` for `--color`. A short flag has no negation, and
 * neither has a flag that already starts with `no-`.
 */
export function negationOf(flag: string, prefixChars: string): string | undefined {
  const length = prefixLength(flag, prefixChars);
  if (isShort(flag) || flag.startsWith('no-', length)) return undefined;
  return `${flag.slice(0, length)}no-${flag.slice(length)}`;
}

/**
 * The name of an environment variable under `envPrefix`. The prefix `APP` or `APP_` and the name
 * `dry-run` give `APP_DRY_RUN`.
 */
export function variableNamed(prefix: string, name: string): string {
  return `${prefix.replace(/_$/, '')}_${constantCase(name)}`;
}
