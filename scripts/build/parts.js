// The parts of the core that a plain parse does not need. The source imports them as usual, and the
// build has each evaluated when one of its exports is first read.

/** For each part, the ends of its modules' paths. Every other module is evaluated at once. */
const MODULES = {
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
    'resolution/config/*',
  ],
  problems: [
    'errors/suggest',
    'fastest-levenshtein/*',
    'parsing/drafts',
    'parsing/discretion',
    'parsing/disguise',
    'parsing/hints',
  ],
  help: [
    'help/page',
    'help/printer',
    'help/rows',
    'help/usage',
    'text/measure',
    'text/prose',
    'text/wrap',
  ],
  unparse: ['result/proposals', 'result/spell', 'result/unparse'],
  seam: ['seam/*'],
  layout: ['node_modules/*'],
};

/** The part that a module belongs to, if any. */
export function partOf(id) {
  const path = id.replaceAll('\\', '/');
  const fits = (end) =>
    end.endsWith('*') ? path.includes(`/${end.slice(0, -1)}`) : path.endsWith(`/${end}.ts`);
  return Object.keys(MODULES).find((name) => MODULES[name].some(fits));
}
