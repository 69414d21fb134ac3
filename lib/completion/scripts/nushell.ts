import { HEADER } from '../protocol.js';
import { REQUEST } from './common.js';

const quote = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

/** The script for Nushell, which has one completer for all programs; so it passes the others on. */
export function nushellScript(prog: string): string {
  return `# Tab completion for Nushell.
$env.config.completions.external.completer = do {
    let name = ${quote(prog)}
    let previous = $env.config.completions.external.completer?
    {|spans|
        let typed = $spans.0 | str replace --regex r#'^["'\`](.*)["'\`]$'# '$1'
        if ($typed | path basename) not-in [$name $"($name).exe" $"($name).cmd"] {
            return (if $previous != null { do $previous $spans })
        }
        let program = if ($typed | str starts-with '~') { $typed | path expand --no-symlink } else { $typed }
        let words = $spans | skip 1 | drop 1 | append $":($spans | last)"
        let lines = try { '' | ^$program ${REQUEST} nushell ...$words | complete | get stdout | lines } catch { [] }
        match $lines.0? {
            # Given null, Nushell offers paths.
            '${HEADER} files' => null
            '${HEADER} words' | '${HEADER} nospace' => {
                $lines | skip 1 | parse "{value}\\t{description}" | each {|candidate|
                    let space = if $lines.0 == '${HEADER} nospace' or $candidate.value =~ r#'[/=\\\\]["\`]?$'# { '' } else { ' ' }
                    {
                        value: ($candidate.value + $space)
                        description: (if $candidate.description != '' { $candidate.description })
                    }
                }
            }
            _ => []
        }
    }
}
`;
}
