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

/** Names a source for a message. The command line itself needs no naming. */
export function describeSource(
  source: ValueSource | undefined,
  messages: Catalogue,
): string | undefined {
  if (source?.kind === 'file') return `${echo(source.file, LONG_ECHO_LIMIT)}:${source.line}`;
  if (source?.kind === 'env') return messages.fromVariable(source.variable);
  if (source?.kind === 'config') return echo(source.file ?? messages.fromConfig, LONG_ECHO_LIMIT);
  return undefined;
}

/** `label`, and after it its source where that is not the command line. */
export function withSource(label: string, source: ValueSource, messages: Catalogue): string {
  const place = describeSource(source, messages);
  return place ? `${label} (${place})` : label;
}
