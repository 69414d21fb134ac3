// For completion: what the last word of an unfinished command line could be. The words before it
// are read by the same machine as in a real parse, so the two cannot disagree.
import { ArgumentRecord } from '../definition/argument-record.js';
import type { Command } from '../definition/command.js';
import type { Grammar } from '../definition/grammar.js';
import { ParseContext } from '../parsing/context.js';
import { subcommandReadsBetter } from '../parsing/default-subcommand.js';
import type { Machine } from '../parsing/machine.js';
import type { Occurrence } from '../parsing/occurrence.js';
import { dealPositionals } from '../parsing/positionals.js';
import { readWord } from '../parsing/read-word.js';
import { scan } from '../parsing/scan.js';
import { Resolution } from '../resolution/resolution.js';
import type { Namespace } from '../result/namespace.js';
import { preview } from '../result/build-result.js';
import { NUMBER_START } from '../text/names.js';
import { availableOptions } from './available-options.js';

/** One thing that a word could be. `lead` is the part of the word before it, such as `--out=`. */
export type Role =
  | { readonly kind: 'value'; readonly argument: ArgumentRecord; readonly lead: string }
  | { readonly kind: 'argument file'; readonly lead: string }
  | { readonly kind: 'command'; readonly parent: Command }
  | {
      readonly kind: 'flag';
      readonly grammar: Grammar;
      /** The options that can still be given, after those that are already on the command line. */
      readonly options: readonly ArgumentRecord[];
      /**
       * Roles that are far more likely. Flags are offered only if these roles have no candidates.
       */
      readonly unless: readonly Role[];
    };

/** A line whose last word is still being typed. */
export interface PartialLine {
  readonly roles: readonly Role[];
  /** The values that the earlier words give, as unconverted text. */
  readonly argsSoFar: () => Namespace;
}

const valueOf = (argument: ArgumentRecord, lead = ''): Role => ({ kind: 'value', argument, lead });

/**
 * The role of the next word that `open` takes. With `nargs: 'command'`, the `choices` apply only to
 * the first word, which names the child program.
 */
function nextValueOf({ argument, texts }: Occurrence): Role {
  if (!argument.takesCommand || texts.length === 0) return valueOf(argument);
  const { command, names, options } = argument;
  return valueOf(new ArgumentRecord(command, names, { ...options, choices: undefined }));
}

/**
 * The positionals that the plain word at `index` could go to. There may be several, since that
 * depends on how many words will follow: in `[a] b`, the first word can be either.
 */
function positionalsFor(grammar: Grammar, index: number, { line }: Machine): ArgumentRecord[] {
  if (index >= grammar.maxWords) return grammar.remainder ? [grammar.remainder] : [];
  const found = new Set<ArgumentRecord>();
  const most = Math.min(index + 1 + grammar.minWords, grammar.maxWords);
  for (let total = index + 1; total <= most; total++) {
    const positions = Array.from({ length: total }, (_, position) => position);
    const dealt = dealPositionals(grammar, positions, line);
    const taker = dealt.findLast(({ position }) => position <= index);
    if (taker) found.add(taker.argument);
  }
  return [...found].filter(({ options }) => !options.hidden);
}

/**
 * A subcommand that `matches` chooses has no fixed name to offer. So its first positional supplies
 * the names, if that has `complete` or `choices`.
 */
function matchedNames({ matchers }: Grammar, machine: Machine): Role[] {
  return matchers
    .filter(({ options }) => !options.hidden)
    .flatMap(({ loadedGrammar }) =>
      loadedGrammar ? positionalsFor(loadedGrammar, 0, machine) : [],
    )
    .filter(({ options, choiceWords }) => options.complete ?? choiceWords)
    .map((argument) => valueOf(argument));
}

/** The roles of a plain word that no option is waiting for. */
function plainRoles(grammars: readonly Grammar[], machine: Machine): Role[] {
  const { current, acceptsCommand } = machine;
  return grammars.flatMap((grammar) => {
    const isCurrent = grammar === current.grammar;
    const positionals = positionalsFor(grammar, isCurrent ? current.plain.length : 0, machine);
    const roles = positionals.map((argument) => valueOf(argument));
    if (isCurrent && !acceptsCommand) return roles;
    return [
      { kind: 'command', parent: grammar.command },
      ...matchedNames(grammar, machine),
      ...roles,
    ];
  });
}

/** The role of the `f` in `--mode=f` or `-mf`, if the word is of that form. */
function attachedRole(
  word: string,
  grammars: readonly Grammar[],
  machine: Machine,
): Role | undefined {
  for (const [depth, grammar] of grammars.entries()) {
    const below = grammars.slice(depth + 1);
    if (below.some((each) => subcommandReadsBetter(word, grammar, each, machine))) continue;
    const reading = readWord(word, grammar);
    if (reading.kind !== 'compound' || reading.last.isNegation) continue;
    const { attached, last } = reading;
    if (attached === undefined || !word.endsWith(attached)) continue;
    return valueOf(last.argument, word.slice(0, word.length - attached.length));
  }
  return undefined;
}

function rolesOf(word: string, machine: Machine, resolution: Resolution): Role[] {
  const { open, optionsEnded, current, commands } = machine;
  const { prefixChars, fromFilePrefix = '' } = current.grammar.settings;
  const first = word.charAt(0);
  if (machine.state !== 'reading') return [];
  if (first && fromFilePrefix.includes(first) && word[1] !== first && machine.expandsFiles) {
    return [{ kind: 'argument file', lead: first }];
  }
  const opened = open ? [nextValueOf(open)] : [];
  if (open?.argument.takesRest || open?.takesAnyWord) return opened;

  // The command at the cursor, then the default commands that this word might start.
  const grammars = resolution.parsed.commands
    .slice(commands.length - 1, machine.acceptsCommand ? undefined : commands.length)
    .map(({ grammar }) => grammar);
  const flags = (unless: readonly Role[] = []): Role[] =>
    grammars.map((grammar) => {
      return { kind: 'flag', grammar, options: availableOptions(grammar, resolution), unless };
    });
  // An open flag that takes only `true` or `false` leaves any other word to the positionals.
  const isValueDue = !!open && open.argument.max > 0;
  const plain = isValueDue ? opened : plainRoles(grammars, machine);

  if (first && prefixChars.includes(first) && !optionsEnded) {
    const attached = attachedRole(word, grammars, machine);
    if (attached) return [attached];
    return first === '/' || NUMBER_START.test(word) ? [...flags(), ...plain] : flags();
  }
  if (isValueDue) return opened;
  return [...opened, ...plain, ...(word === '' && !optionsEnded ? flags(plain) : [])];
}

/**
 * Reads the words after the program's name, of which the last is unfinished. Throws `Pending` if a
 * subcommand's module has to be loaded first.
 */
export function readPartialLine(command: Command, words: readonly string[]): PartialLine {
  const read = (): Machine =>
    scan(command, words.slice(0, -1), {}, new ParseContext({ isPartial: true }));
  // The line is read twice. Finishing a machine gives the values so far, but loses its state at the
  // cursor, which the roles need.
  const finished = read();
  // No file is read, so there is nothing to wait for.
  const resolution = new Resolution(
    finished.finish(),
    finished.context,
  ).readSources() as Resolution;
  const isSkipped = words.length > 0 && words.length <= (command.options.skip ?? 0);
  return {
    roles: isSkipped ? [] : rolesOf(words.at(-1) ?? '', read(), resolution),
    argsSoFar: () => preview(resolution).args,
  };
}
