# Tab completion for bash 4 or later.
_argsmith_my_2d_tool_2e_js() {
  local program=${1/#\~\//$HOME/} lines
  type -P -- "$program" >/dev/null || program='my-tool.js'
  mapfile -t lines < <("$program" __complete 1 bash "${COMP_LINE:0:COMP_POINT}" "$2" </dev/null 2>/dev/null)
  COMPREPLY=()
  case ${lines[0]-} in
    'argsmith 1 words') ;;
    'argsmith 1 nospace') compopt -o nospace ;;
    'argsmith 1 files'*) compopt -o default ;;
    *) return 0 ;;
  esac
  COMPREPLY=("${lines[@]:1}")
}
complete -F _argsmith_my_2d_tool_2e_js -- 'my-tool.js'
