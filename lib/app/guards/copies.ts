// A parser may come from another copy of argsmith, as when a program has both `import` and `require`.
import { type ArgumentParser, DefinitionError } from '../../index.js';
import { type Command, seam } from '../../seam/index.js';
import { describeType } from './shapes.js';

type Seam = typeof seam;

/** The seam of the copy that made `command`, which alone knows that copy's private classes. */
export function seamOf(command: Command): Seam {
  return (command.parser.constructor as typeof ArgumentParser).seam;
}

/** Throws unless `parser` is of this copy, or of one that offers all the same operations. */
export function checkParser(parser: unknown): void {
  const { command } = (parser ?? {}) as Partial<ArgumentParser>;
  if (!command?.parser) {
    throw new DefinitionError(
      `createApp: the parser must be an ArgumentParser, not ${describeType(parser)}`,
    );
  }
  const operations: Partial<Seam> = seamOf(command) ?? {};
  if (!Object.keys(seam).every((name) => name in operations)) {
    throw new DefinitionError(
      "createApp: the parser comes from another copy of argsmith, in another version; import 'argsmith' and 'argsmith/app' from one installation",
    );
  }
}
