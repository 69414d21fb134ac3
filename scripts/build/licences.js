// The notices of the inlined packages: in full in LICENSE, and in short in the code.
import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';

const HEADING = 'The built files include the packages below, under their own licences.';
const RULE = `\n\n${'-'.repeat(78)}\n\n`;

const read = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n').trim();

/** The folder of the package that a module belongs to, unless the module is our own. */
const folderOf = (id) => /.*node_modules[\\/][^\\/]+/.exec(id)?.[0];

/** The licences of the packages among these modules, each with the names of all that share it. */
function licencesOf(ids) {
  const licences = new Map();
  const folders = [...new Set(ids.flatMap((id) => folderOf(id) ?? []))];
  folders.sort((left, right) => basename(left).localeCompare(basename(right), 'en'));
  for (const folder of folders) {
    const { name, license } = JSON.parse(read(`${folder}/package.json`));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    const text = read(`${folder}/${file}`);
    if (!licences.has(text)) licences.set(text, { names: [], license, text });
    licences.get(text).names.push(name);
  }
  return [...licences.values()];
}

/** The files in a bundle, with those that layout-packages.js has bundled beforehand. */
const filesIn = (context) =>
  [...context.getModuleIds()].flatMap((id) => context.getModuleInfo(id).meta.inlined ?? id);

/** Puts the short notices at the top of the bundle, and fails the build if LICENSE is stale. */
export const licences = {
  name: 'licences',
  banner() {
    const lines = licencesOf(filesIn(this)).map(
      ({ names, license, text }) =>
        ` * ${names.join(', ')}: ${license}, ${/^Copyright [^<\n]*/m.exec(text)[0].trim()}\n`,
    );
    // Minifiers and bundlers keep a comment that starts like this.
    return `/*! @license argsmith: MIT. Its LICENSE file has the full notices. It includes\n${lines.join('')} */`;
  },
  generateBundle() {
    const notices = licencesOf(filesIn(this)).map(
      ({ names, text }) => `${names.join(', ')}\n\n${text}`,
    );
    const ending = [HEADING, ...notices].join(RULE);
    if (!read('LICENSE').endsWith(ending)) this.error(`LICENSE must end with:\n\n${ending}\n`);
  },
};
