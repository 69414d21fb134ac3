// Walks the sections of the configs of a parse.
import type { ArgumentConfig } from '../../../definition/argument-options.js';
import type { Command } from '../../../definition/command.js';
import { hasSecrets } from '../../../definition/secrets.js';
import { explain } from '../../../errors/input-error.js';
import type { Steps } from '../../../errors/pending.js';
import { describeSource, type ValueSource } from '../../../errors/value-source.js';
import { MAX_PROBLEMS, type ProblemDetails } from '../../../parsing/problems.js';
import { alternatives, MASK, quote, quoteEach } from '../../../text/quoting.js';
import { configPriority, orderOf, type Priority } from '../../priority.js';
import type { Resolution } from '../../resolution.js';
import type { Origin, SourceValue } from '../source-value.js';
import { countData, type Entry, isObject, membersOf } from './data.js';
import { fromMembers } from './family.js';
import { type ConfigFile, ConfigFiles, EXTENDS_KEY } from './files.js';
import { ConfigKeys } from './keys.js';
import { fromKey } from './values.js';

/** A file, or the parse option `config`. */
interface Config {
  readonly source: ValueSource;
  /** The strongest has 0. */
  readonly index: number;
  readonly unknownKeys?: ArgumentConfig['unknownKeys'];
}

/** An object of a config, while its keys are read. */
interface Section extends Config {
  /** Whose keys it may hold, nearest first: several if they share the option that named the file. */
  readonly commands: readonly [Command, ...Command[]];
  readonly priority: Priority;
  readonly sourceValues: SourceValue[];
  readonly seen: Set<unknown>;
}

/** Applies the configs of a parse, strongest first. */
export class ConfigReader {
  private readonly resolution: Resolution;

  constructor(resolution: Resolution) {
    this.resolution = resolution;
  }

  /** Reads the files, and then `data`, which is weaker than all of them. */
  *read(data: object | undefined): Steps<void> {
    const { plan, context } = this.resolution;
    const files = yield* new ConfigFiles(this.resolution).load();
    files.forEach((file, index) => this.readFile(file, index));
    if (!data) return;
    const command = plan.commands[0] as Command;
    const source = { kind: 'config' } as const;
    try {
      countData(data, context.budget);
    } catch (thrown) {
      const message = explain(thrown, command.settings.messages);
      const problem = { code: 'config-file', message, command, source } as const;
      this.resolution.isIncomplete = true;
      return context.problems.add(orderOf(configPriority(0, 0)), () => problem);
    }
    this.readSection(() => membersOf(data), [command], { source, index: files.length });
  }

  private readFile({ path, data, argument, destination }: ConfigFile, index: number): void {
    const { command, options } = argument;
    // A command's own file may hold just its keys, or nest them under its name as the program's would.
    const [root = command, outermost] = command.lineage;
    let isNested = false;
    if (outermost && !ConfigKeys.of(command).lookUp(outermost.name)) {
      for (const [key, value] of membersOf(data)) {
        isNested ||= key === outermost.name && isObject(value);
      }
    }
    const sharers = destination.arguments.map((each) => each.command).reverse();
    this.readSection(
      () => membersOf(data, ([key]) => key !== EXTENDS_KEY || !options.extends),
      [isNested ? root : command, ...sharers],
      { source: { kind: 'config', file: path }, index, unknownKeys: options.unknownKeys },
    );
  }

  private readSection(
    entries: () => Iterable<Entry>,
    commands: Section['commands'],
    config: Config,
  ): void {
    const { plan, context } = this.resolution;
    const priority = configPriority(config.index, commands[0].lineage.length);
    const section: Section = { ...config, commands, priority, sourceValues: [], seen: new Set() };
    const childFor = ([key, value]: Entry): Command | undefined =>
      isObject(value)
        ? commands.map((each) => each.commands?.byName.get(key)).find(Boolean)
        : undefined;
    // A command's name may also start dotted flags, which get the keys that the command has not.
    const isDotted = (child: Command, stem: string, [key]: Entry): boolean =>
      commands.some((each) => ConfigKeys.of(each).reaches(`${stem}.${key}`)) &&
      !(plan.commands.includes(child) && ConfigKeys.of(child).reaches(key));

    // A command's own section is more specific than the keys around it, so it goes first.
    for (const entry of commands.some((each) => each.commands) ? entries() : []) {
      const child = childFor(entry);
      if (!child || !plan.commands.includes(child)) continue;
      const [stem, value] = entry;
      this.readSection(
        () => membersOf(value, (each) => !isDotted(child, stem, each)),
        [child],
        config,
      );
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
    const { commands, source, priority, sourceValues, seen } = section;
    const [command] = commands;
    const { messages } = command.settings;
    const indexes = commands.map((each) => ConfigKeys.of(each));
    const meaning = indexes.map((keys) => keys.lookUp(key)).find(Boolean);
    const argument = meaning?.byDest[0] ?? meaning?.byName?.argument;

    // Like any other key, a section can be unset.
    const isSection = (keys: ConfigKeys, index: number): boolean =>
      keys.isStem(key) || !!commands[index]?.commands?.byName.has(key);
    if (value === null && !meaning && indexes.some(isSection)) return;
    const origin: Origin = {
      priority,
      source,
      // Lines are counted only for a message.
      get place() {
        return `${describeSource(source, messages)}${line ? `:${line()}` : ''}`;
      },
    };
    const family = argument?.isFamily && isObject(value) ? argument : undefined;
    const takesObject = argument?.converter?.kind === 'json' && !family;
    const isStem = isObject(value) && !takesObject && indexes.some((keys) => keys.isStem(key));
    // As on the command line, a declared flag wins over a family.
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
    if (!meaning || seen.has(argument)) return this.rejectKey(key, !!meaning, origin, section);
    seen.add(argument);
    if (family) sourceValues.push(fromMembers(family, value, isMember, origin));
    else for (const each of fromKey(meaning, value, origin, plan)) sourceValues.push(each);
  }

  private rejectKey(key: string, isRepeated: boolean, origin: Origin, section: Section): void {
    const { context, warnings } = this.resolution;
    const { commands, source, priority, unknownKeys = 'error' } = section;
    const [command] = commands;
    if (isRepeated || unknownKeys === 'error') {
      context.problems.add(orderOf(priority), () => ({
        ...describeBadKey(key, isRepeated, command),
        code: 'config-file',
        command,
        source,
        place: origin.place,
      }));
    } else if (unknownKeys === 'warn' && warnings.length < MAX_PROBLEMS) {
      const { messages } = command.settings;
      const { message, suggestions = [] } = describeBadKey(key, false, command);
      const nearest = alternatives(quoteEach(suggestions), messages);
      const hint = nearest && `; ${messages.didYouMean(nearest)}`;
      warnings.push([orderOf(priority), `${origin.place}: ${message}${hint}`]);
    }
  }
}

function describeBadKey(
  key: string,
  isRepeated: boolean,
  command: Command,
): Pick<ProblemDetails, 'message' | 'token' | 'suggestions'> {
  const { messages } = command.settings;
  if (isRepeated) return { message: messages.repeatedKey(quote(key)), token: key };
  if (command.commands?.byName.has(key)) {
    return { message: `${quote(key)}: ${messages.expectedSettings}`, token: key };
  }
  // A typo in the file can run a key and its value together.
  const name = /^[^\s=:]*[\s=:](?=[^])/.exec(key)?.[0];
  const isCut = name !== undefined && hasSecrets(command);
  return {
    message: messages.unknownKey(quote(isCut ? name + MASK : key)),
    token: isCut ? undefined : key,
    suggestions: ConfigKeys.of(command).suggest(key),
  };
}
