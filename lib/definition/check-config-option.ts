import { unknownName } from '../errors/check-options.js';
import type { ArgumentRecord } from './argument-record.js';

const UNKNOWN_KEYS = ['error', 'warn', 'ignore'];

/**
 * Throws for the mistakes in an argument with the action `config`, once all its setters have run.
 */
export function checkConfigOption(record: ArgumentRecord): void {
  const { load, type, unknownKeys = 'error' } = record.options;
  if (load && type) throw record.definitionError("'load' takes the place of 'type'; remove one");
  if (!UNKNOWN_KEYS.includes(unknownKeys)) {
    throw unknownName('unknownKeys', unknownKeys, UNKNOWN_KEYS, record.label);
  }
}
