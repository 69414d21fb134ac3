import { environmentOf } from '../host/variables.js';
import type { Messages } from '../index.js';
import { de } from './de.js';
import { es } from './es.js';
import { fr } from './fr.js';
import { ja } from './ja.js';
import { ko } from './ko.js';
import { nl } from './nl.js';
import { pt } from './pt.js';
import { ru } from './ru.js';
import { zh } from './zh.js';

/**
 * The messages for the language that the environment variable `LC_ALL`, `LC_MESSAGES` or `LANG`
 * names, for the parser option `messages`. `undefined` leaves them English.
 */
export function localeFor(env: Readonly<Record<string, string | undefined>>): Messages | undefined {
  const variables = environmentOf({ env });
  const name = variables.LC_ALL || variables.LC_MESSAGES || variables.LANG || '';
  const [language = '', scriptOrRegion = ''] = name
    .toLowerCase()
    .replace(/[.@].*/s, '')
    .split(/[-_]/);
  // Simplified characters are no stand-in for Traditional ones.
  if (language === 'zh' && ['hant', 'hk', 'mo', 'tw'].includes(scriptOrRegion)) return undefined;
  return new Map(Object.entries({ de, es, fr, ja, ko, nl, pt, ru, zh })).get(language);
}
