import type { ArgumentParser } from 'argsmith';
import { reading } from './reading.js';

export default (lines: ArgumentParser) =>
  lines
    .withCommand('count', { help: 'count the lines', aliases: ['n'] }, (count) =>
      count.withParent(reading),
    )
    .withCommand('sort', { help: 'sort the lines' }, (sort) =>
      sort
        .withParent(reading)
        .withMutuallyExclusiveGroup((order) =>
          order
            .withArgument('-r', '--reverse', { action: 'storeTrue', help: 'from Z to A' })
            .withArgument('--by-length', { action: 'storeTrue', help: 'shortest first' }),
        ),
    );

export function sortLines(
  lines: string[],
  order: { reverse: boolean; byLength: boolean },
): string[] {
  if (order.byLength) return lines.toSorted((left, right) => left.length - right.length);
  return order.reverse ? lines.toSorted().reverse() : lines.toSorted();
}
