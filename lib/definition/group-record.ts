import type { Namespace } from '../result/namespace.js';
import type { ArgumentRecord } from './argument-record.js';

/** How many members of a group must be given. */
export type GroupPolicy = 'all' | 'atLeastOne' | 'allOrNone';

/** A plain or mutually exclusive group. */
export interface GroupRecord {
  readonly title: string | undefined;
  readonly description: string | undefined;
  readonly isExclusive: boolean;
  readonly rule: GroupPolicy | 'atMostOne' | 'exactlyOne' | undefined;
  readonly activeWhen: ((args: Namespace) => boolean) | undefined;
  /** The plain group that an exclusive one stands in. */
  readonly parent: GroupRecord | undefined;
  /** The group's own arguments, and those of the exclusive groups inside it. */
  readonly members: ArgumentRecord[];
}
