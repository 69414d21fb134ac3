// Both ways, the text is ASCII without quotes. Windows PowerShell mangles quotes in arguments, a
// `.cmd` launcher would run what follows a `&`, and replies are decoded in the console's code page.
import type { Candidate } from '../../index.js';
import type { Matches } from '../candidates/collect.js';
import { withHomeExpanded, homePrefixOf, listPaths } from '../candidates/paths.js';
import { HEADER, WHOLE_ARGUMENT } from '../protocol.js';
import { quoteForPowerShell, toAscii } from '../syntax/powershell.js';
import {
  descriptionOf,
  formatReply,
  PATHS_AS_FALLBACK,
  includePaths,
  type PathSupport,
  type ScriptRequest,
} from './reply.js';

// PowerShell takes typographic quotes and dashes for plain ones.
const SINGLE_QUOTES = "'\u2018\u2019\u201a\u201b";
const DOUBLE_QUOTES = '"\u201c\u201d\u201e';
const SPECIAL = /[^\w=:./\\+%!^@#~\u00a1-\uffff-]|^[@#~]|[\s\u2013-\u2015\u2018-\u201e]/;
// It splits a bare `-ofile.txt` at the dot. For a script it also splits `-o:file`, and drops `--`.
const MISREAD_PARAMETER = /^-[^-\d].*[.:]|^--%?$/;
// In its own paths for a script, it escapes these with backticks that then reach the program.
const WILDCARD = /[[\]*?`]/;
const PARAMETER_WITH_COLON = /^-[a-z_?][^'"`]*:$/i;

/** An argument as far as the piece that PowerShell will replace. */
interface ParsedArgument {
  readonly text: string;
  /** How much of `text` stays: up to a comma, or the colon of `-name:`. */
  readonly keptLength: number;
  readonly startsQuoted: boolean;
}

function readArgument(typed: string, cursor = Infinity): ParsedArgument {
  let text = '';
  let keptLength = 0;
  let startsQuoted = false;
  let quotes: string | undefined;
  for (let index = 0; index < typed.length; index++) {
    const character = typed.charAt(index);
    const opened = [SINGLE_QUOTES, DOUBLE_QUOTES].find((kind) => kind.includes(character));
    if (character === '`' && quotes !== SINGLE_QUOTES) text += typed.charAt(++index);
    else if (quotes) {
      if (opened !== quotes) text += character;
      else if (quotes.includes(typed[index + 1] ?? ' ')) text += typed.charAt(++index);
      else quotes = undefined;
    } else if (opened) {
      quotes = opened;
      startsQuoted ||= text.length === keptLength;
    } else if (character === ',' && index >= cursor) break;
    else {
      text += character;
      const endsName = keptLength === 0 && PARAMETER_WITH_COLON.test(typed.slice(0, index + 1));
      if (character === ',' || endsName) [keptLength, startsQuoted] = [text.length, false];
    }
  }
  return { text, keptLength, startsQuoted };
}

/** What to put in place of the last piece of `argument`, or nothing if PowerShell could not take it. */
function replacement(value: string, argument: ParsedArgument): string {
  const { keptLength, startsQuoted } = argument;
  const text = value.slice(keptLength);
  // PowerShell hands on a bare list as it is written, quotes and all.
  if (argument.text.charAt(keptLength - 1) === ',') return SPECIAL.test(text) ? '' : text;
  if (startsQuoted) return quoteForPowerShell(text);
  if (keptLength === 0 && homePrefixOf(text)) {
    return SPECIAL.test(text.slice(1)) ? quoteForPowerShell(withHomeExpanded(text)) : text;
  }
  const isMisread = keptLength === 0 ? MISREAD_PARAMETER.test(text) : text.startsWith('-');
  return isMisread || SPECIAL.test(text) ? quoteForPowerShell(text) : text;
}

function decodeFields(encoded: string): string[] | undefined {
  try {
    const bytes = Uint8Array.from(atob(encoded), (character) => character.charCodeAt(0));
    return new TextDecoder().decode(bytes).split('\0');
  } catch {
    return undefined;
  }
}

/** Leaves paths to PowerShell, unless it would miss or alter one that `word` could become. */
export function powerShellPathSupport(matches: Matches, word: string): PathSupport {
  const isMishandled = ({ value }: Candidate): boolean =>
    WILDCARD.test(value) || word.includes(',');
  const listsItself = matches.files && listPaths(word, matches.pathPrefix).some(isMishandled);
  return { ...PATHS_AS_FALLBACK, wholeWord: !listsItself };
}

/** Reads `BASE64 [whole]`: the cursor's place in the last argument, and the arguments as typed. */
export function readPowerShellRequest([encoded = '', extent]: readonly string[]): ScriptRequest {
  const [cursor, ...typed] = decodeFields(encoded) ?? [];
  const source = typed.pop();
  if (source === undefined) return `${HEADER} unsupported\n`;
  const last = readArgument(source, Number(cursor));
  const laterItems = readArgument(source).text.slice(last.text.length);
  const whole = {
    ...last,
    keptLength: 0,
    startsQuoted: last.keptLength === 0 && last.startsQuoted,
  };
  const textFor = (value: string): string =>
    extent === WHOLE_ARGUMENT ? replacement(value + laterItems, whole) : replacement(value, last);
  return {
    words: [...typed.map((each) => readArgument(each).text), last.text],
    reply(matches): string {
      const support = powerShellPathSupport(matches, last.text);
      const { candidates, mode } = includePaths(matches, last.text, support);
      const lines = candidates.flatMap((each) => {
        const label = each.value.slice(last.keptLength);
        const fields = [textFor(each.value), label, descriptionOf(each) || label];
        return fields.every(Boolean) ? fields.map(toAscii).join('\t') : [];
      });
      return formatReply(mode, lines);
    },
  };
}
