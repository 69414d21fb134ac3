// What help says in words about groups, so that no rule depends on usage alone.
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

/** The group whose section shows `argument`. An exclusive group without a title has none. */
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
   * The text above the rows of `shown`, in the section of `group` if it is a group's. `owner` is the
   * command that placeholders in the group's description stand for.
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
    // "These" would mislead if some members are in another section, or are not global.
    const rule = visibleMembers(group).length === rowCount ? group.rule : undefined;
    if (rule) this.stated.add(group);
    const notes = [
      // A description can say when a group applies; without one, help says only that it may not.
      group.activeWhen && !group.description && messages.ruleConditional,
      rule && messages[RULES[rule]],
    ];
    return [expand(group.description, owner), ...notes.map((note) => note && `(${note})`)]
      .filter(Boolean)
      .join(' ');
  }

  /** The rule of `group` with the names of its members, unless the page has it already. */
  private listItemFor(group: GroupRecord | undefined): string[] {
    if (!group?.rule || this.stated.has(group)) return [];
    this.stated.add(group);
    const names = visibleMembers(group).map((it) => (it.isPositional ? it.label : it.mainName));
    if (names.length < 2 && group.rule === 'atMostOne') return [];
    const rule = this.command.settings.messages[RULES[group.rule]];
    return [escapeHelpLine(`- ${rule}: ${names.join(', ')}`)];
  }
}
