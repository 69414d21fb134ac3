// Setting up string-width and wrap-ansi takes longer than all the rest of a program's start, and most
// runs never need them. So they are bundled into one function, which runs when either is first called.
import { resolve } from 'node:path';
import { build } from 'esbuild';

const ID = '\0layout-packages';
const EXPORTS = { 'string-width': 'stringWidth', 'wrap-ansi': 'wrapAnsi' };

async function bundlePackages() {
  const contents = Object.entries(EXPORTS)
    .map(([name, local]) => `export { default as ${local} } from '${name}';`)
    .join('\n');
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    format: 'iife',
    globalName: 'packages',
    // This turns `/\p{…}/` into `new RegExp(…)`. V8 compiles such literals even in an uncalled function.
    supported: { 'regexp-unicode-property-escapes': false, 'regexp-set-notation': false },
    metafile: true,
    write: false,
  });
  return {
    code: `let loaded;
      function setUp() { ${outputFiles[0].text}; return packages; }
      export const load = () => (loaded ??= setUp());`,
    // The licence notices are made from this list.
    meta: { inlined: Object.keys(metafile.inputs).map((path) => resolve(path)) },
  };
}

/** Replaces each of the two packages by a function that sets both up, and then calls the real one. */
export const layoutPackages = {
  name: 'layout-packages',
  resolveId(specifier) {
    if (specifier === ID) return ID;
    return Object.hasOwn(EXPORTS, specifier) ? `${ID}/${EXPORTS[specifier]}` : null;
  },
  load(id) {
    if (id === ID) return bundlePackages();
    if (!id.startsWith(ID)) return null;
    const name = id.slice(ID.length + 1);
    return `import { load } from '${ID}'; export default (...all) => load().${name}(...all);`;
  },
};
