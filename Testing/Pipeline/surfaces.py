"""Surfaces for the progressive mesh, and what can be told of them without Outcrop."""

import meshes
import numpy as np
import versions
from paraview import simple
from vtkmodules.util.numpy_support import numpy_to_vtk, vtk_to_numpy
from vtkmodules.vtkCommonCore import VTK_ID_TYPE, vtkPoints
from vtkmodules.vtkCommonDataModel import vtkCellArray, vtkPolyData
from vtkmodules.vtkFiltersCore import vtkImplicitPolyDataDistance, vtkTriangleFilter


def polydata(points, cells):
    """`cells` has a row of point ids for each. The points keep their type."""
    surface = vtkPolyData()
    surface.SetPoints(vtkPoints())
    surface.GetPoints().SetData(numpy_to_vtk(np.ascontiguousarray(points), deep=True))
    surface.SetPolys(vtkCellArray())
    surface.GetPolys().SetData(
        cells.shape[1], numpy_to_vtk(cells.ravel(), deep=True, array_type=VTK_ID_TYPE))
    return surface


def _grid_triangles(numbers):
    a, b, c, d = numbers[:-1, :-1], numbers[1:, :-1], numbers[1:, 1:], numbers[:-1, 1:]
    return np.stack([a, b, c, a, c, d], axis=-1).reshape(-1, 3)


def torus(triangles):
    """With radii 3 and 1 and bumps of three sizes, in floats. It has about this many triangles."""
    across = round((triangles / 5) ** 0.5)
    around = round(triangles / 2 / across)
    u, v = np.meshgrid(np.arange(around) * 2 * np.pi / around,
                       np.arange(across) * 2 * np.pi / across, indexing="ij", sparse=True)
    tube = (1 + 0.1 * np.sin(7 * u) * np.sin(3 * v) + 0.02 * np.sin(23 * u + 2 * v) * np.sin(11 * v)
            + 0.002 * np.sin(71 * u) * np.sin(29 * v + u))
    out = 3 + tube * np.cos(v)
    points = np.stack([out * np.cos(u), out * np.sin(u), tube * np.sin(v)], axis=-1)
    numbers = np.pad(np.arange(around * across).reshape(around, across), (0, 1), mode="wrap")
    return polydata(points.reshape(-1, 3).astype("f4"), _grid_triangles(numbers))


def sheet(side, height=lambda x, y: 0 * x):
    """The unit square, in `side` x `side` pairs of triangles. y runs fastest."""
    x, y = np.indices((side + 1, side + 1)).reshape(2, -1) / side
    return polydata(np.c_[x, y, height(x, y)],
                    _grid_triangles(np.arange(len(x)).reshape(side + 1, side + 1)))


def hills(x, y):
    return 0.06 * np.sin(9 * x) * np.cos(7 * y)


def triangles_of(surface):
    if surface.GetPolys().IsHomogeneous() != 3 or surface.GetNumberOfStrips():
        splitter = vtkTriangleFilter()
        splitter.SetInputData(surface)
        splitter.Update()
        surface = splitter.GetOutput()
    return vtk_to_numpy(surface.GetPolys().GetConnectivityArray()).reshape(-1, 3).astype(int)


def corners_of(data):
    """The places of the corners of the triangles of all blocks."""
    return np.concatenate(
        [meshes.points_of(block)[triangles_of(block)] for block in meshes.data_sets(data)])


def areas_of(data):
    a, b, c = corners_of(data).transpose(1, 0, 2)
    return np.linalg.norm(np.cross(b - a, c - a), axis=1) / 2


def border_of(data):
    """The ends of the edges that have only one triangle, once points at one place are welded."""
    places, ids = np.unique(corners_of(data).reshape(-1, 3), axis=0, return_inverse=True)
    ids = ids.reshape(-1, 3)
    ends = np.sort(np.stack([ids, np.roll(ids, 1, axis=1)], axis=-1).reshape(-1, 2), axis=1)
    keys, counts = np.unique(ends @ [len(places), 1], return_counts=True)
    return places[np.stack(np.divmod(keys[counts == 1], len(places)), axis=-1)]


def border_length(data):
    return np.linalg.norm(np.diff(border_of(data), axis=1), axis=2).sum()


def distances(points, surface):
    measure = vtkImplicitPolyDataDistance()
    measure.SetInput(surface)
    return np.abs([measure.EvaluateFunction(point) for point in points])


def values_of(arrays, name):
    return vtk_to_numpy(arrays.GetAbstractArray(name))


def progressive(data, **properties):
    return simple.ProgressiveMesh(Input=meshes.as_source(data), **properties)


def at_detail(source, **properties):
    versions.set_several(source, **properties)
    return meshes.output_of(source)


def error_of(data):
    return values_of(data.GetFieldData(), "GeometricError")[0]
