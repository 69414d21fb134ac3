// The files beside the core stay readable, so they need no map. Each is shipped in two formats.
import { minify } from 'terser';
import { findNodes } from './tree.js';

/** Saves a tenth of a file. Text in template literals stays as it is. */
export const indentWithTabs = {
  name: 'indent-with-tabs',
  renderChunk(code) {
    const texts = findNodes(this.parse(code), ({ type }) => type === 'TemplateElement');
    return code.replace(/^(?: {2})+/gm, (spaces, index) =>
      texts.some(({ start, end }) => start <= index && index < end)
        ? spaces
        : '\t'.repeat(spaces.length / 2),
    );
  },
};

/** A language is all sentences, so its file loses nothing with its layout. */
export const dropLayout = {
  name: 'drop-layout',
  renderChunk: async (code) =>
    (await minify(code, { compress: false, format: { max_line_len: 200 } })).code,
};
