"""The checks that every_representation.xml calls from the Python shell."""

import numpy as np
import pictures
import versions
from checks import check, report  # noqa: F401
from paraview import simple

# The representation, its opacity, and whether it stays in view under a Threshold.
TABLE = [("Surface", 1.0, False), ("Reservoir", 1.0, False), ("Cross Section", 1.0, False),
         ("Textured Wireframe", 1.0, False), ("Progressive Mesh", 1.0, False),
         ("Surface", 0.5, True), ("Reservoir", 0.5, True)]
inputs = []


def show_the_next():
    name, opacity, _ = TABLE[len(inputs)]
    source = simple.Wavelet()
    inputs.append(simple.Show(source, Representation=name, Opacity=opacity))
    simple.Render()
    simple.SetActiveSource(source)


@check
def threshold_hides_what_it_would_hide_as_a_surface():
    assert [bool(shown.Visibility) for shown in inputs] == [stays for _, _, stays in TABLE]


@check
def a_point_is_picked_in_the_window_of_the_gui():
    view = simple.GetActiveView()
    simple.HideAll(view)
    section = inputs[2]
    versions.set_several(section, Visibility=1, Scale=[1, 1, 4])
    section.SectionPlane.Origin, section.SectionPlane.Normal = [0, 0, 0.25], [0, 0, 1]
    pictures.parallel_from_above(view, (3, 4, 0), 5)
    simple.Render(view)
    before = pictures.capture_as_it_is(view)
    point, normal = [0.0] * 3, [0.0] * 3
    middle = [side // 2 for side in view.GetRenderer().GetSize()]
    assert view.SMProxy.ConvertDisplayToPointOnSurface(middle, point, normal, False)
    np.testing.assert_allclose(point + normal, [3, 4, 1, 0, 0, 1], atol=0.05)
    assert (pictures.capture_as_it_is(view) == before).all()
