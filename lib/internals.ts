import { ArgumentRecord } from './definition/argument-record.js';
import { checkOptions } from './errors/check-options.js';
import { Position, toError } from './errors/problems.js';
import { Refusal } from './errors/refusal.js';
import { describePage } from './help/page.js';
import { commandRow } from './help/rows.js';
import { formatterFor, hasColor, renderError, renderHelp, renderNotice } from './help/render.js';
import { answerRequest, readLineAsync, whenLoaded } from './parse.js';
import { Namespace } from './result/namespace.js';
import { expandCommand } from './parsing/command-names.js';
import { unknownCommand } from './parsing/complaints.js';
import { missingCommand } from './parsing/hints.js';
import { wordsOf } from './parsing/file-formats.js';
import type { Command } from './definition/command.js';
import { Resolution } from './resolution/resolution.js';
import { stateTyped } from './resolution/statement.js';
import { conclude } from './result/conclude.js';
import { measure } from './text/measure.js';
import { dedent, reflow } from './text/prose.js';

/**
 * What the add-ons use of the core beyond its public API. They reach it through `core.ts`, so the
 * core stays one file whose exports are all meant to be kept.
 */
export const internals = {
  ArgumentRecord,
  Position,
  Refusal,
  Resolution,
  answerRequest,
  checkOptions,
  choiceWords: (argument: ArgumentRecord) => argument.choiceWords,
  commandRow,
  conclude,
  dedent,
  describePage,
  expandCommand,
  formatterFor,
  hasColor,
  measure,
  missingCommand,
  readLineAsync,
  reflow,
  renderError,
  renderHelp,
  renderNotice,
  secretsOf: Namespace.secretsOf,
  stateTyped,
  toError,
  unknownCommand,
  visibleCommands: (command: Command) => command.visibleChildren,
  whenLoaded,
  wordsOf,
};
