import type { ArgumentRecord } from '../definition/argument-record.js';
import { couldGive } from '../definition/kinds.js';
import type { ParseOptions } from '../definition/parser-options.js';
import type { Relative } from '../definition/relations.js';
import { isGranted } from '../host/deno.js';
import type { Machine } from '../parsing/machine.js';
import { type ProblemDraft, Problems } from '../parsing/problems.js';
import { ConfigReader } from './config/reader.js';
import { Decision, DEFAULT, type Use } from './decision.js';
import { Plan } from './plan.js';
import { areAliases, type Setting } from './setting.js';
import { isStrongerSource, type Statement } from './statement.js';
import { hearVariables } from './variables.js';

/** Decides each setting of one parse: by the strongest source that says anything about it. */
export class Resolution {
  readonly machine: Machine;
  readonly plan: Plan;
  /** By the index of their setting. */
  readonly decisions: Decision[];
  /** The value of each occurrence on the line, in order. */
  readonly lineValues: unknown[] = [];
  /** Deprecated names that gave way to current ones. They are still worth a warning. */
  readonly superseded: Statement[] = [];
  /** Whether some variable or config could not be read, so that nothing can be called missing. */
  isIncomplete = false;
  /** What each source other than the line says of each setting, strongest source first. */
  private readonly sources: Map<Setting, Statement[]>[] = [];

  /** Unless it `needsValues`, it asks Deno for no permission to read the other sources. */
  constructor(machine: Machine, options: ParseOptions, needsValues = true) {
    const { grammar } = machine.level;
    const plan = (this.plan = Plan.of(grammar));
    this.machine = machine;
    this.decisions = plan.settings.map((setting) => new Decision(setting, machine));
    for (const occurrence of machine.occurrences) {
      if (machine.budget.left < 0) break;
      this.lineValues.push(this.decisionFor(occurrence.argument)?.take(occurrence));
    }
    if (!needsValues && !isGranted('read')) return;
    if (plan.withVariable.length > 0) {
      hearVariables(this, options.env, needsValues && !machine.options.isTolerant);
    }
    if ((plan.configs.length > 0 || options.config) && !machine.options.isTolerant) {
      new ConfigReader(this).read(options.config);
    }
    if (this.sources.length > 0) this.dropUnsuitedLevels();
  }

  decisionFor(argument: ArgumentRecord): Decision | undefined {
    const setting = this.plan.settingOf(argument);
    return setting && this.decisions[setting.index];
  }

  /** Whether some source gives `argument`, with as many words as it needs. */
  isGiven(argument: ArgumentRecord): boolean {
    const use = this.decisionFor(argument)?.given(argument);
    const isShort =
      use?.argument.isPositional &&
      !use.statement &&
      use.occurrence.texts.length < use.argument.min;
    return !!use && !isShort;
  }

  /** The use that makes `relative` count in a relation or a group. */
  counting(relative: Relative, despiteUndoing?: boolean): Use | undefined {
    return this.decisionFor(relative.argument)?.counting(relative, despiteUndoing);
  }

  /** Whether `statement` would count, if a source weaker than all so far made it. */
  heeds(statement: Statement): boolean {
    return this.decisionFor(statement.argument)?.rank === DEFAULT && !this.yields(statement);
  }

  /** Takes in one source, which is weaker than all before it. */
  hear(statements: readonly Statement[]): void {
    const source = new Map<Setting, Statement[]>();
    for (const statement of statements) {
      const setting = this.plan.settingOf(statement.argument) as Setting;
      if (!source.get(setting)?.push(statement)) source.set(setting, [statement]);
    }
    this.sources.push(source);
    this.decideBy(source);
  }

  /** Drops what sources of this rank and weaker say of `argument`, and decides again without it. */
  withdraw(argument: ArgumentRecord, rank: number): void {
    const setting = this.plan.settingOf(argument) as Setting;
    const stays = (each: Statement): boolean =>
      each.origin.rank < rank || each.says !== 'on' || !areAliases(each.argument, argument);
    this.decisions[setting.index] = new Decision(setting, this.machine);
    for (const source of this.sources) {
      source.set(setting, source.get(setting)?.filter(stays) ?? []);
      this.decideBy(source);
    }
  }

  /** Takes the answer to a prompt, which yields to nothing; or returns what is wrong with it. */
  answer(statement: Statement): ProblemDraft[] {
    const earlier = this.decisionFor(statement.argument) as Decision;
    const decision = new Decision(earlier.setting, this.machine)
      .continuing(earlier)
      .hear([statement]);
    decision.finish();
    const drafts = decision.problems?.drafts ?? [];
    if (drafts.length === 0) this.decisions[earlier.setting.index] = decision;
    return drafts;
  }

  /** What is wrong with the words and values so far. */
  get problems(): Problems {
    const all = new Problems().addAll(this.machine.problems);
    for (const { problems } of this.decisions) if (problems) all.addAll(problems);
    return all;
  }

  /** One variable or key may reach a flag at two levels. It need only suit the one that prevails. */
  private dropUnsuitedLevels(): void {
    const drop = ({ setting, statements, problems }: Decision): void => {
      if (statements && problems?.count) {
        this.decisions[setting.index] = new Decision(setting, this.machine);
      }
    };
    for (const inner of this.decisions) {
      for (let above = inner.setting.shadowed; above; above = above.shadowed) {
        const outer = this.decisions[above.index] as Decision;
        if (!inner.isSpoilt && !isStrongerSource(outer.rank, inner.rank)) drop(outer);
        else if (this.prevailingOver(inner) === outer && !outer.isSpoilt) drop(inner);
      }
    }
  }

  /** Completes every value. */
  finish(): void {
    for (const decision of this.decisions) {
      decision.finish();
      if (decision.setting.shadowed) decision.prevailing = this.prevailingOver(decision);
    }
    for (const { index, dest } of this.plan.displaced) {
      const [use] = this.decisions[index]?.uses ?? [];
      if (!use || this.machine.options.isTolerant) continue;
      throw use.argument.definitionError(
        `its value would overwrite the name of the chosen command in '${dest}'; give this argument, or addSubparsers, another 'dest'`,
      );
    }
  }

  /** A value given further up beats a weaker one, if the inner argument could have had it too. */
  private prevailingOver(own: Decision): Decision {
    const { setting } = own;
    let best = own;
    const outer = setting.outer && (this.decisions[setting.outer.index] as Decision).prevailing;
    const hasOnlyDefault = own.rank === DEFAULT && !setting.hasDefault && outer?.setting.hasDefault;
    if (outer && (outer.rank < own.rank || hasOnlyDefault)) best = outer;
    for (
      let above = setting.shadowed;
      above && !this.machine.options.isTolerant;
      above = above.shadowed
    ) {
      const other = this.decisions[above.index] as Decision;
      const giver = other.rank < best.rank && !other.isSpoilt && other.last?.argument;
      if (giver && setting.arguments.some((each) => couldGive(each, giver, other.collected))) {
        best = other;
      }
    }
    return best;
  }

  private decideBy(source: ReadonlyMap<Setting, readonly Statement[]>): void {
    for (const [setting, statements] of source) {
      if (this.decisions[setting.index]?.rank !== DEFAULT) continue;
      const chosen = this.choose(setting, statements);
      if (chosen.length === 0) continue;
      this.decisions[setting.index] = this.decide(setting, chosen);
    }
  }

  private decide(setting: Setting, statements: readonly Statement[]): Decision {
    const usual = new Decision(setting, this.machine).hear(statements);
    for (
      let index = 0;
      usual.problems?.count && statements.some((each) => each.alternatives?.[index]);
      index++
    ) {
      const other = new Decision(setting, this.machine).hear(
        statements.map((each) => each.alternatives?.[index] ?? each),
      );
      if (!other.problems?.count) return other;
    }
    return usual;
  }

  /** Those of one source's statements about a setting that count. */
  private choose(setting: Setting, statements: readonly Statement[]): Statement[] {
    const heard = [...new Set(statements)].filter(
      (each) =>
        (each.says !== 'absent' || each.value !== undefined) &&
        !this.isDenied(setting, each) &&
        !this.yields(each),
    );
    const isSuperseded = ({ isDeprecated, argument }: Statement): boolean =>
      isDeprecated &&
      heard.some(
        (other) =>
          !other.isDeprecated &&
          (areAliases(other.argument, argument) ||
            (!argument.buildsList && (other.says !== 'absent' || argument.max === 0))),
      );
    this.superseded.push(...heard.filter(isSuperseded));
    const current = heard.filter((each) => !isSuperseded(each));
    // That one argument is not given leaves room for another that is.
    const giving = current.filter(({ says }) => says !== 'absent');
    const chosen = new Set(giving.length > 0 ? giving : current);
    return statements.filter((each) => chosen.has(each));
  }

  /** Whether a stronger source, or a current name in the same one, says that it is not given. */
  private isDenied(setting: Setting, { argument, origin, isDeprecated }: Statement): boolean {
    return this.sources.some((source) =>
      source
        .get(setting)
        ?.some(
          (other) =>
            other.says === 'absent' &&
            other.value === undefined &&
            areAliases(other.argument, argument) &&
            (other.origin.rank < origin.rank ||
              (other.origin.rank === origin.rank && isDeprecated && !other.isDeprecated)),
        ),
    );
  }

  /** Whether a stronger source gives something that must not be given with it. */
  private yields({ argument, says, origin }: Statement): boolean {
    const isThis = (relative: Relative): boolean =>
      says === (relative.negation ? 'off' : 'on') &&
      this.plan.countsFor(relative.argument, argument);
    return this.plan.rivalries.some(({ rivals, isGroup }) => {
      // In a group, a command's section of a config also beats the keys around it.
      const outranks = (rival: Relative): boolean => {
        const rank = this.decisionFor(rival.argument)?.rank ?? DEFAULT;
        return (
          (isGroup ? rank < origin.rank : isStrongerSource(rank, origin.rank)) &&
          !!this.counting(rival)
        );
      };
      return rivals.some(isThis) && rivals.some(outranks);
    });
  }
}
