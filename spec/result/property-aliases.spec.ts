import assert from 'node:assert';
import { expect, test } from '@jest/globals';
import { parserOf } from '../support/parser.js';

const ON = { action: 'storeTrue' };
const parse = (definitions, ...argv) => parserOf(definitions).parseArgs(argv);

test.each([
  [['--dry-run'], 'dryRun', 'dry_run', 'dry-run'],
  [['--sha-256'], 'sha256', 'sha_256', 'sha-256'],
  [['--max-x-y'], 'maxXY', 'max_x_y', 'max-x-y'],
  [['--base-URL'], 'baseURL', 'base_URL', 'base-URL'],
  [['--old_style-name'], 'old_styleName', 'old_style_name', 'old_style-name'],
  [['input-file', { nargs: '?' }], 'inputFile', 'input_file', 'input-file'],
  [['-o', { dest: 'outDir' }], 'outDir', 'out_dir', 'out-dir'],
])('%j is read and written in each spelling', (definition, dest, ...spellings) => {
  const args = parse([definition]);
  for (const spelling of spellings) {
    args[dest] = 'read';
    expect(args[spelling]).toBe('read');
    args[spelling] = 'written';
    expect(args.getAttrs()).toEqual({ [dest]: 'written' });
  }
});

test("the spellings have their dashes where the flag has, and not where the dest's capitals are", () => {
  const args = parse([['--sha-256-sum']], '--sha-256-sum=a');
  expect([args.sha_256_sum, args.sha256_sum]).toEqual(['a', undefined]);
});

test('the spellings show nowhere', () => {
  const args = parse([['--dry-run', ON]], '--dry-run');
  expect(args.dry_run).toBe(true);
  expect(Reflect.ownKeys(args)).toEqual(['dryRun']);
  expect(JSON.stringify(args)).toBe('{"dryRun":true}');
  assert.deepStrictEqual(args, parse([['--dry-run', ON]], '--dry-run'));
});

test.each([
  [['--dry-run'], ['--dry_run']],
  [['--dry_run'], ['--dry-run']],
])('a real dest of that spelling wins', (...definitions) => {
  const args = parse(definitions, '--dry-run=camel', '--dry_run=snake');
  expect({ ...args }).toEqual({ dryRun: 'camel', dry_run: 'snake' });
});

test("another parser's spellings are ordinary properties", () => {
  parse([['--log-level']]);
  const args = parse([]);
  expect('log_level' in args).toBe(false);
  args.log_level = 1;
  expect({ ...args }).toEqual({ log_level: 1 });
});

test('subcommands, defaults and checks have them too', () => {
  const parser = parserOf().setDefault('retryCount', 3);
  const seen: unknown[] = [];
  const run = parser.addSubparsers({ dest: 'subCommand' }).addParser('run');
  run.addArgument('--work-dir');
  run.validate((args) => void seen.push(args.work_dir, args.sub_command, args.retry_count));
  parser.parseArgs(['run', '--work-dir', 'x']);
  expect(seen).toEqual(['x', 'run', 3]);
});
