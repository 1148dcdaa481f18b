"""The checks that workbench.xml calls from the Python shell, between the user's actions."""

import re
from pathlib import Path

import numpy as np
import pictures
import runs
from checks import check, replay, report  # noqa: F401
from paraview import simple, smtrace
from reservoirs import cell_array, columns, corners, indices, output


def case():
    return simple.FindSource("FLOW.EGRID")


def space():
    return simple.FindView("RenderView1")


def shown(port=0):
    return simple.GetRepresentation(simple.OutputPort(case(), port), space())


def legend():
    return simple.GetScalarBar(shown().LookupTable, space())


def run_the_deck():
    runs.simulate(Path.cwd(), "UNIFOUT")
    smtrace.start_trace()
    # File > Open would ask which reader is meant, in a ParaView that has VisIt's readers.
    simple.EclipseReader(FileName=str(Path.cwd() / "FLOW.DATA"))


@check
def the_results_are_shown_tilted_with_wells_and_date():
    assert [name for name, _ in simple.GetSources()] == ["FLOW.EGRID"]
    assert -0.8 < space().GetActiveCamera().GetDirectionOfProjection()[2] < -0.3
    assert shown().Scale[2] > 1 and list(shown(1).Scale) == list(shown().Scale)
    assert shown().ReservoirDate and output(case(), 0, 1).GetNumberOfLines() == 1
    red, green, blue = np.moveaxis(pictures.capture(space()), 2, 0)
    rows = ((green > blue + 10) & (red < 245)).any(axis=1)
    assert rows.mean() > 0.5 and not rows[[0, -1]].any(), rows.mean()


@check
def permeability_has_a_log_scale():
    assert shown().LookupTable.UseLogScale and legend().Title == "PERMX (mD)"


@check
def regions_are_categories():
    assert list(shown().LookupTable.Annotations) == list("112233")


@check
def pressure_has_its_unit():
    assert legend().Title == "PRESSURE (bar)" and legend().Visibility


@check
def the_ternary_legend_stands_alone():
    assert not legend().Visibility


@check
def a_new_row_hides_nothing():
    least = float(re.fullmatch(r"PRESSURE >= (\S+)", shown().ReservoirFilter)[1])
    assert 0 <= cell_array(output(case()), "PRESSURE").min() - least < 1


@check
def the_rows_have_made_the_condition():
    words = shown().ReservoirFilter
    most = float(re.fullmatch(r"\S+ <= PRESSURE <= (\S+) and FIPNUM in \(1, 3\)", words)[1])
    assert abs(most - np.mean(case().CellData["PRESSURE"].GetRange())) < 0.2, words


@check
def the_fence_stands_on_the_lowest_layer():
    section = simple.GetRepresentation(simple.FindSource("Fence Section"), space())
    assert section.Visibility and section.ColorArrayName[1] == "PRESSURE"
    assert not shown().ReservoirFilter, shown().ReservoirFilter
    assert shown().Visibility and shown().ReservoirKRange[0] == 4, shown().ReservoirKRange
    x, y, z = np.reshape(simple.FindSource("Fence Line").Points, (2, 3)).T
    assert (x > 0).all() and (x < 600).all() and (abs(z + 2020) < 30).all(), (x, y, z)


def look_down_on_a_cell():
    grid = output(case())
    middle = corners(grid)[(indices(grid) == [5, 1, 4]).all(axis=1)].mean(axis=(0, 1))
    space().CameraFocalPoint = list(middle * list(shown().Scale))
    space().CameraPosition = list(middle * list(shown().Scale) + [0, 0, 2000])
    space().CameraViewUp = [0, 1, 0]
    space().StillRender()


@check
def the_cell_has_its_history():
    history = columns(output(simple.FindSource("Cell 5, 1, 4"), 0))
    assert list(history["Date"]) == ["2020-01-01", "2020-01-31", "2020-03-01"]
    assert history["PRESSURE"][0] == cell_array(output(case(), 0), "PRESSURE")[94]


@check
def the_well_is_framed_beside_the_model():
    drawn = pictures.capture(simple.FindView("RenderView2"))
    drawn = (drawn != drawn[0, 0]).any(axis=2)
    assert drawn.any(axis=0).mean() > 0.4 and not drawn[:, [0, -1]].any(), drawn.any(axis=0).mean()
    beside = simple.FindView("RenderView2")
    section = simple.GetRepresentation(case(), beside)
    own = simple.GetScalarBar(section.LookupTable, beside)
    assert section.SectionDate and own.Visibility and own.Title == "PRESSURE (bar)", own.Title


@check
def the_well_has_its_curves():
    curves = simple.GetRepresentation(simple.FindSource("FLOW OP_1"),
                                      simple.FindView("LineChartView1"))
    assert "WOPR:OP_1" in curves.SeriesVisibility and curves.XArrayName == "TIME"


@check
def the_map_is_seen_from_above():
    view = simple.GetActiveView()
    assert view.GetActiveCamera().GetDirectionOfProjection() == (0, 0, -1)
    flat = simple.GetRepresentation(simple.FindSource("ReservoirMap1"), view)
    assert flat.Representation == "Map"


@check
def the_trace_does_it_all_again():
    script = smtrace.stop_trace()
    assert "SectionSphere" not in script
    again = replay(script, "print(sorted(name for name, _ in GetSources()), len(GetViews()))")
    assert again == f"{sorted(name for name, _ in simple.GetSources())} 4", again
