// What each action does. Other files ask for these traits, and not for an action's name.

/**
 * What happens each time that an argument is given. `store` keeps the last value. `storeTrue`,
 * `storeFalse` and `storeConst` are flags without a value, `boolean` is `--x` with `--no-x`, and
 * `count` counts uses, as in `-vvv`. `append`, `appendConst` and `extend` collect a repeated option
 * in an array. `config` reads a config file, `forward` keeps the option for a child process, and
 * `help` and `version` end the parse with that text.
 */
export type ActionName =
  | 'store'
  | 'storeTrue'
  | 'storeFalse'
  | 'storeConst'
  | 'append'
  | 'appendConst'
  | 'extend'
  | 'count'
  | 'boolean'
  | 'help'
  | 'version'
  | 'forward'
  | 'config';

/** The traits of an action. */
export interface Action {
  /** False for a flag. */
  readonly takesValues: boolean;
  /** Whether the result has a value for it. */
  readonly storesValue: boolean;
  /** Whether it stores the given value and does nothing else, so that a second one replaces it. */
  readonly onlyStores: boolean;
  /** Whether a second occurrence adds something. */
  readonly isRepeatable: boolean;
  /** What its flag stores: a boolean, or the argument's `const`. */
  readonly constant: boolean | 'const' | undefined;
  /** The value when it is absent, unless that is a list. */
  readonly absent: unknown;
  /** How it adds to a list: an item for each occurrence, or one for each value. */
  readonly list: 'append' | 'extend' | undefined;
  readonly counts: boolean;
  /** Whether it has a `--no-` flag, and takes an attached yes or no. */
  readonly hasNegation: boolean;
  /** Whether `booleanValues` applies to it. */
  readonly isSwitch: boolean;
  /** Whether its value is the path of a config file. */
  readonly namesConfig: boolean;
  /** Whether its flag and values go to a child process. */
  readonly forwards: boolean;
  /** The text that it ends the parse with. */
  readonly request: 'help' | 'version' | undefined;
  /** Whether it is the program's own function. */
  readonly isCustom: boolean;
}

const VALUE: Action = {
  takesValues: true,
  storesValue: true,
  onlyStores: false,
  isRepeatable: false,
  constant: undefined,
  absent: undefined,
  list: undefined,
  counts: false,
  hasNegation: false,
  isSwitch: false,
  namesConfig: false,
  forwards: false,
  request: undefined,
  isCustom: false,
};
const FLAG: Action = { ...VALUE, takesValues: false };

/** The actions that have a name. */
export const ACTIONS: Readonly<Record<ActionName, Action>> = {
  store: { ...VALUE, onlyStores: true },
  append: { ...VALUE, list: 'append', isRepeatable: true },
  extend: { ...VALUE, list: 'extend', isRepeatable: true },
  config: { ...VALUE, namesConfig: true, isRepeatable: true },
  storeTrue: { ...FLAG, constant: true, absent: false, isSwitch: true },
  storeFalse: { ...FLAG, constant: false, absent: true },
  storeConst: { ...FLAG, constant: 'const' },
  appendConst: { ...FLAG, constant: 'const', list: 'append', isRepeatable: true },
  count: { ...FLAG, counts: true, absent: 0, isRepeatable: true },
  boolean: { ...FLAG, hasNegation: true, isSwitch: true },
  help: { ...FLAG, storesValue: false, request: 'help' },
  version: { ...FLAG, storesValue: false, request: 'version' },
  forward: { ...VALUE, storesValue: false, forwards: true, isRepeatable: true },
};

/** The action of a function. */
export const CUSTOM_ACTION: Action = { ...VALUE, isCustom: true, isRepeatable: true };
