/** The nodes of a syntax tree that pass `test`, in no particular order. */
function findNodes(node, test) {
  if (!node || typeof node !== 'object') return [];
  return test(node) ? [node] : Object.values(node).flatMap((part) => findNodes(part, test));
}

/** Rewrites `/\p{…}/` to `new RegExp(…)`: V8 compiles such literals even in uncalled functions. */
function deferUnicodeRegexes(code, tree) {
  return findNodes(tree, ({ regex }) => regex?.pattern?.includes('\\p{'))
    .sort((left, right) => right.start - left.start)
    .reduce((text, { start, end, regex }) => {
      const call = `new RegExp(${JSON.stringify(regex.pattern)}, '${regex.flags}')`;
      return text.slice(0, start) + call + text.slice(end);
    }, code);
}

/** The folder of the package that a module belongs to, unless it is our own. */
export const folderOf = (id) => /.*node_modules[\\/][^\\/]+/.exec(id)?.[0];

/** Prepares other people's packages for being inlined. The source map leaves them out. */
export const packages = {
  name: 'packages',
  transform(code, id) {
    if (!folderOf(id)) return null;
    return { code: deferUnicodeRegexes(code, this.parse(code)), map: { mappings: '' } };
  },
};
