// Runs the program's own completers, which may be slow, or fail.
import { type Candidate, DefinitionError } from '../../index.js';
import type { PartialLine, Role } from '../../seam/index.js';
import { isPromise } from '../../values/data.js';
import { type CompleterResults, splitAtValue, fixedChoices } from './collect.js';

/** The shell takes no key while it waits, so it must not wait long. */
const DEADLINE_SECONDS = 3;

type CompleterOutput = Iterable<string | Candidate>;

/** A completer, ready to be called for one role. */
export interface BoundCompleter {
  readonly role: Extract<Role, { kind: 'value' }>;
  readonly run: () => CompleterOutput | PromiseLike<CompleterOutput> | undefined;
}

/** The completers that apply to `word`. */
export function completersFor(word: string, { roles, argsSoFar }: PartialLine): BoundCompleter[] {
  return roles.flatMap((role) => {
    if (role.kind !== 'value') return [];
    const { converter, options } = role.argument;
    const [, prefix] = splitAtValue(word, role);
    const isListed = fixedChoices(role.argument) !== undefined;
    return [
      { role, run: () => (isListed ? undefined : converter?.complete?.(prefix)) },
      { role, run: () => options.complete?.(prefix, argsSoFar()) },
    ];
  });
}

function byRole(
  completers: readonly BoundCompleter[],
  lists: readonly (readonly (string | Candidate)[])[],
): CompleterResults {
  const results = new Map<Role, (string | Candidate)[]>();
  completers.forEach(({ role }, index) => {
    results.set(role, (results.get(role) ?? []).concat(lists[index] ?? []));
  });
  return results;
}

/** Their results, for a caller that cannot wait. What a completer throws is rethrown. */
export function runCompleters(completers: readonly BoundCompleter[]): CompleterResults {
  const lists = completers.map(({ role, run }) => {
    const words = run();
    if (!isPromise(words)) return [...(words ?? [])];
    words.then(undefined, () => undefined);
    throw new DefinitionError(
      `${role.argument.label}: its completer is asynchronous; use parseArgsOrFailAsync or another …Async method`,
    );
  });
  return byRole(completers, lists);
}

/** The results that come in time. A completer that fails or is late goes to `onFailure` instead. */
export function runCompletersAsync(
  completers: readonly BoundCompleter[],
  onFailure: (label: string, failure: unknown) => void,
): Promise<CompleterResults> {
  // Called here, so that a command which one of them needs can be loaded by whoever called this.
  const calls = completers.map(({ role, run }) => {
    try {
      return { role, words: Promise.resolve(run()) };
    } catch (thrown) {
      if (thrown instanceof DefinitionError) throw thrown;
      return { role, words: Promise.reject(thrown as Error) };
    }
  });
  let timer: ReturnType<typeof setTimeout>;
  const deadline = new Promise<never>((_resolve, reject) => {
    const late = new Error(`no answer within ${DEADLINE_SECONDS} seconds`);
    timer = setTimeout(reject, DEADLINE_SECONDS * 1000, late);
  });
  const lists = calls.map(async ({ role, words }) => {
    try {
      return [...((await Promise.race([words, deadline])) ?? [])];
    } catch (failure) {
      onFailure(role.argument.label, failure);
      return [];
    }
  });
  return Promise.all(lists).then((settled) => {
    clearTimeout(timer);
    return byRole(completers, settled);
  });
}
