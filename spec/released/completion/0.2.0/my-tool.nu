# Tab completion for Nushell.
$env.config.completions.external.completer = do {
    let name = "my-tool.js"
    let previous = $env.config.completions.external.completer?
    {|spans|
        let typed = $spans.0 | str replace --regex r#'^["'`](.*)["'`]$'# '$1'
        if ($typed | path basename) not-in [$name $"($name).exe" $"($name).cmd"] {
            return (if $previous != null { do $previous $spans })
        }
        let program = if ($typed | str starts-with '~') { $typed | path expand --no-symlink } else { $typed }
        let words = $spans | skip 1 | drop 1 | append $":($spans | last)"
        let lines = try { '' | ^$program __complete 1 nushell ...$words | complete | get stdout | lines } catch { [] }
        match $lines.0? {
            # Given null, Nushell offers paths.
            'argsmith 1 files' => null
            'argsmith 1 words' | 'argsmith 1 nospace' => {
                $lines | skip 1 | parse "{value}\t{description}" | each {|candidate|
                    let space = if $candidate.value =~ r#'[/=\\]["`]?$'# { '' } else { ' ' }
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
