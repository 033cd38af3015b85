# Prints the completion script for the shell $1. Each runs a program only if it carries this app's mark.
_sa_completions() {
  case $1 in
    bash) cat <<'EOF' ;;
# @signature@ It asks the app what may come next.
@completer@() {
  local line=${COMP_LINE:0:COMP_POINT} words=() n=0 i quote='' head='' program kind item escaped IFS=' '
  # Splits the line as bash would, but expands nothing. Readline replaces $2, so head is the part of the word that stays.
  for ((i = 0; i < ${#line}; i++)); do
    case $quote${line:i:1} in
      \\ | \"\\) i=$((i + 1)) && words[n]+=${line:i:1} ;;
      \' | \") quote=${line:i:1} words[n]+= ;;
      \'\' | \"\") quote= ;;
      [[:space:]]) n=${#words[@]} ;;
      *) words[n]+=${line:i:1} ;;
    esac
    ((i >= ${#line} - ${#2})) || head=${words[n]-}
  done
  words[n]+='' program=$(type -P -- "${1/#\~\//$HOME/}") line=$':shellapp files\n' COMPREPLY=()
  [[ ${words[n - 1]-} != *[\<\>] ]] || program=
  ! command grep -qsF @mark@ "$program" || line=$("$program" --_complete "${words[@]:1}" 2>/dev/null </dev/null)$'\n'
  [[ ${words[n]} != --*=* ]] || words[n]=${words[n]#*=} head=${head#*=}
  while IFS=$'\t' read -r item _; do
    [[ $item == ':shellapp '* ]] && kind=${item#* } && continue
    [[ ${kind-} && $item && $item == "${words[n]}"* ]] || continue
    item=${item#"$head"}
    case $kind:$quote in
      words:) [[ $item != *[![:alnum:]_.,:=@/+-]* ]] || printf -v item %q "$item" ;;
      words:\") for i in \\ \" \$ \`; do escaped=\\$i && item=${item//"$i"/"$escaped"}; done ;;
      words:\') escaped="'\\''" && item=${item//"$quote"/"$escaped"} ;;
    esac
    COMPREPLY+=("$item")
  done <<<"$line"
  [[ ${kind-words} != words && ${words[n]} != *\`* && ${words[n]} != *\$\(* ]] || return 0
  # Bash 3 has no compopt, but there any compgen -f marks the candidates as file names.
  compopt -o filenames 2>/dev/null || compgen -f /dev/null/ >/dev/null
  while IFS= read -r item; do COMPREPLY+=("${item#"$head"}"); done < <(compgen "-${kind:0:1}" -- "${words[n]}")
}
complete -F @completer@ -- @name@
#if applets
for _sa_name in @appletWords@; do
  if ! type -- "$_sa_name" >/dev/null 2>&1 || command grep -qsF @mark@ "$(type -p -- "$_sa_name")"; then
    complete -p -- "$_sa_name" >/dev/null 2>&1 || complete -F @completer@ -- "$_sa_name"
  fi
done
#endif
EOF
    zsh) cat <<'EOF' ;;
#compdef @bareName@
# @signature@ It asks the app what may come next.
@completer@() {
  local program=$(whence -p -- "${${(Q)words[1]}/#\~\//$HOME/}") answer items
  command grep -qsF @mark@ "$program" || { _default; return }
  answer=(${(f)"$($program --_complete "${(@Q)words[2,CURRENT-1]}" "${(Q)PREFIX}" 2>/dev/null </dev/null)"})
  answer=(${answer[(r):shellapp *,-1]}) && compset -P '--[^=]#='
  items=(${${${answer[2,-1]//\\/\\\\}//:/\\:}/$'\t'/:})
  case $answer[1] in *files) _files ;; *dirs) _files -/ ;; esac
  _describe value items || ((compstate[nmatches]))
}
(($+functions[compdef])) || { autoload -Uz compinit && compinit }
compdef @completer@ @name@
#if applets
for _sa_name in @appletWords@; do
  if ! whence -- $_sa_name >/dev/null || command grep -qsF @mark@ "$(whence -- $_sa_name)"; then compdef -n @completer@ $_sa_name; fi
done
#endif
((! $+compstate)) || @completer@
EOF
    fish) cat <<'EOF' ;;
# @signature@ It asks the app what may come next.
function @completer@
    set -l words (commandline -opc)
    set -l program (type -p -- (string replace -r '^~/' ~/ -- $words[1]) 2>/dev/null)
    command grep -qsF @mark@ "$program"; or return
    set -q argv[1]; and return 0
    set -l current (commandline -ct)
    set -l answer ($program --_complete $words[2..-1] (string unescape -- "$current"; or echo $current) 2>/dev/null </dev/null)
    set -l kind (string match -- ':shellapp *' $answer)[1]; or return
    set -l option (string match -r -- '^--[^=]*=' "$current")
    string match -v -- "$option$kind" "$option"$answer[(contains -i -- $kind $answer)..-1]
    test $kind = ':shellapp files'; and complete -C "@completer@ $current"
    test $kind = ':shellapp dirs'; and complete -C "@completer@ $current" | string match -r '^[^\t]*/(?=\t|$)'
end
for name in @name@ @appletWords@
    complete -c $name -n '@completer@ check' -f -a '(@completer@)'
end
EOF
    *) _sa_why="invalid value '$1' for --completions: expected one of bash, zsh, fish" && _sa_explain ;;
  esac
}
