import { expect, test } from '@jest/globals';
import { runNode, scratch } from '../support/processes.js';

const cwd = scratch();

test('a local time that the clocks skip is rejected', () => {
  const script = `const parser = new (require('argsmith').ArgumentParser)().withArgument('at', { type: 'date' });
    console.log(process.argv.slice(1).map((text) => parser.tryParseArgs([text]).ok).join())`;
  const verdicts = (TZ, ...times) => runNode(['-e', script, ...times], { cwd, env: { TZ } }).stdout;
  expect(
    verdicts(
      'Europe/Berlin',
      '2026-03-29T02:30',
      '2026-03-29T02:30Z',
      '2026-03-29T03:00',
      '2026-10-25T02:30',
      '2026-03-29',
      '1850-01-01T00:00',
      '2026-01-01T24:00',
    ),
  ).toBe('false,true,true,true,true,true,true\n');
  expect(verdicts('Australia/Lord_Howe', '2026-10-04T02:15')).toBe('false\n');
  expect(verdicts('Pacific/Apia', '2011-12-30T12:00')).toBe('false\n');
});
