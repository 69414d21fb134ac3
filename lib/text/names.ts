/** How a negative number begins. */
export const NUMBER_START = /^-\.?\d/;

/** Whether `word` is `true` or `false`, in any case. */
export function isBooleanWord(word: string): boolean {
  const lower = word.length <= 5 && word.toLowerCase();
  return lower === 'true' || lower === 'false';
}

/** Whether `character` is one of `characters`. Mostly there is just one, which needs no search. */
export function isOneOf(character: string, characters: string): boolean {
  return characters.length === 1 ? character === characters : characters.includes(character);
}

/** How many prefix characters `name` starts with. */
export function prefixLength(name: string, prefixChars: string): number {
  let length = 0;
  while (length < name.length && isOneOf(name.charAt(length), prefixChars)) length++;
  return length;
}

/** `dry-run` for `--dry-run`. */
export function withoutPrefix(name: string, prefixChars: string): string {
  return name.slice(prefixLength(name, prefixChars));
}

/** A flag of argsmith's own: `-h` or `--help`, or with the first prefix character where `-` is none. */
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

/** `--define` for the family `--define.*`, and `--config` for `--config*`. */
export function stemOf(familyFlag: string): string {
  return familyFlag.replace(/[-._:/]?\*$/, '');
}

/** The first name with two prefix characters, else the first longer than a letter, else the first. */
export function mainName(names: readonly [string, ...string[]], prefixChars: string): string {
  return (
    names.find((name) => prefixLength(name, prefixChars) > 1) ??
    names.find((name) => !isShort(name)) ??
    names[0]
  );
}

/** `dryRun` for `dry-run`. */
export function camelCase(name: string): string {
  return name.includes('-')
    ? name.replace(/-+(.?)/g, (_, letter: string) => letter.toUpperCase())
    : name;
}

/** `dryRun` and `dry-run` as `DRY_RUN`. */
export function constantCase(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replace(/[-.:\s]+/g, '_')
    .toUpperCase();
}

/** One spelling for `dryRun`, `dry_run`, `dry-run` and `--dry-run`. */
export function canonical(name: string, prefixChars: string): string {
  return camelCase(withoutPrefix(name, prefixChars).replaceAll('_', '-'));
}

/** `--check-leaks` for `--checkLeaks` and `--check_leaks`. */
export function kebabCase(flag: string): string {
  return flag
    .replace(/(?<=[a-z\d])[A-Z]+/g, (capitals) => `-${capitals.toLowerCase()}`)
    .replaceAll('_', '-');
}

/** `--no-color` for `--color`. Short flags and negative ones have none. */
export function negationOf(flag: string, prefixChars: string): string | undefined {
  const length = prefixLength(flag, prefixChars);
  if (isShort(flag) || flag.startsWith('no-', length)) return undefined;
  return `${flag.slice(0, length)}no-${flag.slice(length)}`;
}

/** `APP_DRY_RUN` for the prefix `APP` or `APP_`, and the name `dry-run`. */
export function variableNamed(prefix: string, name: string): string {
  return `${prefix.replace(/_$/, '')}_${constantCase(name)}`;
}
