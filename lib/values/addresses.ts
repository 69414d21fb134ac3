import { Refusal } from '../errors/refusal.js';

const OCTET = /^(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/;

/** An absolute URL. */
export function parseUrl(text: string): URL {
  // `URL` would read `localhost:3000` and `C:\dir` as having the schemes `localhost:` and `c:`.
  const isHostAndPort = /^(?!tel:|sms:)[\w.-]+:\d+(?:\/|$)/.test(text);
  if (!isHostAndPort && !/^[a-z]:/i.test(text) && URL.canParse(text)) return new URL(text);
  const lacksScheme = isHostAndPort || /^[\w-]+\.[\w.-]+(?:\/|$)/.test(text);
  throw new Refusal((say) => say.expectedUrl, { rewrites: lacksScheme ? [`https://${text}`] : [] });
}

/** A UUID in its usual form, returned as typed. */
export function parseUuid(text: string): string {
  if (/^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text)) return text;
  const groups =
    /^\{?([\da-f]{8})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{12})\}?$/i.exec(text);
  throw new Refusal((say) => say.expectedUuid, {
    rewrites: groups ? [groups.slice(1).join('-')] : [],
  });
}

/** Leading zeros are refused in IPv4, since some programs read them as octal. */
export function parseIp(text: string): string {
  const octets = text.split('.', 5);
  if (octets.length === 4 && octets.every((octet) => OCTET.test(octet))) return text;
  const version6 = /^([\da-f:.]{2,45})(?:%[\w.-]+)?$/i.exec(text)?.[1];
  if (version6 && URL.canParse(`http://[${version6}]`)) return text;
  throw new Refusal((say) => say.expectedIp);
}
