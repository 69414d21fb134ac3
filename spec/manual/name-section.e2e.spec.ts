import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import * as locales from '../../lib/locales/index.js';
import { formatManPage } from '../../lib/manual/index.js';
import { parserOf } from '../support/parser.js';
import { hasTools, run, scratch, writeFiles } from '../support/processes.js';

const { de, ru } = locales;
const QUIET = { status: 0, stdout: '', stderr: '' };
const JAPANESE = '写真やその他のファイルを複数のホストの間で同期します'.repeat(3);
const FLAGS = `Runs ${"--with 'quotes' ".repeat(12)}and C:\\new`;

const pageOf = (description: string, options = {}) =>
  formatManPage(parserOf([], { description, ...options }));
const headed = (manualName: string) => ({ messages: { manualName } });

/** A description, its first sentence, and the parser's options. */
const SENTENCES: [string, string, object?][] = [
  ['Sync files. Then stop.', 'Sync files'],
  ['Sync files, e.g. photos. Then stop.', 'Sync files, e.g. photos'],
  ['Sync files, i.e. JPEG\nor PNG.', 'Sync files, i.e. JPEG or PNG'],
  ['Speak v1. 2 of the protocol. Then stop.', 'Speak v1. 2 of the protocol'],
  ['Compare Dr. Who vs. J. Doe. Then stop.', 'Compare Dr. Who vs. J. Doe'],
  ['Sync (it is fast. Really) files. Then stop.', 'Sync (it is fast. Really) files'],
  ['Bundle for Node.js. Then stop.', 'Bundle for Node.js'],
  ['Sync photos, films etc.', 'Sync photos, films etc.'],
  ['Wait... Then sync.', 'Wait... Then sync'],
  [FLAGS, FLAGS],
  ['Prüft Größen, z. B. Fotos. Mehr.', 'Prüft Größen, z. B. Fotos', { messages: de }],
  ['Läuft am 3. Mai bzw. Juni. Mehr.', 'Läuft am 3. Mai bzw. Juni', { messages: de }],
  ['Копирует файлы, т. е. JPEG. Ещё.', 'Копирует файлы, т. е. JPEG', { messages: ru }],
  ['Copia imágenes, p. ej. JPEG. ¿Más?', 'Copia imágenes, p. ej. JPEG', headed('nombre')],
  [`${JAPANESE}。詳細。`, JAPANESE, headed('名前')],
  ['同步「一。二」文件。更多。', '同步「一。二」文件', headed('名称')],
  ['파일을 동기화합니다. 자세히.', '파일을 동기화합니다', headed('이름')],
  ['Συγχρονίζει αρχεία 📷.', 'Συγχρονίζει αρχεία 📷', headed('όνομα')],
  ['Sync files.', 'Sync files', headed('what it is')],
  ['', 'tool'],
];
const NAMES = ['my-tool', '.dot', "'tick", 'a\\b', 'c++', '@scope/x', '-x', 'x-', '"q"', 'größe'];
const PAGES = [
  ...SENTENCES.map(([description, summary, options]) => ({
    line: `tool - ${summary}`,
    page: pageOf(description, options),
  })),
  ...NAMES.map((prog) => ({ line: `${prog} - Sync`, page: pageOf('Sync.', { prog }) })),
  { line: 'git-sync - Sync', page: pageOf('Sync.', { prog: 'git sync' }) },
];

function widePage() {
  const url = `https://example.com/${'folder/'.repeat(20)}`;
  const choices = Array.from({ length: 30 }, (_, index) => `choice${index}`);
  const help = `${url} ${JAPANESE} ${'ภาษาไทย'.repeat(20)}`;
  const examples = [{ line: `tool ${'--pick choice1 '.repeat(9)}`, help }];
  return formatManPage(parserOf([['--pick', { choices, help }]], { examples }));
}

(hasTools('lexgrog') ? describe : describe.skip)('lexgrog', () => {
  const folder = scratch();
  const indexed = (page: string) => {
    writeFiles(folder, { 'page.1': page });
    return run('lexgrog', [join(folder, 'page.1')]).stdout.replace(/^.*?: "(.*)"\n$/, '$1');
  };

  test.each(PAGES)('shows $line', ({ line, page }) => {
    expect(indexed(page)).toBe(line);
  });

  test('reads every language that is shipped', () => {
    const languages = Object.values(locales).filter((each) => typeof each === 'object');
    const lines = languages.map((messages) => indexed(pageOf('Sync é.', { messages })));
    expect(new Set(lines)).toEqual(new Set(['tool - Sync é']));
  });
});

(hasTools('mandoc', 'groff') ? describe : describe.skip)('the formatters', () => {
  const squeezed = (text: string) => text.normalize().replace(/.\x08|\s/gu, '');
  const expectQuiet = (input: string) => {
    expect(run('mandoc', ['-T', 'lint'], { input })).toEqual(QUIET);
    expect(run('groff', ['-man', '-Tutf8', '-ww', '-z'], { input })).toEqual(QUIET);
    expect(run('groff', ['-Kutf8', '-man', '-Tutf8', '-ww', '-z'], { input })).toEqual(QUIET);
  };

  test.each(PAGES)('show $line once, and do not warn', ({ line, page }) => {
    expectQuiet(page);
    for (const formatter of ['mandoc', 'groff']) {
      const { stdout } = run(formatter, ['-man', '-Tutf8'], { input: page });
      expect(squeezed(stdout).split(squeezed(line))).toHaveLength(2);
    }
  });

  test('find a place to break whatever is wider than a line', () => expectQuiet(widePage()));

  test.each(['mandoc', 'groff'])('%s shows an odd name in the header', (formatter) => {
    const input = pageOf('Sync.', { prog: `ö'"\\~` });
    expect(run(formatter, ['-man', '-Tutf8'], { input }).stdout).toContain(`Ö'"\\~(1)`);
  });

  test("show the heading in the program's language alone", () => {
    const input = pageOf('Sync.', { messages: ru });
    const shown = squeezed(run('groff', ['-man', '-Tutf8'], { input }).stdout);
    expect(shown).toContain('ИМЯtool-Sync');
    expect(shown).not.toContain('NAME');
  });
});
