// Programs that worked with a release work now. Each runs as a process of its own, on every build.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { RELEASES } from '../../scripts/releases.js';
import { hasTools, ROOT, run, scratch, writeFiles } from '../support/processes.js';
import { hasHistory, packageOf } from './builds.js';
import { APP_PROGRAMS } from './programs/app.js';
import { PARSER_PROGRAMS } from './programs/parser.js';
import { PROCESS_PROGRAMS } from './programs/process.js';
import type { Program } from './programs/program.js';

const PRELUDE = `const { ArgumentParser } = require('argsmith');
const { createApp, ExitError } = require('argsmith/app');
const sleep = (delay) => new Promise((resolve) => setTimeout(resolve, delay));
const parser = new ArgumentParser({ prog: 'tool' });
const run = (handler, options) => createApp(parser, options).on(parser, handler).run([]);`;

const VERSIONS = RELEASES.map(({ version }) => version);
const projects = new Map<string, string>();

/** A project in which that version, or the working tree's build, is installed. */
function projectWith(version: string) {
  if (!projects.has(version)) {
    const project = join(scratch(), 'project');
    for (const name of ['package.json', 'dist']) {
      const source = join(version === 'now' ? ROOT : packageOf(version), name);
      cpSync(source, join(project, 'node_modules/argsmith', name), { recursive: true });
    }
    projects.set(version, project);
  }
  return projects.get(version)!;
}

function outcomeOf({ source, shell = '"$@"' }: Program, version: string) {
  const cwd = projectWith(version);
  writeFiles(cwd, { 'program.cjs': `${PRELUDE}\n(async () => { ${source} })();` });
  const { status, stdout } = run('sh', ['-c', shell, 'sh', process.execPath, 'program.cjs'], {
    cwd,
  });
  return { status, stdout };
}

const programs = [...PARSER_PROGRAMS, ...APP_PROGRAMS, ...PROCESS_PROGRAMS];

(hasHistory() && hasTools('script') ? describe : describe.skip).each(programs)(
  '$name',
  (program) => {
    const { prints, since = VERSIONS[0]!, brokenIn } = program;
    const working = VERSIONS.slice(VERSIONS.indexOf(since)).filter((each) => each !== brokenIn);

    test.each([...working, 'now'])('works with %s', (version) =>
      expect(outcomeOf(program, version)).toEqual({ status: 0, stdout: prints }),
    );

    if (brokenIn) {
      test(`shows the break in ${brokenIn}`, () =>
        expect(outcomeOf(program, brokenIn)).not.toEqual({ status: 0, stdout: prints }));
    }
  },
);
