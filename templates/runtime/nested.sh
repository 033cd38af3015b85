# Succeeds if the words of this run_cmd set the option. A global one otherwise keeps its value.
_sa_sets() {
  local _sa_entry
  for _sa_entry in "${_sa_given[@]}"; do [[ $_sa_entry != "$1="* ]] || return 0; done
  return 1
}

# Runs the command with variables of its own, so that its caller's are left alone.
# shellcheck disable=SC2016,SC2034,SC2054,SC2128,SC2178,SC2206
_sa_run_nested() {
  #insert nestedGlobals
  #if commandLocals
  case $CMD in
    #insert commandLocals
  esac
  #endif
  @resolve@ || _sa_why=rule
  if [[ $_sa_why ]]; then _sa_explain; else @runFunction@; fi
}

# Parses, validates and runs a command from other code: run_cmd deploy api --force
run_cmd() {
  if [[ -z $_sa_running ]]; then
    # Else the caller is a [validate:] or [complete:] function, or a trap, and the parser may be in mid-work.
    if [[ $_sa_why == sourced ]]; then _sa_run_apart "$@"; else (_sa_running=1 run_cmd "$@"); fi
    return "$?"
  fi
  local CMD _sa_kind _sa_options _sa_rules _sa_open _sa_words _sa_given _sa_args _sa_rest _sa_why _sa_nocase
  local _sa_nested=1 _sa_applet='' _sa_function='' _sa_self=$SELF _sa_result
  local _sa_agreed=$_sa_agreed #if confirm
  #if relations
  local _sa_inherited='' _sa_global
  # shellcheck disable=SC2041
  for _sa_global in @trackedGlobals@ ''; do [[ $_sa_used != *" $_sa_global "* ]] || _sa_inherited+=" $_sa_global "; done
  local _sa_used
  #endif
  _sa_words=("$@")
  _sa_parse
  if [[ -z $_sa_why ]]; then _sa_run_nested; elif _sa_wants_help; then _sa_help; else _sa_explain; fi
  _sa_result=$?
  [[ -z $_sa_nocase ]] || shopt -s nocasematch
  return "$_sa_result"
}
