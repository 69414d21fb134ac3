import { ArgumentRecord } from './definition/argument-record.js';
import { checkOptions } from './errors/check-options.js';
import { Position, toError } from './errors/problems.js';
import { Refusal } from './errors/refusal.js';
import { describePage } from './help/page.js';
import { commandRow, fillPlaceholders, firstParagraph } from './help/rows.js';
import { formatterFor, hasColor, renderError, renderHelp, renderNotice } from './help/render.js';
import { answerRequest, readLineAsync, whenLoaded } from './parse.js';
import { Namespace } from './result/namespace.js';
import { expandCommand, visibleCommands } from './parsing/command-names.js';
import { unknownCommand } from './parsing/complaints.js';
import { missingCommand } from './parsing/hints.js';
import { wordsOf } from './parsing/file-formats.js';
import { dealPositionals } from './parsing/positionals.js';
import { readWord } from './parsing/read-word.js';
import { scan } from './parsing/scan.js';
import { choiceWords } from './definition/choices.js';
import { Resolution } from './resolution/resolution.js';
import { stateTyped } from './resolution/statement.js';
import { conclude, preview } from './result/conclude.js';
import { measure } from './text/measure.js';
import { dedent, reflow } from './text/wrap.js';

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
  choiceWords,
  commandRow,
  conclude,
  dealPositionals,
  dedent,
  describePage,
  expandCommand,
  fillPlaceholders,
  firstParagraph,
  formatterFor,
  hasColor,
  measure,
  missingCommand,
  preview,
  readLineAsync,
  readWord,
  reflow,
  renderError,
  renderHelp,
  renderNotice,
  scan,
  secretsOf: Namespace.secretsOf,
  stateTyped,
  toError,
  unknownCommand,
  visibleCommands,
  whenLoaded,
  wordsOf,
};
