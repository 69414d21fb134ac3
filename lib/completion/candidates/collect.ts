// Collects the candidates for each role that the last word could have: subcommand, flag or value.
import type { Candidate } from '../../index.js';
import { type ArgumentRecord, type Command, type Role, seam } from '../../seam/index.js';
import { fillPlaceholders, firstParagraph } from '../../text/paragraphs.js';
import { removeBreakMarks, removeStyles } from '../../text/style.js';

/** What could stand in place of the last argument. */
export interface Completions {
  /** The candidates, as whole arguments: `--mode=f` gives `--mode=fast`. */
  readonly candidates: Candidate[];
  /** Whether the shell should offer paths as well. */
  readonly files: boolean;
}

/** `pathPrefix` is the part of the word before the path, such as `--out=` or `@`. */
export interface Matches extends Completions {
  readonly pathPrefix: string;
  /** The candidates that no space is to follow, although they do not end in `/` or `=`. */
  readonly unfinished?: readonly string[];
}

/** What the program's own completers have returned for each role. */
export type CompleterResults = ReadonlyMap<Role, readonly (string | Candidate)[]>;

type RoleOf<Kind> = Extract<Role, { kind: Kind }>;

const withoutPaths = (candidates: Candidate[]): Matches => ({
  candidates,
  files: false,
  pathPrefix: '',
});

function describedCandidate(value: string, help: string): Candidate {
  const description = removeBreakMarks(removeStyles(help)).replace(/\s+/g, ' ');
  return description ? { value, description } : { value };
}

function subcommandCandidates(word: string, { parent }: RoleOf<'command'>): Candidate[] {
  return parent.visibleChildren.flatMap((child) => {
    if (child.options.matches) return [];
    const { aliases = [], help, description } = child.options;
    // An alias is offered only where the name itself does not fit.
    const name = [child.name, ...aliases].find((each) => each.startsWith(word));
    if (name === undefined) return [];
    return describedCandidate(
      name,
      fillPlaceholders(firstParagraph(help ?? description), child.prog),
    );
  });
}

/** The flags of an option; for an option family, what stands before the key. */
function spellingsOf(option: ArgumentRecord, grammar: Command['grammar']): string[] {
  return grammar.flagsOf(option).map((flag) => (option.isFamily ? flag.slice(0, -1) : flag));
}

/** The candidates in `role` that a key has to follow. */
function familyPrefixes(role: Role): string[] {
  if (role.kind !== 'flag') return [];
  const { grammar, options } = role;
  return options
    .flatMap((option) => (option.isFamily ? spellingsOf(option, grammar) : []))
    .filter((prefix) => !grammar.flags.has(prefix));
}

function flagCandidates(word: string, { grammar, options }: RoleOf<'flag'>): Candidate[] {
  const renderer = seam.rendererFor(grammar.command, { color: false });
  return options.flatMap((option) => {
    const needsSeparator = option.options.attachedOnly && option.min > 0 && !option.isFamily;
    const ending = needsSeparator ? grammar.settings.valueSeparators.charAt(0) : '';
    const names = spellingsOf(option, grammar).filter((flag) => flag.startsWith(word));
    return names.map((flag) =>
      describedCandidate(flag + ending, renderer.fillHelp(firstParagraph(option.help), option)),
    );
  });
}

/** Every value that an argument takes, if its definition lists them. */
export function fixedChoices(argument: ArgumentRecord): readonly string[] | undefined {
  const isBoolean = argument.action.hasNegation || argument.takesBoolean;
  return isBoolean ? ['true', 'false'] : argument.choiceWords;
}

/** `word`, cut where its last value starts: after the flag, or after the last delimiter. */
export function splitAtValue(
  word: string,
  { argument, lead }: RoleOf<'value'>,
): [lead: string, prefix: string] {
  const { delimiter } = argument.options;
  const last = delimiter === undefined ? -1 : word.lastIndexOf(delimiter);
  const start = last >= lead.length ? last + (delimiter?.length ?? 0) : lead.length;
  return [word.slice(0, start), word.slice(start)];
}

function valueMatches(word: string, role: RoleOf<'value'>, results: CompleterResults): Matches {
  const { converter, options, action, max } = role.argument;
  const [lead, prefix] = splitAtValue(word, role);
  const listed = fixedChoices(role.argument);
  const fold = (text: string): string =>
    options.ignoreCase || converter?.names ? text.toLowerCase() : text;
  const candidates = [...(listed ?? []), ...(results.get(role) ?? [])]
    .map((each) => (typeof each === 'string' ? { value: each } : each))
    .filter(({ value }) => fold(value).startsWith(fold(prefix)))
    .map((each) => ({ ...each, value: lead + each.value }));

  // Free text is more often a path than anything else that could be offered.
  const isFreeText =
    max > 0 && !listed && !options.complete && (options.type ?? 'string') === 'string';
  const files = isFreeText || action.namesConfig || converter?.isPath === true;
  return { candidates, files, pathPrefix: lead };
}

function matchesForRole(word: string, role: Role, results: CompleterResults): Matches {
  if (role.kind === 'argument file') return { candidates: [], files: true, pathPrefix: role.lead };
  if (role.kind === 'value') return valueMatches(word, role, results);
  if (role.kind === 'command') return withoutPaths(subcommandCandidates(word, role));
  const preferred = collectMatches(word, role.unless, results);
  return withoutPaths(
    preferred.files || preferred.candidates.length > 0 ? [] : flagCandidates(word, role),
  );
}

/** All that `word` could become in these roles, each candidate once. */
export function collectMatches(
  word: string,
  roles: readonly Role[],
  results: CompleterResults,
): Matches {
  const byRole = roles.map((role) => matchesForRole(word, role, results));
  const all = byRole.flatMap(({ candidates }) => candidates);
  const firsts = new Map(all.toReversed().map((each) => [each.value, each]));
  const withFiles = byRole.find(({ files }) => files);
  return {
    candidates: all.filter((each) => firsts.get(each.value) === each),
    files: !!withFiles,
    pathPrefix: withFiles?.pathPrefix ?? '',
    unfinished: roles.flatMap(familyPrefixes),
  };
}
