# Succeeds if the command $1 was written since the last sync, and sets _sa_home to the file that holds it.
_sa_is_new() {
  [[ " $1 " != *'  '* && " $1 " != *' _'* && " $1 " != *'_ '* && $1 != *__* ]] && declare -F -- "__${1// /__}" >/dev/null || return 1
  _sa_home=$(shopt -s extdebug && declare -F -- "__${1// /__}")
  [[ $_sa_home != *' 0 '* ]] && _sa_home=${_sa_home#* * }
}

# Lets such a command run with its raw words, unless its docstring asks for a parser.
_sa_take_new() {
  local _sa_path=$CMD _sa_i=$((_sa_at - 1)) _sa_line _sa_tagged=1
  until _sa_path=${_sa_path:+$_sa_path }${_sa_words[_sa_i++]} && [[ $_sa_word != *' '* ]] && _sa_is_new "$_sa_path"; do
    ((_sa_i < ${#_sa_words[@]} && _sa_i < _sa_at + 8)) || return 0
  done
  [[ $_sa_home == /* ]] || _sa_home=$_sa_cwd/$_sa_home
  [[ ! -f $_sa_home ]] || while read -r _sa_line && [[ "${_sa_line#function } " != "__${_sa_path// /__}"[\ \(]* ]]; do
    case ${_sa_line//[[:blank:]]/} in '##@'* | '#@'[!u]*) _sa_tagged=1 ;; '#'*) ;; *) _sa_tagged= ;; esac
  done <"$_sa_home"
  if [[ $_sa_tagged ]]; then
    printf '%s: "%s" is not compiled yet: run "shellapp sync"\n' "$_sa_self" "$_sa_path" >&2
    [[ $_sa_home -ef $_sa_file || -z $_sa_file ]] || printf '%s\n' "It follows only lines of the form: source \"\$SELF_DIR/FILE\"" >&2
    exit 1
  fi
  CMD=$_sa_path
  _sa_locate
  _sa_take_words "$_sa_i"
}

# Makes the words from number $1 on the arguments, as they are.
_sa_take_words() {
  local IFS=' '
  _sa_why='' _sa_kind=plain _sa_rules=(end) _sa_args=()
  @resolve@ || _sa_why=rule
  (($1 >= ${#_sa_words[@]})) || _sa_args=("${_sa_words[@]:$1}")
}
