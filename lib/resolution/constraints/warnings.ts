import type { ArgumentRecord } from '../../definition/argument-record.js';
import { type ValueSource, withSource } from '../../errors/value-source.js';
import { compareOrders, type Order, WHOLE_LINE } from '../../parsing/order.js';
import type { Warning } from '../../parsing/parsed-line.js';
import { quote } from '../../text/quoting.js';
import { isSame } from '../../values/data.js';
import { orderOf } from '../priority.js';
import type { Resolution } from '../resolution.js';
import { orderOfUse } from '../argument-use.js';

function withAdvice(warning: string, deprecated: true | string): string {
  return deprecated === true ? warning : `${warning}: ${deprecated}`;
}

function deprecations({ parsed, decisions, superseded }: Resolution): Warning[] {
  const found: Warning[] = [];
  for (const { grammar, position } of parsed.commands) {
    const { name, options, settings } = grammar.command;
    if (!options.deprecated || position === undefined) continue;
    const warning = settings.messages.deprecatedCommand(quote(name));
    found.push([position, withAdvice(warning, options.deprecated)]);
  }
  const note = (argument: ArgumentRecord, order: Order, source: ValueSource): void => {
    const { label, options, command } = argument;
    if (!options.deprecated) return;
    const { messages } = command.settings;
    const warning = messages.deprecatedArgument(withSource(label, source, messages));
    found.push([order, withAdvice(warning, options.deprecated)]);
  };
  for (const decision of decisions) {
    for (const use of decision.uses) {
      note(use.argument, orderOfUse(use), decision.sourceOf(use));
    }
  }
  for (const { argument, origin } of superseded) {
    note(argument, orderOf(origin.priority), origin.source);
  }
  return found;
}

/**
 * Warns if a positional that both a command and its subcommand have got two different words, as in
 * `tool a run b`. Only the later word is kept.
 */
function replacedWords({ plan, decisions }: Resolution): Warning[] {
  return plan.repeatedPositionals.flatMap(({ index }) => {
    const [first, ...later] =
      decisions[index]?.uses.filter(({ argument }) => argument.isPositional) ?? [];
    if (!first || later.every(({ value }) => isSame(value, first.value))) return [];
    const { label, command } = first.argument;
    return [[orderOfUse(first), command.settings.messages.givenTwice(label)] as const];
  });
}

/**
 * Warns about dests that differ only in spelling. If `--dry-run` sets `dryRun` while the program
 * reads `dry_run`, what was meant as a dry run would run for real.
 */
function splitDests({ plan, parsed }: Resolution): Warning[] {
  const { messages } = parsed.current.grammar.settings;
  return plan.splitDests.map(([first, second]) => [
    WHOLE_LINE,
    messages.splitDest(quote(first.dest), quote(second.dest)),
  ]);
}

/**
 * All the warnings of a parse, each once. Those about the command line come first, in its order.
 */
export function findWarnings(resolution: Resolution): string[] {
  const { parsed, warnings } = resolution;
  const found = [
    ...parsed.warnings,
    ...warnings,
    ...deprecations(resolution),
    ...replacedWords(resolution),
    ...splitDests(resolution),
  ];
  return [
    ...new Set(found.sort(([left], [right]) => compareOrders(left, right)).map(([, text]) => text)),
  ];
}
