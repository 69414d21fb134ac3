// What to say of a config key that no argument has: the key that may be meant, or its section.
// An edit is proposed only if the config would then accept the key with its value.
import type { ArgumentRecord } from '../../../definition/argument-record.js';
import type { Command } from '../../../definition/command.js';
import { hasSecrets } from '../../../definition/secrets.js';
import { suggest } from '../../../errors/suggest.js';
import type { ProblemDetails } from '../../../parsing/problems.js';
import { MASK, quote, quoteEach } from '../../../text/quoting.js';
import { namedType } from '../../../values/named-types.js';
import type { Resolution } from '../../resolution.js';
import { type Entry, isObject, membersOf } from './data.js';
import { fromEntry } from './entries.js';
import { argumentOf, ConfigKeys, type KeyMeaning } from './keys.js';
import type { KeyOrigin } from './origin.js';

const MAX_SUGGESTIONS = 3;
/** How many keys of a section are checked for a clash. A hint is not worth a walk through millions. */
const MAX_CHECKED_KEYS = 10_000;

/** An object of a config, and the commands whose keys it may hold, nearest first. */
export interface Scope {
  readonly data: unknown;
  readonly commands: readonly [Command, ...Command[]];
}

/** A key that no argument has. */
export interface UnknownKey {
  readonly value: unknown;
  readonly origin: KeyOrigin;
  readonly section: Scope;
  readonly top: Scope;
}

/** The keys that `object` has, with those of nested objects as dotted keys. */
function* keysIn(object: unknown, keys: ConfigKeys, lead = ''): Generator<string> {
  for (const [name, value] of membersOf(object)) {
    const key = lead + name;
    if (value !== undefined) yield key;
    if (isObject(value) && keys.isStem(key)) yield* keysIn(value, keys, `${key}.`);
  }
}

/** The section of `command` in its parent's `object`: its name there, and its value. */
function sectionIn(object: unknown, command: Command): readonly [name: string, value: unknown] {
  const isOwn = (key: string): boolean => command.parent?.commands?.byName.get(key) === command;
  const [[name, value] = [command.name]] = membersOf(object, ([key]) => isOwn(key));
  return [name, value ?? {}];
}

/** Whether reading a value for `argument` runs code of the program, which a guess must not do. */
function runsOwnCode({ action, converter }: ArgumentRecord): boolean {
  const isBuiltIn =
    !converter || converter === namedType(converter.kind) || converter.limits || converter.names;
  return action.isCustom || !isBuiltIn;
}

/** `command` and the visible commands below it, except those that would have to be loaded. */
function* commandsFrom(command: Command): Generator<Command> {
  if (!command.peekGrammar()) return;
  yield command;
  for (const child of command.visibleChildren) yield* commandsFrom(child);
}

/** Tries the edits that could fix one unknown key. */
class KeyAdvisor {
  private readonly unknown: UnknownKey;
  private readonly resolution: Resolution;

  constructor(unknown: UnknownKey, resolution: Resolution) {
    this.unknown = unknown;
    this.resolution = resolution;
  }

  /** Says which other section would accept the key. The chosen commands are tried first. */
  sectionHint(): string | undefined {
    const { origin, top, section } = this.unknown;
    const { messages } = section.commands[0].settings;
    const hasKey = (command: Command): boolean =>
      ConfigKeys.of(command).reaches(origin.key) || !!command.commands?.byName.has(origin.key);
    const chosen = this.resolution.plan.commands.toReversed().filter(hasKey);
    // Where a chosen command has the key, the section of another command would only hide it.
    const homes =
      chosen.length > 0
        ? chosen
        : top.commands.flatMap((each) => [...commandsFrom(each)]).filter(hasKey);
    for (const home of homes) {
      const route = section.commands.includes(home) ? undefined : this.routeTo(home);
      if (route?.length === 0) return messages.hintKeyAtTop;
      if (route) return messages.hintKeyInSection(quoteEach(route).join(' > '));
    }
    return undefined;
  }

  /** The keys of the same section that are near the unknown one, and would accept its value. */
  suggestions(): string[] {
    const { value, origin, section } = this.unknown;
    const [command] = section.commands;
    const keys = ConfigKeys.of(command);
    const stems = keys.visibleStems();
    const candidates = new Set([
      ...keys.visibleKeys({ isDashed: origin.key.includes('-') }),
      ...command.visibleChildren.map(({ name }) => name),
      ...stems.keys(),
    ]);
    // A stem holds only an object. So for `"coverage": true`, `coverage.enabled` is tried.
    const near = suggest(origin.key, candidates, command.settings.prefixChars).flatMap((key) =>
      isObject(value) || keys.lookUp(key) ? key : (stems.get(key) ?? []),
    );
    const found: string[] = [];
    for (const key of new Set(near)) {
      if (found.length < MAX_SUGGESTIONS && this.fits(key, value, command, section.data)) {
        found.push(key);
      }
    }
    return found;
  }

  /** The names of the sections that lead from the top of the config to `home`, if the key fits there. */
  private routeTo(home: Command): string[] | undefined {
    const { value, origin, top } = this.unknown;
    const start = home.lineage.findLastIndex((each) => top.commands.includes(each));
    if (start < 0) return undefined;
    const route: string[] = [];
    let { data } = top;
    for (const command of home.lineage.slice(start + 1)) {
      const [name, section] = sectionIn(data, command);
      if (!isObject(section)) return undefined;
      route.push(name);
      data = section;
    }
    return this.fits(origin.key, value, home, data) ? route : undefined;
  }

  /** Whether `key` with `value` could be added to `object`, which is the section of `command`. */
  private fits(key: string, value: unknown, command: Command, object: unknown): boolean {
    const keys = ConfigKeys.of(command);
    const meaning = keys.lookUp(key);
    const child = command.commands?.byName.get(key);
    if (isObject(value) && (child || (keys.isStem(key) && !meaning))) {
      const [there] = membersOf(object, ([name, held]) => name === key && !isObject(held));
      const fitsInside = ([inner, held]: Entry): boolean =>
        child?.peekGrammar()
          ? this.fits(inner, held, child, sectionIn(object, child)[1])
          : !!child || this.fits(`${key}.${inner}`, held, command, object);
      return !there && membersOf(value, (entry) => !fitsInside(entry)).next().done === true;
    }
    if (!meaning || !this.accepts(meaning, value)) return false;
    let checked = 0;
    for (const other of keysIn(object, keys)) {
      if (++checked > MAX_CHECKED_KEYS) break;
      if (argumentOf(keys.lookUp(other)) === argumentOf(meaning)) return false;
    }
    return true;
  }

  /** Whether the value suits the key. Where that cannot be tried, only its shape is judged. */
  private accepts(meaning: KeyMeaning, value: unknown): boolean {
    const { resolution } = this;
    const argument = argumentOf(meaning) as ArgumentRecord;
    if (argument.isFamily) return isObject(value);
    const destination = resolution.plan.destinationOf(argument);
    if (!destination || destination.arguments.some(runsOwnCode)) {
      return !isObject(value) || argument.converter?.kind === 'json';
    }
    const sourceValues = fromEntry(meaning, value, this.unknown.origin, resolution.plan);
    return !resolution.newDecision(destination).apply(sourceValues).problems?.count;
  }
}

/** The message for an unknown key, with a hint or with suggestions. */
export function describeUnknownKey(
  unknown: UnknownKey,
  resolution: Resolution,
): Pick<ProblemDetails, 'message' | 'token' | 'suggestions' | 'hint'> {
  const { key } = unknown.origin;
  const [command] = unknown.section.commands;
  const { messages } = command.settings;
  if (command.commands?.byName.has(key)) {
    return { message: `${quote(key)}: ${messages.expectedSettings}`, token: key };
  }
  // A typo in the file can run a key and its value together, and that value may be a secret.
  const name = /^[^\s=:]*[\s=:](?=[^])/.exec(key)?.[0];
  const isCut = name !== undefined && hasSecrets(command);
  const advisor = new KeyAdvisor(unknown, resolution);
  const hint = advisor.sectionHint();
  return {
    message: messages.unknownKey(quote(isCut ? name + MASK : key)),
    token: isCut ? undefined : key,
    hint,
    suggestions: hint ? [] : advisor.suggestions(),
  };
}
