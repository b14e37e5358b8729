# shellcheck shell=bash
# bash completion for stepkit. Each tool lists its own candidates.

_stepkit() {
  local typed=${COMP_WORDS[COMP_CWORD]} line
  local words=("${COMP_WORDS[@]:1:COMP_CWORD}")
  if [ "$typed" = = ]; then
    typed=
    words+=("")
  fi
  COMPREPLY=()
  while IFS= read -r line; do
    case $line in
      :files | :folders)
        compopt -o filenames 2>/dev/null
        mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(
          if [ "$line" = :files ]; then compgen -f -- "$typed"; else compgen -d -- "$typed"; fi
        )
        ;;
      *) COMPREPLY+=("${line%%$'\t'*}") ;;
    esac
  done < <("$1" --complete "${words[@]}" 2>/dev/null)
}

complete -o default -F _stepkit step-cat step-classify step-diff step-draw step-extract step-grep step-map step-measure \
  step-pmi step-props step-render step-schema step-set step-stat step-to-json step-to-xml step-tree step-validate
