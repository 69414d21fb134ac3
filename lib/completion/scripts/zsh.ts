import { HEADER } from '../protocol.js';
import { functionName, quotePosix, REQUEST } from './common.js';

/** The script for zsh, to be sourced or to be saved in `$fpath`. */
export function zshScript(prog: string): string {
  return `${/^[\w.+-]+$/.test(prog) ? `#compdef ${prog}\n` : ''}# Tab completion for zsh.
${functionName(prog)}() {
  local program=\${\${(Q)words[1]}/#\\~\\//$HOME/} current=$PREFIX line value home kind found=1
  local -a lines finished unfinished finished_home unfinished_home any_case
  whence -p -- "$program" >/dev/null || program=${quotePosix(prog)}
  [[ $compstate[quote] == \\' ]] || current=\${(Q)current}
  lines=("\${(@f)$("$program" ${REQUEST} zsh "\${(@Q)words[2,CURRENT-1]}" ":$current" </dev/null 2>/dev/null)}")
  [[ $lines[1] == '${HEADER} '(words|nospace|files*) ]] || return 1

  for line in "\${(@)lines[2,-1]}"; do
    value=\${line%%$'\\t'*}
    line=\${line#*$'\\t'}
    kind=finished
    [[ $lines[1] == *nospace || $value == *[/=] ]] && kind=unfinished
    # zsh would quote the tilde too, so the rest is quoted here.
    if [[ -z $compstate[quote] && $PREFIX != \\\\* && $value == \\~(|[[:alnum:]_.-]#/*) ]]; then
      home=\${value%%/*}
      value=\${value#$home}
      value=$home\${value:+\${(q)value}}
      kind+=_home
    fi
    line=\${\${value//\\\\/\\\\\\\\}//:/\\\\:}\${line:+:\${line//\\\\/\\\\\\\\}}
    case $kind in
      (finished) finished+=("$line") ;;
      (unfinished) unfinished+=("$line") ;;
      (finished_home) finished_home+=("$line") ;;
      (unfinished_home) unfinished_home+=("$line") ;;
    esac
  done
  any_case=(-M 'm:{a-zA-Z}={A-Za-z}')
  _describe -t values value finished $any_case -- unfinished $any_case -S '' \\
    -- finished_home $any_case -Q -- unfinished_home $any_case -Q -S '' && found=0
  # _files would run a command substitution in the directory part of the word.
  [[ $PREFIX$SUFFIX == *(\\$[^[:alpha:]_]|\\\`)* ]] && return found
  [[ $lines[1] == *files-after-equals ]] && compset -P 1 '*='
  [[ $lines[1] == *files* ]] && _files && found=0
  return found
}
# From $fpath, this whole file is run at each Tab.
if (( \${+compstate} )); then
  ${functionName(prog)} "$@"
else
  (( \${+functions[compdef]} )) || { autoload -Uz compinit && compinit -i }
  compdef ${functionName(prog)} ${quotePosix(prog)}
fi
`;
}
