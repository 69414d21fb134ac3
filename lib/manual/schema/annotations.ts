// What an editor shows of a destination or a command: its help, its default, and its deprecation.
import { type ArgumentRecord, type Command, seam } from '../../seam/index.js';
import { fillPlaceholders } from '../../text/paragraphs.js';
import { sanitizeHelp } from '../../text/style.js';
import { blocksOf } from '../outline.js';
import { type Annotations, fits, isJson, type Schema } from './forms.js';
import { spell } from './words.js';

/** Paragraphs of help as plain text. */
function plainText(texts: readonly string[]): string {
  return texts
    .flatMap((text) => blocksOf(sanitizeHelp(text)))
    .map(({ kind, lines }) =>
      lines.map((line) => (kind === 'list' ? `- ${line}` : line)).join('\n'),
    )
    .join('\n\n');
}

/** The reason goes into the description: `deprecationMessage` is no keyword to Ajv. */
function annotate(
  { settings: { messages } }: Command,
  text: string,
  deprecated: boolean | string | undefined,
): Annotations {
  const reason = typeof deprecated === 'string' ? `: ${plainText([deprecated])}` : '';
  const note = deprecated && `(${messages.noteDeprecated}${reason})`;
  return {
    description: [text, note].filter(Boolean).join(' ') || undefined,
    deprecated: deprecated ? true : undefined,
  };
}

/** What is shown of a command's section, or of the whole file. */
export function describeCommand(command: Command): Annotations {
  const { help, description, deprecated } = command.options;
  const text = fillPlaceholders(help ?? description ?? '', command.prog);
  return annotate(command, plainText([text]), deprecated);
}

function helpOf(argument: ArgumentRecord, section: Command, isSecret: boolean): string {
  const { help = '', details = '', defaultText } = argument.options;
  const renderer = seam.rendererFor(section, { color: false });
  const text = plainText([help, details].map((it) => renderer.fillHelp(it, argument, isSecret)));
  const needsNote = defaultText && !(help + details).includes('%(default)s');
  const note =
    needsNote && `(${argument.command.settings.messages.noteDefault(plainText([defaultText]))})`;
  return [text, note].filter(Boolean).join(' ');
}

/** The help of the arguments of one destination. Hidden ones say nothing, nor do replaced ones. */
export function describeArguments(
  peers: readonly ArgumentRecord[],
  section: Command,
  isSecret: boolean,
): Annotations {
  const visible = peers.filter(({ options }) => !options.hidden);
  const current = visible.filter(({ options }) => !options.deprecated);
  const shown = current.length > 0 ? current : visible;
  const [first] = shown;
  if (!first) return peers.every(({ options }) => options.deprecated) ? { deprecated: true } : {};
  const lines = shown.flatMap((each) => {
    const help = helpOf(each, section, isSecret);
    return help ? [shown.length > 1 ? `${each.mainName}: ${help}` : help] : [];
  });
  return annotate(first.command, lines.join('\n'), first.options.deprecated);
}

/** The default that is declared for the value of `argument`, as `section` sees it. */
function defaultOf(argument: ArgumentRecord, section: Command): unknown {
  const destination = seam.describe(section).plan.destinationOf(argument);
  return destination?.hasDefault ? destination.fallback : undefined;
}

/** `value` as a config would state it. */
function spellDefault(value: unknown, argument: ArgumentRecord): unknown {
  const { max, action, listDepth, options } = argument;
  if (max === 0 || (value === false && options.negatable)) return value;
  // Such a default is a result, and no word is known that gives it.
  if (options.transform || action.isCustom || value === null) return undefined;
  const spellAll = (item: unknown, depth: number): unknown =>
    depth > 0 && Array.isArray(item)
      ? item.map((each) => spellAll(each, depth - 1))
      : spell(item, argument);
  if (!argument.isFamily) return spellAll(value, listDepth);
  const members = Object.entries(value as object);
  return Object.fromEntries(members.map(([key, item]) => [key, spell(item, argument)]));
}

/** The help of a destination, and its default if that may be shown and is valid by `schema`. */
export function describeDestination(
  peers: readonly ArgumentRecord[],
  section: Command,
  schema: Schema,
  isSecret: boolean,
): Annotations {
  const annotations = describeArguments(peers, section, isSecret);
  const main = peers.find(({ max }) => max > 0) ?? peers[0];
  const isWithheld =
    isSecret ||
    peers.every(({ options }) => options.hidden) ||
    peers.some(({ options }) => options.defaultText !== undefined);
  const declared = isWithheld || !main ? undefined : defaultOf(main, section);
  const value = main && declared !== undefined ? spellDefault(declared, main) : undefined;
  return isJson(value) && fits(value, schema) ? { ...annotations, default: value } : annotations;
}
