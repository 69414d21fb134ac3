// What installed scripts and the program say to each other. Users keep those scripts, so version 1
// has to be answered as it is for good. docs/completion-protocol.md describes it.

/** The first argument of a script's request. */
export const REQUEST_COMMAND = '__complete';
/** The version that newly printed scripts speak. */
export const PROTOCOL_VERSION = '1';
/** What a reply starts with, before its mode. */
export const HEADER = `argsmith ${PROTOCOL_VERSION}`;

/** Ends the request of a bash that cannot switch to its own file completion. */
export const LIST_PATHS = 'list-paths';
/** Ends the request of a PowerShell that can replace the whole argument, not just its last piece. */
export const WHOLE_ARGUMENT = 'whole';

/** The shells that there is a script for. */
export const SHELLS = ['bash', 'zsh', 'fish', 'powershell', 'nushell', 'elvish'] as const;
/** One of `SHELLS`. */
export type Shell = (typeof SHELLS)[number];
