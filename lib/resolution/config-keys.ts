// Which argument a config key stands for.
import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Command } from '../definition/command.js';
import { canonical, withoutPrefix } from '../text/names.js';
import { suggest } from '../errors/suggest.js';
import { visibleCommands } from '../parsing/command-names.js';

/** The arguments that a section for `command` may set: its own, then the global ones above it. */
function settable(command: Command): ArgumentRecord[] {
  return command.lineage
    .reverse()
    .flatMap((each) =>
      each.arguments.filter((argument) => each === command || argument.options.global),
    )
    .filter((argument) => argument.storesValue && argument.action !== 'config');
}

/** The arguments that `key` could mean, and whether it spells their dest and not just a flag. */
export function lookUp(
  key: string,
  command: Command,
): { candidates: ArgumentRecord[]; isDest: boolean } {
  const { prefixChars } = command.settings;
  const known = settable(command);
  const matches = (name: string): boolean =>
    canonical(name, prefixChars) === canonical(key, prefixChars);
  const byDest = known.find(({ dest }) => dest === key) ?? known.find(({ dest }) => matches(dest));
  if (byDest) return { candidates: known.filter(({ dest }) => dest === byDest.dest), isDest: true };
  return {
    candidates: known.filter(({ names }) => names.some(matches)).slice(0, 1),
    isDest: false,
  };
}

/** The keys and command names that `key` may be a slip for, spelt the way it is. */
export function suggestKeys(key: string, command: Command): string[] {
  const { prefixChars } = command.settings;
  const keys = settable(command)
    .filter(({ options }) => !options.hidden)
    .map(({ dest, mainName }) => (key.includes('-') ? withoutPrefix(mainName, prefixChars) : dest));
  const names = visibleCommands(command).map(({ name }) => name);
  return suggest(key, new Set([...keys, ...names]), prefixChars);
}
