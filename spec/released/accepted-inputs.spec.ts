// Inputs that a release accepted, and that the differential property once found rejected or changed.
import { createRequire } from 'node:module';
import { expect, test } from '@jest/globals';

const { ArgumentParser } = createRequire(import.meta.url)('../../dist/index.cjs');

test.each([
  ['atLeastOne', (parser) => parser.addArgumentGroup('changes', { policy: 'atLeastOne' })],
  ['required exclusive', (parser) => parser.addMutuallyExclusiveGroup({ required: true })],
])('a flag that is turned off meets its %s group', (_, addGroup) => {
  const parser = new ArgumentParser();
  const group = addGroup(parser);
  group.addArgument('--active', { action: 'boolean' });
  group.addArgument('--name');

  expect(parser.parseArgs(['--no-active']).active).toBe(false);
  expect(parser.tryParseArgs([]).error.code).toBe('missing-argument');
});

test.each(['requires', 'conflicts'])("a config's false as text triggers no %s", (relation) => {
  const parser = new ArgumentParser()
    .withArgument('--cache', { nargs: '?', const: 'true', [relation]: ['--dir'] })
    .withArgument('--dir');
  const others = relation === 'conflicts' ? { dir: 'a' } : {};

  expect(parser.parseArgs([], { config: { cache: false, ...others } }).cache).toBe('false');
  expect(parser.tryParseArgs([], { config: { cache: true, ...others } }).ok).toBe(false);
});

test.each([{ env: { TOOL_TAG: 'a' } }, { config: { tag: ['a'] } }])(
  '%j meets a flag that is required at two levels, with two actions',
  (options) => {
    const parser = new ArgumentParser({ envPrefix: 'TOOL', host: { env: {} } });
    parser.addArgument('--tag', { action: 'append', required: true });
    const run = parser.addSubparsers().addParser('run');
    run.addArgument('--tag', { action: 'extend', nargs: '+', required: true });

    expect(parser.parseArgs(['run'], options).tag).toEqual(['a']);
  },
);

test('after an escaped space in a Windows path, a quote is escaped too', () => {
  const host = { readFile: () => String.raw`C:\tool.exe\ say\ \"hi\"` };
  const parser = new ArgumentParser({ fromFilePrefix: '@', fromFileFormat: 'shell', host });
  parser.addArgument('command');

  expect(parser.parseArgs(['@file']).command).toBe(String.raw`C:\tool.exe say "hi"`);
});

test.each([
  [String.raw`C:\dir\ \#1`, String.raw`C:\dir #1`],
  [String.raw`C:\dir\ ls\ -l`, String.raw`C:\dir ls -l`],
])('after an escaped space in a path, %s has a second escape', (text, path) => {
  const host = { readFile: () => text };
  const parser = new ArgumentParser({ fromFilePrefix: '@', fromFileFormat: 'shell', host });
  const args = parser.withArgument('path').parseKnownArgs(['@file'])[0];

  expect([args.path, args.getWarnings().length]).toEqual([path, 1]);
});

test('a path ends before a positional that starts with dashes and has an escaped space', () => {
  const host = { readFile: () => String.raw`C:\dir\ --odd\ name` };
  const parser = new ArgumentParser({ fromFilePrefix: '@', fromFileFormat: 'shell', host });
  parser.addArgument('paths', { nargs: '*' });

  expect(parser.parseArgs(['@file']).paths).toEqual(['C:\\dir\\', '--odd name']);
});
