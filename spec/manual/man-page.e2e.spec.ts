import { describe, expect, test } from '@jest/globals';
import { ru } from '../../lib/locales/index.js';
import { formatManPage } from '../../lib/manual/index.js';
import { addAll, parserOf } from '../support/parser.js';
import { example, hasTools, run, runNode } from '../support/processes.js';

const AWKWARD = [
  ".SH INJECTED and 'quotes'",
  'C:\\new \\fBbold a|b <b>tag</b> *stars* `code` [x](y) &amp; "é日本"',
  '# not a heading',
  '1. not a list',
  "'br",
];

function tool(options = {}) {
  const text = `${AWKWARD.join('\n\n')}\n\n  .nf ${'```'}\n- .one\n- two\n\n${'.dot '.repeat(40)}`;
  const parser = parserOf([['-v', { action: 'count', global: true, help: text }]], {
    description: text,
    epilog: text,
    version: '1.0',
    ...options,
  });
  addAll(parser.addArgumentGroup('a "group"', { description: text }), [
    ['--pick', { metavar: 'A|`B`' }],
  ]);
  const commands = parser.addSubparsers();
  commands.addParser('remote', { help: 'manage' }, (remote) =>
    remote.addSubparsers().addParser('add', { epilog: text }).addArgument('.url'),
  );
  commands.addParser('debug', { hidden: true });
  return parser;
}

describe('the man page', () => {
  test('its header has the section, date and version', () => {
    expect(formatManPage(tool(), { section: 8, date: new Date(0) })).toMatch(
      /^\.TH "TOOL" "8" "1970-01-01" "tool 1\.0"\n/,
    );
    expect(formatManPage(tool({ host: { env: { SOURCE_DATE_EPOCH: '86400' } } }))).toContain(
      '"1" "1970-01-02"',
    );
  });

  (hasTools('mandoc') ? describe : describe.skip)('under mandoc', () => {
    test.each([
      ['awkward text', () => formatManPage(tool())],
      ['Russian', () => formatManPage(tool({ messages: ru }))],
      ['an empty parser', () => formatManPage(parserOf([], { addHelp: false }))],
      ['the example', () => runNode([example('tasks'), 'manual']).stdout],
    ])('lint has nothing to say about %s', (_name, page) => {
      expect(run('mandoc', ['-T', 'lint'], { input: page() })).toEqual({
        status: 0,
        stdout: '',
        stderr: '',
      });
    });

    test('text comes out as it went in', () => {
      const shown = run('mandoc', ['-T', 'utf8', '-O', 'width=200'], {
        input: formatManPage(tool()),
      }).stdout.replace(/.\x08/g, '');
      for (const text of [...AWKWARD, 'TOOL REMOTE ADD', '.url']) expect(shown).toContain(text);
    });
  });
});
