# fish completion for stepkit. Each tool lists its own candidates.

function __stepkit_complete
    set -l words (commandline --current-process --tokenize --cut-at-cursor)
    set -l token (commandline --current-token)
    set -l option (string match --regex -- '^--[^=]*=' "$token")
    set -l value (string replace --regex -- '^--[^=]*=' '' "$token")
    test -n "$option"; and set -a words (string trim --right --chars = -- $option)
    set -l tool (string replace --regex -- '^~' $HOME $words[1])
    for line in (command $tool --complete $words[2..] "$value" 2>/dev/null)
        switch $line
            case :files :folders
                # For a command that it does not know, fish offers files, and minds quotes and ~ itself.
                for name in (complete --do-complete "__stepkit_files $value")
                    if test $line = :files; or string match --quiet -- '*/' $name
                        printf '%s\n' "$option$name"
                    end
                end
            case '*'
                printf '%s\n' "$option$line"
        end
    end
end

for tool in step-cat step-classify step-diff step-draw step-extract step-grep step-map step-measure \
    step-pmi step-props step-render step-schema step-set step-stat step-to-json step-to-xml step-tree step-validate
    complete --command $tool --erase
    complete --command $tool --no-files --arguments '(__stepkit_complete)'
end
