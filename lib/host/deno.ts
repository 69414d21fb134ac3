// Deno's permissions.

type Permission = 'env' | 'read' | 'run';

interface Deno {
  args: string[];
  permissions?: {
    querySync(what: { name: Permission; variable?: string }): { state: string; partial?: boolean };
  };
}

/** Deno's own API, if that is the runtime. */
export function currentDeno(): Deno | undefined {
  return (globalThis as { Deno?: Deno }).Deno;
}

/** Whether something can be done without a prompt or an error from Deno. Other runtimes allow everything. */
export function isGranted(name: Permission, variable?: string): boolean {
  const status = currentDeno()?.permissions?.querySync(variable ? { name, variable } : { name });
  return !status || (status.state === 'granted' && !status.partial);
}

/** If Deno threw `error` because a permission is missing, the flag that grants it, such as `--allow-read`. */
export function missingPermission(error: unknown): string | undefined {
  const { name, message } = (error ?? {}) as Partial<Error>;
  // The message first quotes a path, which could itself look like a flag. So the last match counts.
  return name === 'NotCapable' ? message?.match(/--allow-[a-z]+/g)?.at(-1) : undefined;
}
