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

/** Whether giving `inner`, an option of a subcommand, does all that its parent's `outer` asks for. */
function standsFor(inner: ArgumentRecord, outer: ArgumentRecord): boolean {
  const isSame = inner.names.includes(outer.mainName) && isSameShape(inner, outer);
  return isSame && (inner.isRequired || (inner.model === outer.model && !outer.isRequired));
}

/** The parts that are needed, and the optional positionals that would take a word meant for one. */
function neededParts(parts: readonly Part[], isNeeded: (part: Part) => boolean): Part[] {
  const end = parts.findLastIndex((part) => hasPositional(part) && isNeeded(part));
  return parts.filter((part, index) => isNeeded(part) || (hasPositional(part) && index < end));
}

/** The generated usage of one command. */
export class Usage {
  /** The program's name and the path of the command, with what is required before each name. */
  readonly prog: string;
  /** What follows `prog`. */
  readonly parts: string[];
  /** The groups whose rule it shows. Help has to state the rules of the others in words. */
  readonly groups = new Set<GroupRecord>();

  private readonly grammar: Grammar;
  private readonly folding: Folding;
  /** The global options that `prog` shows, which are not shown again. */
  private readonly shownAbove = new Set<ArgumentRecord>();
  /** What comes after `--`, and so at the very end, whichever command declares it. */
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

  /** What is typed to reach `command`, which is the usage's own or one above it. */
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
        !!byDest.get(argument.dest)?.some((it) => standsFor(it, argument)));

    const own = visibleArguments(grammar).filter((each) => each.command === parent);
    const parts = partsOf(own, grammar).filter(
      (part) => !isRemainder(part) && !part.members.every(isShownBelow),
    );
    // A group of which only some options are global has to be shown here, to be shown whole.
    const isNeeded = (part: Part): boolean =>
      part.isRequired || part.members.some((it) => this.grammar.flagsOf(it).length > 0);
    this.trailing = parts.filter(followsDashes).find(isNeeded) ?? this.trailing;
    const leading = parts.filter((part) => !followsDashes(part));
    // Without a name to end them, all of the parent's positional arguments are filled first.
    const kept = neededParts(leading, (it) => isNeeded(it) || (isNameless && hasPositional(it)));
    for (const member of kept.flatMap(({ members }) => members)) this.shownAbove.add(member);
    return [...start, ...this.write(kept), ...(isNameless || options.matches ? [] : [name])];
  }

  private isFolded(part: Part): boolean {
    if (this.folding === 'none' || part.isRequired || hasPositional(part)) return false;
    return this.folding === 'all' || part.members.length === 1;
  }

  /** The texts of `parts`, which are those of `grammar`, and of the subcommands that may follow. */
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
    // Once a remainder or the default subcommand has an argument, no subcommand can be named.
    const instead = [...this.write(shown.filter(isRemainder)), ...this.textsOfDefault(grammar)];
    if (instead.length === 0) return [...start, `[${command}]`];
    return [...start, `(${command} |`, ...instead.with(-1, `${instead.at(-1)})`)];
  }

  /**
   * What may stand in place of a subcommand's name. Users take the arguments of a hidden default
   * subcommand for the parent's own. Any other has a usage of its own, so only its needs are shown.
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
