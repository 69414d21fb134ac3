// The usage line of a command: what is typed to reach it, its arguments, and its subcommands.
import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Command } from '../definition/command.js';
import type { Grammar } from '../definition/grammar.js';
import type { GroupRecord } from '../definition/group-record.js';
import { isSameShape } from '../definition/value-shape.js';
import { groupBy } from '../values/data.js';
import { addedArguments, visibleArguments } from './shown-arguments.js';
import { commandPlaceholder } from './syntax.js';
import { hasPositional, type Part, partsOf, textsOf } from './usage-parts.js';

/** What `[options]` stands for: nothing, the optional options in no group, or all optional options. */
export type Folding = 'none' | 'ungrouped' | 'all';

const followsDashes = ({ members }: Part): boolean => members.every((it) => it.followsDashes);
const isRemainder = ({ members }: Part): boolean =>
  members.some(({ isPositional, takesRest }) => isPositional && takesRest);

/**
 * Whether a subcommand's option `inner` repeats its parent's option `outer`, so that usage need
 * only show `inner`. Both must have the same flag and kind of value. Also, `inner` must be
 * required, or else both must be optional and come from one definition through `parents`.
 */
function repeatsOption(inner: ArgumentRecord, outer: ArgumentRecord): boolean {
  const isSame = inner.names.includes(outer.mainName) && isSameShape(inner, outer);
  return isSame && (inner.isRequired || (inner.model === outer.model && !outer.isRequired));
}

/**
 * Keeps the parts for which `isNeeded` is true. An optional positional before a needed one is kept
 * too, since it can take a word that the user meant for the needed one.
 */
function neededParts(parts: readonly Part[], isNeeded: (part: Part) => boolean): Part[] {
  const end = parts.findLastIndex((part) => hasPositional(part) && isNeeded(part));
  return parts.filter((part, index) => isNeeded(part) || (hasPositional(part) && index < end));
}

/** The generated usage of one command. */
export class Usage {
  /**
   * The program's name and the names of the subcommands, each followed by the arguments that it
   * requires before the next name, as in `tool --token TOKEN push`.
   */
  readonly prog: string;
  /** What follows `prog`. */
  readonly parts: string[];
  /** The groups whose rule it shows. Help has to state the rules of the others in words. */
  readonly groups = new Set<GroupRecord>();

  private readonly grammar: Grammar;
  private readonly folding: Folding;
  /** The global options that `prog` shows, which are not shown again. */
  private readonly shownAbove = new Set<ArgumentRecord>();
  /**
   * The positional that takes the words after `--`. It is shown at the very end of the line, even
   * if a parent command declares it.
   */
  private trailing: Part | undefined;
  private hasFolded = false;

  constructor(command: Command, folding: Folding = 'none') {
    const { grammar } = command;
    this.grammar = grammar;
    this.folding = folding;
    this.prog = this.pathTo(command).join(' ');
    const shown = visibleArguments(grammar).filter((each) => !this.shownAbove.has(each));
    const texts = this.textsFrom(grammar, partsOf(shown, grammar));
    this.parts = [
      ...(this.hasFolded ? [`[${grammar.settings.messages.optionsPlaceholder}]`] : []),
      ...texts,
      ...this.write(this.trailing ? [this.trailing] : []),
    ];
  }

  private write(parts: readonly Part[]): string[] {
    for (const group of parts.flatMap(({ groups }) => groups)) this.groups.add(group);
    return textsOf(parts);
  }

  /**
   * The words that lead to `command`, which is this usage's command or one of its parents: the
   * program's name, the names of subcommands, and the arguments required between them.
   */
  private pathTo(command: Command): string[] {
    const { parent, options, name, prog, isNameless } = command;
    if (!parent || options.prog !== undefined) return [prog];
    const start = this.pathTo(parent);
    const { grammar } = parent;
    const below = this.grammar.command.lineage.slice(parent.lineage.length);
    const byDest = groupBy(
      below.flatMap((each) => each.arguments),
      ({ dest }) => dest,
    );
    const isInherited = (argument: ArgumentRecord): boolean =>
      this.grammar.flagsOf(argument).includes(argument.mainName);
    const isShownBelow = (argument: ArgumentRecord): boolean =>
      isInherited(argument) ||
      (!argument.isPositional &&
        !!byDest.get(argument.dest)?.some((it) => repeatsOption(it, argument)));

    const own = visibleArguments(grammar).filter((each) => each.command === parent);
    const parts = partsOf(own, grammar).filter(
      (part) => !isRemainder(part) && !part.members.every(isShownBelow),
    );
    // A part that mixes global and other options is shown here even if it is optional. After the
    // subcommand's name, only its global options could be shown, and the group's rule would be
    // lost.
    const isNeeded = (part: Part): boolean =>
      part.isRequired || part.members.some((it) => this.grammar.flagsOf(it).length > 0);
    this.trailing = parts.filter(followsDashes).find(isNeeded) ?? this.trailing;
    const leading = parts.filter((part) => !followsDashes(part));
    // A hidden default subcommand has no name to mark where its arguments start. Words go to the
    // parent's positionals first, so all of those are shown, even the optional ones.
    const kept = neededParts(leading, (it) => isNeeded(it) || (isNameless && hasPositional(it)));
    for (const member of kept.flatMap(({ members }) => members)) this.shownAbove.add(member);
    return [...start, ...this.write(kept), ...(isNameless || options.matches ? [] : [name])];
  }

  private isFolded(part: Part): boolean {
    if (this.folding === 'none' || part.isRequired || hasPositional(part)) return false;
    return this.folding === 'all' || part.members.length === 1;
  }

  /**
   * The texts for `parts`, which belong to `grammar`, followed by the texts for its subcommands.
   */
  private textsFrom(grammar: Grammar, parts: readonly Part[]): string[] {
    this.trailing = parts.find(followsDashes) ?? this.trailing;
    this.hasFolded ||= parts.some((part) => this.isFolded(part));
    const shown = parts.filter((part) => !this.isFolded(part) && !followsDashes(part));
    if (grammar.command.visibleChildren.length === 0) {
      return [...this.write(shown), ...this.textsOfDefault(grammar)];
    }

    const start = this.write(shown.filter((part) => !isRemainder(part)));
    const command = `${commandPlaceholder(grammar.command)} ...`;
    if (grammar.needsCommand && !grammar.defaultCommand) return [...start, command];
    // A subcommand cannot be named after a word has gone to the remainder or to the default
    // subcommand. So these are shown as alternatives: `({build,test} ... | [files ...])`.
    const instead = [...this.write(shown.filter(isRemainder)), ...this.textsOfDefault(grammar)];
    if (instead.length === 0) return [...start, `[${command}]`];
    return [...start, `(${command} |`, ...instead.with(-1, `${instead.at(-1)})`)];
  }

  /**
   * The texts for the arguments of the default subcommand, which may be typed without its name. A
   * hidden one has all of its arguments shown, since users see them as the parent's. A visible one
   * has its own usage, so only its required arguments are shown.
   */
  private textsOfDefault({ defaultCommand }: Grammar): string[] {
    const isNameless = defaultCommand?.isNameless;
    const grammar = isNameless ? defaultCommand.loadedGrammar : defaultCommand?.peekGrammar();
    if (!grammar) return [];
    const parts = partsOf(addedArguments(grammar), grammar);
    if (isNameless) return this.textsFrom(grammar, parts);
    const needed = neededParts(parts, ({ isRequired }) => isRequired);
    if (needed.length > 0 || (grammar.needsCommand && !grammar.defaultCommand)) {
      return this.textsFrom(grammar, needed);
    }
    return this.textsOfDefault(grammar);
  }
}
