import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { ROOT, runNode, scratch } from '../support/processes.js';

const IMPORT = "import { ArgumentParser } from 'argsmith';\n";
const longChain = Array.from(
  { length: 100 },
  (_, index) => `.withArgument('--option-x${index}', { type: 'int', default: ${index} })`,
);
const examples = readdirSync(join(ROOT, 'examples')).filter((name) => name.endsWith('.js'));

const MISTAKES = {
  "{ type: 'int', default: '3' }": "Type 'string' is not assignable to type 'number'",
  '{ defualt: 3 }': "Did you mean to write 'default'?",
  "{ action: 'apend' }": 'Did you mean \'"append"\'?',
  "{ choices: ['a', 'b'], default: 'c' }": "Type '\"c\"' is not assignable to type '",
};

const files = {
  ...Object.fromEntries(
    ['exact.ts', 'inference.ts', 'commands.ts', 'uncertain.ts', 'real-tools.ts', 'keys.ts'].map(
      (name) => [name, readFileSync(join(ROOT, 'spec/types', name), 'utf8')],
    ),
  ),
  'chain.ts': `${IMPORT}const args = new ArgumentParser()${longChain.join('\n')}.parseArgs();\nexport const sum: number = args.optionX0 + args.optionX99;`,
  'required.cts': `${IMPORT}export const verbose: boolean = new ArgumentParser().withArgument('-v', { action: 'storeTrue' }).parseArgs().v;`,
  'mistakes.ts':
    IMPORT +
    Object.keys(MISTAKES)
      .map((options) => `new ArgumentParser().addArgument('--x', ${options});`)
      .join('\n'),
  ...Object.fromEntries(
    examples.map((name) => [name, readFileSync(join(ROOT, 'examples', name), 'utf8')]),
  ),
};
const folder = scratch(files, ['zod', 'valibot', '@types']);

describe.each(['typescript', 'typescript-5.9'])('with %s', (compiler) => {
  let output: string | undefined;
  const diagnostics = () => {
    const flags =
      '--strict --declaration --emitDeclarationOnly --outDir out --allowJs --checkJs --skipLibCheck --module nodenext --target es2023 --types node'.split(
        ' ',
      );
    output ??= runNode(
      [join(ROOT, 'node_modules', compiler, 'bin/tsc'), ...flags, ...Object.keys(files)],
      { cwd: folder },
    ).stdout;
    return output.split(/^(?=\S)/m);
  };

  test('inference, a chain of 100 calls and the examples compile', () => {
    expect(diagnostics().filter((text) => !text.startsWith('mistakes.ts'))).toEqual([]);
  });

  test('each mistake gets one short message that names it', () => {
    const messages = diagnostics().filter((text) => text.startsWith('mistakes.ts'));
    expect(messages).toEqual(Object.values(MISTAKES).map((text) => expect.stringContaining(text)));
    expect(messages.filter((text) => text.length > 400)).toEqual([]);
  });
});
