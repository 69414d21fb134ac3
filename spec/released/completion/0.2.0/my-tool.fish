# Tab completion for fish.
function _argsmith_my_2d_tool_2e_js
    set -l current (commandline -ct | string collect)
    # These lack a redirection's operator, but not its target. The tokens have both.
    set -l strings (commandline -opc)
    printf %s (commandline -pc | string collect) | read --local --null --list --tokenize tokens
    set -l words
    set -l is_target false
    test -n "$current"; and set -e tokens[-1]
    for token in $tokens
        if $is_target
            set is_target false
        else if string match -qr -- '^(\d*|&)[<>]+[&?]?$' $token; and not contains -- $token $strings
            set is_target true
        else
            set -a words $token
        end
    end

    set -l program (string replace -r -- '^~/' "$HOME/" "$words[1]")
    command -q -- $program; or set program 'my-tool.js'
    command -q -- $program; or return
    set -l lines (command $program __complete 1 fish $words[2..] ":$current" </dev/null 2>/dev/null)
    string match -qr -- '^argsmith 1 (words|nospace|files)' "$lines[1]"; or return
    string join \n -- $lines[2..]
    # A command without completions of its own gets paths.
    string match -q -- '*files*' $lines[1]; and complete --do-complete "__argsmith_paths $current"
end
complete --command 'my-tool.js' --erase
complete --command 'my-tool.js' --no-files --arguments '(_argsmith_my_2d_tool_2e_js)'
