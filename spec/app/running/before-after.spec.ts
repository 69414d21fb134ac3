import { describe, expect, test } from '@jest/globals';
import { type App, ExitError } from '../../../lib/app/index.js';
import { runApp } from '../programs.js';
import { notes } from '../samples.js';

describe('before and after', () => {
  const NAMES = ['before 1', 'before 2', 'handler', 'after 1', 'after 2'];
  async function runSteps(throws: Record<string, Error>, line = 'remote list') {
    const ran: string[] = [];
    const [one, two, handler, three, four] = NAMES.map((name) => async () => {
      ran.push(await Promise.resolve(name));
      if (throws[name]) throw throws[name];
    });
    const wire = (app: App) =>
      app.after(three!).before(one!).on('remote', handler!).before(two!).after(four!);
    const { code, stderr } = await runApp(notes(), wire, line);
    return { ran, code, errors: stderr.match(/(?<=error: ).*/g) ?? [] };
  }

  test('they run around a handler, in the order given', async () => {
    expect(await runSteps({})).toEqual({ ran: NAMES, code: 0, errors: [] });
  });

  test('a failure before skips the handler, but nothing after', async () => {
    expect(await runSteps({ 'before 1': new Error('locked') })).toEqual({
      ran: ['before 1', 'after 1', 'after 2'],
      code: 1,
      errors: ['locked'],
    });
  });

  test('every failure is shown, and the first gives the code', async () => {
    const throws = { handler: new ExitError('first', 4), 'after 1': new ExitError('second', 5) };
    expect(await runSteps(throws)).toEqual({ ran: NAMES, code: 4, errors: ['first', 'second'] });
    expect((await runSteps({ 'after 2': new Error('last') })).code).toBe(1);
  });

  test('an after step names the code of a plain failure, but cannot make it a success', async () => {
    const failing = (code) => ({ handler: new Error('broke'), 'after 1': new ExitError('', code) });
    expect([(await runSteps(failing(4))).code, (await runSteps(failing(0))).code]).toEqual([4, 1]);
  });

  test.each(['list', 'remote list --help', 'remote list --bad'])('"%s" runs none', async (line) => {
    expect((await runSteps({}, line)).ran).toEqual([]);
  });
});
