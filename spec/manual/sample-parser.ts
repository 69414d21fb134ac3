// A tool whose texts are full of what roff or Markdown would take for markup.
import { addAll, parserOf } from '../support/parser.js';

export const AWKWARD = [
  ".SH INJECTED and 'quotes'",
  'C:\\new \\fBbold a|b <b>tag</b> *stars* `code` [x](y) &amp; "é日本"',
  '# not a heading',
  '1. not a list',
  "'br",
];

export function tool(options = {}) {
  const text = `${AWKWARD.join('\n\n')}\n\n  .nf ${'```'}\n- .one\n- two\n\n${'.dot '.repeat(40)}`;
  const parser = parserOf([['-v', { action: 'count', global: true, help: text }]], {
    description: text,
    epilog: text,
    version: '1.0',
    ...options,
  });
  addAll(parser.addArgumentGroup('a "group"', { description: text }), [
    ['--pick', { metavar: 'A|`B`' }],
  ]);
  const commands = parser.addSubparsers();
  commands.addParser('remote', { help: 'manage' }, (remote) =>
    remote.addSubparsers().addParser('add', { epilog: text }).addArgument('.url'),
  );
  commands.addParser('debug', { hidden: true });
  return parser;
}
