import { minify as terser } from 'terser';

/** Minifies each file, since the time that Node takes to load one follows its size. */
export const minify = {
  name: 'minify',
  async renderChunk(source, _chunk, { format }) {
    const { code, map } = await terser(source, {
      ecma: 2022,
      module: format === 'es',
      toplevel: true,
      // A stack trace keeps its frames and their names.
      keep_classnames: true,
      keep_fnames: true,
      compress: { arrows: false, inline: false, reduce_funcs: false, reduce_vars: false },
      // V8 holds ASCII source at one byte a character, and Node prints the line of an uncaught error.
      format: { ascii_only: true, max_line_len: 200 },
      sourceMap: { asObject: true },
    });
    // With names in the map, Node would call an arrow function's frame after its first parameter.
    return { code, map: { ...map, names: [] } };
  },
};
