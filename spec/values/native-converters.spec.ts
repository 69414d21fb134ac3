import { describe, expect, test } from '@jest/globals';
import { z } from 'zod';
import { types } from '../../lib/index.js';
import { addAll, parserOf, valuesOf } from '../support/parser.js';

const outer = ((text) => `outer ${text}`).bind(null);
const inner = ((text) => `inner ${text}`).bind(null);

function valueAtTwoLevels(above, below) {
  const parser = parserOf([['--n', above]]);
  addAll(parser.addSubparsers().addParser('run'), [['--n', { ...below, default: 'unset' }]]);
  return valuesOf(parser, '--n k=v run').n;
}

describe.each([
  ['a type', (code) => ({ type: code })],
  ['a proxied type', (code) => ({ type: code === outer ? proxies[0] : proxies[1] })],
  ['a converter object', (convert) => ({ type: { convert } })],
  ['a transform', (transform) => ({ transform })],
  ['an action', (action) => ({ action })],
  ["a pair's value", (value) => ({ type: types.keyValue({ value }) })],
  ["a pair's converter object", (convert) => ({ type: types.keyValue({ value: { convert } }) })],
  ['a schema', (code) => ({ type: z.string().transform(code) })],
])('bound functions as %s', (_name, optionsFor) => {
  test('are two types', () => {
    expect(valueAtTwoLevels(optionsFor(outer), optionsFor(inner))).toBe('unset');
  });

  test('are one type if they are the same function', () => {
    expect(String(valueAtTwoLevels(optionsFor(outer), optionsFor(outer)))).toContain('outer');
  });
});

const proxies = [outer, inner].map((code) => new Proxy((text) => code(text), {}));

test('functions from one factory are one type', () => {
  const tagged = (tag) => (text) => `${tag} ${text}`;
  expect(valueAtTwoLevels({ type: tagged('a') }, { type: tagged('b') })).toBe('a k=v');
});
