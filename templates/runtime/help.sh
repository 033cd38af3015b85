# Succeeds if the words ask for help, with CMD set to its subject.
_sa_wants_help() {
  case $_sa_why in
    help) return 0 ;;
    group) ;;
    command) [[ $_sa_word == help ]] || return 1 ;;
    option) [[ $_sa_name == -h || $_sa_name == --help ]] || return 1 ;;
    *) return 1 ;;
  esac
  #if !lone
  [[ $_sa_open != ' ' ]] || CMD='' _sa_kind=group #if hasDefault
  while ((_sa_at < ${#_sa_words[@]})); do
    _sa_word=${_sa_words[_sa_at]} _sa_at=$((_sa_at + 1))
    _sa_find "${CMD:+$CMD }$_sa_word" && continue
    [[ $_sa_why:$_sa_kind == command:group && $_sa_word != -* && $_sa_word != help ]] || break
    _sa_why=topic && return 1
  done
  #endif
  _sa_why='help'
}

_sa_app_help() {
  local _sa_b=$_sa_bold _sa_o=$_sa_plain _sa_prog=$_sa_self
  _sa_locate #if helpPaths && !paths
  # shellcheck disable=SC1111,SC2140
  printf '%s\n' @appHelp@
}
