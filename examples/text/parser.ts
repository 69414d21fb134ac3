import { ArgumentParser } from 'argsmith';

/** A command's module is loaded only when a line chooses it, yet its values are typed here. */
export const parser = new ArgumentParser({
  prog: 'text',
  description: 'Work on the lines and words of text files.',
  epilog: 'Arguments can be kept in a file:\n\n  ${prog} @sort.args names.txt',
  fromFilePrefix: '@',
  fromFileFormat: 'shell',
})
  .withArgument('-i', '--ignore-case', {
    action: 'storeTrue',
    global: true,
    help: 'treat all text as lower case',
  })
  .withCommand('lines', { help: 'work on lines' }, () => import('./lines.js'))
  .withCommand('words', { help: 'list the commonest words' }, () => import('./words.js'));
