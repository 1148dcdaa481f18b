"""What tests must say differently to one version of ParaView than to another."""

import importlib.util
import re
import subprocess

from paraview import servermanager, simple

VERSION = (servermanager.vtkSMProxyManager.GetVersionMajor(),
           servermanager.vtkSMProxyManager.GetVersionMinor())

# The property that moves a display.
TRANSLATION = "Translation" if VERSION >= (5, 13) else "Position"

HAS_MPI = importlib.util.find_spec("vtkmodules.vtkParallelMPI") is not None


def set_several(proxy, **properties):
    """6.0 warns of SetProperties(), and its successor is not in 5.11."""
    for name, value in properties.items():
        setattr(proxy, name, value)


def expect_first_render():
    """As in a new script, whose first Render() resets the camera."""
    (simple.session if VERSION >= (6, 0) else simple)._funcs_internals.first_render = True


def translation(offset):
    """As keyword arguments for a display."""
    return {TRANSLATION: list(offset)}


def surface_normals(**properties):
    """5.13 has renamed the filter."""
    name = "SurfaceNormals" if VERSION >= (5, 13) else "GenerateSurfaceNormals"
    return getattr(simple, name)(**properties)


def mirrored_points(source):
    """But not its arrays, other than normals and vectors. 6.0 has renamed that switch."""
    name = "ReflectAllInputArrays" if VERSION >= (6, 0) else "FlipAllInputArrays"
    return simple.Reflect(Input=source, CopyInput=0, **{name: 0})


def mpi_on_loopback():
    """The options that keep mpirun to the loopback. Open MPI 5 has none: it passes over the
    loopback wherever there is another interface."""
    said = subprocess.run(["mpirun", "--version"], capture_output=True, text=True).stdout
    return [] if int(re.search(r"(\d+)\.\d+", said)[1]) >= 5 else [
        "--mca", "oob_tcp_if_include", "lo"]
