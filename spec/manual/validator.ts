import { Ajv } from 'ajv';
import { formatJsonSchema } from '../../lib/manual/index.js';

const raise = (message: unknown) => {
  throw new Error(String(message));
};
/** A warning is a failure. */
export const STRICT = { logger: { log: raise, warn: raise, error: raise } };
// These change no verdict, and make compiling several times quicker.
const ajv = new Ajv({ ...STRICT, inlineRefs: false, code: { optimize: false } });

/** Tells whether a config is valid by the parser's schema. */
export function validatorOf(parser) {
  const validate = ajv.compile(JSON.parse(formatJsonSchema(parser)));
  return (config: unknown): boolean => validate(config);
}
