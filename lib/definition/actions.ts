// What each action does. Other files test these traits, such as `action.counts`, instead of
// comparing an action's name, so that a new action needs little more than a row in `ACTIONS`.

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
  /** Whether the argument takes values. False for a flag such as `--verbose`. */
  readonly takesValues: boolean;
  /** Whether the argument has a property in the result. `--help`, for example, has none. */
  readonly storesValue: boolean;
  /**
   * Whether the action only stores the given value, so that a second occurrence replaces the first.
   */
  readonly onlyStores: boolean;
  /** Whether a second occurrence adds to the first, as in `-v -v`. */
  readonly isRepeatable: boolean;
  /** What the flag stores: `true`, `false`, or the argument's `const`. */
  readonly constant: boolean | 'const' | undefined;
  /**
   * The value of an absent argument that has no default. `absentValue` adds the cases for lists.
   */
  readonly absent: unknown;
  /** How the action adds to a list: one item for each occurrence, or one for each value. */
  readonly list: 'append' | 'extend' | undefined;
  readonly counts: boolean;
  /** Whether the option also has a `--no-` flag, and accepts an attached yes or no. */
  readonly hasNegation: boolean;
  /** Whether the parser's `booleanValues` lets the flag take `true` or `false`. */
  readonly isSwitch: boolean;
  /** Whether the argument's value is the path of a config file. */
  readonly namesConfig: boolean;
  /** Whether the flag and its values are kept for a child process. */
  readonly forwards: boolean;
  /** The text that the flag asks for. Giving such a flag ends the parse. */
  readonly request: 'help' | 'version' | undefined;
  /** Whether the action is a function that the program supplies. */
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

/** The traits of an action that the program supplies as a function. */
export const CUSTOM_ACTION: Action = { ...VALUE, isCustom: true, isRepeatable: true };
