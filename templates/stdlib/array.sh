# shellcheck shell=bash
## Indexed arrays, passed by name.
##
## An array that is not set counts as empty, and gaps in its indices are skipped. A function that yields a list prints
## one element a line, or with `-v` fills an array, which may be the one that it read. Declare a local one as
## `local files=()`: in bash 3.2, a bare `local files` holds one empty element.

# Copies the array named $1 to the caller's _sa_items. Only the proven name is evaluated.
_sa_array_read() {
  local _sa_reference="${1}[@]"
  _sa_core_name "$1" || return
  _sa_items=()
  [[ -z ${!_sa_reference+set} ]] || eval "_sa_items=(\"\${$1[@]}\")"
}

## Succeed if an element of the array equals VALUE.
##
## Usage: array::contains NAME VALUE
##
## Example:
##   array::contains hosts web1 && echo 'web1 is included'
array::contains() {
  local _sa_item _sa_items=()
  _sa_core_count 2 2 "$#" && _sa_array_read "$1" || return
  ((${#_sa_items[@]})) || return 1
  for _sa_item in "${_sa_items[@]}"; do
    [ "$_sa_item" != "$2" ] || return 0
  done
  return 1
}

# Sets the caller's _sa_indices to those of the array named $1, which _sa_array_read found not to be empty.
_sa_array_indices() {
  local IFS=' '
  eval "_sa_indices=(\"\${!$1[@]}\")"
}

## Yield the index of the first element that equals VALUE, or fail in silence.
##
## Usage: array::index_of [-v VAR] NAME VALUE
array::index_of() {
  local _sa_into _sa_at _sa_items=() _sa_indices=()
  _sa_core_target 2 2 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  _sa_array_read "$1" || return
  for ((_sa_at = 0; _sa_at < ${#_sa_items[@]}; _sa_at++)); do
    [ "${_sa_items[_sa_at]}" = "$2" ] || continue
    _sa_array_indices "$1"
    _sa_core_yield "${_sa_indices[_sa_at]}"
    return
  done
  return 1
}

## Yield the elements with SEPARATOR, of any length, between them.
##
## Usage: array::join [-v VAR] NAME SEPARATOR
##
## Example:
##   array::join hosts ', '
array::join() {
  local _sa_into _sa_at _sa_out='' _sa_items=()
  _sa_core_target 2 2 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  _sa_array_read "$1" || return
  for ((_sa_at = 0; _sa_at < ${#_sa_items[@]}; _sa_at++)); do
    ((_sa_at == 0)) || _sa_out+=$2
    _sa_out+=${_sa_items[_sa_at]}
  done
  _sa_core_yield "$_sa_out"
}

## Add values to the end of the array.
##
## Usage: array::push NAME [VALUE...]
array::push() {
  local _sa_array=${1-}
  _sa_core_count 1 - "$#" && _sa_core_name "$1" || return
  shift
  (($# == 0)) || eval "$_sa_array+=(\"\$@\")"
}

## Remove the last element and yield it. It fails in silence if the array is empty.
##
## Use `-v` to keep the value: inside `$( )`, only a copy of the array would lose its element.
##
## Usage: array::pop [-v VAR] NAME
##
## Example:
##   while array::pop -v job queue; do
##     echo "$job"
##   done
array::pop() {
  local _sa_into _sa_last _sa_items=() _sa_indices=()
  _sa_core_target 1 1 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  _sa_array_read "$1" || return
  ((${#_sa_items[@]})) || return 1
  _sa_array_indices "$1"
  _sa_last=$((${#_sa_items[@]} - 1))
  unset "${1}[${_sa_indices[_sa_last]}]"
  _sa_core_yield "${_sa_items[_sa_last]}"
}

# Sorts the caller's _sa_items into its _sa_list, by merging ever longer runs. $1 is the test for "comes after".
_sa_array_merge() {
  local LC_ALL=C _sa_size=${#_sa_items[@]} _sa_span _sa_start _sa_left _sa_middle _sa_right _sa_end
  ((_sa_size)) || return 0
  _sa_list=("${_sa_items[@]}")
  for ((_sa_span = 1; _sa_span < _sa_size; _sa_span *= 2)); do
    _sa_items=("${_sa_list[@]}") _sa_list=()
    for ((_sa_start = 0; _sa_start < _sa_size; _sa_start = _sa_end)); do
      _sa_middle=$((_sa_start + _sa_span < _sa_size ? _sa_start + _sa_span : _sa_size))
      _sa_end=$((_sa_middle + _sa_span < _sa_size ? _sa_middle + _sa_span : _sa_size))
      _sa_left=$_sa_start _sa_right=$_sa_middle
      while ((_sa_left < _sa_middle || _sa_right < _sa_end)); do
        if ((_sa_left == _sa_middle)) ||
          { ((_sa_right < _sa_end)) && test "${_sa_items[_sa_left]}" "$1" "${_sa_items[_sa_right]}"; }; then
          _sa_list+=("${_sa_items[_sa_right]}")
          _sa_right=$((_sa_right + 1))
        else
          _sa_list+=("${_sa_items[_sa_left]}")
          _sa_left=$((_sa_left + 1))
        fi
      done
    done
  done
}

## Yield the elements in byte order, or with `--numeric` as integers from the least.
##
## Usage: array::sort [-v ARRAY] [--numeric] NAME
##
## Example:
##   array::sort -v ports --numeric ports
array::sort() {
  local _sa_into _sa_at _sa_order='>' _sa_form='^[-+]?[0123456789]{1,18}$' _sa_items=() _sa_list=()
  _sa_core_target 1 2 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  if [ "$1" = --numeric ]; then
    _sa_order=-gt
    shift
  fi
  _sa_core_count 1 1 "$#" && _sa_array_read "$1" || return
  for ((_sa_at = 0; _sa_at < ${#_sa_items[@]}; _sa_at++)); do
    [[ $_sa_order != -gt || ${_sa_items[_sa_at]} =~ $_sa_form ]] ||
      _sa_core_fail "'${_sa_items[_sa_at]}' is not an integer" 2 || return
  done
  _sa_array_merge "$_sa_order"
  _sa_core_yield_list
}

# Copies the caller's _sa_items to its _sa_list, less repeats. Quoted, an element is one line of the text of those seen.
_sa_array_sift() {
  local LC_ALL=C _sa_item _sa_line _sa_known=$'\n' _sa_restore=-u
  ! shopt -q nocasematch || _sa_restore=-s
  shopt -u nocasematch
  for _sa_item in "${_sa_items[@]}"; do
    printf -v _sa_line '%q\n' "$_sa_item"
    [[ $_sa_known != *$'\n'"$_sa_line"* ]] || continue
    _sa_known+=$_sa_line
    _sa_list+=("$_sa_item")
  done
  shopt "$_sa_restore" nocasematch
}

## Yield the first of each set of equal elements, in their order.
##
## Usage: array::unique [-v ARRAY] NAME
array::unique() {
  local _sa_into _sa_items=() _sa_list=()
  _sa_core_target 1 1 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  _sa_array_read "$1" || return
  ((${#_sa_items[@]} == 0)) || _sa_array_sift
  _sa_core_yield_list
}

## Yield the elements from last to first.
##
## Usage: array::reverse [-v ARRAY] NAME
array::reverse() {
  local _sa_into _sa_at _sa_items=() _sa_list=()
  _sa_core_target 1 1 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  _sa_array_read "$1" || return
  for ((_sa_at = ${#_sa_items[@]} - 1; _sa_at >= 0; _sa_at--)); do
    _sa_list+=("${_sa_items[_sa_at]}")
  done
  _sa_core_yield_list
}

## Yield what a command prints for each element, which is its last argument.
##
## If the command fails, so does this, and nothing is yielded.
##
## Usage: array::map [-v ARRAY] NAME COMMAND [ARG...]
##
## Example:
##   array::map -v loud names str::upper
array::map() {
  local _sa_into _sa_at _sa_item _sa_items=() _sa_list=()
  _sa_core_target 2 - "$@" || return
  [[ -z $_sa_into ]] || shift 2
  _sa_array_read "$1" || return
  shift
  for ((_sa_at = 0; _sa_at < ${#_sa_items[@]}; _sa_at++)); do
    _sa_item=$("$@" "${_sa_items[_sa_at]}") || return
    _sa_list+=("$_sa_item")
  done
  _sa_core_yield_list
}

## Yield the elements for which a command succeeds. The element is its last argument.
##
## Usage: array::filter [-v ARRAY] NAME COMMAND [ARG...]
##
## Example:
##   array::filter -v present paths test -e
array::filter() {
  local _sa_into _sa_at _sa_items=() _sa_list=()
  _sa_core_target 2 - "$@" || return
  [[ -z $_sa_into ]] || shift 2
  _sa_array_read "$1" || return
  shift
  command -v -- "$1" >/dev/null || _sa_core_fail "$1 is not a command" 127 || return
  for ((_sa_at = 0; _sa_at < ${#_sa_items[@]}; _sa_at++)); do
    if "$@" "${_sa_items[_sa_at]}"; then
      _sa_list+=("${_sa_items[_sa_at]}")
    fi
  done
  _sa_core_yield_list
}

## Reduce the array to one value.
##
## The command gets the value so far and an element as its last two arguments, and prints the next value.
##
## Usage: array::fold [-v VAR] NAME INITIAL COMMAND [ARG...]
##
## Example:
##   add() { echo $(($1 + $2)); }
##   array::fold -v total sizes 0 add
array::fold() {
  local _sa_into _sa_at _sa_out _sa_items=()
  _sa_core_target 3 - "$@" || return
  [[ -z $_sa_into ]] || shift 2
  _sa_array_read "$1" || return
  _sa_out=$2
  shift 2
  for ((_sa_at = 0; _sa_at < ${#_sa_items[@]}; _sa_at++)); do
    _sa_out=$("$@" "$_sa_out" "${_sa_items[_sa_at]}") || return
  done
  _sa_core_yield "$_sa_out"
}
