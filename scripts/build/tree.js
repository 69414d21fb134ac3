/** The nodes of a syntax tree that pass `test`, in no particular order. */
export function findNodes(node, test) {
  if (!node || typeof node !== 'object') return [];
  return test(node) ? [node] : Object.values(node).flatMap((part) => findNodes(part, test));
}
