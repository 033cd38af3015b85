# shellcheck shell=bash
## Random values that are fit for tokens, which `$RANDOM` is not.
##
## They come from `/dev/urandom`, read with `od`.

# Sets the caller's _sa_out to $1 random hex digits.
_sa_random_digits() {
  local IFS=' ' LC_ALL=C _sa_line _sa_dump
  _sa_core_needs od && _sa_dump=$(od -An -v -tx1 -N "$(($1 / 2 + 1))" /dev/urandom) || return
  _sa_out=''
  while IFS= read -r _sa_line; do
    _sa_out+=${_sa_line//[[:space:]]/}
  done <<<"$_sa_dump"
  _sa_out=${_sa_out:0:$1}
}

## Yield an integer from MIN to MAX, both included and each as likely as any other.
##
## Usage: random::int [-v VAR] MIN MAX
##
## Example:
##   random::int -v port 20000 29999
random::int() {
  local _sa_into _sa_bound _sa_span _sa_out _sa_bounds=() _sa_form='^([-+]?)([0123456789]{1,17})$'
  _sa_core_target 2 2 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  for _sa_bound; do
    [[ $_sa_bound =~ $_sa_form ]] || _sa_core_fail "'$_sa_bound' is not an integer of up to 17 digits" 2 || return
    _sa_bounds+=("$((${BASH_REMATCH[1]}1 * 10#${BASH_REMATCH[2]}))")
  done
  _sa_span=$((_sa_bounds[1] - _sa_bounds[0] + 1))
  ((_sa_span > 0)) || _sa_core_fail "MIN, $1, is more than MAX, $2" 2 || return
  # A draw from the last, partial span would favour the low numbers.
  while :; do
    _sa_random_digits 15 || return
    ((16#$_sa_out >= (1 << 60) / _sa_span * _sa_span)) || break
  done
  _sa_core_yield "$((_sa_bounds[0] + 16#$_sa_out % _sa_span))"
}

## Yield LENGTH random hex digits, 32 by default.
##
## Usage: random::hex [-v VAR] [LENGTH]
# shellcheck disable=SC2120
random::hex() {
  local _sa_into _sa_out
  _sa_core_target 0 1 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  _sa_core_whole LENGTH "${1-32}" && _sa_random_digits "$((10#${1-32}))" || return
  _sa_core_yield "$_sa_out"
}

## Yield a version 4 UUID.
##
## Usage: random::uuid [-v VAR]
# shellcheck disable=SC2120
random::uuid() {
  local _sa_into _sa_out _sa_at _sa_variants=89ab
  _sa_core_target 0 0 "$@" || return
  _sa_random_digits 31 || return
  _sa_at=$((16#${_sa_out:30} % 4))
  _sa_variants=${_sa_variants:_sa_at:1}
  _sa_core_yield "${_sa_out:0:8}-${_sa_out:8:4}-4${_sa_out:12:3}-$_sa_variants${_sa_out:15:3}-${_sa_out:18:12}"
}
