case $_sa_rule in
  pattern=*) [[ $_sa_value =~ $_sa_text ]] ;;                                       #if pattern
  choices=*) [[ ", $_sa_text, " == *", $_sa_value, "* && $_sa_value != *', '* ]] ;; #if choices
  type=int) _sa_integer ;;                                                          #if int
  type=float) _sa_decimal "$_sa_value" ;;                                           #if float
  type=file) [[ -e $_sa_value && ! -d $_sa_value ]] ;;                              #if file
  type=dir) [[ -d $_sa_value ]] ;;                                                  #if dir
  #if range
  range=*)
    _sa_least=${_sa_text%..*} _sa_most=${_sa_text#*..}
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
esac || return 1
