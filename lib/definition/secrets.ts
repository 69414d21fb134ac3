import type { ArgumentRecord } from './argument-record.js';
import type { Command } from './command.js';

/** The secret arguments at and below `command`, as far as commands have been defined. */
export function knownSecrets(command: Command): ArgumentRecord[] {
  return [...command.program.secrets].filter((secret) => secret.command.lineage.includes(command));
}

/** Returns a test of whether an argument has the dest or variable of one of `secrets`, and so maybe its text. */
export function sharingWith(
  secrets: readonly ArgumentRecord[],
): (other: ArgumentRecord) => boolean {
  const dests = new Set(secrets.map(({ dest }) => dest));
  const variables = new Set(secrets.flatMap(({ variable }) => variable ?? []));
  return ({ dest, variable }) => dests.has(dest) || (!!variable && variables.has(variable));
}

function mayHoldSecret(command: Command): boolean {
  // No module is loaded just for this; one that is not there may hold anything.
  if (!command.isDefined && !command.peekGrammar()) return true;
  return command.arguments.some(({ isSecret }) => isSecret) || command.children.some(mayHoldSecret);
}

/** Whether any command of the program has a secret, so that words of unknown meaning may be it. */
export function hasSecrets(command: Command): boolean {
  return mayHoldSecret(command.program);
}
