# Sets _sa_prog to what the user types for this command.
_sa_name_command() {
  #if lone
  _sa_prog=$_sa_self
  #else
  if [[ $_sa_applet ]]; then _sa_prog=$_sa_self${CMD#"$_sa_applet"}; else _sa_prog=$_sa_self${CMD:+ $CMD}; fi
  #endif
}

# Succeeds if the words ask for help, with CMD set to its subject.
_sa_wants_help() {
  local IFS=' '
  [[ $_sa_why:$_sa_word == command:help || $_sa_why == group || $_sa_why:$_sa_name == option:-h || $_sa_why:$_sa_name == option:--help ]] || return 1
  #if !lone
  [[ $_sa_open != ' ' ]] || CMD='' _sa_kind=group #if hasDefault
  ((_sa_at < ${#_sa_words[@]})) || return 0
  for _sa_word in "${_sa_words[@]:_sa_at}"; do
    _sa_find "${CMD:+$CMD }$_sa_word" && continue
    [[ $_sa_why:$_sa_kind == command:group && $_sa_word != -* && $_sa_word != help ]] || break
    _sa_why=topic && return 1
  done
  #endif
}

_sa_help() {
  local _sa_b=$_sa_bold _sa_o=$_sa_plain
  _sa_name_command
  _sa_locate #if helpPaths && !paths
  #insert globalHelp
  # shellcheck disable=SC1111,SC2140
  case $CMD in
    #insert helpTable
  esac
  printf '%s\n' "$_sa_text"
}
