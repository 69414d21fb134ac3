// Which argument a config key stands for.
import type { ArgumentRecord } from '../../../definition/argument-record.js';
import type { Command } from '../../../definition/command.js';
import type { Grammar } from '../../../definition/grammar.js';
import { suggest } from '../../../errors/suggest.js';
import { canonical, prefixLength, stemOf, withoutPrefix } from '../../../text/names.js';
import { areJoined } from '../../destination.js';

/** The two things that a key can be. At least one of them is set. */
export interface KeyMeaning {
  /** The arguments whose dest it spells, current ones first. It then states their value. */
  readonly byDest: readonly ArgumentRecord[];
  /** The argument whose name it spells. For a flag it then says whether that is given. */
  readonly byName: { readonly argument: ArgumentRecord; readonly name: string } | undefined;
  /** Whether it starts with a dash or `no-`, and so means the flag even if it spells a dest too. */
  readonly isSpeltAsFlag: boolean;
}

const indexes = new WeakMap<Grammar, ConfigKeys>();

/** The keys of one command's section: its own arguments, then the global ones above it. */
export class ConfigKeys {
  private readonly command: Command;
  readonly settable: readonly ArgumentRecord[];
  private readonly dests = new Map<string, ArgumentRecord[]>();
  /** Each by its exact spelling and by its canonical one. */
  private readonly names = new Map<string, KeyMeaning['byName']>();
  /** `a` and `a.b` for the flag `--a.b.c`. */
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
      // A global argument that one of the command's own hides is reached by its flag alone.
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

  /** Whether an object under `key` can hold the rest of dotted flags. */
  isStem(key: string): boolean {
    return this.stems.has(this.fold(key));
  }

  /** Whether `key` is one of these, or leads to some. */
  reaches(key: string): boolean {
    return this.isStem(key) || this.lookUp(key) !== undefined;
  }

  /** The keys and command names that `key` may be a typo for, spelt the way it is. */
  suggest(key: string): string[] {
    const { prefixChars } = this.command.settings;
    const keys = this.settable
      .filter(({ options }) => !options.hidden)
      .map(({ dest, mainName, isFamily }) =>
        key.includes('-') && !isFamily ? withoutPrefix(mainName, prefixChars) : dest,
      );
    const names = this.command.visibleChildren.map(({ name }) => name);
    return suggest(key, new Set([...keys, ...names, ...this.stems]), prefixChars);
  }

  /** One spelling for all that mean the same. */
  fold(name: string): string {
    return canonical(name, this.command.settings.prefixChars);
  }

  private addName(argument: ArgumentRecord, name: string): void {
    for (const key of [name, this.fold(name)]) {
      if (!this.names.has(key)) this.names.set(key, { argument, name });
    }
    this.addStems(name);
  }

  private addStems(name: string): void {
    const parts = this.fold(name).split('.');
    for (let count = 1; count < parts.length; count++) {
      this.stems.add(parts.slice(0, count).join('.'));
    }
  }
}
