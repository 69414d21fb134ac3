import type { ArgumentRecord } from '../definition/argument-record.js';
import { overwritesCommandName } from '../definition/late-errors.js';
import type { RelationTarget } from '../definition/relations.js';
import { andThen, type MaybePromise, runSteps } from '../errors/sync-or-async.js';
import { isGranted } from '../host/deno.js';
import type { ParseContext } from '../parsing/context.js';
import type { ParsedLine, Warning } from '../parsing/parsed-line.js';
import { Problems } from '../parsing/problems.js';
import { Decision } from './decision.js';
import type { Destination } from './destination.js';
import { Plan } from './plan.js';
import { ConfigReader } from './sources/config/reader.js';
import { applyEnvironment, reportWithheld } from './sources/environment.js';
import { dropUnsuitedLevels, effectiveDecision } from './sources/shadowing.js';
import type { SourceValue } from './sources/source-value.js';
import { Sources } from './sources/sources.js';
import type { ArgumentUse } from './argument-use.js';

interface SourceOptions {
  /** Values to fall back on after the config files. */
  readonly config?: object | undefined;
  /** Whether Deno may ask the user for a permission. */
  readonly mayAskDeno?: boolean;
}

/**
 * Works out the values of one parse. Each destination gets its value from the strongest source that
 * mentions it: the command line, an environment variable, a config, a prompt, or else its default.
 */
export class Resolution {
  readonly parsed: ParsedLine;
  readonly context: ParseContext;
  readonly plan: Plan;
  /** One decision for each destination of the plan, at the same index. */
  readonly decisions: Decision[];
  /** The value of each occurrence on the command line, in order. */
  readonly lineValues: unknown[] = [];
  /**
   * The values that were given under a deprecated name, and ignored because the same source also
   * uses the current name. The user is still warned about the deprecated name.
   */
  readonly superseded: SourceValue[] = [];
  /** The warnings from reading config files, such as those about unknown keys. */
  readonly warnings: Warning[] = [];
  /**
   * Whether some source could not be read. No argument is then reported as missing, since that
   * source might have given it.
   */
  isIncomplete = false;
  private otherSources: Sources | undefined;

  /** Converts and stores the values of the command line. `readSources` adds the other sources. */
  constructor(parsed: ParsedLine, context: ParseContext) {
    this.parsed = parsed;
    this.context = context;
    this.plan = Plan.of(parsed.current.grammar);
    this.decisions = this.plan.destinations.map((each) => this.newDecision(each));
    for (const occurrence of parsed.occurrences) {
      if (context.budget.left < 0) break;
      this.lineValues.push(this.decisionFor(occurrence.argument)?.take(occurrence));
    }
  }

  /** The sources other than the command line. */
  get sources(): Sources {
    return (this.otherSources ??= new Sources(this));
  }

  /** What is wrong with the words and values so far. */
  get problems(): Problems {
    const all = new Problems().addAll(this.context.problems);
    for (const { problems } of this.decisions) if (problems) all.addAll(problems);
    return all;
  }

  /**
   * Fills in what the command line left open, from environment variables and then from configs.
   * Returns a promise only if a config's `load` function does.
   */
  readSources({ config, mayAskDeno = true }: SourceOptions = {}): MaybePromise<this> {
    const { plan, context } = this;
    // Reading a config could make Deno ask for permission, which a command such as `help` must not do.
    if (!mayAskDeno && !isGranted('read')) return this;
    if (plan.withVariable.length > 0) {
      if (mayAskDeno && !context.isPartial && !context.env) reportWithheld(this);
      applyEnvironment(this);
    }
    const hasConfigs = (plan.configs.size > 0 || !!config) && !context.isPartial;
    if (!hasConfigs && !this.otherSources) return this;
    const reading = hasConfigs ? runSteps(new ConfigReader(this).read(config), context) : undefined;
    return andThen(reading, () => {
      dropUnsuitedLevels(this);
      return this;
    });
  }

  newDecision(destination: Destination): Decision {
    return new Decision(destination, this.parsed, this.context);
  }

  decisionFor(argument: ArgumentRecord): Decision | undefined {
    const destination = this.plan.destinationOf(argument);
    return destination && this.decisions[destination.index];
  }

  /** Whether some source gives `argument`, with as many values as it needs. */
  isGiven(argument: ArgumentRecord): boolean {
    const use = this.decisionFor(argument)?.given(argument);
    const isShort =
      use?.argument.isPositional &&
      !use.sourceValue &&
      use.occurrence.texts.length < use.argument.min;
    return !!use && !isShort;
  }

  /**
   * The use by which `target` counts as given in a relation or a group. See `Decision.counting`.
   */
  counting(target: RelationTarget, options?: { despiteUndoing: boolean }): ArgumentUse | undefined {
    return this.decisionFor(target.argument)?.counting(target, options);
  }

  /**
   * Applies defaults and transforms, and picks the value to show where two commands have one dest.
   * Throws if a given argument's dest is also where the name of the chosen subcommand is kept.
   */
  finish(): void {
    for (const decision of this.decisions) {
      decision.finish();
      if (decision.destination.shadowed) decision.effective = effectiveDecision(decision, this);
    }
    for (const { index } of this.plan.overwrittenByCommandName) {
      const [use] = this.decisions[index]?.uses ?? [];
      if (!use || this.context.isPartial) continue;
      throw overwritesCommandName(use.argument);
    }
  }
}
