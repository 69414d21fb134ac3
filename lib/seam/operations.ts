import type { Command } from '../definition/command.js';
import { checkOptions } from '../errors/check-options.js';
import { retrying } from '../errors/sync-or-async.js';
import { describePage, type HelpPage } from '../help/page.js';
import { Renderer, type RenderTarget } from '../help/renderer.js';
import { commandRow, type HelpRow } from '../help/rows.js';
import { readLine } from '../parse.js';
import { ParseContext } from '../parsing/context.js';
import { unknownCommand } from '../parsing/diagnostics/syntax-errors.js';
import { toError } from '../parsing/problems.js';
import { expandCommand, matchCommand } from '../parsing/subcommand-names.js';
import { Plan } from '../resolution/plan.js';
import { ConfigKeys } from '../resolution/sources/config/keys.js';
import { NamespaceBase } from '../result/namespace-base.js';
import { measure } from '../text/measure.js';
import { readPartialLine } from './partial-line.js';
import { UnresolvedLine } from './unresolved-line.js';

function childNamed({ grammar }: Command, word: string): Command {
  const matches = expandCommand(word, grammar);
  const found =
    grammar.command.commands?.byName.get(word) ??
    matchCommand(word, grammar) ??
    (matches.length === 1 ? matches[0] : undefined);
  if (found) return found;
  throw toError(unknownCommand(word, grammar));
}

/** What the core does for add-ons. */
export const operations = {
  /** A command's row in its parent's help, its page in a manual, and its plan. The row alone needs no loading. */
  describe: (command: Command): Readonly<{ row: HelpRow; page: HelpPage; plan: Plan }> => ({
    row: commandRow(command),
    get page(): HelpPage {
      return describePage(command, { isManual: true });
    },
    get plan(): Plan {
      return Plan.of(command.grammar);
    },
  }),

  /** The command that `words` name below `root`, loaded. Rejects as a line with those words would. */
  async findCommand(root: Command, words: readonly string[]): Promise<Command> {
    return retrying(() => words.reduce(childNamed, root).grammar.command, { mayWait: true });
  },

  /** Reads a line, to be looked at and then finished. */
  async readLine(root: Command, argv: readonly string[]): Promise<UnresolvedLine> {
    const context = new ParseContext({ mayWait: true });
    return new UnresolvedLine(await readLine(root, argv, context), context);
  },

  readPartialLine,

  /** Words help, errors and notices as the command itself would for that destination. */
  rendererFor: (command: Command, target: RenderTarget): Renderer => new Renderer(command, target),

  /** Which argument each key of a command's config section stands for. */
  configKeysOf: (command: Command): ConfigKeys => ConfigKeys.of(command),

  /** The secret values of a result, by dest. */
  secretsOf: NamespaceBase.secretsOf,

  // An add-on's own copy of these would bring a copy of the packages behind them.
  checkOptions,
  measure,
};
