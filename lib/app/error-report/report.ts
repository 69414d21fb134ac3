// What is said about whatever ended a step.
import { ArgumentParserError, type Problem } from '../../index.js';
import { seam } from '../../seam/index.js';
import { echoLines } from '../../text/echo.js';
import { removeStyles } from '../../text/style.js';
import { ExitError } from '../exit-error.js';
import { renderJson } from '../formatting/data.js';
import { seamOf } from '../guards/copies.js';
import { isA, isError, partsOf, stackOf, textOf, unlessThrown } from '../guards/thrown.js';
import type { Session } from '../running/session.js';
import { Stalled } from '../signals/interruption.js';
import { UsageError } from '../usage-error.js';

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

/** What the parser of `error` would print for it on `stream`. */
function formatParserError(error: ArgumentParserError, stream: Session['stdout']): string {
  const { command } = error.parser;
  if (seamOf(command) === seam) return seam.printerFor(command, stream).error(error);
  // Another copy may be of any version, so only its public methods are safe.
  let text = '';
  const { isTTY, columns } = stream.writer;
  error.parser.handleError(error, { isTTY, columns, write: (more) => (text += more) });
  return stream.color === false ? removeStyles(text) : text;
}

function reportLine(error: ArgumentParserError, session: Session): number {
  if (error.code === 'help' || error.code === 'version') {
    session.output.raw(formatParserError(error, session.stdout));
    return 0;
  }
  reportProblems(error.problems, session, () => formatParserError(error, session.stderr));
  return error.parser.command.settings.usageExitCode ?? BAD_INPUT;
}

function reportUsage(error: UsageError, session: Session): number {
  const { command } = session;
  const message = echoLines(session.palette.plain(error.message));
  const printer = seamOf(command).printerFor(command, session.stderr);
  const problem = { code: 'validation', message, suggestions: [] } as const;
  reportProblems([problem], session, () => printer.usage() + printer.notice('error', message));
  return command.settings.usageExitCode ?? BAD_INPUT;
}

/** Logs each problem as JSON, or else prints the text that `format` gives. */
function reportProblems(
  problems: readonly Omit<Problem, 'parser'>[],
  session: Session,
  format: () => string,
): void {
  if (!session.preferences.logsJson) return session.screen.print(format());
  for (const { message, code, suggestions } of problems) {
    session.log.error(message, { code, suggestions });
  }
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
