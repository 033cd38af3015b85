# shellcheck shell=bash
## Styled text and simple layout, on stdout.
##
## Styles are on when the app's own are: when its stdout is a terminal, or `FORCE_COLOR` is set. They work inside
## `$( )`.

# Adds the code of the style $1 to the caller's _sa_codes.
_sa_ui_code() {
  local _sa_colour=${1#on_} _sa_base=30 _sa_at=0 _sa_known
  local _sa_rgb='^#([[:xdigit:]]{2})([[:xdigit:]]{2})([[:xdigit:]]{2})$' _sa_numbered='^[0123456789]{1,3}$'
  [[ $_sa_colour == "$1" ]] || _sa_base=40
  for _sa_known in bold=1 faint=2 italic=3 underline=4 invert=7 strike=9; do
    [[ $1 == "${_sa_known%=*}" ]] || continue
    _sa_codes+=";${_sa_known#*=}"
    return 0
  done
  for _sa_known in black red green yellow blue magenta cyan white; do
    if [[ ${_sa_colour#bright_} == "$_sa_known" ]]; then
      [[ $_sa_colour == "$_sa_known" ]] || _sa_base=$((_sa_base + 60))
      _sa_codes+=";$((_sa_base + _sa_at))"
      return 0
    fi
    _sa_at=$((_sa_at + 1))
  done
  if [[ $_sa_colour =~ $_sa_rgb ]]; then
    _sa_codes+=";$((_sa_base + 8));2;$((16#${BASH_REMATCH[1]}));$((16#${BASH_REMATCH[2]}));$((16#${BASH_REMATCH[3]}))"
  elif [[ $_sa_colour =~ $_sa_numbered ]] && ((10#$_sa_colour < 256)); then
    _sa_codes+=";$((_sa_base + 8));5;$((10#$_sa_colour))"
  else
    _sa_core_fail "'$1' is not a style: use a name such as bold or red, 0 to 255, or #rrggbb" 2
  fi
}

## Yield text in one or more styles.
##
## STYLES is a list with commas. It takes `bold`, `faint`, `italic`, `underline`, `invert`, `strike` and colours. A
## colour is `black`, `red`, `green`, `yellow`, `blue`, `magenta`, `cyan` or `white`, one of those after `bright_`, a
## number from 0 to 255, or `#rrggbb`. After `on_`, a colour is the background.
##
## Usage: ui::style [-v VAR] STYLES TEXT
##
## Example:
##   echo "Tests: $(ui::style bold,green passed)"
##   ui::style '#ff8800,on_236' 'Orange on grey'
ui::style() {
  local _sa_into _sa_codes='' _sa_style _sa_list=()
  _sa_core_target 2 2 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  _sa_core_split "${1// /}" ,
  for _sa_style in "${_sa_list[@]}"; do
    _sa_ui_code "$_sa_style" || return
  done
  _sa_core_yield "${COFF:+$'\033['${_sa_codes#;}m}$2$COFF"
}

## Print a title in bold, with a rule of the same width below it.
##
## Usage: ui::header TITLE
ui::header() {
  local _sa_width _sa_out
  _sa_core_count 1 1 "$#" || return
  _sa_core_width "$1"
  _sa_core_repeat '=' "$_sa_width"
  printf '%s\n' "$BOLD$1$COFF" "$_sa_out"
}

## Line up the rows on stdin in columns, with the first row in bold.
##
## Cells are divided by SEPARATOR, a tab by default. They may be empty, styled or in UTF-8.
##
## Usage: ui::table [SEPARATOR]
##
## Example:
##   printf '%s\t%s\n' NAME STATE api up worker down | ui::table
# shellcheck disable=SC2120
ui::table() {
  local _sa_gap=${1:-$'\t'} _sa_line _sa_at _sa_width _sa_out _sa_style=$BOLD _sa_list=() _sa_records=() _sa_widths=()
  _sa_core_count 0 1 "$#" || return
  while IFS= read -r _sa_line || [[ $_sa_line ]]; do
    _sa_line=${_sa_line%$'\r'}
    _sa_records+=("$_sa_line")
    _sa_core_split "$_sa_line" "$_sa_gap"
    for ((_sa_at = 0; _sa_at < ${#_sa_list[@]}; _sa_at++)); do
      _sa_core_width "${_sa_list[_sa_at]}"
      ((_sa_width < ${_sa_widths[_sa_at]-0})) || _sa_widths[_sa_at]=$_sa_width
    done
  done
  ((${#_sa_records[@]})) || return 0
  for _sa_line in "${_sa_records[@]}"; do
    _sa_core_split "$_sa_line" "$_sa_gap"
    _sa_line=''
    for ((_sa_at = 0; _sa_at < ${#_sa_list[@]}; _sa_at++)); do
      _sa_core_width "${_sa_list[_sa_at]}"
      _sa_core_repeat ' ' "$((_sa_widths[_sa_at] - _sa_width + 2))"
      _sa_line+=${_sa_list[_sa_at]}$_sa_out
    done
    printf '%s\n' "$_sa_style${_sa_line%"${_sa_line##*[! ]}"}${_sa_style:+$COFF}"
    _sa_style=''
  done
}

## Indent the lines on stdin by WIDTH spaces, 2 by default. Empty lines stay empty.
##
## Usage: ui::indent [WIDTH]
##
## Example:
##   git status --short | ui::indent 4
# shellcheck disable=SC2120
ui::indent() {
  local _sa_line _sa_out
  _sa_core_count 0 1 "$#" && _sa_core_whole WIDTH "${1-2}" || return
  _sa_core_repeat ' ' "$((10#${1-2}))"
  while IFS= read -r _sa_line || [[ $_sa_line ]]; do
    printf '%s\n' "${_sa_line:+$_sa_out}$_sa_line"
  done
}

## Yield TEXT, or else stdin, without colours, links or other terminal escape sequences.
##
## Usage: ui::strip_ansi [-v VAR] [TEXT]
# shellcheck disable=SC2120
ui::strip_ansi() {
  local _sa_into _sa_line _sa_out _sa_text=''
  _sa_core_target 0 1 "$@" || return
  [[ -z $_sa_into ]] || shift 2
  if (($#)); then
    _sa_core_plain "$1"
    _sa_core_yield "$_sa_out"
    return
  fi
  while IFS= read -r _sa_line || [[ $_sa_line ]]; do
    _sa_core_plain "$_sa_line"
    if [[ $_sa_into ]]; then
      _sa_text+=$_sa_out$'\n'
    else
      printf '%s\n' "$_sa_out"
    fi
  done
  [[ -z $_sa_into ]] || _sa_core_yield "${_sa_text%$'\n'}"
}
