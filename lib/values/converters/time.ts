import { InputError } from '../../errors/input-error.js';

const MILLISECONDS = { w: 604_800_000, d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000, ms: 1 };
const DURATION_PART = /(\d+(?:\.\d+)?|\.\d+)(ms|[wdhms]) ?/y;
const ISO_DATE =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?:(:\d\d)(?:[.,](\d+))?)?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;

function durationRewrites(text: string): string[] {
  if (/^\d{1,9}(?:\.\d{1,9})?$/.test(text)) return [`${text}s`, `${text}ms`];
  const spelt =
    /^(\d{1,9})(?:[.,](\d{1,9}))? ?(ms|millis|s|sec|m|min|h|hr|hour|d|day|w|week)(?:e?cond|ond|ute)?s?$/i.exec(
      text,
    );
  if (!spelt) return [];
  const [, whole, fraction, unit = ''] = spelt;
  const symbol = /^(?:ms|mil)/i.test(unit) ? 'ms' : unit.charAt(0).toLowerCase();
  return [`${whole}${fraction ? `.${fraction}` : ''}${symbol}`];
}

/** Converts a duration such as `1h30m` to milliseconds. */
export function parseDuration(text: string): number {
  if (text === '0') return 0;
  let total = 0;
  DURATION_PART.lastIndex = 0;
  do {
    const part = DURATION_PART.exec(text);
    if (!part) {
      throw new InputError((say) => say.expectedDuration, { rewrites: durationRewrites(text) });
    }
    total += Number(part[1]) * MILLISECONDS[part[2] as keyof typeof MILLISECONDS];
  } while (DURATION_PART.lastIndex < text.length);
  if (total > Number.MAX_SAFE_INTEGER) throw new InputError((say) => say.expectedFinite);
  // Rounding to 15 digits makes `1.1s` 1100 and not 1100.0000000000002.
  return Number.isInteger(total) ? total : Number(total.toPrecision(15));
}

/** Writes a duration in the largest units that fit, such as `1h30m` for 5,400,000. */
export function formatDuration(milliseconds: number): string {
  if (!Number.isInteger(milliseconds) || milliseconds <= 0) return `${milliseconds}ms`;
  let text = '';
  let rest = milliseconds;
  for (const [unit, size] of Object.entries(MILLISECONDS)) {
    if (rest >= size) text += `${Math.floor(rest / size)}${unit}`;
    rest %= size;
  }
  return text;
}

/** `Date` rolls 30 February over into March, so a day is real only if it reads back the same. */
function isRealDay(day: string): boolean {
  return !!(new Date(day).toJSON() as string | null)?.startsWith(day);
}

function dateRewrites(text: string): string[] {
  const [, first = '', second = '', third = ''] =
    /^(\d{1,4})[-/.](\d\d?)[-/.](\d{1,4})$/.exec(text) ?? [];
  const orders = [
    [first, second, third],
    [third, second, first],
    [third, first, second],
  ];
  const days = orders.map((parts) => parts.map((part) => part.padStart(2, '0')).join('-'));
  return [...new Set(days.filter((day) => ISO_DATE.test(day) && isRealDay(day)))];
}

/**
 * Reads an ISO 8601 date. As with `Date`, a day without a time means midnight UTC, and a time
 * without an offset is local time.
 */
export function parseDate(text: string): Date {
  const [, day, time, seconds = ':00', fraction = '', zone = ''] = ISO_DATE.exec(text) ?? [];
  if (!day) throw new InputError((say) => say.expectedDate, { rewrites: dateRewrites(text) });
  const offset =
    zone.length > 1 ? `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : '00'}` : zone;
  const milliseconds = fraction.padEnd(3, '0').slice(0, 3);
  const date = new Date(
    time ? `${day}T${time}${seconds}.${milliseconds}${offset.toUpperCase()}` : day,
  );
  if (!isRealDay(day) || Number.isNaN(date.getTime())) {
    throw new InputError((say) => say.noSuchDate);
  }
  // When the clocks go forward, a local time such as 02:30 does not exist, and `Date` silently
  // makes it 03:30. To catch that, compare the local time of the result with the time that was
  // given.
  const shown = new Date(date.getTime() - Math.round(date.getTimezoneOffset()) * MILLISECONDS.m);
  const drift = shown.getTime() - new Date(`${day}T${time}${seconds}.${milliseconds}Z`).getTime();
  if (!zone && Math.abs(drift) > MILLISECONDS.m) throw new InputError((say) => say.skippedTime);
  return date;
}

/** Writes a date in ISO 8601. The time is left out if it is midnight UTC. */
export function formatDate(date: Date): string {
  return date.toISOString().replace('T00:00:00.000Z', '');
}
