# Tab completion for Elvish.
use platform
use re
use str
set edit:completion:arg-completer['my-tool.js'] = {|_ @words|
  var current = $words[-1]
  # Elvish has expanded a tilde, which the program's candidates may start with.
  var typed = ['' (edit:wordify $edit:current-command[..$edit:-dot])][-1]
  if (and (str:has-prefix $typed '~/') (str:has-prefix $current ~/)) {
    set current = '~/'(str:trim-prefix $current ~/)
  }
  var lines = []
  var nowhere = (if $platform:is-windows { put NUL } else { put /dev/null })
  try {
    set lines = [((external 'my-tool.js') __complete 1 elvish (all $words[..-1]) ':'$current <$nowhere 2>$nowhere | from-lines)]
  } catch { }

  if (and (> (count $lines) 0) (re:match '^argsmith 1 (words|nospace|files)$' $lines[0])) {
    for line $lines[1..] {
      var value @description = (str:split "\t" $line)
      var display = (str:trim-space (str:join '  ' [$value $@description]))
      var space = (if (re:match '[/=\\]$' $value) { put '' } else { put ' ' })
      edit:complex-candidate $value &display=$display &code-suffix=$space
    }
    if (eq $lines[0] 'argsmith 1 files') {
      try { edit:complete-filename $words[-1] } catch { }
    }
  }
}
