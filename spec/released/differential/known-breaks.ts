// What 0.2.0 broke, as the differences from 0.1.0 that the property has to be able to find.
import type { Difference } from './compare.js';
import { configHas, fileHas, isDeclaredTwice, isRejected, usesOf } from './facts.js';

export const KNOWN_BREAKS: Record<string, (difference: Difference) => boolean> = {
  'an escaped space before # drops the rest of the line': (d) =>
    `${d.before}`.includes('Track #1.mp3') && `${d.now}`.endsWith('Track\\'),
  'a file with an escaped space in a Windows path is rejected': (d) =>
    fileHas(d, 'shell', /^C:\\My\\ Documents$/) && isRejected(d, /args-file/),
  '"color-output": false gives true': (d) =>
    usesOf(d).every(({ name, text }) => name === 'color-output' && text === 'false') &&
    d.before === false &&
    d.now === true,
  '1e6 gives 1': (d) => configHas(d, /^1e6$/) && d.before === 1e6 && d.now === 1,
  "--format json run gives the subcommand's default": (d) =>
    isDeclaredTwice(d) && d.before === 'json' && (d.now === 'csv' || d.now === 'text'),
  "a boolean under the policy 'all' cannot be false": (d) =>
    d.plan.group === 'all' &&
    d.given.some(
      ({ name }) =>
        name.startsWith('--no-') && isRejected(d, /missing-argument/, new RegExp(name.slice(5))),
    ),
};
