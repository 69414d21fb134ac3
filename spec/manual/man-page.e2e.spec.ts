import { describe, expect, test } from '@jest/globals';
import { ru } from '../../lib/locales/index.js';
import { formatManPage } from '../../lib/manual/index.js';
import { parserOf } from '../support/parser.js';
import { example, hasTools, run, runNode } from '../support/processes.js';
import { AWKWARD, tool } from './sample-parser.js';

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
