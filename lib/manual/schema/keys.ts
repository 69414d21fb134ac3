// The keys of one command's section. The parser's side of this is resolution/config/keys.ts.
import type { ArgumentRecord, Command } from '../../seam/index.js';
import { canonical, kebabCase, prefixLength, withoutPrefix } from '../../text/names.js';
import { describeArguments, describeSetting, isSecret } from './annotations.js';
import { type Annotations, type Forms, union } from './forms.js';
import { ANSWERS, argumentForms, destForms } from './values.js';

/** What one key stands for. */
export interface Meaning {
  readonly dest?: string;
  readonly forms: Forms;
  readonly annotations: Annotations;
}

/** A flag, or the name of a positional. */
interface Name {
  readonly argument: ArgumentRecord;
  readonly name: string;
}

const isVisible = ({ options }: ArgumentRecord): boolean => !options.hidden;

/** Whether a global option from above may spell the same setting as `inner`. */
function mayJoin(outer: ArgumentRecord, inner: ArgumentRecord): boolean {
  return (
    (outer.options.dest ?? inner.options.dest) !== undefined ||
    inner.names.some((name) => outer.names.includes(name))
  );
}

/** The settings that a command's section may hold: its own, then the global ones above it. */
export class SectionKeys {
  readonly command: Command;
  /** Every dest and flag. */
  readonly names: readonly string[];
  /** The one key that editors offer for each setting that is not hidden. */
  readonly offered: ReadonlySet<string>;
  private readonly secrets: readonly ArgumentRecord[];
  private readonly dests = new Map<string, ArgumentRecord[]>();
  private readonly flags = new Map<string, Name>();
  private readonly meanings = new Map<unknown, Meaning>();

  constructor(command: Command, secrets: readonly ArgumentRecord[]) {
    this.command = command;
    this.secrets = secrets;
    const settable = command.lineage
      .reverse()
      .flatMap((each) => each.arguments.filter(({ options }) => each === command || options.global))
      .filter(({ storesValue, action }) => storesValue && action !== 'config');
    for (const argument of settable) {
      this.dests.set(argument.dest, [...(this.dests.get(argument.dest) ?? []), argument]);
    }
    const dests = [...this.dests];
    for (const [dest, peers] of dests) {
      if (!this.dests.has(this.fold(dest))) this.dests.set(this.fold(dest), peers);
    }
    const flags = (['names', 'negations'] as const).flatMap((kind) =>
      settable.flatMap((argument) => argument[kind].map((name) => ({ argument, name }))),
    );
    for (const flag of flags) {
      for (const key of [flag.name, this.fold(flag.name)]) {
        if (!this.flags.has(key)) this.flags.set(key, flag);
      }
    }
    this.names = [...dests.map(([dest]) => dest), ...flags.map(({ name }) => name)];
    this.offered = new Set(dests.flatMap(([dest, peers]) => this.keyToOffer(dest, peers) ?? []));
  }

  /** One spelling for all that mean the same. */
  fold(name: string): string {
    return canonical(name, this.command.settings.prefixChars);
  }

  /** `--` for `--dry-run`. */
  prefixOf(key: string): string {
    return key.slice(0, prefixLength(key, this.command.settings.prefixChars));
  }

  /** `dryRun`, `dry-run` and `dry_run` for any of these, and for `--dry-run`. */
  spellings(name: string): string[] {
    const bare = withoutPrefix(name, this.command.settings.prefixChars);
    const kebab = kebabCase(bare);
    return [bare, this.fold(bare), kebab, kebab.replaceAll('-', '_')];
  }

  /** What `key` stands for: a dest, a flag, or either. */
  lookUp(key: string): Meaning[] {
    const peers = this.dests.get(key) ?? this.dests.get(this.fold(key));
    const flag = this.flags.get(key) ?? this.flags.get(this.fold(key));
    const byDest = peers ? [this.remember(peers, () => this.meaningOfDest(peers))] : [];
    if (!flag) return byDest;
    const byName = this.remember(flag, () => meaningOfName(flag));
    const { max, action, dest } = flag.argument;
    const hasPrefix = this.prefixOf(key) !== '';
    if (!peers) return [byName];
    if (hasPrefix && max > 0) {
      return peers.every((peer) => peer === flag.argument) ? byDest : [byName];
    }
    return hasPrefix || (action === 'storeFalse' && key !== dest) ? [...byDest, byName] : byDest;
  }

  private remember(subject: unknown, describe: () => Meaning): Meaning {
    const meaning = this.meanings.get(subject) ?? describe();
    this.meanings.set(subject, meaning);
    return meaning;
  }

  private keyToOffer(dest: string, peers: readonly ArgumentRecord[]): string | undefined {
    const shown = nearest(peers).find(isVisible);
    // Validators find `toString` and the like on every object.
    const keys = shown ? [dest, kebabCase(dest), shown.mainName] : [];
    return keys.find((key) => !(key in Object.prototype));
  }

  private meaningOfDest(all: readonly ArgumentRecord[]): Meaning {
    const own = nearest(all);
    const joined = all.filter((peer) => !own.includes(peer) && own.some((it) => mayJoin(peer, it)));
    const isHushed = all.some((peer) => isSecret(peer, this.secrets));
    const forms = [own, [...own, ...joined]].flatMap((peers) => destForms(peers, isHushed));
    const annotations = describeSetting(own, this.command, union(forms), isHushed);
    return { dest: own[0]?.dest, forms, annotations };
  }
}

/** Those of `peers` that the innermost command declares, current ones first. */
function nearest(peers: readonly ArgumentRecord[]): ArgumentRecord[] {
  return peers
    .filter(({ command }) => command === peers[0]?.command)
    .sort((left, right) => Number(!!left.options.deprecated) - Number(!!right.options.deprecated));
}

function meaningOfName({ argument, name }: Name): Meaning {
  const isNegation = !argument.names.includes(name);
  return {
    dest: argument.dest,
    forms: isNegation ? ANSWERS : argumentForms(argument),
    annotations: describeArguments([argument]),
  };
}
