"""Running other programs from a test."""

import os
import subprocess

RUN = os.environ["OUTCROP_RUN"]


def run(*command, stdin="", cwd=None, **variables):
    """Runs a command as if from a user's shell with no display, plus the given variables."""
    inherited_from_outcrop_run = ("DISPLAY", "XAUTHORITY", "PV_PLUGIN_PATH", "LD_PRELOAD")
    environment = {
        name: value for name, value in os.environ.items()
        if name not in inherited_from_outcrop_run}
    environment.update((name, str(value)) for name, value in variables.items())
    return subprocess.run(
        command, input=stdin, cwd=cwd, env=environment, capture_output=True, text=True,
        timeout=300)
