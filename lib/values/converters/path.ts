import { checkOptions, unknownName } from '../../errors/check-options.js';
import { InputError } from '../../errors/input-error.js';
import { currentDeno, missingPermission } from '../../host/deno.js';
import {
  absolutePath,
  besideFile,
  expandHome,
  type PathBase,
  startsAtHome,
} from '../../text/resolve-path.js';
import { errorCode, fileSystem, isWindows } from '../../host/process.js';
import { directoryOf, isAbsolute } from '../../text/paths.js';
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

/** Deno's `accessSync` needs `--allow-sys`, and knows nothing of root, groups or links. Trying does. */
function tryAccess(path: string, mode: number): void {
  const fs = fileSystem();
  const stats = fs.statSync(path);
  if (mode === READ && stats.isDirectory()) fs.readdirSync(path);
  else if (mode & WRITE && stats.isDirectory()) fs.rmdirSync(fs.mkdtempSync(`${path}/.`));
  else if (mode !== EXECUTE && stats.isFile()) {
    fs.closeSync(fs.openSync(path, mode === READ ? 'r' : fs.constants.O_WRONLY));
  } else {
    // Running a file, or opening a pipe, would have effects. Mostly the mode leaves no doubt.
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
    const trimmed = path.replace(/[\\/]+$/, '');
    const drive = isWindows() && /^[a-z]:/i.exec(path)?.[0];
    const directory = directoryOf(trimmed) || drive || '.';
    if (creatable && isWindows() && /[<>"|?*]/.test(trimmed.slice(directoryOf(trimmed).length))) {
      return 'expectedPath';
    }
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

function resolve(path: string, base: PathBase): string {
  const expanded = startsAtHome(path) ? expandHome(path, base) : besideFile(path, base.file);
  if (expanded === undefined) throw new InputError((say) => say.noHomeDirectory);
  return absolutePath(expanded);
}

/** Carries out `types.path`. */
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
      const path = options.resolve && text ? resolve(text, base) : text;
      const problem = findProblem(path, options);
      if (problem) throw new InputError((say) => say[problem]);
      return path;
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
  };
  return converter;
}
