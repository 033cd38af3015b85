# shellcheck shell=bash
## Paths and files.

## Yield PATH as an absolute path, without `.`, `..` or doubled slashes.
##
## It works on the text alone: the path need not exist, and symlinks are not followed.
##
## Usage: fs::absolute [-v VAR] PATH
fs::absolute() {
  local _sa_into _sa_path _sa_piece _sa_out='' _sa_list=()
  _sa_core_target 1 1 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  _sa_path=$1
  [[ $1 == /* ]] || _sa_path=$PWD/$1
  _sa_core_split "$_sa_path" /
  for _sa_piece in "${_sa_list[@]}"; do
    case $_sa_piece in
      '' | .) ;;
      ..) _sa_out=${_sa_out%/*} ;;
      *) _sa_out+=/$_sa_piece ;;
    esac
  done
  _sa_core_yield "${_sa_out:-/}"
}

# Sets the caller's _sa_out to the last part of the path $1.
_sa_fs_leaf() {
  _sa_out=${1%"${1##*[!/]}"}
  _sa_out=${_sa_out##*/}
  [[ $_sa_out || -z $1 ]] || _sa_out=/
}

## Yield the last part of PATH.
##
## Usage: fs::basename [-v VAR] PATH
fs::basename() {
  local _sa_into _sa_out
  _sa_core_target 1 1 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  _sa_fs_leaf "$1"
  _sa_core_yield "$_sa_out"
}

## Yield PATH without its last part, or `.` if it has only one.
##
## Usage: fs::dirname [-v VAR] PATH
fs::dirname() {
  local _sa_into _sa_out
  _sa_core_target 1 1 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  _sa_out=${1%"${1##*[!/]}"}
  _sa_out=${_sa_out%"${_sa_out##*/}"}
  _sa_out=${_sa_out%"${_sa_out##*[!/]}"}
  [[ $_sa_out || $1 != /* ]] || _sa_out=/
  _sa_core_yield "${_sa_out:-.}"
}

## Yield what follows the last dot in the name of a file.
##
## It is `gz` for `a.tar.gz`, and empty for `Makefile` and `.bashrc`.
##
## Usage: fs::extension [-v VAR] PATH
fs::extension() {
  local _sa_into _sa_out
  _sa_core_target 1 1 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  _sa_fs_leaf "$1"
  [[ $_sa_out == *[!.]*.* ]] || _sa_out=''
  _sa_core_yield "${_sa_out##*.}"
}

## Yield the name of a file without its folder and its extension.
##
## Usage: fs::stem [-v VAR] PATH
fs::stem() {
  local _sa_into _sa_out
  _sa_core_target 1 1 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  _sa_fs_leaf "$1"
  [[ $_sa_out != *[!.]*.* ]] || _sa_out=${_sa_out%.*}
  _sa_core_yield "$_sa_out"
}

# Sets the caller's _sa_path to the file that a write to $1 would change, in a form that no program takes for an option.
_sa_fs_destination() {
  local _sa_link _sa_hops
  _sa_path=$1
  [[ $1 == /* ]] || _sa_path=./$1
  [[ -f $_sa_path || ! -e $_sa_path ]] || _sa_core_fail "'$1' is not a regular file" || return
  for ((_sa_hops = 0; _sa_hops < 40; _sa_hops++)); do
    if [[ ! -L $_sa_path ]]; then
      [[ -d ${_sa_path%/*}/ ]] || _sa_core_fail "the folder of '$1' does not exist"
      return
    fi
    _sa_link=$(readlink "$_sa_path") || return
    [[ $_sa_link == /* ]] || _sa_link=${_sa_path%/*}/$_sa_link
    _sa_path=$_sa_link
  done
  _sa_core_fail "'$1' is a loop of symlinks"
}

# Has a command fill _sa_draft, a file beside $1, and renames it to $1 if the command succeeds.
_sa_fs_replace() {
  local _sa_path _sa_code
  _sa_core_needs mktemp cp mv rm && _sa_fs_destination "$1" || return
  shift
  _sa_core_try _sa_fs_stage "$@"
  return "$_sa_code"
}

# Runs in a subshell, so the traps are its own. In a private folder, the draft can have its final mode at once.
_sa_fs_stage() {
  local _sa_folder _sa_draft
  _sa_folder=$(mktemp -d "${_sa_path%/*}/.draft.XXXXXX") || return
  _sa_draft=$_sa_folder/file
  trap 'rm -rf "$_sa_folder"; _sa_core_interrupt' INT
  trap 'rm -rf "$_sa_folder"; exit 143' HUP TERM
  _sa_core_try "$@"
  ((_sa_code != 0)) || mv -f "$_sa_draft" "$_sa_path" || _sa_code=$?
  rm -rf "$_sa_folder"
  return "$_sa_code"
}

# Fills the draft with a command's output. Starting from a copy keeps the mode: no one way to read it is portable.
_sa_fs_fill() {
  [[ ! -e $_sa_path ]] || cp -p "$_sa_path" "$_sa_draft" || return
  "$@" >|"$_sa_draft"
}

## Replace FILE in one step, with stdin or with the output of a command.
##
## A reader sees the old content or the new, never a part. The file keeps its mode, and a symlink is followed. If the
## command fails, FILE is untouched, which a pipe cannot promise. The command may read FILE.
##
## Usage: fs::write FILE [COMMAND [ARG...]]
##
## Example:
##   fs::write version.txt <<<"$version"
##   fs::write names.txt sort names.txt
fs::write() {
  local _sa_where=${1-}
  _sa_core_count 1 - "$#" || return
  shift
  (($#)) || set -- cat
  _sa_fs_replace "$_sa_where" _sa_fs_fill "$@"
}

# Reads the arguments of a copy or a move into the caller's _sa_from and _sa_to. Sets its _sa_same if their bytes match.
_sa_fs_plan() {
  local _sa_force=''
  if [ "${1-}" = --force ]; then
    _sa_force=1
    shift
  fi
  _sa_core_count 2 2 "$#" && _sa_core_needs cmp || return
  [[ -f $1 ]] || _sa_core_fail "'$1' is not a file" || return
  [[ $2 ]] || _sa_core_fail 'TARGET is empty' 2 || return
  _sa_from=$1 _sa_to=$2 _sa_same=''
  [[ $1 == /* ]] || _sa_from=./$1
  [[ ! -d $2 ]] || _sa_to=${2%/}/${1##*/}
  [[ -f $_sa_to ]] || return 0
  if cmp -s "$_sa_from" - <"$_sa_to"; then
    _sa_same=1
  elif [[ -z $_sa_force ]]; then
    [[ -t 0 ]] || _sa_core_fail "'$_sa_to' exists and differs, and there is no terminal to ask on" || return
    prompt::confirm "Replace $_sa_to?" no
  fi
}

_sa_fs_clone() {
  cp -p "$_sa_from" "$_sa_draft"
}

## Copy a file with its mode and times, unless the same bytes are already there.
##
## TARGET may be a folder. Before replacing a different file it asks; if the answer is no, or there is no terminal, it
## fails. `--force` replaces without asking. The copy appears in one step.
##
## Usage: fs::copy [--force] FILE TARGET
fs::copy() {
  local _sa_from _sa_to _sa_same
  _sa_fs_plan "$@" || return
  [[ $_sa_same ]] || _sa_fs_replace "$_sa_to" _sa_fs_clone
}

## Move a file, asking as `fs::copy` does before it replaces a different one.
##
## If the same bytes are already there, TARGET is untouched and FILE is removed. If both are one file, nothing happens.
##
## Usage: fs::move [--force] FILE TARGET
fs::move() {
  local _sa_from _sa_to _sa_same _sa_path
  _sa_fs_plan "$@" && _sa_core_needs mv rm || return
  if [[ -z $_sa_same ]]; then
    _sa_fs_destination "$_sa_to" && mv -f "$_sa_from" "$_sa_path"
  elif [[ ! $_sa_from -ef $_sa_to ]]; then
    rm -f "$_sa_from"
  fi
}

# Sets the caller's _sa_out to the SHA-256 of the file $1. On stdin, an odd name cannot change the output.
_sa_fs_digest() {
  if _sa_core_has sha256sum; then
    _sa_out=$(sha256sum <"$1") || return
  elif _sa_core_has shasum; then
    _sa_out=$(shasum -a 256 <"$1") || return
  elif _sa_core_has openssl; then
    _sa_out=$(openssl dgst -sha256 -r <"$1") || return
  else
    _sa_core_fail 'sha256sum, shasum or openssl is needed, but none is on PATH' 127 || return
  fi
  _sa_out=${_sa_out%% *}
}

## Yield the SHA-256 of a file, in hex. It needs `sha256sum`, `shasum` or `openssl`.
##
## Usage: fs::sha256 [-v VAR] FILE
fs::sha256() {
  local _sa_into _sa_out
  _sa_core_target 1 1 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  [[ -f $1 ]] || _sa_core_fail "'$1' is not a file" || return
  _sa_fs_digest "$1" || return
  _sa_core_yield "$_sa_out"
}

## Yield the size of a file in bytes.
##
## Usage: fs::size [-v VAR] FILE
fs::size() {
  local _sa_into _sa_out
  _sa_core_target 1 1 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  [[ -f $1 ]] || _sa_core_fail "'$1' is not a file" || return
  _sa_core_needs wc && _sa_out=$(wc -c <"$1") || return
  _sa_core_yield "${_sa_out// /}"
}

## Yield the bytes available on the file system that holds PATH, the current folder by default.
##
## Usage: fs::free_space [-v VAR] [PATH]
# shellcheck disable=SC2120
fs::free_space() {
  local _sa_into _sa_out _sa_form=' ([0-9]+) +([0-9]+%|-) +/'
  _sa_core_target 0 1 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  _sa_core_needs df && _sa_out=$(df -Pk -- "${1-.}") || return
  # The names of the device and the mount may hold spaces, so the figure is found by the percentage after it.
  [[ $_sa_out =~ $_sa_form ]] || _sa_core_fail "cannot read the output of df: $_sa_out" || return
  _sa_core_yield "$((BASH_REMATCH[1] * 1024))"
}

# Yields the app's folder in $1, or in $2 under the home folder. The XDG rules say to ignore a relative $1.
_sa_fs_xdg() {
  local _sa_into _sa_base=$1 _sa_usual=$2
  shift 2
  _sa_core_target 0 0 "$@" || return
  if [[ $_sa_base != /* ]]; then
    [[ ${HOME-} ]] || _sa_core_fail 'HOME is not set' || return
    _sa_base=${HOME%/}/$_sa_usual
  fi
  _sa_core_yield "${_sa_base%/}/$SELF"
}

## Yield the app's folder for settings, without making it.
##
## It is `$SELF` under `XDG_CONFIG_HOME`, or else under `~/.config`.
##
## Usage: fs::config_dir [-v VAR]
# shellcheck disable=SC2120
fs::config_dir() {
  _sa_fs_xdg "${XDG_CONFIG_HOME-}" .config "$@"
}

## Yield the app's folder for caches, without making it.
##
## It is `$SELF` under `XDG_CACHE_HOME`, or else under `~/.cache`.
##
## Usage: fs::cache_dir [-v VAR]
# shellcheck disable=SC2120
fs::cache_dir() {
  _sa_fs_xdg "${XDG_CACHE_HOME-}" .cache "$@"
}

## Yield the app's folder for data, without making it.
##
## It is `$SELF` under `XDG_DATA_HOME`, or else under `~/.local/share`.
##
## Usage: fs::data_dir [-v VAR]
# shellcheck disable=SC2120
fs::data_dir() {
  _sa_fs_xdg "${XDG_DATA_HOME-}" .local/share "$@"
}

## Yield the app's folder for logs and history, without making it.
##
## It is `$SELF` under `XDG_STATE_HOME`, or else under `~/.local/state`.
##
## Usage: fs::state_dir [-v VAR]
# shellcheck disable=SC2120
fs::state_dir() {
  _sa_fs_xdg "${XDG_STATE_HOME-}" .local/state "$@"
}
