# shellcheck shell=bash
## Locks that keep two runs apart.
##
## A lock is a symlink whose target is its owner, `PID@HOST`, so it is made and named in one step. The lock of a dead
## process on this host is taken over. That of another host never is.

# Succeeds only on proof of death: kill also fails for the live process of another user.
_sa_lock_dead() {
  local LC_ALL=C _sa_process=${1%%@*} _sa_state=''
  [[ ${1#*@} == "${HOSTNAME-}" ]] || return 1
  [[ $(kill -0 "$_sa_process" 2>&1) != *'No such process'* ]] || return 0
  # A zombie has ended, though its parent has yet to notice.
  { IFS= read -r _sa_state <"/proc/$_sa_process/stat"; } 2>/dev/null || :
  [[ ${_sa_state##*) } == Z* ]]
}

# Tries once to take the lock $1 for $2. Status 1: held, by the caller's _sa_holder. Status 2: it cannot be made.
_sa_lock_try() {
  local _sa_round _sa_stale _sa_form='^[1-9][0-9]*@'
  for ((_sa_round = 0; _sa_round < 5; _sa_round++)); do
    # A lock points at nothing, so whatever exists there is something else.
    [[ ! -e $1 ]] || return 2
    ! ln -sn "$2" "$1" 2>/dev/null || return 0
    _sa_holder=$(readlink "$1") || continue
    [[ $_sa_holder =~ $_sa_form ]] || return 2
    _sa_lock_dead "$_sa_holder" || return 1
    # Many may find the same dead owner. A second lock lets one at a time look again and remove it.
    _sa_stale=$_sa_holder
    _sa_lock_try "$1.takeover" "$2" || return
    [[ $(readlink "$1") != "$_sa_stale" ]] || rm -f "$1"
    rm -f "$1.takeover"
  done
  # Either each round lost a race, or no link can be made or removed there.
  [[ -z $_sa_holder ]] && ln -sn "$2" "$1.$2" 2>/dev/null || return 2
  rm -f "$1.$2"
  return 1
}

_sa_lock_free() {
  [[ $(readlink "$1") == "$2" ]] && rm -f "$1"
}

## Take the lock at PATH until this shell or subshell ends.
##
## If it is held, the status is 1, at once. `--wait` waits for it, and `--timeout` waits for at most SECONDS. The status
## is 2 if PATH is something other than a lock, or cannot be made.
##
## Usage: lock::acquire [--wait | --timeout SECONDS] PATH
##
## Example:
##   lock::acquire --timeout 30 "/tmp/$SELF.lock"
lock::acquire() {
  local _sa_millis=0 _sa_path _sa_holder='' _sa_self_id _sa_code
  if [ "${1-}" = --wait ]; then
    _sa_millis=$((1 << 62))
    shift
  elif [ "${1-}" = --timeout ]; then
    _sa_core_seconds --timeout "${2-}" || return
    shift 2
  fi
  _sa_core_count 1 1 "$#" && _sa_core_needs ln readlink rm sleep || return
  _sa_path=$1
  [[ $1 == /* ]] || _sa_path=$PWD/$1
  _sa_trap_start 1
  _sa_self_id=$_sa_trap_owner@${HOSTNAME-}
  # The handler comes first, so that no signal can fall between taking the lock and arranging to free it.
  _sa_trap_add _sa_lock_free "$_sa_path" "$_sa_self_id"
  while :; do
    _sa_code=0
    _sa_lock_try "$_sa_path" "$_sa_self_id" || _sa_code=$?
    ((_sa_code != 0)) || return 0
    ((_sa_code == 1)) || _sa_core_fail "cannot make a lock at $1" 2 || return
    [[ $_sa_millis -gt 0 && $_sa_holder != "$_sa_self_id" ]] || break
    sleep 0.1
    _sa_millis=$((_sa_millis - 100))
  done
  _sa_core_fail "$1 is held${_sa_holder:+ by process ${_sa_holder/@/ on }}"
}

## Free a lock early. It fails if this shell does not hold the lock.
##
## Usage: lock::release PATH
lock::release() {
  local _sa_pid _sa_path=${1-}
  _sa_core_count 1 1 "$#" && _sa_core_needs readlink rm || return
  [[ $1 == /* ]] || _sa_path=$PWD/$1
  _sa_core_pid
  _sa_lock_free "$_sa_path" "$_sa_pid@${HOSTNAME-}" || _sa_core_fail "$1 is not held by this process"
}
