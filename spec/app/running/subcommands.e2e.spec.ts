import { describe, expect, test } from '@jest/globals';
import { runNode, scratch } from '../../support/processes.js';
import { program } from '../programs.js';

const cwd = scratch({
  'notes.js':
    program(`parser.withCommand('export', () => import('./export.js')).withCommand('lost', () => import('./lost.js'));
    await createApp(parser).before(() => say('before')).after(() => say('after')).on('export', ({ args }) => args.out).run();`),
  'export.js': "export default (parser) => parser.withArgument('--out');",
});

describe('handlers by path', () => {
  test('a module is imported for its command, and one that is missing is a failure', () => {
    expect(runNode(['notes.js', 'export', '--out', 'x'], { cwd })).toEqual({
      status: 0,
      stdout: '"x"\n',
      stderr: 'before\nafter\n',
    });
    expect(runNode(['notes.js', 'help', 'lost'], { cwd })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("'tool lost' could not be loaded"),
    });
  });
});
