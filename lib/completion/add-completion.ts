import type { ArgumentParser } from '../index.js';
import type { ArgumentRecord } from '../seam/index.js';
import { flagNamed } from '../text/names.js';
import { REQUEST_COMMAND, SHELLS } from './protocol.js';
import { answerRequest } from './requests/answer.js';
import { completionScript } from './scripts/index.js';

/** Adds the command or option that asks for a script, and returns the argument that names the shell. */
function addShellArgument(parser: ArgumentParser): ArgumentRecord {
  const { command } = parser;
  const { messages, prefixChars } = command.settings;
  const help = messages.completionHelp;
  // A required positional would take the argument `completion` for itself.
  const hasRoomForCommand =
    command.children.length > 0 &&
    !command.arguments.some(({ isPositional, min }) => isPositional && min > 0);
  if (hasRoomForCommand) {
    const child = parser.addSubparsers().addParser('completion', { help });
    return child.addArgument('shell', { choices: SHELLS, help: messages.shellHelp }).record;
  }
  const flags = [flagNamed('completion', prefixChars)];
  return command.addBuiltIn(flags, { choices: SHELLS, metavar: 'SHELL', help });
}

/**
 * Adds Tab completion: the subcommand `completion SHELL`, or `--completion SHELL` for a parser
 * without subcommands, prints the script for that shell. It and the script's hidden request are
 * answered as `--help` is. Returns the parser.
 *
 * @example
 * ```ts
 * import { ArgumentParser } from 'argsmith';
 * import { addCompletion } from 'argsmith/completion';
 *
 * const parser = new ArgumentParser({ prog: 'paint' }).withArgument('--color');
 * addCompletion(parser); // In ~/.bashrc: eval "$(paint --completion bash)"
 *
 * console.log(parser.parseArgsOrFail(['--color', 'red']).color); // => red
 * ```
 */
export function addCompletion<Parser extends ArgumentParser>(parser: Parser): Parser {
  const { command } = parser;
  // Deferred, so that it does not matter whether the program adds its commands first.
  command.defer(() => {
    command.replies ??= {
      toLine: (argv, mayWait) =>
        argv[0] === REQUEST_COMMAND
          ? answerRequest(command, argv.slice(1), { mayWait })
          : undefined,
      argument: addShellArgument(parser),
      toWord(word): string | undefined {
        const shell = SHELLS.find((name) => name === word);
        return shell && completionScript(shell, command.prog);
      },
    };
  });
  return parser;
}
