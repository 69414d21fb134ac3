import { describe, expect, test } from '@jest/globals';
import { createApp } from '../../../lib/app/index.js';
import { complete } from '../../../lib/completion/index.js';
import { parserOf, recorder, words } from '../../support/parser.js';
import { run } from '../samples.js';

describe('built-in commands', () => {
  const text = async (line, settings?) =>
    (await run(line, undefined, { isTTY: true, ...settings })).stdout;

  test('list groups by namespace, and is the default', async () => {
    expect(await text('')).toBe(await text('list'));
    expect(await text('')).toMatch(
      /^commands:\n {2}do +do it with tool do\n[^]*\n\ndb:\n {2}db:seed, seed +fill it\n\nremote:\n {2}remote add\n$/,
    );
    expect(JSON.parse((await run('list db', undefined)).stdout)).toEqual([
      { name: 'db:seed', namespace: 'db', aliases: ['seed'], help: 'fill it' },
    ]);
    expect(await run('list d', undefined)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("namespace 'd'"),
    });
  });

  test('help shows any command', async () => {
    expect([await text('help'), await text('help rem add')]).toEqual([
      await text('-h'),
      await text('remote add -h'),
    ]);
    expect(await run('help od', undefined)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("did you mean 'do'"),
    });
  });

  test('help and list complete their own arguments', () => {
    const parser = parserOf();
    parser.addSubparsers().addParser('db:seed');
    parser
      .addSubparsers()
      .addParser('remote', {}, (remote) => remote.addSubparsers().addParser('add'));
    createApp(parser);
    const offers = ['help r', 'help remote ', 'list d'].map(
      (line) => complete(parser, line).candidates,
    );
    expect(offers).toEqual([[{ value: 'remote' }], [{ value: 'add' }], [{ value: 'db' }]]);
  });

  test('about has the version, the runtime and the metadata', async () => {
    const { stdout } = await run('about', undefined, { options: { metadata: { commit: 'abc' } } });
    expect(JSON.parse(stdout)).toEqual({
      name: 'tool',
      version: '2.0',
      runtime: `node ${process.versions.node}`,
      commit: 'abc',
    });
  });

  test.each([
    ['about', 'about'],
    ['help', 'help'],
    ['list', ''],
    ['format', 'do --format json'],
    ['quiet', 'do -q'],
    ['verbose', 'do -v'],
    ['noColor', 'do --no-color'],
    ['noInteraction', 'do --no-interaction'],
  ])('%s can be turned off', async (name, line) => {
    expect((await run(line, () => {})).code).toBe(0);
    expect((await run(line, () => {}, { options: { [name]: false } })).code).toBe(2);
  });

  test("the program's own names win", async () => {
    const stdout = recorder();
    const parser = parserOf([], { host: { stdout, exit: () => {} } });
    const list = parser
      .addSubparsers({ default: 'list' })
      .addParser('list')
      .withArgument('--format');
    await createApp(parser)
      .on(list, ({ args }) => args.format)
      .run(words('--format csv'));
    expect(stdout.text).toBe('"csv"\n');
  });
});
