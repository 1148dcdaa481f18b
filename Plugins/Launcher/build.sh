# shellcheck shell=bash
# Brings a build folder up to date, in silence if it already is.

# build SOURCE_DIR BUILD_DIR TARGET. Touches neither stdin nor stdout.
build() (
  local checkout=$1 folder=$2 target=$3
  mkdir -p "$folder"
  # Two launchers, such as two MPI ranks, must not build in one folder at the same time.
  exec 9>"$folder/.outcrop-lock"
  flock 9

  # Not CMakeCache.txt, which a configuration that failed or was stopped also leaves.
  if [[ ! -f $folder/build.ninja && ! -f $folder/Makefile ]]; then
    echo "outcrop: configuring $folder"
    if ! cmake -S "$checkout" -B "$folder" --preset release &>"$folder/configure.log"; then
      cat "$folder/configure.log"
      echo "outcrop: CMake could not configure the build; see above."
      return 1
    fi
  fi

  local place
  place=$(own_paraview)
  if [[ -n $place && -f $folder/CMakeCache.txt ]]; then
    local built_for
    built_for=$(sed -n 's/^ParaView_DIR:[A-Z]*=//p' "$folder/CMakeCache.txt")
    if [[ $(realpath -m -- "${built_for:-$place}")/ != "$place"/* ]]; then
      echo "outcrop: $folder is built for $built_for, not for $place. Choose another folder."
      return 1
    fi
  fi

  if ! cmake --build "$folder" --target "$target" --parallel "$(build_jobs)" 2>&1 |
    sed --unbuffered -E '/Re-checking globbed directories|^ninja: no work to do/d'; then
    echo "outcrop: the build failed; see above."
    return 1
  fi
) </dev/null >&2

build_jobs() {
  # Not plain nproc, which obeys OMP_NUM_THREADS: that one is meant for the program being run.
  echo "${CMAKE_BUILD_PARALLEL_LEVEL:-$(env -u OMP_NUM_THREADS nproc)}"
}
