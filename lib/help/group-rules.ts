// States the rules of groups in words, such as "give at most one of these". The brackets in usage
// are not enough, since usage may be shortened to `[options]` or replaced by the program's own.
import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Command } from '../definition/command.js';
import type { GroupRecord } from '../definition/group-record.js';
import { escapeHelpLine } from '../text/style.js';
import { expand, joinTexts } from './rows.js';

const RULES = {
  all: 'ruleAll',
  atLeastOne: 'ruleAtLeastOne',
  allOrNone: 'ruleAllOrNone',
  atMostOne: 'ruleAtMostOne',
  exactlyOne: 'ruleExactlyOne',
} as const;

/**
 * The group under whose heading `argument` is listed, if any. An exclusive group without a title
 * has no heading, so its members are listed with the group around it.
 */
export function sectionOf({ group }: ArgumentRecord): GroupRecord | undefined {
  return group?.title === undefined ? group?.parent : group;
}

const visibleMembers = ({ members }: GroupRecord): ArgumentRecord[] =>
  members.filter(({ options }) => !options.hidden);

/** Writes the descriptions of the sections of one page, and states each group's rule once. */
export class GroupRules {
  private readonly command: Command;
  /** The groups whose rule the page already has, in its usage or in an earlier section. */
  private readonly stated: Set<GroupRecord>;

  constructor(command: Command, inUsage: ReadonlySet<GroupRecord>) {
    this.command = command;
    this.stated = new Set(inUsage);
  }

  /**
   * The text between a section's heading and its rows: the description of `group`, if the section
   * is for a group, and then any rules about the `shown` arguments that the page still lacks.
   * `${prog}` in the description stands for the command `owner`.
   */
  describe(
    shown: readonly ArgumentRecord[],
    group: GroupRecord | undefined,
    owner: Command,
  ): string {
    const description = group ? this.describeGroup(group, shown.length, owner) : '';
    const others = shown.flatMap((member) => [member.group?.parent, member.group]);
    return joinTexts(description, others.flatMap((each) => this.listItemFor(each)).join('\n'));
  }

  private describeGroup(group: GroupRecord, rowCount: number, owner: Command): string {
    const { messages } = this.command.settings;
    // A rule that says "these" refers to the rows below it, so it is used only if all members are
    // there. Some may be in another section or, in a subcommand's help, may not be global.
    const rule = visibleMembers(group).length === rowCount ? group.rule : undefined;
    if (rule) this.stated.add(group);
    const notes = [
      // Help cannot describe an `activeWhen` function. The group's own description is expected to
      // do so, and without one a note says that the group does not always apply.
      group.activeWhen && !group.description && messages.ruleConditional,
      rule && messages[RULES[rule]],
    ];
    return [expand(group.description, owner), ...notes.map((note) => note && `(${note})`)]
      .filter(Boolean)
      .join(' ');
  }

  /**
   * A list item that states the rule of `group` and names its members. Returns no item if the page
   * already has that rule.
   */
  private listItemFor(group: GroupRecord | undefined): string[] {
    if (!group?.rule || this.stated.has(group)) return [];
    this.stated.add(group);
    const names = visibleMembers(group).map((it) => (it.isPositional ? it.label : it.mainName));
    // "At most one" says nothing if the other members are hidden.
    if (names.length < 2 && group.rule === 'atMostOne') return [];
    const rule = this.command.settings.messages[RULES[group.rule]];
    return [escapeHelpLine(`- ${rule}: ${names.join(', ')}`)];
  }
}
