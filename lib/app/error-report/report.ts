// Shows whatever ended a step: an error, a usage error or a request for help.
import { ArgumentParserError, type Problem } from '../../index.js';
import { type Command, seam } from '../../seam/index.js';
import { echoLines } from '../../text/quoting.js';
import { removeStyles } from '../../text/style.js';
import { ExitError } from '../exit-error.js';
import { seamOf } from '../guards/copies.js';
import { isA, isError, partsOf, stackOf, textOf, unlessThrown } from '../guards/thrown.js';
import { renderJson } from '../output/json.js';
import type { Logger } from '../output/logger.js';
import type { Output } from '../output/output.js';
import type { Palette } from '../output/palette.js';
import type { ResultStream } from '../output/result-stream.js';
import type { Screen, Stream } from '../output/screen.js';
import type { Secrets } from '../output/secrets.js';
import { Stalled } from '../signals/interruption.js';
import { UsageError } from '../usage-error.js';

const BAD_INPUT = 2;

/** What it takes to show an error, or the help that was asked for. */
export interface Reporter {
  readonly command: Command;
  readonly preferences: { readonly logsJson: boolean; readonly showsStacks: boolean };
  readonly stdout: Stream;
  readonly stderr: Stream;
  readonly log: Pick<Logger, 'error' | 'warn'>;
  readonly output: Pick<Output, 'raw'>;
  readonly screen: Pick<Screen, 'print'>;
  readonly palette: Pick<Palette, 'plain'>;
  readonly resultStream: Pick<ResultStream, 'failure'>;
  readonly secrets: Secrets;
}

/** What a value without a message has to say for itself, if anything. */
function describeValue(thrown: unknown, secrets: Secrets): string {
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

function reportFailure(thrown: unknown, reporter: Reporter): void {
  const { log, preferences, command, secrets } = reporter;
  const message =
    textOf(thrown, 'message') ??
    (unlessThrown(() => describeValue(thrown, secrets)) ||
      command.settings.messages.unexplainedFailure);
  const stack = stackOf(thrown);
  if (preferences.logsJson) log.error(message, { stack });
  else log.error(stack && preferences.showsStacks ? `${message}\n${stack}` : message);
}

function reportExit(error: ExitError, reporter: Reporter): number {
  if (error.message === '') return error.exitCode;
  if (error.exitCode === 0) reporter.log.warn(error.message);
  else reportFailure(error, reporter);
  return error.exitCode;
}

/** What the parser of `error` would print for it on `stream`. */
function formatParserError(error: ArgumentParserError, stream: Stream): string {
  const { command } = error.parser;
  if (seamOf(command) === seam) return seam.rendererFor(command, stream).error(error);
  // Another copy may be of any version, so only its public methods are safe.
  let text = '';
  const { isTTY, columns } = stream.writer;
  error.parser.handleError(error, { isTTY, columns, write: (more) => (text += more) });
  return stream.color === false ? removeStyles(text) : text;
}

function reportParserError(error: ArgumentParserError, reporter: Reporter): number {
  if (error.code === 'help' || error.code === 'version') {
    reporter.output.raw(formatParserError(error, reporter.stdout));
    return 0;
  }
  reportProblems(error.problems, reporter, () => formatParserError(error, reporter.stderr));
  return error.parser.command.settings.usageExitCode ?? BAD_INPUT;
}

function reportUsage(error: UsageError, reporter: Reporter): number {
  const { command } = reporter;
  const message = echoLines(reporter.palette.plain(error.message));
  const renderer = seamOf(command).rendererFor(command, reporter.stderr);
  const problem = { code: 'validation', message, suggestions: [] } as const;
  reportProblems(
    [problem],
    reporter,
    () => renderer.errorPreamble() + renderer.notice('error', message),
  );
  return command.settings.usageExitCode ?? BAD_INPUT;
}

/** Logs each problem as JSON, or else prints the text that `format` gives. */
function reportProblems(
  problems: readonly Omit<Problem, 'parser'>[],
  reporter: Reporter,
  format: () => string,
): void {
  if (!reporter.preferences.logsJson) return reporter.screen.print(format());
  for (const { message, code, suggestions } of problems) {
    reporter.log.error(message, { code, suggestions });
  }
}

/** Shows `thrown`, and returns the exit code that it calls for; `undefined` for a plain failure. */
export function report(thrown: unknown, reporter: Reporter): number | undefined {
  const { command, resultStream } = reporter;
  try {
    if (isA(thrown, ExitError)) return reportExit(thrown, reporter);
    if (isA(thrown, ArgumentParserError)) return reportParserError(thrown, reporter);
    if (isA(thrown, UsageError)) return reportUsage(thrown, reporter);
    if (isA(thrown, Stalled)) reporter.log.error(command.settings.messages.neverFinished);
    else reportFailure(thrown, reporter);
  } catch (error) {
    // Help that could not be written is reported with the other results, at the end of the run.
    if (error !== resultStream.failure) reportFailure(error, reporter);
  }
  return undefined;
}
