// The shape of the package, and the reasons for it, are in docs/performance.md.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { transform } from 'esbuild';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { parseAst } from 'rollup/parseAst';
import { minify as terse } from 'terser';

const CORE = resolve('lib/index.ts');
const ADD_ONS = ['app', 'completion', 'locales', 'manual'];
// Small modules without state, which an add-on may have a copy of. The rest it gets from core.ts.
const SHAREABLE =
  /lib.(?:core|seam.index|host|text.(?:echo|style|paths|names|prose)|values.data)\.ts$/;
const FORMATS = [
  { format: 'es', code: 'js', types: 'd.ts' },
  { format: 'cjs', code: 'cjs', types: 'd.cts' },
];

const typescript = {
  name: 'typescript',
  resolveId: (source, importer) =>
    importer?.endsWith('.ts') && source.startsWith('.')
      ? resolve(importer, '..', source.replace(/\.js$/, '.ts'))
      : null,
  async transform(source, id) {
    if (!id.endsWith('.ts')) return null;
    // V8 parses a whole class a second time to compile its field initialisers, so fields become
    // assignments in the constructor. `#private` ones cannot, and are kept for the public classes.
    const tsconfigRaw = { compilerOptions: { useDefineForClassFields: false } };
    return (await transform(source, { loader: 'ts', target: 'es2023', tsconfigRaw })).code;
  },
};

/** Rewrites `/\p{…}/` to `new RegExp(…)`: V8 compiles such literals even in uncalled functions. */
function deferUnicodeRegexes(code) {
  const literals = [];
  const visit = (node) => {
    if (node?.regex?.pattern.includes('\\p{')) literals.push(node);
    else if (node && typeof node === 'object') Object.values(node).forEach(visit);
  };
  visit(parseAst(code));
  return literals
    .sort((left, right) => right.start - left.start)
    .reduce((text, { start, end, regex }) => {
      const call = `new RegExp(${JSON.stringify(regex.pattern)}, '${regex.flags}')`;
      return text.slice(0, start) + call + text.slice(end);
    }, code);
}

function licenceOf(folder) {
  const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  return `${name} ${version}\n\n${readFileSync(`${folder}/${file}`, 'utf8').trim()}\n`;
}

/** Inlines a `.lazy.ts` module with its packages, to be evaluated when it is first called. */
function lazyPackages() {
  const packages = new Set();
  return {
    name: 'lazy-packages',
    async load(id) {
      if (!id.endsWith('.lazy.ts')) return null;
      const bundle = await rollup({ input: id, plugins: [typescript, nodeResolve()] });
      const [chunk] = (await bundle.generate({ format: 'iife', name: 'load' })).output;
      for (const module of chunk.moduleIds) {
        const folder = /.*node_modules[\\/][^\\/]+/.exec(module);
        if (folder) packages.add(folder[0]);
      }
      return `let loaded;
        function evaluate() { ${deferUnicodeRegexes(chunk.code)}; return load(); }
        export default () => (loaded ??= evaluate());`;
    },
    generateBundle() {
      const source = [...packages]
        .map(licenceOf)
        .sort()
        .join(`\n${'-'.repeat(72)}\n\n`);
      this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-LICENSES.txt', source });
    },
  };
}

/** Load time follows size. Lines stay short, since Node prints the line of an uncaught error. */
const minify = {
  name: 'minify',
  async renderChunk(code) {
    const format = { ascii_only: true, max_line_len: 200 };
    return (
      await terse(code, {
        ecma: 2022,
        toplevel: true,
        keep_classnames: true,
        compress: false,
        format,
      })
    ).code;
  },
};

/** An add-on imports the built core, so that there is one copy of each class. */
const importCore = (name, extension) => ({
  name: 'import-core',
  moduleParsed({ id }) {
    if (!id.startsWith(resolve('lib', name)) && !SHAREABLE.test(id)) {
      this.error(`${name} would carry a copy of ${id}; reach it through lib/core.ts`);
    }
  },
  resolveId: (source, importer) =>
    importer && resolve(importer, '..', source.replace(/\.js$/, '.ts')) === CORE
      ? { id: `./index.${extension}`, external: true }
      : null,
});

const entries = {
  index: CORE,
  ...Object.fromEntries(ADD_ONS.map((name) => [name, `lib/${name}/index.ts`])),
};

rmSync('dist', { recursive: true, force: true });

export default [
  {
    input: CORE,
    plugins: [lazyPackages(), typescript, minify],
    output: FORMATS.map(({ format, code }) => ({ format, file: `dist/index.${code}` })),
  },
  ...ADD_ONS.flatMap((name) =>
    FORMATS.map(({ format, code }) => ({
      input: entries[name],
      plugins: [importCore(name, code), typescript],
      makeAbsoluteExternalsRelative: false,
      output: { format, file: `dist/${name}.${code}` },
    })),
  ),
  {
    input: entries,
    external: [/^node:/],
    treeshake: { moduleSideEffects: false },
    plugins: [dts()],
    output: FORMATS.map(({ types }) => ({
      dir: 'dist',
      entryFileNames: `[name].${types}`,
      chunkFileNames: `shared.${types}`,
    })),
  },
];
