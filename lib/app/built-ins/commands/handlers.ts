// What `help`, `list` and `about` do.
import { currentProcess } from '../../../host/process.js';
import type { Command, RenderTarget } from '../../../seam/index.js';
import { isMap, isPromise } from '../../../values/data.js';
import { seamOf } from '../../guards/copies.js';
import type { Output } from '../../output/output.js';
import type { CommandName } from '../install.js';
import { listCommands } from './list.js';

function describeRuntime(): string | undefined {
  const versions = currentProcess()?.versions;
  // Bun and Deno report a Node version too.
  const name = ['bun', 'deno', 'electron', 'node'].find((each) => versions?.[each]);
  return name && `${name} ${versions?.[name]}`;
}

/** What the built-in commands read and write. */
export interface BuiltInContext {
  readonly root: Command;
  readonly output: Output;
  readonly stdout: RenderTarget;
  readonly metadata: object | undefined;
}

async function about({ root, output, metadata }: BuiltInContext): Promise<void> {
  const version = root.parser.formatVersion().trim() || undefined;
  const given = isPromise(metadata) ? await metadata : metadata;
  const more = isMap(given) ? Object.fromEntries(given as Map<string, unknown>) : given;
  output.data({ name: root.prog, version, runtime: describeRuntime(), ...(more as object) });
}

/** Runs the command `name`, with the positional arguments that followed it. */
export async function runBuiltIn(
  name: CommandName,
  positionals: readonly string[],
  context: BuiltInContext,
): Promise<void> {
  const { root, output, stdout } = context;
  if (name === 'about') return about(context);
  if (name === 'list') return listCommands(root, positionals[0], output, stdout);
  const command = await seamOf(root).findCommand(root, positionals);
  output.raw(seamOf(root).rendererFor(command, stdout).help());
}
