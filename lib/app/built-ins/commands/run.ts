// What `help`, `list` and `about` do.
import { currentProcess } from '../../../host/process.js';
import type { Command } from '../../../seam/index.js';
import { isPromise } from '../../../values/data.js';
import { seamOf } from '../../guards/copies.js';
import { tagOf } from '../../guards/shapes.js';
import type { Session } from '../../running/session.js';
import type { CommandName } from '../install.js';
import { listCommands } from './list.js';

function describeRuntime(): string | undefined {
  const versions = currentProcess()?.versions;
  // Bun and Deno report a Node version too.
  const name = ['bun', 'deno', 'electron', 'node'].find((each) => versions?.[each]);
  return name && `${name} ${versions?.[name]}`;
}

/** `words` are those typed after the command's name. */
export async function runBuiltIn(
  name: CommandName,
  words: readonly string[],
  root: Command,
  session: Session,
  metadata?: object,
): Promise<void> {
  if (name === 'help') {
    const command = await seamOf(root).findCommand(root, words);
    return session.output.raw(seamOf(root).printerFor(command, session.stdout).help());
  }
  if (name === 'list') return listCommands(root, words[0], session);
  const version = root.parser.formatVersion().trim() || undefined;
  const given = isPromise(metadata) ? await metadata : metadata;
  const more = tagOf(given) === 'Map' ? Object.fromEntries(given as Map<string, unknown>) : given;
  session.output.data({
    name: root.prog,
    version,
    runtime: describeRuntime(),
    ...(more as object),
  });
}
