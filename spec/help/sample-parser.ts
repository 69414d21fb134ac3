import { range } from '../../lib/index.js';
import { addAll, parserOf } from '../support/parser.js';

/** A tool whose help has one of most things. */
export function deploy(options = {}) {
  const parser = parserOf([], {
    description: 'Ship 100% of ${prog}.',
    epilog: 'See the manual.',
    version: '1',
    defaultHelp: true,
    ...options,
  });
  addAll(parser, [
    ['site', { choices: ['eu', 'us'], help: 'where to' }],
    [
      '-j',
      '--jobs',
      {
        type: 'int',
        choices: range(1, 8),
        default: 2,
        env: 'JOBS',
        global: true,
        help: 'how many uploads to run at the same time',
      },
    ],
    ['--secret', { hidden: true }],
  ]);
  addAll(parser.addArgumentGroup('login', { policy: 'allOrNone' }), [
    ['--user'],
    ['--key', { requires: ['--jobs'], deprecated: true }],
  ]);
  const commands = parser.addSubparsers();
  addAll(commands.addParser('push', { aliases: ['up'], help: 'upload with ${command}' }), [
    ['--tag', { action: 'append', required: true }],
  ]);
  commands.addParser('debug', { hidden: true });
  return parser;
}
