import { expect, test } from '@jest/globals';
import { parserOf } from '../support/parser.js';

test('into fills a Map, and the checked getters convert untyped text', () => {
  const into = new Map([['kept', 'x']]);
  const args = parserOf([['--n'], ['--on'], ['--kept'], ['--id', { type: 'string' }]]).parseArgs(
    ['--n=0x10', '--on=no', '--id=1'],
    { into },
  );
  expect(Object.fromEntries(into)).toEqual({ kept: 'x', n: '0x10', on: 'no', id: '1' });
  expect([args.getInt('n'), args.getBoolean('on')]).toEqual([16, false]);
  expect(() => args.getFloat('on')).toThrow("'on' is not a number: expected a number");
  expect(() => args.getInt('id')).toThrow(TypeError);
});
