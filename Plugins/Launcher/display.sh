# shellcheck shell=bash
# A virtual X display for programs that run where there is no real one.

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
