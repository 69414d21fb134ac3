import { expect, test } from '@jest/globals';
import { parserOf, words } from '../support/parser.js';
const tool = (...definitions: unknown[][]) => parserOf(definitions, { envPrefix: 'A' });

test('a result does not change when its parser does', () => {
  const parser = tool(['--old', { deprecated: true }]);
  const key = parser.addSubparsers().addParser('go').addArgument('--name');
  const args = parser.parseArgs(words('--old 1 go --name n'));
  const view = () => [
    args.get(key),
    args.getAttrs(),
    args.getWarnings(),
    args.getOccurrences().map(({ dest }) => dest),
    args.wasGiven(key),
  ];
  const before = view();
  parser.getArguments()[0]!.deprecated(false);
  key.dest('other');
  parser.withArgument('--new').parseArgs(['go']);
  expect(view()).toEqual(before);
});
