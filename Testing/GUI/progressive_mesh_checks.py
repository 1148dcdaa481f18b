"""The checks that progressive_mesh.xml calls from the Python shell, between the user's actions."""

import meshes
import pictures
import surfaces
from checks import check, report  # noqa: F401
from paraview import simple


def triangles():
    return meshes.output_of(simple.GetActiveSource()).GetNumberOfCells()


def drawn():
    simple.Render()
    return pictures.information(simple.GetRepresentation(), "ProgressiveTrianglesDrawn")


def start():
    simple.Show(meshes.as_source(surfaces.torus(8000)))
    simple.Render()


@check
def half_is_kept():
    assert triangles() == 4000, triangles()


@check
def one_undo_takes_back_one_move():
    assert triangles() == 800, triangles()
    assert pictures.information(simple.GetActiveSource(), "Builds") == 1


def select_an_edge():
    surface = meshes.output_of(simple.GetActiveSource())
    first, second, _ = surfaces.triangles_of(surface)[-1].tolist()
    simple.SelectIDs(IDs=[-1, first, -1, second], FieldType="POINT")


@check
def the_edge_is_gone():
    assert triangles() == 798, triangles()


@check
def undo_brings_the_collapse_back():
    assert triangles() == 798, triangles()


@check
def the_region_has_a_handle():
    widgets = simple.GetActiveView().SMProxy.GetProperty("HiddenRepresentations")
    assert [widget for widget in map(widgets.GetProxy, range(widgets.GetNumberOfProxies()))
            if "Sphere" in widget.GetXMLName() and widget.GetProperty("Visibility").GetElement(0)]
    assert 0 < drawn() < 798, drawn()


@check
def a_larger_region_gets_all_triangles():
    assert drawn() == 798, drawn()
