# shellcheck shell=bash
# Which ParaView the launcher builds for. CMake/ChooseParaView.cmake reads the same variables.

# Prints the place of the ParaView that the user has chosen, or nothing for the system's.
own_paraview() {
  if [[ -n ${ParaView_DIR:-} ]]; then
    realpath -m -- "$ParaView_DIR"
  # Many have conda's base environment active all day, with no ParaView in it.
  elif [[ -n ${CONDA_PREFIX:-} && -e $CONDA_PREFIX/bin/pvpython ]]; then
    realpath -m -- "$CONDA_PREFIX"
  fi
}

# build_folder STEM. Each ParaView has a build folder of its own.
build_folder() {
  local place
  place=$(own_paraview)
  echo "$1${place:+-${place##*/}-$(md5sum <<<"$place" | cut -c 1-6)}"
}

# As install_missing, but only for the system's ParaView. With another, the libraries are the user's
# to provide, and CMake names those that it lacks.
provide() {
  [[ -n $(own_paraview) ]] || install_missing "$@"
}
