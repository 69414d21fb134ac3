export { type App, type AppOptions, createApp, type Context, type Handler } from './app.js';
export type { BuiltIns } from './built-ins.js';
export type { Logger, LogLevel } from './logger.js';
export type { Outcome, Output, RenderOptions } from './output.js';
export type { Ask, AskOptions } from './questions.js';
export { UsageError } from './usage-error.js';
