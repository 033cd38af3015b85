#if resolves
# Gives every variable its value.
_sa_resolve() {
  local IFS=$' \t\n'
  [[ ${_sa_nested-} ]] || _sa_load_dotenv @dotenvPath@ #if dotenv && reentrant
  _sa_load_dotenv @dotenvPath@                         #if dotenv && !reentrant
  _sa_add_globals                                      #if globalRules
  _sa_check                                            #if !rest
  #if rest
  _sa_check || return 1
  [[ $_sa_kind != rest* ]] || _sa_args=(${_sa_rest[@]+"${_sa_rest[@]}"})
  #endif
}

#endif
_sa_start() {
  _sa_self=$SELF _sa_applet='' _sa_why=sourced _sa_name='' _sa_word=
  _sa_running='' _sa_nested='' _sa_inherited='' #if reentrant
  _sa_finished=' '                              #if depends
  _sa_agreed=                                   #if confirm
  [[ ${FUNCNAME[1]-} != source ]] || return 0
  if [[ ${0##*/} != "$SELF" && $_sa_file && $_sa_file != /dev/* ]]; then
    _sa_self=${0##*/}
    #if !lone
    if _sa_find "$_sa_self" || _sa_find "${_sa_self#@appletPrefix@}"; then IS_APPLET=1 _sa_applet=$CMD; fi
    #endif
  fi
  _sa_parse
  [[ $_sa_why ]] || @resolve@ || _sa_why=rule
}
