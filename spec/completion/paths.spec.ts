import { afterEach, expect, jest, test } from '@jest/globals';
import { listPaths } from '../../lib/completion/candidates/paths.js';

const NAMES = ['Docs', 'data.txt', 'locked', 'Cafe\u0301', '.hidden', '~'];
const { platform } = process;
const setPlatform = (value: string) => Object.defineProperty(process, 'platform', { value });

afterEach(() => {
  setPlatform(platform);
  jest.restoreAllMocks();
});

test.each([
  ['linux', '', 'd', '.', ['data.txt']],
  ['linux', '@', 'a/D', 'a/', ['@a/Docs/']],
  ['linux', '', 'a\\d', '.', []],
  ['linux', '', '', '.', ['Docs/', 'data.txt', 'locked', 'Cafe\u0301', './~/']],
  ['linux', '', '~/.', '/home/me/', ['~/.hidden']],
  ['linux', '@', '~/d', '~/', ['@~/data.txt']],
  ['darwin', '', 'd', '.', ['Docs/', 'data.txt']],
  ['darwin', '', 'caf\u00e9', '.', ['Cafe\u0301']],
  ['win32', '@', 'D', '.', ['@Docs/', '@data.txt']],
  ['win32', '--out=', 'C:\\a\\do', 'C:\\a\\', ['--out=C:\\a\\Docs\\']],
  ['win32', '', 'c:DA', 'c:', ['c:data.txt']],
  ['win32', '', '~\\DA', 'C:\\Users\\me\\', ['~\\data.txt']],
])('on %s, %s%s is looked up in %s', (name, lead, typed, directory, values) => {
  const system = process.getBuiltinModule('fs');
  const read = jest.spyOn(system, 'readdirSync').mockReturnValue(NAMES as never);
  jest.spyOn(system, 'statSync').mockImplementation(((path: string) => {
    if (path.endsWith('locked')) throw new Error('EPERM');
    return { isDirectory: () => /(Docs|~)$/.test(path) };
  }) as never);
  jest.replaceProperty(process, 'env', { HOME: '/home/me', USERPROFILE: 'C:\\Users\\me' });
  setPlatform(name);

  expect(listPaths(lead + typed, lead).map(({ value }) => value)).toEqual(values);
  expect(read).toHaveBeenCalledWith(directory);
});
