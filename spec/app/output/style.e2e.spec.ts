import { expect, test } from '@jest/globals';
import { hasTools, runNode, scratch } from '../../support/processes.js';
import { openTerminal } from '../../support/terminal.js';
import { handling } from '../programs.js';

const cwd = scratch({
  'styled.js': handling("({ style }) => style.green('fine') + ' \\x1b[31mdata'"),
});

test('it is plain in a pipe', () => {
  expect(runNode(['styled.js', '--format', 'text'], { cwd }).stdout).toBe('fine \\x1b[31mdata\n');
});

(hasTools('tmux') ? test : test.skip)(
  'a terminal shows the style, and the data as text',
  async () => {
    const terminal = openTerminal(cwd, ['sh', '-c', 'node styled.js; sleep 60']);
    try {
      expect(await terminal.waitFor(/data/)).toBe('fine \\x1b[31mdata');
      expect(terminal.screen('-e')).toContain('\x1b[32mfine');
    } finally {
      terminal.close();
    }
  },
);
