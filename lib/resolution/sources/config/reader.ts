// Finds the configs of a parse, and walks their sections.
import type { ArgumentRecord } from '../../../definition/argument-record.js';
import type { Command } from '../../../definition/command.js';
import { hasSecrets } from '../../../definition/secrets.js';
import { kindOf } from '../../../errors/check-options.js';
import { DefinitionError } from '../../../errors/definition-error.js';
import { causeOf, explain, InputError } from '../../../errors/input-error.js';
import { describeSource, type ValueSource } from '../../../errors/value-source.js';
import { mayQuoteText, NoSuchFile } from '../../../input/file-reader.js';
import type { Budget } from '../../../input/limits.js';
import type { ProblemDetails } from '../../../parsing/problems.js';
import { LONG_ECHO_LIMIT, MASK, quote } from '../../../text/echo.js';
import { entriesOf, isPromise } from '../../../values/data.js';
import type { Destination } from '../../destination.js';
import { configPriority, DEFAULT, orderOf, type Priority } from '../../priority.js';
import type { Resolution } from '../../resolution.js';
import { reportAt, type Use } from '../../use.js';
import type { Origin, SourceValue } from '../source-value.js';
import { JsonNode, readJson } from './json.js';
import { ConfigKeys } from './keys.js';
import { fromKey, isObject } from './values.js';

/** A program's own data may refer to itself, so it is counted only this far down. */
const MAX_COUNTED_DEPTH = 4;

type Entry = readonly [key: string, value: unknown, line?: () => number];

/** An object of a config, while its keys are read. */
interface Section {
  /** Whose keys it may hold, nearest first: several if they share the option that named the file. */
  readonly commands: readonly [Command, ...Command[]];
  readonly source: ValueSource;
  readonly priority: Priority;
  readonly sourceValues: SourceValue[];
  readonly seen: Set<unknown>;
}

function* membersOf(object: unknown, isWanted?: (entry: Entry) => boolean): Generator<Entry> {
  const all = object instanceof JsonNode ? object.entries() : entriesOf(object as object);
  for (const entry of all) if (isWanted?.(entry) ?? true) yield entry;
}

function countItems(value: unknown, budget: Budget, depth = 0): void {
  if (!Array.isArray(value) && !isObject(value)) return;
  const items: unknown[] = Array.isArray(value)
    ? value
    : entriesOf(value as object).map(([, item]) => item);
  budget.spend(items.length);
  if (depth < MAX_COUNTED_DEPTH) for (const item of items) countItems(item, budget, depth + 1);
}

/** Applies the configs of a parse, strongest first. */
export class ConfigReader {
  private readonly resolution: Resolution;
  /** How many configs have been read. */
  private count = 0;

  constructor(resolution: Resolution) {
    this.resolution = resolution;
  }

  /** Reads the files that were named, then the default ones, then `data`. Later beats earlier. */
  read(data: object | undefined): void {
    const { plan, decisions, context } = this.resolution;
    for (const destination of plan.configs.toReversed()) {
      for (const use of decisions[destination.index]?.files?.toReversed() ?? []) {
        if (typeof use.value === 'string') this.readFile(use.value, use.argument, destination, use);
      }
    }
    for (const destination of plan.configs.toReversed()) {
      const decision = decisions[destination.index];
      const argument = destination.arguments.findLast(({ action }) => action.namesConfig);
      if (argument && decision?.priority === DEFAULT && typeof destination.fallback === 'string') {
        this.readFile(destination.fallback, argument, destination);
      }
    }
    if (!data) return;
    const command = plan.commands[0] as Command;
    const source = { kind: 'config' } as const;
    try {
      countItems(Object.fromEntries(entriesOf(data)), context.budget);
    } catch (thrown) {
      const message = explain(thrown, command.settings.messages);
      return this.giveUp({ code: 'config-file', message, command, source });
    }
    this.readSection(() => membersOf(data), [command], source, this.count++);
  }

  /** `use` is what named the file. A file that is only a default may be missing. */
  private readFile(
    file: string,
    argument: ArgumentRecord,
    destination: Destination,
    use?: Use,
  ): void {
    const { command } = argument;
    let data: unknown;
    try {
      data = this.load(file, argument);
    } catch (thrown) {
      if (thrown instanceof DefinitionError) throw thrown;
      if (!use && thrown instanceof NoSuchFile) return;
      const { messages } = command.settings;
      const cause = causeOf(thrown);
      const isRedacted = destination.isSecret || (mayQuoteText(thrown) && hasSecrets(command));
      const path = destination.isSecret ? MASK : quote(file, LONG_ECHO_LIMIT);
      const message = messages.badConfigFile(path, explain(thrown, messages, isRedacted));
      const token = destination.isSecret ? undefined : file;
      return this.giveUp(
        {
          code: 'config-file',
          message,
          command,
          argument,
          token,
          cause: isRedacted ? undefined : cause,
        },
        use,
      );
    }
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
      () => membersOf(data),
      [isNested ? root : command, ...sharers],
      { kind: 'config', file },
      this.count++,
    );
  }

  private load(file: string, { command, converter }: ArgumentRecord): unknown {
    const { files, budget } = this.resolution.context;
    const { text } = files.read(command.settings.host, file);
    const data = converter
      ? (converter.convert(text) ?? {})
      : readJson(text, budget, () => hasSecrets(command));
    if (isPromise(data)) {
      data.then(undefined, () => undefined);
      throw new DefinitionError("the 'type' of a config option cannot be asynchronous");
    }
    const isSettings =
      data instanceof JsonNode ? !data.isList : ['object', 'Map'].includes(kindOf(data));
    if (!isSettings) throw new InputError((say) => say.expectedSettings);
    if (converter) countItems(Object.fromEntries(entriesOf(data as object)), budget);
    return data;
  }

  private giveUp(problem: ProblemDetails, use?: Use): void {
    const { parsed, context } = this.resolution;
    this.resolution.isIncomplete = true;
    if (!use) return context.problems.add(orderOf(configPriority(0, 0)), () => problem);
    reportAt(use.occurrence.position, use.sourceValue, parsed, context.problems, () => problem);
  }

  private readSection(
    entries: () => Iterable<Entry>,
    commands: Section['commands'],
    source: ValueSource,
    index: number,
  ): void {
    const { plan, context } = this.resolution;
    const priority = configPriority(index, commands[0].lineage.length);
    const section: Section = { commands, source, priority, sourceValues: [], seen: new Set() };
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
        source,
        index,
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
    const takesObject = argument?.converter?.kind === 'json';
    if (isObject(value) && !takesObject && indexes.some((keys) => keys.isStem(key))) {
      for (const [inner, ...rest] of membersOf(value)) {
        if (context.problems.hasRoomAt(orderOf(priority))) {
          this.readKey([`${key}.${inner}`, ...rest], section);
        }
      }
      return;
    }
    const origin: Origin = {
      priority,
      source,
      // Lines are counted only for a message.
      get place() {
        return `${describeSource(source, messages)}${line ? `:${line()}` : ''}`;
      },
    };
    if (meaning && !seen.has(argument)) {
      seen.add(argument);
      for (const sourceValue of fromKey(meaning, value, origin, plan)) {
        sourceValues.push(sourceValue);
      }
      return;
    }
    context.problems.add(orderOf(priority), () => ({
      ...describeBadKey(key, !!meaning, command),
      code: 'config-file',
      command,
      source,
      place: origin.place,
    }));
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
