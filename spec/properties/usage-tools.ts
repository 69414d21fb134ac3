// Generated tools for the usage property. Every flag and placeholder has its argument's number in it.
import fc from 'fast-check';
import { parserOf } from '../support/parser.js';

const sometimes = (value, weight = 4) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight }, fc.constantFrom(...value));

const RANGES = [{ min: 1, max: 2 }, { min: 0, max: 3 }, { min: 2, max: 5 }, { min: 2 }];
const placeholders = sometimes(['metavar', 'metavars', 'choices', 'delimiter'], 2);

const option = fc.record({
  kind: fc.constantFrom(
    'value',
    'value',
    'storeTrue',
    'boolean',
    'negatable',
    'attached',
    'family',
  ),
  nargs: sometimes(['?', '*', '+', 2, ...RANGES], 1),
  placeholders,
  isShort: sometimes([true]),
  required: sometimes([true]),
  global: sometimes([true], 2),
});
const positional = fc.record({
  kind: fc.constant('positional'),
  nargs: fc.constantFrom(undefined, undefined, '?', '?', '?', '*', '+', 2, '--', ...RANGES),
  placeholders,
  required: sometimes([true], 9),
});
const argument = fc.oneof({ arbitrary: option, weight: 3 }, positional);
const exclusive = fc.record({
  kind: fc.constant('exclusive'),
  required: fc.boolean(),
  hasTitle: fc.boolean(),
  items: fc.array(argument, { minLength: 1, maxLength: 3 }),
});
const group = fc.record({
  kind: fc.constant('group'),
  policy: fc.constantFrom(undefined, 'all', 'atLeastOne', 'allOrNone'),
  items: fc.array(fc.oneof(argument, argument, exclusive), { minLength: 1, maxLength: 3 }),
});
const items = fc.array(fc.oneof(argument, argument, exclusive, group), { maxLength: 4 });

const command = (depth) =>
  fc.record({
    items,
    hasParent: sometimes([true], 2),
    rest: sometimes(['...', 'command'], 2),
    choice: fc.constantFrom('required', 'optional', 'default', 'nameless'),
    children: depth > 0 ? fc.array(command(depth - 1), { maxLength: 2 }) : fc.constant([]),
  });

/** A tool of up to three levels. `shared` is what some of its commands copy through `parents`. */
export const tools = fc.record({
  root: command(2),
  shared: items,
  width: fc.integer({ min: 40, max: 200 }),
});

function rangeOf(nargs: number | string | { min: number; max?: number } = 1) {
  if (typeof nargs === 'number') return { min: nargs, max: nargs };
  if (typeof nargs === 'object') return { max: Infinity, ...nargs };
  return { min: ['+', 'command'].includes(nargs) ? 1 : 0, max: nargs === '?' ? 1 : Infinity };
}

function placeholderOptions({ placeholders }, id, nargs) {
  const count = Math.min(rangeOf(nargs).max, 3);
  if (placeholders === 'metavar') return { metavar: `M${id}` };
  if (placeholders === 'metavars') {
    return { metavar: [...'ABC'.slice(0, count)].map((it) => it + id) };
  }
  if (placeholders === 'choices') return { choices: [`x${id}`, `y${id}`] };
  return placeholders === 'delimiter' && nargs === undefined ? { delimiter: ',' } : {};
}

function optionOptions(item, id) {
  const { kind } = item;
  if (kind === 'storeTrue' || kind === 'boolean') return { action: kind };
  if (kind === 'family') return {};
  // Usage has no way to end an option that takes two or more values, since only one can be attached.
  const isEndless = item.nargs?.min === 2 && !item.nargs.max;
  const nargs =
    kind === 'attached' ? item.nargs && '?' : isEndless || item.nargs === '--' ? 3 : item.nargs;
  return {
    nargs,
    ...placeholderOptions(item, id, nargs),
    ...(nargs === '?' && { const: true }),
    ...(kind === 'attached' && { attachedOnly: true }),
    ...(kind === 'negatable' && { negatable: true }),
  };
}

/** The parser of each command by name, the facts about each argument by number, and the groups. */
export function build({ root, shared, width }) {
  const parsers = new Map();
  const facts = [];
  const groups = [];
  const letters = [...'abcdefgijklmnopqrstuvwxyz'];

  /** Adds `item` and gives the numbers of its arguments. It skips what would be a DefinitionError. */
  function add(container, item, scope, outer?) {
    if (item.items) {
      const title = `group ${groups.length}`;
      const isExclusive = item.kind === 'exclusive';
      const inner = isExclusive
        ? container.addMutuallyExclusiveGroup({
            required: item.required,
            title: item.hasTitle ? title : undefined,
          })
        : container.addArgumentGroup(title, { policy: item.policy });
      const entry = { ...item, scope, ids: [] };
      groups.push(entry);
      return (entry.ids = item.items.flatMap((each) => add(inner, each, scope, item)));
    }
    const id = facts.length;
    const isExclusive = outer?.kind === 'exclusive';
    const required = isExclusive ? undefined : item.required;
    if (item.kind !== 'positional' || scope.isShared) {
      const flags = item.kind === 'family' ? [`--o${id}.*`] : [`--o${id}`];
      const short = item.isShort && item.kind !== 'family' && letters.shift();
      if (short) flags.unshift(`-${short}`);
      container.addArgument(...flags, {
        ...optionOptions(item, id),
        required,
        global: item.global,
      });
      facts.push({ dest: `o${id}`, short });
      return [id];
    }
    const takesDashes = item.nargs === '--' && scope.allowsDashes && !outer;
    const isRest = ['...', 'command'].includes(item.nargs);
    let nargs = item.nargs === '--' && !takesDashes ? '?' : item.nargs;
    if (isExclusive && rangeOf(nargs).min > 0) nargs = '?';
    if (takesDashes) scope.allowsDashes = false;
    const options = isRest ? {} : placeholderOptions(item, id, nargs);
    container.addArgument(`p${id}`, { nargs, required, ...options });
    const isPlain = !outer && !required;
    facts.push({ dest: `p${id}`, isPositional: true, nargs, ...rangeOf(nargs), isPlain, scope });
    return [id];
  }

  const parent = parserOf([], { addHelp: false });
  for (const item of shared) add(parent, item, { isShared: true });
  const parentsOf = ({ hasParent }) => (hasParent ? [parent] : []);

  function define(parser, { items, rest, choice, children }, name, above?) {
    // The words after `--` have one taker on a path, and a remainder would be another.
    const hasRest = rest && children.length === 0 && (above?.allowsDashes ?? true);
    const scope = { name, above, allowsDashes: !hasRest && (above?.allowsDashes ?? true) };
    parsers.set(name, parser);
    for (const item of items) add(parser, item, scope);
    if (hasRest) add(parser, { kind: 'positional', nargs: rest }, scope);
    if (children.length === 0) return;
    const names = children.map((_, index) => name + 'ab'[index]);
    const hasDefault = choice === 'default' || choice === 'nameless';
    const commands = parser.addSubparsers(
      hasDefault ? { default: names[0] } : { required: choice === 'required' },
    );
    children.forEach((child, index) => {
      const hidden = choice === 'nameless' && index === 0;
      define(
        commands.addParser(names[index], { hidden, parents: parentsOf(child) }),
        child,
        names[index],
        scope,
      );
    });
  }
  define(parserOf([], { prog: 'c', width, parents: parentsOf(root) }), root, 'c');
  return { parsers, facts, groups };
}
