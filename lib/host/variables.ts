import { currentDeno, isGranted, missingPermission } from './deno.js';
import type { Environment, Host } from './host.js';
import { currentProcess } from './process.js';

/** Deno shows these to any program, though a query says otherwise. */
const PUBLIC_VARIABLE = /^(?:NO|FORCE)_COLOR$/;

function readVariable(name: string): string | undefined | Error {
  try {
    return currentProcess()?.env[name];
  } catch (error) {
    return error as Error;
  }
}

/** The host's variables, or the process's. One that Deno would prompt for, or withhold, is unset. */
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

/** Whether Deno keeps back a variable that has to be known. On a terminal it asks the user first. */
export function isWithheld(host: Host, name: string): boolean {
  return (
    (!host.env || host.env === currentProcess()?.env) && !!missingPermission(readVariable(name))
  );
}
