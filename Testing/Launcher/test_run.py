"""outcrop-run gives a program its surroundings, and otherwise stays out of the way."""

import signal
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import support
from programs import RUN, run
from vtkmodules import vtkRenderingOpenGL2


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

    def test_without_a_display_it_names_the_renderer_and_takes_egl_if_paraview_has_it(self):
        result = run(RUN, "pvpython", "--dr", "-c",
                     "import pictures; view = pictures.make_view(50);"
                     "print(view.GetRenderWindow().GetClassName(), pictures.renderer_of(view))",
                     OUTCROP_SAY_RENDERER=1)
        window, renderer = result.stdout.strip().split(" ", 1)
        self.assertIn(f"with {renderer}, ", result.stderr)
        self.assertEqual("EGL" in window, "through EGL" in result.stderr)
        has_egl = hasattr(vtkRenderingOpenGL2, "vtkEGLRenderWindow")
        self.assertEqual("this ParaView has no EGL" in result.stderr, not has_egl)

    def test_egl_is_taken_where_it_works_and_xvfb_where_it_fails_or_crashes(self):
        probe = self.folder / "probe"
        script = ('source "$0"; replace_display "$1" "$2" 1;'
                  'echo "${VTK_DEFAULT_OPENGL_WINDOW:-X}${DISPLAY:+ on a display}"')
        for program, on_egl, expected, said in [
                ("pvbatch", "echo Big GPU", "vtkEGLRenderWindow", "with Big GPU, through EGL."),
                ("pvbatch", "exit 1", "X on a display", "under Xvfb: EGL found no device."),
                ("pvserver", "kill -SEGV $$", "X on a display", "under Xvfb: EGL found no device."),
                ("paraview", "echo Big GPU", "X on a display", "paraview needs a display.")]:
            probe.write_text(f'#!/bin/sh\nif [ "$1" = egl ]; then {on_egl}; else echo CPU; fi\n')
            probe.chmod(0o755)
            result = run("bash", "-ec", script, Path(RUN).with_name("outcrop-display.sh"), program,
                         probe, OUTCROP_SAY_RENDERER=1, VTK_DEFAULT_OPENGL_WINDOW="")
            self.assertEqual(result.stdout, expected + "\n")
            self.assertRegex(result.stderr, rf"\Aoutcrop: rendering .*{said}\n\Z")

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
