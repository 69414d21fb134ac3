// Links the chunks of an entry point into one file for `import`, and into a file for each part for
// `require`. docs/performance.md has the reasons.
import { minify } from 'terser';
import { withoutMarks } from './eager.js';
import { legalComment } from './licences.js';
import { PRELOAD_KEY } from './preload.js';
import { concatenate, nameFunctions } from './source-map.js';

/** What an add-on's chunks import the core as. They get it as they get a part. */
export const CORE_ID = './core';

const EXPORT = /^exports\.([\w$]+) = ([\w$]+);$/gm;

/**
 * Gives a part's exports. Their prototype evaluates the part when one is read. It steps aside only
 * when that has succeeded, so the next read after a failure tries again.
 */
const GET_PART = `function getPart(name) {
  return (exportsOfParts[name] ??= Object.create(new Proxy({}, {
    get(_target, key, exports) {
      PARTS[name](exports, getPart);
      return Object.setPrototypeOf(exports, null)[key];
    },
  })));
}`;

/** A part's file exports its function in a Set, which Jest's automock leaves as it is. */
const REQUIRE_PART = `function requirePart(load) {
  try {
    const [evaluate] = load();
    return evaluate;
  } catch (cause) {
    const reason = String(cause?.message ?? cause).split('\\n')[0];
    throw new Error("argsmith could not load one of its own files (" + reason + "). A program that " +
      "mocks the file system or replaces its installation must require('argsmith/preload') first.", { cause });
  }
}`;

const PRELOAD = `Object.defineProperty(exports, ${PRELOAD_KEY}, {
  value: () => Object.keys(PARTS).map((name) => getPart(name).anyExport),
});`;

/** The two names are equally long, so the chunk's map still holds. */
const withGetPart = (code) => code.replace(/require\('\.\/(\w+)'\)/g, "getPart('$1')");

const fileOf = (name, part) => `${name === 'index' ? '' : `${name}-`}part-${part.name}.cjs`;

/** A part as a function, with the text that goes around it. */
const asFunction = ({ code, map }, before, after) => [
  { code: `${before}function (exports, getPart) {` },
  { code: withGetPart(code), map },
  { code: `}${after}` },
];

/** The main chunk without its exports, and then the table of parts, which has `rows` too. */
function startUpCode({ main, parts }, rows) {
  // Rollup calls the chunk `index$1` where a variable would hide it.
  const uses = parts.flatMap(({ code }) => [...code.matchAll(/\bindex(?:\$\d+)?\.([\w$]+)/g)]);
  const usedByParts = new Set(uses.map(([, name]) => name));
  const assignments = [...main.code.matchAll(EXPORT)]
    .filter(([, name]) => usedByParts.has(name))
    .map(([line]) => line);
  return [
    { code: GET_PART },
    { code: withGetPart(main.code).replace(EXPORT, ''), map: main.map },
    // Each part is a function of the top level: V8 keeps all that it learns of one until its end.
    { code: `const PARTS = { index: (exports) => { ${assignments.join('')} },` },
    ...rows,
    { code: '};' },
  ];
}

function esModule(entry) {
  const { parts, publicExports, fromCore } = entry;
  const aliases = (word) => fromCore.map((name) => `${name}${word} core$${name}`);
  const opening =
    fromCore.length > 0
      ? `import { ${aliases(' as')} } from './index.js'; const exportsOfParts = { core: { ${aliases(':')} } };`
      : 'const exportsOfParts = {};';
  const rows = parts.flatMap((part) => asFunction(part, `${part.name}: `, ','));
  const list = publicExports.map(([, name, local]) => `${local} as ${name}`);
  return [{ code: opening }, ...startUpCode(entry, rows), { code: `export { ${list} };` }];
}

function commonJsModule(entry) {
  const { name, parts, publicExports, fromCore } = entry;
  const core = fromCore.length > 0 ? "core: require('./index.cjs')" : '';
  const opening = `'use strict'; const exportsOfParts = { ${core} };`;
  // Each path is written out, for bundlers to follow.
  const rows = parts.map((part) => ({
    code: `${part.name}: (...all) => requirePart(() => require('./${fileOf(name, part)}'))(...all),`,
  }));
  const ending = [REQUIRE_PART, PRELOAD, ...publicExports.map(([line]) => line)].join('\n');
  return [{ code: opening }, ...startUpCode(entry, rows), { code: ending }];
}

const commonJsPart = (part) => asFunction(part, "'use strict'; module.exports = new Set([", ']);');

/** Load time follows size. Lines stay short, since Node prints the line of an uncaught error. */
function shrink(fileName, { code, map }, preamble) {
  return minify(code, {
    ecma: 2022,
    module: fileName.endsWith('.js'),
    toplevel: true,
    keep_classnames: true,
    // Functions stay as they are written, and so do the frames of a stack.
    compress: { arrows: false, inline: false, reduce_funcs: false, reduce_vars: false },
    format: { ascii_only: true, max_line_len: 200, preamble },
    sourceMap: { content: map, includeSources: true, asObject: true, url: `${fileName}.map` },
  });
}

/** Replaces the CommonJS chunks that Rollup has made of the entry point `name` by its files. */
export const link = (name) => ({
  name: 'link',
  async generateBundle(_options, bundle) {
    const chunks = Object.values(bundle).filter(({ type }) => type === 'chunk');
    const main = chunks.find(({ isEntry }) => isEntry);
    const parts = chunks.filter((chunk) => chunk !== main);
    const publicNames = this.getModuleInfo(main.facadeModuleId).exports;
    const publicExports = [...main.code.matchAll(EXPORT)].filter(([, each]) =>
      publicNames.includes(each),
    );
    const imported = chunks.flatMap(({ importedBindings }) => importedBindings[CORE_ID] ?? []);
    const entry = { name, main, parts, publicExports, fromCore: [...new Set(imported)] };
    const notice = legalComment(chunks.flatMap(({ moduleIds }) => moduleIds));
    const files = [
      [`${name}.js`, esModule(entry), notice],
      [`${name}.cjs`, commonJsModule(entry), notice],
      ...parts.map((part) => [fileOf(name, part), commonJsPart(part)]),
    ];

    for (const { fileName } of chunks) {
      delete bundle[fileName];
      delete bundle[`${fileName}.map`];
    }
    for (const [fileName, pieces, preamble] of files) {
      const { code, map } = await shrink(fileName, concatenate(pieces), preamble);
      this.emitFile({ type: 'asset', fileName, source: `${withoutMarks(code)}\n` });
      const source = JSON.stringify(nameFunctions(map, code));
      this.emitFile({ type: 'asset', fileName: `${fileName}.map`, source });
    }
  },
});
