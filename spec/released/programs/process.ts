import type { Program } from './program.js';

/** Programs that go on after a run, and need the process as it was before. */
export const PROCESS_PROGRAMS: Program[] = [
  {
    name: 'a service that logs to a reader which waits for it',
    source: `await run(() => {}); await sleep(50);
      process.stderr.write('x'.repeat(1e6));
      require('node:fs').writeFileSync('went-on', '');`,
    // The reader starts only once the program has gone on, or gives up after two seconds.
    shell: `"$@" 2>&1 | { for i in $(seq 40); do [ -e went-on ] || sleep 0.05; done; ls went-on; cat >/dev/null; }; rm went-on`,
    prints: 'went-on\n',
    brokenIn: '0.3.0',
  },
  {
    name: 'a synchronous read of a terminal after a run',
    source: `await run(() => {}); await sleep(100); const fs = require('node:fs');
      fs.writeFileSync('ready', ''); fs.writeFileSync('count', fs.readSync(0, Buffer.alloc(9)) + '\\n');`,
    shell: `{ until [ -e ready ]; do sleep 0.05; done; sleep 0.2; echo yes; sleep 0.2; } | script -qec "$*" /dev/null >/dev/null; cat count; rm -f ready count`,
    prints: '4\n',
    brokenIn: '0.3.0',
  },
  {
    name: 'a test that compares the process before and after a run',
    source: `const look = () => ['stdout', 'stderr', 'stdin'].map((name) => Object.getOwnPropertyDescriptor(process, name).get);
      const listeners = () => process.eventNames().map((name) => [name, process.listenerCount(name)]).join();
      const [getters, before] = [look(), listeners()];
      await run(() => {}); await sleep(50);
      const kept = [look().every((get, index) => get === getters[index]), listeners() === before];
      console.log(...kept, process.stdout.listenerCount('error'));`,
    prints: 'true true 0\n',
    since: '0.2.0',
    brokenIn: '0.3.0',
  },
  {
    name: 'a handler that replaces the installation',
    source: `await run(({ output }) => {
        require('node:module').Module.prototype.require = () => { throw new Error('gone'); };
        throw new Error('failed');
      });
      console.log(process.exitCode); process.exitCode = 0;`,
    prints: '1\n',
    brokenIn: '0.3.0',
  },
];
