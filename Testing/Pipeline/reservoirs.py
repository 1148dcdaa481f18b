"""What the tests of reservoir sources share: their outputs as VTK data and as NumPy arrays."""

import itertools

import numpy as np
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonDataModel import vtkHexahedron


def output(source, time=None, port=0):
    """The source's own output at that time. The next update changes it."""
    source.UpdatePipeline(time)
    return source.GetClientSideObject().GetOutputDataObject(port)


def cell_array(grid, name):
    return vtk_to_numpy(grid.GetCellData().GetArray(name)).copy()


def columns(table):
    """A table's, by name and in order."""
    arrays = [table.GetColumn(index) for index in range(table.GetNumberOfColumns())]
    rows = range(table.GetNumberOfRows())
    return {array.GetName(): np.array([array.GetValue(row) for row in rows]) for array in arrays}


def array_names(grid):
    cells = grid.GetCellData()
    return {cells.GetArrayName(index) for index in range(cells.GetNumberOfArrays())}


def field(grid, name):
    return grid.GetFieldData().GetAbstractArray(name).GetValue(0)


def indices(grid):
    """I, J and K of each cell."""
    return np.column_stack([cell_array(grid, name) for name in "IJK"])


def corner_ids(grid):
    return vtk_to_numpy(grid.GetCells().GetConnectivityArray()).reshape(-1, 8)


def corners(grid):
    """The eight points of each cell, in VTK's order."""
    return vtk_to_numpy(grid.GetPoints().GetData())[corner_ids(grid)]


def volumes(grid):
    """The signed volume of each trilinear cell, exactly, by Gauss's rule.

    The stock Cell Size filter sums five tetrahedra, which can be negative in a thin, warped cell.
    """
    points = corners(grid)
    points -= points[:, :1].copy()
    total = 0
    for place in itertools.product(0.5 + np.array([-0.5, 0.5]) / np.sqrt(3), repeat=3):
        derivatives = [0.0] * 24
        vtkHexahedron.InterpolationDerivs(place, derivatives)
        total += np.linalg.det(np.reshape(derivatives, (3, 8)) @ points) / 8
    return total


def collapsed_cells(grid):
    """The number of cells with an edge of no height along a pillar."""
    heights = corners(grid)[:, :, 2]
    return int((abs(heights[:, :4] - heights[:, 4:]) < 1e-4).any(axis=1).sum())


def offset_faces(grid):
    """The number of neighbours along I or J whose shared corners differ in depth."""
    ijk = indices(grid)
    heights = np.full((*ijk.max(axis=0), 8), np.nan)
    heights[tuple((ijk - 1).T)] = corners(grid)[:, :, 2]
    across_i = heights[:-1, :, :, [1, 2, 5, 6]] - heights[1:, :, :, [0, 3, 4, 7]]
    across_j = heights[:, :-1, :, [3, 2, 7, 6]] - heights[:, 1:, :, [0, 1, 4, 5]]
    return sum(int((abs(throw) > 1e-3).any(axis=-1).sum()) for throw in (across_i, across_j))
