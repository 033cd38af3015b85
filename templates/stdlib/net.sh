# shellcheck shell=bash
## Downloads.

# Fills the draft that _sa_fs_replace has set up.
_sa_net_fetch() {
  local _sa_out
  if _sa_core_has curl; then
    _sa_fs_fill curl --fail --silent --show-error --location --globoff "$1"
  else
    _sa_fs_fill wget -q -t 1 -O - "$1"
  fi || _sa_core_fail "cannot download $1" || return
  [[ $2 ]] || return 0
  _sa_fs_digest "$_sa_draft" || return
  [[ $_sa_out == "$2" ]] || _sa_core_fail "the SHA-256 of $1 is $_sa_out, not $2"
}

## Download an http or https URL to FILE, through `curl` or else `wget`.
##
## Redirects are followed. FILE is replaced in one step, and only if the download is whole and matches the checksum,
## when one is given.
##
## Usage: net::download [--sha256 HEX] URL FILE
##
## Example:
##   run::retry net::download --sha256 "$sum" "$url" tool.tar.gz
net::download() {
  local _sa_out='' _sa_form='^[[:xdigit:]]{64}$'
  if [ "${1-}" = --sha256 ]; then
    [[ ${2-} =~ $_sa_form ]] || _sa_core_fail "--sha256 takes 64 hex digits, not '${2-}'" 2 || return
    _sa_core_recase "$2"
    shift 2
  fi
  _sa_core_count 2 2 "$#" || return
  [[ $1 == http://?* || $1 == https://?* ]] || _sa_core_fail "'$1' is not an http or https URL" 2 || return
  _sa_core_has curl || _sa_core_has wget || _sa_core_fail 'curl or wget is needed, but neither is on PATH' 127 || return
  _sa_fs_replace "$2" _sa_net_fetch "$1" "$_sa_out"
}
