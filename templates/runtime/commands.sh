# Looks up a command: its kind, what each option sets, and its rules. No user's word gets into these strings.
_sa_find() {
  # shellcheck disable=SC1112,SC2016
  case $1 in
    #insert commandTable
    *) return 1 ;;
  esac
  CMD=$1
  eval "set -- $_sa_spec"
  _sa_kind=$1 _sa_options=$2
  shift 2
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
