import { core } from '../core.js';
import type { ArgumentRecord } from '../definition/argument-record.js';
import { flagNamed } from '../text/names.js';
import type { ArgumentParser } from '../index.js';
import { offerFor } from './complete.js';
import { readRequest, REQUEST_WORD } from './protocol.js';
import { completionScript, SHELLS } from './scripts.js';

/** Adds the command or option that asks for a script, and returns the argument that names the shell. */
function addShellArgument(parser: ArgumentParser): ArgumentRecord {
  const { command } = parser;
  const { messages, prefixChars } = command.settings;
  const help = messages.completionHelp;
  // A required positional would take the word `completion` for itself.
  const hasRoomForCommand =
    command.children.length > 0 &&
    !command.arguments.some(({ isPositional, min }) => isPositional && min > 0);
  if (hasRoomForCommand) {
    const child = parser.addSubparsers().addParser('completion', { help });
    return child.addArgument('shell', { choices: SHELLS, help: messages.shellHelp }).record;
  }
  const option = new core.ArgumentRecord(command, [flagNamed('completion', prefixChars)], {
    choices: SHELLS,
    metavar: 'SHELL',
    help,
  });
  command.builtIns.push(option);
  return option;
}

/**
 * Adds `completion SHELL`, or `--completion SHELL` to a parser without commands, and the hidden
 * request that the printed script makes. Both are answered as `--help` is. Returns the parser.
 */
export function addCompletion<Parser extends ArgumentParser>(parser: Parser): Parser {
  const { command } = parser;
  // Deferred, so that it does not matter whether the program adds its commands first.
  command.defer(() => {
    if (command.hooks) return;
    const shellArgument = addShellArgument(parser);
    command.hooks = {
      beforeLine(argv): string | undefined {
        if (argv[0] !== REQUEST_WORD) return undefined;
        const request = readRequest(argv.slice(1));
        return typeof request === 'string'
          ? request
          : request.reply(offerFor(command, request.words));
      },
      afterLine({ occurrences }): string | undefined {
        const typed = occurrences.filter(({ argument }) => argument === shellArgument).at(-1)
          ?.texts[0];
        const shell = SHELLS.find((name) => name === typed);
        return shell && completionScript(shell, command.prog);
      },
    };
  });
  return parser;
}
