"""The one plugin loads in every ParaView program, from the build tree and once installed."""

import os
import shutil
from pathlib import Path

import support
from programs import RUN, run

BUILD = Path(RUN).parents[1]

# Into a file, since the GUI shows what a script prints in a window.
REPORT = """
import os
from paraview import servermanager, simple
plugins = servermanager.vtkSMProxyManager.GetProxyManager().GetPluginManager().GetLocalInformation()
with open(os.environ["REPORT"], "w") as report:
    for i in range(plugins.GetNumberOfPlugins()):
        if plugins.GetPluginName(i) == "Outcrop" and plugins.GetPluginLoaded(i):
            assert simple.SampleReservoir
            report.write(plugins.GetPluginFileName(i))
"""


class PluginLoadsTest(support.TestCase):
    def setUp(self):
        self.script = self.folder / "report.py"
        self.script.write_text(REPORT)

    def assertLoadsFrom(self, folder, *command, **variables):
        report = self.folder / "report.txt"
        result = run(*command, REPORT=report, **variables)
        self.assertEqual(result.returncode, 0, result.stderr)
        self.assertNotRegex(result.stderr, r"(ERR|WARN)\|")
        self.assertIn(folder.resolve(), Path(report.read_text()).resolve().parents)

    def test_in_pvpython(self):
        self.assertLoadsFrom(BUILD, RUN, "pvpython", "--dr", self.script)

    def test_in_pvbatch(self):
        self.assertLoadsFrom(BUILD, RUN, "pvbatch", "--dr", self.script)

    def test_in_paraview(self):
        nothing = self.folder / "nothing.xml"
        nothing.write_text("<pqevents/>")
        self.assertLoadsFrom(BUILD, RUN, "paraview", "--dr", f"--script={self.script}",
                             f"--test-script={nothing}", "--exit", QT_QPA_PLATFORM="xcb")

    def test_in_plain_pvpython_once_installed(self):
        prefix = self.folder / "a prefix"
        installed = run(os.environ["CMAKE_COMMAND"], "--install", BUILD, "--prefix", prefix)
        self.assertEqual(installed.returncode, 0, installed.stderr)
        [plugin] = prefix.rglob("Outcrop.so")
        self.assertNotIn(str(BUILD), run("ldd", *plugin.parent.glob("Outcrop.so*")).stdout)
        self.assertLoadsFrom(prefix, os.environ["PVPYTHON"], "--dr", self.script,
                             PV_PLUGIN_PATH=plugin.parent)

    def assertRefuses(self, folder, pattern):
        """It says why, and ParaView goes on."""
        result = run(os.environ["PVPYTHON"], "--dr", "-c",
                     "from paraview import simple; print(hasattr(simple, 'SampleReservoir'))",
                     PV_PLUGIN_PATH=folder)
        self.assertEqual((result.returncode, result.stdout), (0, "False\n"), result.stderr)
        self.assertRegex(result.stderr, "Outcrop was not loaded.*Outcrop.so is for " + pattern)

    def test_a_plugin_for_another_paraview_says_which(self):
        for name in ("other-names", "same-names"):
            with self.subTest(name):
                self.assertRefuses(BUILD / "Testing" / "Launcher" / name, "ParaView 4.4 ")

    def test_a_plugin_that_lacks_a_library_names_it(self):
        shutil.copy(next(BUILD.glob("lib*/**/Outcrop/Outcrop.so")), self.folder)
        self.assertRefuses(self.folder, r".*Outcrop\.so\.\d.*No such file")


if __name__ == "__main__":
    support.main()
