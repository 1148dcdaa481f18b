#!/usr/bin/env bash
# Runs a program with the plugin of this build tree loaded, with the expat cure where it is
# needed, and through EGL or under Xvfb when there is no display. The build copies it to
# bin/outcrop-run.
set -euo pipefail

if (($# == 0)); then
  echo "Usage: outcrop-run PROGRAM [ARGS]" >&2
  exit 2
fi

here=$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")
declare paraview_dir plugin_dir expat_cure expat_probe renderer_probe has_egl
# shellcheck source=/dev/null # CMake writes it, to set the variables above.
source "$here/outcrop-paths.sh"
# shellcheck source=Plugins/Launcher/display.sh
source "$here/outcrop-display.sh"

has_display || replace_display "$1" "$renderer_probe" "$has_egl"

export PV_PLUGIN_PATH=$plugin_dir${PV_PLUGIN_PATH:+:$PV_PLUGIN_PATH}

if ! "$expat_probe" </dev/null >/dev/null; then
  # LD_PRELOAD cannot hold a path with a space in it, but LD_LIBRARY_PATH can.
  export LD_LIBRARY_PATH=${expat_cure%/*}${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}
  export LD_PRELOAD=${LD_PRELOAD:+$LD_PRELOAD:}${expat_cure##*/}
fi

# Outside mpirun, Open MPI would start a daemon that listens on the network for nothing.
export OMPI_MCA_ess_singleton_isolated=${OMPI_MCA_ess_singleton_isolated:-1}

# Another ParaView may come first on PATH, and the plugin only fits the one it was built for.
case $1 in
  paraview | pvpython | pvbatch | pvserver) exec "$paraview_dir/$1" "${@:2}" ;;
  *) exec "$@" ;;
esac
