// All that an add-on may know of the core, besides its public API: a command's definition, to read,
// and these operations.
import { ArgumentParser } from '../index.js';

export type { ArgumentRecord } from '../definition/argument-record.js';
export type { Command } from '../definition/command.js';
export type { PartialLine, Role } from './partial-line.js';

/** The operations of `operations.ts`. They come with the parser, so the core exports no more. */
export const { seam } = ArgumentParser;
