// All that an add-on may know of the core, besides its public API: a command's definition, to read,
// and the operations of operations.ts.
import { ArgumentParser } from '../index.js';

export type { ArgumentRecord } from '../definition/argument-record.js';
export type { CommandPath, ValuesAt } from '../definition/command-types.js';
export type { Command } from '../definition/command.js';
export type { Destination, Printer } from '../help/printer.js';
export type { PartialLine, Role } from './partial-line.js';
export type { Gap, Supplier } from './supply.js';
export type { TypedLine } from './typed-line.js';

/** The operations. They come with the parser, so that the core exports only what is public. */
export const { seam } = ArgumentParser;
