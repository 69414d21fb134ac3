import { dirname, relative } from 'node:path';

/** The small modules without state that an add-on may have its own copy of, by their paths in lib/. */
const SHAREABLE = [
  'definition/late-errors.ts',
  'definition/secrets.ts',
  'errors/shared-instanceof.ts',
  'host/',
  'seam/index.ts',
  'text/names.ts',
  'text/paragraphs.ts',
  'text/quoting.ts',
  'text/style.ts',
  'values/data.ts',
];

/** Fails the build if the add-on at `input` would carry a copy of any other module of the core. */
export const noCopyOfCore = (input) => ({
  name: 'no-copy-of-core',
  moduleParsed({ id }) {
    const path = relative('lib', id).replaceAll('\\', '/');
    if (id.startsWith(dirname(input)) || SHAREABLE.some((each) => path.startsWith(each))) return;
    this.error(`${input} would carry a copy of ${path}; reach it through lib/seam`);
  },
});
