import { HEADER } from '../protocol.js';
import { functionName, REQUEST } from './common.js';

const quote = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;

/** The script for fish, to be sourced or to be saved among its completions. */
export function fishScript(prog: string): string {
  return `# Tab completion for fish.
function ${functionName(prog)}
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
        else if string match -qr -- '^(\\d*|&)[<>]+[&?]?$' $token; and not contains -- $token $strings
            set is_target true
        else
            set -a words $token
        end
    end

    set -l program (string replace -r -- '^~/' "$HOME/" "$words[1]")
    command -q -- $program; or set program ${quote(prog)}
    command -q -- $program; or return
    set -l lines (command $program ${REQUEST} fish $words[2..] ":$current" </dev/null 2>/dev/null)
    string match -qr -- '^${HEADER} (words|nospace|files)' "$lines[1]"; or return
    string join \\n -- $lines[2..]
    # A command without completions of its own gets paths.
    string match -q -- '*files*' $lines[1]; and complete --do-complete "__argsmith_paths $current"
end
complete --command ${quote(prog)} --erase
complete --command ${quote(prog)} --no-files --arguments '(${functionName(prog)})'
`;
}
