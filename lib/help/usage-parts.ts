// Turns the arguments of one command into the parts of a usage line. The parts are ordered so that
// a command line typed in the same order is parsed as the user expects.
import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Grammar } from '../definition/grammar.js';
import type { GroupRecord } from '../definition/group-record.js';
import { groupBy } from '../values/data.js';
import {
  closedSuffix,
  flagSuffix,
  isOpenEnded,
  joinWords,
  placeholder,
  shownFlags,
  valueWords,
} from './syntax.js';

/** What usage shows for one argument, or for a group in brackets. */
export interface Part {
  readonly text: string;
  readonly members: readonly ArgumentRecord[];
  readonly isRequired: boolean;
  /** The groups whose rules this part's brackets show. */
  readonly groups: readonly GroupRecord[];
  /** For a positional argument: how many optional values it ends in, such as two for `a [b [c]]`. */
  readonly optionalWords?: number;
}

/** The order in which the kinds of argument stand in a line. */
const Rank = { option: 0, positional: 1, openEndedOption: 2, restOption: 3, afterDashes: 4 };

/** Whether a part has a positional argument, so that its place in the line matters. */
export function hasPositional({ members }: Pick<Part, 'members'>): boolean {
  return members.some(({ isPositional }) => isPositional);
}

/**
 * Whether usage has to show `--` before `argument`. That is so for `nargs: '--'`, and where an
 * earlier positional would otherwise take the argument's first word, as in `[host] -- command ...`.
 */
function needsDashes(argument: ArgumentRecord, { minWords, maxWords }: Grammar): boolean {
  if (argument.takesCommand) return maxWords > minWords;
  return argument.followsDashes || (argument.takesRest && maxWords === Infinity);
}

const isConditional = (group: GroupRecord | undefined): boolean =>
  !!(group?.activeWhen ?? group?.parent?.activeWhen);

/** Whether an argument, or the exclusive group that it is in, is needed whatever else is given. */
const isAlwaysNeeded = ({ isRequired, group }: ArgumentRecord): boolean =>
  (isRequired || group?.rule === 'exactlyOne') && !isConditional(group);

/**
 * What is left of a group's rule if one of its members is required anyway: "all or none" then means
 * "all", and "at least one" is always met.
 */
function remainingRule(group: GroupRecord): GroupRecord['rule'] {
  const { rule, members } = group;
  if (!members.some(isAlwaysNeeded)) return rule;
  return rule === 'allOrNone' ? 'all' : rule === 'atLeastOne' ? undefined : rule;
}

/** Writes alternatives as `(a | b)`. A single one needs no parentheses. */
function oneOf(forms: readonly string[]): string {
  return forms.length > 1 ? `(${forms.join(' | ')})` : forms.join('');
}

/** Makes the parts of the arguments that one command shows. */
class PartWriter {
  private readonly grammar: Grammar;
  /** The place of each argument in the line. */
  private readonly places: Map<ArgumentRecord, number>;
  /**
   * Whether usage may put options after the ordinary positionals. It may not if a subcommand or a
   * remainder would take those options, or if `--` follows the positionals.
   */
  private readonly allowsOptionsLast: boolean;

  constructor(shown: readonly ArgumentRecord[], grammar: Grammar) {
    const { commands, remainder, trailing, positionals } = grammar;
    this.grammar = grammar;
    this.allowsOptionsLast = !commands && !remainder && !(trailing && positionals.length > 0);
    const ordered = shown.toSorted((left, right) => this.rankOf(left) - this.rankOf(right));
    this.places = new Map(ordered.map((argument, place) => [argument, place]));
  }

  parts(): Part[] {
    const byGroup = groupBy([...this.places.keys()], (it) => it.group?.parent ?? it.group ?? it);
    const parts = [...byGroup.values()].flatMap((members) => this.topLevelParts(members));
    return this.inOrder(parts, ({ members }) => members);
  }

  /**
   * Options come first, then positional arguments, and last what follows `--`. An option such as
   * `--tags T [T ...]` would take the positional arguments too, so it comes after them if it can.
   */
  private rankOf(argument: ArgumentRecord): number {
    if (argument.isPositional) {
      return needsDashes(argument, this.grammar) ? Rank.afterDashes : Rank.positional;
    }
    if (!isOpenEnded(argument) || !this.allowsOptionsLast) return Rank.option;
    return argument.takesRest ? Rank.restOption : Rank.openEndedOption;
  }

  private inOrder<Item>(
    items: Item[],
    membersOf: (item: Item) => readonly ArgumentRecord[],
  ): Item[] {
    return items
      .map((item) => ({ item, place: this.placeOf(membersOf(item)) }))
      .sort((left, right) => left.place - right.place)
      .map(({ item }) => item);
  }

  /**
   * The place in the line for a group with these `members`. The member whose place matters most
   * decides: a positional, then an option that takes the rest of the line, then one that takes a
   * varying number of values.
   */
  private placeOf(members: readonly ArgumentRecord[]): number {
    const anchor =
      members.find(({ isPositional }) => isPositional) ??
      members.find((member) => this.rankOf(member) === Rank.restOption) ??
      members.find((member) => this.rankOf(member) === Rank.openEndedOption) ??
      members[0];
    return this.places.get(anchor as ArgumentRecord) as number;
  }

  /**
   * The parts for one top-level item: an argument outside any group, or all the `members` of an
   * outermost group.
   */
  private topLevelParts(members: [ArgumentRecord, ...ArgumentRecord[]]): Part[] {
    const group = members[0].group?.parent ?? members[0].group;
    if (!group || group.isExclusive) return this.memberParts(members, false);
    // An exclusive group counts as one member of the group around it.
    const byMember = groupBy(members, (it) => (it.group === group ? it : it.group));
    const inner = this.inOrder([...byMember.values()], (each) => each);
    const rule = remainingRule(group);
    const hasBrackets = rule === 'allOrNone' || rule === 'atLeastOne';
    if (!hasBrackets || ![members, ...inner].every((each) => this.canBracket(each))) {
      return inner.flatMap((each) => this.memberParts(each, rule === 'all' && !group.activeWhen));
    }
    const isLast = this.canBeLast(members);
    const texts = inner.map((each) => oneOf(each.flatMap((it) => this.formsOf(it, isLast))));
    const groups = [...new Set([group, ...members.flatMap((member) => member.group ?? [])])];
    const isRequired = rule === 'atLeastOne' && !group.activeWhen;
    const list = texts.join(rule === 'allOrNone' ? ' ' : ' | ');
    const text = (isRequired ? `(${list})` : `[${list}]`) + (rule === 'atLeastOne' ? '...' : '');
    return [{ text, members, isRequired, groups }];
  }

  /**
   * The parts for one argument, or for the members of an exclusive group. `isNeeded` is true if the
   * enclosing group requires all of its members.
   */
  private memberParts(members: [ArgumentRecord, ...ArgumentRecord[]], isNeeded: boolean): Part[] {
    const [first] = members;
    const isRequired = isNeeded || isAlwaysNeeded(first);
    if (!first.group?.isExclusive) return [this.argumentPart(first, isRequired)];
    if (!this.canBracket(members)) return members.map((it) => this.argumentPart(it, false));
    return [{ ...this.alternativesPart(members, isRequired), groups: [first.group] }];
  }

  private argumentPart(argument: ArgumentRecord, isRequired: boolean): Part {
    const part = this.alternativesPart([argument], isRequired || argument.takesCommand);
    if (this.rankOf(argument) !== Rank.positional) return part;
    const { needed, optional } = this.wordsOf(argument, isRequired);
    const text = joinWords(needed, optional);
    return { ...part, text, isRequired: needed.length > 0, optionalWords: optional.length };
  }

  /** One part with all forms of `members` as alternatives: `(-a | -b)` or `[-a | -b]`. */
  private alternativesPart(members: readonly ArgumentRecord[], isRequired: boolean): Part {
    const isLast = this.canBeLast(members);
    const forms = members.flatMap((member) => this.formsOf(member, isLast));
    const text = isRequired ? oneOf(forms) : `[${forms.join(' | ')}]`;
    return { text, members, isRequired, groups: [] };
  }

  /**
   * The placeholders of a positional. If it `isGiven`, as in one branch of `(--stdout | dest)`, its
   * first value is shown as needed even if its `nargs` allows none.
   */
  private wordsOf(positional: ArgumentRecord, isGiven: boolean): ReturnType<typeof valueWords> {
    const { needed, optional } = valueWords(positional);
    if (!isGiven || needed.length > 0) return { needed, optional };
    return { needed: optional.slice(0, 1), optional: optional.slice(1) };
  }

  /**
   * The ways to give `argument`, such as `--x X` and `--no-x`. `isLast` is true if no positional or
   * subcommand follows that the option could take as a value.
   */
  private formsOf(argument: ArgumentRecord, isLast: boolean): string[] {
    if (argument.isPositional) {
      if (needsDashes(argument, this.grammar)) return [`-- ${placeholder(argument)} ...`];
      const { needed, optional } = this.wordsOf(argument, true);
      return [joinWords(needed, optional)];
    }
    const { flags, negations } = shownFlags(argument, this.grammar);
    const flag = flags.find((each) => each.includes('[no-]')) ?? flags[0];
    const suffixOf = isLast ? flagSuffix : closedSuffix;
    return [...(flag ? [flag + suffixOf(argument, flag)] : []), ...negations.slice(0, 1)];
  }

  /**
   * Whether the part for `members` can stand after all positionals, with no subcommand to follow.
   */
  private canBeLast(members: readonly ArgumentRecord[]): boolean {
    return this.allowsOptionsLast && !hasPositional({ members });
  }

  /**
   * Whether `members` can be shown together in one pair of brackets without making the order of the
   * line wrong. They cannot if another positional belongs between two of theirs. If one member
   * takes the rest of the line, they also cannot when other positionals or subcommands exist,
   * because the group's flags would then stand where options are no longer read.
   */
  private canBracket(members: readonly ArgumentRecord[]): boolean {
    const { positionals, commands } = this.grammar;
    if (members.some((it) => it.followsDashes || (it.isPositional && it.takesRest))) {
      return positionals.length === 0 && !commands;
    }
    const places = members.filter((it) => it.isPositional).map((it) => this.places.get(it) ?? 0);
    return places.every((place, index) => place - index === places[0]);
  }
}

/** The parts for `shown`, which are arguments that `grammar` accepts, in the order to type them. */
export function partsOf(shown: readonly ArgumentRecord[], grammar: Grammar): Part[] {
  return new PartWriter(shown, grammar).parts();
}

/**
 * The texts of consecutive parts. Optional positionals are nested, so `[a] [b]` becomes `[a [b]]`,
 * because `b` cannot be given without `a`.
 */
export function textsOf(parts: readonly Part[]): string[] {
  let unclosed = 0;
  return parts.map(({ text, members, optionalWords = 0 }, index) => {
    const next = parts[index + 1];
    const enclosesNext =
      optionalWords > 0 &&
      members[0]?.max !== Infinity &&
      !!next?.optionalWords &&
      !next.isRequired;
    const closers = ']'.repeat(unclosed);
    unclosed = enclosesNext ? unclosed + optionalWords : 0;
    return enclosesNext ? text.slice(0, -optionalWords) : text + closers;
  });
}
