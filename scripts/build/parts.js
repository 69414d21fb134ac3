// The parts of the core that a plain parse does not need. The source imports them as usual, and the
// build has each evaluated when one of its exports is first read.
import { runInNewContext } from 'node:vm';
import { ADD_ON_PARTS } from './add-on-parts.js';
import { withoutMarks } from './eager.js';
import { CORE_ID } from './link.js';
import { checkEntries, entryFor } from './module-names.js';

/** The folders of each part, and a few single modules. The most specific entry wins. */
const PARTS = {
  // The start-up code, which also has every module that is not listed.
  index: ['help/formatter', 'host/deno', 'host/process', 'input/limits', 'text/names'],
  text: [
    'host/',
    'text/',
    'definition/relations',
    'definition/secrets',
    'errors/input-error',
    'errors/value-source',
  ],
  messages: ['text/messages'],
  types: ['values/converters/'],
  rules: [
    'resolution/constraints/',
    'resolution/sources/',
    'definition/check-config-option',
    'definition/check-family',
    'definition/value-shape',
    'parsing/default-subcommand',
    'parsing/option-families',
    'parsing/optional-values',
    'result/into',
  ],
  files: ['input/', 'parsing/argument-files/', 'resolution/sources/config/'],
  problems: ['parsing/diagnostics/', 'errors/suggest', 'node_modules/fastest-levenshtein/'],
  help: ['help/', 'text/measure', 'text/paragraphs', 'text/wrap'],
  unparse: ['unparse/'],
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
  runInNewContext(withoutMarks(code), { exports: {}, require }, 'start-up');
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
