"""Meshes of polyhedra, of the kinds that OpenFOAM's meshers make."""

import itertools

import meshes
import numpy as np
from vtkmodules.vtkCommonDataModel import VTK_HEXAHEDRON, VTK_POLYHEDRON, vtkUnstructuredGrid

CUBE_FACES = [(0, 3, 2, 1), (4, 5, 6, 7), (0, 1, 5, 4), (1, 2, 6, 5), (2, 3, 7, 6), (3, 0, 4, 7)]


def from_cells(cells, place=lambda points: points):
    """A cell is the eight corners of a hexahedron, or a list of faces. Points are tuples of whole
    numbers, which `place` then moves."""
    ids = {}
    grid = vtkUnstructuredGrid()
    grid.Allocate()
    for cell in cells:
        if isinstance(cell[0], tuple):
            stream = [ids.setdefault(point, len(ids)) for point in cell]
            grid.InsertNextCell(VTK_HEXAHEDRON, meshes.id_list(stream))
            continue
        stream = [len(cell)]
        for face in cell:
            stream += [len(face), *(ids.setdefault(point, len(ids)) for point in face)]
        grid.InsertNextCell(VTK_POLYHEDRON, meshes.id_list(stream))
    grid.SetPoints(meshes.vtk_points(place(np.array(list(ids), dtype=float))))
    return grid


def _truncated_octahedron():
    corners = np.array(sorted({turned for a, b in itertools.product((-1, 1), (-2, 2))
                               for turned in itertools.permutations((0, a, b))}))
    faces = []
    for normal in [*np.eye(3), *-np.eye(3), *np.array([*itertools.product((-1, 1), repeat=3)])]:
        face = corners[corners @ normal == (corners @ normal).max()]
        offsets = face - face.mean(axis=0)
        angles = np.arctan2(np.cross(offsets[0], offsets) @ normal, offsets @ offsets[0])
        faces.append(face[np.argsort(angles)])
    return faces


def honeycomb(across, place=lambda points: points):
    """Cells of 14 faces, as in the dual of a mesh of tetrahedra. They are 4 wide, and fill the cube
    from 1 to 4 x `across` - 3 without a gap."""
    faces = _truncated_octahedron()
    centres = [4 * np.array(index) + shift for index in np.ndindex(across, across, across)
               for shift in (0, 2)]
    return from_cells(([list(map(tuple, (face + centre).tolist())) for face in faces]
                       for centre in centres), place)


def refined_cubes(is_refined, place=lambda points: points):
    """Cubes 2 wide, of which some are split in eight. Their neighbours have the hanging nodes in
    their faces, and so are polyhedra."""
    def corners(low, side):
        return [tuple(point) for point in (low + side * meshes.HEXAHEDRON_CORNERS).tolist()]

    def middle(*points):
        return tuple(np.mean(points, axis=0).astype(int).tolist())

    def split_face(face):
        ring = [point for a, b in zip(face, face[1:] + face[:1]) for point in (a, middle(a, b))]
        if middle(*face) in fine:
            return [[ring[at - 1], ring[at], ring[at + 1], middle(*face)] for at in (0, 2, 4, 6)]
        return [[point for point in ring if point in face or point in fine]]

    cells = [corners(2 * index + part, 1) for index in np.argwhere(is_refined)
             for part in np.ndindex(2, 2, 2)]
    fine = {point for cell in cells for point in cell}
    for index in np.argwhere(~is_refined):
        cube = corners(2 * index, 2)
        faces = [part for face in CUBE_FACES for part in split_face([cube[at] for at in face])]
        cells.append(cube if sum(map(len, faces)) == 24 else faces)
    return from_cells(cells, place)
