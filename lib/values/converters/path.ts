import { checkOptions, unknownName } from '../../errors/check-options.js';
import { InputError } from '../../errors/input-error.js';
import { currentDeno, missingPermission } from '../../host/deno.js';
import {
  absolutePath,
  configDirectory,
  expandHome,
  isAbsolute,
  nativeDirectoryOf,
  openedPath,
  type PathBase,
  readingsOf,
  startsAtHome,
} from '../../host/paths.js';
import { errorCode, fileSystem, isWindows } from '../../host/process.js';
import type { Converter, KnownConverter } from '../converter.js';

/** The checks of `types.path`. Without any, every path is accepted. */
export interface PathOptions {
  /** `true`: the path must exist. `false`: it must not. */
  exists?: boolean;
  /** Whether the path must be a file or a directory. Pipes and devices count as files. */
  kind?: 'file' | 'directory';
  /** The user must have permission to read it. */
  readable?: boolean;
  /** The user must have permission to write to it. */
  writable?: boolean;
  /** The user must have permission to execute it. */
  executable?: boolean;
  /** The path must be writable, or be missing from a writable directory. */
  creatable?: boolean;
  /** The path must be absolute. */
  absolute?: boolean;
  /** Accepts `-`, for standard input or output, without any check. */
  allowDash?: boolean;
  /**
   * Gives an absolute path, to which the checks apply. `~/` is the home directory, and a relative
   * path in a config file starts at that file's directory.
   */
  resolve?: boolean;
}

// The modes of access(2).
const READ = 4;
const WRITE = 2;
const EXECUTE = 1;

function kindOf(path: string): PathOptions['kind'] {
  try {
    return fileSystem().statSync(path).isDirectory() ? 'directory' : 'file';
  } catch (error) {
    if (errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR') return undefined;
    throw error;
  }
}

/**
 * Throws unless `path` can be accessed in `mode`, which is found out by trying. This is for Deno,
 * whose `accessSync` needs `--allow-sys`, and gives wrong answers for root, for groups and for
 * links.
 */
function tryAccess(path: string, mode: number): void {
  const fs = fileSystem();
  const stats = fs.statSync(path);
  if (mode === READ && stats.isDirectory()) fs.readdirSync(path);
  else if (mode & WRITE && stats.isDirectory()) fs.rmdirSync(fs.mkdtempSync(`${path}/.`));
  else if (mode !== EXECUTE && stats.isFile()) {
    fs.closeSync(fs.openSync(path, mode === READ ? 'r' : fs.constants.O_WRONLY));
  } else {
    // Running a file or opening a pipe would have side effects, so the permission bits are read
    // instead. They settle the question unless only some users have the permission.
    const forAll = mode * 0o111;
    if (!(stats.mode & forAll)) throw new Error('nobody may');
    if ((stats.mode & forAll) !== forAll) fs.accessSync(fs.realpathSync(path), mode);
  }
}

function allows(path: string, mode: number): boolean {
  try {
    if (currentDeno()) tryAccess(path, mode);
    else fileSystem().accessSync(path, mode);
    return true;
  } catch (error) {
    if (missingPermission(error)) throw error;
    return false;
  }
}

type PathProblem =
  | `path${'Missing' | 'Exists' | `Not${'Readable' | 'Writable' | 'Executable' | 'Creatable'}`}`
  | `expected${'Path' | 'AbsolutePath' | 'File' | 'Directory'}`;

function findProblem(path: string, options: PathOptions): PathProblem | undefined {
  const { exists, kind, readable, writable, executable, creatable } = options;
  if (path === '') return 'expectedPath';
  if (options.absolute && !isAbsolute(path)) return 'expectedAbsolutePath';
  const describesExisting = kind !== undefined || readable || writable || executable;
  if (exists === undefined && !describesExisting && !creatable) return undefined;

  const found = kindOf(path);
  if (!found) {
    if (exists ?? !creatable) return 'pathMissing';
    const trimmed = path.replace(isWindows() ? /[\\/]+$/ : /\/+$/, '');
    const parent = nativeDirectoryOf(trimmed);
    if (creatable && isWindows() && /[<>"|?*]/.test(trimmed.slice(parent.length))) {
      return 'expectedPath';
    }
    const directory = parent || '.';
    const canCreate = kindOf(directory) === 'directory' && allows(directory, WRITE | EXECUTE);
    return creatable && !canCreate ? 'pathNotCreatable' : undefined;
  }
  if (exists === false) return 'pathExists';
  if (kind && kind !== found) return kind === 'file' ? 'expectedFile' : 'expectedDirectory';
  if (readable && !allows(path, READ)) return 'pathNotReadable';
  if ((writable || creatable) && !allows(path, WRITE)) return 'pathNotWritable';
  if (executable && !isWindows() && !allows(path, EXECUTE)) return 'pathNotExecutable';
  return undefined;
}

function check(path: string, options: PathOptions): string {
  const problem = findProblem(path, options);
  if (problem) throw new InputError((say) => say[problem]);
  return path;
}

/**
 * Makes `text` absolute and checks it. Behind a symbolic link, `..` can lead to two places (see
 * `readingsOf`). The path that results from removing `..` as text is tried first. The path that the
 * system would open is used only if the first is missing or cannot be created.
 */
function resolve(text: string, base: PathBase, options: PathOptions): string {
  const expanded = startsAtHome(text) ? expandHome(text, base) : text;
  if (expanded === undefined) throw new InputError((say) => say.noHomeDirectory);
  const directory = startsAtHome(text) ? '' : configDirectory(base.file);
  const { asText, bySystem } = readingsOf(expanded, directory);
  const path = absolutePath(asText);
  const problem = findProblem(path, options);
  if (!problem) return path;
  const isMissing = problem === 'pathMissing' || problem === 'pathNotCreatable';
  return check(isMissing ? openedPath(bySystem) : path, options);
}

function expandDefault(value: unknown, base: PathBase): unknown {
  const expanded = typeof value === 'string' && expandHome(value, base);
  return expanded ? absolutePath(expanded) : value;
}

/** Makes the converter for `types.path`, which applies the checks in `options` to a path. */
export function pathType(options: PathOptions = {}): Converter<string> {
  checkOptions('types.path', options, {
    exists: 'boolean',
    kind: 'string',
    readable: 'boolean',
    writable: 'boolean',
    executable: 'boolean',
    creatable: 'boolean',
    absolute: 'boolean',
    allowDash: 'boolean',
    resolve: 'boolean',
  });
  const kinds = ['file', 'directory'];
  if (options.kind && !kinds.includes(options.kind)) throw unknownName('kind', options.kind, kinds);
  const convertFrom = (text: string, base: PathBase): string => {
    if (text === '-' && options.allowDash) return text;
    try {
      return options.resolve && text ? resolve(text, base, options) : check(text, options);
    } catch (error) {
      const flag = missingPermission(error);
      throw flag ? new InputError((say) => say.needsPermission(flag)) : error;
    }
  };
  const converter: KnownConverter<string> = {
    kind: 'string',
    isPath: true,
    convert: (text) => convertFrom(text, { host: {} }),
    convertFrom: options.resolve ? convertFrom : undefined,
    expandDefault: options.resolve ? expandDefault : undefined,
  };
  return converter;
}
