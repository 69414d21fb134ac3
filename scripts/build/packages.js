import { readdirSync, readFileSync } from 'node:fs';
import { findNodes } from './tree.js';

/** Rewrites `/\p{…}/` to `new RegExp(…)`: V8 compiles such literals even in uncalled functions. */
function deferUnicodeRegexes(code, tree) {
  return findNodes(tree, ({ regex }) => regex?.pattern?.includes('\\p{'))
    .sort((left, right) => right.start - left.start)
    .reduce((text, { start, end, regex }) => {
      const call = `new RegExp(${JSON.stringify(regex.pattern)}, '${regex.flags}')`;
      return text.slice(0, start) + call + text.slice(end);
    }, code);
}

const folderOf = (id) => /.*node_modules[\\/][^\\/]+/.exec(id)?.[0];

/** Prepares other people's packages for being inlined. The source map leaves them out. */
export const packages = {
  name: 'packages',
  transform(code, id) {
    if (!folderOf(id)) return null;
    return { code: deferUnicodeRegexes(code, this.parse(code)), map: { mappings: '' } };
  },
};

function licenceOf(folder) {
  const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  return `${name} ${version}\n\n${readFileSync(`${folder}/${file}`, 'utf8').trim()}\n`;
}

/** The licences of the packages among these modules, as one text. */
export function licencesOf(ids) {
  const licences = new Set(ids.flatMap((id) => folderOf(id) ?? []).map(licenceOf));
  return [...licences].sort().join(`\n${'-'.repeat(72)}\n\n`);
}
