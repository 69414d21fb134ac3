// All that an add-on may know of the core, besides its public API: a command's definition, to read,
// and the operations of operations.ts.
import { ArgumentParser } from '../index.js';

export type { ArgumentRecord } from '../definition/argument-record.js';
export type { CommandPath, ValuesAt } from '../definition/types/subcommands.js';
export type { ActiveRun, Command } from '../definition/command.js';
export type { RenderTarget, Renderer } from '../help/renderer.js';
export type { Plan } from '../resolution/plan.js';
export type { ConfigKeys, KeyMeaning } from '../resolution/sources/config/keys.js';
export type { PartialLine, Role } from './partial-line.js';
export type { MissingArgument, AskForArgument } from './prompting.js';
export type { UnresolvedLine } from './unresolved-line.js';

/** The operations. They come with the parser, so that the core exports only what is public. */
export const { seam } = ArgumentParser;
