import { describe, expect, test } from '@jest/globals';
import { formatMarkdown } from '../../lib/manual/index.js';
import { addAll, parserOf } from '../support/parser.js';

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

describe('Markdown', () => {
  test('it covers the command tree', () => {
    const parser = parserOf([['-v', { action: 'storeTrue', global: true, help: 'say more' }]], {
      description: 'Do things.',
      addHelp: false,
    });
    parser
      .addSubparsers()
      .addParser('run', { help: 'run it' })
      .addArgument('file', { env: 'RUN_FILE' });
    expect(formatMarkdown(parser).split('\n\n')).toEqual([
      ...[
        '# tool',
        'Do things.',
        '```text\ntool [-v] {run} ...\n```',
        '## Commands',
        '- `run`: run it',
        '## Options',
        '- `-v`: say more',
      ],
      ...[
        '## tool run',
        'run it',
        '```text\ntool run [-v] file\n```',
        '### Positional arguments',
        '- `file`: (env: RUN\\_FILE)\n',
      ],
    ]);
  });

  test("a group of the program's own may be titled 'global options'", () => {
    const parser = parserOf();
    parser.addArgumentGroup('global options').addArgument('--region', { global: true });
    parser.addSubparsers().addParser('run');
    expect(formatMarkdown(parser).match(/^- `--region REGION`/gm)).toHaveLength(1);
  });

  test('text stays text', () => {
    const markdown = formatMarkdown(tool());
    for (const part of [
      'C:\\\\new \\\\fBbold a\\|b \\<b\\>tag\\</b\\> \\*stars\\* \\`code\\` \\[x\\](y) \\&amp;',
      '\n\\# not a heading',
      '\n1\\. not a list',
      '````text\n  .nf ```\n````',
      '- `` --pick A|`B` ``',
      '## tool remote add',
    ]) {
      expect(markdown).toContain(part);
    }
    expect(markdown).not.toContain('debug');
  });
});
