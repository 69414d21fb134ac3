import { expect, test } from '@jest/globals';
import { parserOf, valuesOf, warningsOf } from '../support/parser.js';

const bundler = (options = {}, config = {}) =>
  parserOf(
    [
      ['-c', '--config', { nargs: '?', const: true, ...config }],
      ['-m', { nargs: '?', const: 'map' }],
      ['-w', { action: 'storeTrue' }],
      ['-o'],
    ],
    options,
  );

test.each([
  ['-cw', { config: true, w: true }],
  ['-wcm', { config: true, w: true, m: 'map' }],
  ['-cmw', { config: true, w: true, m: 'map' }],
  ['-cwo out', { config: true, w: true, o: 'out' }],
  ['-cm inline', { config: true, m: 'inline' }],
  ['-cmy.js', { config: 'my.js', m: undefined }],
  ['-cow', { config: 'ow', o: undefined }],
  ['-c=w', { config: 'w', w: false }],
  ['-ow', { o: 'w', w: false }],
])('with preferFlags, %s', (line, values) => {
  expect(valuesOf(bundler({ preferFlags: true }), line)).toMatchObject(values);
  expect(warningsOf(bundler({ preferFlags: true }), line)).toEqual([]);
});

test('subcommands inherit it, and global flags count', () => {
  const parser = parserOf([['-w', { action: 'storeTrue', global: true }]], { preferFlags: true });
  parser.addSubparsers().addParser('run').addArgument('-c', { nargs: '?', const: true });
  expect(valuesOf(parser, 'run -cw')).toEqual({ c: true, w: true });
});

test('without it, the value stays and gets a warning', () => {
  expect(valuesOf(bundler(), '-cwm')).toMatchObject({ config: 'wm', w: false });
  expect(warningsOf(bundler(), '-cwm')).toEqual([
    'the argument is read as -c=wm; if flags are meant, write -c -w -m',
  ]);
});

test.each([
  ['-cmy.js', {}],
  ['-c=w', {}],
  ['--conf=w', {}],
  ['-ow', {}],
  ['-cw', { choices: ['w'] }],
  ['-cw', { attachedOnly: true }],
])('%s gets no warning with %j', (line, config) => {
  expect(warningsOf(bundler({}, config), line)).toEqual([]);
});

test('the warning shows no secret', () => {
  expect(warningsOf(bundler({}, { secret: true }), '-cwm')).toEqual([
    'the argument is read as -c=***; if flags are meant, write -c ***',
  ]);
});
