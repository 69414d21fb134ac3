// The shape of the package, and the reasons for it, are in docs/performance.md.
import assert from 'node:assert';
import { readdirSync, rmSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { dts } from 'rollup-plugin-dts';
import { ADD_ON_PARTS } from './scripts/build/add-on-parts.js';
import { eager } from './scripts/build/eager.js';
import { checkLicences } from './scripts/build/licences.js';
import { CORE_ID, link } from './scripts/build/link.js';
import { checkEntries, entryFor } from './scripts/build/module-names.js';
import { packages } from './scripts/build/packages.js';
import { parts } from './scripts/build/parts.js';
import { preload } from './scripts/build/preload.js';
import { sourceFor, typescript } from './scripts/build/typescript.js';

const CORE = resolve('lib/index.ts');
const LANGUAGES = readdirSync('lib/locales').flatMap(
  (file) => /^(\w\w)\.ts$/.exec(file)?.[1] ?? [],
);
/** The files beside the core, each with its source. */
const ADD_ONS = Object.fromEntries([
  ...['app', 'completion', 'locales', 'manual'].map((name) => [
    name,
    resolve(`lib/${name}/index.ts`),
  ]),
  ...LANGUAGES.map((name) => [`locale-${name}`, resolve(`lib/locales/${name}.ts`)]),
]);
const ENTRIES = { index: CORE, ...ADD_ONS };
// Small modules without state, which an add-on may have a copy of. The rest it gets from the seam.
const SHAREABLE = [
  'errors/copies',
  'host/',
  'seam/index',
  'text/quoting',
  'text/names',
  'text/paths',
  'text/paragraphs',
  'text/style',
  'values/data',
];
const SOURCES = readdirSync('lib', { recursive: true }).map((path) => resolve('lib', path));
checkEntries('SHAREABLE in rollup.config.mjs', SHAREABLE, SOURCES);

/** An add-on imports the other entry points' files, so that there is one copy of each. */
const importEntries = (input, importPathOf) => ({
  name: 'import-entries',
  moduleParsed({ id }) {
    if (!id.startsWith(dirname(input)) && !entryFor(id, SHAREABLE)) {
      this.error(`${input} would carry a copy of ${id}; reach it through lib/seam`);
    }
  },
  resolveId(specifier, importer) {
    const source = importer && sourceFor(specifier, importer);
    const name = Object.keys(ENTRIES).find((each) => ENTRIES[each] === source);
    return name ? { id: importPathOf(name), external: true } : null;
  },
});

/** The declarations for `import` are those for `require`. */
const reExportDeclarations = {
  name: 're-export-declarations',
  generateBundle() {
    for (const name of Object.keys(ENTRIES)) {
      const source = `export * from './${name}.cjs';\n`;
      this.emitFile({ type: 'asset', fileName: `${name}.d.ts`, source });
    }
  },
};

/** An entry point that is minified, and has parts. */
const withParts = (name, plugins) => ({
  input: { index: ENTRIES[name] },
  plugins: [...plugins, parts(name), link(name)],
  makeAbsoluteExternalsRelative: false,
  preserveEntrySignatures: 'allow-extension',
  // Chunks may import each other, as none is evaluated before it is needed.
  onwarn: (warning, warn) => warning.code === 'CIRCULAR_CHUNK' || warn(warning),
  output: {
    dir: 'dist',
    // In this format a chunk reads each import from an object, where it is used.
    format: 'cjs',
    entryFileNames: '[name]',
    chunkFileNames: '[name]',
    hoistTransitiveImports: false,
    minifyInternalExports: true,
    strict: false,
    sourcemap: 'hidden',
  },
});

function addOn([name, input]) {
  if (name in ADD_ON_PARTS) {
    const importPathOf = (entry) =>
      entry === 'index' ? CORE_ID : assert.fail(`${name} imports ${entry}`);
    return withParts(name, [importEntries(input, importPathOf), typescript]);
  }
  return Object.entries({ es: 'js', cjs: 'cjs' }).map(([format, extension]) => ({
    input,
    plugins: [importEntries(input, (entry) => `./${entry}.${extension}`), typescript],
    makeAbsoluteExternalsRelative: false,
    output: { format, file: `dist/${name}.${extension}` },
  }));
}

rmSync('dist', { recursive: true, force: true });

export default [
  withParts('index', [
    typescript,
    packages,
    nodeResolve(),
    checkLicences,
    eager,
    preload(['index', ...Object.keys(ADD_ON_PARTS)]),
  ]),
  ...Object.entries(ADD_ONS).flatMap(addOn),
  {
    input: ENTRIES,
    external: [/^node:/],
    treeshake: { moduleSideEffects: false },
    plugins: [dts(), reExportDeclarations],
    output: { dir: 'dist', entryFileNames: '[name].d.cts', chunkFileNames: 'shared.d.cts' },
  },
];
