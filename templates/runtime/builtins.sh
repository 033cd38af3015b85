#if listing
_sa_list() {
  local _sa_each
  printf '%s\n' "${_sa_commands[@]}" #if listed
  while read -r _sa_each; do
    _sa_each=${_sa_each#__} && _sa_each=${_sa_each//__/ }
    if { ! _sa_find "$_sa_each" || [[ $_sa_kind == group ]]; } && _sa_is_new "$_sa_each"; then printf '%s\n' "$_sa_each"; fi
  done <<<"$(compgen -A function __)"
}

#endif
#if link || install || update
_sa_fail() { printf '%s: %s\n' "$_sa_self" "$1" >&2 && exit 1; }
#endif
#if link || install && !split || update && !split
_sa_need_file() { _sa_locate && { [[ $SELF_PATH ]] || _sa_fail "a piped script cannot be $1: save it to a file first"; }; }
#endif
#if install || update && !split
_sa_is_ours() { grep -qsF @mark@ "$1"; }
#endif
#if link

#include link
#endif
#if completions

#include completion-scripts
#endif
#if man

#include man
#endif
#if spec

_sa_print_spec() {
  cat <<'.end'
#insert specJson
.end
}
#endif
#if install

#include install
#endif
#if update && !split

#include update
#endif
#if link || completions || install || update && !split

# Exits, with help or an error, unless at most $1 plain words follow the built-in. Leaves the first in _sa_value.
_sa_takes() {
  local IFS=' ' _sa_most=$1 _sa_each
  set -- ${_sa_left:+"${_sa_left#=}"} "${_sa_words[@]:_sa_at}"
  _sa_value=${1-}
  [[ " $* " != *' -h '* && " $* " != *' --help '* ]] || { _sa_help && exit; }
  for _sa_each; do [[ $_sa_each != -* && $((_sa_most--)) -gt 0 ]] || { _sa_why="unexpected argument '$_sa_each'" && _sa_explain || exit; }; done
}
#endif

# Runs the built-in option that the scan stopped at.
# shellcheck disable=SC2016
_sa_builtin() {
  [[ $_sa_open != ' ' ]] || CMD= #if hasDefault
  case $CMD:$_sa_name in
    *:-V | *:--version) printf '%s\n' @version@ ;;
    :-l | :--list) _sa_list ;;                                      #if listing
    :-L | :--link) _sa_takes 1 && _sa_link "${_sa_value:-.}" ;;     #if link
    :--completions) _sa_takes 1 && _sa_completions "$_sa_value" ;;  #if completions
    :--install) _sa_takes 1 && _sa_install "$_sa_value" ;;          #if install && !split
    :--uninstall) _sa_takes 1 && _sa_uninstall "$_sa_value" ;;      #if install
    :--man) _sa_man ;;                                              #if man
    :--spec) _sa_print_spec ;;                                      #if spec
    :--update) _sa_takes 0 && _sa_update ;;                         #if update && !split
    #if split
    :--install) _sa_fail "this app is several files: run 'shellapp build', and install dist/$SELF" ;;  #if install
    :--update) _sa_fail "this app is several files: only the one that 'shellapp build' makes can update itself" ;; #if update
    #endif
    *) _sa_explain ;;
  esac
}
