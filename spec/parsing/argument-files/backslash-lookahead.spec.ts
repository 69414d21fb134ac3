import { expect, test } from '@jest/globals';
import { parserOf, valuesOf } from '../../support/parser.js';

const tool = (text: string) =>
  parserOf([['-n', { action: 'storeTrue' }], ['--separator'], ['files', { nargs: '*' }]], {
    fromFilePrefix: '@',
    fromFileFormat: 'shell',
    host: { readFile: () => text },
  });

test('only a flag that would be accepted ends a Windows path', () => {
  const parser = tool('C:\\a\\ -old');
  expect(valuesOf(parser, '@f').files).toEqual(['C:\\a -old']);
  expect(parser.parseArgs(['@f']).getWarnings()).toHaveLength(1);
  expect(parser.parseKnownArgs(['@f'])[1]).toEqual(['-old']);
});

test.each([
  ['--separator \\', '@f', '\\'],
  ['--separator \\\n-n', '@f', '\\'],
  ['--separator \\\n', '@f -n', '\\'],
  ['--separator \\\n  x', '@f', 'x'],
  ['--separator \\\n', '@f x', 'x'],
])('a lone backslash is a value only where that would be missing: %j, %s', (text, line, value) => {
  expect(valuesOf(tool(text), line).separator).toBe(value);
});

test.each([
  ['--separator \\', 'x', 'x'],
  ['--separator \\\n-n', '', '\\'],
])('in the nested file %j, the outer file may still give the value', (inner, rest, value) => {
  const parser = parserOf([['-n', { action: 'storeTrue' }], ['--separator']], {
    fromFilePrefix: '@',
    fromFileFormat: 'shell',
    host: { readFile: (path) => (path === 'outer' ? `@inner ${rest}` : inner) },
  });
  expect(valuesOf(parser, '@outer').separator).toBe(value);
});
