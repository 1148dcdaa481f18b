"""The checks that extract_section.xml calls from the Python shell, between the user's actions."""

from checks import check, report  # noqa: F401
from paraview import servermanager, simple


def display_of(name):
    return simple.GetRepresentation(simple.FindSource(name), simple.GetRenderViews()[0])


def total(column):
    extract = simple.FindSource("ExtractSection1")
    extract.UpdatePipeline()
    return servermanager.Fetch(extract, idx=1).GetColumnByName(column).GetTuple(0)


def show_a_mesh():
    simple.Show(simple.Wavelet(WholeExtent=[0, 10, 0, 8, 0, 6]))
    simple.Render()
    simple.ResetCameraToDirection([0, 0, 0], [0.3, 1, -0.4], [0, 0, 1])


@check
def the_plane_faces_the_camera():
    assert list(display_of("Wavelet1").SectionPlane.Normal) == [0, -1, 0]


@check
def one_click_shows_the_polygons_and_their_totals():
    assert display_of("ExtractSection1").Visibility and not display_of("Wavelet1").Visibility
    assert any(view.GetXMLName() == "SpreadSheetView" for view in simple.GetViews())
    assert abs(total("Area")[0] - 60) < 1e-3


@check
def they_follow_the_plane():
    display_of("Wavelet1").SectionPlane.Origin = [0, 1.5, 0]
    assert abs(total("Centroid")[1] - 1.5) < 1e-3
