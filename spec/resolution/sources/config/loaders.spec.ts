import { expect, jest, test } from '@jest/globals';
import { DefinitionError } from '../../../../lib/index.js';
import { errorOf, parserOf, problemsOf, withFiles } from '../../../support/parser.js';

const tool = (options) =>
  parserOf([['-c', { action: 'config', ...options }], ['--port']], {
    fromFilePrefix: '@',
    host: withFiles({ f: 'text', args: '\n-c\ngone' }),
  });

/** A promise that records whether anything would handle its rejection. */
class WatchedPromise extends Promise<unknown> {
  isHandled = false;

  override then(onFulfilled?, onRejected?) {
    this.isHandled ||= !!onRejected;
    return super.then<never>(onFulfilled, onRejected);
  }
}

test('unparse of a result does not load its files again', () => {
  const load = jest.fn(() => ({ port: 1 }));
  const parser = tool({ load, default: 'f' });
  expect(parser.unparse(parser.parseArgs([]))).toContain('--port=1');
  expect(load).toHaveBeenCalledTimes(1);
});

test("an asynchronous 'type' is a mistake, which its rejection cannot hide", () => {
  const promise = new WatchedPromise(() => undefined);
  const work = () => tool({ type: () => promise }).parseArgs(['-c', 'f']);
  expect(work).toThrow(DefinitionError);
  expect(work).toThrow("cannot be asynchronous; use 'load'");
  expect(promise.isHandled).toBe(true);
});

test('a promise as a value is an error, which its rejection cannot hide', () => {
  const port = new WatchedPromise(() => undefined);
  expect(errorOf(tool({ load: () => ({ port }) }), '-c f').message).toContain('[Promise]');
  expect(port.isHandled).toBe(true);
});

test('a file that cannot be read is reported where it was named', () => {
  expect(problemsOf(tool({}), '@args')).toEqual([
    "args:2: cannot read config file 'gone': no such file or directory",
  ]);
  expect(errorOf(tool({ env: 'CONFIG' }), '', { env: { CONFIG: 'gone' } }).source).toMatchObject({
    kind: 'env',
  });
});
