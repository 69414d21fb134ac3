// The parser that the in-process specs complete.
import { types } from '../../lib/index.js';
import { addAll, parserOf } from '../support/parser.js';

function forbidden(): never {
  throw new Error('this must not run');
}

export function tool(subparsers = {}) {
  const parser = parserOf(
    [
      ['-m', '--mode', { choices: ['fast', 'safe'], global: true, help: 'how to\ngo\n\nMore.' }],
      ['--level', { type: types.enum({ Low: 0, High: 1 }) }],
      ['--tags', { action: 'append', delimiter: ',', choices: ['red', 'blue'] }],
      ['--out', { type: types.path() }],
      ['--count', { type: forbidden, action: forbidden, transform: forbidden }],
      ['--quiet', { action: 'storeTrue', conflicts: ['--level'] }],
      ['--hidden', { hidden: true }],
    ],
    { fromFilePrefix: '@', host: { readFile: forbidden } },
  );
  addAll(parser.addMutuallyExclusiveGroup(), [
    ['--json', { action: 'storeTrue' }],
    ['--jpeg', { action: 'storeTrue' }],
  ]);
  const commands = parser.addSubparsers(subparsers);
  addAll(commands.addParser('db:copy', { aliases: ['cp'], help: 'copy a table' }), [
    ['--color', { action: 'boolean' }],
    ['database', { choices: ['main', 'test'] }],
    [
      'table',
      {
        complete: (prefix, args) => [
          { value: `${args.database}_${args.count}`, description: `for ${prefix}` },
          'two words',
        ],
      },
    ],
  ]);
  addAll(commands.addParser('db:run'), [['rest', { nargs: '...' }]]);
  commands.addParser('debug', { hidden: true });
  return parser;
}
