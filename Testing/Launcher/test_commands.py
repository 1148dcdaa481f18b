"""The launcher's commands, on a copy of it whose package, build and run tools only take notes."""

import os
import shutil

import support
from programs import run

NOTE = 'echo "${0##*/} $*" >>"$NOTES"'
TOOLS = {
    "dpkg-query": 'shift 2; for p; do [[ " $ABSENT " = *" $p "* ]] || echo "installed $p"; done',
    "apt-get": f'{NOTE}; echo chatter; cat; exit "${{APT_STATUS:-0}}"',
    "id": 'echo "${USER_ID:-0}"',
    "sudo": 'echo sudo >>"$NOTES"; "$@"',
    "cmake": f'{NOTE}; echo chatter; cat; [[ $1 != --build ]] || exit "${{BUILD_STATUS:-0}}"',
    "ctest": f"{NOTE}; exit 8",
}
OUTCROP_RUN = """printf '%s\\n' "$@"; env | grep ^OUTCROP_DEMO | sort; cat; exit "${STATUS:-0}" """


def write_script(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"#!/bin/bash\n{text}\n")
    path.chmod(0o755)


class CommandsTest(support.TestCase):
    def setUp(self):
        self.home = self.folder.resolve()
        self.root = self.home / "a checkout"
        shutil.copytree(support.CHECKOUT / "Plugins/Launcher", self.root / "Plugins/Launcher")
        shutil.copy(support.CHECKOUT / "outcrop", self.root)
        (self.home / "link").symlink_to(self.root / "outcrop")
        for name, text in TOOLS.items():
            write_script(self.home / "tools" / name, text)
        write_script(self.root / "build/bin/outcrop-run", OUTCROP_RUN)
        for name in "one", "two":
            write_script(self.root / f"Testing/Benchmarks/bench_{name}.py", "")
        self.notes = self.home / "notes"
        self.notes.touch()

    def outcrop(self, *arguments, **options):
        """Runs the launcher through a link, from outside a checkout with a space in its path."""
        options = {"CONDA_PREFIX": "", "ParaView_DIR": "", "OUTCROP_BUILD_DIR": "", **options}
        return run("./link", *arguments, cwd=self.home, NOTES=self.notes,
                   PATH=f"{self.home}/tools:{os.environ['PATH']}", **options)

    def test_a_program_has_stdin_stdout_and_the_exit_status_to_itself(self):
        result = self.outcrop("pvpython", "my script.py", stdin="typed\n", ABSENT="xvfb", STATUS=5)
        self.assertEqual(result.stdout, "pvpython\nmy script.py\ntyped\n")
        self.assertEqual(result.returncode, 5)

    def test_only_missing_packages_are_named_and_installed_after_an_update(self):
        result = self.outcrop("build", ABSENT="g++ xvfb xdotool")
        self.assertIn("missing packages: g++ xvfb\n", result.stderr)
        self.assertRegex(self.notes.read_text(),
                         r"\Aapt-get .* update\napt-get .* install( --\S+)* g\+\+ xvfb\ncmake")

    def test_apt_is_left_alone_when_nothing_is_missing(self):
        self.assertEqual(self.outcrop("build").returncode, 0)
        self.assertNotIn("apt-get", self.notes.read_text())

    def test_an_ordinary_user_installs_through_sudo(self):
        self.outcrop("build", ABSENT="xvfb", USER_ID=1000)
        self.assertRegex(self.notes.read_text(), r"sudo\napt-get .* install")

    def test_a_failed_installation_gives_the_command_to_run_and_builds_nothing(self):
        result = self.outcrop("build", ABSENT="xvfb", APT_STATUS=100)
        self.assertEqual(result.returncode, 1)
        self.assertIn("apt-get install --no-install-recommends xvfb", result.stderr)
        self.assertNotIn("cmake", self.notes.read_text())

    def test_a_paraview_of_ones_own_gets_its_own_folder_and_nothing_is_installed(self):
        write_script(self.home / "env/bin/pvpython", "")
        for choice in ({"CONDA_PREFIX": self.home / "env"}, {"ParaView_DIR": self.home / "other"}):
            self.assertEqual(self.outcrop("build", ABSENT="xvfb", **choice).returncode, 0)
        self.assertNotIn("apt-get", self.notes.read_text())
        self.assertRegex(self.notes.read_text(),
                         r"(?s)--build [^\n]*/build-env-\w+ .*--build [^\n]*/build-other-\w+ ")

    def test_a_conda_environment_without_paraview_changes_nothing(self):
        self.outcrop("build", ABSENT="xvfb", CONDA_PREFIX=self.home)
        self.assertRegex(self.notes.read_text(), r"(?s)apt-get .* install.*--build [^\n]*/build ")

    def test_a_folder_that_was_built_for_another_paraview_is_refused(self):
        (self.root / "build/build.ninja").touch()
        (self.root / "build/CMakeCache.txt").write_text("ParaView_DIR:PATH=/usr/lib/cmake/pv\n")
        result = self.outcrop("build", OUTCROP_BUILD_DIR=self.root / "build",
                              ParaView_DIR="/opt/pv")
        self.assertEqual(result.returncode, 1)
        self.assertIn("is built for /usr/lib/cmake/pv, not for /opt/pv", result.stderr)

    def test_a_failed_build_does_not_run_the_old_one(self):
        result = self.outcrop("pvpython", BUILD_STATUS=1)
        self.assertEqual((result.returncode, result.stdout), (1, ""))

    def test_test_passes_on_arguments_and_failure(self):
        self.assertEqual(self.outcrop("test", "-L", "core").returncode, 8)
        self.assertRegex(self.notes.read_text(), r"\nctest .* -L core\n")

    def test_demo_without_a_display_writes_pictures_of_the_callers_file(self):
        (self.home / "my case.vtu").touch()
        self.assertEqual(self.outcrop("demo", "my case.vtu").stdout.splitlines(), [
            "pvbatch", "--dr", f"{self.root}/Documentation/Examples/demo.py",
            f"OUTCROP_DEMO_FILE={self.home}/my case.vtu",
            f"OUTCROP_DEMO_OUTPUT={self.root}/build/demo"])

    def test_demo_with_a_display_opens_the_sample_in_paraview(self):
        result = self.outcrop("demo", DISPLAY=":77", OUTCROP_DEMO_FILE="left over")
        self.assertEqual(result.stdout.splitlines(),
                         ["paraview", f"--script={self.root}/Documentation/Examples/demo.py",
                          "OUTCROP_DEMO=1"])

    def test_bench_runs_the_named_benchmark_or_all_even_after_a_failure(self):
        named = self.outcrop("bench", "two", "--quick")
        self.assertNotIn("bench_one", named.stdout)
        self.assertIn("bench_two.py\n--quick\n", named.stdout)
        everything = self.outcrop("bench", STATUS=3)
        self.assertRegex(everything.stdout, r"(?s)bench_one\.py.*bench_two\.py")
        self.assertEqual(everything.returncode, 3)

    def test_bad_arguments_are_refused_before_anything_is_installed_or_built(self):
        for arguments, message in [
            ((), "Usage:"),
            (("dance",), "'dance' is not a command"),
            (("build", "fast"), "Usage:"),
            (("demo", "a", "b"), "Usage:"),
            (("demo", "absent.vtu"), "absent.vtu: no such file"),
            (("bench", "three"), "Choose from: one two"),
        ]:
            with self.subTest(arguments):
                result = self.outcrop(*arguments, ABSENT="xvfb")
                self.assertEqual(result.returncode, 2)
                self.assertIn(message, result.stderr)
                self.assertEqual(self.notes.read_text(), "")


if __name__ == "__main__":
    support.main()
