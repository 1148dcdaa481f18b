# shellcheck shell=bash
# The packages of Debian 12 and 13 that Outcrop needs, and their installation.

# Prints 12 on Debian 12 and the systems made from it, and 13 on any other.
debian_release() {
  if grep -Eqs '^(12|bookworm)' /etc/debian_version; then echo 12; else echo 13; fi
}

# shellcheck disable=SC2034 # The lists are for the scripts that source this one.
{
  build_packages=(
    g++ cmake ninja-build libgtest-dev
    paraview paraview-dev python3-paraview python3-numpy
    # find_package(ParaView) needs these, but paraview-dev does not depend on them.
    python3-dev libboost-dev libutfcpp-dev libopenmpi-dev libxt-dev
    libhdf5-dev libnetcdf-dev libgdal-dev libgl2ps-dev libglew-dev libtheora-dev
    libdouble-conversion-dev liblz4-dev liblzma-dev libtiff-dev libjpeg-dev libpng-dev
    libfreetype-dev libexpat1-dev libxml2-dev
    libavcodec-dev libavformat-dev libavutil-dev libswscale-dev
    libcgal-dev libembree-dev libassimp-dev libzstd-dev libhwy-dev nlohmann-json3-dev
    # For STEP files. CMake does without.
    libocct-data-exchange-dev libocct-ocaf-dev libocct-visualization-dev
    # For rendering without a GPU or a display.
    libgl1-mesa-dri xvfb xauth
  )
  # The Qt that ParaView was built with.
  if [[ $(debian_release) == 12 ]]; then
    build_packages+=(qtbase5-dev qttools5-dev libqt5svg5-dev libqt5opengl5-dev
      libqt5xmlpatterns5-dev qtxmlpatterns5-dev-tools)
  else
    build_packages+=(qt6-base-dev qt6-tools-dev qt6-svg-dev qt6-5compat-dev xsltproc)
  fi
  test_packages=(xdotool openmpi-bin iproute2 dpkg-dev file git glslang-tools calculix-ccx gmsh
    libopm-simulators-bin)
  # Peers, which only benchmarks link.
  bench_packages=(libmeshoptimizer-dev libopm-common-dev)
  lint_packages=(git clang-format clang-tidy libomp-dev flake8 mypy shellcheck)
  sanitizer_packages=(clang libclang-rt-dev libomp-dev)
}

# Prints those of the given packages that are not installed, one a line.
missing_packages() {
  local installed package
  # dpkg-query fails when it has never heard of one of them, which is just another "missing".
  installed=$(dpkg-query --show --showformat='${db:Status-Status} ${Package}\n' "$@" \
    2>/dev/null) || true
  for package; do
    [[ $'\n'$installed$'\n' == *$'\n'"installed $package"$'\n'* ]] || echo "$package"
  done
}

# Installs those of the given packages that are missing. Touches neither stdin nor stdout.
install_missing() {
  # Elsewhere than on Debian and its kin, CMake will say what it cannot find.
  hash dpkg-query 2>/dev/null || return 0

  local missing apt=(env DEBIAN_FRONTEND=noninteractive apt-get -q -o DPkg::Lock::Timeout=300)
  mapfile -t missing < <(missing_packages "$@")
  ((${#missing[@]} > 0)) || return 0

  echo "outcrop: installing missing packages: ${missing[*]}" >&2
  [[ $(id -u) == 0 ]] || apt=(sudo "${apt[@]}")
  if hash "${apt[0]}" 2>/dev/null; then
    # One broken source fails the update, though the others may have all that is needed.
    "${apt[@]}" update || true
    # --no-remove: making room by removing a user's packages is not the launcher's decision.
    "${apt[@]}" install --yes --no-install-recommends --no-remove "${missing[@]}" && return 0
  fi </dev/null >&2

  cat >&2 <<END
outcrop: could not install them. Run this as root, then try again:
  apt-get update && apt-get install --no-install-recommends ${missing[*]}
END
  return 1
}
