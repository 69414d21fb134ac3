import type { Ledger } from '../resolution/ledger.js';
import { quote } from '../text/echo.js';

function withAdvice(warning: string, deprecated: true | string): string {
  return deprecated === true ? warning : `${warning}: ${deprecated}`;
}

/** A sentence for each deprecated argument and command that was used, in the order of the line. */
export function findWarnings(ledger: Ledger): string[] {
  const found: [position: number, warning: string][] = [];
  for (const { grammar, position } of ledger.machine.levels) {
    const { name, options, settings } = grammar.command;
    if (options.deprecated && position !== undefined) {
      found.push([
        position,
        withAdvice(settings.messages.deprecatedCommand(quote(name)), options.deprecated),
      ]);
    }
  }
  for (const use of ledger.firstUse) {
    const deprecated = use?.argument.options.deprecated;
    if (!use || !deprecated) continue;
    const { messages } = use.argument.command.settings;
    found.push([
      use.position,
      withAdvice(messages.deprecatedArgument(ledger.describe(use)), deprecated),
    ]);
  }
  return found.sort(([left], [right]) => left - right).map(([, warning]) => warning);
}
