/** Finds the items whose name starts with some text, without looking at all the others. */
export class PrefixIndex<Item> {
  /** Sorted by name, so that the names with one prefix are neighbours. */
  private readonly entries: { name: string; item: Item; order: number }[];

  constructor(items: Iterable<Item>, nameOf: (item: Item) => string) {
    this.entries = Array.from(items, (item, order) => ({ name: nameOf(item), item, order }));
    this.entries.sort((left, right) => (left.name < right.name ? -1 : 1));
  }

  /** The items whose name starts with `prefix`, in the order in which they were given. */
  startingWith(prefix: string): Item[] {
    const { entries } = this;
    let [start, end] = [0, entries.length];
    while (start < end) {
      const middle = (start + end) >> 1;
      if ((entries[middle]?.name ?? '') < prefix) start = middle + 1;
      else end = middle;
    }
    while (entries[end]?.name.startsWith(prefix)) end++;
    const found = entries.slice(start, end).sort((left, right) => left.order - right.order);
    return found.map(({ item }) => item);
  }
}
