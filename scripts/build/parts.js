// The parts of the core that a plain parse does not need. The source imports them as usual, and the
// build has each evaluated when one of its exports is first read.
import { runInNewContext } from 'node:vm';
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

const ENTRIES = Object.values(PARTS).flat();

function partOf(id) {
  const entry = entryFor(id, ENTRIES);
  return Object.keys(PARTS).find((name) => PARTS[name].includes(entry)) ?? 'index';
}

/** Evaluates the start-up code, and throws at the first line that would load a part. */
function checkStartUp({ code }) {
  const require = (part) =>
    new Proxy(
      {},
      {
        get() {
          const line = code.split('\n')[/start-up:(\d+)/.exec(new Error().stack)[1] - 1].trim();
          throw new Error(`The start-up code loads the part '${part.slice(2)}' at once: ${line}`);
        },
      },
    );
  runInNewContext(code, { exports: {}, require }, 'start-up');
}

/** Makes a chunk of each part. */
export const parts = {
  name: 'parts',
  buildEnd(error) {
    if (!error) checkEntries('scripts/build/parts.js', ENTRIES, [...this.getModuleIds()]);
  },
  outputOptions: (options) => ({ ...options, manualChunks: partOf }),
  generateBundle: (_options, bundle) => checkStartUp(bundle.index),
};
