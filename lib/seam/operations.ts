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
  /**
   * Gives a command's row in its parent's help, its page in a manual, and its plan. The page and
   * the plan are worked out only when read, since they need the command's module to be loaded.
   */
  describe: (command: Command): Readonly<{ row: HelpRow; page: HelpPage; plan: Plan }> => ({
    row: commandRow(command),
    get page(): HelpPage {
      return describePage(command, { isManual: true });
    },
    get plan(): Plan {
      return Plan.of(command.grammar);
    },
  }),

  /**
   * Finds and loads the subcommand that `words` name below `root`. Rejects with an unknown-command
   * error if a word names none.
   */
  async findCommand(root: Command, words: readonly string[]): Promise<Command> {
    return retrying(() => words.reduce(childNamed, root).grammar.command, { mayWait: true });
  },

  /** Reads a command line without converting its values, so that an add-on can inspect it first. */
  async readLine(root: Command, argv: readonly string[]): Promise<UnresolvedLine> {
    const context = new ParseContext({ mayWait: true });
    return new UnresolvedLine(await readLine(root, argv, context), context);
  },

  readPartialLine,

  /**
   * A renderer that formats help, errors and notices for `target` with the command's own settings.
   */
  rendererFor: (command: Command, target: RenderTarget): Renderer => new Renderer(command, target),

  /** Which argument each key of a command's config section stands for. */
  configKeysOf: (command: Command): ConfigKeys => ConfigKeys.of(command),

  /** The secret values of a result, by dest. */
  secretsOf: NamespaceBase.secretsOf,

  // These helpers are shared because an add-on that imported them would bundle a second copy of the
  // packages that they use.
  checkOptions,
  measure,
};
