// Reads the keys of each config, section by section, and applies their values to the arguments.
import type { ArgumentConfig } from '../../../definition/argument-options.js';
import type { Command } from '../../../definition/command.js';
import { explain } from '../../../errors/input-error.js';
import type { Steps } from '../../../errors/sync-or-async.js';
import { describeSource, type ValueSource } from '../../../errors/value-source.js';
import { MAX_PROBLEMS, type ProblemDetails } from '../../../parsing/problems.js';
import { alternatives, quote, quoteEach } from '../../../text/quoting.js';
import { CONFIG_FILE_ORDER, configPriority, orderOf, type Priority } from '../../priority.js';
import type { Resolution } from '../../resolution.js';
import type { SourceValue } from '../source-value.js';
import { countData, type Entry, isObject, membersOf } from './data.js';
import { fromEntry } from './entries.js';
import { fromMembers } from './family.js';
import { type ConfigFile, ConfigFiles, EXTENDS_KEY } from './files.js';
import { describeUnknownKey, type Scope } from './key-hints.js';
import { argumentOf, ConfigKeys } from './keys.js';
import { WrittenIntegers } from './large-integers.js';
import type { KeyOrigin } from './origin.js';

/** A file, or the parse option `config`. */
interface Config {
  readonly source: ValueSource;
  /** Its place among the configs of the parse, where the strongest has 0. */
  readonly index: number;
  /** Its outermost object. */
  readonly top: Scope;
  readonly unknownKeys?: ArgumentConfig['unknownKeys'];
  readonly integers?: WrittenIntegers;
}

/** An object of a config, while its keys are read. */
interface Section extends Config, Scope {
  readonly priority: Priority;
  readonly sourceValues: SourceValue[];
  /** The arguments that have had a key here, since a second key for one of them is an error. */
  readonly seen: Set<unknown>;
}

/** Applies the configs of a parse, strongest first. */
export class ConfigReader {
  private readonly resolution: Resolution;

  constructor(resolution: Resolution) {
    this.resolution = resolution;
  }

  /** Reads the config files, and then the parse option `config`, which is weaker than all of them. */
  *read(data: object | undefined): Steps<void> {
    const files = yield* new ConfigFiles(this.resolution).load();
    files.forEach((file, index) => this.readFile(file, index));
    if (data) this.readParseOption(data, files.length);
    this.warnOfLostValues();
  }

  private readParseOption(data: object, index: number): void {
    const { plan, context } = this.resolution;
    const command = plan.commands[0] as Command;
    const source = { kind: 'config' } as const;
    try {
      countData(data, context.budget);
    } catch (thrown) {
      const message = explain(thrown, command.settings.messages);
      const problem = { code: 'config-file', message, command, source } as const;
      this.resolution.isIncomplete = true;
      return context.problems.add(CONFIG_FILE_ORDER, () => problem);
    }
    const top: Scope = { data, commands: [command] };
    this.readSection(top, { source, index, top });
  }

  /**
   * Warns of each value that has lost a part on its way to text, such as a function in a JSON
   * object. A key that a stronger source overrides gets no warning.
   */
  private warnOfLostValues(): void {
    const { decisions, warnings, parsed } = this.resolution;
    const { messages } = parsed.current.grammar.settings;
    for (const { sourceValues } of decisions) {
      const origin = sourceValues?.[0]?.origin as KeyOrigin | undefined;
      if (!origin?.lost) continue;
      const { key, lost, place, priority } = origin;
      warnings.push([orderOf(priority), `${place}: ${messages.lostValue(quote(key), lost)}`]);
    }
  }

  private readFile({ path, text, data, argument, destination }: ConfigFile, index: number): void {
    const { command, options } = argument;
    // The file of a subcommand's config option may hold that subcommand's keys directly, or in a
    // section with its name, as the program's file would.
    const [root = command, outermost] = command.lineage;
    let isNested = false;
    if (outermost && !ConfigKeys.of(command).lookUp(outermost.name)) {
      for (const [key, value] of membersOf(data)) {
        isNested ||= key === outermost.name && isObject(value);
      }
    }
    // Several commands can share the config option, and the file may hold the keys of any of them.
    const sharers = destination.arguments.map((each) => each.command).reverse();
    const top: Scope = { data, commands: [isNested ? root : command, ...sharers] };
    const source = { kind: 'config', file: path } as const;
    const { unknownKeys } = options;
    this.readSection(
      top,
      { source, index, top, unknownKeys, integers: new WrittenIntegers(text) },
      ([key]) => key !== EXTENDS_KEY || !options.extends,
    );
  }

  /** Reads the entries of one object, or those of them that `isOwn` accepts. */
  private readSection(scope: Scope, config: Config, isOwn?: (entry: Entry) => boolean): void {
    const { plan, context } = this.resolution;
    const { commands } = scope;
    const entries = (): Iterable<Entry> => membersOf(scope.data, isOwn);
    const priority = configPriority(config.index, commands[0].lineage.length);
    const section: Section = { ...config, ...scope, priority, sourceValues: [], seen: new Set() };
    const childFor = ([key, value]: Entry): Command | undefined =>
      isObject(value)
        ? commands.map((each) => each.commands?.byName.get(key)).find(Boolean)
        : undefined;
    // A program may have both a subcommand `db` and a flag `--db.host`. Then `"db": { "host": … }`
    // sets that flag, unless the subcommand is chosen and has a key `host` of its own.
    const isDotted = (child: Command, stem: string, [key]: Entry): boolean =>
      commands.some((each) => ConfigKeys.of(each).reaches(`${stem}.${key}`)) &&
      !(plan.commands.includes(child) && ConfigKeys.of(child).reaches(key));

    // A subcommand's section beats the keys around it, so it is applied first.
    for (const entry of commands.some((each) => each.commands) ? entries() : []) {
      const child = childFor(entry);
      if (!child || !plan.commands.includes(child)) continue;
      const [stem, value] = entry;
      const inner: Scope = { data: value, commands: [child] };
      this.readSection(inner, config, (each) => !isDotted(child, stem, each));
    }
    for (const entry of entries()) {
      if (!context.problems.hasRoomAt(orderOf(priority))) break;
      const [key, value] = entry;
      const child = childFor(entry);
      if (!child && key !== '$schema') this.readKey(entry, section);
      if (!child || !commands.some((each) => ConfigKeys.of(each).isStem(key))) continue;
      for (const [inner, ...rest] of membersOf(value, (each) => isDotted(child, key, each))) {
        this.readKey([`${key}.${inner}`, ...rest], section);
      }
    }
    this.resolution.sources.apply(section.sourceValues);
  }

  private readKey([key, value, line]: Entry, section: Section): void {
    if (value === undefined) return;
    const { plan, context } = this.resolution;
    const { commands, source, priority, integers, sourceValues, seen } = section;
    const [command] = commands;
    const { messages } = command.settings;
    const indexes = commands.map((each) => ConfigKeys.of(each));
    const meaning = indexes.map((keys) => keys.lookUp(key)).find(Boolean);
    const argument = argumentOf(meaning);

    // `null` leaves a section or an object of dotted keys unset, as it does any other key.
    const isSection = (keys: ConfigKeys, index: number): boolean =>
      keys.isStem(key) || !!commands[index]?.commands?.byName.has(key);
    if (value === null && !meaning && indexes.some(isSection)) return;
    const origin: KeyOrigin = {
      key,
      integers,
      priority,
      source,
      // This is a getter because finding the line takes time, and only a message needs it.
      get place() {
        return `${describeSource(source, messages)}${line ? `:${line()}` : ''}`;
      },
    };
    const family = argument?.isFamily && isObject(value) ? argument : undefined;
    const takesObject = argument?.converter?.kind === 'json' && !family;
    const isStem = isObject(value) && !takesObject && indexes.some((keys) => keys.isStem(key));
    // As on the command line, a declared flag such as `--env.file` wins over the family `--env.*`.
    const isMember = ([inner]: Entry): boolean =>
      !!family && !(isStem && indexes.some((keys) => keys.reaches(`${key}.${inner}`)));
    if (isStem) {
      for (const [inner, ...rest] of membersOf(value, (each) => !isMember(each))) {
        if (context.problems.hasRoomAt(orderOf(priority))) {
          this.readKey([`${key}.${inner}`, ...rest], section);
        }
      }
      if (!family || membersOf(value, isMember).next().done) return;
    }
    if (!meaning) return this.reportUnknownKey(value, origin, section);
    if (seen.has(argument)) {
      const message = messages.repeatedKey(quote(key));
      return this.reportKey(origin, command, () => ({ message, token: key }));
    }
    seen.add(argument);
    if (family) sourceValues.push(fromMembers(family, value, isMember, origin));
    else for (const each of fromEntry(meaning, value, origin, plan)) sourceValues.push(each);
  }

  private reportKey(
    origin: KeyOrigin,
    command: Command,
    describe: () => Omit<ProblemDetails, 'code' | 'command'>,
  ): void {
    this.resolution.context.problems.add(orderOf(origin.priority), () => ({
      ...describe(),
      code: 'config-file',
      command,
      source: origin.source,
      place: origin.place,
    }));
  }

  private reportUnknownKey(value: unknown, origin: KeyOrigin, section: Section): void {
    const { resolution } = this;
    const { commands, top, unknownKeys = 'error' } = section;
    const [command] = commands;
    const unknown = { value, origin, section, top };
    if (unknownKeys === 'error') {
      this.reportKey(origin, command, () => describeUnknownKey(unknown, resolution));
    } else if (unknownKeys === 'warn' && resolution.warnings.length < MAX_PROBLEMS) {
      const { messages } = command.settings;
      const { message, hint, suggestions = [] } = describeUnknownKey(unknown, resolution);
      const nearest = alternatives(quoteEach(suggestions), messages);
      const advice = hint ?? (nearest && messages.didYouMean(nearest));
      const warning = `${origin.place}: ${message}${advice && `; ${advice}`}`;
      resolution.warnings.push([orderOf(origin.priority), warning]);
    }
  }
}
