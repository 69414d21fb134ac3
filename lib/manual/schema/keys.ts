// What each key of one command's section takes. The parser says which argument a key stands for.
import {
  type ArgumentRecord,
  type Command,
  type ConfigKeys,
  type KeyMeaning,
  seam,
} from '../../seam/index.js';
import { kebabCase, prefixLength, stemOf, withoutPrefix } from '../../text/names.js';
import { describeArguments, describeDestination } from './annotations.js';
import { type Annotations, type Forms, union } from './forms.js';
import { ANSWERS, argumentForms, destForms } from './values.js';

/** What one key stands for. */
export interface Meaning {
  readonly dest?: string;
  readonly forms: Forms;
  readonly annotations: Annotations;
}

const isVisible = ({ options }: ArgumentRecord): boolean => !options.hidden;

/** The destinations that a command's section may hold: its own, then the global ones above it. */
export class SectionKeys {
  readonly command: Command;
  /** Every dest and flag. */
  readonly names: readonly string[];
  /** The one key that editors offer for each destination that is not hidden. */
  readonly offered: ReadonlySet<string>;
  private readonly isSecret: (argument: ArgumentRecord) => boolean;
  private readonly keys: ConfigKeys;
  private readonly meanings = new Map<unknown, Meaning>();

  constructor(command: Command, isSecret: (argument: ArgumentRecord) => boolean) {
    this.command = command;
    this.isSecret = isSecret;
    this.keys = seam.configKeysOf(command);
    const { settable } = this.keys;
    const dests = [...new Set(settable.map(({ dest }) => dest))];
    this.names = [
      ...dests,
      ...settable.flatMap(({ names, isFamily }) => (isFamily ? names.map(stemOf) : names)),
      ...settable.flatMap(({ negations }) => negations),
    ];
    this.offered = new Set(dests.flatMap((dest) => this.keyToOffer(dest) ?? []));
  }

  /** One spelling for all that mean the same. */
  fold(name: string): string {
    return this.keys.fold(name);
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
    const { byDest: peers = [], byName: flag, isSpeltAsFlag } = this.keys.lookUp(key) ?? {};
    const byDest = peers.length > 0 ? [this.remember(peers, () => this.meaningOfDest(peers))] : [];
    if (!flag || (peers.length > 0 && !isSpeltAsFlag)) return byDest;
    const byName = this.remember(flag, () => this.meaningOfName(flag));
    if (peers.length === 0 || flag.argument.max === 0) return [...byDest, byName];
    return peers.every((peer) => peer === flag.argument) ? byDest : [byName];
  }

  private remember(subject: unknown, describe: () => Meaning): Meaning {
    const meaning = this.meanings.get(subject) ?? describe();
    this.meanings.set(subject, meaning);
    return meaning;
  }

  private keyToOffer(dest: string): string | undefined {
    const shown = nearest(this.keys.lookUp(dest)?.byDest ?? []).find(isVisible);
    // Validators find `toString` and the like on every object.
    const keys = shown ? [dest, kebabCase(dest), shown.mainName] : [];
    return keys.find((key) => !(key in Object.prototype));
  }

  private meaningOfDest(all: readonly ArgumentRecord[]): Meaning {
    const own = nearest(all);
    const isSecret = all.some((peer) => this.isSecret(peer));
    const forms = [own, all].flatMap((peers) => destForms(peers, isSecret));
    const annotations = describeDestination(own, this.command, union(forms), isSecret);
    return { dest: own[0]?.dest, forms, annotations };
  }

  private meaningOfName({ argument, name }: NonNullable<KeyMeaning['byName']>): Meaning {
    const isNegation = argument.negations.includes(name) && !argument.names.includes(name);
    return {
      dest: argument.dest,
      forms: isNegation ? ANSWERS : argumentForms(argument),
      annotations: describeArguments([argument], this.command, this.isSecret(argument)),
    };
  }
}

/** Those of `peers` that the innermost command declares, current ones first. */
function nearest(peers: readonly ArgumentRecord[]): ArgumentRecord[] {
  const depthOf = ({ command }: ArgumentRecord): number => command.lineage.length;
  const deepest = Math.max(...peers.map(depthOf));
  return peers.filter((peer) => depthOf(peer) === deepest);
}
