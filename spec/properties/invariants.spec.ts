import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { complete } from '../../lib/completion/index.js';
import { ArgumentParserError } from '../../lib/index.js';
import { addAll, parserOf, recorder } from '../support/parser.js';
import { AWKWARD_WORDS, build, designs, lines, runs } from './generators.js';

const prototypeKeys = () =>
  [Object, Array, Function].flatMap(({ prototype }) => Reflect.ownKeys(prototype)).length;
const PROTOTYPE_KEYS = prototypeKeys();

/** The result, or nothing for a rejected line. Any other exception fails the test. */
function attempt(parser, argv, isKnown, options?) {
  try {
    return isKnown ? parser.parseKnownArgs(argv, options)[0] : parser.parseArgs(argv, options);
  } catch (error) {
    if (!(error instanceof ArgumentParserError)) throw error;
    if (error.code !== 'help' && /[\0-\t\v-\x1f\x7f-\x9f]/.test(error.message)) {
      throw new Error('a control character got through', { cause: error });
    }
    return undefined;
  }
}

/** The words of `argv` that the result does not account for. */
function lostWords(argv: string[], args) {
  const occurrences = args.getOccurrences();
  const flagIndexes = occurrences.map(({ source }) => source.index);
  const positionals = Object.entries(args.getAttrs()).filter(([dest]) =>
    /^(?:word\d|rest)/.test(dest),
  );
  const kept = [
    // Under `booleanValues`, a flag's value is the word `true` or `false`.
    ...occurrences.map(({ value }) => (typeof value === 'boolean' ? String(value) : value)),
    ...positionals.map(([, value]) => value),
    args.getUnknown(),
  ].flat();
  const command = args.getSource('command').index;
  const lost = argv.filter((word, index) => {
    if (flagIndexes.includes(index) || index === command) return false;
    const found = kept.indexOf(word);
    return found < 0 || !kept.splice(found, 1);
  });
  // One `--` is used up in ending the options.
  return lost[0] === '--' ? lost.slice(1) : lost;
}

describe('every sequence of up to three awkward words', () => {
  const sequences: string[][] = [[]];
  for (const sequence of sequences) {
    if (sequence.length < 3) for (const word of AWKWARD_WORDS) sequences.push([...sequence, word]);
  }

  const withCommands = (options) => {
    const parser = parserOf([['-a', '--alpha', { action: 'count', global: true }]]);
    addAll(parser.addSubparsers({ dest: 'command', ...options }).addParser('run'), [
      ['-b', '--beta'],
      ['word0', { nargs: '*' }],
    ]);
    return parser;
  };
  const parsers = {
    options: parserOf([
      ['-a', '--alpha', { action: 'storeTrue' }],
      ['-b', '--beta'],
      ['--__proto__', { nargs: '?' }],
    ]),
    lists: parserOf([
      ['-a', '--alpha', { nargs: '*' }],
      ['-b', '--beta', { action: 'append', allowDashValue: true }],
      ['word0', { nargs: '?' }],
      ['word1', { nargs: '*' }],
    ]),
    remainder: parserOf([
      ['-a', '--alpha', { action: 'boolean' }],
      ['-b', '--beta', { action: 'forward' }],
      ['word0'],
      ['rest', { nargs: '...' }],
    ]),
    commands: withCommands({}),
    'a default command': withCommands({ default: 'run' }),
  };

  test.each(Object.entries(parsers))(
    'is used, forwarded or reported by a parser with %s',
    (_name, parser) => {
      let accepted = 0;
      const losses = sequences.flatMap((argv) =>
        [false, true].flatMap((isKnown) => {
          const args = attempt(parser, Object.freeze(argv), isKnown);
          if (args) accepted++;
          return args && lostWords(argv, args).length > 0 ? [{ argv, isKnown }] : [];
        }),
      );
      expect(losses).toEqual([]);
      expect(accepted).toBeGreaterThan(1000);
      expect(prototypeKeys()).toBe(PROTOTYPE_KEYS);
    },
  );
});

describe('for generated parsers', () => {
  test('no word is lost', () => {
    fc.assert(
      fc.property(
        designs(true),
        lines,
        fc.boolean(),
        fc.boolean(),
        (design, argv, isKnown, stopAtUnknown) => {
          const args = attempt(build(design), argv, isKnown, { stopAtUnknown });
          if (args) expect(lostWords(argv, args)).toEqual([]);
        },
      ),
      runs(1000),
    );
  });

  test('a parse changes neither the parser, argv nor a default, and help always formats', () => {
    fc.assert(
      fc.property(designs(), lines, lines, fc.boolean(), (design, first, second, isKnown) => {
        const before = JSON.stringify(design);
        const parser = build(design, { defaultHelp: true });
        const help = parser.formatHelp();
        const args = attempt(parser, Object.freeze(first), isKnown);
        for (const value of Object.values(args?.getAttrs() ?? {})) {
          if (Array.isArray(value)) value.push('CHANGED');
        }

        expect(attempt(parser, second, isKnown)?.getAttrs()).toEqual(
          attempt(build(design), second, isKnown)?.getAttrs(),
        );
        expect(parser.formatHelp()).toBe(help);
        expect(JSON.stringify(design)).toBe(before);
        const result = parser.tryParseArgs(first);
        if (!result.ok) parser.handleError(result.error, recorder());
      }),
      runs(400),
    );
    expect(prototypeKeys()).toBe(PROTOTYPE_KEYS);
  });

  test('completion copes with any line, and offers only what fits', () => {
    fc.assert(
      fc.property(designs(), lines, (design, argv) => {
        const { candidates } = complete(build(design), argv);
        expect(candidates.filter(({ value }) => !value.startsWith(argv.at(-1) ?? ''))).toEqual([]);
      }),
      runs(400),
    );
  });

  test('words mean the same in an argument file as on the line', () => {
    const quoted = (word) => `'${word.replaceAll("'", String.raw`'\''`)}'`;
    fc.assert(
      fc.property(
        designs(),
        lines,
        fc.constantFrom(' ', '\n', '\r\n', ' # note\n'),
        fc.boolean(),
        (design, argv, gap, isKnown) => {
          const readFile = (path) => (path === 'all' ? argv.map(quoted).join(gap) : undefined);
          const parser = build(design, {
            fromFilePrefix: '@',
            fromFileFormat: 'shell',
            host: { readFile },
          });
          expect(attempt(parser, ['@all'], isKnown)?.getAttrs()).toEqual(
            attempt(parser, argv, isKnown)?.getAttrs(),
          );
        },
      ),
      runs(400),
    );
  });

  test('any file content is read or rejected', () => {
    const text = fc.string({
      unit: fc.constantFrom(...' \t\n\r\'"\\#@-=af\0\ufeffé'),
      maxLength: 30,
    });
    fc.assert(
      fc.property(
        designs(),
        fc.oneof(text, fc.uint8Array({ maxLength: 20 })),
        fc.constantFrom('lines', 'shell'),
        (design, content, fromFileFormat) => {
          const parser = build(design, {
            fromFilePrefix: '@',
            fromFileFormat,
            host: { readFile: () => content },
          });
          expect(() => attempt(parser, ['@f'], true)).not.toThrow();
        },
      ),
      runs(400),
    );
  });

  test('any config or variable is read or rejected', () => {
    const key = fc.constantFrom(
      'alpha',
      'beta',
      'alps',
      'c',
      '__proto__',
      'constructor',
      'word0',
      'run',
      'alpharun',
      '--beta',
      'rest',
      'keys',
    );
    const value = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.array(fc.string({ maxLength: 2 }), { maxLength: 3 }),
      fc.constantFrom('CONST', ['CONST']),
    );
    const settings = fc.dictionary(
      key,
      fc.oneof(value, fc.dictionary(key, value, { maxKeys: 2 })),
      { maxKeys: 3 },
    );
    const env = fc.dictionary(
      fc.constantFrom('X_ALPHA', 'X_BETA', 'X_C'),
      fc.constantFrom('', '0', '2', 'yes', 'a,b', '\x1b'),
    );
    fc.assert(
      fc.property(
        designs(),
        settings,
        env,
        fc.constantFrom([], ['run']),
        (design, config, variables, argv) => {
          const parser = build(design, {
            envPrefix: 'X',
            host: { readFile: () => JSON.stringify(config) },
          });
          parser.addArgument('--config', { action: 'config' });
          const fromFile = attempt(parser, ['--config=c', ...argv], false, { env: variables });
          const fromOption = attempt(parser, argv, false, {
            env: variables,
            config: JSON.parse(JSON.stringify(config)),
          });
          expect(fromFile && { ...fromFile.getAttrs(), config: undefined }).toEqual(
            fromOption && { ...fromOption.getAttrs() },
          );
        },
      ),
      runs(400),
    );
    expect(prototypeKeys()).toBe(PROTOTYPE_KEYS);
  });
});
