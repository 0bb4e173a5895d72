# Bash completion for the sudkit programs. Options and their choices are read from --help, so this
# file never falls behind.

_sudkit_complete() {
  local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
  local command=("${COMP_WORDS[0]}") words help listed
  if [[ ${command[0]} == *sudlab ]] && ((COMP_CWORD > 1)); then
    command+=("${COMP_WORDS[1]}")
  fi
  help=$("${command[@]}" --help 2>/dev/null) || return

  if [[ $current == -* ]]; then
    words=$(awk '/^  -/ { print $1 }' <<<"$help")
  elif [[ ${command[0]} == *sudlab ]] && ((COMP_CWORD == 1)); then
    words=$(awk 'NR == 1 { print $3 }' <<<"$help")
  elif [[ $previous == --variant ]]; then
    # The names follow the option's line, from a colon to a full stop. Only the last is completed.
    words=$(sed -n '/^  --variant/,/[a-z][.]$/p' <<<"$help" | tr -d '\n')
    words=${words##*:}
    listed=${current%"${current##*,}"}
    words=${words//[,.]/ }
  else
    words=$(awk -v option="$previous" '/^  -/ && $1 == option && $2 ~ /^[a-z].*\|/ { print $2 }' <<<"$help")
  fi
  mapfile -t COMPREPLY < <(compgen -P "$listed" -W "${words//|/ }" -- "${current#"$listed"}")
}

complete -o default -F _sudkit_complete sudcount sudgen sudsolve sudrate sudconvert sudweb sud2sat sat2sud sudlab
