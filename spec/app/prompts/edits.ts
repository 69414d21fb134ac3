/** Keys that are typed at a prompt, and the answer that they make. */
export const EDITS: [name: string, keys: string, answer: string][] = [
  ['Ctrl-W', 'one twö!x \x17three', 'one three'],
  ['Ctrl-U', 'one two\x15three', 'three'],
  ['Backspace', 'ab😀\x7fc\bd', 'abd'],
  ['Left, Home and Delete', 'ae\x1b[Dbcd\x1b[H\x1b[3~', 'bcde'],
  ['keys that mean nothing', 'a\x1b[A\x1bOP\x1b[15;2~\x1b[[A\x1bx\x00\x07\x16\x1db', 'ab'],
  ['a paste in brackets', '\x1b[200~ab\x1b[201~', 'ab'],
  [
    "the terminal's reports",
    'a\x1b]11;rgb:0/0/0\x07\x1b[?1;2c\x1bP>|x\x1b\\\x1b[<0;1;1M\x1b[M !!b',
    'ab',
  ],
  ['Escape before Enter', 'ab\x1b', 'ab'],
];
