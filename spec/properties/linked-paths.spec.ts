// In a tree with linked folders, the file that is read is the one that the system opens. The one
// exception is a nested path whose text leads to another file that exists, which gets a warning.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, normalize } from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { types } from '../../lib/index.js';
import { parserOf } from '../support/parser.js';
import { runs } from './generators.js';

const FOLDERS = ['a', 'b', 'a/a', 'a/b', 'b/a'];
/** A nested `@file` is also looked for from the working directory, where no file has this name. */
const BASE = 'base-of-linked-paths';
const folder = fc.constantFrom(...FOLDERS);
const route = (...steps: string[]) =>
  fc
    .array(fc.constantFrom(...steps), { maxLength: 3 })
    .map((parts) => parts.map((part) => `${part}/`).join(''));

const trees = fc.record({
  links: fc.uniqueArray(fc.tuple(fc.constantFrom('.', 'a', 'b'), folder), {
    minLength: 2,
    selector: ([from]) => from,
  }),
  bases: fc.subarray(['.', ...FOLDERS], { minLength: 2 }),
  visits: fc.array(
    fc.tuple(
      route('link', 'link', 'link/..', 'a', './', '.'),
      route('..', '..', 'link', 'a', 'b', './'),
    ),
    { minLength: 8, maxLength: 8 },
  ),
});

function contentOf(path: string) {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return undefined;
  }
}

/** What the nested `path` in the file `named` gives through each feature that reads paths. */
function outcomes(named: string, path: string) {
  const tool = (...definitions: unknown[][]) =>
    parserOf([['-n'], ...definitions], { fromFilePrefix: '@' });
  const outcomeOf = (result, read = (args) => args.n) =>
    result.ok ? [read(result.args), result.args.getWarnings().length] : undefined;
  const load = (loaded, text) => {
    expect(contentOf(loaded)).toBe(text);
    return text.startsWith('@') ? { extends: path } : { n: text.slice('-n='.length) };
  };
  const holding = tool(
    ['-c', { action: 'config', load: () => ({ file: path }) }],
    ['--file', { type: types.path({ resolve: true, kind: 'file' }) }],
  );
  return {
    extends: outcomeOf(
      tool(['-c', { action: 'config', extends: true, load }]).tryParseArgs(['-c', named]),
    ),
    argumentFile: outcomeOf(tool().tryParseArgs([`@${named}`])),
    type: outcomeOf(holding.tryParseArgs(['-c', named]), (args) =>
      contentOf(args.file)?.slice('-n='.length),
    )?.[0],
  };
}

test('a nested path leads to the file that the system opens, or warns', () => {
  const property = fc.property(trees, ({ links, bases, visits }) => {
    const top = mkdtempSync(join(tmpdir(), 'argsmith-'));
    // Deep enough that no path leaves the temporary folder.
    const root = join(top, '1/2/3/4/5/6');
    try {
      for (const each of FOLDERS) mkdirSync(join(root, each), { recursive: true });
      for (const each of bases) writeFileSync(join(root, each, BASE), `-n=${each}`);
      for (const [from, to] of links) {
        symlinkSync(join(root, to), join(root, from, 'link'), 'junction');
      }
      for (const [way, nested] of visits) {
        const [directory, path] = [`${root}/${way}`, nested + BASE];
        // After a doubled slash, releases have left `..` to the system, unlike `normalize`.
        if (/\/\/.*\.\./.test(way + path)) continue;
        try {
          writeFileSync(`${directory}top`, `@${path}`);
        } catch {
          continue;
        }
        const bySystem = contentOf(directory + path);
        const asText = contentOf(normalize(directory + path));
        const name = (asText ?? bySystem)?.slice('-n='.length);
        const expected = name && [name, Number(!!asText && !!bySystem && asText !== bySystem)];
        expect({ way, path, ...outcomes(`${directory}top`, path) }).toEqual({
          way,
          path,
          extends: expected,
          argumentFile: expected,
          type: name,
        });
      }
    } finally {
      rmSync(top, { recursive: true });
    }
  });
  fc.assert(property, runs(25));
});

test('a base that two linked folders lead to is reported once', () => {
  const root = mkdtempSync(join(tmpdir(), 'argsmith-'));
  try {
    mkdirSync(join(root, 'store'));
    writeFileSync(join(root, 'store/base'), '{ "other": 1 }');
    writeFileSync(join(root, 'top'), '{ "extends": ["a/base", "b/base"] }');
    for (const name of ['a', 'b']) symlinkSync(join(root, 'store'), join(root, name), 'junction');
    const parser = parserOf([['-c', { action: 'config', extends: true, unknownKeys: 'warn' }]]);
    expect(parser.parseArgs(['-c', join(root, 'top')]).getWarnings()).toHaveLength(1);
  } finally {
    rmSync(root, { recursive: true });
  }
});
