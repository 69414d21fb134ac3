// The parts of the core that a plain parse does not need. The source imports them as usual, and the
// build has each evaluated when one of its exports is first read.
import { runInNewContext } from 'node:vm';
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
  types: ['values/converters/'],
  rules: [
    'resolution/constraints/',
    'resolution/sources/',
    'definition/value-shape',
    'parsing/default-subcommand',
    'result/into',
  ],
  files: ['input/', 'parsing/argument-files/', 'resolution/sources/config/'],
  problems: ['parsing/diagnostics/', 'errors/suggest', 'node_modules/fastest-levenshtein/'],
  help: ['help/', 'text/measure', 'text/prose', 'text/wrap'],
  unparse: ['unparse/'],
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
