"""Meshes of curved cells, and what is true in them."""

import meshes
import numpy as np
from vtkmodules import vtkCommonDataModel as model
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonCore import reference
from vtkmodules.vtkFiltersSources import vtkCellTypeSource

QUADRATIC = ["QUADRATIC_TETRA", "QUADRATIC_HEXAHEDRON", "TRIQUADRATIC_HEXAHEDRON",
             "QUADRATIC_WEDGE"]
SHAPES = ["TETRAHEDRON", "HEXAHEDRON", "WEDGE"]


def cells(name, order=2, blocks=2, complete=False):
    """They fill the unit cube."""
    if name == "TRIQUADRATIC_HEXAHEDRON":
        side = 2 * blocks + 1
        nodes = np.reshape(model.vtkTriQuadraticHexahedron().GetParametricCoords(), (-1, 3))
        places = 2 * (np.indices([blocks] * 3).reshape(3, -1).T[:, None] + nodes)
        return meshes.unstructured(np.indices([side] * 3).reshape(3, -1).T / (side - 1),
                                   model.VTK_TRIQUADRATIC_HEXAHEDRON,
                                   places.astype(int) @ [side * side, side, 1])
    source = vtkCellTypeSource()
    source.SetCellType(getattr(model, "VTK_" + name))
    source.SetCellOrder(order)
    source.SetCompleteQuadraticSimplicialElements(complete)
    source.SetOutputPrecision(1)
    source.SetBlocksDimensions(blocks, blocks, blocks)
    source.Update()
    data = source.GetOutput()
    data.GetPointData().Initialize()
    data.SetPoints(meshes.vtk_points(meshes.points_of(data) / blocks))
    return data


def bend(points, amount=1.0):
    """Quadratic, so that quadratic cells follow it exactly."""
    x, y, z = np.moveaxis(points - 0.5, -1, 0)
    return points + amount * np.stack([0.5 * y * y + 0.2 * y * z, 0.4 * x * x - 0.3 * z * z,
                                       0.3 * x * y], axis=-1)


def unbend(points, amount=1.0):
    resting = np.clip(points, 0, 1)
    for _ in range(80):
        resting = np.clip(resting + points - bend(resting, amount), -0.2, 1.2)
    return resting


def field(resting, order=2):
    x, y, z = np.moveaxis(resting, -1, 0)
    return (1.6 * x + y - z - 0.8) ** order + 3 * y * (1 - y) - 2 * x * z


def bent(data, order=2, amount=1.0, ripple=0.0):
    """With the field as the point array "f". A ripple needs every term of the cells."""
    resting = meshes.points_of(data)
    meshes.add_array(data.GetPointData(), "f", field(resting, order))
    data.SetPoints(meshes.vtk_points(
        bend(resting, amount) + ripple * np.sin(9 * resting @ (1 - np.eye(3)))))
    return data


def _lattice_weights(cell, steps):
    """Of the nodes, on a lattice of the cube that is collapsed onto the cell."""
    x, y, z = np.indices([steps + 1] * 3).reshape(3, -1)[::-1] / steps
    name = cell.GetClassName()
    if "Tetra" in name:
        x, y = x * (1 - y) * (1 - z), y * (1 - z)
    elif "Wedge" in name:
        x = x * (1 - y)
    rows = [[0.0] * cell.GetNumberOfPoints() for _ in x]
    for place, row in zip(zip(x, y, z), rows):
        cell.InterpolateFunctions(place, row)
    return np.array(rows)


def refined(data, steps=4):
    """With small hexahedra for each curved 3D cell, so that Slice comes close to the true shape."""
    if not data.IsA("vtkUnstructuredGrid") or all(
            model.vtkCellTypes.IsLinear(int(kind)) for kind in np.unique(
                vtk_to_numpy(data.GetCellTypesArray()))):
        return data
    small = meshes.cell_points(meshes.box_mesh([steps] * 3))
    result = model.vtkUnstructuredGrid()
    count, known, mixes, owners = data.GetNumberOfPoints(), {}, [], []
    for index in range(data.GetNumberOfCells()):
        cell = data.GetCell(index)
        ids = [cell.GetPointId(node) for node in range(cell.GetNumberOfPoints())]
        if cell.IsLinear():
            result.InsertNextCell(cell.GetCellType(), len(ids), ids)
            owners.append(index)
            continue
        key = cell.GetCellType(), len(ids)
        if key not in known:
            known[key] = _lattice_weights(cell, steps)
        mixes.append((known[key], ids))
        for corners in (small + count).tolist():
            result.InsertNextCell(model.VTK_HEXAHEDRON, 8, corners)
        owners += [index] * len(small)
        count += len(known[key])

    def mixed(values):
        return np.concatenate([values] + [weights @ values[ids] for weights, ids in mixes])
    result.SetPoints(meshes.vtk_points(mixed(meshes.points_of(data))))
    for source, target, convert in ((data.GetPointData(), result.GetPointData(), mixed),
                                    (data.GetCellData(), result.GetCellData(),
                                     lambda of: of[owners])):
        for array in filter(None, map(source.GetArray, range(source.GetNumberOfArrays()))):
            meshes.add_array(target, array.GetName(), convert(vtk_to_numpy(array)))
    return result


def inner_places(cell, random, count):
    """Parametric coordinates, as mixes of those of the corners."""
    name = cell.GetClassName()
    corners = 4 if "Tetra" in name else 5 if "Pyramid" in name else 6 if "Wedge" in name else 8
    nodes = np.reshape(cell.GetParametricCoords(), (-1, 3))[:corners]
    return random.dirichlet(np.full(corners, 0.5), count) @ nodes


def evaluated(data, array, seed=1, count=40):
    """Some points in each cell and the array there, by VTK's own shape functions."""
    random = np.random.default_rng(seed)
    nodal = vtk_to_numpy(data.GetPointData().GetArray(array))
    points, values = [], []
    for index in range(data.GetNumberOfCells()):
        cell = model.vtkGenericCell()
        data.GetCell(index, cell)
        cell = cell.GetRepresentativeCell()
        ids = [cell.GetPointId(node) for node in range(cell.GetNumberOfPoints())]
        for place in inner_places(cell, random, count):
            point, weights = [0.0] * 3, [0.0] * len(ids)
            cell.EvaluateLocation(reference(0), list(place), point, weights)
            points.append(point)
            values.append(np.dot(weights, nodal[ids]))
    return np.array(points), np.array(values)
