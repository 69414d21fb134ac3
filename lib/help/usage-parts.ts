// The arguments of one command as parts of a usage line: in their brackets, and in an order that parses.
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
  /** The groups whose rule its brackets show. */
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

/** Whether only `--` can start `argument`, since a positional before it would take its first word. */
function needsDashes(argument: ArgumentRecord, { minWords, maxWords }: Grammar): boolean {
  if (argument.takesCommand) return maxWords > minWords;
  return argument.followsDashes || (argument.takesRest && maxWords === Infinity);
}

const isConditional = (group: GroupRecord | undefined): boolean =>
  !!(group?.activeWhen ?? group?.parent?.activeWhen);

/** Whether an argument, or the exclusive group that it is in, is needed whatever else is given. */
const isAlwaysNeeded = ({ isRequired, group }: ArgumentRecord): boolean =>
  (isRequired || group?.rule === 'exactlyOne') && !isConditional(group);

/** The rule of a group, once a member that is always needed has settled a part of it. */
function remainingRule(group: GroupRecord): GroupRecord['rule'] {
  const { rule, members } = group;
  if (!members.some(isAlwaysNeeded)) return rule;
  return rule === 'allOrNone' ? 'all' : rule === 'atLeastOne' ? undefined : rule;
}

/** `(a | b)`, or just `a`. */
function oneOf(forms: readonly string[]): string {
  return forms.length > 1 ? `(${forms.join(' | ')})` : forms.join('');
}

/** Makes the parts of the arguments that one command shows. */
class PartWriter {
  private readonly grammar: Grammar;
  /** The place of each argument in the line. */
  private readonly places: Map<ArgumentRecord, number>;
  /** Whether options can follow all positional arguments, or all of those come after `--`. */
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
    const parts = [...byGroup.values()].flatMap((members) => this.outerParts(members));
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

  /** A group stands where its positional argument has to, or else where its options can. */
  private placeOf(members: readonly ArgumentRecord[]): number {
    const anchor =
      members.find(({ isPositional }) => isPositional) ??
      members.find((member) => this.rankOf(member) === Rank.restOption) ??
      members.find((member) => this.rankOf(member) === Rank.openEndedOption) ??
      members[0];
    return this.places.get(anchor as ArgumentRecord) as number;
  }

  /** The parts of an argument that is in no group, or of the members of a group that is in none. */
  private outerParts(members: [ArgumentRecord, ...ArgumentRecord[]]): Part[] {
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

  /** The parts of one argument, or of an exclusive group. `isNeeded` is what the group around says. */
  private memberParts(members: [ArgumentRecord, ...ArgumentRecord[]], isNeeded: boolean): Part[] {
    const [first] = members;
    const isRequired = isNeeded || isAlwaysNeeded(first);
    if (!first.group?.isExclusive) return [this.argumentPart(first, isRequired)];
    if (!this.canBracket(members)) return members.map((it) => this.argumentPart(it, false));
    return [{ ...this.choicePart(members, isRequired), groups: [first.group] }];
  }

  private argumentPart(argument: ArgumentRecord, isRequired: boolean): Part {
    const part = this.choicePart([argument], isRequired || argument.takesCommand);
    if (this.rankOf(argument) !== Rank.positional) return part;
    const { needed, optional } = this.wordsOf(argument, isRequired);
    const text = joinWords(needed, optional);
    return { ...part, text, isRequired: needed.length > 0, optionalWords: optional.length };
  }

  private choicePart(members: readonly ArgumentRecord[], isRequired: boolean): Part {
    const isLast = this.canBeLast(members);
    const forms = members.flatMap((member) => this.formsOf(member, isLast));
    const text = isRequired ? oneOf(forms) : `[${forms.join(' | ')}]`;
    return { text, members, isRequired, groups: [] };
  }

  /** A positional argument that is given has at least one value, even if its `nargs` allows none. */
  private wordsOf(positional: ArgumentRecord, isGiven: boolean): ReturnType<typeof valueWords> {
    const { needed, optional } = valueWords(positional);
    if (!isGiven || needed.length > 0) return { needed, optional };
    return { needed: optional.slice(0, 1), optional: optional.slice(1) };
  }

  /** The ways to give `argument`, such as `--x X` and `--no-x`. `isLast` if no plain word follows. */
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

  /** Whether the brackets of `members` can stand where no plain word follows. */
  private canBeLast(members: readonly ArgumentRecord[]): boolean {
    return this.allowsOptionsLast && !hasPositional({ members });
  }

  /**
   * Whether one pair of brackets can hold `members` and keep the order of the line. It cannot if
   * another positional stands between theirs, or if their flags would come after options have ended.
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

/** The texts of parts in a row. `[a] [b]` becomes `[a [b]]`, since one word alone would go to `a`. */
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
