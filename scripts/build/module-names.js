// The build's lists name a module by its path in lib/ without the extension, as in 'help/page', or
// a whole folder, as in 'help/'. An inlined package is the folder 'node_modules/NAME/'.
import { relative } from 'node:path';

function nameOf(id) {
  const path = relative('lib', id).replaceAll('\\', '/');
  return /^.*(node_modules\/.*)/.exec(path)?.[1] ?? path.replace(/\.ts$/, '');
}

/** The most specific of `entries` that names the module, if any does. */
export function entryFor(id, entries) {
  const name = nameOf(id);
  return entries
    .filter((entry) => (entry.endsWith('/') ? name.startsWith(entry) : name === entry))
    .sort((left, right) => right.length - left.length)[0];
}

/** Throws unless each entry stands once and applies to a module, so that a rename is noticed. */
export function checkEntries(listName, entries, ids) {
  const used = new Set(ids.map((id) => entryFor(id, entries)));
  const faults = entries.flatMap((entry, index) => {
    if (entries.indexOf(entry) < index) return `'${entry}' is listed twice`;
    return used.has(entry) ? [] : `'${entry}' matches no module`;
  });
  if (faults.length > 0) throw new Error(`${listName}: ${faults.join('; ')}`);
}
