import { sharingWith } from '../../definition/secrets.js';
import type { ArgumentParser } from '../../index.js';
import type { Command } from '../../seam/index.js';
import { removeStyles } from '../../text/style.js';
import { describeCommand } from './annotations.js';
import { SectionKeys } from './keys.js';
import { schemaOfObject } from './objects.js';

/** The newest draft that Ajv's default class and the common editors all know in full. */
const DRAFT = 'http://json-schema.org/draft-07/schema#';

/** `command` and all below it, hidden ones too. Asking for a grammar defines a lazy one, or throws. */
function commandsFrom(command: Command): Command[] {
  return [command, ...command.grammar.command.children.flatMap(commandsFrom)];
}

const namesFile = (command: Command): boolean =>
  command.arguments.some(({ action }) => action.namesConfig);

/** The options of `formatJsonSchema`. */
export interface JsonSchemaOptions {
  /** Tells VS Code to accept comments and trailing commas. Ajv's strict mode rejects the two keywords. */
  allowComments?: boolean;
}

/**
 * Generates a JSON Schema of the program's config file, for editors to complete and check it by.
 */
export function formatJsonSchema(parser: ArgumentParser, options?: JsonSchemaOptions): string {
  const { command } = parser;
  const commands = commandsFrom(command.program);
  const isSecret = sharingWith(
    commands.flatMap((each) => each.arguments.filter((it) => it.isSecret)),
  );
  const sections = new Map(commands.map((each) => [each, new SectionKeys(each, isSecret)]));
  const keysOf = (each: Command): SectionKeys => sections.get(each) as SectionKeys;

  // The file of a command's own option holds its keys directly, or nests them as the program's does.
  const readers = commands.filter(
    (each) => namesFile(each) && (each.lineage.includes(command) || command.lineage.includes(each)),
  );
  const scopes = [...new Set([command, ...readers, command.program])].map((each) => ({
    keys: keysOf(each),
    stem: '',
    isOffered: each === command,
  }));
  const files = readers.flatMap((each) => each.arguments.map((argument) => argument.options));
  const rules = {
    keysOf,
    mayExtend: files.some((each) => each.extends),
    allowsUnknown: files.some(({ unknownKeys = 'error' }) => unknownKeys !== 'error'),
  };
  const schema = {
    $schema: DRAFT,
    title: removeStyles(command.prog),
    description: describeCommand(command).description,
    ...(options?.allowComments && { allowComments: true, allowTrailingCommas: true }),
    ...schemaOfObject(scopes, rules, '#'),
  };
  return `${JSON.stringify(schema, undefined, 2)}\n`;
}
