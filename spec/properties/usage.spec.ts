// Usage is read here as a person would read it, with no help from the code that wrote it.
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { runs } from './generators.js';
import { build, tools } from './usage-tools.js';

/** Reads `a [b | c] (d | e)...` into alternatives, each a list of texts and brackets. */
function readSyntax(text) {
  const tokens = text.match(/\)\.\.\.|[[\]()|]|[^[\]()|]+/g);
  const alternatives = () => {
    const found: unknown[][] = [[]];
    for (let token; (token = tokens.shift());) {
      if (/^[\])]/.test(token)) return { found, repeats: token.endsWith('...') };
      if (token === '|') found.push([]);
      else if (!'[('.includes(token)) found.at(-1)!.push(token);
      else found.at(-1)!.push({ isOptional: token === '[', ...alternatives() });
    }
    return { found };
  };
  return alternatives();
}

/** One of the texts that a syntax allows. `(a | b)...` is one or more of its alternatives. */
function choose(node, pick) {
  if (typeof node === 'string') return node;
  const { found, isOptional, repeats } = node;
  // These two would end the parse, or are explained elsewhere.
  if (isOptional && (/^(-h|options)$/.test(found[0][0]) || pick(3) === 0)) return '';
  const first = pick(found.length);
  return found
    .filter((_, index) => index === first || (repeats && pick(2) === 0))
    .map((nodes) => nodes.map((each) => choose(each, pick)).join(''))
    .join(' ');
}

/** The words of a line, still with placeholders. For `{a,b} ...` it goes on to that command's usage. */
function chooseWords(parsers, name, pick) {
  const usage = parsers.get(name).formatUsage().replace('usage:', '').replace(/\s+/g, ' ');
  const text = choose(readSyntax(usage), pick)
    .replace(/\{(.*?)\}/g, (_, list) => list.split(',')[pick(list.split(',').length)])
    .replace(/([Op]\d+),\.\.\./g, '$1,$1');
  const child = / (c[ab]+) \.\.\./.exec(text)?.[1];
  if (child) return chooseWords(parsers, child, pick);
  const repeated = text.replace(/(\S+) \.\.\./g, (_, word) => `${word} `.repeat(1 + pick(3)));
  return { usage, words: repeated.trim().split(/ +/).slice(1) };
}

/** Puts distinct values for the placeholders, and notes what each argument should then have. */
function fillIn(words, facts) {
  const wanted = new Map<number, unknown[]>();
  const positionals = [];
  let serial = 0;
  let family;
  const argv = words.map((word) => {
    const [, flag = '', values] = /^(--(?:no-)?o\d+(?:\.\*)?=?|-[a-z]=?)?(.*)$/.exec(word)!;
    if (flag) {
      const id = Number(/\d+/.exec(flag)?.[0] ?? facts.findIndex(({ short }) => short === flag[1]));
      wanted.set(id, flag.startsWith('--no-') ? [false] : []);
      family = id;
    }
    if (facts[/\d+/.exec(word)?.[0] ?? -1]?.isPositional) {
      positionals.push(facts[/\d+/.exec(word)![0]]);
    }
    const filled = values!.replace(/VALUE|[A-CpxyMO](\d+)/g, (placeholder, digits = family) => {
      const value = /^[xy]/.test(placeholder) ? placeholder : `w${serial++}`;
      wanted.set(Number(digits), [...(wanted.get(Number(digits)) ?? []), value]);
      return value;
    });
    return flag.replace('*', 'key') + filled;
  });
  return { argv, wanted, positionals };
}

/**
 * Positional arguments are filled from the left, which brackets can show only for neighbours:
 * nothing in `[a] b [c]` says that `c` needs `a`. This tells the lines that break that convention.
 */
function skipsPositional(words, facts, given) {
  const countOf = (fact) => given.filter((each) => each === fact).length;
  const isAbove = (scope, inner) =>
    !!inner && (scope === inner || (!words.includes(inner.name) && isAbove(scope, inner.above)));
  const all = facts.filter(({ isPositional, nargs }) => isPositional && nargs !== '--');
  // The subcommand of a nameless default also comes after all of the words that its parent can take.
  const isPassed = ({ name }) =>
    words.find((word) => word.startsWith(name) && word !== name)?.length > name.length + 1;
  if (all.some((it) => countOf(it) < it.max && isPassed(it.scope))) return true;
  return all.some(
    (earlier, index) =>
      countOf(earlier) < earlier.max &&
      all.slice(index + 1).some((later, distance) => {
        if (countOf(later) === 0 || !isAbove(earlier.scope, later.scope)) return false;
        if (earlier.scope !== later.scope) return true;
        if (later.nargs === 'command' || (later.nargs === '...' && words.includes('--'))) {
          return false;
        }
        const areNeighbours = distance === 0 && earlier.isPlain && later.isPlain && later.min === 0;
        return countOf(later) > later.min && !(areNeighbours && earlier.max < Infinity);
      }),
  );
}

const picks = fc.array(fc.nat(59), { minLength: 60, maxLength: 60 });

test('a command line written from the usage parses, with each value where the usage put it', () => {
  fc.assert(
    fc.property(tools, picks, (tool, numbers) => {
      const { parsers, facts } = build(tool);
      let next = 0;
      const pick = (count) => numbers[next++ % numbers.length]! % count;
      const start = [...parsers.keys()][pick(parsers.size)];
      const { usage, words } = chooseWords(parsers, start, pick);
      const { argv, wanted, positionals } = fillIn(words, facts);
      fc.pre(!skipsPositional(words, facts, positionals));

      const result = parsers.get('c').tryParseArgs(argv);
      const context = { usage, line: argv.join(' ') };
      expect({ ...context, error: result.error?.message }).toEqual(context);
      const flatten = (value) =>
        typeof value === 'object'
          ? Object.values(value).flatMap(flatten)
          : value === true
            ? []
            : [value];
      const given = facts.flatMap(({ dest }, id) =>
        dest in result.args && result.args.wasGiven(dest) ? [[id, flatten(result.args[dest])]] : [],
      );
      expect({ ...context, values: new Map(given) }).toEqual({ ...context, values: wanted });
    }),
    runs(500),
  );
});

test('no line of usage ends between a flag and its placeholder', () => {
  fc.assert(
    fc.property(tools, (tool) => {
      for (const parser of build({ ...tool, width: 30 + (tool.width % 30) }).parsers.values()) {
        const usage = parser.formatUsage();
        expect(usage).not.toMatch(/--o(\d+)\n *\[?[A-Z{x]+\1\b/);
        // In a narrow terminal, a line may end between two placeholders of one flag.
        expect(usage).not.toMatch(/(?<!O\d+)\n *\[?(O\d|VALUE)/);
      }
    }),
    runs(100),
  );
});
