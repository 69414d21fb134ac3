import { extname } from 'node:path';
import type { DiskParser } from './parser.js';
import { type FileFacts, scan, scanKeys } from './scanning.js';

function listTotals(files: FileFacts[], unit: 'bytes' | 'files'): string[] {
  const totals = new Map<string, number>();
  for (const { path, bytes } of files) {
    const extension = extname(path).toLowerCase() || '(none)';
    totals.set(extension, (totals.get(extension) ?? 0) + (unit === 'bytes' ? bytes : 1));
  }
  return [...totals]
    .sort(([, left], [, right]) => right - left)
    .map(([extension, total]) => `${total}\t${extension}`);
}

export default function define(parser: DiskParser): void {
  const unit = parser.addArgument('--unit', {
    choices: ['bytes', 'files'],
    default: 'bytes',
    help: 'what to add up',
  });
  parser.setDefaults({ func: (args) => listTotals(scan(args.get(scanKeys)), args.get(unit)) });
}
