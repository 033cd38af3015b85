# shellcheck shell=bash
## Questions, asked on stderr and answered on stdin.
##
## When stdin is not a terminal, nothing is asked and nothing is read: a prompt takes its default, or fails with status
## 2 and a message that quotes the question. The end of input (Ctrl-D) fails with status 1.

_sa_prompt_refuse() {
  _sa_core_fail "there is no terminal to ask on: $1" 2
}

# Shows $1 and sets the caller's _sa_out to the answer, trimmed.
_sa_prompt_ask() {
  printf '%s ' "$1" >&2
  if ! IFS= read -r _sa_out; then
    printf '\n' >&2
    return 1
  fi
  _sa_core_trim "$_sa_out"
}

## Ask a question, and succeed if the answer is yes.
##
## Usage: prompt::confirm QUESTION [yes|no]
##
## Example:
##   prompt::confirm 'Restart now?' no || return 0
prompt::confirm() {
  local _sa_out _sa_keys
  _sa_core_count 1 2 "$#" || return
  case ${2-} in
    '') _sa_keys=y/n ;;
    y | yes) _sa_keys=Y/n ;;
    n | no) _sa_keys=y/N ;;
    *) _sa_core_fail "the default must be yes or no, not '$2'" 2 || return ;;
  esac
  [[ -t 0 || ${2-} ]] || _sa_prompt_refuse "$1" || return
  while :; do
    _sa_out=''
    [[ ! -t 0 ]] || _sa_prompt_ask "$1 [$_sa_keys]" || return
    case ${_sa_out:-${2-}} in
      [Yy] | [Yy][Ee][Ss]) return 0 ;;
      [Nn] | [Nn][Oo]) return 1 ;;
    esac
    printf 'Answer yes or no.\n' >&2
  done
}

## Ask for a line of text, and yield it without the spaces around it.
##
## An empty answer takes DEFAULT, which may itself be empty. With no default, the question is asked again.
##
## Usage: prompt::input [-v VAR] QUESTION [DEFAULT]
##
## Example:
##   prompt::input -v branch 'Branch:' main
prompt::input() {
  local _sa_into _sa_out=''
  _sa_core_target 1 2 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  [[ -t 0 || $# -eq 2 ]] || _sa_prompt_refuse "$1" || return
  while [[ -t 0 ]]; do
    _sa_prompt_ask "$1${2:+ [$2]}" || return
    [[ -z $_sa_out && $# -eq 1 ]] || break
  done
  _sa_core_yield "${_sa_out:-${2-}}"
}

## Ask for a password without showing it, and yield it exactly as typed.
##
## Usage: prompt::secret [-v VAR] QUESTION
prompt::secret() {
  local _sa_into _sa_out _sa_code=0
  _sa_core_target 1 1 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  [[ -t 0 ]] || _sa_prompt_refuse "$1" || return
  IFS= read -r -s -p "$1 " _sa_out || _sa_code=1
  printf '\n' >&2
  ((_sa_code == 0)) && _sa_core_yield "$_sa_out"
}

## Show numbered choices, and yield the one picked by its text, or else by its number.
##
## Usage: prompt::select [-v VAR] [--default CHOICE] QUESTION CHOICE...
##
## Example:
##   prompt::select -v target --default staging 'Deploy to:' staging prod
prompt::select() {
  local _sa_into _sa_out _sa_question _sa_choice _sa_default='' _sa_picked='' _sa_at=0
  _sa_core_target 2 - "$@" || return
  [[ -z $_sa_into ]] || shift 2
  if [ "$1" = --default ]; then
    _sa_default=$2
    shift 2
    _sa_core_count 2 - "$#" || return
  fi
  _sa_question=$1
  shift
  [[ -z $_sa_default ]] || _sa_prompt_find "$_sa_default" "$@" ||
    _sa_core_fail "the default, '$_sa_default', is not one of the choices" 2 || return
  [[ -t 0 || $_sa_picked ]] || _sa_prompt_refuse "$_sa_question" || return
  if [[ -t 0 ]]; then
    for _sa_choice; do
      _sa_at=$((_sa_at + 1))
      printf '%3d) %s\n' "$_sa_at" "$_sa_choice" >&2
    done
  fi
  while [[ -t 0 ]]; do
    _sa_prompt_ask "$_sa_question${_sa_default:+ [$_sa_default]}" || return
    [[ $_sa_out || -z $_sa_picked ]] || break
    ! _sa_prompt_find "$_sa_out" "$@" || break
    if [[ $_sa_out && $_sa_out != *[!0123456789]* && ${#_sa_out} -lt 9 ]] && ((10#$_sa_out && 10#$_sa_out <= $#)); then
      _sa_picked=$((10#$_sa_out))
      break
    fi
    printf 'Answer with a number from 1 to %d.\n' "$#" >&2
  done
  _sa_core_yield "${!_sa_picked}"
}

# Sets the caller's _sa_picked to the place of $1 among the other arguments.
_sa_prompt_find() {
  local _sa_at
  for ((_sa_at = 2; _sa_at <= $#; _sa_at++)); do
    [ "${!_sa_at}" = "$1" ] || continue
    _sa_picked=$((_sa_at - 1))
    return 0
  done
  return 1
}
