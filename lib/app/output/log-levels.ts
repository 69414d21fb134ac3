/** From the quietest to the most talkative. */
export const LOG_LEVELS = ['silent', 'error', 'warn', 'info', 'debug', 'trace'] as const;

/** The least severe log message shown: `silent`, `error`, `warn`, `info`, `debug` or `trace`. */
export type LogLevel = (typeof LOG_LEVELS)[number];

/** A level that a message can have. */
export type Severity = Exclude<LogLevel, 'silent'>;

/** Whether a message of this severity is written at `level`. */
export function shows(level: LogLevel, severity: Severity): boolean {
  return LOG_LEVELS.indexOf(severity) <= LOG_LEVELS.indexOf(level);
}
