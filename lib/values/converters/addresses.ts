import { InputError } from '../../errors/input-error.js';

const OCTET = /^(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/;

/** The schemes whose URLs look like `host:port` or `user:password@host`. */
const NUMBERED_SCHEME = /^(?:tel|sms|fax|callto|facetime|geo):/i;
const ADDRESSED_SCHEME =
  /^(?:mailto|sips?|xmpp|acct|im|pres|news|[cm]id|h323|callto|facetime|data|npm|jsr|file|tag|urn|magnet):/i;

/** Whether `URL` would take a host, or a user's name, for the scheme. */
function startsWithHost(text: string): boolean {
  if (/^[\w.-]+:\d+(?:[/?#]|$)/.test(text)) return !NUMBERED_SCHEME.test(text);
  if (/^[\w.+-]+:[^:/@]*@(?:[\w.-]+|\[[\da-f:.]+\])(?::\d*)?(?:[/?#]|$)/i.test(text)) {
    return !ADDRESSED_SCHEME.test(text);
  }
  // A dotted scheme, as in `com.example.app:callback`, is a host only before a port that went wrong.
  return /^(?:localhost:|[\w-]+\.[\w.-]+:(?:\d|$))/i.test(text);
}

/** An absolute URL. */
export function parseUrl(text: string): URL {
  const trimmed = text.trim();
  const hasHostFirst = startsWithHost(trimmed);
  // `C:\dir` has no scheme either, and `URL` would drop a tab or a line break without a word.
  const isMisread = hasHostFirst || /^[a-z]:|[\t\n\r]/i.test(trimmed);
  if (!isMisread && URL.canParse(text)) return new URL(text);
  const lacksScheme = hasHostFirst || /^[\w-]+\.[\w.-]+(?:[/?#]|$)/.test(text);
  const rewrites = lacksScheme && URL.canParse(`https://${trimmed}`) ? [`https://${trimmed}`] : [];
  throw new InputError((say) => say.expectedUrl, { rewrites });
}

/** A UUID in its usual form, returned as given. */
export function parseUuid(text: string): string {
  if (/^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text)) return text;
  const groups =
    /^\{?([\da-f]{8})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{12})\}?$/i.exec(text);
  throw new InputError((say) => say.expectedUuid, {
    rewrites: groups ? [groups.slice(1).join('-')] : [],
  });
}

/** Leading zeros are rejected in IPv4, since some programs read them as octal. */
export function parseIp(text: string): string {
  const octets = text.split('.', 5);
  if (octets.length === 4 && octets.every((octet) => OCTET.test(octet))) return text;
  const version6 = /^([\da-f:.]{2,45})(?:%[\w.-]+)?$/i.exec(text)?.[1];
  if (version6 && URL.canParse(`http://[${version6}]`)) return text;
  throw new InputError((say) => say.expectedIp);
}
