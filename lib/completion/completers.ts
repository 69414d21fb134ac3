// Asks the program's own completers, which may be slow, or fail.
import { type Candidate, DefinitionError } from '../index.js';
import type { PartialLine, Role } from '../seam/index.js';
import { isPromise } from '../values/data.js';
import { type Answers, cutAtValue, listedWords } from './offer.js';

/** The shell takes no key while it waits, so it must not wait long. */
const DEADLINE_SECONDS = 3;

type Words = Iterable<string | Candidate>;

/** A completer, ready to be called for one role. */
export interface Question {
  readonly role: Extract<Role, { kind: 'value' }>;
  readonly ask: () => Words | PromiseLike<Words> | undefined;
}

/** The completers that have a say in `word`. */
export function questionsFor(word: string, { roles, argsSoFar }: PartialLine): Question[] {
  return roles.flatMap((role) => {
    if (role.kind !== 'value') return [];
    const { converter, options } = role.argument;
    const [, prefix] = cutAtValue(word, role);
    const isListed = listedWords(role.argument) !== undefined;
    return [
      { role, ask: () => (isListed ? undefined : converter?.complete?.(prefix)) },
      { role, ask: () => options.complete?.(prefix, argsSoFar()) },
    ];
  });
}

function byRole(
  questions: readonly Question[],
  lists: readonly (readonly (string | Candidate)[])[],
): Answers {
  const answers = new Map<Role, (string | Candidate)[]>();
  questions.forEach(({ role }, index) => {
    answers.set(role, (answers.get(role) ?? []).concat(lists[index] ?? []));
  });
  return answers;
}

/** The answers, for a caller that cannot wait. What a completer throws is thrown on. */
export function askAtOnce(questions: readonly Question[]): Answers {
  const lists = questions.map(({ role, ask }) => {
    const words = ask();
    if (!isPromise(words)) return [...(words ?? [])];
    words.then(undefined, () => undefined);
    throw new DefinitionError(
      `${role.argument.label}: its completer is asynchronous; use parseArgsOrFailAsync or another …Async method`,
    );
  });
  return byRole(questions, lists);
}

/** The answers that come in time. A completer that fails or is late goes to `onFailure` instead. */
export function askInTime(
  questions: readonly Question[],
  onFailure: (label: string, failure: unknown) => void,
): Promise<Answers> {
  // Called here, so that a command which one of them needs can be loaded by whoever called this.
  const calls = questions.map(({ role, ask }) => {
    try {
      return { role, words: Promise.resolve(ask()) };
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
  return Promise.all(lists).then((answered) => {
    clearTimeout(timer);
    return byRole(questions, answered);
  });
}
