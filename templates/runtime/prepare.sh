#if needs
# Succeeds if one of the programs in a|b is on PATH.
_sa_has_program() {
  type -P -- "${1%%|*}" >/dev/null || { [[ $1 == *'|'* ]] && _sa_has_program "${1#*|}"; }
}

#endif
#if confirm
_sa_confirm() {
  local _sa_answer
  [[ -z $_sa_agreed ]] || return 0
  if [[ ! -t 0 ]]; then
    printf '%s: %s\nThere is no terminal to ask on: pass --yes to go ahead.\n' "$_sa_self" "$1" >&2
    return 1
  fi
  printf '%s [y/N] ' "$1" >&2
  IFS=$' \t' read -r _sa_answer || :
  case $_sa_answer in [Yy] | [Yy][Ee][Ss]) return 0 ;; esac
  printf '%s: cancelled\n' "$_sa_self" >&2
  return 1
}

#endif
# What the command's tags ask for before it may run.
_sa_prepare() {
  local _sa_rule _sa_text
  for _sa_rule in "${_sa_rules[@]}"; do
    _sa_text=${_sa_rule#*=}
    case $_sa_rule in
      deprecated=*) printf '%s: warning: %s is deprecated%s\n' "$_sa_self" "'$CMD'" "${_sa_text:+: $_sa_text}" >&2 ;; #if deprecated
      #if needs
      needs=*)
        _sa_has_program "$_sa_text" && continue
        printf '%s: %s is needed, but is not on PATH\n' "$_sa_self" "${_sa_text//|/ or }" >&2
        return 127
        ;;
      #endif
      #if confirm
      agreed=*) [[ ${!_sa_text} != true ]] || _sa_agreed=1 ;;
      confirm=*) _sa_confirm "$_sa_text" || return 1 ;;
      #endif
    esac
  done
}
