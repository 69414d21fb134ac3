// The `list` command.
import type { HelpRow } from '../../../index.js';
import type { Command, RenderTarget } from '../../../seam/index.js';
import { escapeControls, quote } from '../../../text/quoting.js';
import { removeBreakMarks, removeStyles } from '../../../text/style.js';
import { seamOf } from '../../guards/copies.js';
import type { Output } from '../../output/output.js';
import { UsageError } from '../../usage-error.js';

interface Entry {
  /** What follows the program's name. */
  readonly name: string;
  readonly namespace: string | undefined;
  readonly group: string | undefined;
  readonly aliases: readonly string[];
  readonly row: HelpRow;
}

/** Every visible command below `parent`. Lazy ones are listed without being defined. */
function entriesOf(parent: Command, path: readonly string[] = []): Entry[] {
  return parent.visibleChildren.flatMap((command) => {
    const names = [...path, command.name];
    const { row } = seamOf(parent).describe(command);
    const namespace = path[0] ?? /^(.+):[^:]*$/.exec(command.name)?.[1];
    const entry = {
      name: names.join(' '),
      namespace,
      group: parent.parent ? undefined : command.options.group,
      aliases: command.options.aliases ?? [],
      row: {
        ...row,
        names: row.names.map((name) => [...path.map(escapeControls), name].join(' ')),
      },
    };
    return [entry, ...entriesOf(command, names)];
  });
}

function namespacesOf(entries: readonly Entry[]): string[] {
  return [...new Set(entries.flatMap(({ namespace }) => namespace ?? []))];
}

/** The namespaces of the visible commands, in order of first use. */
export function listNamespaces(root: Command): string[] {
  return namespacesOf(entriesOf(root));
}

async function selectEntries(root: Command, given: string): Promise<Entry[]> {
  const wanted = given.replace(/:$/, '');
  // A namespace may be a lazy command, whose own commands exist only once it is loaded.
  if (root.grammar.commands?.has(wanted)) await seamOf(root).findCommand(root, [wanted]);
  const entries = entriesOf(root).filter(
    ({ namespace }) => `${namespace}:`.startsWith(`${wanted}:`) && namespace !== undefined,
  );
  if (entries.length === 0) {
    throw new UsageError(root.settings.messages.unknownNamespace(quote(given)));
  }
  return entries;
}

/** Writes the commands of one namespace, or of all. */
export async function listCommands(
  root: Command,
  namespace: string | undefined,
  output: Output,
  stdout: RenderTarget,
): Promise<void> {
  const entries = namespace === undefined ? entriesOf(root) : await selectEntries(root, namespace);
  if (output.format === 'json') {
    return output.list(
      entries.map(({ name, namespace = null, aliases, row }) => ({
        name,
        namespace,
        aliases,
        help: removeBreakMarks(removeStyles(row.help)),
      })),
    );
  }
  const headingOf = (entry: Entry): string | undefined => entry.group || entry.namespace;
  const sections = [...new Set([undefined, ...entries.map(headingOf)])].flatMap((heading) => {
    const rows = entries.filter((entry) => headingOf(entry) === heading).map(({ row }) => row);
    const title = escapeControls(heading ?? root.settings.messages.commandsTitle);
    return rows.length > 0 ? { title, description: '', rows } : [];
  });
  output.raw(seamOf(root).rendererFor(root, stdout).sections(sections));
}
