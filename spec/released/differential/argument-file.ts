// Writes arguments to a file as people do, which is not always so that they read back the same.
import type { Plan, Use } from './plans.js';

/** A positional, or a flag with its values. */
export interface Written {
  args: string[];
  writing: Use['writing'];
}

const QUOTING = {
  plain: (text: string) => text,
  escaped: (text: string) => text.replace(/[ "']|^#|#(?=\\)/g, '\\$&'),
  single: (text: string) => `'${text}'`,
  double: (text: string) => `"${text.replaceAll('"', '\\"')}"`,
};

export function writeArgumentFile(items: Written[], { format, separator }: Plan) {
  if (format === 'shell') {
    return items.map(({ args, writing }) => args.map(QUOTING[writing]).join(' ')).join(separator);
  }
  const lineEnd = separator === '\r\n' ? separator : '\n';
  return items
    .map(({ args, writing }) => args.join(writing === 'plain' ? ' ' : lineEnd) + lineEnd)
    .join('');
}
