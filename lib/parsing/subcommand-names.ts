import type { Command } from '../definition/command.js';
import type { Grammar } from '../definition/grammar.js';
import { wrongResult } from '../errors/check-options.js';
import { isPromise } from '../values/data.js';

/** Whether `word` abbreviates `name`, part by part: `d:m` for `db:migrate`. */
function abbreviates(word: string, name: string): boolean {
  // Comparing the lengths first keeps a huge word from being split once for each subcommand.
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

/** The first subcommand whose `matches` accepts `word`. */
export function matchCommand(word: string, { matchers }: Grammar): Command | undefined {
  return matchers.find(({ options, prog }) => {
    const answer = word !== '' && options.matches?.(word);
    if (isPromise(answer)) throw wrongResult(`the 'matches' of '${prog}'`, 'a boolean', answer);
    return answer;
  });
}
