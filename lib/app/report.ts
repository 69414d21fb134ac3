// What is said about whatever ended a step.
import { ArgumentParserError, type Problem } from '../index.js';
import { type Command, type Printer, seam } from '../seam/index.js';
import { echoLines } from '../text/echo.js';
import { ExitError } from './exit-error.js';
import { Stalled } from './interruption.js';
import { renderJson } from './render.js';
import type { Session } from './session.js';
import { isA, isError, partsOf, stackOf, textOf, unlessThrown } from './thrown.js';
import { UsageError } from './usage-error.js';

const BAD_INPUT = 2;

/** What a value without a message has to say for itself, if anything. */
function describeValue(thrown: unknown, { secrets }: Session): string {
  if (thrown === undefined || thrown === null) return '';
  if (isError(thrown)) {
    const reasons = partsOf(thrown).flatMap((part) => textOf(part, 'message') ?? []);
    return reasons.join('\n') || String(thrown);
  }
  const text = (thrown as { toString?: () => string }).toString?.() ?? '[object Object]';
  if (!Array.isArray(thrown) && !text.startsWith('[object ')) return text.trim();
  const json = renderJson(secrets.masked(thrown));
  return json === '{}' ? '' : json;
}

function reportFailure(thrown: unknown, session: Session): void {
  const { log, preferences, command } = session;
  const message =
    textOf(thrown, 'message') ??
    (unlessThrown(() => describeValue(thrown, session)) ||
      command.settings.messages.unexplainedFailure);
  const stack = stackOf(thrown);
  if (preferences.logsJson) log.error(message, { stack });
  else log.error(stack && preferences.showsStacks ? `${message}\n${stack}` : message);
}

function reportExit(error: ExitError, session: Session): number {
  if (error.message === '') return error.exitCode;
  if (error.exitCode === 0) session.log.warn(error.message);
  else reportFailure(error, session);
  return error.exitCode;
}

function reportLine(error: ArgumentParserError, session: Session): number {
  const { command } = error.parser;
  if (error.code === 'help' || error.code === 'version') {
    session.output.raw(seam.printerFor(command, session.stdout).error(error));
    return 0;
  }
  return reportProblems(error.problems, command, session, (printer) => printer.error(error));
}

function reportUsage(error: UsageError, session: Session): number {
  const message = echoLines(session.palette.plain(error.message));
  const problem = { code: 'validation', message, suggestions: [] } as const;
  return reportProblems(
    [problem],
    session.command,
    session,
    (printer) => printer.usage() + printer.notice('error', message),
  );
}

/** Logs each problem as JSON, or else shows the text that `word` makes of them. */
function reportProblems(
  problems: readonly Omit<Problem, 'parser'>[],
  command: Command,
  session: Session,
  word: (printer: Printer) => string,
): number {
  if (!session.preferences.logsJson) {
    session.screen.print(word(seam.printerFor(command, session.stderr)));
  } else {
    for (const { message, code, suggestions } of problems) {
      session.log.error(message, { code, suggestions });
    }
  }
  return command.settings.usageExitCode ?? BAD_INPUT;
}

/** Shows `thrown`, and returns the exit code that it calls for; `undefined` for a plain failure. */
export function report(thrown: unknown, session: Session): number | undefined {
  const { command, results } = session;
  try {
    if (isA(thrown, ExitError)) return reportExit(thrown, session);
    if (isA(thrown, ArgumentParserError)) return reportLine(thrown, session);
    if (isA(thrown, UsageError)) return reportUsage(thrown, session);
    if (isA(thrown, Stalled)) session.log.error(command.settings.messages.neverFinished);
    else reportFailure(thrown, session);
  } catch (trouble) {
    // Help that could not be written is reported with the other results, at the end of the run.
    if (trouble !== results.failure) reportFailure(trouble, session);
  }
  return undefined;
}
