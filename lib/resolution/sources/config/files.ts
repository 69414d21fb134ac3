// Finds the config files of a parse: the named ones, the default ones, and those that they extend.
import type { ArgumentRecord } from '../../../definition/argument-record.js';
import { hasSecrets } from '../../../definition/secrets.js';
import { DefinitionError } from '../../../errors/definition-error.js';
import { causeOf, explain, InputError } from '../../../errors/input-error.js';
import type { Steps } from '../../../errors/pending.js';
import { absolutePath, besideFile, expandHome, startsAtHome } from '../../../text/resolve-path.js';
import { mayQuoteText, NoSuchFile, type TextFile } from '../../../input/file-reader.js';
import { checkCycle, checkDepth } from '../../../input/nesting.js';
import type { ProblemDetails } from '../../../parsing/problems.js';
import { LONG_ECHO_LIMIT, MASK, quote } from '../../../text/quoting.js';
import type { Destination } from '../../destination.js';
import { configPriority, DEFAULT, orderOf } from '../../priority.js';
import type { Resolution } from '../../resolution.js';
import { reportAt, type Use } from '../../use.js';
import { isList, itemsOf, membersOf } from './data.js';
import { loadData } from './load.js';

/** The key under which a file names those that it extends. */
export const EXTENDS_KEY = 'extends';

/** A file that a config option leads to. */
interface Reference {
  readonly path: string;
  readonly argument: ArgumentRecord;
  readonly destination: Destination;
  /** What named the first file. Without it that is a default, which may be missing. */
  readonly use?: Use;
  /** The files that lead here through `extends`, outermost first. */
  readonly chain: readonly string[];
}

/** A config file that has been loaded. */
export interface ConfigFile extends Reference {
  readonly data: unknown;
}

/** The files that were named, then the default ones. Later beats earlier, so it comes first. */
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

/** The paths under `extends`, as they are written. */
function basesOf(data: unknown): string[] {
  const [[, value] = []] = membersOf(data, ([key]) => key === EXTENDS_KEY);
  const paths = isList(value) ? [...itemsOf(value)] : [value ?? []].flat();
  if (paths.every((path) => typeof path === 'string' && path !== '')) return paths as string[];
  throw new InputError((say) => say.expectedPaths);
}

/** Loads the config files of one parse. */
export class ConfigFiles {
  private readonly resolution: Resolution;
  /** Strongest first. */
  private readonly found: ConfigFile[] = [];

  constructor(resolution: Resolution) {
    this.resolution = resolution;
  }

  /** The files that could be read, strongest first. The others are reported. */
  *load(): Steps<ConfigFile[]> {
    for (const reference of references(this.resolution)) yield* this.add(reference);
    return this.found;
  }

  /** Adds a file, and after it those that it extends. False if one could not be read. */
  private *add(reference: Reference): Steps<boolean> {
    const { argument, use, chain } = reference;
    let path = besideFile(reference.path, chain.at(-1));
    let bases: string[];
    try {
      const file = this.open(path, reference);
      path = file.path;
      checkDepth(chain);
      checkCycle(path, chain, absolutePath);
      const data = yield* loadData(file, argument, this.resolution.context);
      bases = argument.options.extends ? basesOf(data) : [];
      this.found.push({ ...reference, path, data });
    } catch (thrown) {
      if (thrown instanceof DefinitionError) throw thrown;
      const isOptional = thrown instanceof NoSuchFile && !use && chain.length === 0;
      const written = startsAtHome(reference.path) && thrown instanceof NoSuchFile;
      if (!isOptional) this.report(thrown, written ? reference.path : path, reference);
      return isOptional;
    }
    for (const base of bases.reverse()) {
      if (!(yield* this.add({ ...reference, path: base, chain: [...chain, path] }))) return false;
    }
    return true;
  }

  /** Reads `path`, or if there is no such file, what a leading `~/` stands for. */
  private open(path: string, { path: written, argument }: Reference): TextFile {
    const { files, env } = this.resolution.context;
    const { host } = argument.command.settings;
    try {
      return files.read(host, path);
    } catch (thrown) {
      const mayExpand = thrown instanceof NoSuchFile && startsAtHome(written);
      const expanded = mayExpand && expandHome(written, { host, env });
      if (!expanded) throw thrown;
      return files.read(host, expanded);
    }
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
      context.problems.add(orderOf(configPriority(0, 0)), () => ({ ...problem, source }));
    }
  }
}
