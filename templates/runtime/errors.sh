#insert commandNames

# Sets _sa_hint to the nearest of the other words to $1, if one is a slip of the fingers away.
_sa_suggest() {
  local _sa_a=$1 _sa_b _sa_best=$((${#1} > 3 ? 3 : 2)) _sa_i _sa_j _sa_n _sa_row _sa_up _sa_far
  shift
  for _sa_b; do
    [[ ${#_sa_a} -lt 3 || $_sa_b != "$_sa_a"* || $_sa_hint ]] || _sa_hint=$_sa_b
    ((${#_sa_a} - ${#_sa_b} < _sa_best && ${#_sa_b} - ${#_sa_a} < _sa_best)) || continue
    _sa_row=() _sa_up=()
    for ((_sa_i = 0; _sa_i <= ${#_sa_a}; _sa_i++)); do
      _sa_far=(0 "${_sa_up[@]:-}") _sa_up=("${_sa_row[@]:-}") _sa_row=()
      for ((_sa_j = 0; _sa_j <= ${#_sa_b}; _sa_j++)); do
        _sa_n=$((_sa_i + _sa_j))
        if ((_sa_i && _sa_j)); then
          _sa_n=${_sa_up[_sa_j - 1]}
          [[ ${_sa_a:_sa_i-1:1} == "${_sa_b:_sa_j-1:1}" ]] || _sa_n=$((_sa_n + 1))
          ((_sa_n <= _sa_up[_sa_j])) || _sa_n=$((_sa_up[_sa_j] + 1))
          ((_sa_n <= _sa_row[_sa_j - 1])) || _sa_n=$((_sa_row[_sa_j - 1] + 1))
        fi
        _sa_row+=("$_sa_n")
      done
    done
  done
}
