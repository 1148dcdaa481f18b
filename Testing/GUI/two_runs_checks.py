"""The checks that two_runs.xml calls from the Python shell, between the user's actions."""

from pathlib import Path

import numpy as np
import pictures
import runs
from checks import check, legends_in, replay, report  # noqa: F401
from paraview import simple, smtrace

made = []

CHANGE_ONE_AND_ASK_THE_OTHER = """
first, second = (GetRepresentation(FindSource(name + ".EGRID"), FindView(view))
                 for name, view in (("A", "RenderView1"), ("B", "B.EGRID")))
first.ReservoirFilter = "K > 2"
print(second.ReservoirFilter, second.ReservoirKRange[0], second.ColorArrayName[1])"""


def write_two_runs():
    made.extend(runs.Run(Path.cwd() / name, seed) for seed, name in enumerate("AB"))
    smtrace.start_trace()


def shown(name):
    view = simple.FindView(name) or simple.FindView("RenderView1")
    assert -0.8 < view.GetActiveCamera().GetDirectionOfProjection()[2] < -0.3, "it is not tilted"
    return simple.GetRepresentation(simple.FindSource(name), view)


@check
def the_second_view_follows_the_first():
    first, second = shown("A.EGRID"), shown("B.EGRID")
    assert second.ReservoirKRange[0] == 2 and second.ColorArrayName[1] == "SWAT"
    assert second.LookupTable == first.LookupTable and list(second.Scale) == list(first.Scale)
    views = simple.GetRenderViews()
    assert [legends_in(view) for view in views] == [["SWAT"], ["SWAT"]]
    views[0].GetActiveCamera().Azimuth(30)
    views[0].StillRender()
    np.testing.assert_allclose(*(view.GetActiveCamera().GetPosition() for view in views))


@check
def the_difference_is_of_the_two():
    ends = pictures.color_range(shown("CaseDifference1"))
    reach = np.nanmax(abs(made[0].water[0] - made[1].water[0]))
    np.testing.assert_allclose(ends, [-reach, reach], rtol=1e-5)
    assert shown("A.EGRID").LookupTable.RGBPoints[0] == 0


@check
def the_trace_keeps_them_linked():
    answer = replay(smtrace.stop_trace(), CHANGE_ONE_AND_ASK_THE_OTHER)
    assert answer == "K > 2 2 SWAT", answer


@check
def a_state_keeps_them_linked():
    simple.SaveState("runs.pvsm")
    answer = replay("from paraview.simple import *\nLoadState('runs.pvsm')",
                    CHANGE_ONE_AND_ASK_THE_OTHER)
    assert answer == "K > 2 2 SWAT", answer
