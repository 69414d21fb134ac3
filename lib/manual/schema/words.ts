// The JSON values that are one good word of an argument, by its `type` and `choices`.
import type { Range, TypeName } from '../../index.js';
import type { ArgumentRecord } from '../../seam/index.js';
import { exactly, type Forms, isJson, literally, type Schema, wholly } from './forms.js';

/** What one word may be. */
export interface Word {
  /** The values that an editor offers. */
  readonly offers?: readonly unknown[];
  /** What else it may be, other than a string. */
  readonly forms?: Forms;
  /** A regular expression for the other strings that it may be. */
  readonly text?: string;
}

const ANY_TEXT = '[\\s\\S]*';
const ANY_WORD: Word = { forms: [{ type: 'number' }, { type: 'boolean' }], text: ANY_TEXT };

function inAnyCase(text: string): string {
  return literally(text).replace(/\p{LC}/gu, (letter) => {
    const cases = new Set([letter.toLowerCase(), letter.toUpperCase(), letter]);
    return `[${[...cases].filter((each) => [...each].length === 1).join('')}]`;
  });
}

const INTEGER = /[+-]?(?:\d[\d_]*|0[xX][\da-fA-F_]+|0[oO][0-7_]+|0[bB][01_]+)/.source;
const DECIMAL = /[+-]?(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:[eE][+-]?\d[\d_]*)?/.source;
const TIME = /[Tt ]\d\d:\d\d(?::\d\d(?:[.,]\d+)?)?(?:[Zz]|[+-]\d\d(?::?\d\d)?)?/.source;
const YES_OR_NO = ['true', 'false', 'yes', 'no', 'on', 'off'].map(inAnyCase).join('|');

/** Whether a flag is given. */
export const ANSWER: Word = {
  forms: [{ type: 'boolean' }, { type: 'integer', minimum: 0, maximum: 1 }],
  text: `${YES_OR_NO}|[01]`,
};

/** How often a flag is given. */
export const COUNT: Word = {
  forms: [{ type: 'integer', minimum: 0, maximum: 999_999_999 }, { type: 'boolean' }],
  text: `\\d{1,9}|${YES_OR_NO}`,
};

const ANY_JSON: Word = {
  forms: (['object', 'array', 'number', 'boolean', 'null'] as const).map((type) => ({ type })),
  text: ANY_TEXT,
};
const NAMED_TYPES: Record<TypeName, Word> = {
  string: ANY_WORD,
  json: ANY_JSON,
  int: { forms: [{ type: 'integer' }], text: INTEGER },
  bigint: { forms: [{ type: 'integer' }], text: INTEGER },
  float: { forms: [{ type: 'number' }], text: DECIMAL },
  boolean: ANSWER,
  duration: {
    forms: [{ type: 'integer', minimum: 0, maximum: 0 }],
    text: /0|(?:(?:\d+(?:\.\d+)?|\.\d+)(?:ms|[wdhms]) ?)+/.source,
  },
  date: { text: `\\d{4}-\\d\\d-\\d\\d(?:${TIME})?` },
  url: { text: ANY_TEXT },
  uuid: { text: /[\da-fA-F]{8}(?:-[\da-fA-F]{4}){3}-[\da-fA-F]{12}/.source },
  ip: { text: /[\da-fA-F]*[:.][\da-fA-F:.]+(?:%[\w.-]+)?/.source },
};

/** The name of the built-in type that reads its words; none if the program's own code does. */
function typeName({ converter, options, command }: ArgumentRecord): string | undefined {
  const { type } = options;
  if (!converter || type === String || converter.isPath) return 'string';
  if (converter.limits) return converter.kind;
  const isNamed = typeof type === 'string' || type === Boolean || type === Date;
  const replaced = command.settings.converters ?? {};
  return isNamed && !Reflect.get(replaced, converter.kind ?? '') ? converter.kind : undefined;
}

function wordOfType(argument: ArgumentRecord): Word {
  const { converter, options } = argument;
  if (converter?.kind === 'json') return ANY_JSON;
  if (options.type === Number) return { forms: [{ type: 'number' }], text: ANY_TEXT };
  return NAMED_TYPES[(typeName(argument) ?? 'string') as TypeName];
}

/** One of `names`. The number `1` and the boolean `true` are words too. */
function wordAmong(names: readonly string[], ignoresCase: boolean): Word {
  const numbers = names.filter((name) => /^-?\d/.test(name) && Number.isFinite(Number(name)));
  const isNamed = (answer: boolean): boolean =>
    names.some((name) => (ignoresCase ? name.toLowerCase() : name) === String(answer));
  return {
    offers: names,
    forms: [
      ...numbers.map(Number).map((n): Schema => ({ type: 'number', minimum: n, maximum: n })),
      ...exactly([true, false].filter(isNamed)),
    ],
    text: ignoresCase && names.length > 0 ? names.map(inAnyCase).join('|') : undefined,
  };
}

function within(word: Word, { min, max }: Range): Word {
  const narrow = (form: Schema): Schema => {
    if (form.type !== 'integer' && form.type !== 'number') return form;
    const [minimum, maximum] = [
      Math.max(form.minimum ?? -Infinity, Number(min)),
      Math.min(form.maximum ?? Infinity, Number(max)),
    ].map((limit) => (Number.isFinite(limit) ? limit : undefined));
    return { ...form, minimum, maximum };
  };
  return { ...word, forms: word.forms?.map(narrow) };
}

/** What a config would say for one value of `argument`; nothing if that cannot be told. */
export function spell(value: unknown, { converter }: ArgumentRecord): unknown {
  const kind = converter?.kind;
  if (kind === 'json' && typeof value !== 'string') return isJson(value) ? value : undefined;
  const isPlain = typeof value !== 'object' && isJson(value);
  if (isPlain && (!converter?.format || kind === 'float')) return value;
  if (typeof value === 'bigint' && !converter?.format) {
    return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  }
  try {
    return converter?.format?.(value) ?? (value instanceof URL ? value.href : undefined);
  } catch {
    // A default may be of another kind than `format` expects.
    return undefined;
  }
}

function wordOfChoices(argument: ArgumentRecord, choices: readonly unknown[]): Word {
  const { converter, options } = argument;
  const offers = choices
    .map((choice) => spell(choice, argument))
    .filter((choice) => choice !== undefined);
  const name = typeName(argument);
  if (name === 'string' || converter?.names) {
    const names = offers.filter((choice) => typeof choice === 'string');
    return wordAmong(names, options.ignoreCase === true || !!converter?.names);
  }
  // Choices are compared after conversion, so other words may well give one of them.
  const word = wordOfType(argument);
  const isNumeric = name === 'int' || name === 'float' || options.type === Number;
  return isNumeric ? { offers, text: word.text } : { ...word, offers };
}

/** One word of `argument`. It errs on the side of accepting. */
export function wordOf(argument: ArgumentRecord): Word {
  const { choices } = argument;
  if (choices && !('min' in choices)) return wordOfChoices(argument, choices);
  return wordWithin(argument, choices);
}

/** A word of the argument's type, within `range` if there is one, whatever its `choices` are. */
export function wordWithin(argument: ArgumentRecord, range?: Range): Word {
  const { converter, options } = argument;
  if (converter?.names) return wordAmong(converter.names, true);
  // The program's own type may make any number of a word.
  const keepsNumbers = typeName(argument) !== undefined || options.type === Number;
  return [range, converter?.limits].reduce(
    (word, limits) => (limits && keepsNumbers ? within(word, limits) : word),
    wordOfType(argument),
  );
}

/** `word`, or a string of any number of them with `delimiter` in between. */
export function delimited(word: Word, delimiter: string): Word {
  if (word.text === ANY_TEXT) return word;
  const offers = word.offers?.filter((offer) => typeof offer === 'string') ?? [];
  const one = `(?:${[word.text ?? [], offers.map(literally)].flat().join('|')})`;
  return { ...word, text: `(?:${one}(?:${literally(delimiter)}${one})*)?` };
}

/** The schemas of a word. */
export function formsOf({ offers = [], forms = [], text }: Word): Forms {
  const pattern = text === undefined || text === ANY_TEXT ? undefined : wholly([text]);
  const strings: Forms = text === undefined ? [] : [{ type: 'string', pattern }];
  // Editors name the first form when none fits, so the usual one leads.
  const isTextual = text === ANY_TEXT || forms[0]?.maximum === 0;
  return [...exactly(offers), ...(isTextual ? [...strings, ...forms] : [...forms, ...strings])];
}
