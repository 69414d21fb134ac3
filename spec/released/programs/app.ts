import type { Program } from './program.js';

/** Gives the application a terminal on which `Ada` is typed. */
const TYPED = `{ host: { stderr: { isTTY: true, write() {} }, stdin: Object.assign(new (require('node:stream').PassThrough)().end('Ada\\n'), { isTTY: true }) } }`;

/** Programs that run handlers, write results and ask questions. */
export const APP_PROGRAMS: Program[] = [
  {
    name: 'a handler with a helper method',
    source: 'await run({ execute() { return this.extract(); }, extract: () => 1, interval() {} });',
    prints: '1\n',
    brokenIn: '0.3.0',
  },
  {
    name: 'a handler that is an instance of a class',
    source: 'await run(new (class { #answer = 1; execute() { return this.#answer; } })());',
    prints: '1\n',
  },
  {
    name: 'a handler that returns a function',
    source: 'await run(() => () => {});',
    prints: 'null\n',
    brokenIn: '0.3.0',
  },
  {
    name: 'a handler that imports a module for its effect',
    source: `await run(() => import('data:text/javascript,console.log(1); export default () => {}'));`,
    prints: '1\n{}\n',
    brokenIn: '0.3.0',
  },
  {
    name: 'a handler that starts work without awaiting it',
    source: 'await run(() => [1].map(async (item) => (await sleep(20), console.log(item))));',
    prints: '[{}]\n1\n',
    brokenIn: '0.3.0',
  },
  {
    name: 'a step that keeps a generator for the next one',
    source: `let rows; function* read() { yield 1; }
      await run({ initialize: () => (rows = read()), execute: () => [...rows] });`,
    prints: '[1]\n',
    brokenIn: '0.3.0',
  },
  {
    name: 'output options with keys of the program',
    source: `await run(({ output }) => output.list([{ a: 1 }], { column: { width: 3 }, next() {} }));`,
    prints: '[{"a":1}]\n',
    brokenIn: '0.3.0',
  },
  {
    name: 'an output method as the listener of an event',
    source: `await run(({ output }) => new Map([['key', 1]]).forEach(output.value));`,
    prints: '1\n',
    brokenIn: '0.3.0',
  },
  {
    name: 'an ExitError whose message is a number',
    source: 'console.log(new ExitError(404).message);',
    prints: '404\n',
    since: '0.2.0',
    brokenIn: '0.3.0',
  },
  {
    name: 'progress without a label',
    source: 'await run(({ progress }) => (progress({ total: 2 }).done(), 1));',
    prints: '1\n',
    since: '0.2.0',
    brokenIn: '0.3.0',
  },
  {
    name: 'a host that has more than argsmith reads',
    source: `await run(() => 1, { host: { stdio: {}, edit() {}, stderr: {} } });`,
    prints: '1\n',
    since: '0.2.0',
    brokenIn: '0.3.0',
  },
  {
    name: 'a default answer that is a promise',
    source: `await run(({ ask }) => ask('Name', { default: Promise.resolve('Ada') }));`,
    prints: '"Ada"\n',
    brokenIn: '0.3.0',
  },
  {
    name: 'options of a question with keys of the program',
    source: `await run(({ ask }) => ask('Name', { validator: () => 'unused' }), ${TYPED});`,
    prints: '"Ada"\n',
    since: '0.2.0',
    brokenIn: '0.3.0',
  },
  {
    name: 'a prompt function that returns a count',
    source: `parser.addArgument('name', { prompt: () => 1 }); await run(({ args }) => args.name, ${TYPED});`,
    prints: '"Ada"\n',
    since: '0.2.0',
    brokenIn: '0.3.0',
  },
];
