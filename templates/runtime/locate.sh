# Sets SELF_PATH and SELF_DIR. A script that was piped to bash has no path.
_sa_locate() {
  local _sa_path=$_sa_file _sa_target
  SELF_PATH='' SELF_DIR=$_sa_cwd
  [[ $_sa_path == /* ]] || _sa_path=$_sa_cwd/$_sa_path
  [[ -f $_sa_path ]] || return 0
  while [[ -L $_sa_path ]]; do
    _sa_target=$(readlink "$_sa_path")
    if [[ $_sa_target == /* ]]; then _sa_path=$_sa_target; else _sa_path=${_sa_path%/*}/$_sa_target; fi
  done
  SELF_DIR=$(cd -P "${_sa_path%/*}/" && pwd)
  SELF_PATH=${SELF_DIR%/}/${_sa_path##*/}
}
