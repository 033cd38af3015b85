# Does whatever the words ask for.
_sa_answer() {
  [[ $_sa_why != command ]] || _sa_take_new
  #if fallback
  if [[ $_sa_why == command && $_sa_word != help ]]; then
    IFS=' ' read -r -a _sa_names <<<"$CMD"
    _sa_function=_fallback CMD=
    _sa_take_words "$((_sa_at - 1))"
    ((${#_sa_names[@]} == 0)) || _sa_args=("${_sa_names[@]}" "${_sa_args[@]}")
  fi
  #endif
  if [[ -z $_sa_why ]]; then
    _sa_main
  elif _sa_wants_help; then
    _sa_help
  elif [[ $_sa_why == option ]]; then
    _sa_builtin || exit
  else
    # With ||, the author's ERR trap does not take a usage error for a crash.
    _sa_explain || exit
  fi
}

#if reentrant
# For a shell that has sourced this file: in a subshell, not even exit can end the caller.
#else
# Parses, validates and runs a command. In a subshell, not even exit can end a shell that sourced this file.
#endif
@apartFunction@() (
  _sa_words=("$@")
  _sa_parse
  # shellcheck disable=SC2030
  [[ $_sa_why ]] || @resolve@ || _sa_why=rule
  _sa_answer
  exit #if onError
)

# Never called: it shows ShellCheck the variables that the parser sets.
# shellcheck disable=SC2034
_sa_variables() {
  export IS_APPLET SELF_PATH
  #insert variables
}

# shellcheck disable=SC2031
if [[ $_sa_why == sourced ]]; then
  _sa_locate
else
  # What is left on the stdin of a piped script is its last lines.
  [[ $_sa_file || ${BASH_EXECUTION_STRING-} ]] || exec </dev/null
  _sa_answer
  exit
fi
