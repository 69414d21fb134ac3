// What `help`, `list` and `about` do.
import { core } from '../core.js';
import type { Command } from '../definition/command.js';
import { currentProcess } from '../host.js';
import type { CommandName } from './built-ins.js';
import { listCommands } from './listing.js';
import type { Session } from './session.js';

function findCommand(root: Command, words: readonly string[]): Command {
  return words.reduce((command, word) => {
    const { grammar } = command;
    const matches = core.expandCommand(word, grammar);
    const found = grammar.commands?.get(word) ?? (matches.length === 1 ? matches[0] : undefined);
    if (found) return found;
    throw core.toError(core.unknownCommand(word, grammar));
  }, root);
}

function describeRuntime(): string | undefined {
  const versions = currentProcess()?.versions;
  // Bun and Deno report a Node version too.
  const name = ['bun', 'deno', 'electron', 'node'].find((each) => versions?.[each]);
  return name && `${name} ${versions?.[name]}`;
}

/** `words` are those typed after the command's name. Throws `Pending` before it writes. */
export function runBuiltIn(
  name: CommandName,
  words: readonly string[],
  root: Command,
  session: Session,
  metadata?: object,
): void {
  if (name === 'help') {
    const { command } = findCommand(root, words).grammar;
    return session.output.raw(core.renderHelp(command, session.stdout));
  }
  if (name === 'list') return listCommands(root, words[0], session);
  const version = root.parser.formatVersion().trim() || undefined;
  session.output.data({ name: root.prog, version, runtime: describeRuntime(), ...metadata });
}
