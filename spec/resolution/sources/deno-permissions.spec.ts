// These specs imitate Deno. spec/platforms/deno.e2e.spec.ts runs the real one.
import { afterEach, describe, expect, jest, test } from '@jest/globals';
import { complete } from '../../../lib/completion/index.js';
import { ArgumentParser } from '../../../lib/index.js';
import { runApp } from '../../app/programs.js';
import { addAll, codesOf, parserOf, problemsOf, valuesOf } from '../../support/parser.js';

const realEnv = process.env;
afterEach(() => {
  process.env = realEnv;
  Reflect.deleteProperty(globalThis, 'Deno');
});

/** Grants only these permissions. Returns a list of the variables that Deno would have asked about. */
function imitateDeno(...granted: string[]) {
  const asked: string[] = [];
  const querySync = ({ name }) => ({ state: granted.includes(name) ? 'granted' : 'prompt' });
  Object.assign(globalThis, { Deno: { args: [], permissions: { querySync } } });
  const get = (_env, name) => {
    if (granted.includes('env') || !String(name).startsWith('A_')) return undefined;
    asked.push(name);
    throw Object.assign(new Error('run again with --allow-env'), { name: 'NotCapable' });
  };
  process.env = new Proxy({}, { get });
  return asked;
}

const tool = () =>
  addAll(new ArgumentParser({ prog: 'tool', envPrefix: 'A' }), [
    ['--port', { type: 'int', required: true }],
    ['--out'],
    ['--stdout', { action: 'storeTrue', env: false, conflicts: ['--out'] }],
  ]);

describe('without --allow-env', () => {
  test.each([
    ['', ['Deno needs the permission --allow-env=A_PORT,A_OUT']],
    ['--port 1', ['Deno needs the permission --allow-env=A_OUT']],
    ['--port 1 --out a', []],
    ['--port 1 --stdout', []],
  ])('"%s" needs only the variables that could give a value', (line, problems) => {
    imitateDeno();
    expect(problemsOf(tool(), line)).toEqual(problems);
  });

  test('a wrong command line asks for no permission, and calls nothing missing', () => {
    const asked = imitateDeno();
    expect(codesOf(tool(), '--bogus')).toEqual(['unknown-option']);
    expect(asked).toEqual([]);
  });

  test('completion and the env parse option ask for none', () => {
    const asked = imitateDeno();
    complete(tool(), ['--']);
    expect(valuesOf(tool(), '--stdout', { env: { A_PORT: '1' } }).port).toBe(1);
    expect(asked).toEqual([]);
  });

  test('a program without variables reports what is missing as usual', () => {
    imitateDeno();
    expect(codesOf(parserOf([['name']]), '--bogus')).toEqual([
      'unknown-option',
      'missing-argument',
    ]);
  });
});

test('with --allow-env, a wrong command line also reports what is missing', () => {
  imitateDeno('env');
  expect(codesOf(tool(), '--bogus')).toEqual(['unknown-option', 'missing-argument']);
});

test.each([
  [[], 0],
  [['read'], 1],
])("with the permissions %j, an application's list reads %i configs", async (granted, count) => {
  imitateDeno(...granted);
  const readFile = jest.fn(() => '{}');
  const parser = parserOf([['-c', { action: 'config', default: 'a.json' }]], {
    host: { readFile },
  });
  const go = parser.addSubparsers().addParser('go');
  expect((await runApp(parser, (app) => app.on(go, () => {}), 'list')).code).toBe(0);
  expect(readFile).toHaveBeenCalledTimes(count);
});
