// The parts of the core that a plain parse does not need. The source imports them as usual, and the
// build has each evaluated when one of its exports is first read.
import { runInNewContext } from 'node:vm';
import { ADD_ON_PARTS } from './add-on-parts.js';
import { CORE_ID } from './link.js';
import { checkEntries, entryFor } from './module-names.js';

/** The modules and folders of each part. The most specific entry wins. */
const PARTS = {
  // The start-up code, which also has every module that is not listed.
  index: ['help/formatter'],
  text: [
    'definition/relations',
    'definition/secrets',
    'errors/refusal',
    'errors/source',
    'host/descriptors',
    'host/output',
    'host/variables',
    'text/echo',
    'text/messages',
    'text/paths',
    'text/style',
  ],
  types: ['values/addresses', 'values/json', 'values/path', 'values/time'],
  rules: [
    'definition/kinds',
    'parsing/default-command',
    'resolution/statement',
    'resolution/variables',
    'resolution/conditions',
    'resolution/constraints',
    'resolution/warnings',
    'result/into',
  ],
  files: [
    'parsing/argument-files',
    'parsing/decode',
    'parsing/file-formats',
    'parsing/file-reader',
    'parsing/shell-format',
    'resolution/config/',
  ],
  problems: [
    'errors/suggest',
    'node_modules/fastest-levenshtein/',
    'parsing/drafts',
    'parsing/discretion',
    'parsing/disguise',
    'parsing/hints',
  ],
  help: ['help/', 'text/measure', 'text/prose', 'text/wrap'],
  unparse: ['result/proposals', 'result/spell', 'result/unparse'],
  seam: ['seam/'],
  layout: ['node_modules/'],
};

/**
 * A module that `table` does not list is start-up code. But an add-on's copy of a module of the core
 * joins the part that imports it, if only one does.
 */
function partOf(id, table, importersOfCopy) {
  const entry = entryFor(id, Object.values(table).flat());
  if (entry) return Object.keys(table).find((name) => table[name].includes(entry));
  const users = new Set(importersOfCopy(id).map((each) => partOf(each, table, importersOfCopy)));
  return users.size === 1 ? [...users][0] : 'index';
}

/** Evaluates the start-up code, and throws at the first line that would load a part. */
function checkStartUp({ code }) {
  const require = (part) =>
    new Proxy(
      {},
      {
        get() {
          if (part === CORE_ID) return class {};
          const line = code.split('\n')[/start-up:(\d+)/.exec(new Error().stack)[1] - 1].trim();
          throw new Error(`The start-up code loads the part '${part.slice(2)}' at once: ${line}`);
        },
      },
    );
  runInNewContext(code, { exports: {}, require }, 'start-up');
}

/** Makes a chunk of each part of the entry point `name`: 'index' for the core, or an add-on. */
export function parts(name) {
  const isCore = name === 'index';
  const table = isCore ? PARTS : ADD_ON_PARTS[name];
  const listName = `scripts/build/${isCore ? 'parts' : 'add-on-parts'}.js`;
  const isCopy = (id) => !isCore && !entryFor(id, [`${name}/`]);
  const manualChunks = (id, { getModuleInfo }) =>
    partOf(id, table, (each) => (isCopy(each) ? getModuleInfo(each).importers : []));
  return {
    name: 'parts',
    buildEnd(error) {
      if (!error) checkEntries(listName, Object.values(table).flat(), [...this.getModuleIds()]);
    },
    outputOptions: (options) => ({ ...options, manualChunks }),
    generateBundle: (_options, bundle) => checkStartUp(bundle.index),
  };
}
