import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { CLEAN_ENV, example, ROOT, runNode, scratch } from '../support/processes.js';

const cwd = scratch({
  'abc.txt': 'abc',
  'settings.json': '{ "port": 0, "greeting": "Moin", "timeout": "1m" }',
});
const start = (name: string, words: string[], options = {}) =>
  runNode([example(name), ...words], { cwd, ...options });

describe('checksum', () => {
  test('it hashes files and standard input', () => {
    expect(start('checksum', ['-l', '8', 'abc.txt', '-'], { input: '' }).stdout).toBe(
      'ba7816bf  abc.txt\ne3b0c442  -\n',
    );
    expect(start('checksum', ['abc.txt'], { env: { CHECKSUM_ALGORITHM: 'md5' } }).stdout).toMatch(
      /^900150983cd24fb0/,
    );
  });

  test('the version exits 0 on stdout, and an error exits 1 on stderr', () => {
    expect(start('checksum', ['--version'])).toEqual({
      status: 0,
      stdout: 'checksum 1.0.0\n',
      stderr: '',
    });
    expect(start('checksum', ['none'])).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining("'none': no such file"),
    });
  });
});

test("retry hands the child its words, and passes the child's exit code on", () => {
  const child = [
    process.execPath,
    '-e',
    'console.log(JSON.stringify(process.argv.slice(1))); process.exit(3)',
    '--',
    '--tries',
    '',
    '-h',
    'a b',
  ];
  expect(start('retry', ['--tries', '2', '--delay', '1ms', ...child])).toEqual({
    status: 3,
    stdout: '["--tries","","-h","a b"]\n'.repeat(2),
    stderr: '',
  });
});

describe('service', () => {
  test('it says where each setting came from', () => {
    expect(
      start('service', ['--check', '-c', 'settings.json', '--port', '81'], {
        env: { SERVICE_GREETING: 'Hi' },
      }).stdout,
    ).toBe(
      'host = "127.0.0.1" (default)\nport = 81 (argv)\ntimeout = 60000 (config settings.json)\ngreeting = "Hi" (env SERVICE_GREETING)\n',
    );
  });

  test('its config may extend another', () => {
    const folder = join(ROOT, 'examples/service');
    const { stdout } = start('service', ['--check', '-c', join(folder, 'production.json')]);
    expect(stdout).toContain(`port = 80 (config ${join(folder, 'production.json')})`);
    expect(stdout).toContain(`timeout = 60000 (config ${join(folder, 'base.json')})`);
  });

  test('it serves', async () => {
    const child = spawn(process.execPath, [example('service'), '-c', 'settings.json'], {
      cwd,
      env: CLEAN_ENV,
    });
    try {
      let output = '';
      child.stdout.on('data', (chunk) => (output += chunk));
      while (!/listening on port \d+\n/.test(output)) await once(child.stdout, 'data');
      const response = await fetch(`http://127.0.0.1:${/port (\d+)\n/.exec(output)![1]}/`);
      expect(await response.text()).toBe('Moin\n');
    } finally {
      child.kill();
    }
  });
});
