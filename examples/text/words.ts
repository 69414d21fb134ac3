import { type ArgumentParser, types } from 'argsmith';
import { reading } from './reading.js';

export default (words: ArgumentParser) =>
  words.withParent(reading).withArgument('-t', '--top', {
    type: types.int({ min: 1 }),
    default: 10,
    help: 'how many to list',
  });

/** The `top` commonest words, each after its count. */
export function rankWords(lines: string[], top: number): string[] {
  const counts = new Map<string, number>();
  for (const word of lines.join(' ').match(/\p{L}+/gu) ?? []) {
    counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  return [...counts]
    .sort(([, left], [, right]) => right - left)
    .slice(0, top)
    .map(([word, count]) => `${count}\t${word}`);
}
