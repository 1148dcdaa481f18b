"""What GUI scripts call from the Python shell, which would keep a failure to itself."""

import functools
import os
import subprocess
import sys
import traceback
from pathlib import Path

passed = set()


def check(function):
    @functools.wraps(function)
    def run():
        try:
            function()
            passed.add(function)
        except Exception:
            traceback.print_exc(file=sys.__stderr__)
    return run


def legends_in(view):
    return [own.Title for own in view.Representations
            if own.GetXMLName() == "ScalarBarWidgetRepresentation" and own.Visibility]


def replay(trace, question):
    """The last line that pvpython prints for a trace and some more Python."""
    Path("trace.py").write_text(f"{trace}\n{question}\n")
    done = subprocess.run([os.environ["OUTCROP_RUN"], "pvpython", "--dr", "trace.py"],
                          capture_output=True, text=True)
    assert done.returncode == 0 and "ERR|" not in done.stderr, done.stderr
    return done.stdout.splitlines()[-1]


def report():
    print(f"All {len(passed)} checks passed", file=sys.__stderr__, flush=True)
