// The scripts that users install. They hand typed text to the program as arguments, never to `eval`.
import { PROTOCOL_VERSION, REQUEST_WORD } from './protocol.js';
import { quoteForBash } from './shell-line.js';

/** The shells that there is a script for. */
export const SHELLS = ['bash', 'zsh', 'fish', 'powershell'] as const;
/** One of `SHELLS`. */
export type Shell = (typeof SHELLS)[number];

const REQUEST = `${REQUEST_WORD} ${PROTOCOL_VERSION}`;
const HEADER = `argsmith ${PROTOCOL_VERSION}`;

const quotePosix = (text: string): string => `'${quoteForBash(text, "'")}'`;
const quoteFish = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;
// PowerShell takes typographic quotes for quotes too.
const quotePowerShell = (text: string): string => `'${text.replace(/['\u2018-\u201b]/g, '$&$&')}'`;

/** A function name that no other program's name maps to. */
function functionName(prog: string): string {
  return `_argsmith_${prog.replace(/[^a-z\d]/gi, (character) => `_${character.charCodeAt(0).toString(16)}_`)}`;
}

const bash = (prog: string): string => `# Tab completion for bash 4 or later.
${functionName(prog)}() {
  local program=\${1/#\\~\\//$HOME/} lines
  type -P -- "$program" >/dev/null || program=${quotePosix(prog)}
  mapfile -t lines < <("$program" ${REQUEST} bash "\${COMP_LINE:0:COMP_POINT}" "$2" </dev/null 2>/dev/null)
  COMPREPLY=()
  case \${lines[0]-} in
    '${HEADER} words') ;;
    '${HEADER} nospace') compopt -o nospace ;;
    '${HEADER} files'*) compopt -o default ;;
    *) return 0 ;;
  esac
  COMPREPLY=("\${lines[@]:1}")
}
complete -F ${functionName(prog)} -- ${quotePosix(prog)}
`;

const zsh = (
  prog: string,
): string => `${/^[\w.+-]+$/.test(prog) ? `#compdef ${prog}\n` : ''}# Tab completion for zsh.
${functionName(prog)}() {
  local program=\${\${(Q)words[1]}/#\\~\\//$HOME/} current=$PREFIX line value found=1
  local -a lines finished unfinished
  whence -p -- "$program" >/dev/null || program=${quotePosix(prog)}
  [[ $compstate[quote] == \\' ]] || current=\${(Q)current}
  lines=("\${(@f)$("$program" ${REQUEST} zsh "\${(@Q)words[2,CURRENT-1]}" ":$current" </dev/null 2>/dev/null)}")
  [[ $lines[1] == '${HEADER} '(words|nospace|files*) ]] || return 1

  for line in "\${(@)lines[2,-1]}"; do
    value=\${line%%$'\\t'*}
    line=\${line#*$'\\t'}
    line=\${\${value//\\\\/\\\\\\\\}//:/\\\\:}\${line:+:\${line//\\\\/\\\\\\\\}}
    if [[ $value == *[/=] ]]; then unfinished+=("$line"); else finished+=("$line"); fi
  done
  _describe -t values value finished -M 'm:{a-zA-Z}={A-Za-z}' -- unfinished -S '' && found=0
  # _files would run a command substitution in the directory part of the word.
  [[ $PREFIX$SUFFIX == *(\\$[^[:alpha:]_]|\\\`)* ]] && return found
  [[ $lines[1] == *files-after-equals ]] && compset -P 1 '*='
  [[ $lines[1] == *files* ]] && _files && found=0
  return found
}
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then
  ${functionName(prog)} "$@"
else
  (( $+functions[compdef] )) || { autoload -Uz compinit && compinit -i }
  compdef ${functionName(prog)} ${quotePosix(prog)}
fi
`;

const fish = (prog: string): string => `# Tab completion for fish.
function ${functionName(prog)}
    set -l words (commandline -opc)
    set -l current (commandline -ct)
    set -l program (string replace -r -- '^~/' "$HOME/" $words[1])
    command -q -- $program; or set program ${quoteFish(prog)}
    command -q -- $program; or return
    set -l lines (command $program ${REQUEST} fish $words[2..] ":$current" </dev/null 2>/dev/null)
    string match -qr -- '^${HEADER} (words|nospace|files)' "$lines[1]"; or return
    string join \\n -- $lines[2..]
    # A command without completions of its own gets paths.
    string match -q -- '*files*' $lines[1]; and complete --do-complete "__argsmith_paths $current"
end
complete --command ${quoteFish(prog)} --erase
complete --command ${quoteFish(prog)} --no-files --arguments '(${functionName(prog)})'
`;

const powershell = (prog: string): string => `# Tab completion for PowerShell.
Register-ArgumentCompleter -Native -CommandName ${quotePowerShell(prog)} -ScriptBlock {
    param($wordToComplete, $commandAst, $cursorPosition)
    $words = @()
    $current = ''
    foreach ($element in $commandAst.CommandElements | Select-Object -Skip 1) {
        $extent = $element.Extent
        if ($extent.StartOffset -ge $cursorPosition) { break }
        $text = $extent.Text
        if ($element -is [System.Management.Automation.Language.StringConstantExpressionAst]) { $text = $element.Value }
        if ($extent.EndOffset -lt $cursorPosition) { $words += $text } else { $current = $text }
    }
    $program = $commandAst.GetCommandName()
    $lines = @(& $program ${REQUEST} powershell @words ":$current" 2>$null)
    if ($lines.Count -eq 0 -or $lines[0] -notmatch '^${HEADER} (words|nospace|files)') { return }
    # With no result PowerShell offers paths, which an empty one prevents.
    if ($lines.Count -eq 1) { if ($lines[0] -notmatch 'files') { '' }; return }
    foreach ($line in $lines | Select-Object -Skip 1) {
        $value, $description = $line -split "\`t", 2
        if (-not $description) { $description = $value }
        $text = $value
        if ($value -match '[^\\w=:./\\\\-]') {
            $text = "'" + [System.Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent($value) + "'"
        }
        [System.Management.Automation.CompletionResult]::new($text, $value, 'ParameterValue', $description)
    }
}
`;

/** The script that registers completion for the program `prog`. */
export function completionScript(shell: Shell, prog: string): string {
  return { bash, zsh, fish, powershell }[shell](prog);
}
