#compdef my-tool.js
# Tab completion for zsh.
_argsmith_my_2d_tool_2e_js() {
  local program=${${(Q)words[1]}/#\~\//$HOME/} current=$PREFIX line value found=1
  local -a lines finished unfinished
  whence -p -- "$program" >/dev/null || program='my-tool.js'
  [[ $compstate[quote] == \' ]] || current=${(Q)current}
  lines=("${(@f)$("$program" __complete 1 zsh "${(@Q)words[2,CURRENT-1]}" ":$current" </dev/null 2>/dev/null)}")
  [[ $lines[1] == 'argsmith 1 '(words|nospace|files*) ]] || return 1

  for line in "${(@)lines[2,-1]}"; do
    value=${line%%$'\t'*}
    line=${line#*$'\t'}
    line=${${value//\\/\\\\}//:/\\:}${line:+:${line//\\/\\\\}}
    if [[ $value == *[/=] ]]; then unfinished+=("$line"); else finished+=("$line"); fi
  done
  _describe -t values value finished -M 'm:{a-zA-Z}={A-Za-z}' -- unfinished -S '' && found=0
  # _files would run a command substitution in the directory part of the word.
  [[ $PREFIX$SUFFIX == *(\$[^[:alpha:]_]|\`)* ]] && return found
  [[ $lines[1] == *files-after-equals ]] && compset -P 1 '*='
  [[ $lines[1] == *files* ]] && _files && found=0
  return found
}
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then
  _argsmith_my_2d_tool_2e_js "$@"
else
  (( $+functions[compdef] )) || { autoload -Uz compinit && compinit -i }
  compdef _argsmith_my_2d_tool_2e_js 'my-tool.js'
fi
