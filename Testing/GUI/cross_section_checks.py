"""The checks that cross_section.xml calls from the Python shell, between the user's actions."""

import numpy as np
import pictures
import versions
from checks import check, report  # noqa: F401
from paraview import simple

seen = {}


def shown():
    return simple.GetRepresentation(simple.FindSource("Wavelet1"))


def applied_origin():
    """That of the plane which the renderer reads, not of the panel."""
    return np.array(shown().SectionPlane.GetClientSideObject().GetOrigin())


def handles():
    widgets = simple.GetActiveView().SMProxy.GetProperty("HiddenRepresentations")
    return [widget for widget in map(widgets.GetProxy, range(widgets.GetNumberOfProxies()))
            if widget.GetXMLName() == "ImplicitPlaneWidgetRepresentation"
            and widget.GetProperty("Visibility").GetElement(0)]


@check
def no_handle_before_it_is_chosen():
    assert not handles()
    assert shown().SectionSurface is None


@check
def chosen():
    assert shown().Representation == "Cross Section"
    assert list(shown().SectionPlane.Normal) == [0, 0, 1], "it does not face the camera"
    shown().SectionPlane.Normal = [1, 0, 0]
    shown().Scale = [1, 1, 2]
    versions.set_several(shown(), **versions.translation([0, 0, 100]))
    # The first Render() resets the camera.
    view = simple.Render()
    pictures.look_at(view, np.array([[-10, 10], [-10, 10], [80, 120]]), (1, 0.8, 0.5))
    simple.Render()
    assert pictures.information(shown(), "SectionGpuBytes") > 0


@check
def typed_origin_moves_plane_and_handle():
    np.testing.assert_allclose(applied_origin(), [0, 0, 1])
    origin = handles()[0].GetProperty("Origin")
    np.testing.assert_allclose([origin.GetElement(axis) for axis in range(3)], [0, 0, 102])


@check
def follows_before_the_button_is_released():
    seen["dragged"] = applied_origin()
    assert abs(seen["dragged"][0]) > 0.5, seen
    np.testing.assert_allclose(seen["dragged"][1:], [0, 1], atol=1e-9)


@check
def stays_afterwards():
    np.testing.assert_allclose(applied_origin(), seen["dragged"], atol=1e-6)


@check
def one_undo_takes_the_drag_back():
    np.testing.assert_allclose(applied_origin(), seen["dragged"], atol=1e-6)


@check
def normal_button_turns_the_plane():
    np.testing.assert_allclose(shown().SectionPlane.GetClientSideObject().GetNormal(), [0, 0, 1])


@check
def surface_is_chosen_from_the_pipeline():
    assert shown().SectionSurface == simple.FindSource("Sphere1")
    assert not handles()
