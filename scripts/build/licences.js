// The notices of the inlined packages: in full in LICENSE, and in short in the code.
import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { folderOf } from './packages.js';

const HEADING = 'The built files include the packages below, under their own licences.';
const RULE = `\n\n${'-'.repeat(78)}\n\n`;

const read = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n').trim();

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

/** A comment of the kind that minifiers and bundlers keep; none if no package is inlined. */
export function legalComment(ids) {
  const lines = licencesOf(ids).map(
    ({ names, license, text }) =>
      ` * ${names.join(', ')}: ${license}, ${/^Copyright [^<\n]*/m.exec(text)[0].trim()}\n`,
  );
  if (lines.length === 0) return undefined;
  return `/*! @license argsmith: MIT. Its LICENSE file has the full notices. It includes\n${lines.join('')} */`;
}

/** Fails the build unless LICENSE ends with the notices of exactly the packages that are inlined. */
export const checkLicences = {
  name: 'check-licences',
  generateBundle(_options, bundle) {
    const ids = Object.values(bundle).flatMap(({ moduleIds = [] }) => moduleIds);
    const notices = licencesOf(ids).map(({ names, text }) => `${names.join(', ')}\n\n${text}`);
    const ending = [HEADING, ...notices].join(RULE);
    if (!read('LICENSE').endsWith(ending)) this.error(`LICENSE must end with:\n\n${ending}\n`);
  },
};
