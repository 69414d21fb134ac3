import { resolve } from 'node:path';
import { transform } from 'esbuild';

/** The source file that a relative import in `importer` means. */
export const sourceFor = (specifier, importer) =>
  resolve(importer, '..', specifier.replace(/\.js$/, '.ts'));

/** Takes the types out. `npm run lint` checks them. */
export const typescript = {
  name: 'typescript',
  resolveId: (specifier, importer) =>
    importer?.endsWith('.ts') && specifier.startsWith('.') ? sourceFor(specifier, importer) : null,
  async transform(source, id) {
    if (!id.endsWith('.ts')) return null;
    // V8 parses a whole class a second time to compile its field initialisers, so fields become
    // assignments in the constructor. `#private` ones cannot, and are kept for the public classes.
    const tsconfigRaw = { compilerOptions: { useDefineForClassFields: false } };
    const options = { loader: 'ts', target: 'es2023', charset: 'utf8', sourcemap: true };
    const { code, map } = await transform(source, { ...options, tsconfigRaw });
    return { code, map };
  },
};
