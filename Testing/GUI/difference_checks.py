"""The checks that difference.xml calls from the Python shell, between the user's actions."""

import tempfile
from pathlib import Path

import numpy as np
import pictures
import runs
from checks import check, report  # noqa: F401
from paraview import simple

folder = tempfile.TemporaryDirectory()
first, second = (runs.Run(Path(folder.name) / name, seed) for seed, name in enumerate("AB"))


def open_two_runs():
    simple.EclipseReader(FileName=second.path, registrationName="B").UpdatePipeline()
    simple.Show(simple.EclipseReader(FileName=first.path, registrationName="A"))
    simple.GetAnimationScene().UpdateAnimationUsingDataTimeSteps()
    simple.Render()


def go_to_the_last_step():
    simple.GetAnimationScene().GoToLast()


def colour_range(name):
    return pictures.color_range(simple.GetRepresentation(simple.FindSource(name)))


@check
def its_colours_are_centred_and_the_runs_are_not():
    reach = np.nanmax(abs(first.water[2] - first.water[0]))
    np.testing.assert_allclose(colour_range("CaseDifference1"), [-reach, reach], rtol=1e-5)
    assert colour_range("A")[0] >= 0, colour_range("A")


@check
def the_base_is_chosen_in_the_panel():
    change = simple.FindSource("CaseDifference1")
    oil = second.water[2] - first.water[2]
    np.testing.assert_allclose(
        change.CellData["SOIL"].GetRange(), [np.nanmin(oil), np.nanmax(oil)], rtol=1e-5)
    low, high = colour_range("CaseDifference1")
    assert low == -high and high > 0.9999 * np.nanmax(abs(oil)), (low, high)
