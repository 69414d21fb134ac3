// Reads the samples out of the README and docs/.
//
// - A block marked `file=NAME` is saved under that name. A `.ts` file beside the page becomes a
//   command. A later block of the same name replaces the file from there on.
// - Every `ts` block is compiled. One without a name is run, and prints what its `// =>` comments say.
// - Each `$ ` line of a `console` block is run by sh, and each `PS> ` line by PowerShell. What follows
//   is its output, in which a line `…` stands for any number of lines, and at a line `^C` the
//   program gets SIGINT.
// - `lintParser` must find nothing in a program, unless a block of its page shows the finding's code.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/processes.js';

/** A code block. */
export interface Block {
  language: string;
  content: string;
  /** Its line and the heading above it. */
  title: string;
  file: string;
  isNamed: boolean;
}

/** A stretch of a page in which no file is replaced. It has a folder of its own. */
export interface Stage {
  page: string;
  folder: string;
  files: Record<string, string>;
  blocks: Block[];
}

const HEADING_OR_BLOCK = /^#+ (.*)$|^```(\w+)(?: file=(\S+))?\n([^]*?)^```$/gm;

function readBlocks(text: string): Block[] {
  const blocks: Block[] = [];
  let heading = '';
  for (const match of text.matchAll(HEADING_OR_BLOCK)) {
    const [, newHeading, language, file, content = ''] = match;
    heading = newHeading ?? heading;
    if (!language) continue;
    const line = text.slice(0, match.index).split('\n').length;
    blocks.push({
      language,
      content,
      title: `line ${line}, ${heading}`,
      file: file ?? `sample${line}.${language}`,
      isNamed: file !== undefined,
    });
  }
  return blocks;
}

function readStages(page: string): Stage[] {
  const stages: Stage[] = [];
  const startStage = (files: Stage['files']) => {
    const folder = `${page.replace(/\W/g, '-')}-${stages.length}`;
    stages.push({ page, folder, files: { ...files }, blocks: [] });
    return stages.at(-1)!;
  };
  let stage = startStage({});
  for (const block of readBlocks(readFileSync(join(ROOT, page), 'utf8'))) {
    if (block.file in stage.files) stage = startStage(stage.files);
    if (block.isNamed || block.language === 'ts') stage.files[block.file] = block.content;
    stage.blocks.push(block);
  }
  return stages;
}

const docs = readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`);

/** The stages of every page. The API reference has signatures, which are not programs. */
export const STAGES = ['README.md', ...docs]
  .filter((name) => name.endsWith('.md') && name !== 'docs/api.md')
  .flatMap(readStages);

/** What the `// =>` comments of a program say that it prints. */
export const promisedOutput = (content: string) =>
  [...content.matchAll(/\/\/ => (.*\n)/g)].map(([, line]) => line).join('');

/** The commands of a `console` block. */
export function readTranscript({ content }: Block) {
  return content.split(/^(?=\$ |PS> )/m).map((entry) => {
    const [, prompt, command, output] = /^(\$|PS>) (.*)\n([^]*)$/.exec(entry)!;
    return { isPowerShell: prompt === 'PS>', command: command!, output: output! };
  });
}

/** `actual`, or `expected` if they differ only in lines that `expected` leaves out with `…`. */
export function elide(actual: string, expected: string): string {
  const parts = expected.split(/^…\n/m).map((part) => part.replace(/[^\w\s]/g, '\\$&'));
  return new RegExp(`^${parts.join('(?:.*\\n)*')}$`).test(actual) ? expected : actual;
}
