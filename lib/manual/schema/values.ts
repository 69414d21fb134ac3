// The JSON values that a config key takes. The parser's side of this is resolution/sources/config/values.ts.
import type { ArgumentRecord } from '../../seam/index.js';
import { isSame } from '../../values/data.js';
import { exactly, type Forms, isJson, literally, type Schema, union, wholly } from './forms.js';
import { ANSWER, COUNT, delimited, formsOf, wordOf, wordWithin } from './words.js';

const EMPTY_LIST: Schema = { type: 'array', maxItems: 0 };

/** What a key takes that says whether a flag is given. */
export const ANSWERS: Forms = formsOf(ANSWER);

function listForms(argument: ArgumentRecord, items: Schema): Forms {
  const { takesList, buildsList, action, min, max } = argument;
  if (!takesList) return [{ type: 'array', items }];
  const oneUse: Schema = {
    type: 'array',
    items,
    minItems: (argument.options.delimiter ? Math.min(min, 1) : min) || undefined,
    maxItems: max < Infinity ? max : undefined,
  };
  return buildsList || action.isCustom ? [oneUse, { type: 'array', items: oneUse }] : [oneUse];
}

function wordForms(argument: ArgumentRecord): Forms {
  const { min, options } = argument;
  const word = wordOf(argument);
  const forms = formsOf(word);
  if (!argument.holdsMany) return forms;
  const { delimiter } = options;
  const single = delimiter === undefined ? forms : formsOf(delimited(word, delimiter));
  const isEnough = ({ type }: Schema): boolean =>
    min <= 1 || (delimiter !== undefined && type === 'string');
  // The choices of a child's command are for its name. Its arguments may be any word of the type.
  const childArguments = argument.takesCommand ? formsOf(wordWithin(argument)) : [];
  return [
    ...listForms(argument, union([...forms, ...single, ...childArguments])),
    ...single.filter((form) => form.type !== 'array' && isEnough(form)),
  ];
}

/** What a key takes that stands for one argument. */
export function argumentForms(argument: ArgumentRecord): Forms {
  if (!argument.isFamily) return valueForms(argument);
  const additionalProperties = union([...valueForms(argument), { type: 'null' }]);
  return [{ type: 'object', propertyNames: { minLength: 1 }, additionalProperties }];
}

function valueForms(argument: ArgumentRecord): Forms {
  const { action, max, buildsList, isPositional, options } = argument;
  if (action.counts) return formsOf(COUNT);
  if (max === 0) return buildsList ? [...ANSWERS, EMPTY_LIST] : ANSWERS;
  const mayBeBare = options.nargs === '?' && !isPositional;
  const switches: Forms = mayBeBare
    ? [{ type: 'boolean' }]
    : exactly(options.negatable ? [false] : []);
  return [...wordForms(argument), ...switches];
}

function storesConstant({ action, max }: ArgumentRecord): boolean {
  return action.constant === 'const' || (action.isCustom && max === 0);
}

function constantForms(flag: ArgumentRecord, isSecret: boolean): Forms {
  const { const: value, hidden } = flag.options;
  if (!isJson(value)) return [];
  if (isSecret && value !== null) {
    return [{ type: Array.isArray(value) ? 'array' : (typeof value as Schema['type']) }];
  }
  // Editors offer the values of an `enum`, but not those of a pattern.
  return hidden && typeof value === 'string'
    ? [{ type: 'string', pattern: wholly([literally(value)]) }]
    : exactly([value]);
}

/** What a key takes that spells the dest of `peers`, of which current ones come first. */
export function destForms(peers: readonly ArgumentRecord[], isSecret: boolean): Forms {
  const main = peers.find(({ max }) => max > 0) ?? peers[0];
  if (!main) return [];
  if (main.isFamily) return argumentForms(main);
  const constants = (isItem: boolean): Forms =>
    peers
      .filter((peer) => storesConstant(peer) && peer.buildsList === isItem)
      .flatMap((flag) => constantForms(flag, isSecret));
  const items = constants(true);
  const switches = peers
    .filter(({ action }) => typeof action.constant === 'boolean')
    .filter(({ action }) => action !== main.action)
    .map(({ action }) => action.constant);
  // Among several constants, a yes would not say which.
  const isChoice =
    main.action.constant === 'const' &&
    peers.some(
      ({ action, options }) => action !== main.action || !isSame(options.const, main.options.const),
    );
  const own = isChoice ? (main.buildsList ? [EMPTY_LIST] : []) : argumentForms(main);
  const others = peers
    .filter(
      (peer) => main.max === 0 && peer !== main && (peer.action.counts || peer.action.hasNegation),
    )
    .flatMap(argumentForms);
  return [
    ...constants(false),
    ...(items.length > 0 ? [{ type: 'array', items: union(items), minItems: 1 } as const] : []),
    ...own,
    ...others,
    ...([...own, ...others].some(({ type }) => type === 'boolean') ? [] : exactly(switches)),
  ];
}
