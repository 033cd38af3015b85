# Sets _sa_prog to what the user types for this command.
_sa_name_command() {
  #if lone
  _sa_prog=$_sa_self
  #else
  if [[ $_sa_applet ]]; then _sa_prog=$_sa_self${CMD#"$_sa_applet"}; else _sa_prog=$_sa_self${CMD:+ $CMD}; fi
  #endif
}

_sa_help() {
  #if pages
  local _sa_b=$_sa_bold _sa_o=$_sa_plain
  _sa_name_command
  _sa_locate #if helpPaths && !paths
  #insert globalHelp
  # shellcheck disable=SC1111,SC2140
  case $CMD in
    #insert helpTable
    *) _sa_app_help && return 0 ;;
  esac
  printf '%s\n' "$_sa_text"
  #else
  _sa_app_help
  #endif
}
