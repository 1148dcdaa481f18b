"""The checks that second_thoughts.xml calls from the Python shell, between the user's actions."""

import re
from pathlib import Path

import numpy as np
import pictures
import runs
from checks import check, legends_in, report  # noqa: F401
from paraview import simple

made = []


def write_a_run():
    made.append(runs.Run(Path.cwd() / "A", 1))


def space():
    return simple.FindView("RenderView1")


def shown():
    return simple.GetRepresentation(simple.FindSource("A.EGRID"), space())


def give_a_condition():
    shown().ReservoirFilter = "SOIL > 0.1"


def select_the_case():
    simple.SetActiveView(space())
    simple.SetActiveSource(simple.FindSource("A.EGRID"))


def select_the_difference():
    simple.SetActiveSource(simple.FindSource("CaseDifference1"))


@check
def a_deleted_case_comes_back_as_it_was():
    assert shown().Scale[2] > 1 and legends_in(space()) == ["SOIL"], shown().Scale
    assert space().ViewTime == simple.GetAnimationScene().AnimationTime == 10


@check
def the_map_follows_the_condition_also_after_redo():
    words = simple.FindSource("ReservoirMap1").Input.Condition
    assert words == shown().ReservoirFilter and float(re.fullmatch(r"SOIL > (\S+)", words)[1]) > 0.3
    view = simple.GetRenderViews()[1]
    assert legends_in(view) == ["Oil Column"], legends_in(view)
    red, green, blue = np.moveaxis(pictures.capture(view).astype(int), 2, 0)
    assert (green > blue + 10).any(axis=1).mean() > 0.5


@check
def the_difference_shows_the_same_array_at_the_last_step():
    view = simple.FindView("CaseDifference1")
    assert view.ViewTime == 20 and legends_in(view) == ["SWAT difference"], legends_in(view)
    change = simple.GetRepresentation(simple.FindSource("CaseDifference1"), view)
    reach = np.nanmax(abs(made[0].water[2] - made[0].water[0]))
    np.testing.assert_allclose(pictures.color_range(change), [-reach, reach], rtol=1e-5)


@check
def the_map_of_a_difference_takes_the_place_of_the_first():
    titles = legends_in(simple.GetActiveView())
    assert titles == ["Mean difference"], titles
    assert simple.GetActiveSource().Array == "SWAT" and not simple.FindSource("Mapped Cells")
