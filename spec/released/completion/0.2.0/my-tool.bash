# Tab completion for bash 3.2 or later.
_argsmith_my_2d_tool_2e_js() {
  local program=$1 typed=${COMP_LINE:0:COMP_POINT} header= line= no_compopt=
  COMPREPLY=()
  [[ $program == '~/'* ]] && program=$HOME/${program:2}
  type -P -- "$program" >/dev/null || program='my-tool.js'
  type compopt >/dev/null 2>&1 || no_compopt=list-paths
  # Older versions count the cursor's place in bytes.
  if (( BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] < 403 )); then
    typed=$(LC_ALL=C; printf %s "${COMP_LINE:0:COMP_POINT}")
  fi
  {
    IFS= read -r header
    while IFS= read -r line; do COMPREPLY[${#COMPREPLY[@]}]=$line; done
  } < <("$program" __complete 1 bash "$typed" "$2" "$no_compopt" </dev/null 2>/dev/null)

  case $header in
    'argsmith 1 words') ;;
    'argsmith 1 nospace')
      if [[ -z $no_compopt ]]; then
        compopt -o nospace 2>/dev/null
      elif (( ${#COMPREPLY[@]} == 1 )); then
        # Of two candidates, bash inserts what they share and no space.
        COMPREPLY[1]="${COMPREPLY[0]} "
      fi ;;
    'argsmith 1 files'*) compopt -o default 2>/dev/null ;;
    *) COMPREPLY=() ;;
  esac
  return 0
}
complete -F _argsmith_my_2d_tool_2e_js -- 'my-tool.js'
