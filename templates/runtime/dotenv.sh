# Exports the NAME=value lines of a file, as data. A variable that the script already has wins.
_sa_dotenv() {
  local _sa_line _sa_key _sa_data _sa_loaded=' ' _sa_bom=$'\xef\xbb\xbf' _sa_number=0
  local _sa_pair='^[[:space:]]*(export[[:space:]]+)?([A-Za-z_][A-Za-z0-9_]*)[[:space:]]*=(.*)$'
  local _sa_double='^[[:space:]]*"(([^"\]|\\.)*)"[[:space:]]*(#.*)?$' _sa_single="^[[:space:]]*'([^']*)'[[:space:]]*(#.*)?\$"
  local _sa_blank='^[[:space:]]*(#.*)?$' _sa_unclosed=$'^[[:space:]]*("([^"\\]|\\\\.)*\\\\?|\'[^\']*)$'
  while IFS= read -r _sa_line || [[ $_sa_line ]]; do
    _sa_line=${_sa_line#"$_sa_bom"} _sa_number=$((_sa_number + 1))
    _sa_line=${_sa_line%$'\r'}
    [[ ! $_sa_line =~ $_sa_blank ]] || continue
    if [[ ! $_sa_line =~ $_sa_pair ]]; then
      printf '%s: %s:%d: skipped, as it is not NAME=value\n' "$SELF" "$1" "$_sa_number" >&2
      continue
    fi
    _sa_key=${BASH_REMATCH[2]} _sa_data=${BASH_REMATCH[3]}
    while [[ $_sa_data =~ $_sa_unclosed ]]; do
      IFS= read -r _sa_line || [[ $_sa_line ]] || { printf '%s: %s: the quote after %s= is never closed\n' "$SELF" "$1" "$_sa_key" >&2 && return 0; }
      _sa_data+=$'\n'${_sa_line%$'\r'} _sa_number=$((_sa_number + 1))
    done
    if [[ $_sa_data =~ $_sa_double ]]; then
      _sa_data=${BASH_REMATCH[1]//\\\"/\"}
    elif [[ $_sa_data =~ $_sa_single ]]; then
      _sa_data=${BASH_REMATCH[1]}
    else
      _sa_data=${_sa_data%%[[:space:]]#*}
      _sa_data=${_sa_data#"${_sa_data%%[![:space:]]*}"}
      _sa_data=${_sa_data%"${_sa_data##*[![:space:]]}"}
    fi
    # With these names, a data file could make bash or the loader run code.
    case $_sa_key in _sa_* | BASH* | PROMPT_COMMAND | PS[0-4] | LD_* | DYLD_*) continue ;; esac
    if [[ $_sa_loaded == *" $_sa_key "* ]] || ! declare -p "$_sa_key" >/dev/null 2>&1; then
      _sa_loaded+="$_sa_key "
      export "$_sa_key=$_sa_data"
    fi
  done
}

# Reads bytes, not characters, so that a file in any code page is split at the right places.
_sa_load_dotenv() {
  local LC_ALL=C _sa_first
  [[ -f $1 ]] || return 0
  IFS= read -r _sa_first <"$1" || :
  if [[ $_sa_first == $'\xff\xfe'* || $_sa_first == $'\xfe\xff'* ]]; then
    _sa_first=$(iconv -f UTF-16 -t UTF-8 "$1") || printf '%s: cannot read %s: save it as UTF-8\n' "$SELF" "$1" >&2
    _sa_dotenv "$1" <<<"$_sa_first"
  elif [[ $_sa_first == *$'\r'?* ]]; then
    IFS= read -r -d '' _sa_first <"$1" || :
    _sa_first=${_sa_first//$'\r'/$'\n'}
    _sa_dotenv "$1" <<<"$_sa_first"
  else
    # shellcheck disable=SC2094
    _sa_dotenv "$1" <"$1"
  fi
}
