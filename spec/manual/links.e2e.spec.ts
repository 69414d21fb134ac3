import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { formatMarkdown } from '../../lib/manual/index.js';
import { runs } from '../properties/generators.js';
import { parserOf } from '../support/parser.js';
import { hasTools, run } from '../support/processes.js';

const DIALECTS = [
  ['CommonMark', []],
  ['GitHub', ['autolink', 'strikethrough', 'table', 'tasklist'].flatMap((name) => ['-e', name])],
] as const;

const ENTITIES = { lt: '<', gt: '>', quot: '"', amp: '&' };
const decode = (xml: string) => xml.replace(/&(\w+);/g, (_, name) => ENTITIES[name]);
const all = (xml: string, pattern: RegExp) => [...xml.matchAll(pattern)].map((match) => match[1]!);

/** What a reader gets of each text, when they are the paragraphs of one description. */
function render(texts: string[], flags: readonly string[]) {
  const input = formatMarkdown(parserOf([], { description: texts.join('\n\n'), addHelp: false }));
  const { stdout } = run('cmark-gfm', ['-t', 'xml', ...flags], { input });
  return all(stdout, /^ {2}<paragraph>([^]*?)<\/paragraph>/gm).map((xml) => ({
    text: decode(all(xml, /<text[^>]*>([^<]*)<\/text>/g).join('')),
    links: all(xml, /<link destination="([^"]*)"/g).map(decode),
    markup: all(xml, /<(\w+)/g).filter((name) => name !== 'text' && name !== 'link'),
  }));
}

const joined = (pieces: string[], maxLength: number) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((chosen) => chosen.join(''));

const PATH = [...'ab1_*~&#$=?/%+-.,|\\!@', '[0]', '(x)', '&amp;', '&#35;', '__', 'é', 'www.'];
const addresses = fc.oneof(
  fc
    .tuple(
      fc.constantFrom('https://', 'http://', 'HTTP://', 'ftp://', 'git+ssh://me@', 'www.'),
      joined(PATH, 8),
    )
    .map(([start, path]) => {
      const text = `${start}example.com/${path}z`;
      return { text, target: start === 'www.' ? `http://${text}` : text };
    }),
  joined([...'a1_.+-'], 4).map((name) => {
    const text = `m${name}e@mail.example.com`;
    return { text, target: `mailto:${text}` };
  }),
);
const surroundings = fc.constantFrom(
  ...['()', '[]', '<>', '{}', '""', "''", '``', '**', '__', '~~', '«»', '“”', '（）', '「」'].map(
    (pair) => [...pair],
  ),
  ...['', '.', ',', '!', '?', ':', ';', '...', '。次', '—so', ' *b*'].map((end) => ['see ', end]),
  ['', ''],
  ['wow!', ''],
  ['\\', ''],
  ['(see ', ').'],
  ['![alt](', ')'],
  ['詳細は', 'を参照'],
);
const NOISE = [
  ...'\\`*_[]()<>|~&#$!:.@+=/ a1',
  ...['http://', 'https://a.b', 'www.', 'www.a.b', 'me@a.bc', 'mailto:', 'file://', '&lt;', '--'],
];

(hasTools('cmark-gfm') ? describe : describe.skip).each(DIALECTS)('as %s', (_name, flags) => {
  test.each([
    ['https://example.com/a_b_c?x=1&y=2#top', 'https://example.com/a_b_c?x=1&y=2#top'],
    ['(https://example.org/wiki/C_(language)).', 'https://example.org/wiki/C_(language)'],
    ['see https://example.com/id_ now', 'https://example.com/id_'],
    ['*see https://example.com/a*', 'https://example.com/a'],
    ['http://[::1]:8080/?a[]=1', 'http://[::1]:8080/?a[]=1'],
    ['[https://a.example](https://b.example)', 'https://a.example', 'https://b.example'],
    ['https://example.org/wiki/日本の首都。', 'https://example.org/wiki/日本の首都'],
    ['mirror-https://example.com/~me', 'https://example.com/~me'],
    ['mailto:a_b@example.com?subject=a_b.', 'mailto:a_b@example.com?subject=a_b'],
    ['https://<host>/a_b, or http:// alone'],
    ['javascript://a/%0aalert(1) file:///a_b_c'],
    ['left_pad@1.2.3 and www.*'],
  ])('%s', (text, ...links) => {
    expect(render([text], flags)).toEqual([{ text, links, markup: [] }]);
  });

  test('an address is linked whole, whatever stands around it', () => {
    const cases = fc.array(fc.tuple(addresses, surroundings), { minLength: 50, maxLength: 50 });
    fc.assert(
      fc.property(cases, (chosen) => {
        const expected = chosen.map(([{ text, target }, [before, after]]) => ({
          text: before + text + after,
          links: [target],
          markup: [],
        }));
        const texts = expected.map(({ text }) => text);
        expect(render(texts, flags)).toEqual(expected);
      }),
      { ...runs(30), endOnFailure: true },
    );
  });

  test('any text reads as it was written, and links only to what it says', () => {
    const paragraphs = joined(NOISE, 12)
      .map((text) => text.trim())
      .filter((text) => text !== '' && !text.startsWith('* '));
    fc.assert(
      fc.property(fc.array(paragraphs, { minLength: 50, maxLength: 50 }), (texts) => {
        const shown = render(texts, flags);
        expect(shown).toMatchObject(texts.map((text) => ({ text, markup: [] })));
        for (const { text, links } of shown) {
          for (const link of links) expect(text).toContain(link.replace(/^(mailto:|http:..)/, ''));
        }
      }),
      { ...runs(30), endOnFailure: true },
    );
  });

  test('headings, rows and list items have links too', () => {
    const url = 'https://example.com/a_b';
    const parser = parserOf([], { epilog: `- ${url}` });
    parser.addArgumentGroup(`see ${url}`).addArgument('--to', { help: url });
    const { stdout } = run('cmark-gfm', [...flags], { input: formatMarkdown(parser) });
    expect(stdout.split(`<a href="${url}">${url}</a>`)).toHaveLength(4);
  });
});
