import type { Command } from '../definition/command.js';
import type { Grammar } from '../definition/grammar.js';

/** Whether `word` abbreviates `name`, part by part: `d:m` for `db:migrate`. */
function abbreviates(word: string, name: string): boolean {
  if (word === '' || word.startsWith(':') || word.length > name.length) return false;
  const parts = name.split(':');
  return word.split(':').every((given, index) => parts[index]?.startsWith(given));
}

/** The commands that `word` could be short for. */
export function expandCommand(word: string, grammar: Grammar): Command[] {
  if (grammar.settings.allowAbbrev === false) return [];
  const found = new Set<Command>();
  for (const [name, command] of grammar.commands ?? []) {
    if (!command.options.hidden && abbreviates(word, name)) found.add(command);
  }
  return [...found];
}
