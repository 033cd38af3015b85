#if deprecated || needs || confirm
#include prepare

#endif
#if steps
# Runs a step unless one has failed. Written with || or if, a step would lose set -e.
_sa_step() {
  ((_sa_status == 0)) || return 0
  "$@"
  _sa_status=$?
}

#endif
@runFunction@() {
  [[ -z $_sa_nocase ]] || shopt -s nocasematch
  ((${#_sa_args[@]} == 0)) || set -- "${_sa_args[@]}"
  #if libraryStart
  [[ $_sa_nested ]] || @libraryStart@ #if reentrant
  @libraryStart@                      #if !reentrant
  #endif
  _sa_running=1         #if reentrant
  #if deprecated || needs || confirm
  # With exit, the author's ERR trap does not take a refusal for a crash.
  _sa_prepare || exit                                                                      #if !reentrant
  _sa_prepare || { set -- "$?" && [[ $_sa_nested ]] && return "$1" || exit "$1"; } #if reentrant
  #endif
  #if steps
  local _sa_status=0
  [[ $_sa_nested ]] || _sa_step _before "$@" #if before && reentrant
  _sa_step _before "$@"                      #if before && !reentrant
  #if depends
  local _sa_rule
  _sa_finished+="<$CMD> "
  for _sa_rule in "${_sa_rules[@]}"; do
    [[ $_sa_rule != depends=* || $_sa_finished == *"<${_sa_rule#*=}>"* ]] || _sa_step run_cmd "${_sa_rule#*=}"
  done
  #endif
  _sa_step "${_sa_function:-__${CMD// /__}}" "$@" #if fallback
  _sa_step "__${CMD// /__}" "$@"                  #if !fallback
  [[ $_sa_nested ]] || _sa_step _after "$@"       #if after && reentrant
  _sa_step _after "$@"                            #if after && !reentrant
  return "$_sa_status"
  #else
  "${_sa_function:-__${CMD// /__}}" "$@" #if fallback
  "__${CMD// /__}" "$@"                  #if !fallback
  #endif
}
_sa_function= #if fallback
#if onError

#if innerTraps
# Only a signal ends this shell before the subshell, which is then the last of its jobs.
_sa_pass_signal() {
  set +eu
  _sa_job=$(jobs -p) && _sa_job=${_sa_job##*$'\n'}
  [[ $_sa_job == "$!" ]] || { kill "$_sa_job" && wait "$_sa_job"; } 2>/dev/null
  eval "set -- $_sa_earlier_trap"
  eval "$3"
}

# Functions here set exit traps of their own, so a subshell is what catches set -e and exit for _on_error.
_sa_main() {
  local _sa_errexit=+e _sa_result
  [[ $- != *e* ]] || _sa_errexit=-e
  _sa_earlier_trap=
  ((BASH_SUBSHELL)) || _sa_earlier_trap=$(trap -p EXIT)
  trap _sa_pass_signal EXIT
  set +e
  (
    set "$_sa_errexit"
    _sa_run
  )
  _sa_result=$?
  eval "${_sa_earlier_trap:-trap - EXIT}"
  set "$_sa_errexit"
  ((_sa_result == 0)) || _on_error "$_sa_result" || :
  return "$_sa_result"
}
#else
_sa_at_exit() {
  local _sa_result=$1
  # Bash 3 reports success after it has died of an unset variable.
  [[ $1 != 0 || ${BASH_VERSINFO[0]} != 3 || " $2 " == *[\ \\]'exit '* ]] || _sa_result=1
  ((_sa_result == 0)) || _on_error "$_sa_result" || :
  #if outerTraps
  eval "set -- $_sa_earlier_trap"
  if (exit "$_sa_result"); then eval "${3-}"; else eval "${3-}"; fi
  #endif
  exit "$_sa_result"
}

# The exit trap catches set -e and exit for _on_error.
_sa_main() {
  #if outerTraps
  _sa_earlier_trap=
  ((BASH_SUBSHELL)) || _sa_earlier_trap=$(trap -p EXIT)
  #endif
  trap '_sa_at_exit "$?" "$BASH_COMMAND"' EXIT
  _sa_run
}
#endif
#endif
