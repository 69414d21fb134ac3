// The scripts that users install. They hand typed text to the program as arguments, never to `eval`.
import { bashScript } from './scripts/bash.js';
import { elvishScript } from './scripts/elvish.js';
import { fishScript } from './scripts/fish.js';
import { nushellScript } from './scripts/nushell.js';
import { powerShellScript } from './scripts/powershell.js';
import { zshScript } from './scripts/zsh.js';

/** The shells that there is a script for. */
export const SHELLS = ['bash', 'zsh', 'fish', 'powershell', 'nushell', 'elvish'] as const;
/** One of `SHELLS`. */
export type Shell = (typeof SHELLS)[number];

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
