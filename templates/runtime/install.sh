# Sets _sa_prefix from $1, _sa_root to the same below $DESTDIR, and _sa_receipt to the list of what --install made.
_sa_use_prefix() {
  _sa_root=~ _sa_prefix=${1:-~/.local}
  case $_sa_prefix in \~ | \~/*) _sa_prefix=$_sa_root${_sa_prefix:1} ;; [!/]*) _sa_prefix=$_sa_cwd/${_sa_prefix#./} ;; esac
  _sa_prefix=${_sa_prefix%/} && _sa_root=${DESTDIR-}$_sa_prefix && _sa_receipt=$_sa_root/share/shellapp/$SELF
}
#if !split

# Makes the folder $1 and those above it, and adds each new one to _sa_made.
_sa_make_folder() {
  [[ -d $1/ ]] || { { [[ $1 != */* ]] || _sa_make_folder "${1%/*}"; } && mkdir -p -- "$1" && _sa_made+=${1#"${DESTDIR-}"}$'\n'; }
}

#if !man
# Prints the manual page that came with the script, or else one made from the help.
# shellcheck disable=SC1112,SC2016,SC2034
_sa_man_page() {
  #insert noStyles
  for _sa_text in "$SELF_DIR"/{docs,../docs,../share/man/man1}/@manFile@; do ! _sa_is_ours "$_sa_text" || { cat "$_sa_text" && return; }; done
  printf '%b\n' @manOpening@ '.SH DESCRIPTION\n.nf'
  _sa_help | while IFS= read -r _sa_text; do _sa_text=${_sa_text//\\/\\e} && printf '\\&%s\n' "${_sa_text//-/\\-}"; done
}

#endif
# Says what the start-up file $2 of the shell $1 still lacks: the folder on PATH, and the completions in $3.
_sa_advise() {
  local _sa_text _sa_path _sa_source _sa_steps=
  printf -v _sa_text %q "$_sa_prefix"
  # Fish cannot read the $'...' that bash makes of a name it takes for unprintable.
  [[ $_sa_text != \$\'* || $_sa_prefix == *[\'\\]* ]] || _sa_text="'$_sa_prefix'"
  _sa_path="export PATH=$_sa_text/bin:\"\$PATH\"" && printf -v _sa_source 'source %s/%q' "$_sa_text" "$3"
  [[ :$PATH: == *":$_sa_prefix/bin:"* ]] || grep -qsF "$_sa_path" "$2" || _sa_steps+=$'\n  '$_sa_path
  [[ -z $3 ]] || grep -qsF "$_sa_source" "$2" || _sa_steps+=$'\n  '$_sa_source
  [[ -z $_sa_steps || -z $(type -P "$1") ]] || printf 'For %s, add to %s:%s\n' "$1" "$2" "$_sa_steps"
}

_sa_install() {
  local _sa_each _sa_made='' _sa_files=("bin/$SELF" share/man/man1/@manFile@)
  _sa_files+=(share/{"bash-completion/completions/$SELF","zsh/site-functions/_$SELF","fish/vendor_completions.d/$SELF.fish"}) #if completions
  _sa_need_file installed && _sa_use_prefix "$1" && umask 022
  for _sa_each in "share/shellapp/$SELF" "${_sa_files[@]}"; do
    _sa_each=$_sa_root/$_sa_each
    [[ ! -e $_sa_each && ! -L $_sa_each ]] || _sa_is_ours "$_sa_each" || _sa_fail "$_sa_each is not this app's, so nothing was installed"
  done
  for _sa_each in "share/shellapp/$SELF" "${_sa_files[@]}"; do _sa_make_folder "$_sa_root/${_sa_each%/*}" || _sa_fail "cannot install in $_sa_root"; done
  [[ -f $_sa_receipt ]] || _sa_made=@mark@$'Its --uninstall removes these.\n'$_sa_made
  printf %s "$_sa_made" >>"$_sa_receipt" || _sa_fail "cannot install in $_sa_root"
  for _sa_each in "${_sa_files[@]}"; do
    [[ ! $_sa_root/$_sa_each -ef $SELF_PATH ]] || continue
    grep -qxF "$_sa_each" "$_sa_receipt" || printf '%s\n' "$_sa_each" >>"$_sa_receipt"
    _sa_made=$_sa_root/$_sa_each
    case $_sa_each in
      bin/*) cat "$SELF_PATH" && chmod 755 "$_sa_made.$$" ;;
      share/man/*) _sa_man_page ;;
      *) _sa_each=${_sa_each#share/} && _sa_completions "${_sa_each%%[-/]*}" ;; #if completions
    esac >|"$_sa_made.$$" && mv -f -- "$_sa_made.$$" "$_sa_made" && printf 'installed %s\n' "$_sa_made" && continue
    rm -f -- "$_sa_made.$$" && _sa_fail "cannot write $_sa_made"
  done
  [[ -z ${DESTDIR-} ]] || return 0
  #if completions
  # Fish finds completions in the data folders by itself.
  [[ :${XDG_DATA_HOME:-${HOME-}/.local/share}:${XDG_DATA_DIRS:-/usr/local/share:/usr/share}: != *":$_sa_prefix/share:"* ]] || _sa_files[4]=
  #endif
  _sa_advise bash ~/.bashrc "${_sa_files[2]-}"
  _sa_advise zsh "${ZDOTDIR:-${HOME-}}/.zshrc" "${_sa_files[3]-}"
  _sa_advise fish "${XDG_CONFIG_HOME:-${HOME-}/.config}/fish/config.fish" "${_sa_files[4]-}"
}
#endif

# Removes the receipt's files, if they are still this app's, and then its folders, if they are empty.
_sa_uninstall() {
  local _sa_each _sa_folders=()
  _sa_use_prefix "$1"
  _sa_is_ours "$_sa_receipt" || _sa_fail "not installed in $_sa_root"
  while IFS= read -r _sa_each; do
    [[ $_sa_each != /* ]] || _sa_folders=("${DESTDIR-}$_sa_each" ${_sa_folders[@]+"${_sa_folders[@]}"})
    ! _sa_is_ours "$_sa_root/$_sa_each" || { rm -f -- "$_sa_root/$_sa_each" && printf 'removed %s\n' "$_sa_root/$_sa_each"; } || exit 1
  done <"$_sa_receipt"
  rm -f -- "$_sa_receipt" && { rmdir -- ${_sa_folders[@]+"${_sa_folders[@]}"} 2>/dev/null || :; }
}
