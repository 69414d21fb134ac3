import type { ArgumentRecord } from './argument-record.js';
import type { Command } from './command.js';

/**
 * The secret arguments of `command` and its subcommands, except those of lazy definitions that have
 * not run.
 */
export function knownSecrets(command: Command): ArgumentRecord[] {
  return [...command.program.secrets].filter((secret) => secret.command.lineage.includes(command));
}

/**
 * Returns a function that tells whether an argument shares its dest or environment variable with
 * one of `secrets`. Such an argument may hold the same text, so it has to be masked too.
 */
export function sharingWith(
  secrets: readonly ArgumentRecord[],
): (other: ArgumentRecord) => boolean {
  const dests = new Set(secrets.map(({ dest }) => dest));
  const variables = new Set(secrets.flatMap(({ variable }) => variable ?? []));
  return ({ dest, variable }) => dests.has(dest) || (!!variable && variables.has(variable));
}

function mayHoldSecret(command: Command): boolean {
  // Loading a module just to look for secrets would be slow, so a subcommand that is not loaded is
  // assumed to have one.
  if (!command.isDefined && !command.peekGrammar()) return true;
  return command.arguments.some(({ isSecret }) => isSecret) || command.children.some(mayHoldSecret);
}

/**
 * Whether any command of the program may have a secret. If so, messages mask words that could not
 * be understood, because a typo can put the secret anywhere.
 */
export function hasSecrets(command: Command): boolean {
  return mayHoldSecret(command.program);
}
