// The rules of `lintParser`. Each looks at one command, with the plan of the path that leads to it.
import type { ArgumentRecord, Command, Plan } from '../seam/index.js';
import { findUnconvertedDefaults, findUnusedDefaults } from './defaults.js';
import { findDefinitionErrors } from './definition-errors.js';
import { converterFunctionOf, type Finding, findingAbout, isAsync } from './finding.js';

function findSplitDests(_command: Command, plan: Plan): Finding[] {
  return plan.splitDests.map(([first, second]) => {
    const [left, right] = [first, second].map(
      ({ dest, arguments: [argument] }) => `'${dest}' of ${argument?.mainName ?? 'setDefaults'}`,
    );
    return {
      code: 'split-dest',
      argument: second.arguments[0] ?? first.arguments[0],
      message: `${left} and ${right} are two separate values; if they are meant to be one, give both the same dest`,
    };
  });
}

function findAsyncConverters({ arguments: all }: Command): Finding[] {
  return all.flatMap((argument) => {
    const { transform, action } = argument.options;
    // For a config option that is a `DefinitionError`, and is reported as one.
    const type = argument.action.namesConfig ? undefined : converterFunctionOf(argument);
    return Object.entries({ type, transform, action })
      .filter(([, callback]) => isAsync(callback))
      .map(([name]) =>
        findingAbout(
          argument,
          'async-converter',
          `its '${name}' is async, so the value would be a promise; do that work after parsing, or check the value in parser.validate`,
        ),
      );
  });
}

/** Whether nothing but its `type` tells the reader of the definition that the option takes a value. */
function looksLikeFlag({ options, action, isPositional, isFamily }: ArgumentRecord): boolean {
  const { nargs, metavar, choices, delimiter, attachedOnly } = options;
  const takesValue = [nargs, metavar, choices, delimiter, attachedOnly].some(Boolean);
  return !takesValue && !isPositional && !isFamily && action.onlyStores;
}

function findBooleansWithValue({ arguments: all }: Command): Finding[] {
  return all
    .filter((argument) => argument.converter?.kind === 'boolean' && looksLikeFlag(argument))
    .map((argument) =>
      findingAbout(
        argument,
        'boolean-takes-value',
        `with the type 'boolean' it needs a value, as in ${argument.mainName} true; for a flag use the action 'storeTrue' or 'boolean', and to keep the value add a 'metavar'`,
      ),
    );
}

/** Every rule, in the order in which their findings are listed. */
export const RULES: readonly ((command: Command, plan: Plan) => Finding[])[] = [
  findDefinitionErrors,
  findSplitDests,
  findUnusedDefaults,
  findUnconvertedDefaults,
  findAsyncConverters,
  findBooleansWithValue,
];
