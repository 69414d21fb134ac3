import { describe, expect, test } from '@jest/globals';
import { formatMarkdown } from '../../lib/manual/index.js';
import { parserOf } from '../support/parser.js';
import { tool } from './sample-parser.js';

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
