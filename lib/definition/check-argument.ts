import { checkOptions } from '../errors/check-options.js';
import { DefinitionError } from '../errors/definition-error.js';
import { prefixLength } from '../text/names.js';
import { Range } from '../values/range.js';
import { findUsed } from './argument-options.js';
import type { ArgumentRecord } from './argument-record.js';
import { checkConfigOption } from './check-config-option.js';
import { checkFamily } from './check-family.js';

/** Throws unless `names` is the one name of a positional, or one or more flags. */
export function checkNames(
  names: readonly unknown[],
  prefixChars: string,
): asserts names is [string, ...string[]] {
  if (names.length === 0) {
    throw new DefinitionError("an argument needs a name, such as 'file' or '--file'");
  }
  for (const name of names) {
    if (typeof name !== 'string' || name === '' || name === '--' || /[\s=]/.test(name)) {
      throw new DefinitionError(
        `${JSON.stringify(name)} cannot name an argument; pass each name as a string of its own, without its value, and the options last: ('-o', '--out', { ... })`,
      );
    }
    if (names.length > 1 && prefixLength(name, prefixChars) === 0) {
      throw new DefinitionError(
        `${names.join('/')}: a positional has one name; start each flag with '${prefixChars.charAt(0)}'`,
      );
    }
    if (names.indexOf(name) !== names.lastIndexOf(name)) {
      throw new DefinitionError(`${name} is listed twice; remove one`);
    }
  }
}

/**
 * Throws for the mistakes in an argument that no later setter could fix. It runs after every
 * change.
 */
export function checkRecord(record: ArgumentRecord): void {
  const { options, action, min, max } = record;
  if (
    !Number.isInteger(min) ||
    min < 0 ||
    !(max >= min) ||
    (max !== Infinity && !Number.isInteger(max))
  ) {
    throw record.definitionError(
      "'nargs' must be a count, '?', '*', '+', '...', '--', 'command' or { min, max } with min <= max",
    );
  }
  if (typeof options.nargs === 'object') {
    checkOptions(record.label, options.nargs, { min: 'number', max: 'number' });
  }
  if (typeof options.prompt === 'object') {
    checkOptions(record.label, options.prompt, { message: 'string', secret: 'boolean' });
  }

  if (options.negatable && (action.isSwitch || action.forwards)) {
    const fix = action.forwards
      ? 'declare the --no- flag itself'
      : "the action 'boolean' has a --no- flag";
    throw record.definitionError(`'negatable' is for options that store a value; ${fix}`);
  }
  if (record.followsDashes && !record.isPositional) {
    throw record.definitionError(
      "nargs '--' is for a positional; an option takes the rest with '...'",
    );
  }
  if (record.takesCommand && (!record.isPositional || options.delimiter !== undefined)) {
    throw record.definitionError(
      "nargs 'command' is for a positional without a 'delimiter'; an option takes the rest with '...'",
    );
  }
  const needless = !action.takesValues && findUsed(options, 'needsValue');
  if (needless) {
    throw record.definitionError(
      `the action '${options.action as string}' takes no value; remove '${needless}'`,
    );
  }
  if (options.attachedOnly && (min > 1 || record.takesRest)) {
    throw record.definitionError(
      "only one value can be attached; remove 'attachedOnly' or change 'nargs'",
    );
  }
  if (action.namesConfig && (record.takesList || options.delimiter !== undefined)) {
    throw record.definitionError(
      "a config option names one file at a time; remove 'nargs' and 'delimiter'",
    );
  }
  if (options.delimiter === '') {
    throw record.definitionError("'delimiter' cannot be empty; remove it");
  }
  if ((options.env as unknown) === true) {
    throw record.definitionError("'env' must name a variable; or set 'envPrefix' on the parser");
  }
  if (options.required && record.group?.isExclusive) {
    throw record.definitionError(
      "a member of an exclusive group cannot be required; put 'required' on the group",
    );
  }
  if (record.isPositional) checkPositional(record);
  if (record.isFamily) checkFamily(record);
}

function checkPositional(record: ArgumentRecord): void {
  const { options, action } = record;
  if (record.max === 0 || !action.storesValue) {
    throw record.definitionError(
      `a positional must take and store a word; for an option, name it '--${record.mainName}'`,
    );
  }
  const needless = findUsed(options, 'needsFlag');
  if (needless) throw record.definitionError(`'${needless}' is for options; remove it`);
}

/**
 * Throws for the mistakes that a later setter could still have fixed, such as numeric `choices`
 * without a `type`. It runs when the parser is first used.
 */
export function checkFinished(record: ArgumentRecord): void {
  const { options, action, choices } = record;
  if (record.dest === '' && record.storesValue) {
    throw record.definitionError("no name follows from this flag; add a 'dest'");
  }
  if (record.max === 0 && action.takesValues && action.storesValue && !action.isCustom) {
    throw record.definitionError(
      "it takes no word and so has nothing to store; use the action 'storeTrue' or 'storeConst'",
    );
  }
  const needsType =
    choices instanceof Range || choices?.every((choice) => typeof choice !== 'string');
  if (needsType && !record.converter && !(Array.isArray(choices) && choices.length === 0)) {
    throw record.definitionError("text can never equal these choices; add a 'type', such as 'int'");
  }
  if (
    record.isPositional &&
    record.min > 0 &&
    (options.required === false || record.group?.isExclusive)
  ) {
    throw record.definitionError("this positional has to be optional; give it nargs '?' or '*'");
  }
  if (options.negatable && record.negations.length === 0) {
    throw record.definitionError("'negatable' needs a long flag to put 'no-' in; add one");
  }
  if (record.takesCommand && record.command.children.length > 0) {
    throw record.definitionError(
      "it is required, so no subcommand could be chosen; move it to a subcommand, and make that the 'default'",
    );
  }
  const forConfig = action.namesConfig ? undefined : findUsed(options, 'needsConfig');
  if (forConfig) throw record.definitionError(`'${forConfig}' is for the action 'config'`);
  if (action.namesConfig) checkConfigOption(record);
  const showsVersion = action.request === 'version';
  if (showsVersion && (options.version ?? record.command.version) === undefined) {
    throw record.definitionError(
      "there is no version to show; set 'version' here or on the parser",
    );
  }
  if (!showsVersion && options.version !== undefined) {
    throw record.definitionError("'version' is for the action 'version'");
  }
}
