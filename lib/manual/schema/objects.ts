// The objects of a config: the file, a command's section, and the rest of dotted flags.
import type { Command } from '../../seam/index.js';
import { describeCommand } from './annotations.js';
import { type Annotations, distinct, literally, type Schema, union, wholly } from './forms.js';
import type { Meaning, SectionKeys } from './keys.js';

/** One source of an object's keys. An object has several if a command's name starts dotted flags. */
export interface Scope {
  readonly keys: SectionKeys;
  /** The keys that lead here from the section, each with its dot: `coverage.`. */
  readonly stem: string;
  /** Whether editors offer its keys, or only accept them. */
  readonly isOffered: boolean;
}

/** All that one key of an object may stand for. */
interface Slot {
  readonly meanings: Meaning[];
  /** The keys of an object under it. */
  readonly scopes: Scope[];
  section?: Annotations;
  isOffered: boolean;
}

/** What holds for a whole config file. */
export interface FileRules {
  readonly keysOf: (command: Command) => SectionKeys;
  /** Whether it may have the key `extends`. */
  readonly mayExtend: boolean;
  /** Whether it may have keys that no argument has. */
  readonly allowsUnknown: boolean;
}

/** Editors differ on how a `$ref` escapes other characters. */
const PLAIN_KEY = /^[\w.:-]+$/;
const ADDRESS: Meaning = { forms: [{ type: 'string' }], annotations: {} };
const PATH: Schema = { type: 'string', pattern: '[\\s\\S]' };
const BASES: Meaning = { forms: [PATH, { type: 'array', items: PATH }], annotations: {} };

/** The keys of one object, while they are collected. */
class Slots {
  readonly byKey = new Map<string, Slot>();

  addDestinations({ keys, stem, isOffered }: Scope): void {
    const offered = new Set([...keys.offered].flatMap((key) => restOf(key, stem, keys) ?? []));
    const spelt = keys.names.flatMap((name) => {
      const rest = restOf(name, stem, keys);
      return rest === undefined ? [] : [rest, ...keys.spellings(rest)];
    });
    for (const key of new Set([...offered, ...spelt])) {
      const meanings = keys.lookUp(stem + key);
      if (meanings.length === 0) continue;
      const slot = this.at(key);
      slot.meanings.push(...meanings);
      slot.isOffered ||= isOffered && offered.has(key) && !(key in Object.prototype);
    }
  }

  addStems({ keys, stem, isOffered }: Scope): void {
    const heads = keys.names.flatMap((name) => headsOf(restOf(name, stem, keys) ?? ''));
    const stems = new Set(heads.map((head) => keys.fold(stem + head)));
    for (const key of new Set(heads.flatMap((head) => [head, ...keys.spellings(head)]))) {
      const folded = keys.fold(stem + key);
      if (!stems.has(folded)) continue;
      // The prefix stays, as it makes the keys below mean flags.
      const inner = `${keys.prefixOf(stem + key)}${folded}.`;
      this.at(key).scopes.push({ keys, stem: inner, isOffered });
    }
  }

  addCommands({ keys: { command }, isOffered }: Scope, { keysOf }: FileRules): void {
    for (const [name, child] of command.commands?.byName ?? []) {
      const slot = this.at(name);
      // Users take the options of a hidden default command for the program's own.
      const isShown = !child.options.hidden || child.isNameless;
      slot.scopes.unshift({ keys: keysOf(child), stem: '', isOffered: true });
      if (isShown) slot.section ??= describeCommand(child);
      slot.isOffered ||= isOffered && isShown && name === child.name && !(name in Object.prototype);
    }
  }

  /** The parser ignores `$schema` in any section. */
  addAddress(isOffered: boolean): void {
    this.byKey.set('$schema', { meanings: [ADDRESS], scopes: [], isOffered });
  }

  /** It takes the place of any argument of that name. */
  addExtends(): void {
    this.byKey.set('extends', { meanings: [BASES], scopes: [], isOffered: true });
  }

  private at(key: string): Slot {
    const slot = this.byKey.get(key) ?? { meanings: [], scopes: [], isOffered: false };
    this.byKey.set(key, slot);
    return slot;
  }
}

/** What follows `stem` in `name`, if it starts so. */
function restOf(name: string, stem: string, keys: SectionKeys): string | undefined {
  const parts = name.split('.');
  const depth = stem.split('.').length - 1;
  const isBelow =
    depth === 0 || keys.fold(`${parts.slice(0, depth).join('.')}.`) === keys.fold(stem);
  return isBelow && parts.length > depth ? parts.slice(depth).join('.') : undefined;
}

/** `a` and `a.b` for `a.b.c`. */
function headsOf(name: string): string[] {
  return [...name.matchAll(/\./g)].map(({ index }) => name.slice(0, index));
}

/** The keys that stand for the same, so that they share one schema. */
function synonymsIn(slots: Slots): { slot: Slot; keys: string[] }[] {
  const groups = new Map<string, { slot: Slot; keys: string[] }>();
  const offeredFirst = [...slots.byKey].sort(
    ([, left], [, right]) => Number(right.isOffered) - Number(left.isOffered),
  );
  for (const [key, slot] of offeredFirst) {
    const signature = JSON.stringify([
      distinct(slot.meanings.flatMap(({ forms }) => forms)),
      slot.meanings[0]?.annotations,
      slot.scopes.map(({ keys, stem }) => [keys.command.lineage.map(({ name }) => name), stem]),
      // Settings of one kind and without help look alike, and are still not synonyms.
      slot.meanings[0]?.dest,
    ]);
    const group = slot.isOffered ? undefined : groups.get(signature);
    if (group) group.keys.push(key);
    else {
      groups.set(groups.has(signature) ? `${signature}${key}` : signature, { slot, keys: [key] });
    }
  }
  return [...groups.values()];
}

function schemaOfSlot(slot: Slot, rules: FileRules, pointer: string | undefined): Schema {
  const { meanings, scopes, section } = slot;
  if (meanings.length === 0) {
    const object = schemaOfObject(scopes, rules, pointer);
    // One with `anyOf` would make editors' messages vaguer.
    return { ...section, ...object, type: ['object', 'null'] };
  }
  const forms = meanings.flatMap((meaning) => meaning.forms);
  const objects = scopes.length > 0 ? [schemaOfObject(scopes, rules)] : [];
  // The object of an option family also holds the declared flags that start as it does.
  const family = forms.find((form) => form.propertyNames);
  const all = family
    ? forms.map((form) => (form === family ? { ...objects[0], ...form } : form))
    : [...forms, ...objects];
  return { ...meanings[0]?.annotations, ...union([...all, { type: 'null' }]) };
}

/**
 * The schema of an object with the keys of `scopes`, which stands at `pointer` if that is known.
 * Editors offer `properties` and only accept `patternProperties`, so other spellings go there.
 */
export function schemaOfObject(
  scopes: readonly Scope[],
  rules: FileRules,
  pointer?: string,
): Schema {
  const slots = new Slots();
  if (scopes.some(({ stem }) => stem === '')) slots.addAddress(pointer === '#');
  for (const scope of scopes) {
    slots.addDestinations(scope);
    slots.addStems(scope);
    if (scope.stem === '') slots.addCommands(scope, rules);
  }
  if (pointer === '#' && rules.mayExtend) slots.addExtends();

  const properties: Record<string, Schema> = {};
  const patternProperties: Record<string, Schema> = {};
  for (const { slot, keys } of synonymsIn(slots)) {
    const offered = slot.isOffered ? keys.shift() : undefined;
    const place =
      pointer && offered && PLAIN_KEY.test(offered)
        ? `${pointer}/properties/${offered}`
        : undefined;
    const schema = schemaOfSlot(slot, rules, place);
    if (offered !== undefined) properties[offered] = schema;
    if (keys.length === 0) continue;
    patternProperties[wholly(keys.map(literally))] = place ? { $ref: place } : schema;
  }
  return {
    type: 'object',
    properties,
    patternProperties,
    additionalProperties: rules.allowsUnknown,
  };
}
