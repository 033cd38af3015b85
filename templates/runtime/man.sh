_sa_man_page() {
  cat <<'.end'
#insert manPage
.end
}

# Shows the page with man or mandoc. Where neither is installed, the help stands in for it.
_sa_man() (
  _sa_text=$(mktemp -d) || exit 1
  trap 'rm -rf "$_sa_text"' EXIT
  set -- "$_sa_text"/@manFile@
  _sa_man_page >"$1"
  "$(type -P man)" "$1" 2>/dev/null || "$(type -P mandoc)" -a "$1" 2>/dev/null || (_sa_help)
)
