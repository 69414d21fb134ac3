// Environment variables as a source.
import { isGranted } from '../host/deno.js';
import type { Environment } from '../host/host.js';
import { environmentOf, isWithheld } from '../host/variables.js';
import { Position } from '../parsing/problems.js';
import { isShort } from '../text/names.js';
import type { Plan } from './plan.js';
import type { Resolution } from './resolution.js';
import type { Setting } from './setting.js';
import { state, type Statement, stateTyped } from './statement.js';

/** What the variables say. Each speaks once for a setting, however many of its arguments read it. */
function readEnvironment(plan: Plan, env: Environment): Statement[] {
  return plan.withVariable.flatMap((argument) => {
    const variable = argument.variable as string;
    const value: unknown = env[variable] ?? '';
    // A test's stand-in may well hold numbers, which `process.env` would have made text.
    const text = typeof value === 'object' ? '' : `${value as string}`;
    if (text === '') return [];
    const setting = plan.settingOf(argument) as Setting;
    const readers = setting.arguments.filter((each) => each.variable === variable);
    const reader =
      readers.findLast(({ mainName, options }) => !isShort(mainName) && !options.deprecated) ??
      readers.at(-1);
    const origin = { rank: Position.environment, source: { kind: 'env', variable } } as const;
    if (reader !== argument) return [];
    const statements = [argument, ...readers].map((each) =>
      stateTyped(each, setting, text, origin),
    );
    return statements.find(({ isUnreadable }) => !isUnreadable) ?? statements.slice(0, 1);
  });
}

/** Reports the variables that could decide a setting, but that Deno keeps back. */
function reportWithheld(resolution: Resolution): void {
  const { problems, level } = resolution.machine;
  const { command, settings } = level.grammar;
  // A line that is wrong already is worth no prompt.
  resolution.isIncomplete ||= problems.count > 0;
  if (resolution.isIncomplete) return;
  const origin = { rank: Position.environment, source: { kind: 'default' } } as const;
  const open = resolution.plan.withVariable.filter((each) => resolution.heeds(state(each, origin)));
  const names = new Set(open.map(({ variable }) => variable as string));
  const withheld = [...names].filter((name) => isWithheld(settings.host, name));
  if (withheld.length === 0) return;
  resolution.isIncomplete = true;
  const message = settings.messages.needsPermission(`--allow-env=${withheld.join()}`);
  problems.add(Position.environment, () => ({ code: 'validation', message, command }));
}

/** Has a resolution hear `env`, or else the host's variables, for which Deno `mayAsk` the user. */
export function hearVariables(
  resolution: Resolution,
  env: Environment | undefined,
  mayAsk: boolean,
): void {
  const { host } = resolution.machine.level.grammar.settings;
  if (mayAsk && !env && !isGranted('env')) reportWithheld(resolution);
  resolution.hear(readEnvironment(resolution.plan, env ?? environmentOf(host)));
}
