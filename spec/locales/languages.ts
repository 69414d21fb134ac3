// Every language, and a program whose help and errors use most kinds of message.
import { range } from '../../lib/index.js';
import * as locales from '../../lib/locales/index.js';
import type { Messages } from '../../lib/text/messages.js';
import { addAll, parserOf, withFiles } from '../support/parser.js';

export const LANGUAGES = Object.entries(locales).filter(
  (entry): entry is [string, Messages] => typeof entry[1] === 'object',
);

const FILES = { 'cut.json': '{\n"jobs": ', 'odd.json': '{ "jbos": 2 }', loop: '@loop' };

/** It has no help texts, so all the prose that it prints is the catalogue's. */
export function sampleParser(messages: Messages, width = 80) {
  const parser = parserOf(
    [
      ['--jobs', { type: 'int', choices: range(1, 8), default: 2, env: 'JOBS' }],
      ['--mode', { metavar: 'M', choices: [...'abcdefghijkl'] }],
      ['--size', { type: 'int', nargs: 2, requires: ['--mode'] }],
      ['--tag', { action: 'append', conflicts: ['--size'] }],
      ['--wait', { type: 'duration', deprecated: true }],
      ['--dry', { action: 'storeTrue' }],
      ['--config', { action: 'config' }],
    ],
    {
      messages,
      width,
      version: '1',
      defaultHelp: true,
      fromFilePrefix: '@',
      host: withFiles(FILES),
    },
  );
  const push = parser.addSubparsers({ required: true }).addParser('push');
  addAll(push, [['target'], ['--key', { required: true, env: 'KEY' }]]);
  addAll(push.addMutuallyExclusiveGroup({ required: true }), [['--tcp'], ['--udp']]);
  return parser;
}

const PUSH = 'push x --key k --tcp 1';

/** Lines that `sampleParser` rejects, each with what its error has to name. */
export const MISTAKES: [line: string, ...named: string[]][] = [
  [`--jbos=2 ${PUSH}`, "'--jbos", "'--jobs'"],
  [`--jobs 9 ${PUSH}`, '--jobs', "'9'", '1', '8'],
  [`--mode z ${PUSH}`, '--mode', "'z'", "'j'", '2'],
  [`--mode a --size 1,000 2 ${PUSH}`, '--size', "'1,000'", '1000'],
  [`--size 1 2 ${PUSH}`, '--mode', '--size'],
  [`--mode a --tag t --size 1 2 ${PUSH}`, '--tag', '--size'],
  [`--size 1 --mode a ${PUSH}`, '--size', '2'],
  [`--wait 5 ${PUSH}`, '--wait', "'5'", '1h30m'],
  [`--dry=1x ${PUSH}`, '--dry', "'1x'"],
  [`--config cut.json ${PUSH}`, "'cut.json'", 'JSON', '2'],
  [`--config odd.json ${PUSH}`, 'odd.json', "'jbos'", "'jobs'"],
  [`--udp=1 ${PUSH}`, "'--udp'", "'push'"],
  [`${PUSH} extra`, "'extra'"],
  ['push x', '--key', 'KEY', '--tcp', '--udp'],
  ['psuh', "'psuh'", "'push'"],
  ['--dry', 'push'],
  ['@loop', "'loop'"],
  ['@absent', "'absent'", '@@absent'],
];
