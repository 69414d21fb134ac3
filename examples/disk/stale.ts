import type { DiskParser } from './parser.js';
import { type FileFacts, scan, scanKeys } from './scanning.js';

const DAY = 24 * 60 * 60 * 1000;

function listStale(files: FileFacts[], milliseconds: number): string[] {
  const limit = Date.now() - milliseconds;
  return files
    .filter(({ changed }) => changed.getTime() < limit)
    .sort((left, right) => left.changed.getTime() - right.changed.getTime())
    .map(({ path, changed }) => `${changed.toISOString().slice(0, 10)}\t${path}`);
}

export default function define(parser: DiskParser): void {
  const age = parser.addArgument('--older-than', {
    type: 'duration',
    default: 90 * DAY,
    metavar: 'AGE',
    help: 'the time since the last change, such as 2w',
  });
  parser.setDefaults({ func: (args) => listStale(scan(args.get(scanKeys)), args.get(age)) });
}
