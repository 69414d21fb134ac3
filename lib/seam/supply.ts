// Lets an add-on supply what a line lacks, as a source of its own.
import type { ArgumentRecord } from '../definition/argument-record.js';
import { Refusal } from '../errors/refusal.js';
import type { Mender } from '../parse.js';
import { Position, type ProblemDraft, toError } from '../parsing/problems.js';
import { splitShell } from '../parsing/shell-format.js';
import type { Resolution } from '../resolution/resolution.js';
import type { Setting } from '../resolution/setting.js';
import { stateTyped } from '../resolution/statement.js';
import type { Namespace } from '../result/namespace.js';

/** An argument that is needed, has a `prompt`, and was given by no source. */
export interface Gap {
  readonly argument: ArgumentRecord;
  /** Whether its value is a secret, by its own options or by another argument's. */
  readonly isSecret: boolean;
  readonly argsSoFar: Namespace;
  /** Gives it a text as a variable would, or a list's words as a shell would; or says why not. */
  readonly fill: (answer: string, isSecret: boolean) => string | undefined;
}

/** Resolves to whether it has filled the gap. If not, the line is refused. */
export type Supplier = (gap: Gap) => Promise<boolean>;

function fill(
  answer: string,
  isSecret: boolean,
  argument: ArgumentRecord,
  resolution: Resolution,
): string | undefined {
  const origin = { rank: Position.prompt, source: { kind: 'prompt' }, isSecret } as const;
  const setting = resolution.plan.settingOf(argument) as Setting;
  let statement = stateTyped(argument, setting, answer, origin);
  if (argument.takesList && argument.options.delimiter === undefined && statement.says === 'on') {
    const words: string[] = [];
    try {
      splitShell(answer, (word) => words.push(word));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return error.wording(argument.command.settings.messages);
    }
    statement = { ...statement, uses: () => [words] };
  }
  const [draft] = resolution.answer(statement);
  return draft && toError(draft).message;
}

/** Mends one parse, a gap at a time, as long as gaps are all that is wrong with it. */
export function supplying(supplier: Supplier): Mender {
  const asked = new Set<ArgumentRecord>();
  return async ({ args, problems: { drafts } }, resolution) => {
    const isGap = ({ code, argument }: ProblemDraft): boolean =>
      code === 'missing-argument' &&
      !!argument?.options.prompt &&
      !asked.has(argument) &&
      !resolution.decisionFor(argument)?.given(argument);
    const argument = drafts.every(isGap) ? drafts[0]?.argument : undefined;
    if (!argument) return false;
    asked.add(argument);
    return supplier({
      argument,
      isSecret: resolution.plan.settingOf(argument)?.isSecret === true,
      argsSoFar: args,
      fill: (answer, isSecret) => fill(answer, isSecret, argument, resolution),
    });
  };
}
