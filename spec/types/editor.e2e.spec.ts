// What a programmer sees of the types: hovers, messages, declarations and the time to compile.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { scratch } from '../support/processes.js';
import { compile, COMPILERS, openInEditor } from './compiler.js';

const IMPORT = "import { ArgumentParser, type Infer } from 'argsmith';\n";
const times = (count: number, text: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => text(index)).join('');

const KINDS = {
  "type: 'int', default: 1": 'number',
  "action: 'storeTrue'": 'boolean',
  "choices: ['a', 'b']": '"a" | "b" | undefined',
  "nargs: '+'": 'string[] | undefined',
  'negatable: true, required: true': 'string | false',
};
const options = (count: number, prefix = 'o') =>
  times(
    count,
    (index) =>
      `.withArgument('--${prefix}${index}', { help: '${prefix} ${index}', ${Object.keys(KINDS)[index % 5]} })`,
  );
const FIVE = Object.values(KINDS)
  .map((type, index) => `o${index}: ${type};`)
  .join(' ');

const HOVERS = `${IMPORT}
const flat = new ArgumentParser()${options(5)};
const result = flat.parseArgs();
type Flat = Infer<typeof flat>;
const long = new ArgumentParser()${options(40)}.parseArgs();
const tool = new ArgumentParser()
  .withArgument('-v', { action: 'storeTrue' })
  .withCommand('a', (a) => a.withParent(flat))
  .withCommand('b', (b) => b.withArgumentGroup('g', (group) => group.withArgument('x')));
type Tool = Infer<typeof tool>;
const args = tool.parseArgs();
if (args.command === 'b') args /* narrowed */;
flat.withArgument('--t', { type: '' });
flat.withArgument('--k', { });`;

const MISTAKES = {
  "withArgument('--x', { type: 'int', help: 'how many', defualt: 3 })":
    "Did you mean to write 'default'?",
  "withArgument('--x', { type: 'number', default: 3 })": `type '"int" | "float" |`,
  "addArgument('--x').type('number')": `type '"int" | "float" |`,
  "withArgument('--x', { type: 'flaot' })": `Did you mean '"float"'?`,
  "withArgument('--x', { type: 'time' })": '"duration"',
  "withArgument('--x', { action: 'store_true' })": `Did you mean '"storeTrue"'?`,
  "withCommand('a', { alias: ['b'] })": "Did you mean to write 'aliases'?",
  "withCommand('a', (a) => a.withArgument('--x', { requird: true }))":
    "Did you mean to write 'required'?",
  "withSubparsers({ title: 't', requird: false })": "Did you mean to write 'required'?",
  "withArgumentGroup('g', { polcy: 'all' }, (group) => group)": "Did you mean to write 'policy'?",
  'withMutuallyExclusiveGroup({ requird: true }, (group) => group)':
    "Did you mean to write 'required'?",
  "withArgument('--dry-run').parseArgs().dryrun": "Did you mean 'dryRun'?",
};

const EXPORTS = {
  parser: `new ArgumentParser()${options(20)}`,
  commands: `new ArgumentParser()${times(4, (index) => `.withCommand('c${index}', (c) => c${options(5)})`)}`,
  helper: `<Values>(parser: ArgumentParser<Values>) => parser${options(20)}`,
  'helper that keeps the level': `<Values, At>(parser: ArgumentParser<Values, At>) => parser${options(8)}`,
  'helper with commands': `<Values>(parser: ArgumentParser<Values>) => parser.withSubparsers({ required: false }).withCommand('a', (a) => a${options(5)})`,
  'helper with a generic flag': `<Values, Flag extends string>(parser: ArgumentParser<Values>, flag: Flag) => parser.withArgument(flag, { action: 'count' })`,
};
const exportFiles = Object.values(EXPORTS).map((code, index) => [
  `export${index}.ts`,
  `${IMPORT}export const value = ${code};`,
]);

const folder = scratch(
  {
    'hovers.ts': HOVERS,
    'mistakes.ts':
      IMPORT +
      Object.keys(MISTAKES)
        .map((call) => `new ArgumentParser().${call};\n`)
        .join(''),
    ...Object.fromEntries(exportFiles),
    'loose.ts': `${IMPORT}const args = new ArgumentParser().withCommand('a', (a) => a${options(5)}).parseArgs();
      [args.command, args.o0, args.o3] satisfies ['a', number, string[]];`,
    'applied.ts': `${IMPORT}import { value } from './export2.js';\nconst args = value(new ArgumentParser()).parseArgs();\nargs.o0 + args.o15;`,
    'large.ts': `${IMPORT}const args = new ArgumentParser().withArgument('--book')
      ${times(50, (index) => `.withCommand('c${index}', { help: 'h' }, (c) => c${options(10, `c${index}o`)})\n`)}.parseArgs();
      if (args.command === 'c49') args.c49o0 satisfies number;`,
  },
  ['@types'],
);

describe.each(COMPILERS)('with %s', (compiler) => {
  const editor = openInEditor(compiler, join(folder, 'hovers.ts'));

  test('a hover on a parser, a result or Infer is one flat object', () => {
    expect(editor.hover('flat =')).toBe(`const flat: ArgumentParser<{ ${FIVE} }, unknown>`);
    expect(editor.hover('result =')).toBe(`const result: Namespace<{ ${FIVE} }>`);
    expect(editor.hover('Flat =')).toBe(`type Flat = { ${FIVE} }`);
    expect(editor.hover('long =')).toMatch(/^const long: Namespace<\{ o0: number; o1: [^&<{]*\}>$/);
  });

  test('with commands it is one for each, and the one that a test has narrowed it to', () => {
    const b = '{ command: "b"; v: boolean; x: string; }';
    expect(
      editor
        .hover('Tool =')
        .split(/ [=|] (?=\{)/)
        .sort(),
    ).toEqual(['type Tool', `{ command: "a"; v: boolean; ${FIVE} }`, b]);
    expect(editor.hover('args /* narrowed */')).toBe(`const args: Namespace<${b}>`);
    expect(editor.hover('tool =')).toMatch(
      /^const tool: ArgumentParser<\{ command: [^&<]*\}, Level<"", \{ v: boolean; \}, never, never>>$/,
    );
  });

  test('options and names of types are offered', () => {
    expect(editor.completions("{ type: '")).toEqual(expect.arrayContaining(['int', 'url']));
    expect(editor.completions("'--k', { ")).toEqual(
      expect.arrayContaining(['default', 'negatable', 'help']),
    );
  });

  test('each mistake gets one line that names the fix', () => {
    const messages = compile(compiler, folder, ['--noEmit', 'mistakes.ts']);
    expect(messages).toEqual(Object.values(MISTAKES).map((text) => expect.stringContaining(text)));
    expect(messages.filter((text) => text.length > 400 || text.trim().includes('\n'))).toEqual([]);
  });

  test('exported parsers and generic helpers have small declarations', () => {
    const names = exportFiles.map(([name]) => name!);
    expect(
      compile(compiler, folder, ['--declaration', '--outDir', compiler, 'applied.ts', ...names]),
    ).toEqual([]);
    const sizes = Object.keys(EXPORTS).map((what, index) => ({
      what,
      size: readFileSync(join(folder, compiler, `export${index}.d.ts`)).length,
    }));
    expect(sizes.filter(({ size }) => size > 5000)).toEqual([]);
  });

  test('values are typed without strictNullChecks too', () =>
    expect(
      compile(compiler, folder, ['--noEmit', '--strictNullChecks', 'false', 'loose.ts']),
    ).toEqual([]));

  test('50 commands of 10 options take under a million instantiations', () => {
    const report = compile(compiler, folder, [
      '--noEmit',
      '--extendedDiagnostics',
      'large.ts',
    ]).join('');
    expect(report).not.toContain('error');
    expect(Number(/^Instantiations: +(\d+)/m.exec(report)?.[1])).toBeLessThan(1_000_000);
  });
});
