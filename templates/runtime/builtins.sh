#if listing
_sa_list() {
  local _sa_each
  printf '%s\n' "${_sa_commands[@]}" #if listed
  while read -r _sa_each; do
    _sa_each=${_sa_each#__} && _sa_each=${_sa_each//__/ }
    if { ! _sa_find "$_sa_each" || [[ $_sa_kind == group ]]; } && _sa_is_new "$_sa_each"; then printf '%s\n' "$_sa_each"; fi
  done <<<"$(compgen -A function __)"
}

#endif
# Runs the built-in option that the scan stopped at, with the value that follows it in _sa_value.
_sa_builtin() {
  _sa_value=${_sa_left#=}
  [[ $_sa_left ]] || _sa_value=${_sa_words[_sa_at]-}
  [[ $_sa_open != ' ' ]] || CMD= #if hasDefault
  case $CMD:$_sa_name:${_sa_value:0:1} in
    *:-V:* | *:--version:*) printf '%s\n' @version@ ;;
    :-l:* | :--list:*) _sa_list ;;                            #if listing
    :-L:-* | :--link:-*) _sa_why=value && _sa_explain ;;      #if link
    :-L:* | :--link:*) _sa_link "${_sa_value:-.}" ;;          #if link
    *) _sa_explain ;;
  esac
}
