// Finds the config files of a parse: the named ones, the default ones, and those that they extend.
import type { ArgumentRecord } from '../../../definition/argument-record.js';
import { hasSecrets } from '../../../definition/secrets.js';
import { DefinitionError } from '../../../errors/definition-error.js';
import { isExit } from '../../../errors/exit.js';
import { causeOf, explain, InputError } from '../../../errors/input-error.js';
import type { Steps } from '../../../errors/sync-or-async.js';
import {
  areDifferentFiles,
  configDirectory,
  expandHome,
  openedPath,
  readingsOf,
  startsAtHome,
  unlinkedPath,
} from '../../../host/paths.js';
import { firstExisting, mayQuoteText, NoSuchFile } from '../../../input/file-reader.js';
import { MAX_FILES } from '../../../input/limits.js';
import { checkCycle, checkDepth } from '../../../input/nesting.js';
import { MAX_PROBLEMS, type ProblemDetails } from '../../../parsing/problems.js';
import { echo, LONG_ECHO_LIMIT, MASK, quote } from '../../../text/quoting.js';
import type { Destination } from '../../destination.js';
import { CONFIG_FILE_ORDER, DEFAULT } from '../../priority.js';
import type { Resolution } from '../../resolution.js';
import { reportAt, type ArgumentUse } from '../../argument-use.js';
import { isList, itemsOf, membersOf } from './data.js';
import { loadData } from './load.js';

/** The key under which a file names those that it extends. */
export const EXTENDS_KEY = 'extends';

/** A config file to be read: one that a config option names, its default, or a base of those. */
interface Reference {
  readonly path: string;
  readonly argument: ArgumentRecord;
  readonly destination: Destination;
  /** The use of the option that named the outermost file. There is none for a default file. */
  readonly use?: ArgumentUse;
  /** The files that lead here through `extends`, outermost first. */
  readonly chain: readonly string[];
}

/** A config file that has been loaded. */
export interface ConfigFile extends Reference {
  readonly text: string;
  readonly data: unknown;
}

/**
 * The files of the config options, strongest first. A file that the user names beats a default
 * file, and within each kind a later file beats an earlier one.
 */
function references({ plan, decisions }: Resolution): Reference[] {
  const named: Reference[] = [];
  const defaults: Reference[] = [];
  for (const destination of plan.configs) {
    const decision = decisions[destination.index];
    for (const use of decision?.files ?? []) {
      const { value: path, argument } = use;
      if (typeof path === 'string') named.push({ path, argument, destination, use, chain: [] });
    }
    const argument = destination.arguments.findLast(({ action }) => action.namesConfig);
    if (!argument || decision?.priority !== DEFAULT) continue;
    for (const path of [destination.fallback].flat()) {
      if (typeof path === 'string') defaults.push({ path, argument, destination, chain: [] });
    }
  }
  return [...defaults, ...named].reverse();
}

/** The paths of a config's bases, which are the files under `extends`, as they are written. */
function basesOf(data: unknown): string[] {
  const [[, value] = []] = membersOf(data, ([key]) => key === EXTENDS_KEY);
  const paths = isList(value) ? [...itemsOf(value)] : [value ?? []].flat();
  if (paths.every((path) => typeof path === 'string' && path !== '')) return paths as string[];
  throw new InputError((say) => say.expectedPaths);
}

/** Whether two config options would get the same values from a file, so that one read is enough. */
function readAlike(left: Reference, right: Reference): boolean {
  const traitsOf = ({ argument: { command, options }, destination }: Reference): unknown[] => [
    ...[options.load, options.type, options.extends, options.unknownKeys, command],
    ...destination.arguments.map((each) => each.command),
  ];
  const [ours, theirs] = [traitsOf(left), traitsOf(right)];
  return ours.length === theirs.length && ours.every((trait, index) => trait === theirs[index]);
}

/** A set of files. A file counts as a different one for each option that reads it differently. */
class FileSet {
  private readonly byPath = new Map<string, Reference[]>();

  has(path: string, reference: Reference): boolean {
    return !!this.byPath.get(path)?.some((earlier) => readAlike(earlier, reference));
  }

  add(path: string, reference: Reference): void {
    this.byPath.set(path, [...(this.byPath.get(path) ?? []), reference]);
  }
}

/** Loads the config files of one parse. */
export class ConfigFiles {
  private readonly resolution: Resolution;
  /** The files that have been loaded, strongest first. */
  private readonly found: ConfigFile[] = [];
  /**
   * The files that have been loaded or reported, by absolute path. Files are met strongest first,
   * so one that is met again has nothing to add.
   */
  private readonly visited = new FileSet();
  /** The files in `found` whose option has `extends`, by their paths with linked folders resolved. */
  private readonly kept = new FileSet();

  constructor(resolution: Resolution) {
    this.resolution = resolution;
  }

  /** Returns the files that could be read, strongest first, and reports a problem for each other. */
  *load(): Steps<ConfigFile[]> {
    const all = references(this.resolution);
    // A file that is named many times is read only once, but each time counts towards the limit.
    const excess = all.filter(({ use }) => use)[MAX_FILES];
    if (excess) {
      this.report(new InputError((say) => say.tooManyFiles(MAX_FILES)), excess.path, excess);
    } else for (const reference of all) yield* this.add(reference);
    return this.found;
  }

  /** Loads a file, and then those that it extends. Returns false if one of them was reported. */
  private *add(reference: Reference): Steps<boolean> {
    const { path: written, argument, use, chain } = reference;
    const { context } = this.resolution;
    const { host } = argument.command.settings;
    const { asText, bySystem } = readingsOf(written, configDirectory(chain.at(-1)));
    const places = [asText, expandHome(written, { host, env: context.env }) ?? asText, bySystem];
    let path = asText;
    let bases: string[];
    try {
      const file = firstExisting(places, (place) => {
        path = place;
        checkCycle(place, chain, openedPath);
        return this.visited.has(openedPath(place), reference)
          ? undefined
          : context.files.read(host, place);
      });
      if (areDifferentFiles(path, bySystem)) this.warnOfTwoReadings(path, bySystem, reference);
      if (!file) return true;
      checkDepth(chain);
      const data = yield* loadData(file, argument, context);
      bases = argument.options.extends ? basesOf(data) : [];
      this.keep({ ...reference, path, text: file.text, data });
    } catch (thrown) {
      if (thrown instanceof DefinitionError || isExit(thrown)) throw thrown;
      const isMissing = thrown instanceof NoSuchFile;
      // A default file need not exist, unlike a file that the user or another config names.
      if (isMissing && !use && chain.length === 0) return true;
      if (isMissing) path = startsAtHome(written) ? written : asText;
      this.report(thrown, path, reference);
      this.visited.add(openedPath(isMissing ? asText : path), reference);
      return false;
    }
    this.visited.add(openedPath(path), reference);
    for (const base of bases.reverse()) {
      if (!(yield* this.add({ ...reference, path: base, chain: [...chain, path] }))) return false;
    }
    return true;
  }

  /**
   * Adds a file to `found`. A base that two linked folders lead to is added only once, so that its
   * problems are not reported twice. It is still read through each link, since a `..` in its own
   * `extends` may lead to a different file each time.
   */
  private keep(file: ConfigFile): void {
    if (file.argument.options.extends) {
      const path = unlinkedPath(file.path);
      if (file.chain.length > 0 && this.kept.has(path, file)) return;
      this.kept.add(path, file);
    }
    this.found.push(file);
  }

  /**
   * Warns that a path under `extends` could mean two files, as `../base.json` can in a linked
   * folder: the one that was `opened`, and the one that the operating system would open.
   */
  private warnOfTwoReadings(
    opened: string,
    bySystem: string,
    { path, argument, destination, chain }: Reference,
  ): void {
    const { messages } = argument.command.settings;
    const { warnings } = this.resolution;
    const show = (text: string): string =>
      destination.isSecret ? MASK : quote(text, LONG_ECHO_LIMIT);
    const place = destination.isSecret ? MASK : echo(chain.at(-1) ?? '', LONG_ECHO_LIMIT);
    const warning = `${place}: ${messages.twoReadings(show(path), show(opened), show(bySystem))}`;
    if (warnings.length < MAX_PROBLEMS) warnings.push([CONFIG_FILE_ORDER, warning]);
  }

  private report(thrown: unknown, path: string, reference: Reference): void {
    const { argument, destination, use, chain } = reference;
    const { command } = argument;
    const { messages } = command.settings;
    const { isSecret } = destination;
    const isRedacted = isSecret || (mayQuoteText(thrown) && hasSecrets(command));
    const shown = isSecret ? MASK : quote(path, LONG_ECHO_LIMIT);
    const problem: ProblemDetails = {
      code: 'config-file',
      message: messages.badConfigFile(shown, explain(thrown, messages, isRedacted)),
      command,
      argument,
      token: isSecret ? undefined : path,
      cause: isRedacted ? undefined : causeOf(thrown),
    };
    const { parsed, context } = this.resolution;
    this.resolution.isIncomplete = true;
    const file = isSecret ? undefined : chain.at(-1);
    if (use && file === undefined) {
      reportAt(use.occurrence.position, use.sourceValue, parsed, context.problems, () => problem);
    } else {
      const source = file === undefined ? undefined : ({ kind: 'config', file } as const);
      context.problems.add(CONFIG_FILE_ORDER, () => ({ ...problem, source }));
    }
  }
}
