# Makes a symlink in the folder $1 for each top-level command. A file that is in the way stays.
_sa_link() {
  local _sa_each _sa_failed=0
  _sa_need_file 'linked to'
  [[ $1 == /* ]] || set -- "$_sa_cwd/$1"
  mkdir -p "$1" || exit 1
  #insert linkNames
  for _sa_each in "${_sa_names[@]}"; do
    [[ $_sa_each ]] || continue #if !applets
    if [[ $1/$_sa_each -ef $SELF_PATH ]] || { [[ ! -e $1/$_sa_each && ! -L $1/$_sa_each ]] && ln -s "$SELF_PATH" "$1/$_sa_each"; }; then
      printf '%s -> %s\n' "${1#"$_sa_cwd"/}/$_sa_each" "$SELF_PATH"
    else
      (_sa_fail "${1#"$_sa_cwd"/}/$_sa_each is not linked: something else is there, or the folder is read-only") || _sa_failed=1
    fi
  done
  return "$_sa_failed"
}
