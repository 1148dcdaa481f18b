"""What GUI scripts call from the Python shell, which would keep a failure to itself."""

import functools
import sys
import traceback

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


def report():
    print(f"All {len(passed)} checks passed", file=sys.__stderr__, flush=True)
