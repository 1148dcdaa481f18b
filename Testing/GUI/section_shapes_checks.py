"""The checks that section_shapes.xml calls from the Python shell, between the user's actions."""

import numpy as np
import pictures
import versions
from checks import check, report  # noqa: F401
from paraview import simple


def shown():
    return simple.GetRepresentation(simple.FindSource("Wavelet1"))


@check
def look_down_on_a_stretched_fence():
    shown().Scale = [1, 1, 3]
    shown().SectionFence.Points = [-8, 0, 10, 0, 0, 10, 8, 0, 10]
    pictures.parallel_from_above(simple.Render(), (0, 0, 0), 20)
    simple.Render()


@check
def the_point_follows():
    """A tenth of the view's height is 4."""
    points = shown().SectionFence.GetClientSideObject().GetPoints()
    np.testing.assert_allclose([points.GetPoint(index) for index in range(3)],
                               [[-8, 0, 10], [0, 4, 10], [8, 0, 10]], atol=0.4)


@check
def place_a_box():
    # The handle of its north face is in the middle of the view.
    versions.set_several(shown().SectionBox, Position=[-3, -8, -2], Length=[6, 8, 4])
    simple.Render()


@check
def the_box_follows():
    box = shown().SectionBox.GetClientSideObject()
    assert box.FunctionValue([0, 3, 0]) < 0 < box.FunctionValue([0, 5, 0])
    assert box.FunctionValue([0, -7.5, 1.9]) < 0 < box.FunctionValue([0, -7.5, 2.1])


@check
def the_mesh_is_shown_on_the_diagram():
    assert shown().Visibility and shown().SectionShape == "Surface"
    assert shown().SectionSurface == simple.FindSource("FenceDiagram1")
