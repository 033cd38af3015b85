#if int
# Proves that a value is a 64-bit integer before any arithmetic sees it, and makes 08 into 8.
_sa_integer() {
  local _sa_digits=${_sa_value#[-+]}
  [[ $_sa_digits && $_sa_digits != *[!0123456789]* ]] || return 1
  _sa_digits=${_sa_digits#"${_sa_digits%%[!0]*}"}
  # shellcheck disable=SC2071
  [[ ${#_sa_digits} -lt 19 || (${#_sa_digits} -eq 19 && $_sa_digits < 9223372036854775808) ]] || return 1
  _sa_digits=${_sa_value%%[0123456789]*}${_sa_digits:-0}
  _sa_value=$((_sa_digits))
}

#endif
#if float
_sa_decimal() {
  local _sa_form='^([-+]?)([[:digit:]]*)[.]?([[:digit:]]*)([eE]([-+]?)([[:digit:]]{1,4}))?$'
  [[ $1 =~ $_sa_form && ${BASH_REMATCH[2]}${BASH_REMATCH[3]} ]]
}

#endif
#if between
# Succeeds if decimal $1 is at most $2. It compares their orders of magnitude, then their digits.
_sa_ordered() {
  local _sa_number _sa_all _sa_zeros _sa_power _sa_sign _sa_ranks=() _sa_digits=()
  for _sa_number in "$1" "$2"; do
    _sa_decimal "$_sa_number" || return 0
    _sa_all=${BASH_REMATCH[2]}${BASH_REMATCH[3]}
    _sa_zeros=${_sa_all%%[!0]*} _sa_power=${BASH_REMATCH[5]-}10#0${BASH_REMATCH[6]-}
    _sa_all=${_sa_all#"$_sa_zeros"} _sa_sign=${BASH_REMATCH[1]}1
    _sa_ranks+=($((${#_sa_all} ? _sa_sign * (1000000 + ${#BASH_REMATCH[2]} - ${#_sa_zeros} + _sa_power) : 0)))
    _sa_digits+=("${_sa_all%"${_sa_all##*[!0]}"}")
  done
  if ((_sa_ranks[0] != _sa_ranks[1])); then
    ((_sa_ranks[0] < _sa_ranks[1]))
  elif ((_sa_ranks[0] < 0)); then
    [[ ! ${_sa_digits[0]} < ${_sa_digits[1]} ]]
  else
    [[ ! ${_sa_digits[0]} > ${_sa_digits[1]} ]]
  fi
}

#endif
