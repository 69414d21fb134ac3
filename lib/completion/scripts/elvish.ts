import { HEADER } from '../protocol.js';
import { REQUEST } from './common.js';

const quote = (text: string): string => `'${text.replaceAll("'", "''")}'`;

/** The script for Elvish, to be evaluated or to be saved as a module. */
export function elvishScript(prog: string): string {
  return `# Tab completion for Elvish.
use platform
use re
use str
set edit:completion:arg-completer[${quote(prog)}] = {|_ @words|
  var current = $words[-1]
  # Elvish has expanded a tilde, which the program's candidates may start with.
  var typed = ['' (edit:wordify $edit:current-command[..$edit:-dot])][-1]
  if (and (str:has-prefix $typed '~/') (str:has-prefix $current ~/)) {
    set current = '~/'(str:trim-prefix $current ~/)
  }
  var lines = []
  var nowhere = (if $platform:is-windows { put NUL } else { put /dev/null })
  try {
    set lines = [((external ${quote(prog)}) ${REQUEST} elvish (all $words[..-1]) ':'$current <$nowhere 2>$nowhere | from-lines)]
  } catch { }

  if (and (> (count $lines) 0) (re:match '^${HEADER} (words|nospace|files)$' $lines[0])) {
    for line $lines[1..] {
      var value @description = (str:split "\\t" $line)
      var display = (str:trim-space (str:join '  ' [$value $@description]))
      var space = (if (or (eq $lines[0] '${HEADER} nospace') (re:match '[/=\\\\]$' $value)) { put '' } else { put ' ' })
      edit:complex-candidate $value &display=$display &code-suffix=$space
    }
    if (eq $lines[0] '${HEADER} files') {
      try { edit:complete-filename $words[-1] } catch { }
    }
  }
}
`;
}
