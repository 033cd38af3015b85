# Looks up a command: its name, its kind, what each option sets, and the rules for its values.
# They stand in one string, which bash reads much faster than code. No user's word gets into it.
_sa_find() {
  # shellcheck disable=SC2016
  case $1 in
    #insert commandTable
    *) return 1 ;;
  esac
  eval "set -- $_sa_spec"
  CMD=$1 _sa_kind=$2 _sa_options=$3
  shift 3
  _sa_rules=("$@" end)
  #if branching
  # A + marks a command that has commands below it too.
  _sa_open=
  [[ $_sa_kind != *+ ]] || _sa_open="$CMD " _sa_kind=${_sa_kind%+}
  #endif
}
#if globals
_sa_global_options=@globalOptions@
#endif
#if globalRules

# Puts the rules that hold for every command before the command's own.
_sa_add_globals() {
  #if reentrant
  [[ -z ${_sa_nested-} ]] || return 0
  #endif
  # shellcheck disable=SC2016,SC2054,SC2206
  _sa_rules=(
    #insert globalRules
    "${_sa_rules[@]}"
  )
}
#endif
