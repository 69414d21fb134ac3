import { HEADER, LIST_PATHS } from '../protocol.js';
import { functionName, quotePosix, REQUEST } from './common.js';

/** The script for bash. It keeps to what 3.2 has, since macOS ships that. */
export function bashScript(prog: string): string {
  return `# Tab completion for bash 3.2 or later.
${functionName(prog)}() {
  local program=$1 typed=\${COMP_LINE:0:COMP_POINT} header= line= no_compopt=
  COMPREPLY=()
  [[ $program == '~/'* ]] && program=$HOME/\${program:2}
  type -P -- "$program" >/dev/null || program=${quotePosix(prog)}
  type compopt >/dev/null 2>&1 || no_compopt=${LIST_PATHS}
  # Older versions count the cursor's place in bytes.
  if (( BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] < 403 )); then
    typed=$(LC_ALL=C; printf %s "\${COMP_LINE:0:COMP_POINT}")
  fi
  {
    IFS= read -r header
    while IFS= read -r line; do COMPREPLY[\${#COMPREPLY[@]}]=$line; done
  } < <("$program" ${REQUEST} bash "$typed" "$2" "$no_compopt" </dev/null 2>/dev/null)

  case $header in
    '${HEADER} words') ;;
    '${HEADER} nospace')
      if [[ -z $no_compopt ]]; then
        compopt -o nospace 2>/dev/null
      elif (( \${#COMPREPLY[@]} == 1 )); then
        # Of two candidates, bash inserts what they share and no space.
        COMPREPLY[1]="\${COMPREPLY[0]} "
      fi ;;
    '${HEADER} files'*) compopt -o default 2>/dev/null ;;
    *) COMPREPLY=() ;;
  esac
  return 0
}
complete -F ${functionName(prog)} -- ${quotePosix(prog)}
`;
}
