# Reads _sa_words. Leaves _sa_why empty if a command can run, and else says why not.
_sa_parse() {
  local IFS=$' \t\n'
  _sa_why='' _sa_at=0 _sa_wants='' _sa_ended='' _sa_given=() _sa_args=()
  _sa_rest=() #if rest
  _sa_env=    #if env
  _sa_used=${_sa_inherited-} #if relations && reentrant
  _sa_used=                  #if relations && !reentrant
  if shopt -q nocasematch; then _sa_nocase=1 && shopt -u nocasematch; else _sa_nocase=; fi
  CMD='' _sa_kind=group _sa_options='' _sa_rules=(end)
  _sa_open= #if branching
  #if lone
  _sa_find @defaultCommand@ && _sa_open=' '
  #else
  #if hasDefault
  _sa_find @defaultCommand@ && _sa_open=' '
  #endif
  [[ -z $_sa_applet ]] || _sa_find "$_sa_applet"
  #endif
  _sa_scan
}

# Gives every variable its value.
_sa_resolve() {
  local IFS=$' \t\n'
  [[ ${_sa_nested-} ]] || _sa_load_dotenv @dotenvPath@ #if dotenv && reentrant
  _sa_load_dotenv @dotenvPath@                         #if dotenv && !reentrant
  _sa_add_globals                                      #if globalRules
  _sa_check || _sa_why=rule
  [[ $_sa_kind != rest* || $_sa_why ]] || _sa_args=(${_sa_rest[@]+"${_sa_rest[@]}"}) #if rest
}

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
  [[ $_sa_why ]] || _sa_resolve
}
