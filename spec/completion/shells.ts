// How each shell is started, and how a user sets completion up in it.
import { spawnSync } from 'node:child_process';
import { hasTools } from '../support/processes.js';

export interface Shell {
  readonly name: string;
  readonly start: string[];
  /** The start-up file, and what the specs need in it. The prompt is `ready>`, and Enter runs the line even from a menu. */
  readonly profile: string;
  readonly settings: string;
  /** The line that docs/completion.md has for the start-up file. */
  readonly load: string;
  /** Its command that saves the script, and what the start-up file then needs. */
  readonly save: string;
  readonly afterSave?: string;
  /** What the shell itself says whenever a Tab finds nothing. */
  readonly emptyNotice?: string;
}

const BASH: Shell = {
  name: 'bash',
  start: ['bash', '--noprofile', '--rcfile', '.bashrc'],
  profile: '.bashrc',
  settings: "PS1='ready> '; set -u",
  load: 'eval "$(tool completion bash)"',
  save: 'tool completion bash > ~/.tool.bash',
  afterSave: 'source ~/.tool.bash',
};

export const SHELLS = {
  bash: BASH,
  // As near to 3.2 as a later bash gets.
  'bash 3.2, emulated': {
    ...BASH,
    settings: `${BASH.settings}; enable -n mapfile readarray compopt; BASH_COMPAT=32`,
  },
  zsh: {
    name: 'zsh',
    start: ['zsh', '--no-globalrcs'],
    profile: '.zshrc',
    // zsh's usual Tab expands a word before any completion sees it.
    settings: "PS1='ready> '; bindkey -e; bindkey '^I' complete-word",
    load: 'source <(tool completion zsh)',
    save: 'mkdir -p ~/.zfunc; tool completion zsh > ~/.zfunc/_tool',
    afterSave: 'fpath=(~/.zfunc $fpath); autoload -Uz compinit; compinit',
  },
  fish: {
    name: 'fish',
    start: ['fish'],
    profile: '.config/fish/config.fish',
    settings:
      "function fish_prompt; echo -n 'ready> '; end; set fish_greeting; set fish_autosuggestion_enabled 0",
    load: 'tool completion fish | source',
    save: 'tool completion fish > ~/.config/fish/completions/tool.fish',
  },
  powershell: {
    name: 'powershell',
    start: ['pwsh', '-NoLogo'],
    profile: '.config/powershell/Microsoft.PowerShell_profile.ps1',
    settings:
      "function prompt { 'ready> ' }; Set-PSReadLineOption -PredictionSource None; Set-StrictMode -Version Latest",
    load: 'tool completion powershell | Out-String | Invoke-Expression',
    save: 'tool completion powershell > ~/tool-completion.ps1',
    afterSave: '. ~/tool-completion.ps1',
  },
  nushell: {
    name: 'nushell',
    start: ['nu'],
    profile: '.config/nushell/config.nu',
    settings: `$env.config.show_banner = false; $env.config.show_hints = false
$env.PROMPT_COMMAND = 'ready'; $env.PROMPT_COMMAND_RIGHT = ''
$env.config.keybindings = [{ name: run, modifier: none, keycode: enter, mode: emacs, event: [{ send: esc } { send: submit }] }]
$env.config.completions.external.completer = {|spans| if $spans.0 == 'other' { [{ value: 'earlier' }] } }`,
    emptyNotice: '\nNO RECORDS FOUND',
    // Nushell cannot run a script that it has not read at the start of the line.
    load: 'source tool.nu',
    save: 'mkdir $nu.user-autoload-dirs.0; tool completion nushell | save -f ($nu.user-autoload-dirs.0 | path join tool.nu)',
  },
  elvish: {
    name: 'elvish',
    start: ['elvish'],
    profile: '.config/elvish/rc.elv',
    settings: `set edit:prompt = { put 'ready> ' }; set edit:rprompt = { }
set edit:completion:binding[Enter] = { edit:completion:accept; edit:return-line }
set edit:completion:binding[Ctrl-G] = $edit:completion:accept~
set edit:insert:binding[Ctrl-G] = { }
set edit:completion:binding[Ctrl-E] = $edit:close-mode~`,
    load: 'eval (tool completion elvish | slurp)',
    save: 'mkdir -p ~/.config/elvish/lib; tool completion elvish > ~/.config/elvish/lib/tool-completion.elv',
    afterSave: 'use tool-completion',
    emptyNotice: 'error: no candidates\n',
  },
} satisfies Record<string, Shell>;

/** What the shells need from the environment, and what keeps PowerShell off the network. */
export const SHELL_ENV = {
  POWERSHELL_TELEMETRY_OPTOUT: '1',
  POWERSHELL_UPDATECHECK: 'Off',
  ...(process.env.DOTNET_ROOT && { DOTNET_ROOT: process.env.DOTNET_ROOT }),
};

const isInstalled = (name: string) => spawnSync('sh', ['-c', `command -v ${name}`]).status === 0;

/** As `hasTools`; but PowerShell comes as a .NET tool, so it is required only where there is dotnet. */
export function hasShell({ start: [program] }: Shell) {
  if (program !== 'pwsh' || isInstalled('pwsh') || isInstalled('dotnet')) {
    return hasTools('tmux', program!);
  }
  process.stderr.write('Skipping some specs: pwsh not installed.\n');
  return false;
}
