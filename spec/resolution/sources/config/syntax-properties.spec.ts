import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { runs } from '../../../properties/generators.js';
import { parserOf, problemsOf, valuesOf } from '../../../support/parser.js';

const tool = (text: string, ...definitions: unknown[][]) =>
  parserOf([['-c', { action: 'config', default: 'c' }], ...definitions], {
    host: { readFile: () => text },
  });
const read = (json: string, options) => valuesOf(tool(`{ "x": ${json} }`, ['--x', options]), '').x;

test('any JSON means what it does to JSON.parse, and nothing else without a comment or comma passes', () => {
  fc.assert(
    fc.property(fc.jsonValue(), fc.constantFrom(undefined, 1, '\t'), (value, indent) => {
      const json = JSON.stringify([value], null, indent);
      expect(read(json, { type: 'json' })).toEqual(JSON.parse(json));
    }),
    runs(300),
  );
  const isJson = (text) => {
    try {
      return !!JSON.parse(text);
    } catch {
      return false;
    }
  };
  fc.assert(
    fc.property(
      fc.string({ unit: fc.constantFrom(...'[]"\\u01-.e ', ',1', 'true'), maxLength: 7 }),
      (text) => {
        const config = `{ "x": [${text}] }`;
        expect(
          problemsOf(tool(config, ['--x', { type: 'json' }]), '').some((message) =>
            message.includes('valid JSON'),
          ),
        ).toBe(!isJson(config));
      },
    ),
    runs(1000),
  );
});
