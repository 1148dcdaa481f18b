# shellcheck shell=bash
# OpenGL for programs that run where there is no display: EGL, or a virtual X display.

has_display() {
  [[ -n ${DISPLAY:-} ]]
}

# Starts an Xvfb that lives exactly as long as this process, and exports DISPLAY and XAUTHORITY.
# Unlike under xvfb-run, the caller can then exec its program, which gets signals directly and
# leaves nothing behind even when it is killed.
start_virtual_display() {
  local scratch cookie number log
  if ! hash Xvfb xauth 2>/dev/null; then
    echo "outcrop: there is no display. Set DISPLAY, or install the packages xvfb and xauth." >&2
    return 1
  fi
  scratch=$(mktemp -d)
  touch "$scratch/cookie"
  mkfifo "$scratch/number"

  # One MIT-MAGIC-COOKIE-1 for any host and display number, since the number is not yet known.
  echo "ffff 0000 0000 0012 4d49542d4d414749432d434f4f4b49452d31 0010 $(mcookie)" |
    xauth -q -f "$scratch/cookie" nmerge -
  # Held open, the file needs no name, and so nobody has to remove it afterwards.
  exec {cookie}<"$scratch/cookie"
  export XAUTHORITY=/proc/$$/fd/$cookie

  # -displayfd has the server claim a free number itself, so parallel runs cannot collide.
  # setsid keeps a Ctrl-C at an interactive prompt away from it.
  setsid setpriv --pdeathsig TERM \
    Xvfb -displayfd 3 -auth "$XAUTHORITY" -screen 0 1600x1280x24 -nolisten tcp -noreset \
    3>"$scratch/number" </dev/null &>"$scratch/log" &
  read -r number <"$scratch/number" || log=$(<"$scratch/log")
  rm -r "$scratch"
  if [[ -z $number ]]; then
    printf 'outcrop: Xvfb did not start:\n%s\n' "$log" >&2
    return 1
  fi
  export DISPLAY=:$number
  # Otherwise MPI's hardware survey tries every other display too, and prints their refusals.
  export HWLOC_COMPONENTS=${HWLOC_COMPONENTS:--gl}
}

# replace_display PROGRAM PROBE HAS_EGL. Only EGL reaches a GPU, and only ParaView's programs without
# a GUI can use it. With OUTCROP_SAY_RENDERER=1 it says what came of that.
replace_display() {
  local program=$1 probe=$2 has_egl=$3 says=${OUTCROP_SAY_RENDERER:-} renderer cause
  local window=${VTK_DEFAULT_OPENGL_WINDOW:-vtkEGLRenderWindow}
  unset OUTCROP_SAY_RENDERER
  if [[ ! $program =~ ^pv(python|batch|server)$ ]]; then
    cause="$program needs a display"
  elif [[ $has_egl != 1 ]]; then
    cause="this ParaView has no EGL"
  elif [[ $window != vtkEGLRenderWindow ]]; then
    cause="VTK_DEFAULT_OPENGL_WINDOW is $window"
  # The inner shell keeps to itself the news of a driver that has crashed the probe.
  elif renderer=$({ VTK_DEFAULT_OPENGL_WINDOW=$window timeout 60 "$probe" egl || false; } \
    </dev/null 2>/dev/null); then
    export VTK_DEFAULT_OPENGL_WINDOW=$window
    [[ $says != 1 ]] || echo "outcrop: rendering with $renderer, through EGL." >&2
    return
  else
    cause="EGL found no device"
  fi

  start_virtual_display
  if [[ $says == 1 ]]; then
    renderer=$("$probe" </dev/null 2>/dev/null) || renderer="no OpenGL that works"
    echo "outcrop: rendering in software with $renderer, under Xvfb: $cause." >&2
  fi
}
