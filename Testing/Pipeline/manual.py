"""Runs the manual's examples. As a script, it draws the pictures of the pages named anew.

Each block of Python on a page runs after the page's first, in a fresh session. A picture that
directly follows a block shows what that block leaves in the active view. The files that examples
open are made up here.
"""

import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

import calculix
import numpy as np
import pictures
import support
import versions
from large_case import LargeCase
from paraview import simple
from vtkmodules.util.numpy_support import numpy_to_vtk
from vtkmodules.vtkCommonDataModel import vtkImageData
from vtkmodules.vtkIOImage import vtkPNGWriter

FOLDER = support.CHECKOUT / "Documentation"
_BLOCK = re.compile(r"^```python\n(.*?)^```\n(?:\n!\[.*?\]\((.*?)\))?", re.MULTILINE | re.DOTALL)


def examples(page):
    """The code of each example, whole, and the name of its picture or ''."""
    blocks = _BLOCK.findall((FOLDER / page).read_text())
    return [(code if index == 0 else blocks[0][0] + code, picture)
            for index, (code, picture) in enumerate(blocks)]


def write_files():
    case = LargeCase(20_000)
    case.write("CASE")
    Path("FACIES.GRDECL").write_text(f"FACIES\n{np.prod(case.size)}*2 /\n")
    Path("lease.pol").write_text("451000 2000 0\n453000 2000 0\n453000 4000 0\n")
    for number in (1, 2):
        Path(f"OP_{number}.dev").write_text(
            f"OP_{number}\n45{number}000 3000 1800 0\n45{number}300 3400 2400 800\n")
    Path("OP_1.las").write_text("~V\nVERS. 2.0 :\n~W\nWELL. OP_1 :\n~C\nDEPT.M :\nGR.API :\n"
                                "~A\n0 20\n400 90\n800 40\n")


def run(code, size, has_view=False):
    """In the current folder. Returns the active view's picture, on white, if there is one."""
    write_files()
    if "beam.frd" in code:
        steps = [calculix.WEIGHT, "*FREQUENCY\n1"]
        calculix.solve(Path(), steps, blocks=(30, 2, 2)).rename("beam.frd")
    if "bracket.frd" in code:
        subprocess.run([FOLDER / "Examples/bracket.sh"], check=True, capture_output=True)
    versions.expect_first_render()
    simple.LoadPalette("WhiteBackground")
    if has_view:
        # So that the example frames its picture for this size.
        simple.CreateRenderView(ViewSize=size, OrientationAxesVisibility=0)
    exec(code, {})
    view = simple.GetActiveView()
    if view and view.GetProperty("OrientationAxesVisibility"):
        view.OrientationAxesVisibility = 0
    if view:
        view.ViewSize = size
        simple.Render(view)
    return view and pictures.capture_as_it_is(view)


def save(picture, path):
    rows, columns = (picture < 250).any(axis=2).nonzero()
    picture = np.pad(picture[rows.min():rows.max() + 1, columns.min():columns.max() + 1],
                     [(8, 8), (8, 8), (0, 0)], constant_values=255)
    image = vtkImageData()
    image.SetDimensions(picture.shape[1], picture.shape[0], 1)
    image.GetPointData().SetScalars(numpy_to_vtk(picture.reshape(-1, 3).astype(np.uint8), deep=1))
    writer = vtkPNGWriter()
    writer.SetFileName(str(path))
    writer.SetInputData(image)
    writer.Write()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        for name in sys.argv[1:]:
            for example, target in examples(Path(name).name):
                if target:
                    save(run(example, [900, 560], has_view=True), FOLDER / target)
                    support.reset_session()
