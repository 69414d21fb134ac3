// The scripts that users install. They hand typed text to the program as arguments, never to `eval`.
import type { Shell } from '../protocol.js';
import { bashScript } from './bash.js';
import { elvishScript } from './elvish.js';
import { fishScript } from './fish.js';
import { nushellScript } from './nushell.js';
import { powerShellScript } from './powershell.js';
import { zshScript } from './zsh.js';

const SCRIPTS: Readonly<Record<Shell, (prog: string) => string>> = {
  bash: bashScript,
  zsh: zshScript,
  fish: fishScript,
  powershell: powerShellScript,
  nushell: nushellScript,
  elvish: elvishScript,
};

/** The script that registers completion for the program `prog`. */
export function completionScript(shell: Shell, prog: string): string {
  return SCRIPTS[shell](prog);
}
