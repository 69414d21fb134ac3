import { shareAcrossCopies } from './shared-instanceof.js';

/** A mistake in the program's own definitions. Its message names the fix. */
export class DefinitionError extends Error {
  /** Always `'DefinitionError'`. */
  override readonly name = 'DefinitionError';
}

shareAcrossCopies(DefinitionError, 'DefinitionError');
