import { core } from '../core.js';
import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Command } from '../definition/command.js';
import type { Grammar } from '../definition/grammar.js';
import { NUMBER_START } from '../text/names.js';
import type { ArgumentParser, Candidate } from '../index.js';
import type { Machine } from '../parsing/machine.js';
import type { Resolution } from '../resolution/resolution.js';
import { removeStyles } from '../text/style.js';
import { availableOptions } from './flags.js';
import { splitShellLine } from './shell-line.js';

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

const NOTHING: Offer = { candidates: [], files: false, fileLead: '' };

function candidate(value: string, help: string | undefined, command: Command): Candidate {
  const text = core.fillPlaceholders(core.firstParagraph(help), command);
  const description = removeStyles(text).replace(/\s+/g, ' ');
  return description ? { value, description } : { value };
}

function merge(offers: Offer[]): Offer {
  const all = offers.flatMap(({ candidates }) => candidates);
  const firsts = new Map(all.toReversed().map((each) => [each.value, each]));
  const withFiles = offers.find(({ files }) => files);
  return {
    candidates: all.filter((each) => firsts.get(each.value) === each),
    files: !!withFiles,
    fileLead: withFiles?.fileLead ?? '',
  };
}

/** Works out the offer for one word, from where the words before it have left the machine. */
class Completer {
  private readonly machine: Machine;
  private readonly resolution: Resolution;
  private readonly word: string;
  /** The command at the cursor, then the default commands that this word might start. */
  private readonly grammars: Grammar[];

  constructor(command: Command, before: readonly string[], word: string) {
    const read = (): Machine => core.scan(command, before, { isTolerant: true });
    this.machine = read();
    this.word = word;
    // Finishing deals the positionals, but loses the state at the cursor; so each has its own run.
    const finished = read();
    finished.finish();
    this.resolution = new core.Resolution(finished, {});
    const depth = this.machine.levels.length;
    this.grammars = finished.levels
      .slice(depth - 1, this.machine.acceptsCommand ? undefined : depth)
      .map(({ grammar }) => grammar);
  }

  offer(): Offer {
    const machine = this.machine;
    const { optionsEnded } = machine;
    const { open } = this;
    const word = this.word;
    const { prefixChars, fromFilePrefix = '' } = machine.level.grammar.settings;
    const first = word.charAt(0);
    if (machine.state !== 'reading') return NOTHING;
    if (
      first &&
      fromFilePrefix.includes(first) &&
      word.charAt(1) !== first &&
      machine.expandsFiles
    ) {
      return { candidates: [], files: true, fileLead: first };
    }
    if (
      open &&
      (open.argument.takesRest ||
        open.argument.followsDashes ||
        open.texts.length < open.argument.forcedWords)
    ) {
      return this.values(open.argument);
    }

    if (first && prefixChars.includes(first) && !optionsEnded) {
      const attached = this.attachedValues();
      if (attached) return attached;
      const couldBePlain = first === '/' || NUMBER_START.test(word);
      return couldBePlain ? merge([this.flags(), this.plain()]) : this.flags();
    }
    const plain = this.plain();
    const takesNothing = !open && plain.candidates.length === 0 && !plain.files;
    const offer = word === '' && takesNothing && !optionsEnded ? this.flags() : plain;
    return machine.open && !open ? merge([this.values(machine.open.argument), offer]) : offer;
  }

  /** The option that the next plain word goes to. A flag that may take `true` or `false` is none. */
  private get open(): Machine['open'] {
    return this.machine.open?.argument.max === 0 ? undefined : this.machine.open;
  }

  private plain(): Offer {
    const { level, acceptsCommand } = this.machine;
    const { open } = this;
    if (open) return this.values(open.argument);
    return merge(
      this.grammars.flatMap((grammar) => {
        const isCurrent = grammar === level.grammar;
        const positionals = this.positionalsFor(grammar, isCurrent ? level.plain.length : 0);
        return [
          isCurrent && !acceptsCommand ? NOTHING : this.commands(grammar),
          ...positionals.map((each) => this.values(each)),
        ];
      }),
    );
  }

  /** The positionals that plain word number `index` could go to, however many words follow it. */
  private positionalsFor(grammar: Grammar, index: number): ArgumentRecord[] {
    if (index >= grammar.maxWords) return grammar.remainder ? [grammar.remainder] : [];
    const found = new Set<ArgumentRecord>();
    for (
      let total = index + 1;
      total <= Math.min(index + 1 + grammar.minWords, grammar.maxWords);
      total++
    ) {
      const positions = Array.from({ length: total }, (_, position) => position);
      const taker = core
        .dealPositionals(grammar, positions, this.machine.line)
        .findLast(({ position }) => position <= index);
      if (taker) found.add(taker.argument);
    }
    return [...found].filter(({ options }) => !options.hidden);
  }

  private commands({ command }: Grammar): Offer {
    const candidates = core.visibleCommands(command).flatMap((child) => {
      // An alias is offered only where the name itself does not fit.
      const name = [child.name, ...(child.options.aliases ?? [])].find((each) =>
        each.startsWith(this.word),
      );
      return name === undefined
        ? []
        : candidate(name, child.options.help ?? child.options.description, child);
    });
    return { ...NOTHING, candidates };
  }

  private flags(): Offer {
    const offers = this.grammars.map((grammar) => {
      const candidates = availableOptions(grammar, this.resolution).flatMap((option) => {
        const needsSeparator = option.options.attachedOnly && option.min > 0;
        const ending = needsSeparator ? grammar.settings.valueSeparators.charAt(0) : '';
        const flags = grammar.flagsOf(option).filter((flag) => flag.startsWith(this.word));
        return flags.map((flag) => candidate(flag + ending, option.options.help, grammar.command));
      });
      return { ...NOTHING, candidates };
    });
    return merge(offers);
  }

  /** The offer for `--mode=f` or `-mf`, if the word is of that form. */
  private attachedValues(): Offer | undefined {
    for (const grammar of this.grammars) {
      const reading = core.readWord(this.word, grammar, false);
      if (
        reading.kind !== 'compound' ||
        reading.last.isNegation ||
        reading.attached === undefined ||
        !this.word.endsWith(reading.attached)
      ) {
        continue;
      }
      return this.values(
        reading.last.argument,
        this.word.slice(0, this.word.length - reading.attached.length),
      );
    }
    return undefined;
  }

  /** The values of `argument` that fit the word after `lead`. */
  private values(argument: ArgumentRecord, lead = ''): Offer {
    const { converter, options, action } = argument;
    const lastDelimiter =
      options.delimiter === undefined ? -1 : this.word.lastIndexOf(options.delimiter);
    if (lastDelimiter >= lead.length) {
      lead = this.word.slice(0, lastDelimiter + (options.delimiter?.length ?? 0));
    }
    const prefix = this.word.slice(lead.length);

    const listed =
      action === 'boolean' || argument.takesBoolean
        ? ['true', 'false']
        : core.choiceWords(argument);
    const words = [
      ...(listed ?? converter?.complete?.(prefix) ?? []),
      ...(options.complete?.(prefix, core.preview(this.resolution).args) ?? []),
    ];
    const fold = (text: string): string =>
      options.ignoreCase || converter?.names ? text.toLowerCase() : text;
    const candidates = words
      .map((each) => (typeof each === 'string' ? { value: each } : each))
      .filter(({ value }) => fold(value).startsWith(fold(prefix)))
      .map((each) => ({ ...each, value: lead + each.value }));

    // Free text is more often a path than anything else that could be offered.
    const isFreeText =
      argument.max > 0 && !listed && !options.complete && (options.type ?? 'string') === 'string';
    return {
      candidates,
      files: isFreeText || action === 'config' || converter?.isPath === true,
      fileLead: lead,
    };
  }
}

/** `words` are those after the program's name; the last is being typed. */
export function offerFor(command: Command, words: readonly string[]): Offer {
  if (words.length > 0 && words.length <= (command.options.skip ?? 0)) return NOTHING;
  return new Completer(command, words.slice(0, -1), words.at(-1) ?? '').offer();
}

/**
 * The completions for the last of `wordsOrLine`: the words after the program's name, or a line up
 * to the cursor, with or without that name. No converter, custom action or argument file runs.
 */
export function complete(
  parser: ArgumentParser,
  wordsOrLine: readonly string[] | string,
): Completions {
  let words = wordsOrLine;
  if (typeof words === 'string') {
    words = splitShellLine(words).words.map(({ text }) => text);
    const isProgram = words.length > 1 && words[0]?.split(/[\\/]/).pop() === parser.command.prog;
    if (isProgram) words = words.slice(1);
  }
  const { candidates, files } = offerFor(parser.command, words);
  return { candidates, files };
}
