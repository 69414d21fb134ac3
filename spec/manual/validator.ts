import { Ajv } from 'ajv';
import { formatJsonSchema } from '../../lib/manual/index.js';

const raise = (message: unknown) => {
  throw new Error(String(message));
};
/** With its default options, but a warning is a failure. */
const ajv = new Ajv({ logger: { log: raise, warn: raise, error: raise } });

/** Tells whether a config is valid by the parser's schema. */
export function validatorOf(parser) {
  const validate = ajv.compile(JSON.parse(formatJsonSchema(parser)));
  return (config: unknown): boolean => validate(config);
}
