// Finds the web and e-mail addresses in prose.

/** An address in a text. */
export interface Link {
  readonly start: number;
  readonly text: string;
  /** Where it leads: `text`, with a scheme if that has none. */
  readonly target: string;
}

// In `mirror-https://…` the scheme is `https`, whereas `git+https` is one.
const SCHEME = /(?<![a-z])(?![a-z\d+-]{0,31}[\d-](?:https?|ftp):)[a-z][a-z\d+-]{1,31}:\/\//;
const WEB_HOST = /(?<![a-z\d.@/-])www\./;
// Not `git@host:path`, `package@1.0.0`, or the end of `müller@host`.
const MAILBOX =
  /(?<![a-z\xc0-\u024f\d.+-])(?:mailto:)?[a-z\d][\w.+-]{0,63}@(?:[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?\.)+[a-z]{2,63}(?![a-z\d@]|[.:_-][\w~/])/;
const START = new RegExp(`(${SCHEME.source})|(${WEB_HOST.source})|${MAILBOX.source}`, 'gi');

/** Renderers reject to link these. */
const UNSAFE_SCHEME = /^(?:javascript|vbscript|data|file):/i;
const HOST_START = /^(?:[\p{L}\p{N}]|\[[\da-f:.]+\])/iu;
/** Blanks, quotes, and punctuation that is not ASCII, apart from the dashes and dots of a title. */
const OUTSIDER = /[\s\p{Cc}<>"`\uff5c]|(?![ -~\xb7\u2010-\u2013\u30fb])\p{P}/u;
const UNSPACED_SCRIPT = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}]/u;
const OPENERS: Record<string, string | undefined> = { ')': '(', ']': '[', '}': '{' };

function upTo(text: string, end: RegExp): string {
  return text.slice(0, end.exec(text)?.index);
}

/** Chinese, Japanese and Korean go on without a space, but a path may be written in them too. */
function withoutUnspacedProse(text: string): string {
  const head = upTo(text, UNSPACED_SCRIPT);
  return /[a-z\d]$/i.test(head) ? head : text;
}

/** `text` up to the bracket that closes one from before it. */
function insideBrackets(text: string): string {
  const open: string[] = [];
  for (const { 0: bracket, index } of text.matchAll(/[()[\]{}]/g)) {
    const opener = OPENERS[bracket];
    if (!opener) open.push(bracket);
    else if (open.includes(opener)) open.splice(open.lastIndexOf(opener), 1);
    else if (!/\w/.test(text.charAt(index + 1))) return text.slice(0, index);
  }
  return text;
}

/** An address may well end in `_`, `*` or `~`, unless a word before it opens with that mark. */
function withoutPunctuation(text: string, before: string): string {
  const isProse = (mark: string): boolean =>
    ".,:;!?'([{".includes(mark) ||
    ('_*~'.includes(mark) && new RegExp(`(?:^|[\\s(])[_*~]*[${mark}](?:\\S|$)`).test(before));
  let end = text.length;
  while (end > 0 && isProse(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

function linkAt(match: RegExpExecArray): Link | undefined {
  const { 0: opening, 1: scheme, 2: host, index: start, input } = match;
  const isMailto = /^mailto:/i.test(opening);
  if (!scheme && !host && !isMailto) return { start, text: opening, target: `mailto:${opening}` };
  const word = withoutUnspacedProse(upTo(input.slice(start), OUTSIDER));
  const text = withoutPunctuation(insideBrackets(word), input.slice(0, start));
  const isSound = isMailto || HOST_START.test(text.slice(opening.length));
  if (!isSound || UNSAFE_SCHEME.test(text)) return undefined;
  return { start, text, target: host ? `http://${text}` : text };
}

/** The addresses in `text`, in order, without the punctuation around them. */
export function findLinks(text: string): Link[] {
  const links: Link[] = [];
  const starts = new RegExp(START);
  for (let match; (match = starts.exec(text));) {
    const link = linkAt(match);
    if (!link) continue;
    links.push(link);
    starts.lastIndex = link.start + link.text.length;
  }
  return links;
}
