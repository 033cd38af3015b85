# Bash reads a script as it runs it, so each job below exits before the code of the next is read.

#include commands

#include scan

#include check

#include run

#include parse

#if reentrant
#include help

#include errors

#include nested

#else
run_cmd() { printf '%s: run "shellapp sync" before the first use of run_cmd\n' "$SELF" >&2 && return 1; }
#endif
_sa_words=("$@")
_sa_start
# A piped script is read to its end first, or the command would find the rest on its stdin.
if [[ -z $_sa_why && $_sa_file ]]; then
  _sa_main
  exit
fi

#if !reentrant
#include help

#endif
if [[ $_sa_file ]] && _sa_wants_help; then
  _sa_help
  exit
fi

#if completions
#include complete

#endif
#if !reentrant
#include errors

#endif
#if !paths
#include locate

#endif
#include unsynced

#if completions
#include completion-scripts

#endif
#if link
#include link

#endif
#if install || update || completions
#include identity

#endif
#if install
#include install

#endif
#if update
#include update

#endif
#if man
#include man

#endif
#include builtins

#include finish
