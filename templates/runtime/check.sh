#include numbers
#if dotenv
#include dotenv

#endif
#if valueRules
# Tests one value against one rule.
_sa_valid() {
  case $_sa_rule in
    pattern=*) [[ $_sa_value =~ $_sa_text ]] ;;                                          #if pattern
    choices=*) [[ ", $_sa_text, " == *", $_sa_value, "* && $_sa_value != *', '* ]] ;; #if choices
    type=int) _sa_integer ;;                                                             #if int
    type=float) _sa_decimal "$_sa_value" ;;                                              #if float
    type=file) [[ -e $_sa_value && ! -d $_sa_value ]] ;;                                 #if file
    type=dir) [[ -d $_sa_value ]] ;;                                                     #if dir
    #if range
    range=*)
      local _sa_least=${_sa_text%..*} _sa_most=${_sa_text#*..}
      ((_sa_value >= ${_sa_least:-_sa_value} && _sa_value <= ${_sa_most:-_sa_value}))
      ;;
    #endif
    between=*) _sa_ordered "${_sa_text%..*}" "$_sa_value" && _sa_ordered "$_sa_value" "${_sa_text#*..}" ;; #if between
    #if boolean
    boolean)
      case $_sa_value in
        [Tt]rue | TRUE | [Yy]es | YES | [Oo]n | ON | 1) _sa_value=true ;;
        [Ff]alse | FALSE | [Nn]o | NO | [Oo]ff | OFF | 0) _sa_value=false ;;
        *) return 1 ;;
      esac
      ;;
    #endif
    validate=*) "$_sa_text" "$_sa_value" >&2 ;; #if validate
  esac
}

#endif
# Follows the rules in order. Each name gets its values, which the rules after it complete and test.
_sa_check() {
  _sa_taken=0 _sa_param='' _sa_values=()
  _sa_preset= #if preset
  for _sa_rule in "${_sa_rules[@]}"; do
    _sa_text=${_sa_rule#*=}
    case $_sa_rule in
      #if arg
      arg=*)
        _sa_param=$_sa_rule _sa_values=()
        ((_sa_taken >= ${#_sa_args[@]})) || _sa_values=("${_sa_args[_sa_taken]}")
        _sa_taken=$((_sa_taken + 1))
        ;;
      #endif
      #if args
      args=*)
        _sa_param=$_sa_rule _sa_values=()
        ((_sa_taken >= ${#_sa_args[@]})) || _sa_values=("${_sa_args[@]:_sa_taken}")
        _sa_taken=$((_sa_taken + ${#_sa_values[@]}))
        ;;
      #endif
      #if options
      @optionRules@)
        _sa_param=$_sa_rule _sa_values=()
        for _sa_value in ${_sa_given[@]+"${_sa_given[@]}"}; do
          [[ $_sa_value != "$_sa_text="* ]] || _sa_values+=("${_sa_value#*=}")
        done
        [[ $_sa_rule != count=* || -z ${_sa_values[0]-} ]] || _sa_values=("${#_sa_values[@]}") #if count
        ;;
      #endif
      #if environment
      environment=*)
        _sa_param=$_sa_rule _sa_values=()
        [[ -z ${!_sa_text-} ]] || _sa_values=("${!_sa_text}")
        ;;
      export) export "${_sa_param#*=}" ;;
      #endif
      #if env
      env=*) [[ ${_sa_values[0]+set} || -z ${!_sa_text-} ]] || _sa_values=("${!_sa_text}") _sa_env=$_sa_param=$_sa_text ;;
      #endif
      default=*) [[ ${_sa_values[0]+set} ]] || _sa_values=("$_sa_text") ;; #if default
      preset=*) [[ ${_sa_values[0]+set} && $_sa_preset != "$_sa_param" ]] || _sa_values+=("$_sa_text") _sa_preset=$_sa_param ;; #if preset
      required) [[ ${_sa_values[0]+set} ]] && continue || return 1 ;; #if required
      #if put
      put=*)
        # Puts finished values back among the words that become "$@", unless that leaves a gap.
        if [[ ${_sa_values[0]+set} ]] && ((_sa_text <= ${#_sa_args[@]})); then
          for _sa_value in "${_sa_values[@]}"; do _sa_args[_sa_text++]=$_sa_value; done
          ((_sa_taken >= _sa_text)) || _sa_taken=$_sa_text
        fi
        ;;
      #endif
      #if relations
      track)
        # Notes an option that the user turned on, before its default is filled in.
        [[ ${_sa_values[0]+set} && $_sa_param:$_sa_value != flag=*:false && $_sa_param:$_sa_value != count=*:0 ]] || continue
        _sa_used+=" ${_sa_param#*=} "
        ;;
      conflicts=*) [[ $_sa_used != *" ${_sa_text%,*} "* || $_sa_used != *" ${_sa_text#*,} "* ]] && continue || return 1 ;;
      requires=*) [[ $_sa_used != *" ${_sa_text%,*} "* || $_sa_used == *" ${_sa_text#*,} "* ]] && continue || return 1 ;;
      #endif
      end) break ;;
      #if valueRules
      *)
        #if rewrites
        _sa_checked=()
        for _sa_value in ${_sa_values[@]+"${_sa_values[@]}"}; do
          _sa_valid || return 1
          _sa_checked+=("$_sa_value")
        done
        ((${#_sa_checked[@]})) || continue
        _sa_values=("${_sa_checked[@]}")
        #else
        for _sa_value in ${_sa_values[@]+"${_sa_values[@]}"}; do _sa_valid || return 1; done
        continue
        #endif
        ;;
      #else
      *) continue ;;
      #endif
    esac
    #if params
    case $_sa_param in
      args=* | list=*) eval "${_sa_param#*=}=(\${_sa_values[@]+\"\${_sa_values[@]}\"})" && continue ;; #if args || list
      flag=*) _sa_value=false ;;                                                                        #if flag
      count=*) _sa_value=0 ;;                                                                           #if count
      *) _sa_value= ;;
    esac
    [[ -z ${_sa_values[0]+set} ]] || _sa_value=${_sa_values[${#_sa_values[@]} - 1]}
    eval "${_sa_param#*=}=\$_sa_value"
    #endif
  done
  [[ $_sa_kind != raw ]] || return 0 #if raw
  ((_sa_taken >= ${#_sa_args[@]}))
}
