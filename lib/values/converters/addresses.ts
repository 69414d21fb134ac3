import { InputError } from '../../errors/input-error.js';

const OCTET = /^(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/;

/** The schemes whose URLs can look like `host:port`, as `tel:123` does. */
const NUMBERED_SCHEME = /^(?:tel|sms|fax|callto|facetime|geo):/i;
/** The schemes whose URLs can look like `user:password@host`, as `mailto:me@example.org` does. */
const ADDRESSED_SCHEME =
  /^(?:mailto|sips?|xmpp|acct|im|pres|news|[cm]id|h323|callto|facetime|data|npm|jsr|file|tag|urn|magnet):/i;

/**
 * Whether `text` lacks a scheme, although `URL` would find one. For example, `URL` takes the host
 * in `localhost:8080`, and the user in `me:secret@host`, for a scheme.
 */
function startsWithHost(text: string): boolean {
  if (/^[\w.-]+:\d+(?:[/?#]|$)/.test(text)) return !NUMBERED_SCHEME.test(text);
  if (/^[\w.+-]+:[^:/@]*@(?:[\w.-]+|\[[\da-f:.]+\])(?::\d*)?(?:[/?#]|$)/i.test(text)) {
    return !ADDRESSED_SCHEME.test(text);
  }
  // A scheme may have dots, as in `com.example.app:callback`. So a dotted name counts as a host
  // only if a digit or nothing follows the colon, as in the mistyped `example.org:80x`.
  return /^(?:localhost:|[\w-]+\.[\w.-]+:(?:\d|$))/i.test(text);
}

/** An absolute URL. */
export function parseUrl(text: string): URL {
  const trimmed = text.trim();
  const hasHostFirst = startsWithHost(trimmed);
  // `URL` would also take the drive in `C:\dir` for a scheme, and silently drop a tab or line
  // break.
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

/**
 * An IPv4 or IPv6 address, returned as given. Leading zeros are rejected in IPv4, since some
 * programs read them as octal.
 */
export function parseIp(text: string): string {
  const octets = text.split('.', 5);
  if (octets.length === 4 && octets.every((octet) => OCTET.test(octet))) return text;
  const version6 = /^([\da-f:.]{2,45})(?:%[\w.-]+)?$/i.exec(text)?.[1];
  if (version6 && URL.canParse(`http://[${version6}]`)) return text;
  throw new InputError((say) => say.expectedIp);
}
