# shellcheck shell=bash
## Private helpers that the other modules share.
##
## In every module, a function whose patterns hold a class or a range sets IFS: bash 3.2 takes a character of IFS in a
## pattern as literal.

# Prints a message under the name of the nearest public function, and returns $2 (1 by default).
_sa_core_fail() {
  local _sa_caller
  for _sa_caller in "${FUNCNAME[@]}" ''; do
    [[ $_sa_caller != *::* ]] || break
  done
  printf '%s: %s%s\n' "$SELF" "${_sa_caller:+$_sa_caller: }" "$1" >&2
  return "${2:-1}"
}

# Checks that $3, a count of arguments, lies between $1 and $2. A limit of - is no limit.
_sa_core_count() {
  if (($3 < $1)); then
    _sa_core_fail "too few arguments: needs $1, got $3" 2
  elif [[ $2 != - ]] && (($3 > $2)); then
    _sa_core_fail "too many arguments: takes $2, got $3" 2
  fi
}

# A name is proven before it is used, because bash would run the code in a name such as a[$(x)].
_sa_core_name() {
  local IFS=' '
  [[ $1 == [[:alpha:]_]* && $1 != *[![:alnum:]_]* ]] || _sa_core_fail "'$1' is not a variable name" 2 || return
  [[ ${1#_sa_} == "$1" ]] || _sa_core_fail "'$1' is a name that shellapp keeps for itself" 2
}

# Takes the least and most arguments, then the caller's own. Sets the caller's _sa_into to the VAR of -v VAR.
# A -v is data unless enough arguments follow it.
_sa_core_target() {
  _sa_into=''
  if [ "${3-}" = -v ] && (($# - 4 >= $1)); then
    _sa_into=$4
    _sa_core_name "$4" && _sa_core_count "$1" "$2" "$(($# - 4))"
  else
    _sa_core_count "$1" "$2" "$(($# - 2))"
  fi
}

_sa_core_yield() {
  if [[ $_sa_into ]]; then
    printf -v "$_sa_into" %s "$1"
  else
    printf '%s\n' "$1"
  fi
}

# Yields the caller's _sa_list. Bash 3.2 can fill an array by name only with eval, which sees the proven name alone.
_sa_core_yield_list() {
  if ((${#_sa_list[@]} == 0)); then
    [[ -z $_sa_into ]] || eval "$_sa_into=()"
  elif [[ $_sa_into ]]; then
    eval "$_sa_into=(\"\${_sa_list[@]}\")"
  else
    printf '%s\n' "${_sa_list[@]}"
  fi
}

# Proves that $2 is a whole number, short enough for arithmetic. $1 names it in the message.
_sa_core_whole() {
  [[ $2 && $2 != *[!0123456789]* && ${#2} -le 18 ]] || _sa_core_fail "$1 must be a whole number, not '$2'" 2
}

# Sets the caller's _sa_millis from $2, a number of seconds that may have a fraction. $1 names it in the message.
_sa_core_seconds() {
  local _sa_form='^([0123456789]{0,9})([.]([0123456789]+))?$' _sa_fraction
  [[ $2 && $2 =~ $_sa_form ]] || _sa_core_fail "$1 must be a number of seconds, not '$2'" 2 || return
  _sa_fraction=${BASH_REMATCH[3]-}000
  _sa_millis=$((10#0${BASH_REMATCH[1]} * 1000 + 10#${_sa_fraction:0:3}))
}

_sa_core_has() {
  type -P -- "$1" >/dev/null
}

_sa_core_needs() {
  local _sa_program
  for _sa_program; do
    _sa_core_has "$_sa_program" || _sa_core_fail "$_sa_program is needed, but is not on PATH" 127 || return
  done
}

# Sets the caller's _sa_pid to the id of this very process, which in a subshell is not $$.
_sa_core_pid() {
  _sa_pid=${BASHPID:-$(exec /bin/sh -c 'echo "$PPID"')}
}

# Ends this process by INT. After a mere exit 130, its parent would take Ctrl-C as handled, and go on.
_sa_core_interrupt() {
  local _sa_pid
  _sa_core_pid
  trap - INT
  kill -INT "$_sa_pid"
  exit 130
}

# Runs a command in a subshell and sets the caller's _sa_code. After || a function would lose set -e.
_sa_core_try() {
  local _sa_errexit=+e
  [[ $- != *e* ]] || _sa_errexit=-e
  set +e
  (
    trap - ERR
    set "$_sa_errexit"
    "$@"
  )
  _sa_code=$?
  set "$_sa_errexit"
}

# Runs a command with a nameless file, to be written on descriptor 38 and read back on 39.
_sa_core_spool() {
  local _sa_spool
  _sa_core_needs mktemp rm cat || return
  _sa_spool=$(mktemp "${TMPDIR:-/tmp}/spool.XXXXXX") || return
  # shellcheck disable=SC2094
  {
    rm -f -- "$_sa_spool"
    "$@"
  } 38>>"$_sa_spool" 39<"$_sa_spool"
}

# For _sa_core_try. A redirection outside its subshell would also hide the exit handlers that a signal runs.
_sa_core_hush() {
  if [[ $1 == all ]]; then exec >&38 2>&38; else exec 2>&38; fi
  shift
  "$@"
}

# Prints $2 in the style $1, then $3, as a line on stderr. The app's own styles follow stdout instead.
_sa_core_say() {
  if [[ ${FORCE_COLOR:-0} != 0 || (-t 2 && -z ${NO_COLOR-} && ${TERM-} != dumb) ]]; then
    printf '\033[%sm%s\033[0m%s\n' "$1" "$2" "$3" >&2
  else
    printf '%s%s\n' "$2" "$3" >&2
  fi
}

# Sets the caller's _sa_out to $1 without the white space around it.
_sa_core_trim() {
  local IFS=' '
  _sa_out=${1#"${1%%[![:space:]]*}"}
  _sa_out=${_sa_out%"${_sa_out##*[![:space:]]}"}
}

# Sets the caller's _sa_out to $1 in lower case, or with a second argument in upper case. Bash 3.2 has no operator.
_sa_core_recase() {
  local LC_ALL=C _sa_from=ABCDEFGHIJKLMNOPQRSTUVWXYZ _sa_to=abcdefghijklmnopqrstuvwxyz _sa_at
  (($# == 1)) || _sa_from=$_sa_to _sa_to=ABCDEFGHIJKLMNOPQRSTUVWXYZ
  _sa_out=$1
  for ((_sa_at = 0; _sa_at < 26; _sa_at++)); do
    _sa_out=${_sa_out//${_sa_from:_sa_at:1}/${_sa_to:_sa_at:1}}
  done
}

# Sets the caller's _sa_out to $2 copies of $1.
_sa_core_repeat() {
  local _sa_piece=$1 _sa_left=$2
  _sa_out=''
  while ((_sa_left > 0)); do
    ((_sa_left % 2 == 0)) || _sa_out+=$_sa_piece
    _sa_piece+=$_sa_piece
    _sa_left=$((_sa_left / 2))
  done
}

# Sets the caller's _sa_list to the parts of $1 between each $2, empty ones too.
_sa_core_split() {
  local LC_ALL=C _sa_rest=$1 _sa_piece
  _sa_list=()
  while :; do
    _sa_piece=${_sa_rest%%"$2"*}
    _sa_list+=("$_sa_piece")
    ((${#_sa_piece} < ${#_sa_rest})) || return 0
    _sa_rest=${_sa_rest:${#_sa_piece}+${#2}}
  done
}

# Sets the caller's _sa_out to $1 without terminal escape sequences.
_sa_core_plain() {
  local LC_ALL=C _sa_rest=$1 _sa_form=$'^(\\[[0-?]*[ -/]*.|\\][^\a\033]*(\a|\033\\\\)|[ -/]*.)'
  _sa_out=''
  while [[ $_sa_rest == *$'\033'* ]]; do
    _sa_out+=${_sa_rest%%$'\033'*}
    _sa_rest=${_sa_rest#*$'\033'}
    [[ ! $_sa_rest =~ $_sa_form ]] || _sa_rest=${_sa_rest:${#BASH_REMATCH[0]}}
  done
  _sa_out+=$_sa_rest
}

# Sets the caller's _sa_width to the columns that $1 fills. It reads UTF-8 as bytes, so the locale does not matter.
_sa_core_width() {
  local IFS=' ' LC_ALL=C _sa_out _sa_pattern
  _sa_core_plain "$1"
  if [[ $_sa_out == *[!\ -~]* ]]; then
    # CJK, Hangul, full-width forms and the common emoji fill two columns.
    for _sa_pattern in $'[\xe3-\xe9\xeb-\xed]' $'\xea[\xb0-\xbf]' $'\xef\xbc' $'\xf0[\x9f-\xb1]' \
      $'\xe2\x8c[\x9a\x9b]' $'\xe2\x8f[\xb0\xb3]' $'\xe2\x9a[\xa1\xaa\xab]' $'\xe2\x9b\x94' $'\xe2\x9c[\x85\xa8]' \
      $'\xe2\x9d[\x8c\x8e\x93-\x95\x97]' $'\xe2\xad[\x90\x95]'; do
      _sa_out=${_sa_out//$_sa_pattern/..}
    done
    # Combining accents, joiners, variation selectors and the later bytes of a character fill none.
    for _sa_pattern in $'\xcc' $'\xcd[\x80-\xaf]' $'\xe2\x80[\x8b-\x8f]' $'\xef\xb8[\x80-\x8f]' $'[\x80-\xbf]'; do
      _sa_out=${_sa_out//$_sa_pattern/}
    done
  fi
  _sa_width=${#_sa_out}
}
