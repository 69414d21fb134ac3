// The kinds of option that a generated tool can have, and what a user might give each.
const raw = String.raw;

/** Named, so that a failing case can be printed. */
export const CONVERTERS = {
  Number,
  parseInt: (text: string) => parseInt(text, 10),
  upperCase: (text: string) => text.toUpperCase(),
  digits(text: string) {
    if (!/^\d+$/.test(text)) throw new Error('expected digits');
    return Number(text);
  },
};
export const ACTIONS = { sum: (total: number | undefined, value: number) => (total ?? 0) + value };

export interface Kind {
  options: Record<string, unknown>;
  /** A default that suits it. */
  usual?: unknown;
  /** The arguments that can follow its flag. */
  values: string[][];
  /** Config values, as JSON text, since the spelling of a number matters. */
  json: string[];
}

export const TEXTS = [
  ...['a', 'my file', '#1', 'a#b', "it's", 'say "hi"', '-5', 'true', '1.10', 'x=y', 'ls -l'],
  ...[raw`C:\My Documents`, raw`C:\Music\Track #1.mp3`, raw`.\my file.txt`, raw`C:\src\C#\a.cs`],
  ...[raw`C:\Program Files\app`, raw`\\host\share`, 'C:\\dir\\', 'my dir\\', raw`dir\it's`],
];

const each = (...texts: string[]) => texts.map((text) => [text]);
const NUMBERS = ['7', '0', '1e6', '30.0', '1.10', '"7"', '2.5e-7', '1e21'];
const number = (type: string, ...more: string[]): Kind => ({
  options: { type },
  usual: 1,
  values: each('7', '0', '-5', ...more),
  json: NUMBERS,
});
const flag = (options: Kind['options'], usual: unknown): Kind => ({
  options,
  usual,
  values: [[]],
  json: ['true', 'false', 'false', '"yes"', '0'],
});
const texts = (options: Kind['options'], usual: unknown, ...values: string[]): Kind => ({
  options,
  usual,
  values: each(...values),
  json: values.map((text) => JSON.stringify(text)),
});
const list = (options: Kind['options'], values: string[][], ...json: string[]): Kind => ({
  options,
  usual: options.type ? [1] : ['usual'],
  values,
  json: ['[]', ...json],
});
const optional = (options: Kind['options'], usual: unknown, text: string): Kind => ({
  options: { nargs: '?', ...options },
  usual,
  values: [[], [text]],
  json: ['true', 'false', JSON.stringify(text)],
});
const PORTS = ['[80, 443]', '["80,443", "8080"]', '"80,443"', '80', '[1e3, 30.0]'];
const WORDS = ['["a", "b"]', '["a,b", "c"]', '"a,b"', '[1.10, true]'];
const URLS = ['https://example.org/a', 'file:logo@2x.png', 'tag:a@b.com,2004:x', 'mailto:a@b.com'];

export const KINDS = {
  text: { options: {}, usual: 'usual', values: each(...TEXTS, ''), json: [...NUMBERS, 'false'] },
  dashValue: texts({ allowDashValue: true }, 'usual', 'a', '-x', '--tls', '\u2013t'),
  attached: texts({ attachedOnly: true }, 'usual', 'a', 'my file'),
  choice: texts({ choices: ['json', 'text'] }, 'text', 'json', 'text'),
  otherChoice: texts({ choices: ['json', 'csv'], ignoreCase: true }, 'csv', 'json', 'CSV'),
  int: number('int', '0x10', '1_000'),
  float: number('float', '1.5', '1e3'),
  bigint: { ...number('bigint', '9007199254740993'), usual: 1n },
  Number: number('Number', '10000000000000000', '9007199254740993', '0x10', '1.5', ''),
  parseInt: number('parseInt', '12px'),
  digits: number('digits'),
  upperCase: { ...number('upperCase', 'a'), usual: 'USUAL' },
  sum: { ...number('int'), options: { type: 'int', action: 'sum' } },
  word: texts({ type: 'boolean' }, true, 'yes', 'false', '0'),
  duration: texts({ type: 'duration' }, 1000, '1h30m', '0', '1.5s'),
  date: texts({ type: 'date' }, undefined, '2024-02-29', '2024-02-29T12:00:00+01:00'),
  url: texts({ type: 'url' }, undefined, ...URLS, 'com.example.app:cb', 'user:key@host', 'db:5432'),
  json: {
    options: { type: 'json' },
    values: each('{"a": 1}', '[1e6]', '"a"', '9007199254740993'),
    json: ['{"a": 30.0}', '[1, "a"]', '1e6', 'false', '"1"'],
  },
  storeTrue: flag({ action: 'storeTrue' }, true),
  storeFalse: flag({ action: 'storeFalse' }, false),
  boolean: flag({ action: 'boolean' }, true),
  storeConst: {
    ...flag({ action: 'storeConst', const: 'a' }, 'b'),
    json: ['true', 'false', '"a"'],
  },
  appendConst: flag({ action: 'appendConst', const: 'a' }, ['usual']),
  count: { ...flag({ action: 'count' }, 1), json: ['2', '0', '1.0', 'true', 'false'] },
  optional: optional({ const: 'auto' }, 'usual', 'a'),
  optionalTruth: optional({ const: 'true' }, 'true', 'false'),
  optionalInt: optional({ type: 'int', const: 5 }, 1, '7'),
  append: list({ action: 'append' }, each(...TEXTS), ...WORDS),
  words: list({ action: 'append', delimiter: ',' }, each('a', 'a,b', ''), ...WORDS),
  ports: list({ action: 'append', delimiter: ',', type: 'int' }, each('80', '80,443'), ...PORTS),
  delimited: list({ delimiter: ',', type: 'digits' }, each('80', '80,443'), ...PORTS),
  extend: list({ action: 'extend', nargs: '+' }, [['a'], ['a', 'my file']], ...WORDS),
  any: list({ nargs: '*' }, [[], ['a', 'b']], ...WORDS),
  one: list({ nargs: 1 }, [['a']], '["a"]', '"a"'),
  range: list({ nargs: { min: 1, max: 2 }, type: 'int' }, [['1'], ['1', '-2']], ...PORTS),
  pairs: list({ action: 'append', nargs: 2 }, [['a', 'b']], '[["a", "b"], ["c", 1]]'),
  forward: { options: { action: 'forward' }, values: each('a', 'my file'), json: ['null'] },
  // Since 0.2.0.
  negatable: { ...number('int'), options: { type: 'int', negatable: true }, json: ['7', 'false'] },
} satisfies Record<string, Kind>;

export type KindName = keyof typeof KINDS;

/** Kinds that one flag is likely to have at two levels. */
export const FAMILIES: KindName[][] = [
  ['choice', 'otherChoice'],
  ['text', 'choice', 'optional', 'upperCase'],
  ['int', 'float', 'Number', 'parseInt', 'digits'],
  ['boolean', 'storeTrue', 'storeFalse', 'count'],
  ['append', 'words', 'extend', 'ports'],
];
