// Finds the configs of a parse, and walks their sections.
import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Command } from '../definition/command.js';
import { DefinitionError } from '../errors/definition-error.js';
import { type Complaint, describeSource, Position } from '../errors/problems.js';
import { causeOf, explain, Refusal } from '../errors/refusal.js';
import { NoSuchFile } from '../parsing/file-reader.js';
import type { Occurrence } from '../parsing/occurrence.js';
import type { ValueSource } from '../result/source.js';
import { LONG_ECHO_LIMIT, quote } from '../text/echo.js';
import { isPlainObject } from '../values/data.js';
import { type Notes, readJson } from './config-json.js';
import { lookUp, suggestKeys } from './config-keys.js';
import { applySetting } from './config-values.js';
import type { Fallbacks } from './fallbacks.js';

/** One file, or the `config` parse option. */
interface Config {
  readonly source: ValueSource;
  readonly notes: Notes;
}

function isSettings(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Applies configs, strongest first. */
export class ConfigReader {
  private readonly fallbacks: Fallbacks;
  private nextRank: number = Position.config;

  constructor(fallbacks: Fallbacks) {
    this.fallbacks = fallbacks;
  }

  /** Reads the files that `config` actions name. A later file beats an earlier one. */
  readFiles(): void {
    const { plan, machine, supplied } = this.fallbacks.ledger;
    for (const argument of plan.configs.toReversed()) {
      const uses = [...machine.occurrences, ...supplied].filter((use) => use.argument === argument);
      for (const use of uses.reverse()) {
        if (typeof use.value === 'string') this.readFile(argument, use.value, use);
      }
      const usual = plan.slots[argument.slot]?.fallback;
      if (uses.length === 0 && typeof usual === 'string') this.readFile(argument, usual);
    }
  }

  readObject(settings: object): void {
    const [root] = this.fallbacks.ledger.plan.commands;
    this.readSection(settings as Record<string, unknown>, root as Command, {
      source: { kind: 'config' },
      notes: new Map(),
    });
  }

  /** `use` is the occurrence that named the file. A file that is only a default may be missing. */
  private readFile(argument: ArgumentRecord, file: string, use?: Occurrence): void {
    const { ledger } = this.fallbacks;
    const { command, converter } = argument;
    const { host, messages } = command.settings;
    const notes: Notes = new Map();
    let settings: unknown;
    try {
      const text = ledger.machine.files.read(host, file);
      settings = converter ? (converter.convert(text) ?? {}) : readJson(text, notes);
      if (!isSettings(settings)) throw new Refusal((say) => say.expectedSettings);
    } catch (thrown) {
      if (thrown instanceof DefinitionError) throw thrown;
      if (!use && thrown instanceof NoSuchFile) return;
      const message = messages.badConfigFile(
        quote(file, LONG_ECHO_LIMIT),
        explain(thrown, messages),
      );
      const complaint: Complaint = {
        code: 'config-file',
        message,
        command,
        argument,
        token: file,
        cause: causeOf(thrown),
      };
      ledger.isIncomplete = true;
      return use
        ? ledger.complain(use, () => complaint)
        : ledger.problems.add(Position.config, () => complaint);
    }
    // A command's own file may hold just its keys, or nest them under its name as the program's would.
    const [root = command, outermost] = command.lineage;
    const isNested =
      !!outermost &&
      isPlainObject(settings[outermost.name]) &&
      lookUp(outermost.name, command).candidates.length === 0;
    this.readSection(settings, isNested ? root : command, {
      source: { kind: 'config', file },
      notes,
    });
  }

  private readSection(settings: Record<string, unknown>, command: Command, config: Config): void {
    const { plan, problems } = this.fallbacks.ledger;
    const { messages } = command.settings;
    const entries = Object.entries(settings).filter(
      ([key, value]) => value !== undefined && key !== '$schema',
    );
    const sectionOf = (key: string, value: unknown): Command | undefined =>
      isPlainObject(value) ? command.commands?.byName.get(key) : undefined;

    // A command's own section is more specific than the keys around it, so it goes first.
    for (const [key, value] of entries) {
      const child = sectionOf(key, value);
      if (child && plan.commands.includes(child)) {
        this.readSection(value as Record<string, unknown>, child, config);
      }
    }

    const rank = this.nextRank++;
    const seen = new Set<ArgumentRecord | undefined>();
    for (const [key, value] of entries) {
      if (sectionOf(key, value) || !problems.hasRoomAt(rank)) continue;
      const note = config.notes.get(settings)?.get(key);
      const place = `${describeSource(config.source, messages)}${note ? `:${note.line}` : ''}`;
      const origin = { source: config.source, place };
      const refuse = (message: string, suggestions?: string[]): void =>
        problems.add(rank, () => ({
          code: 'config-file',
          message,
          command,
          token: key,
          suggestions,
          ...origin,
        }));

      const { candidates, isDest } = lookUp(key, command);
      const setting = {
        candidates,
        isDest,
        value,
        digits: note?.digits,
        notes: config.notes,
        rank,
        origin,
      };
      if (candidates.length === 0) {
        if (command.commands?.byName.has(key)) {
          refuse(`${quote(key)}: ${messages.expectedSettings}`);
        } else refuse(messages.unknownKey(quote(key)), suggestKeys(key, command));
      } else if (seen.has(candidates[0])) {
        refuse(messages.repeatedKey(quote(key)));
      } else {
        applySetting(this.fallbacks, setting);
      }
      seen.add(candidates[0]);
    }
  }
}
