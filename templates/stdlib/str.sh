# shellcheck shell=bash
## Text.
##
## Only ASCII letters change case, so the result is the same in every locale and every version of bash.

## Yield TEXT without the white space around it.
##
## Usage: str::trim [-v VAR] TEXT
##
## Example:
##   str::trim -v name "$line"
str::trim() {
  local _sa_into _sa_out
  _sa_core_target 1 1 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  _sa_core_trim "$1"
  _sa_core_yield "$_sa_out"
}

## Yield TEXT in upper case.
##
## Usage: str::upper [-v VAR] TEXT
str::upper() {
  local _sa_into _sa_out
  _sa_core_target 1 1 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  _sa_core_recase "$1" upper
  _sa_core_yield "$_sa_out"
}

## Yield TEXT in lower case.
##
## Usage: str::lower [-v VAR] TEXT
str::lower() {
  local _sa_into _sa_out
  _sa_core_target 1 1 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  _sa_core_recase "$1"
  _sa_core_yield "$_sa_out"
}

# Sets the caller's _sa_out to as many copies of $3 as bring $1 to $2 columns.
_sa_str_filler() {
  local _sa_width
  _sa_core_whole WIDTH "$2" || return
  _sa_core_width "$3"
  ((_sa_width == 1)) || _sa_core_fail "FILL must be one column wide, not '$3'" 2 || return
  _sa_core_width "$1"
  _sa_core_repeat "$3" "$((10#$2 - _sa_width))"
}

## Yield TEXT filled on the right to WIDTH columns, with spaces by default.
##
## Longer text is not cut. Styles take no columns, and East Asian characters take two.
##
## Usage: str::pad [-v VAR] TEXT WIDTH [FILL]
str::pad() {
  local _sa_into _sa_out
  _sa_core_target 2 3 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  _sa_str_filler "$1" "$2" "${3- }" || return
  _sa_core_yield "$1$_sa_out"
}

## Yield TEXT filled on the left to WIDTH columns, with spaces by default.
##
## Usage: str::pad_left [-v VAR] TEXT WIDTH [FILL]
##
## Example:
##   str::pad_left 7 3 0 # 007
str::pad_left() {
  local _sa_into _sa_out
  _sa_core_target 2 3 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  _sa_str_filler "$1" "$2" "${3- }" || return
  _sa_core_yield "$_sa_out$1"
}

## Yield COUNT copies of TEXT.
##
## Usage: str::repeat [-v VAR] TEXT COUNT
str::repeat() {
  local _sa_into _sa_out
  _sa_core_target 2 2 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  _sa_core_whole COUNT "$2" || return
  _sa_core_repeat "$1" "$((10#$2))"
  _sa_core_yield "$_sa_out"
}

## Yield the parts of TEXT between each SEPARATOR, empty ones too.
##
## SEPARATOR is literal text of any length. An empty TEXT has no parts.
##
## Usage: str::split [-v ARRAY] TEXT SEPARATOR
##
## Example:
##   str::split -v folders "$PATH" :
str::split() {
  local _sa_into _sa_list=()
  _sa_core_target 2 2 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  [[ $2 ]] || _sa_core_fail 'SEPARATOR is empty' 2 || return
  [[ -z $1 ]] || _sa_core_split "$1" "$2"
  _sa_core_yield_list
}

# Replaces each $1 in the caller's _sa_out with $2. Quoted so, both are literal in every version of bash.
_sa_str_swap() {
  local LC_ALL=C _sa_restore=-u
  ! shopt -q nocasematch || _sa_restore=-s
  shopt -u nocasematch
  _sa_out=${_sa_out//"$1"/"$2"}
  shopt "$_sa_restore" nocasematch
}

## Yield TEXT with each OLD replaced by NEW. Both are literal text, not patterns.
##
## Usage: str::replace [-v VAR] TEXT OLD NEW
str::replace() {
  local _sa_into _sa_out
  _sa_core_target 3 3 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  _sa_out=$1
  [[ -z $2 ]] || _sa_str_swap "$2" "$3"
  _sa_core_yield "$_sa_out"
}

# Sets the caller's _sa_out to the words of $1 with $2 between them. Words from number $3 on get a capital; 0 is none.
_sa_str_restyle() {
  local IFS=' ' LC_ALL=C _sa_rest=$1 _sa_word _sa_text='' _sa_count=0 _sa_initial _sa_high=$'\x80' _sa_top=$'\xff'
  # Trimming, unlike matching, keeps its regard for case under nocasematch.
  while :; do
    _sa_rest=${_sa_rest#"${_sa_rest%%[A-Za-z0-9"$_sa_high"-"$_sa_top"]*}"}
    [[ $_sa_rest ]] || break
    _sa_word=${_sa_rest%%[!A-Z"$_sa_high"-"$_sa_top"]*}
    _sa_initial=${_sa_rest:${#_sa_word}:1}
    if [[ ${_sa_word%?[A-Z]} != "$_sa_word" && $_sa_initial && -z ${_sa_initial#[a-z]} ]]; then
      # In HTTPServer, the last capital starts the next word.
      _sa_word=${_sa_word%?}
    else
      _sa_initial=${_sa_rest:${#_sa_word}}
      _sa_word+=${_sa_initial%%[!a-z0-9"$_sa_high"-"$_sa_top"]*}
    fi
    _sa_rest=${_sa_rest:${#_sa_word}}
    _sa_count=$((_sa_count + 1))
    _sa_core_recase "$_sa_word"
    _sa_word=$_sa_out
    if (($3 && _sa_count >= $3)); then
      _sa_core_recase "${_sa_word:0:1}" upper
      _sa_word=$_sa_out${_sa_word:1}
    fi
    _sa_text+=${_sa_text:+$2}$_sa_word
  done
  _sa_out=$_sa_text
}

## Yield the words of TEXT as `snake_case`.
##
## In all the case styles, a word ends at a space or punctuation, and before a capital that starts another.
##
## Usage: str::snake_case [-v VAR] TEXT
##
## Example:
##   str::snake_case parseHTTPResponse # parse_http_response
str::snake_case() {
  local _sa_into _sa_out
  _sa_core_target 1 1 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  _sa_str_restyle "$1" _ 0
  _sa_core_yield "$_sa_out"
}

## Yield the words of TEXT as `kebab-case`.
##
## Usage: str::kebab_case [-v VAR] TEXT
str::kebab_case() {
  local _sa_into _sa_out
  _sa_core_target 1 1 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  _sa_str_restyle "$1" - 0
  _sa_core_yield "$_sa_out"
}

## Yield the words of TEXT as `camelCase`.
##
## Usage: str::camel_case [-v VAR] TEXT
str::camel_case() {
  local _sa_into _sa_out
  _sa_core_target 1 1 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  _sa_str_restyle "$1" '' 2
  _sa_core_yield "$_sa_out"
}

## Yield the words of TEXT as `PascalCase`.
##
## Usage: str::pascal_case [-v VAR] TEXT
str::pascal_case() {
  local _sa_into _sa_out
  _sa_core_target 1 1 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  _sa_str_restyle "$1" '' 1
  _sa_core_yield "$_sa_out"
}

## Yield the words of TEXT as `Title Case`.
##
## Usage: str::title_case [-v VAR] TEXT
str::title_case() {
  local _sa_into _sa_out
  _sa_core_target 1 1 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  _sa_str_restyle "$1" ' ' 1
  _sa_core_yield "$_sa_out"
}

_sa_str_percent() {
  local IFS=' ' LC_ALL=C _sa_rest=$1 _sa_piece _sa_byte
  _sa_out=''
  while :; do
    _sa_piece=${_sa_rest%%[!A-Za-z0-9._~-]*}
    _sa_out+=$_sa_piece
    ((${#_sa_piece} < ${#_sa_rest})) || return 0
    printf -v _sa_byte %d "'${_sa_rest:${#_sa_piece}:1}"
    # Bash 3.2 takes a byte above 127 as negative.
    printf -v _sa_byte %%%02X "$((_sa_byte & 255))"
    _sa_out+=$_sa_byte
    _sa_rest=${_sa_rest:${#_sa_piece}+1}
  done
}

## Yield TEXT with every byte but letters, digits and `-._~` written as `%XX`.
##
## Usage: str::url_encode [-v VAR] TEXT
##
## Example:
##   str::url_encode 'a b&c' # a%20b%26c
str::url_encode() {
  local _sa_into _sa_out
  _sa_core_target 1 1 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  _sa_str_percent "$1"
  _sa_core_yield "$_sa_out"
}

_sa_str_unpercent() {
  local IFS=' ' LC_ALL=C _sa_rest=$1 _sa_piece _sa_byte
  _sa_out=''
  while :; do
    _sa_piece=${_sa_rest%%[%][0-9A-Fa-f][0-9A-Fa-f]*}
    _sa_out+=$_sa_piece
    ((${#_sa_piece} < ${#_sa_rest})) || return 0
    printf -v _sa_byte %b "\\x${_sa_rest:${#_sa_piece}+1:2}"
    _sa_out+=$_sa_byte
    _sa_rest=${_sa_rest:${#_sa_piece}+3}
  done
}

## Yield TEXT with each `%XX` turned back into its byte.
##
## A `+`, and a `%` without two hex digits, stay as they are. `%00` fails, because bash cannot hold that byte.
##
## Usage: str::url_decode [-v VAR] TEXT
str::url_decode() {
  local _sa_into _sa_out
  _sa_core_target 1 1 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  [[ $1 != *%00* ]] || _sa_core_fail 'a bash string cannot hold %00' || return
  _sa_str_unpercent "$1"
  _sa_core_yield "$_sa_out"
}

## Yield TEXT as the inside of a JSON string, without the quotes around it.
##
## Usage: str::json_escape [-v VAR] TEXT
##
## Example:
##   printf '{"text": "%s"}\n' "$(str::json_escape "$message")"
str::json_escape() {
  local _sa_into _sa_out _sa_at _sa_byte _sa_escape _sa_form='[[:cntrl:]]'
  _sa_core_target 1 1 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  _sa_out=$1
  _sa_str_swap "\\" "\\\\"
  _sa_str_swap '"' '\"'
  _sa_str_swap $'\n' '\n'
  _sa_str_swap $'\r' '\r'
  _sa_str_swap $'\t' '\t'
  for ((_sa_at = 1; _sa_at < 32; _sa_at++)); do
    [[ $_sa_out =~ $_sa_form ]] || break
    printf -v _sa_escape %02x "$_sa_at"
    printf -v _sa_byte %b "\\x$_sa_escape"
    _sa_str_swap "$_sa_byte" "\\u00$_sa_escape"
  done
  _sa_core_yield "$_sa_out"
}
