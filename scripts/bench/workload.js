// The tool that every parser defines: six flags, four text options, two integers and a file list.
export const FLAGS = [
  ['v', 'verbose'],
  ['q', 'quiet'],
  ['f', 'force'],
  ['r', 'recursive'],
  ['w', 'watch'],
  ['m', 'minify'],
];
export const TEXTS = [
  ['o', 'output'],
  ['c', 'config'],
  ['t', 'target'],
  ['n', 'name'],
];
export const INTEGERS = [
  ['j', 'jobs'],
  ['d', 'depth'],
];

export const WORDS =
  '-v --force --output dist -t es2023 --name=app --jobs 4 --depth=2 a.ts b.ts c.ts'.split(' ');

export const ANSWER = {
  verbose: true,
  force: true,
  output: 'dist',
  target: 'es2023',
  name: 'app',
  jobs: 4,
  depth: 2,
  files: ['a.ts', 'b.ts', 'c.ts'],
};

/** The values that were given, without each parser's own way of saying that one was not. */
export function answerOf(values) {
  const names = [...FLAGS, ...TEXTS, ...INTEGERS].map(([, name]) => name).concat('files');
  return Object.fromEntries(
    names.filter((name) => values[name]).map((name) => [name, values[name]]),
  );
}

export const helpFor = (name) => `what to do about ${name}, in a few more words`;
