# fish completion for stepkit. Each tool lists its own candidates.

function __stepkit_complete
    set -l words (commandline --current-process --tokenize --cut-at-cursor)
    set -l typed (commandline --current-token)
    for line in (command $words[1] --complete $words[2..] "$typed" 2>/dev/null)
        switch $line
            case :files
                __fish_complete_path "$typed"
            case :folders
                __fish_complete_directories "$typed"
            case '*'
                printf '%s\n' $line
        end
    end
end

for tool in step-cat step-classify step-diff step-draw step-extract step-grep step-map \
    step-props step-schema step-stat step-to-json step-to-xml step-tree step-validate
    complete --command $tool --erase
    complete --command $tool --no-files --arguments '(__stepkit_complete)'
end
