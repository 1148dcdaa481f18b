"""The checks that reservoir.xml calls from the Python shell, between the user's actions."""

import pictures
from checks import check, report  # noqa: F401
from paraview import servermanager, simple, smtrace


def case():
    return simple.FindSource("SampleReservoir1")


def shown(port=0):
    return simple.GetRepresentation(simple.OutputPort(case(), port))


def start_tracing():
    smtrace.start_trace()


def select_the_case():
    simple.SetActiveSource(case())


@check
def the_grid_opens_as_a_reservoir_with_its_wells():
    assert shown().Representation == "Reservoir" and shown(1).Representation == "Wells"


@check
def one_slider_has_pushed_the_other():
    assert list(shown().ReservoirKRange) == [3, 3], shown().ReservoirKRange


@check
def grid_and_wells_have_one_scale():
    assert list(shown().Scale) == list(shown(1).Scale) == [1, 1, 6], shown().Scale
    low, high = case().GetDataInformation().GetBounds()[4:]
    assert abs(simple.GetActiveCamera().GetFocalPoint()[2] / 6 - low) < 2 * (high - low)


def show_the_axes():
    simple.GetActiveView().AxesGrid.Visibility = 1
    simple.Render()


@check
def the_axes_have_true_depths_and_plain_northings():
    axes = simple.GetActiveView().AxesGrid
    assert list(axes.DataScale) == [1, 1, -6], axes.DataScale
    assert (axes.ZTitle, axes.CullBackface, axes.CullFrontface) == ("Depth", 1, 0)
    assert (axes.YAxisNotation, axes.YAxisPrecision) == ("Fixed", 0)
    axes.Visibility = 0


@check
def a_fence_is_shown():
    assert shown().Representation == "Cross Section" and shown().SectionShape == "Fence"
    assert pictures.information(shown(), "SectionGpuBytes") > 0
    assert -0.9 < simple.GetActiveCamera().GetDirectionOfProjection()[2] < 0, "it is seen edge on"


@check
def the_wells_are_followed_and_the_trace_does_the_same():
    assert shown().SectionSurface == simple.FindSource("Fence1")
    trace = smtrace.stop_trace()
    first = simple.GetActiveView()
    simple.Render(first)
    simple.RenameSource("First", case())
    second = simple.CreateRenderView()
    simple.AssignViewToLayout(second)
    exec(trace, {})
    again = shown()
    assert again.SectionSurface.Lines.Port == 1 and again.SectionSurface.Extension > 0, trace
    assert list(again.ReservoirKRange) == [3, 3] and again.Scale[2] > 1, trace


@check
def the_wireframe_is_drawn():
    numbers = servermanager.misc.OutcropStatistics(View=simple.GetActiveView())
    simple.Render()
    numbers.Update()
    # At least the top of the 96 by 64 columns, of which three in four are active.
    assert pictures.information(numbers, "TrianglesDrawn") > 96 * 64
    assert pictures.information(shown(), "TexturedWireframeGpuBytes") > 0


@check
def scripts_get_the_numbers_of_the_dock():
    numbers = servermanager.misc.OutcropStatistics(View=simple.GetActiveView())
    simple.Render()
    numbers.Update()
    assert (pictures.information(numbers, "TrianglesDrawn")
            == pictures.information(shown(), "ReservoirTriangles") > 0)
    for name in ("FrameSeconds", "MemoryBytes", "GpuBytes"):
        assert pictures.information(numbers, name) > 0, name


def put_a_cone_in_place_of_the_first_case():
    view = simple.FindView("RenderView1")
    simple.SetActiveView(view)
    assert view.AxesGrid.ZTitle == "Depth"
    for display in list(view.Representations):
        if getattr(display, "Input", None):
            simple.Delete(display)
    simple.Show(simple.Cone(), view).Scale = [1, 1, 1]
    show_the_axes()


@check
def the_axes_read_z_again():
    axes = simple.GetActiveView().AxesGrid
    assert list(axes.DataScale) == [1, 1, 1], axes.DataScale
    assert (axes.ZTitle, axes.CullBackface, axes.CullFrontface) == ("Z Axis", 0, 1)
