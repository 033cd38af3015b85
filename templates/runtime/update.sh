# Downloads the latest release to $1. A redirect may lead to https alone.
# shellcheck disable=SC2016
_sa_download() {
  local _sa_log
  if type -P curl >/dev/null; then
    "$(type -P curl)" -fsSLg --proto-redir =https --connect-timeout 30 --speed-time 30 -o "$1" @updateUrl@
  elif type -P wget >/dev/null; then
    # Wget cannot be told that, so its log is read afterwards.
    _sa_log=$(LC_ALL=C "$(type -P wget)" -S -t 1 -O "$1" @updateUrl@ 2>&1) || {
      grep -iE 'error|fail|closed|unable|wget:' <<<"$_sa_log" >&2
      return 1
    }
    ! grep -qiE '^ *location: *(http|ftps?):' <<<"$_sa_log" || _sa_fail 'not updated: the server redirects to an address that is not https'
    [[ $_sa_log != *'validation not implemented'* ]] || _sa_fail 'not updated: this wget does not check certificates, so install curl'
  else
    _sa_fail 'not updated: curl or wget is needed, but neither is on PATH'
  fi
}

# Replaces this script with its latest release, in one rename, if the download is whole and is this app.
# shellcheck disable=SC2016
_sa_update() (
  _sa_need_file updated
  [[ -w $SELF_PATH && -w $SELF_DIR ]] || _sa_fail "not updated: $SELF_PATH or its folder is read-only"
  _sa_text=$(mktemp -d "$SELF_DIR/.$SELF.XXXXXX") || exit 1
  trap 'rm -rf "$_sa_text"' EXIT
  set -- "$_sa_text/download" "$_sa_text/new"
  _sa_download "$1" || _sa_fail 'not updated: cannot download '@updateUrl@
  _sa_is_ours "$1" || _sa_fail "not updated: the download is not $SELF"
  ! LC_ALL=C grep -qe $'^\xef\xbb\xbf#!' -e $'^# <<< shellapp dispatcher\r' "$1" || _sa_fail 'not updated: the download has a BOM or CRLF, which bash cannot run'
  grep -qx '# <<< shellapp dispatcher' "$1" || _sa_fail 'not updated: the download is cut off'
  "$BASH" -O extglob -n "$1" || _sa_fail 'not updated: the download is not valid bash'
  if [[ $(<"$1") == "$(<"$SELF_PATH")" ]]; then
    printf '%s is up to date\n' "$SELF_PATH"
  elif cp -p "$SELF_PATH" "$2" && cat "$1" >|"$2" && mv -f "$2" "$SELF_PATH"; then
    printf 'updated %s\n' "$SELF_PATH"
  else
    _sa_fail "not updated: cannot replace $SELF_PATH"
  fi
)
