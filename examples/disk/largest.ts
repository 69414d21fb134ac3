import { types } from 'argsmith';
import type { DiskParser } from './parser.js';
import { type FileFacts, scan, scanKeys } from './scanning.js';

function listLargest(files: FileFacts[], top: number): string[] {
  return files
    .toSorted((left, right) => right.bytes - left.bytes)
    .slice(0, top)
    .map(({ path, bytes }) => `${bytes}\t${path}`);
}

export default function define(parser: DiskParser): void {
  const top = parser.addArgument('-n', '--top', {
    type: types.int({ min: 1 }),
    default: 10,
    help: 'how many files to list',
  });
  parser.setDefaults({ func: (args) => listLargest(scan(args.get(scanKeys)), args.get(top)) });
}
