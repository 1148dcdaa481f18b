"""outcrop-run gives a program its surroundings, and otherwise stays out of the way."""

import signal
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import support
from programs import RUN, run


def is_running(pid):
    try:
        return "State:\tZ" not in Path("/proc", pid, "status").read_text()
    except (FileNotFoundError, ProcessLookupError):
        return False


class RunTest(support.TestCase):
    def test_input_output_and_exit_status_are_the_programs_own(self):
        result = run(RUN, "pvpython", "--dr", "-c", "print(input()[::-1]); raise SystemExit(7)",
                     stdin="abc\n")
        self.assertEqual((result.stdout, result.returncode), ("cba\n", 7), result.stderr)

    def test_a_users_plugin_path_and_preload_are_kept(self):
        result = run(RUN, "printenv", "PV_PLUGIN_PATH", "LD_PRELOAD",
                     PV_PLUGIN_PATH="/my plugins", LD_PRELOAD="libm.so.6")
        plugins, preloads = (line.split(":") for line in result.stdout.splitlines())
        self.assertIn("/my plugins", plugins)
        self.assertIn("libm.so.6", preloads)

    def test_a_display_that_is_there_is_used(self):
        self.assertEqual(run(RUN, "printenv", "DISPLAY", DISPLAY=":77").stdout, ":77\n")

    def test_parallel_runs_get_working_displays_of_their_own(self):
        # Each holds its display until all four have one.
        script = """touch "run$$"; until [ "$(ls | wc -l)" = 4 ]; do sleep 0.1; done
                    xdotool getmouselocation >&2 && echo $DISPLAY"""
        with ThreadPoolExecutor(4) as pool:
            results = list(pool.map(
                lambda _: run(RUN, "sh", "-c", script, cwd=self.folder), range(4)))
        self.assertEqual([result.returncode for result in results], [0] * 4, results)
        self.assertEqual(len({result.stdout for result in results}), 4)

    def test_the_virtual_display_refuses_a_client_without_its_cookie(self):
        result = run(RUN, "env", "XAUTHORITY=/dev/null", "xdotool", "getmouselocation")
        self.assertIn("Authorization required", result.stderr)

    def test_a_killed_program_leaves_no_display_behind(self):
        result = run(RUN, "bash", "-c",
                     "read -r children </proc/$$/task/$$/children; echo $children; kill -KILL $$")
        self.assertEqual(result.returncode, -signal.SIGKILL)
        [server] = result.stdout.split()
        for _ in range(600):
            if not is_running(server):
                return
            time.sleep(0.1)
        self.fail("Xvfb is still running")


if __name__ == "__main__":
    support.main()
