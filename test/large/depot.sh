#!/usr/bin/env bash
## Keep a depot.
##
## @version 2.0.0

set -euo pipefail

# @ui TAG=36m
# @off

## Site to work at /^[a-z]+$/
site=north

### Shelves
## Put an item on a shelf.
##
## @arg    <item>           What to store /^[a-z]+$/
## @option -n, --count <n>  How many [type: int] [default: 1]
## @option --shelf <name>   Where [choices: low, high] [default: low]
## @alias  s
__store() {
  printf '%s\n' "$item x$count on $shelf in $site"
}

bracket() { printf '%s\n' "${TAG}[$1]${COFF}"; }

### Paperwork

# $$$
# Print labels.
# @arg <text>... What they say
# $$$
function __label {
  local one
  for one in "${text[@]}"; do bracket "$(str::upper "$one")"; done
}

## Print the form.
__form() { cat <<'FORM' && cat <<-SITE; }
## @option --fake
__fake() {


# >>> shellapp
source "$SELF_DIR/none.sh"
FORM
	site $site
	SITE

## Count the stock.
## @depends form
__stock__count() (
  printf 'counted by %s\n' "$CMD"
)

## Share a file name with "stock count".
__stock-count() { echo 'the other one'; } # on one line

## Print the words, and fail.
# shellcheck disable=SC2068
__raw() {
  printf '<%s>' "$@"
  : $@
  return 7
}
