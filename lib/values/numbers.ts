import { InputError } from '../errors/input-error.js';

const SMALL_INTEGER = /^\d{1,15}$/;
const INTEGER = /^[+-]?(?:\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
// These lengths limit the work spent on a huge word. No real number with `_` separators is longer
// than the first, and a word longer than the second gets no suggested correction.
const SEPARATED_LENGTH = 10_000;
const NEAR_MISS_LENGTH = 40;

/** Drops each `_` that stands between two digits. Any other is left to fail the syntax check. */
function withoutSeparators(text: string): string {
  if (!text.includes('_') || text.length > SEPARATED_LENGTH) return text;
  return text.replace(
    /^[+-]?0x/i.test(text) ? /(?<=[\da-f])_(?=[\da-f])/gi : /(?<=\d)_(?=\d)/g,
    '',
  );
}

/**
 * The numbers that `text` could mean with another country's punctuation, as suggestions for an
 * error. For example, `1,500` gives `1500` and `1.500`.
 */
function readings(text: string): string[] {
  if (text.length > NEAR_MISS_LENGTH) return [];
  const trimmed = text.trim().replace('\u2212', '-');
  const grouped = /^([+-]?[1-9]\d{0,2}([,.' ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/.exec(
    trimmed,
  );
  const ungrouped = grouped?.[1]?.replace(/[,.' ]/g, '').concat(grouped[3] ? `.${grouped[3]}` : '');
  return [ungrouped ?? '', trimmed.replace(',', '.')].filter((reading) => DECIMAL.test(reading));
}

/** An integer of any size, in decimal or with `0x`, `0o` or `0b`. */
export function parseBigInt(text: string): bigint {
  const digits = withoutSeparators(text);
  if (!INTEGER.test(digits)) {
    const whole = readings(text).map(Number).find(Number.isSafeInteger);
    const rewrites = whole === undefined ? [] : [String(whole)];
    throw new InputError((say) => say.expectedInteger, { rewrites });
  }
  const magnitude = BigInt(digits.replace(/^[+-]/, ''));
  return digits.startsWith('-') ? -magnitude : magnitude;
}

/** The same as `parseBigInt`, within the safe integers. */
export function parseInteger(text: string): number {
  if (SMALL_INTEGER.test(text)) return Number(text);
  // A number of more than 20 digits is too large in any case. It is rejected without making a
  // bigint, which takes seconds for megabytes of digits.
  const value = /^[+-]?0*[1-9]\d{20}/.test(text) ? Infinity : Number(parseBigInt(text));
  if (Number.isSafeInteger(value)) return value;
  throw new InputError((say) => say.expectedSafeInteger(String(Number.MAX_SAFE_INTEGER)));
}

/** A finite number in decimal or exponent form. */
export function parseFloatingPoint(text: string): number {
  const digits = withoutSeparators(text);
  if (!DECIMAL.test(digits)) {
    const rewrites = readings(text);
    const hasComma = rewrites.length > 0 && text.includes(',');
    throw new InputError((say) => (hasComma ? say.expectedNoComma : say.expectedNumber), {
      rewrites,
    });
  }
  const value = Number(digits);
  if (Number.isFinite(value)) return value;
  throw new InputError((say) => say.expectedFinite);
}

/** Writes a number as text. Unlike `String`, this keeps the sign of `-0`. */
export function formatFloatingPoint(value: number): string {
  return Object.is(value, -0) ? '-0' : String(value);
}

/** Whether a number in JSON's syntax is exactly a safe integer, as `1.0` and `1e3` are. */
export function isWholeNumber(text: string): boolean {
  if (text.length > NEAR_MISS_LENGTH || !Number.isSafeInteger(Number(text))) return false;
  const [, whole = '', fraction = '', exponent = '0'] = /(\d+)\.?(\d*)(?:e(.+))?/i.exec(text) ?? [];
  return !/[1-9]/.test((whole + fraction).slice(Math.max(0, whole.length + Number(exponent))));
}

/**
 * Whether `Number(text)` would lose the number: `text` is an integer that would be rounded, such as
 * `9007199254740993`, or is so large that it would become `Infinity`.
 */
export function isRounded(text: string): boolean {
  const value = Number(text);
  if (!Number.isFinite(value)) return true;
  const [, digits] = /^\+?(-?\d{16,})(?:\.0+)?$/.exec(text) ?? [];
  return !!digits && String(value) !== digits && BigInt(value) !== BigInt(digits);
}

/**
 * Whether `value` is an unsafe integer with more than 15 significant digits, which has probably
 * been rounded on its way here. A round number such as `1e21` does not count.
 */
export function hasLostDigits(value: unknown): value is number {
  const isUnsafe = Number.isInteger(value) && !Number.isSafeInteger(value);
  return isUnsafe && Number((value as number).toPrecision(15)) !== value;
}

/** Reads true/false, yes/no, on/off or 1/0, in any case. Returns `undefined` for other text. */
export function readYesNo(text: string): boolean | undefined {
  if (/^(?:true|yes|on|1)$/i.test(text)) return true;
  return /^(?:false|no|off|0)$/i.test(text) ? false : undefined;
}

/** The same as `readYesNo`, but other text is rejected. */
export function parseBoolean(text: string): boolean {
  const answer = readYesNo(text);
  if (answer !== undefined) return answer;
  throw new InputError((say) => say.expectedBoolean);
}
