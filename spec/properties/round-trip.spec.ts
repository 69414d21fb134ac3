import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { parserOf } from '../support/parser.js';
import { build, designs, lines, runs } from './generators.js';

test('parseArgs(unparse(args)) equals args, for any line that parses', () => {
  let parsed = 0;
  fc.assert(
    fc.property(designs(), lines, (design, argv) => {
      const parser = build(design);
      const result = parser.tryParseArgs(argv);
      if (!result.ok) return;
      parsed++;
      const again = parser.parseArgs(parser.unparse(result.args));
      expect(again.getAttrs()).toEqual(result.args.getAttrs());
      expect(again.getCommandPath()).toEqual(result.args.getCommandPath());
    }),
    runs(3000),
  );
  expect(parsed).toBeGreaterThan(250);
});

test('plain values, however awkward, come back from their argv', () => {
  const text = fc.oneof(
    fc.constantFrom('', '--', '-x', '@f', '@@f', '@', 'run', 'stop', '-5', '--name', 'a=b', ' '),
    fc.string(),
  );
  const parser = parserOf(
    [
      ['--name', { global: true }],
      ['--tag', { action: 'append' }],
      ['-v', { action: 'count' }],
    ],
    { fromFilePrefix: '@' },
  );
  const commands = parser.addSubparsers({ dest: 'command' });
  commands.addParser('stop');
  commands
    .addParser('run')
    .withArgument('--with', { action: 'extend', nargs: '+' })
    .withArgument('--color', { action: 'boolean' })
    .withArgument('--ratio', { type: 'float' })
    .withArgument('--at', { type: 'date' })
    .withArgument('--for', { type: 'duration' })
    .withArgument('script')
    .withArgument('words', { nargs: '*' });

  const values = fc.record({
    command: fc.constant('run'),
    name: text,
    tag: fc.array(text),
    v: fc.nat(3),
    with: fc.array(text),
    color: fc.boolean(),
    ratio: fc.double({ noNaN: true, noDefaultInfinity: true }),
    at: fc.date({ min: new Date(0), max: new Date(4e12), noInvalidDate: true }),
    for: fc.nat(),
    script: text,
    words: fc.array(text),
  });
  fc.assert(
    fc.property(values, (wanted) => {
      expect(parser.parseArgs(parser.unparse(wanted)).getAttrs()).toEqual(wanted);
    }),
    runs(1000),
  );
});
