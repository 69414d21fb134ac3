// From the roles that a word could have to the words that are offered for it.
import type { Candidate } from '../index.js';
import type { ArgumentRecord, Command, Role } from '../seam/index.js';
import { fillPlaceholders, firstParagraph } from '../text/prose.js';
import { removeStyles } from '../text/style.js';

/** What could stand in place of the last word. */
export interface Completions {
  /** Whole words: `--mode=f` gives `--mode=fast`. */
  readonly candidates: Candidate[];
  /** Whether the shell should offer paths as well. */
  readonly files: boolean;
}

/** `fileLead` is the part of the word before the path, such as `--out=` or `@`. */
export interface Offer extends Completions {
  readonly fileLead: string;
}

/** What the program's own completers have said for each role. */
export type Answers = ReadonlyMap<Role, readonly (string | Candidate)[]>;

type RoleOf<Kind> = Extract<Role, { kind: Kind }>;

const only = (candidates: Candidate[]): Offer => ({ candidates, files: false, fileLead: '' });

function candidate(value: string, help: string | undefined, command: Command): Candidate {
  const text = fillPlaceholders(firstParagraph(help), command.prog);
  const description = removeStyles(text).replace(/\s+/g, ' ');
  return description ? { value, description } : { value };
}

function commands(word: string, { parent }: RoleOf<'command'>): Candidate[] {
  return parent.visibleChildren.flatMap((child) => {
    const { aliases = [], help, description } = child.options;
    // An alias is offered only where the name itself does not fit.
    const name = [child.name, ...aliases].find((each) => each.startsWith(word));
    return name === undefined ? [] : candidate(name, help ?? description, child);
  });
}

function flags(word: string, { grammar, options }: RoleOf<'flag'>): Candidate[] {
  return options.flatMap((option) => {
    const needsSeparator = option.options.attachedOnly && option.min > 0;
    const ending = needsSeparator ? grammar.settings.valueSeparators.charAt(0) : '';
    const names = grammar.flagsOf(option).filter((flag) => flag.startsWith(word));
    return names.map((flag) => candidate(flag + ending, option.help, grammar.command));
  });
}

/** Every word that an argument takes, if its definition lists them. */
export function listedWords(argument: ArgumentRecord): readonly string[] | undefined {
  const isBoolean = argument.action.hasNegation || argument.takesBoolean;
  return isBoolean ? ['true', 'false'] : argument.choiceWords;
}

/** `word`, cut where its last value starts: after the flag, or after the last delimiter. */
export function cutAtValue(
  word: string,
  { argument, lead }: RoleOf<'value'>,
): [lead: string, prefix: string] {
  const { delimiter } = argument.options;
  const last = delimiter === undefined ? -1 : word.lastIndexOf(delimiter);
  const start = last >= lead.length ? last + (delimiter?.length ?? 0) : lead.length;
  return [word.slice(0, start), word.slice(start)];
}

function values(word: string, role: RoleOf<'value'>, answers: Answers): Offer {
  const { converter, options, action, max } = role.argument;
  const [lead, prefix] = cutAtValue(word, role);
  const listed = listedWords(role.argument);
  const fold = (text: string): string =>
    options.ignoreCase || converter?.names ? text.toLowerCase() : text;
  const candidates = [...(listed ?? []), ...(answers.get(role) ?? [])]
    .map((each) => (typeof each === 'string' ? { value: each } : each))
    .filter(({ value }) => fold(value).startsWith(fold(prefix)))
    .map((each) => ({ ...each, value: lead + each.value }));

  // Free text is more often a path than anything else that could be offered.
  const isFreeText =
    max > 0 && !listed && !options.complete && (options.type ?? 'string') === 'string';
  const files = isFreeText || action.namesConfig || converter?.isPath === true;
  return { candidates, files, fileLead: lead };
}

function offerAs(word: string, role: Role, answers: Answers): Offer {
  if (role.kind === 'argument file') return { candidates: [], files: true, fileLead: role.lead };
  if (role.kind === 'value') return values(word, role, answers);
  if (role.kind === 'command') return only(commands(word, role));
  const likelier = offerFor(word, role.unless, answers);
  return only(likelier.files || likelier.candidates.length > 0 ? [] : flags(word, role));
}

/** All that `word` could become in these roles, each candidate once. */
export function offerFor(word: string, roles: readonly Role[], answers: Answers): Offer {
  const offers = roles.map((role) => offerAs(word, role, answers));
  const all = offers.flatMap(({ candidates }) => candidates);
  const firsts = new Map(all.toReversed().map((each) => [each.value, each]));
  const withFiles = offers.find(({ files }) => files);
  return {
    candidates: all.filter((each) => firsts.get(each.value) === each),
    files: !!withFiles,
    fileLead: withFiles?.fileLead ?? '',
  };
}
