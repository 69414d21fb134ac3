// Links the chunks of the core into one file for `import`, and into a file for each part for
// `require`. docs/performance.md has the reasons.
import { parseAst } from 'rollup/parseAst';
import { minify } from 'terser';
import { licencesOf } from './packages.js';
import { concatenate, thin } from './source-map.js';

const MAP = 'core.map';
const EXPORT = /^exports\.([\w$]+) = ([\w$]+);$/gm;

/** Gives a part's exports. Their prototype evaluates the part when one is read, and steps aside. */
const GET_PART = `const exportsOfParts = {};
function getPart(name) {
  return (exportsOfParts[name] ??= Object.create(new Proxy({}, {
    get(_target, key, exports) {
      PARTS[name](Object.setPrototypeOf(exports, null), getPart);
      return exports[key];
    },
  })));
}`;

/** The two names are equally long, so the chunk's map still holds. */
const withGetPart = (code) => code.replace(/require\('\.\/(\w+)'\)/g, "getPart('$1')");

/** One ES module: the main chunk, then a table of the other chunks, then the exports. */
function joinChunks(main, parts, publicNames) {
  const exported = [...main.code.matchAll(EXPORT)];
  const usedByParts = exported.filter(([, name]) =>
    parts.some(({ code }) => code.match(/\bindex\.[\w$]+/g)?.includes(`index.${name}`)),
  );
  const list = exported
    .filter(([, name]) => publicNames.includes(name))
    .map(([, name, local]) => `${local} as ${name}`);
  return concatenate([
    { code: GET_PART },
    { code: withGetPart(main.code).replace(EXPORT, ''), map: main.map },
    // Each part is a function of the top level: V8 keeps all that it learns of one until its end.
    { code: 'const PARTS = {' },
    { code: `index: (exports) => { ${usedByParts.map(([line]) => line).join('')} },` },
    ...parts.flatMap(({ name, code, map }) => [
      { code: `${name}: function (exports, getPart) {` },
      { code: withGetPart(code), map },
      { code: '},' },
    ]),
    { code: `}; export { ${list} };` },
  ]);
}

/** Load time follows size. Lines stay short, since Node prints the line of an uncaught error. */
async function shrink({ code, map }) {
  const result = await minify(code, {
    ecma: 2022,
    module: true,
    keep_classnames: true,
    // Functions stay as they are written, and so do the frames of a stack.
    compress: { arrows: false, inline: false, reduce_funcs: false, reduce_vars: false },
    format: { ascii_only: true, max_line_len: 200 },
    sourceMap: { content: map, includeSources: true, asObject: true },
  });
  return { code: result.code, map: thin(result.map, result.code) };
}

/** The CommonJS files, cut from the ES module. Each has its code at the same line and column. */
function cutIntoFiles(code) {
  const [table, exportList] = parseAst(code).body.slice(-2);
  const parts = table.declarations.at(-1).init.properties.slice(1);
  const inPlace = ({ start, end }) => {
    const before = code.slice(0, start).split('\n');
    return (
      '\n'.repeat(before.length - 1) + ' '.repeat(before.at(-1).length) + code.slice(start, end)
    );
  };
  const fileOf = ({ key }) => `part-${key.name}.cjs`;
  const requires = parts.map(
    (part) => `${part.key.name}:(...all)=>require('./${fileOf(part)}')(...all),`,
  );
  const exports = exportList.specifiers.map(
    ({ local, exported }) => `exports.${exported.name}=${local.name};`,
  );
  return [
    ['index.cjs', [code.slice(0, parts[0].start), ...requires, '};', ...exports].join('\n')],
    ...parts.map((part) => [fileOf(part), `module.exports=${inPlace(part.value)}`]),
  ];
}

/** Replaces the CommonJS chunks that Rollup has made by the files that are shipped. */
export const link = {
  name: 'link',
  async generateBundle(_options, bundle) {
    const chunks = Object.values(bundle).filter(({ type }) => type === 'chunk');
    const main = chunks.find(({ isEntry }) => isEntry);
    const parts = chunks.filter((chunk) => chunk !== main);
    const publicNames = this.getModuleInfo(main.facadeModuleId).exports;
    const { code, map } = await shrink(joinChunks(main, parts, publicNames));

    for (const name of Object.keys(bundle)) delete bundle[name];
    const emit = (fileName, source) => this.emitFile({ type: 'asset', fileName, source });
    // Each file starts with a line of its own, which the map leaves out.
    const emitCode = (fileName, first, text) =>
      emit(fileName, `${first}\n${text}\n//# sourceMappingURL=${MAP}\n`);
    emitCode('index.js', '', code);
    for (const [fileName, text] of cutIntoFiles(code)) emitCode(fileName, "'use strict';", text);
    emit(MAP, JSON.stringify({ ...map, mappings: `;${map.mappings}` }));
    emit('THIRD-PARTY-LICENSES.txt', licencesOf(chunks.flatMap(({ moduleIds }) => moduleIds)));
  },
};
