import { expect, test } from '@jest/globals';
import { buildSync } from 'esbuild';
import { runNode, scratch } from '../support/processes.js';

/** What a program prints that has one copy by `import` and the `other` by `require`. */
function printed(body: string) {
  const cwd = scratch({
    'main.js': `import { createRequire } from 'node:module';
      import * as own from 'argsmith';
      const other = createRequire(import.meta.url)('argsmith');
      const [ours, theirs] = [own, other].map((copy) => new copy.ArgumentParser({ prog: 't' }));
      ${body}`,
  });
  const { stdout, stderr } = runNode(['main.js'], { cwd });
  return (stdout + stderr).trim();
}

test('errors and results are instances of either copy, but not of a subclass', () => {
  expect(
    printed(`class Mine extends own.DefinitionError {}
      const error = new other.DefinitionError('');
      console.log(theirs.tryParseArgs(['x']).error instanceof own.ArgumentParserError,
        theirs.parseArgs([]) instanceof own.Namespace, error instanceof own.DefinitionError, error instanceof Mine);`),
  ).toBe('true true true false');
});

test('parents, ranges, converters, keys and errors work across copies', () => {
  expect(
    printed(`const key = theirs.addArgument('-a', { type: 'int', choices: other.range(1, 3) });
      ours.withParent(theirs).addArgument('-b', { type: other.types.int({ max: 5 }) }).choices(other.range(0, 9));
      console.log(ours.parseArgs(['-a', '2']).get(key), ours.unparse(theirs.parseArgs(['-a', '3'])));
      console.log(ours.tryParseArgs(['-b', '7']).error.message);
      ours.handleError(theirs.tryParseArgs(['-a', '4']).error);`).split('\n'),
  ).toEqual([
    "2 [ '-a=3' ]",
    "argument -b: invalid value '7': expected 5 or less",
    'usage: t [-h] [-a A]',
    "t: error: argument -a: invalid value '4': expected a value from 1 to 3",
  ]);
});

test('a snapshot with a main function loses no argument, and one with a script gains none', () => {
  const cwd = scratch({
    'main.cjs': `const { ArgumentParser } = require('argsmith');
      const main = () => console.log(new ArgumentParser().parseKnownArgs()[1].join());
      const { startupSnapshot } = require('node:v8');
      if (startupSnapshot.isBuildingSnapshot()) startupSnapshot.setDeserializeMainFunction(main);
      else main();`,
    'empty.cjs': '',
  });
  const outfile = `${cwd}/bundle.cjs`;
  buildSync({ entryPoints: [`${cwd}/main.cjs`], outfile, bundle: true, platform: 'node' });
  const run = (entry, ...argv) => {
    runNode(['--snapshot-blob', 'blob', '--build-snapshot', entry], { cwd });
    return runNode(['--snapshot-blob', 'blob', ...argv], { cwd }).stdout;
  };
  expect([run('bundle.cjs', 'a', 'b'), run('empty.cjs', 'main.cjs', 'a', 'b')]).toEqual([
    'a,b\n',
    'a,b\n',
  ]);
});
