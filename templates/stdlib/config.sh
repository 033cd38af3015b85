# shellcheck shell=bash
## INI and dotenv files, read as data. Nothing in them is run or expanded.
##
## Lines may end in LF, CRLF or CR. A UTF-8 BOM is skipped, UTF-16 with a BOM is converted by `iconv`, and bytes in any
## other encoding are passed on as they are.
##
## A value may be in single or double quotes; inside double quotes, `\"` is a quote. Without quotes, it is trimmed, and
## a comment may follow it after a space. If a key is repeated, the last one wins.
##
## A line that cannot be read is skipped with a warning that gives its number. A missing key fails in silence with
## status 1. A file that cannot be read fails with a message and status 2.

# Sets the caller's _sa_lines to the lines of the file $1.
_sa_config_read() {
  local _sa_text='' _sa_line _sa_binary=''
  [[ -r $1 && ! -d $1 ]] || _sa_core_fail "cannot read '$1'" 2 || return
  ! IFS= read -r -d '' _sa_text <"$1" || _sa_binary=1
  if [[ $_sa_text == $'\xff\xfe'* || $_sa_text == $'\xfe\xff'* ]]; then
    _sa_core_has iconv && _sa_text=$(iconv -f UTF-16 -t UTF-8 <"$1") && _sa_binary='' || _sa_binary=1
  fi
  [[ -z $_sa_binary ]] || _sa_core_fail "cannot read '$1' as text: save it as UTF-8" 2 || return
  while IFS= read -r _sa_line; do
    _sa_line=${_sa_line#$'\xef\xbb\xbf'}
    _sa_line=${_sa_line%$'\r'}
    while [[ $_sa_line == *$'\r'* ]]; do
      _sa_lines+=("${_sa_line%%$'\r'*}")
      _sa_line=${_sa_line#*$'\r'}
    done
    _sa_lines+=("$_sa_line")
  done <<<"$_sa_text"
}

# Trims no-break spaces too, which come with text that is copied from a web page.
_sa_config_trim() {
  _sa_core_trim "$1"
  while [[ $_sa_out == $'\xc2\xa0'* || $_sa_out == *$'\xc2\xa0' ]]; do
    _sa_out=${_sa_out#$'\xc2\xa0'}
    _sa_core_trim "${_sa_out%$'\xc2\xa0'}"
  done
}

# Sets the caller's _sa_out to the value in $1, where each character of $2 starts a comment. Fails at an open quote.
_sa_config_value() {
  local IFS=' ' _sa_double='^[[:space:]]*"(([^"\]|\\.)*)"' _sa_single="^[[:space:]]*'([^']*)'"
  local _sa_tail="[[:space:]]*([$2].*)?\$"
  local _sa_path='^[[:space:]]*"([^"]*)"' _sa_open="^[[:space:]]*(\"([^\"\\]|\\\\.)*|'[^']*)\$" _sa_quote='"'
  if [[ $1 =~ $_sa_double$_sa_tail ]]; then
    _sa_out=${BASH_REMATCH[1]//\\$_sa_quote/$_sa_quote}
  elif [[ $1 =~ $_sa_single$_sa_tail || $1 =~ $_sa_path$_sa_tail ]]; then
    _sa_out=${BASH_REMATCH[1]}
  else
    _sa_config_trim "${1%%[[:space:]]["$2"]*}"
    [[ ! $1 =~ $_sa_open ]]
  fi
}

# Sets the caller's _sa_sections, _sa_fields and _sa_settings, an element for each entry. A heading has an empty key.
_sa_config_ini() {
  local LC_ALL=C _sa_line _sa_out _sa_section='' _sa_count=0 _sa_lines=()
  local _sa_heading='^\[([^]]*)\][[:space:]]*([;#].*)?$' _sa_pair='^([^=:[][^=]*)=(.*)$'
  local _sa_colon='^([^=:[][^=:]*):([[:space:]].*)?$'
  _sa_config_read "$1" || return
  for _sa_line in "${_sa_lines[@]}"; do
    _sa_count=$((_sa_count + 1))
    _sa_config_trim "$_sa_line"
    _sa_line=$_sa_out
    if [[ -z $_sa_line || $_sa_line == [\;\#]* ]]; then
      continue
    elif [[ $_sa_line =~ $_sa_heading ]]; then
      _sa_config_trim "${BASH_REMATCH[1]}"
      _sa_section=$_sa_out
      _sa_sections+=("$_sa_section") _sa_fields+=('') _sa_settings+=('')
    elif [[ $_sa_line =~ $_sa_colon || $_sa_line =~ $_sa_pair ]]; then
      _sa_line=${BASH_REMATCH[2]-}
      _sa_config_trim "${BASH_REMATCH[1]}"
      _sa_sections+=("$_sa_section") _sa_fields+=("$_sa_out")
      _sa_config_value "$_sa_line" ';#' || :
      _sa_settings+=("$_sa_out")
    else
      _sa_core_fail "$1:$_sa_count: skipped, as it is neither [section] nor key = value" 0
    fi
  done
}

# Compares two names without regard to case.
_sa_config_same() {
  local LC_ALL=C _sa_restore=-u _sa_code=0
  ! shopt -q nocasematch || _sa_restore=-s
  shopt -s nocasematch
  [[ $1 == "$2" ]] || _sa_code=1
  shopt "$_sa_restore" nocasematch
  return "$_sa_code"
}

# Adds the name $1 to the caller's _sa_list, unless it is empty or already there.
_sa_config_collect() {
  local _sa_at
  for ((_sa_at = 0; _sa_at < ${#_sa_list[@]}; _sa_at++)); do
    ! _sa_config_same "${_sa_list[_sa_at]}" "$1" || return 0
  done
  [[ -z $1 ]] || _sa_list+=("$1")
}

## Yield the value of a key in an INI file, or DEFAULT if it is not there.
##
## Sections and keys match in any case. Keys above the first heading are in the section `''`. An entry is `key = value`
## or `key: value`, on one line, and comments start with `;` or `#`.
##
## Usage: config::ini_get [-v VAR] FILE SECTION KEY [DEFAULT]
##
## Example:
##   config::ini_get -v port app.ini database port 5432
config::ini_get() {
  local _sa_into _sa_at _sa_sections=() _sa_fields=() _sa_settings=()
  _sa_core_target 3 4 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  _sa_config_ini "$1" || return
  for ((_sa_at = ${#_sa_fields[@]} - 1; _sa_at >= 0; _sa_at--)); do
    if [[ $3 ]] && _sa_config_same "${_sa_fields[_sa_at]}" "$3" && _sa_config_same "${_sa_sections[_sa_at]}" "$2"; then
      _sa_core_yield "${_sa_settings[_sa_at]}"
      return
    fi
  done
  (($# == 4)) && _sa_core_yield "$4"
}

## Yield the names of the sections in an INI file, each once.
##
## Usage: config::ini_sections [-v ARRAY] FILE
config::ini_sections() {
  local _sa_into _sa_at _sa_sections=() _sa_fields=() _sa_settings=() _sa_list=()
  _sa_core_target 1 1 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  _sa_config_ini "$1" || return
  for ((_sa_at = 0; _sa_at < ${#_sa_fields[@]}; _sa_at++)); do
    [[ ${_sa_fields[_sa_at]} ]] || _sa_config_collect "${_sa_sections[_sa_at]}"
  done
  _sa_core_yield_list
}

## Yield the keys in one section of an INI file, each once.
##
## Usage: config::ini_keys [-v ARRAY] FILE SECTION
config::ini_keys() {
  local _sa_into _sa_at _sa_sections=() _sa_fields=() _sa_settings=() _sa_list=()
  _sa_core_target 2 2 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  _sa_config_ini "$1" || return
  for ((_sa_at = 0; _sa_at < ${#_sa_fields[@]}; _sa_at++)); do
    ! _sa_config_same "${_sa_sections[_sa_at]}" "$2" || _sa_config_collect "${_sa_fields[_sa_at]}"
  done
  _sa_core_yield_list
}

# Sets the caller's _sa_fields and _sa_settings, an element for each entry.
_sa_config_env() {
  local LC_ALL=C _sa_at _sa_start _sa_out _sa_text _sa_lines=() _sa_blank='^[[:space:]]*(#.*)?$'
  local _sa_pair='^[[:space:]]*(export[[:space:]]+)?([A-Za-z_][A-Za-z0-9_]*)[[:space:]]*=(.*)$'
  _sa_config_read "$1" || return
  for ((_sa_at = 0; _sa_at < ${#_sa_lines[@]}; _sa_at++)); do
    _sa_start=$((_sa_at + 1))
    [[ ! ${_sa_lines[_sa_at]} =~ $_sa_blank ]] || continue
    if [[ ! ${_sa_lines[_sa_at]} =~ $_sa_pair ]]; then
      _sa_core_fail "$1:$_sa_start: skipped, as it is not NAME=value" 0
      continue
    fi
    _sa_fields+=("${BASH_REMATCH[2]}")
    _sa_text=${BASH_REMATCH[3]}
    until _sa_config_value "$_sa_text" '#'; do
      _sa_at=$((_sa_at + 1))
      ((_sa_at < ${#_sa_lines[@]})) || _sa_core_fail "$1:$_sa_start: the quote is never closed" 2 || return
      _sa_text+=$'\n'${_sa_lines[_sa_at]}
    done
    _sa_settings+=("$_sa_out")
  done
}

## Yield the value of NAME in a dotenv file, or DEFAULT if it is not there.
##
## An entry is `NAME=value`, with or without `export` before it, and comments start with `#`. A value in quotes may run
## over several lines.
##
## Usage: config::dotenv_get [-v VAR] FILE NAME [DEFAULT]
config::dotenv_get() {
  local _sa_into _sa_at _sa_fields=() _sa_settings=()
  _sa_core_target 2 3 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  _sa_config_env "$1" || return
  for ((_sa_at = ${#_sa_fields[@]} - 1; _sa_at >= 0; _sa_at--)); do
    [ "${_sa_fields[_sa_at]}" = "$2" ] || continue
    _sa_core_yield "${_sa_settings[_sa_at]}"
    return
  done
  (($# == 3)) && _sa_core_yield "$3"
}

## Export the entries of a dotenv file, `.env` by default.
##
## A variable that already exists keeps its value. Names that would make bash or the loader run code are skipped:
## `BASH*`, `PROMPT_COMMAND`, `PS0` to `PS4`, `LD_*` and `DYLD_*`.
##
## Usage: config::dotenv_load [FILE]
# shellcheck disable=SC2120
config::dotenv_load() {
  local _sa_at _sa_variable _sa_fields=() _sa_settings=()
  _sa_core_count 0 1 "$#" && _sa_config_env "${1-.env}" || return
  # From the end, so that the last entry of a name is the one that makes the variable.
  for ((_sa_at = ${#_sa_fields[@]} - 1; _sa_at >= 0; _sa_at--)); do
    _sa_variable=${_sa_fields[_sa_at]}
    case $_sa_variable in
      _sa_* | BASH* | PROMPT_COMMAND | PS[01234] | LD_* | DYLD_*) continue ;;
    esac
    declare -p "$_sa_variable" >/dev/null 2>&1 || export "$_sa_variable=${_sa_settings[_sa_at]}"
  done
}
