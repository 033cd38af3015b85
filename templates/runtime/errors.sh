#insert commandNames

# Offers the first of the other words that differs from $1 in one short stretch, or starts with it.
_sa_suggest() {
  local _sa_typo=${1#"${1%%[!-]*}"} _sa_wide _sa_near _sa_i _sa_head _sa_tail
  shift
  for _sa_wide in 1 2 3 0; do
    for _sa_hint; do
      _sa_near=${_sa_hint#--}
      [[ $_sa_wide != 0 || ${#_sa_typo} -lt 2 || $_sa_near != "$_sa_typo"* ]] || return 0
      ((${#_sa_typo} >= 2 * _sa_wide && (${#_sa_typo} - ${#_sa_near}) ** 2 <= _sa_wide ** 2)) || continue
      for ((_sa_i = 0; _sa_i < ${#_sa_typo}; _sa_i++)); do
        _sa_head=${_sa_typo:0:_sa_i} _sa_tail=${_sa_typo:_sa_i+_sa_wide}
        [[ $_sa_near != "$_sa_head"*"$_sa_tail" ]] || return 0
      done
    done
  done
  _sa_hint=
}
#if shown

# Sets _sa_text to the text of a rule as the author wrote it.
_sa_show() {
  local _sa_each _sa_last=
  _sa_text=$2
  for _sa_each in "${_sa_rules[@]}"; do
    [[ $_sa_last != "$1" || $_sa_each != shown=* ]] || _sa_text=${_sa_each#*=}
    _sa_last=$_sa_each
  done
}
#endif
#if params

# Sets _sa_name to what the user calls the variable $1.
_sa_name_variable() {
  _sa_name=${_sa_known%:"$1"=*}
  _sa_name=${_sa_name##* }
  #if shown
  if [[ $_sa_known != *":$1="* ]]; then
    _sa_show "arg=$1" "${1//_/-}"
    _sa_show "args=$1" "$_sa_text"
    _sa_name="<$_sa_text>"
  fi
  #else
  [[ $_sa_known == *":$1="* ]] || _sa_name="<${1//_/-}>"
  #endif
  [[ " ${_sa_rules[*]} " != *" environment=$1 "* ]] || _sa_name=\$$1 #if environment
}
#endif

# Says which rule the words broke.
_sa_explain_rule() {
  #if params
  _sa_name_variable "${_sa_param#*=}"
  [[ $_sa_env != "$_sa_param="* ]] || _sa_name+=" (from \$${_sa_env##*=})" #if env
  _sa_say="invalid value '${_sa_value-}' for $_sa_name"
  _sa_text=${_sa_rule#*=}               #if !shown
  _sa_show "$_sa_rule" "${_sa_rule#*=}" #if shown
  #endif
  case $_sa_rule in
    end) _sa_say="unexpected argument '${_sa_args[_sa_taken]}'" ;;
    required) _sa_say="missing $_sa_name, which is required" ;;  #if required
    pattern=*) _sa_say+=": expected a match for /$_sa_text/" ;; #if pattern
    #if choices
    choices=*)
      _sa_say+=": expected one of $_sa_text"
      IFS=, read -r -a _sa_names <<<"${_sa_text//, /,}"
      _sa_suggest "$_sa_value" "${_sa_names[@]}"
      ;;
    #endif
    type=int) _sa_say+=': expected a whole number' ;;                    #if int
    type=float) _sa_say+=': expected a number' ;;                        #if float
    type=file) _sa_say+=': expected a file that exists' ;;               #if file
    type=dir) _sa_say+=': expected a directory that exists' ;;           #if dir
    range=*) _sa_say+=": expected a whole number in $_sa_text" ;;        #if range
    between=*) _sa_say+=": expected a number in $_sa_text" ;;            #if between
    boolean) _sa_say+=': expected true, false, yes, no, on, off, 1 or 0' ;; #if boolean
    #if relations
    conflicts=* | requires=*)
      _sa_name_variable "${_sa_text%,*}"
      if [[ $_sa_rule == requires=* ]]; then _sa_say="$_sa_name requires"; else _sa_say="$_sa_name cannot be used with"; fi
      _sa_name_variable "${_sa_rule#*,}"
      _sa_say+=" $_sa_name"
      ;;
    #endif
  esac
}

# Reports a usage error.
_sa_explain() {
  local IFS=' ' _sa_say _sa_hint='' _sa_each _sa_names=() _sa_known=$_sa_options$_sa_global_options #if globals
  local IFS=' ' _sa_say _sa_hint='' _sa_each _sa_names=() _sa_known=$_sa_options                    #if !globals
  case $_sa_why in
    command | topic)
      _sa_say="unknown command '${CMD:+$CMD }$_sa_word'"
      for _sa_each in "${_sa_commands[@]}"; do [[ $_sa_each != "${CMD:+$CMD }"* ]] || _sa_names+=("${_sa_each#"${CMD:+$CMD }"}"); done
      _sa_suggest "$_sa_word" help ${_sa_names[@]+"${_sa_names[@]%% *}"}
      ;;
    option)
      _sa_say="unknown option '$_sa_name'"
      [[ $_sa_word == --* || $_sa_word == "$_sa_name" ]] || _sa_say+=" in '$_sa_word'"
      [[ $CMD ]] || _sa_known+=' @builtinNames@'
      for _sa_each in $_sa_known --help; do [[ $_sa_each != --* ]] || _sa_names+=("${_sa_each%%:*}"); done
      _sa_suggest "${_sa_word%%=*}" "${_sa_names[@]}"
      [[ $_sa_hint || " ${_sa_rules[*]}" != *' arg'* ]] || _sa_say+='; to pass it as a value, put -- before it' #if arg || args
      ;;
    flag) _sa_say="$_sa_name takes no value, but got '${_sa_left#=}'" ;;
    value) _sa_say="$_sa_name needs a value" ;;
    rule) _sa_explain_rule ;;
    *) _sa_say=$_sa_why ;;
  esac
  [[ $_sa_open != ' ' ]] || CMD= #if hasDefault
  _sa_name_command
  printf '%s: %s\n' "$_sa_self" "$_sa_say" >&2
  [[ -z $_sa_hint ]] || printf "Did you mean '%s'?\n" "$_sa_hint" >&2
  printf "Try '%s --help' for more information.\n" "$_sa_prog" >&2
  return 2
}
