import { currentDeno, isGranted, missingPermission } from './deno.js';
import type { Environment, Host } from './host.js';
import { currentProcess } from './process.js';

/** Deno lets any program read these variables, although its permission query denies that. */
const PUBLIC_VARIABLE = /^(?:NO|FORCE)_COLOR$/;

function readVariable(name: string): string | undefined | Error {
  try {
    return currentProcess()?.env[name];
  } catch (error) {
    return error as Error;
  }
}

/**
 * The host's environment variables, or else the process's. On Deno, a variable that the program has
 * no permission to read counts as unset, so that reading it never prompts or throws.
 */
export function environmentOf(host: Host): Environment {
  const own = currentProcess()?.env;
  const env = host.env ?? own ?? {};
  if (env !== own || !currentDeno()) return env;
  const get = (_: object, name: string): string | undefined => {
    const text = (PUBLIC_VARIABLE.test(name) || isGranted('env', name)) && readVariable(name);
    return typeof text === 'string' ? text : undefined;
  };
  return new Proxy({}, { get });
}

/** Whether Deno refuses to let the program read a variable. On a terminal, Deno asks the user first. */
export function isWithheld(host: Host, name: string): boolean {
  return (
    (!host.env || host.env === currentProcess()?.env) && !!missingPermission(readVariable(name))
  );
}
