// The entry point `argsmith/preload`, which loads at once what `require` would load on first use.

/** The key of the function that loads all parts of an entry point, on its CommonJS exports. */
export const PRELOAD_KEY = "Symbol.for('argsmith.preload')";

/** Emits the files of `argsmith/preload`, for the entry points that have parts. */
export const preload = (entries) => ({
  name: 'preload',
  generateBundle() {
    const calls = entries.map((name) => `require('./${name}.cjs')[${PRELOAD_KEY}]();\n`);
    const files = {
      'preload.cjs': `'use strict';\n${calls.join('')}`,
      'preload.js': '// For bundlers. A bundle has every part already.\nexport {};\n',
      'preload.d.cts': 'export {};\n',
    };
    for (const [fileName, source] of Object.entries(files)) {
      this.emitFile({ type: 'asset', fileName, source });
    }
  },
});
