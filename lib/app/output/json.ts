import { toJson } from '../../values/data.js';

/** JSON that is safe on a terminal. `JSON.stringify` leaves the controls above U+001F as they are. */
export function renderJson(value: unknown, indent?: number): string {
  const json = (toJson(value, indent) as string | undefined) ?? 'null';
  return json.replace(
    /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
