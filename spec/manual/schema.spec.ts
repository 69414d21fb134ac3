import { describe, expect, test } from '@jest/globals';
import { Ajv } from 'ajv';
import { range, types } from '../../lib/index.js';
import { de } from '../../lib/locales/index.js';
import { formatJsonSchema, formatMarkdown } from '../../lib/manual/index.js';
import { addAll, parserOf, problemsOf, withFiles } from '../support/parser.js';
import { STRICT, validatorOf } from './validator.js';

const schemaOf = (parser) => JSON.parse(formatJsonSchema(parser));
const settingOf = (options, parserOptions?) =>
  schemaOf(parserOf([['--it', options]], parserOptions)).properties.it;
const offeredBy = ({ properties }) => Object.keys(properties);

function tool() {
  const parser = parserOf([
    ['--config', { action: 'config' }],
    ['-n', '--dry-run', { action: 'boolean', global: true }],
    ['--pretend', { action: 'boolean', dest: 'dryRun', deprecated: true }],
    ['--coverage.report-dir'],
    ['--trace', { hidden: true, help: 'internal', default: 'internal' }],
    ['--fast', { action: 'storeConst', dest: 'mode', const: 'fast', help: 'hurry' }],
    ['--safe', { action: 'storeConst', dest: 'mode', const: 'safe', help: 'take care' }],
    ['--wild', { action: 'storeConst', dest: 'mode', const: 'wild', hidden: true }],
  ]);
  const commands = parser.addSubparsers();
  commands.addParser('remote', { aliases: ['r'], help: 'manage' }, (remote) =>
    remote.addSubparsers().addParser('add/url%', { deprecated: true }).addArgument('base-url'),
  );
  commands.addParser('debug', { hidden: true, help: 'internal' }).addArgument('--deep');
  return parser;
}

test('Ajv compiles it with its default options, and does not warn', () => {
  expect(new Ajv(STRICT).validate(schemaOf(tool()), { dryRun: true })).toBe(true);
});

describe('keys', () => {
  test('each setting and command is offered once, and hidden ones are not', () => {
    const schema = schemaOf(tool());
    const { remote } = schema.properties;
    expect(offeredBy(schema)).toEqual([
      '$schema',
      'dryRun',
      'coverage.reportDir',
      'mode',
      'remote',
    ]);
    expect(offeredBy(remote)).toEqual(['dryRun', 'add/url%']);
    expect(offeredBy(remote.properties['add/url%'])).toEqual(['baseUrl', 'dryRun']);
    expect(schema.properties.mode.anyOf[0]).toEqual({ enum: ['fast', 'safe'] });
    expect(formatJsonSchema(tool())).not.toContain('internal');
  });

  test.each([
    [{ $schema: 'a.json', remote: { $schema: 'b.json' } }, true],
    [{ n: true, trace: 'x', mode: 'wild' }, true],
    [{ '--no-dry-run': true, coverage: { report_dir: 'x' } }, true],
    [{ r: { 'add/url%': { 'base-url': 'x', dry_run: null } }, debug: { deep: 1 } }, true],
    [{ config: 'other.json' }, false],
    [{ help: true }, false],
    [{ mode: true }, false],
    [{ deep: 1 }, false],
    [{ remote: null }, true],
    [{ remote: { mode: 'fast' } }, false],
    [{ coverage: { $schema: 'a.json' } }, false],
  ])('for schema and parser, %j is valid: %s', (config, isValid) => {
    expect(validatorOf(tool())(config)).toBe(isValid);
    expect(problemsOf(tool(), 'remote add/url% x', { config }).length === 0).toBe(isValid);
  });

  test('names that every object has do not make a config invalid', () => {
    const parser = parserOf([['--to-string'], ['--constructor'], ['--c++', { type: 'int' }]]);
    const isValid = validatorOf(parser);
    expect(offeredBy(schemaOf(parser))).toEqual(['$schema', 'to-string', '--constructor', 'c++']);
    expect([{}, { toString: 'a', '--c++': 1 }, { toString: [] }, { cc: 1 }].map(isValid)).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  test('a key may be a setting and a command', () => {
    const parser = parserOf([['--build', { action: 'storeTrue' }]]);
    parser.addSubparsers().addParser('build').addArgument('--out');
    const configs = [{ build: true }, { build: { out: 'x' } }, { build: { in: 'x' } }];
    expect(configs.map(validatorOf(parser))).toEqual([true, true, false]);
  });

  test("a command's own option hides a global one of its name", () => {
    const parser = parserOf([['--level', { type: 'int', global: true, default: 1 }]]);
    const log = parser.addSubparsers().addParser('log');
    log.addArgument('--level', { choices: ['low'] });
    expect(schemaOf(parser).properties.log.properties.level).toEqual({ enum: ['low', null] });
  });

  test("the file of a command's own option may hold its keys directly", () => {
    for (const config of [{ port: 1 }, { serve: { port: 1 } }]) {
      const parser = parserOf([], { host: withFiles({ 'c.json': JSON.stringify(config) }) });
      const serve = addAll(parser.addSubparsers().addParser('serve'), [
        ['--config', { action: 'config' }],
        ['--port', { type: 'int' }],
      ]);
      expect(problemsOf(parser, 'serve --config c.json')).toEqual([]);
      expect([parser, serve].map((each) => validatorOf(each)(config))).toEqual([true, true]);
      expect([parser, serve].map(schemaOf).map(offeredBy)).toEqual([
        ['$schema', 'serve'],
        ['$schema', 'port'],
      ]);
    }
  });
});

describe('values', () => {
  test.each([
    [{ type: 'int', choices: range(1, 5) }, [1, 5, '3'], [0, 6, 1.5, 'x']],
    [{ type: 'bigint', choices: range(1n, 5n) }, [1, '5'], [6]],
    [{ type: types.float({ min: 0.5 }) }, [0.5, 1e9], [0, true]],
    [{ type: 'int', choices: [1, 2] }, [1, '0x2'], [3]],
    [{ type: 'json' }, [{ a: [1] }, [], 1, '"a"'], []],
    [{ type: (text) => text }, ['a', 1, true], [[], {}]],
    [{ choices: [] }, [null], ['', 1]],
    [{ choices: [], nargs: '*', delimiter: ',' }, [[]], [['a'], 'a']],
    [{ choices: ['a.b', 'Straße'], ignoreCase: true }, ['A.B', 'STRAßE'], ['axb']],
  ])('setting %#', (options, good, bad) => {
    const isValid = validatorOf(parserOf([['--it', options]]));
    expect([...good, ...bad].filter((it) => isValid({ it }))).toEqual(good);
  });

  test('a replaced type may take any word', () => {
    const converters = { float: (text) => Number(text.replace(',', '.')) };
    const parser = parserOf([['--it', { type: 'float' }]], { converters });
    expect(validatorOf(parser)({ it: '1,5' })).toBe(true);
  });
});

describe('annotations', () => {
  test('help is plain text', () => {
    const help = '\x1b[1mrun\x1b[22m ${prog}\nagain';
    expect(settingOf({ help, details: 'More.' }).description).toBe('run tool again\n\nMore.');
    const { mode, remote } = schemaOf(tool()).properties;
    expect(mode.description).toBe('--fast: hurry\n--safe: take care');
    expect(remote.description).toBe('manage');
  });

  test('deprecation marks settings, commands and old names', () => {
    expect(settingOf({ help: 'alt', deprecated: 'nimm --neu' }, { messages: de })).toMatchObject({
      description: 'alt (veraltet: nimm --neu)',
      deprecated: true,
    });
    const { properties, patternProperties } = schemaOf(tool());
    const marked = Object.keys(patternProperties).filter((it) => patternProperties[it].deprecated);
    expect(['pretend', 'dry-run'].map((key) => marked.some((it) => key.match(it)))).toEqual([
      true,
      false,
    ]);
    expect(properties.dryRun.deprecated).toBeUndefined();
    expect(properties.remote.properties['add/url%'].deprecated).toBe(true);
  });

  test.each([
    [{ type: 'float' }, 1.5, 1.5],
    [{ type: 'duration' }, 90_000, '1m30s'],
    [{ type: 'bigint' }, 2n ** 64n, '18446744073709551616'],
    [{ type: 'date' }, new Date(0), '1970-01-01'],
    [{ type: 'url' }, new URL('https://example.com'), 'https://example.com/'],
    [{ type: 'json' }, { a: [1] }, { a: [1] }],
    [{ type: 'json' }, 'a', '"a"'],
    [{ type: types.enum({ low: 0 }) }, 0, 'low'],
    [{ type: types.keyValue(), action: 'append' }, [['a', 'b']], ['a=b']],
    [{ type: 'duration', action: 'append', nargs: 2 }, [[1, 2]], [['1ms', '2ms']]],
    [{ type: 'duration', negatable: true }, false, false],
    [{ action: 'count' }, 2, 2],
  ])('default %# is stated so that the parser reads it back', (options, value, stated) => {
    expect(settingOf({ ...options, default: value }).default).toEqual(stated);
    const args = parserOf([['--it', options]]).parseArgs([], { config: { it: stated } });
    expect(args.get('it')).toEqual(value);
  });

  test.each([
    { default: 'auto', choices: ['a'] },
    { default: Infinity, type: 'float' },
    { default: 2, type: 'int', transform: (value) => value * 2 },
    { default: '/home/me', defaultText: 'your home' },
  ])('the default of %j is left out', (options) => {
    expect(settingOf(options)).not.toHaveProperty('default');
  });

  test('a section has the innermost default', () => {
    const parser = parserOf([['--max-jobs', { type: 'int', global: true, default: 1 }]]);
    parser.addSubparsers().addParser('run').setDefaults({ 'max-jobs': 4 });
    const { maxJobs, run } = schemaOf(parser).properties;
    expect([maxJobs.default, run.properties.maxJobs.default]).toEqual([1, 4]);
  });

  test("a secret's value is nowhere, whoever declares it", () => {
    const parser = parserOf([
      ['--token', { global: true, default: 'hunter2' }],
      ['--key', { env: 'KEY', default: 'hunter2' }],
      ['--demo', { action: 'storeConst', const: 'hunter2', secret: true }],
      ['--pin', { prompt: { secret: true } }],
    ]);
    parser.setDefaults({ pin: 'hunter2' });
    parser.addSubparsers().addParser('login', { hidden: true }, (login) => {
      login.addArgument('--token', { secret: true });
      login.addArgument('--other', { secret: true, env: 'KEY' });
    });
    expect(formatJsonSchema(parser)).not.toContain('hunter2');
    expect(validatorOf(parser)({ demo: 'hunter2' })).toBe(true);
  });
});

test('a command in a module has to be loaded first, as for a manual', async () => {
  const parser = parserOf();
  const define = (serve) => serve.addArgument('--port');
  parser.addSubparsers().addParser('serve', {}, async () => ({ default: define }));
  for (const format of [formatMarkdown, formatJsonSchema]) {
    expect(() => format(parser)).toThrow(/'tool serve' is defined asynchronously.*await load\(\)/);
  }
  await parser.load();
  expect(offeredBy(schemaOf(parser).properties.serve)).toEqual(['port']);
});

test("it has 'extends', allows unknown keys, and shares a family's object with declared flags", () => {
  const isValid = (options, config) =>
    validatorOf(
      parserOf([
        ['--config', { action: 'config', ...options }],
        ['--set.*', { type: 'int' }],
        ['--set.name'],
      ]),
    )(config);
  expect(isValid({}, { set: { name: 'x', other: 1 } })).toBe(true);
  expect(isValid({}, { set: { other: 'x' } })).toBe(false);
  expect([{}, { extends: true }].map((each) => isValid(each, { extends: ['a'] }))).toEqual([
    false,
    true,
  ]);
  expect(isValid({ extends: true }, { extends: 1 })).toBe(false);
  expect(isValid({ unknownKeys: 'warn' }, { theirs: 1 })).toBe(true);
});
