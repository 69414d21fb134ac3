// Turns the text of a config file into data, with the option's `load` or `type`, or else as JSON.
import type { ArgumentRecord } from '../../../definition/argument-record.js';
import { hasSecrets } from '../../../definition/secrets.js';
import { kindOf } from '../../../errors/check-options.js';
import { DefinitionError } from '../../../errors/definition-error.js';
import { InputError } from '../../../errors/input-error.js';
import { Pending, type Steps } from '../../../errors/sync-or-async.js';
import { openedPath } from '../../../host/paths.js';
import type { TextFile } from '../../../input/file-reader.js';
import type { LoadedConfigs, ParseContext } from '../../../parsing/context.js';
import { isPromise } from '../../../values/data.js';
import { countData } from './data.js';
import { JsonNode, readJson } from './json.js';

/** Calls the option's `load`, at most once for each file, and waits if it returns a promise. */
function* runLoader(
  file: TextFile,
  argument: ArgumentRecord,
  context: ParseContext,
): Steps<unknown> {
  const loaded: LoadedConfigs = (context.loaded ??= new Map<never, never>());
  const { load } = argument.options;
  const path = openedPath(file.path);
  const byPath = loaded.get(load) ?? new Map<string, unknown>();
  loaded.set(load, byPath);
  if (byPath.has(path)) return byPath.get(path);
  let data = load?.(path, file.text);
  if (isPromise(data)) {
    const fix = 'use parseArgsAsync or another …Async method';
    const pending = new Pending(`${argument.label}: its 'load' is asynchronous; ${fix}`, data);
    data = context.skipsAsyncLoaders ? {} : yield pending;
  }
  // YAML readers give `null` or `undefined` for a file with nothing but comments. For any other
  // file, `undefined` is a mistake, such as a module without a default export.
  if (data === null || (data === undefined && !/^[ \t]*[^\s#]/m.test(file.text))) data = {};
  byPath.set(path, data);
  return data;
}

/** The object of settings that `file` holds. Throws if it cannot be parsed, or is no object. */
export function* loadData(
  file: TextFile,
  argument: ArgumentRecord,
  context: ParseContext,
): Steps<unknown> {
  const { command, converter, options } = argument;
  let data: unknown;
  if (options.load) data = yield* runLoader(file, argument, context);
  else if (converter) data = converter.convert(file.text) ?? {};
  else data = readJson(file.text, context.budget, () => hasSecrets(command));
  if (isPromise(data)) {
    // A promise that rejects would end the process, and hide this error.
    data.then(undefined, () => undefined);
    throw new DefinitionError("the 'type' of a config option cannot be asynchronous; use 'load'");
  }
  const isSettings =
    data instanceof JsonNode ? !data.isList : ['object', 'Map'].includes(kindOf(data));
  if (!isSettings) throw new InputError((say) => say.expectedSettings);
  if (!(data instanceof JsonNode)) countData(data as object, context.budget);
  return data;
}
