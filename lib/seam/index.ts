// Everything that an add-on may use from the core besides its public API: the definitions of
// commands, which it reads, and the functions in operations.ts.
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

/**
 * The functions of operations.ts. They are reached through a static member of `ArgumentParser`, so
 * that the core's entry point exports only public names.
 */
export const { seam } = ArgumentParser;
