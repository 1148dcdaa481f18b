"""Pictures of Textured Wireframe and of a stock representation, and meshes to make them of."""

import meshes
import numpy as np
import pictures
import versions
from paraview import simple
from vtkmodules.vtkCommonDataModel import vtkCellArray, vtkPolyData

NAME = "Textured Wireframe"


def polygons(points, cells):
    """`cells` has a list of point ids for each."""
    surface = vtkPolyData()
    surface.SetPoints(meshes.vtk_points(points))
    surface.SetPolys(vtkCellArray())
    for cell in cells:
        surface.GetPolys().InsertNextCell(meshes.id_list(cell))
    return surface


class SurfacePair:
    """A source as one of Outcrop's representations and as a stock one, by their names."""

    def __init__(self, source, view, array=None, stock="Surface With Edges", ours=NAME):
        self.source = source
        self.view = view
        self.bounds = pictures.bounds_of(source)
        self.ours = simple.Show(source, view, Representation=ours)
        self.stock = simple.Show(simple.PassArrays(Input=source), view, Representation=stock)
        self.color_by(array)
        self.look((1, 0.7, 0.5))

    def set(self, **properties):
        for shown in (self.ours, self.stock):
            versions.set_several(shown, **properties)

    def color_by(self, array):
        for shown in (self.ours, self.stock):
            pictures.color_by(shown, array, self.source)

    def look(self, direction, zoom=1.0):
        pictures.look_at(self.view, self.bounds, direction, np.array(self.ours.Scale), zoom)

    def show_ours(self, ours=True):
        self.ours.Visibility = ours
        self.stock.Visibility = not ours

    def pictures(self):
        """Ours, and the stock one."""
        self.show_ours(False)
        reference = pictures.capture(self.view)
        self.show_ours()
        return pictures.capture(self.view), reference
