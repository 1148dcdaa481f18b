"""What the tests of wells and of sampled values share."""

import meshes
import numpy as np
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonDataModel import vtkPolyData, vtkStaticCellLocator
from vtkmodules.vtkFiltersCore import vtkProbeFilter


def columns_of(arrays):
    """Copies of point, cell or row data, by name."""
    columns = {}
    for array in map(arrays.GetAbstractArray, range(arrays.GetNumberOfArrays())):
        columns[array.GetName()] = (
            vtk_to_numpy(array).copy() if array.IsNumeric()
            else np.array([array.GetValue(row) for row in range(array.GetNumberOfValues())]))
    return columns


def probe(mesh, points):
    """The mesh's arrays at the points, by the stock filter."""
    places = vtkPolyData()
    places.SetPoints(meshes.vtk_points(points))
    stock = vtkProbeFilter()
    stock.SetInputData(places)
    stock.SetSourceData(mesh)
    stock.SetCellLocatorPrototype(vtkStaticCellLocator())
    stock.SetComputeTolerance(False)
    stock.SetTolerance(0)
    stock.Update()
    return columns_of(stock.GetOutput().GetPointData())


def connections(wells):
    """For each name on a Wells port, the I, J and K of its connections."""
    points = columns_of(wells.GetPointData())
    found = {}
    for line, name in enumerate(columns_of(wells.GetCellData()).get("WellName", [])):
        cell = wells.GetCell(line)
        ids = [cell.GetPointId(index) for index in range(cell.GetNumberOfPoints())]
        ijk = np.column_stack([points[axis][ids] for axis in "IJK"])
        found.setdefault(name, []).extend(ijk[~np.isnan(ijk[:, 0])].astype(int).tolist())
    return found
