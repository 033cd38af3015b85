# Answers a Tab. `--_complete WORD... CURRENT` prints ":shellapp KIND", and then the candidates.
# shellcheck disable=SC1112,SC2016
if [[ $_sa_why:$_sa_name == option:--_complete && $_sa_at == 1 && $# -gt 1 ]]; then
  shift
  _sa_words=("$@") _sa_typed=${_sa_words[$# - 1]} _sa_source=words _sa_offer='' _sa_menu=
  if [[ $_sa_typed == --*=* ]]; then _sa_words[$# - 1]=${_sa_typed%%=*} _sa_typed=${_sa_typed#*=}; else unset "_sa_words[$# - 1]"; fi
  _sa_parse
  [[ $_sa_why:$_sa_word != command:help ]] || { unset "_sa_words[$_sa_at - 1]" && _sa_parse; } #if !lone
  # The word is an option (-), the value of one (=name) or an argument (its position).
  case ${_sa_why#group}:$_sa_ended${_sa_typed:0:1} in
    :-) _sa_slot=- ;;
    :*) _sa_slot=${#_sa_args[@]} ;;
    value:*) _sa_slot="=${_sa_wants%=}" ;;
    *) _sa_slot="=${_sa_words[*]:_sa_at-1}" && [[ $_sa_why == option ]] || _sa_slot= ;;
  esac
  [[ $_sa_kind:$_sa_ended != rest*:1 ]] || _sa_slot=${_sa_kind#rest:} #if rest
  # A menu holds pairs: a slot, and what is offered for it. No user's word gets into one.
  case $CMD in
    '') _sa_menu=@appMenu@ ;; #if !hasDefault
    #insert menuTable
  esac
  [[ $_sa_open != ' ' ]] || _sa_menu+=@appMenu@ #if hasDefault
  _sa_menu+=@globalMenu@
  printf -v _sa_seen '\n%s' "${_sa_given[@]}"
  eval "set -- $_sa_menu"
  while (($#)); do
    case $_sa_slot:$1 in
      -:-*) [[ $_sa_seen == *$'\n'"${1#-}="* ]] || _sa_offer+=$2 ;;
      0:commands) [[ $_sa_kind != group && ($_sa_ended || -z $_sa_open) ]] || _sa_offer+=$2 ;; #if branching
      0:commands) _sa_offer+=$2 ;;                                             #if !branching
      [0-9]*:[0-9]*) (($1 > _sa_slot)) || _sa_source=$2 ;;
      "$1:$1") _sa_source=$2 ;;
    esac
    shift 2
  done
  #if liveValues
  printf '\n:shellapp %b\n%b' "${_sa_source/#call:*/words}" "$_sa_offer"
  if [[ $_sa_source == call:* ]]; then
    #include typed-values
    "${_sa_source#call:}" "$_sa_typed" || :
  fi
  #else
  printf '\n:shellapp %b\n%b' "$_sa_source" "$_sa_offer"
  #endif
  #if outerTraps || innerTraps
  # What an exit trap prints is no candidate.
  exec >/dev/null
  #endif
  exit 0
fi
