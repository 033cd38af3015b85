#include numbers
#if dotenv
#include dotenv

#endif
#if lists && valueRules
# Tests one value against one rule.
_sa_valid() {
  #include value-rules
  return 0
}

#endif
# Follows the rules in order. Each name gets its value, which the rules after it complete and test.
_sa_check() {
  local IFS=$' \t\n' #if lists
  _sa_taken=0 _sa_param='' _sa_set=
  _sa_preset= #if preset
  for _sa_rule in "${_sa_rules[@]}"; do
    _sa_text=${_sa_rule#*=}
    case $_sa_rule in
      arg=*) _sa_param=$_sa_rule _sa_set=${_sa_args[_sa_taken]+1} _sa_value=${_sa_args[_sa_taken]-} _sa_taken=$((_sa_taken + 1)) ;; #if arg
      #if option || flag || count
      @optionRules@)
        _sa_param=$_sa_rule _sa_set='' _sa_value=
        [[ $_sa_rule != flag=* ]] || _sa_value=false #if flag
        for _sa_word in "${_sa_given[@]}"; do [[ $_sa_word != "$_sa_text="* ]] || _sa_set+=1 _sa_value=${_sa_word#*=}; done
        [[ $_sa_rule != count=* ]] || _sa_value=${#_sa_set} #if count
        ;;
      #endif
      #if args
      args=*)
        _sa_param=$_sa_rule _sa_set=${_sa_args[_sa_taken]+1} _sa_values=()
        [[ -z $_sa_set ]] || _sa_values=("${_sa_args[@]:_sa_taken}") _sa_taken=${#_sa_args[@]}
        ;;
      #endif
      #if list
      list=*)
        _sa_param=$_sa_rule _sa_set='' _sa_values=()
        for _sa_word in "${_sa_given[@]}"; do [[ $_sa_word != "$_sa_text="* ]] || _sa_set=1 _sa_values+=("${_sa_word#*=}"); done
        ;;
      #endif
      #if environment
      environment=*) _sa_param=$_sa_rule _sa_value=${!_sa_text-} _sa_set=${_sa_value:+1} ;;
      export) export "${_sa_param#*=}" ;;
      #endif
      #if lists
      env=*) [[ $_sa_set || -z ${!_sa_text-} ]] || _sa_set=1 _sa_value=${!_sa_text} _sa_values=("$_sa_value") _sa_env=$_sa_param=$_sa_text ;; #if env
      default=*) [[ $_sa_set ]] || _sa_set=1 _sa_value=$_sa_text _sa_values=("$_sa_value") ;;                                               #if default
      preset=*) [[ $_sa_set && $_sa_preset != "$_sa_param" ]] || _sa_set=1 _sa_values+=("$_sa_text") _sa_preset=$_sa_param ;;               #if preset
      #else
      env=*) [[ $_sa_set || -z ${!_sa_text-} ]] || _sa_set=1 _sa_value=${!_sa_text} _sa_env=$_sa_param=$_sa_text ;; #if env
      default=*) [[ $_sa_set ]] || _sa_set=1 _sa_value=$_sa_text ;;                                                 #if default
      #endif
      required) [[ $_sa_set ]] && continue || return 1 ;; #if required
      #if put
      put=*)
        # Puts the finished value back among the words that become "$@", unless that leaves a gap.
        [[ $_sa_set && $_sa_text -le ${#_sa_args[@]} ]] || continue
        #if args
        [[ $_sa_param == args=* ]] || _sa_values=("$_sa_value")
        for _sa_value in "${_sa_values[@]}"; do _sa_args[_sa_text++]=$_sa_value; done
        #else
        _sa_args[_sa_text++]=$_sa_value
        #endif
        ((_sa_taken >= _sa_text)) || _sa_taken=$_sa_text
        continue
        ;;
      #endif
      #if relations
      track)
        # Notes an option that the user turned on, before its default is filled in.
        [[ -z $_sa_set || $_sa_param:${_sa_value-} == flag=*:false || $_sa_param:${_sa_value-} == count=*:0 ]] || _sa_used+=" ${_sa_param#*=} "
        ;;
      conflicts=*) [[ $_sa_used != *" ${_sa_text%,*} "* || $_sa_used != *" ${_sa_text#*,} "* ]] && continue || return 1 ;;
      requires=*) [[ $_sa_used != *" ${_sa_text%,*} "* || $_sa_used == *" ${_sa_text#*,} "* ]] && continue || return 1 ;;
      #endif
      end) break ;;
      #if valueRules
      *)
        [[ $_sa_set ]] || continue
        #if lists
        if [[ $_sa_param == args=* || $_sa_param == list=* ]]; then
          _sa_checked=()
          for _sa_value in "${_sa_values[@]}"; do _sa_valid && _sa_checked+=("$_sa_value") || return 1; done
          _sa_values=("${_sa_checked[@]}")
        else
          _sa_valid || return 1
        fi
        #else
        #include value-rules
        #endif
        continue #if !rewrites
        ;;
      #else
      *) continue ;;
      #endif
    esac
    #if lists
    case $_sa_param in
      args=* | list=*) eval "${_sa_param#*=}=(\${_sa_values[@]+\"\${_sa_values[@]}\"})" ;;
      *) eval "${_sa_param#*=}=\$_sa_value" ;;
    esac
    #else
    eval "${_sa_param#*=}=\$_sa_value" #if params
    #endif
  done
  [[ $_sa_kind != raw ]] || return 0 #if raw
  ((_sa_taken >= ${#_sa_args[@]}))
}
