// Finds the argument that a config key stands for.
import type { ArgumentRecord } from '../../../definition/argument-record.js';
import type { Command } from '../../../definition/command.js';
import type { Grammar } from '../../../definition/grammar.js';
import { canonical, prefixLength, stemOf, withoutPrefix } from '../../../text/names.js';
import { areJoined } from '../../destination.js';

/**
 * What a key matches: a dest, the name of an argument, or both. For `--no-cache` with the dest
 * `cache`, the key `cache` matches the dest, and the key `no-cache` matches the name.
 */
export interface KeyMeaning {
  /** The arguments whose dest the key spells, deprecated ones last. Such a key gives their value. */
  readonly byDest: readonly ArgumentRecord[];
  /** The argument whose name the key spells. For a flag, such a key says whether it is given. */
  readonly byName: { readonly argument: ArgumentRecord; readonly name: string } | undefined;
  /** Whether the key starts with a dash or `no-`, and so means the flag even if it spells a dest. */
  readonly isSpeltAsFlag: boolean;
}

/** The main argument that a key stands for. */
export function argumentOf(meaning: KeyMeaning | undefined): ArgumentRecord | undefined {
  return meaning?.byDest[0] ?? meaning?.byName?.argument;
}

/** The stems of a dotted key, which are the parts before each dot: `a` and `a.b` for `a.b.c`. */
function stemsOf(key: string): string[] {
  const parts = key.split('.');
  return parts.slice(1).map((_, index) => parts.slice(0, index + 1).join('.'));
}

const indexes = new WeakMap<Grammar, ConfigKeys>();

/** The keys of one command's section: its own arguments, then the global ones above it. */
export class ConfigKeys {
  private readonly command: Command;
  /** The arguments that a key in this section can set. */
  readonly settable: readonly ArgumentRecord[];
  private readonly dests = new Map<string, ArgumentRecord[]>();
  /** The names of the arguments, each under its exact spelling and under the one from `fold`. */
  private readonly names = new Map<string, KeyMeaning['byName']>();
  /** The stems of all dotted dests and flags, such as `a` and `a.b` for `--a.b.c`. */
  private readonly stems = new Set<string>();

  static of({ grammar }: Command): ConfigKeys {
    let keys = indexes.get(grammar);
    if (!keys) indexes.set(grammar, (keys = new ConfigKeys(grammar.command)));
    return keys;
  }

  private constructor(command: Command) {
    this.command = command;
    this.settable = command.lineage
      .reverse()
      .flatMap((each) => each.arguments.filter(({ options }) => each === command || options.global))
      .filter((argument) => argument.storesValue && !argument.action.namesConfig);
    for (const argument of this.settable) {
      const peers = this.dests.get(argument.dest) ?? [];
      // If a global argument and one of the command's own have the same dest but separate values,
      // that dest is the key of the command's own. The global one is still reached by its flag.
      if (peers.every((peer) => peer.command === argument.command || areJoined(argument, peer))) {
        peers.push(argument);
      }
      this.dests.set(argument.dest, peers);
    }
    for (const [dest, peers] of [...this.dests]) {
      peers.sort(
        (left, right) => Number(!!left.options.deprecated) - Number(!!right.options.deprecated),
      );
      if (!this.dests.has(this.fold(dest))) this.dests.set(this.fold(dest), peers);
      this.addStems(dest);
    }
    for (const argument of this.settable) {
      if (!argument.isFamily) for (const name of argument.names) this.addName(argument, name);
    }
    for (const argument of this.settable) {
      const stems = argument.isFamily ? argument.names.map(stemOf) : [];
      for (const name of argument.negations) this.addName(argument, name);
      for (const stem of stems) if (!this.lookUp(stem)) this.addName(argument, stem);
    }
  }

  /** What `key` matches, or `undefined` if it is unknown. An exact spelling beats a folded one. */
  lookUp(key: string): KeyMeaning | undefined {
    const folded = this.fold(key);
    const byDest = this.dests.get(key) ?? this.dests.get(folded) ?? [];
    const byName = this.names.get(key) ?? this.names.get(folded);
    if (byDest.length === 0 && !byName) return undefined;
    const { prefixChars } = this.command.settings;
    const isNegative =
      byName?.argument.action.constant === false &&
      key !== byName.argument.dest &&
      key.startsWith('no-') &&
      key === withoutPrefix(byName.name, prefixChars);
    return {
      byDest,
      byName,
      isSpeltAsFlag: !!byName && (isNegative || prefixLength(key, prefixChars) > 0),
    };
  }

  /** Whether `key` starts a dotted key, as `db` does in `"db": { "host": … }` for `--db.host`. */
  isStem(key: string): boolean {
    return this.stems.has(this.fold(key));
  }

  /** Whether `key` is a key of this section, or the stem of one. */
  reaches(key: string): boolean {
    return this.isStem(key) || this.lookUp(key) !== undefined;
  }

  /** One key for each argument that is not hidden: its dest, or its main flag if `isDashed`. */
  visibleKeys({ isDashed }: { isDashed: boolean }): string[] {
    const { prefixChars } = this.command.settings;
    return this.visible.map(({ dest, mainName, isFamily }) =>
      isDashed && !isFamily ? withoutPrefix(mainName, prefixChars) : dest,
    );
  }

  /** Each stem with the dotted keys under it, one for each argument that is not hidden. */
  visibleStems(): Map<string, string[]> {
    const keysByStem = new Map<string, string[]>();
    for (const { dest, names } of this.visible) {
      const spellings = [dest, ...names.map(stemOf)].map((name) => this.fold(name));
      const key = spellings.find((each) => each.includes('.')) ?? '';
      for (const stem of stemsOf(key)) {
        if (!keysByStem.get(stem)?.push(key)) keysByStem.set(stem, [key]);
      }
    }
    return keysByStem;
  }

  /** The form in which names are compared, which is the same for `dryRun`, `dry_run` and `--dry-run`. */
  fold(name: string): string {
    return canonical(name, this.command.settings.prefixChars);
  }

  private get visible(): ArgumentRecord[] {
    return this.settable.filter(({ options }) => !options.hidden);
  }

  private addName(argument: ArgumentRecord, name: string): void {
    for (const key of [name, this.fold(name)]) {
      if (!this.names.has(key)) this.names.set(key, { argument, name });
    }
    this.addStems(name);
  }

  private addStems(name: string): void {
    for (const stem of stemsOf(this.fold(name))) this.stems.add(stem);
  }
}
