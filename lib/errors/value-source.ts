import { echo, LONG_ECHO_LIMIT } from '../text/quoting.js';
import type { Catalogue } from '../text/messages.js';

/**
 * Where a value came from: the command line (`argv`), an argument file (`file`), an environment
 * variable (`env`), a config, a prompt or a default.
 */
export type ValueSource =
  | { readonly kind: 'argv'; readonly index: number }
  | { readonly kind: 'file'; readonly file: string; readonly line: number }
  | { readonly kind: 'env'; readonly variable: string }
  | { readonly kind: 'config'; readonly file?: string }
  | { readonly kind: 'prompt' }
  | { readonly kind: 'default' };

/**
 * Describes where a value came from, for a message: a file and line, an environment variable or a
 * config. Returns `undefined` for the command line, a prompt or a default.
 */
export function describeSource(
  source: ValueSource | undefined,
  messages: Catalogue,
): string | undefined {
  if (source?.kind === 'file') return `${echo(source.file, LONG_ECHO_LIMIT)}:${source.line}`;
  if (source?.kind === 'env') return messages.fromVariable(source.variable);
  if (source?.kind === 'config') return echo(source.file ?? messages.fromConfig, LONG_ECHO_LIMIT);
  return undefined;
}

/**
 * `label`, followed in parentheses by the file, environment variable or config that gave the value.
 */
export function withSource(label: string, source: ValueSource, messages: Catalogue): string {
  const place = describeSource(source, messages);
  return place ? `${label} (${place})` : label;
}
