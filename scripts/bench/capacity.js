// Input just inside the limits, which has to parse: node capacity.js [NAME]. It prints as JSON the
// names, or else how many items came out and how long that took.
import { ArgumentParser } from 'argsmith';

const COUNT = 4_900_000;
let content = '';
const parser = new ArgumentParser({ fromFilePrefix: '@', host: { readFile: () => content } })
  .withArgument('-v', { action: 'count' })
  .withArgument('--tag', { action: 'append', delimiter: ',' })
  .withArgument('--config', { action: 'config' });

/** For each: the file's text, and the work, which returns how many items it has got. */
const CASES = {
  'flags in a file': [() => '-v\n'.repeat(COUNT), () => parser.parseArgs(['@f']).v],
  'values in a file': [() => '--tag=ab\n'.repeat(COUNT), () => parser.parseArgs(['@f']).tag.length],
  'letters of a bundle': [() => `-${'v'.repeat(COUNT)}`, () => parser.parseArgs([content]).v],
  'items of a config': [
    () => `{ "tag": [${'"ab",'.repeat(COUNT)}] }`,
    () => parser.parseArgs(['--config=f']).tag.length,
  ],
  'unparse of a count': [() => '', () => parser.unparse({ v: COUNT }).length],
};

const [name] = process.argv.slice(2);
if (name) {
  const [makeContent, work] = CASES[name];
  content = makeContent();
  const start = performance.now();
  const count = work();
  console.log(JSON.stringify({ count, time: performance.now() - start }));
} else {
  console.log(JSON.stringify(Object.keys(CASES)));
}
