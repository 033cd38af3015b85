# Checks one variable at a time, and empties it if it breaks a rule or only a [validate:] function could tell.
_sa_load_dotenv @dotenvPath@ #if dotenv
_sa_add_globals              #if globalRules
_sa_all=("${_sa_rules[@]}") _sa_rules=(end) _sa_doubted=
for _sa_each in "${_sa_all[@]}"; do
  case $_sa_each in
    arg=* | args=* | option=* | list=* | flag=* | count=* | environment=* | end)
      _sa_check || [[ $_sa_rule == end ]] || _sa_doubted=1
      case $_sa_doubted:$_sa_param in
        1:args=* | 1:list=*) eval "${_sa_param#*=}=()" ;;
        1:?*) eval "${_sa_param#*=}=" ;;
      esac
      [[ $_sa_param != arg=* || -z ${_sa_args[0]+set} ]] || { unset '_sa_args[0]' && _sa_args=(${_sa_args[@]+"${_sa_args[@]}"}); }
      _sa_rules=("$_sa_each" end) _sa_doubted=
      ;;
    validate=*) _sa_doubted=1 ;;
    required | put=* | conflicts=* | requires=*) ;;
    *) _sa_rules[${#_sa_rules[@]} - 1]=$_sa_each && _sa_rules+=(end) ;;
  esac
done
[[ -z $_sa_nocase ]] || shopt -s nocasematch
