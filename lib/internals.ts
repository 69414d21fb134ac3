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
import { missingCommand, unknownCommand } from './parsing/complaints.js';
import { wordsOf } from './parsing/file-formats.js';
import { dealPositionals } from './parsing/positionals.js';
import { readWord } from './parsing/read-word.js';
import { scan } from './parsing/scan.js';
import { choiceWords } from './definition/choices.js';
import { Fallbacks } from './resolution/fallbacks.js';
import { gather, settle, withDefaults } from './resolution/resolve.js';
import { measure } from './text/measure.js';
import { dedent, reflow } from './text/wrap.js';

/**
 * What the add-ons use of the core beyond its public API. They reach it through `core.ts`, so the
 * core stays one file whose exports are all meant to be kept.
 */
export const internals = {
  ArgumentRecord,
  Fallbacks,
  Position,
  Refusal,
  answerRequest,
  checkOptions,
  choiceWords,
  commandRow,
  dealPositionals,
  dedent,
  describePage,
  expandCommand,
  fillPlaceholders,
  firstParagraph,
  formatterFor,
  gather,
  hasColor,
  measure,
  missingCommand,
  readLineAsync,
  readWord,
  reflow,
  renderError,
  renderHelp,
  renderNotice,
  scan,
  secretsOf: Namespace.secretsOf,
  settle,
  toError,
  unknownCommand,
  visibleCommands,
  whenLoaded,
  withDefaults,
  wordsOf,
};
