// Describes an unknown config key, and suggests a similar key or the section where it belongs.
// A fix is suggested only if the config would then accept the key with its value.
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
/**
 * A key that the section has already is not suggested. Only this many keys are searched for it,
 * since a section may have millions.
 */
const MAX_CHECKED_KEYS = 10_000;

/** An object of a config, and the commands whose keys it may hold, in the order they are tried. */
export interface Scope {
  readonly data: unknown;
  readonly commands: readonly [Command, ...Command[]];
}

/** A key that no argument has. */
export interface UnknownKey {
  readonly value: unknown;
  readonly origin: KeyOrigin;
  /** The section that has the key. */
  readonly section: Scope;
  /** The outermost object of the same config. */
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

/**
 * The name and the value of the section of `command` in its parent's `object`. The name may be an
 * alias. A section that is missing counts as an empty one under the command's own name.
 */
function sectionIn(object: unknown, command: Command): readonly [name: string, value: unknown] {
  const isOwn = (key: string): boolean => command.parent?.commands?.byName.get(key) === command;
  const [[name, value] = [command.name]] = membersOf(object, ([key]) => isOwn(key));
  return [name, value ?? {}];
}

/**
 * Whether reading a value for the argument would run the program's own converter or action. Those
 * may have side effects, so they are never run just to try a suggestion.
 */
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
    // If a chosen command has the key, no other command is suggested. That command's section is not
    // read in this parse, so moving the key there would end the error but lose the value.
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

  /** The keys of the same section that are spelt like the unknown one, and would accept its value. */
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
    // The stem of dotted keys can hold only an object. For any other value, the keys under the stem
    // are tried instead, so that `"coverage": true` leads to `coverage.enabled`.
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

  /**
   * Whether the key's argument would accept the value. The value is not tried if the argument's
   * command is not chosen, or if that would run the program's code. Then any value passes but an
   * object, which needs the type `'json'`.
   */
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
  // A typo can join a key and its value, as in `"token=abc"`. If the program has secrets, the part
  // after the separator is masked, since it may be one.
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
