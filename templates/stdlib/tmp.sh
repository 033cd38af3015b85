# shellcheck shell=bash
## Temporary files and folders that are removed when the app ends.
##
## They are kept in one folder that only the user can read, under `TMPDIR` as it was when the app started. One that is
## made in a subshell or in `$( )` outlives it. If an `EXIT` trap of the author's has displaced the library's by then, a
## small background process removes the folder about a second after the app ends.

_sa_tmp_owner=''

# The folder is named, and its removal arranged, up front: inside $( ) it would be too late to tell this shell.
_sa_tmp_start() {
  _sa_trap_start 1
  [[ $_sa_tmp_owner != "$_sa_trap_owner" ]] || return 0
  _sa_tmp_owner=$_sa_trap_owner _sa_tmp_root=${TMPDIR:-/tmp}
  [[ $_sa_tmp_root == /* ]] || _sa_tmp_root=$PWD/$_sa_tmp_root
  _sa_tmp_root=${_sa_tmp_root%/}/$SELF.$_sa_tmp_owner.$RANDOM$RANDOM$RANDOM
  _sa_trap_add _sa_tmp_remove "$_sa_tmp_root"
}
_sa_tmp_start

_sa_tmp_remove() {
  [[ -d $1 && ! -L $1 && -O $1 ]] || return 0
  # Only root can empty a folder that is read-only.
  rm -rf -- "$1" 2>/dev/null || { chmod -R u+rwx "$1" && rm -rf -- "$1"; }
}

# The last resort of a subshell, which cannot set its parent's trap. It holds no descriptor that a caller may wait on.
_sa_tmp_watch() {
  mkdir "$_sa_tmp_root/.watched" 2>/dev/null || return 0
  (
    /bin/sh -c 'trap "" HUP INT TERM; cd /; while [ -d "$2" ] && kill -0 "$1"; do sleep 1; done; rm -rf -- "$2"' \
      sh "$_sa_tmp_owner" "$_sa_tmp_root" </dev/null >/dev/null 2>&1 3>&- 4>&- 5>&- 6>&- 7>&- 8>&- 9>&- 38>&- 39>&- &
  )
}

# Sets the caller's _sa_out to a new, empty folder.
_sa_tmp_make() {
  local _sa_pid
  _sa_core_needs mkdir mktemp rm || return
  _sa_core_pid
  [[ $_sa_pid != "$_sa_tmp_owner" ]] || _sa_tmp_start
  mkdir -m 700 "$_sa_tmp_root" 2>/dev/null || [[ -d $_sa_tmp_root && ! -L $_sa_tmp_root && -O $_sa_tmp_root ]] ||
    _sa_core_fail "cannot make a folder in ${_sa_tmp_root%/*}" || return
  [[ $(trap -p EXIT) == *_sa_trap_finish* ]] || _sa_tmp_watch
  _sa_out=$(mktemp -d "$_sa_tmp_root/XXXXXX")
}

## Make an empty temporary file, and yield its path.
##
## NAME is the last part of the path, for programs that go by the extension.
##
## Usage: tmp::file [-v VAR] [NAME]
##
## Example:
##   page=$(tmp::file report.html)
# shellcheck disable=SC2120
tmp::file() {
  local _sa_into _sa_out
  _sa_core_target 0 1 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  [[ ${1-} != */* ]] || _sa_core_fail "NAME cannot hold a slash: '$1'" 2 || return
  _sa_tmp_make && (umask 077 && printf '' >"$_sa_out/${1:-file}") || return
  _sa_core_yield "$_sa_out/${1:-file}"
}

## Make an empty temporary folder, and yield its path.
##
## Usage: tmp::dir [-v VAR]
# shellcheck disable=SC2120
tmp::dir() {
  local _sa_into _sa_out
  _sa_core_target 0 0 "$@" && _sa_tmp_make || return
  _sa_core_yield "$_sa_out"
}
