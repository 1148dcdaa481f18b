"""What is installed draws a section, with the checkout and the build out of sight."""

import os
import shutil
import subprocess
from pathlib import Path

import support
from programs import RUN, run

BUILD = Path(RUN).parents[1]
CMAKE = os.environ["CMAKE_COMMAND"]
PVPYTHON = os.environ["PVPYTHON"]

# The plane x = 0 through a cube of side 20, in a parallel view of side 40, covers a quarter of it.
DRAW = """
from paraview.simple import *
from vtkmodules.util.numpy_support import vtk_to_numpy
view = CreateRenderView(ViewSize=[200, 200], OrientationAxesVisibility=0)
shown = Show(Wavelet(), view, Representation="Cross Section")
shown.SectionPlane.Origin, shown.SectionPlane.Normal = [0, 0, 0], [1, 0, 0]
Render(view)
view.CameraParallelProjection, view.CameraParallelScale, view.UseFXAA = 1, 20, 0
view.CameraPosition, view.CameraFocalPoint, view.CameraViewUp = [90, 0, 0], [0, 0, 0], [0, 0, 1]
pixels = vtk_to_numpy(view.SMProxy.CaptureWindow(1).GetPointData().GetScalars())
print("covered", (pixels != pixels[0]).any(axis=1).sum())
"""


class InstallingTest(support.TestCase):
    def succeed(self, *command, **options):
        result = run(*command, **options)
        self.assertEqual(result.returncode, 0, result.stdout[-3000:] + result.stderr[-3000:])
        return result

    def assertDraws(self, program, **variables):
        """With empty folders mounted over the checkout and the build, for this program alone."""
        alone = ["unshare", "--map-root-user", "--mount", "sh", "-ec"]
        if run(*alone, "true").returncode != 0:
            self.skipTest("no private mounts: they need user namespaces")
        script = self.folder / "draw.py"
        script.write_text(DRAW)
        rendering = {name: os.environ.get(name) for name in ("DISPLAY", "XAUTHORITY")}
        if rendering["XAUTHORITY"]:
            # It may be a file of this process, which the other user namespace cannot open.
            rendering["XAUTHORITY"] = shutil.copyfile(rendering["XAUTHORITY"], self.folder / "auth")
        result = self.succeed(
            *alone, 'mount -t tmpfs none "$BUILD"; mount -t tmpfs none "$CHECKOUT"; '
            'test ! -e "$CHECKOUT/README.md"; exec "$0" --dr "$1"', program, script,
            cwd=self.folder, BUILD=BUILD, CHECKOUT=support.CHECKOUT, PYTHONPATH="",
            LD_LIBRARY_PATH="", **{name: value for name, value in rendering.items() if value},
            **variables)
        self.assertNotRegex(result.stderr, r"(ERR|WARN)\|")
        self.assertIn("covered 10000\n", result.stdout)

    def test_from_the_debian_package_with_no_setting(self):
        if Path(PVPYTHON).parent != Path("/usr/bin"):
            self.skipTest("the Debian package is for Debian's ParaView")
        self.succeed(Path(CMAKE).with_name("cpack"), "--config", BUILD / "CPackConfig.cmake",
                     "-B", self.folder)
        [package] = self.folder.glob("*.deb")
        needs = run("dpkg-deb", "--field", package, "Depends").stdout
        for name in ("paraview (<< ", "libembree", "libassimp", "libgomp", "libzstd", "libhwy"):
            self.assertIn(name, needs)
        root = self.folder / "root"
        self.succeed("dpkg-deb", "--extract", package, root)
        self.assertIn("build", run(root / "usr/bin/outcrop-farvox", "--help").stdout)
        # ParaView looks beside its program, so a copy of that stands for an installation.
        self.assertDraws(shutil.copy(PVPYTHON, root / "usr" / "bin"))

    def test_from_a_clone_into_a_prefix(self):
        clone, prefix = self.folder / "a clone", self.folder / "a prefix"
        self.succeed("git", "-c", "safe.directory=*", "clone", "--quiet", "--depth", "1",
                     support.CHECKOUT.as_uri(), clone)
        # Unoptimised, and for a server, since this test's time is all the compiler's.
        self.succeed(CMAKE, "-S", clone, "-B", clone / "build", "-G", "Ninja", "-DBUILD_TESTING=0",
                     "-DCMAKE_BUILD_TYPE=None", "-DCMAKE_UNITY_BUILD=1", "-DOUTCROP_BUILD_GUI=0",
                     f"-DParaView_DIR={os.environ['PARAVIEW_PACKAGE']}")
        subprocess.run([CMAKE, "--build", clone / "build", "--parallel", "2"], check=True)
        self.succeed(CMAKE, "--install", clone / "build", "--prefix", prefix)
        shutil.rmtree(clone)
        [plugin] = prefix.rglob("Outcrop.so")
        self.assertDraws(PVPYTHON, PV_PLUGIN_PATH=plugin.parent)


if __name__ == "__main__":
    support.main()
