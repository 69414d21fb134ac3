// Follows each hint as a user would, from its text alone.
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { splitShellLine } from '../../lib/completion/syntax/posix.js';
import { addAll, parserOf } from '../support/parser.js';
import { runs, sometimes } from './generators.js';

/** The kinds of option, and the most values that each takes. */
const KINDS = [
  { options: { action: 'storeTrue' }, most: 0 },
  { options: {}, most: 1 },
  { options: { type: 'int' }, most: 1 },
  { options: { choices: ['a', '-x'] }, most: 1 },
  { options: { required: true }, most: 1 },
  { options: { nargs: '?' }, most: 1 },
  { options: { nargs: 2 }, most: 2 },
  { options: { nargs: '+' }, most: Infinity },
  { options: { nargs: '*', delimiter: ',' }, most: Infinity },
  { options: { nargs: '+', action: 'extend' }, most: Infinity },
];
const kind = fc.constantFrom(...KINDS);
const tools = fc.record({
  kinds: fc.record({ '--tags': kind, '-v': kind, '--port': kind, '-p': kind }),
  isGlobal: sometimes(true),
  subparsers: fc.constantFrom(undefined, {}, {}, { required: false }, { default: 'run' }),
  positionals: fc.array(fc.constantFrom(undefined, '?', '*', '+'), { maxLength: 2 }),
  remainder: fc.constantFrom(undefined, undefined, undefined, '...', '--', 'command'),
});

function build({ kinds, isGlobal, subparsers, positionals, remainder }) {
  const option = (flag, global?) => [flag, { ...kinds[flag].options, global }];
  const parser = parserOf([option('--tags', isGlobal), option('-v')]);
  addAll(subparsers ? parser.addSubparsers(subparsers).addParser('run') : parser, [
    option('--port'),
    option('-p'),
    ...positionals.map((nargs, index) => [`word${index}`, { nargs }]),
    ...(remainder ? [['rest', { nargs: remainder }]] : []),
  ]);
  return parser;
}

// No word comes twice, so that a hint which quotes one says which it means.
const lines = fc.shuffledSubarray(
  [
    ...['--tags', '-v', '--port', '-p', '--port=1', '--tags=2', 'run', '--'],
    ...['a', 'b c', '3', '1,000', '-x', "-x=it's", '-$y;*'],
  ],
  { maxLength: 6 },
);

/** The words that a shell makes of `text`, which must have nothing that it would expand. */
function pasted(text: string) {
  expect(text.replace(/'[^']*'|\\'/g, '')).not.toMatch(/[$;*'"]/);
  return splitShellLine(text).words.map((word) => word.text);
}

/** The line after the edit that `hint` proposes for the word at `index`, if it proposes one. */
function follow(hint: string, argv: string[], index: number, { kinds, subparsers }) {
  const words = [...argv];
  const cutOption = (at: number) => {
    const isName = (word) => word === 'run' && subparsers && !subparsers.default;
    const isValue = (word) => word !== undefined && !isName(word) && !word.startsWith('-');
    let count = 0;
    while (count < (kinds[words[at]!]?.most ?? 0) && isValue(words[at + count + 1])) count++;
    return words.splice(at, count + 1);
  };
  const move = (at: number, target: () => number) => {
    const moved = cutOption(at);
    const isAttached = hint.includes('attach it') && moved.length === 2;
    return words.toSpliced(target(), 0, ...(isAttached ? [moved.join('=')] : moved));
  };
  const edits: [RegExp, (...parts: string[]) => string[]][] = [
    [/meant as its value, write (.*)/, (text) => words.toSpliced(index, 2, ...pasted(text))],
    [/pass it as a value, write (.*)/, (text) => words.toSpliced(index, 1, ...pasted(text))],
    [/took '(.*)' as .*put -- before/, (word) => words.toSpliced(words.indexOf(word), 0, '--')],
    [
      /(\S+) took '(.*)' as its value; write it as (.*)/,
      (flag, word, text) => [
        ...words.slice(0, words.indexOf(flag)),
        ...pasted(text),
        ...words.slice(words.indexOf(word)),
      ],
    ],
    [/belongs before the command/, () => move(index, () => words.indexOf('run'))],
    [/belongs before the other/, () => move(index, () => 0)],
    [/belongs after the/, () => move(index, () => words.indexOf('run') + 1 || words.push('run'))],
    [
      /after --, '(.*)' is not an option; put it before/,
      (flag) => {
        const dashes = words.indexOf('--');
        const found = words.findIndex((word, at) => at > dashes && word.split('=')[0] === flag);
        return move(index ?? found, () => dashes);
      },
    ],
    [/^write it as (.*)/, (text) => words.with(index, pasted(text)[0]!)],
  ];
  for (const [pattern, edit] of edits) {
    const match = pattern.exec(hint);
    if (match) return { pattern, words: edit(...match.slice(1)) };
  }
  return undefined;
}

function problemsOf(parser, argv: string[]) {
  const result = parser.tryParseArgs(argv);
  return (result.ok ? [] : result.error.problems).map(({ message, source }) => {
    const [summary, hint = ''] = message.split('\n  ');
    return { summary, hint, index: source?.index };
  });
}

/** A short run may not meet the hint to attach a value. */
const RARE_CASE = [
  {
    kinds: { '--tags': KINDS.at(-1), '-v': KINDS[0], '--port': KINDS[1], '-p': KINDS[1] },
    subparsers: {},
    positionals: [],
  },
  ['--tags', 'a', 'b c', 'run', '--port=1'],
] as never;

test('following a hint that proposes an edit removes that problem and adds none', () => {
  const followed = new Set<string>();
  fc.assert(
    fc.property(tools, lines, (tool, argv) => {
      const parser = build(tool);
      const problems = problemsOf(parser, argv);
      for (const problem of problems) {
        const edited = follow(problem.hint, argv, problem.index, tool);
        if (!edited) continue;
        followed.add(edited.pattern.source);
        const others = problems.filter((each) => each !== problem).map(({ summary }) => summary);
        const added = problemsOf(parser, edited.words).filter(
          ({ summary }) => !others.includes(summary),
        );
        const report = { hint: problem.hint, line: edited.words };
        expect({ ...report, added }).toEqual({ ...report, added: [] });
      }
    }),
    { ...runs(2000), examples: [RARE_CASE] },
  );
  expect(followed.size).toBe(9);
});
