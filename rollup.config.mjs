// Builds dist/: one minified file with a source map for each entry point and format, and the
// declarations. docs/development.md gives the reasons.
import { readdirSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { dts } from 'rollup-plugin-dts';
import { noCopyOfCore } from './scripts/build/add-ons.js';
import { layoutPackages } from './scripts/build/layout-packages.js';
import { licences } from './scripts/build/licences.js';
import { minify } from './scripts/build/minify.js';
import { sourceFor, typescript } from './scripts/build/typescript.js';

const LANGUAGES = readdirSync('lib/locales').flatMap(
  (file) => /^(\w\w)\.ts$/.exec(file)?.[1] ?? [],
);

/** The source of each entry point, by the name of its files in dist/. */
const ENTRIES = Object.fromEntries([
  ...['index', 'preload'].map((name) => [name, resolve(`lib/${name}.ts`)]),
  ...['app', 'completion', 'inspect', 'locales', 'manual'].map((name) => [
    name,
    resolve(`lib/${name}/index.ts`),
  ]),
  ...LANGUAGES.map((name) => [`locale-${name}`, resolve(`lib/locales/${name}.ts`)]),
]);

/** The entry point that an import means, if it means one. */
const entryFor = (specifier, importer) =>
  Object.keys(ENTRIES).find((name) => ENTRIES[name] === sourceFor(specifier, importer));

/** Makes an entry point import another one's file, so that a program has one copy of each. */
const externalEntries = {
  name: 'external-entries',
  resolveId(specifier, importer) {
    const name = importer && entryFor(specifier, importer);
    return name ? { id: name, external: true } : null;
  },
};

function bundle([name, input]) {
  const own = name === 'index' ? [layoutPackages, nodeResolve(), licences] : [noCopyOfCore(input)];
  return {
    input,
    plugins: [externalEntries, typescript, ...own, minify],
    // `argsmith/preload` is meant to be empty.
    onwarn: (warning, warn) => warning.code === 'EMPTY_BUNDLE' || warn(warning),
    output: Object.entries({ es: 'js', cjs: 'cjs' }).map(([format, extension]) => ({
      format,
      file: `dist/${name}.${extension}`,
      paths: (entry) => `./${entry}.${extension}`,
      sourcemap: true,
    })),
  };
}

/** The declarations for `import` re-export those for `require`, so that both give the same types. */
const declarationsForImport = {
  name: 'declarations-for-import',
  generateBundle() {
    for (const name of Object.keys(ENTRIES)) {
      const source = `export * from './${name}.cjs';\n`;
      this.emitFile({ type: 'asset', fileName: `${name}.d.ts`, source });
    }
  },
};

const declarations = {
  input: ENTRIES,
  external: [/^node:/],
  treeshake: { moduleSideEffects: false },
  plugins: [dts(), declarationsForImport],
  onwarn: (warning, warn) => warning.code === 'EMPTY_BUNDLE' || warn(warning),
  output: { dir: 'dist', entryFileNames: '[name].d.cts', chunkFileNames: 'shared.d.cts' },
};

rmSync('dist', { recursive: true, force: true });

export default [...Object.entries(ENTRIES).map(bundle), declarations];
