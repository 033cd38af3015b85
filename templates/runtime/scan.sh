# Records the options in one word. Fails if the word is a value after all.
_sa_option() {
  _sa_before=${#_sa_given[@]} #if passthrough || digitOptions
  _sa_left=${_sa_word#-}
  while :; do
    case $_sa_word in
      #if raw
      --) _sa_ended=1 && [[ $_sa_kind != raw ]] && return 0 || return 1 ;;
      #else
      --) _sa_ended=1 && return 0 ;;
      #endif
      --*) _sa_name=${_sa_word%%=*} _sa_left=${_sa_word#"$_sa_name"} ;;
      *) _sa_name=-${_sa_left:0:1} _sa_left=${_sa_left:1} ;;
    esac
    #if globals
    _sa_entry=$_sa_options$_sa_global_options
    _sa_entry=${_sa_entry#*" $_sa_name:"} _sa_entry=${_sa_entry%% *}
    #else
    _sa_entry=${_sa_options#*" $_sa_name:"} _sa_entry=${_sa_entry%% *}
    #endif
    [[ $_sa_options != *" $_sa_name:"* ]] || _sa_open= #if branching
    case $_sa_entry:${_sa_left:+more} in
      :*)
        #if passthrough || digitOptions
        ((${#_sa_given[@]} == _sa_before)) || _sa_given=("${_sa_given[@]:0:_sa_before}")
        #endif
        [[ $_sa_word != -[0-9]* && $_sa_word != -.[0-9]* ]] || return 1
        ! _sa_passes_on || return 1 #if passthrough
        _sa_why=option
        ;;
      *=:) _sa_wants=$_sa_entry ;;
      *=:more)
        [[ $_sa_name != --* ]] || _sa_left=${_sa_left#=}
        _sa_given+=("$_sa_entry$_sa_left")
        ;;
      *:) _sa_given+=("$_sa_entry") ;;                                                                   #if flags
      *) if [[ $_sa_name == --* ]]; then _sa_why=flag; else _sa_given+=("$_sa_entry") && continue; fi ;; #if flags
    esac
    return 0
  done
}
#if passthrough

# A raw or @rest command gets the options that it did not declare.
_sa_passes_on() {
  [[ $_sa_at:$_sa_word != 1:--_complete ]] || return 1
  #if hasDefault
  [[ $_sa_open != ' ' || ' @builtinNames@ ' != *" $_sa_name "* || $_sa_word == -[!-]?* ]] || return 1
  #endif
  case $_sa_kind:$_sa_word in
    raw:-h | raw:--help) ((${#_sa_args[@]})) ;; #if raw
    raw:*) ;;                                   #if raw
    #if rest
    rest*:-h | rest*:--help) return 1 ;;
    rest*) _sa_ended=1 ;;
    #endif
    *) return 1 ;;
  esac
}
#endif
#if branching

# The first word after a command that can run may still name another. Fails if it is a value.
_sa_descend() {
  local _sa_path=${_sa_open# }$_sa_word
  if [[ -z $_sa_ended ]]; then
    ! _sa_find "$_sa_path" || return 0 #if !lone
    [[ $_sa_path != help && $_sa_kind != bare ]] || _sa_why='command' #if !lone
    [[ $_sa_path == "$CMD" ]] || ! declare -F -- "__${_sa_path// /__}" >/dev/null || _sa_why='command'
    [[ -z $_sa_why ]] || { CMD=${_sa_open% } _sa_kind=group && return 0; }
  fi
  _sa_open=
  return 1
}
#endif

# Sorts _sa_words into the command, its options (as name=value) and its other values. Sets _sa_why if it must stop.
_sa_parse() {
  local IFS=$' \t\n'
  _sa_why='' _sa_at=0 _sa_wants='' _sa_ended='' _sa_given=('') _sa_args=() _sa_nocase=
  CMD='' _sa_kind=group _sa_options='' _sa_rules=(end)
  _sa_rest=()                #if rest
  _sa_env=                   #if env
  _sa_used=${_sa_inherited-} #if relations && reentrant
  _sa_used=                  #if relations && !reentrant
  _sa_open=                  #if branching
  ! shopt -q nocasematch || { _sa_nocase=1 && shopt -u nocasematch; }
  _sa_find @defaultCommand@ && _sa_open=' '      #if hasDefault
  [[ -z $_sa_applet ]] || _sa_find "$_sa_applet" #if !lone
  for _sa_word in ${_sa_words[@]+"${_sa_words[@]}"}; do
    _sa_at=$((_sa_at + 1))
    if [[ $_sa_wants ]]; then
      _sa_given+=("$_sa_wants$_sa_word") _sa_wants=
    elif [[ -z $_sa_ended && $_sa_word == -?* ]] && _sa_option; then
      :
    #if branching
    elif [[ $_sa_open ]] && _sa_descend; then
      :
    #endif
    elif [[ $_sa_kind == group ]]; then
      _sa_find "${CMD:+$CMD }$_sa_word" || _sa_why='command'
    #if rest
    elif [[ $_sa_kind == rest* && ($_sa_ended || $_sa_kind == "rest:${#_sa_args[@]}") ]]; then
      _sa_rest+=("$_sa_word") _sa_ended=1
    #endif
    else
      _sa_args+=("$_sa_word")
    fi
    [[ -z $_sa_why ]] || return 0
  done
  [[ $_sa_kind != group ]] || _sa_why=group
  [[ -z $_sa_wants ]] || _sa_why=value
}
