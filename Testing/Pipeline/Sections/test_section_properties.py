"""Seeded: a linear field comes out exactly, however a mesh of any kind is placed and numbered."""

import itertools

import meshes
import numpy as np
import pictures
import polyhedra
import support
from paraview import simple
from section_case import SectionCase
from vtkmodules.util.numpy_support import numpy_to_vtk, vtk_to_numpy
from vtkmodules.vtkCommonDataModel import (
    VTK_TRIQUADRATIC_HEXAHEDRON, VTK_VOXEL, vtkExplicitStructuredGrid, vtkImageData,
    vtkRectilinearGrid, vtkStructuredGrid, vtkTriQuadraticHexahedron)

CELL_TYPES = """TETRA HEXAHEDRON WEDGE PYRAMID PENTAGONAL_PRISM HEXAGONAL_PRISM QUADRATIC_TETRA
    QUADRATIC_HEXAHEDRON QUADRATIC_WEDGE QUADRATIC_PYRAMID
    TRIQUADRATIC_PYRAMID LAGRANGE_TETRAHEDRON LAGRANGE_HEXAHEDRON LAGRANGE_WEDGE
    BEZIER_TETRAHEDRON BEZIER_HEXAHEDRON BEZIER_WEDGE""".split()

# Every mesh starts as the cube from 0 to 3, and the field is this slope in that cube.
SLOPE = np.array([1.0, -2.0, 3.0])
VOXEL_CORNERS = np.array(list(np.ndindex(2, 2, 2)))[:, ::-1]
HEXAHEDRON_NODES = np.rint(
    2 * np.reshape(vtkTriQuadraticHexahedron().GetParametricCoords(), (-1, 3))).astype(int)


class Placement:
    """A reflection, a scale along each axis, a rotation and an offset."""

    def __init__(self, random, mirrors, turns):
        signs = random.choice([-1, 1], 3)
        signs[0] *= np.prod(signs) * (-1 if mirrors else 1)
        self.scales = signs * 10 ** (random.uniform(-4, 4) + random.uniform(-1, 1, 3))
        rotation = np.linalg.qr(random.normal(size=(3, 3)))[0] if turns else np.eye(3)
        self.rotation = rotation * np.linalg.det(rotation)
        self.matrix = self.rotation * self.scales
        self.offset = random.uniform(-1e4, 1e4, 3) * np.abs(self.scales).min()

    def __call__(self, points):
        return points @ self.matrix.T + self.offset

    def field(self, points):
        return np.linalg.solve(self.matrix, (points - self.offset).T).T @ SLOPE


def reorder(data, name, random):
    cells = vtk_to_numpy(data.GetCells().GetConnectivityArray())
    cells = cells.reshape(data.GetNumberOfCells(), -1)
    orders = {"TETRA": list(itertools.permutations(range(4))),
              "WEDGE": [(1, 2, 0, 4, 5, 3), (3, 4, 5, 0, 1, 2), (0, 2, 1, 3, 5, 4)],
              "PYRAMID": [(1, 2, 3, 0, 4), (3, 2, 1, 0, 4)]}.get(name, [range(cells.shape[1])])
    for cell in cells:
        cell[:] = cell[list(orders[random.integers(len(orders))])]
    if name == "HEXAHEDRON":
        meshes.turn_each(data, meshes.HEXAHEDRON_CORNERS, random)
    return data


def lattice():
    return np.indices((4, 4, 4)).reshape(3, -1).T[:, ::-1].astype(float)


def point_sets(random):
    for name in CELL_TYPES:
        yield name, reorder(meshes.cells_of_type(name), name, random)
    nodes = [np.ravel_multi_index((2 * np.array(low) + HEXAHEDRON_NODES).T, (7, 7, 7))
             for low in np.ndindex(3, 3, 3)]
    yield "TRIQUADRATIC_HEXAHEDRON", meshes.unstructured(
        np.indices((7, 7, 7)).reshape(3, -1).T / 2, VTK_TRIQUADRATIC_HEXAHEDRON, nodes)
    voxels = [np.ravel_multi_index((low + VOXEL_CORNERS).T[::-1], (4, 4, 4))
              for low in np.ndindex(3, 3, 3)]
    yield "VOXEL", meshes.turn_each(
        meshes.unstructured(lattice(), VTK_VOXEL, voxels), VOXEL_CORNERS, random)
    yield "dual polyhedra", polyhedra.honeycomb(3, lambda points: points / 2 - 1)
    yield "hanging nodes", polyhedra.refined_cubes(random.random((3, 3, 3)) < 0.3,
                                                   lambda points: points / 2)
    structured, explicit = vtkStructuredGrid(), vtkExplicitStructuredGrid()
    for grid in (structured, explicit):
        grid.SetDimensions(4, 4, 4)
        grid.SetPoints(meshes.vtk_points(lattice()))
    explicit.SetCells(meshes.box_mesh((3, 3, 3)).GetCells())
    yield "structured", structured
    yield "explicit structured", explicit


def image(place):
    data = vtkImageData()
    data.SetDimensions(4, 4, 4)
    data.SetSpacing(place.scales)
    data.SetDirectionMatrix(place.rotation.ravel())
    data.SetOrigin(place.offset)
    return data


def rectilinear(place):
    data = vtkRectilinearGrid()
    data.SetDimensions(4, 4, 4)
    x, y, z = (numpy_to_vtk(np.array([0, 0.4, 1.9, 3]) * scale + offset, deep=True)
               for scale, offset in zip(place.scales, place.offset))
    data.SetXCoordinates(x)
    data.SetYCoordinates(y)
    data.SetZCoordinates(z)
    return data


class LinearFieldTest(SectionCase):
    def setUp(self):
        super().setUp()
        self.view.ViewSize = [64, 64]
        self.mesh = meshes.as_source(meshes.add_test_arrays(meshes.box_mesh((1, 1, 1))))
        self.line = simple.PolyLineSource()
        self.shown = pictures.show_in_grey(self.mesh, self.view, meshes.RAMP, -6, 12)
        self.sampled = simple.SampleSection(Input=self.mesh, Section=self.line)
        self.log = simple.WellLog(Input=self.mesh, Wells=self.line)

    def assertExact(self, data, place, random):
        meshes.add_array(data.GetPointData(), "ramp", place.field(meshes.points_of(data)))
        meshes.replace_data(self.mesh, data)
        self.line.Points = list(place(random.uniform(0.2, 2.8, (30, 3))).ravel())

        sampled = meshes.output_of(self.sampled)
        np.testing.assert_allclose(vtk_to_numpy(sampled.GetPointData().GetArray("ramp")),
                                   place.field(meshes.points_of(sampled)), atol=1e-3)
        log = meshes.output_of(self.log)
        x, y, depth, values = (vtk_to_numpy(log.GetColumnByName(name))
                               for name in ("X", "Y", "Depth", "ramp"))
        np.testing.assert_allclose(values, place.field(np.c_[x, y, -depth]), atol=1e-3)

        # The Transform panel undoes the placement, so that the picture is always of the cube.
        undo = np.linalg.inv(np.r_[np.c_[place.matrix, place.offset], [[0, 0, 0, 1]]])
        self.shown.UserTransform = list(undo.ravel())
        height = random.uniform(0.3, 2.7)
        self.shown.SectionPlane.Origin = list(place(np.array([1.5, 1.5, height])))
        self.shown.SectionPlane.Normal = list(undo[2, :3] / np.linalg.norm(undo[2, :3]))
        x, y = pictures.parallel_from_above(self.view, (1.5, 1.5, height), 1.3)
        np.testing.assert_allclose(pictures.values_of(self.capture(), -6, 12),
                                   np.dstack([x, y, x * 0 + height]) @ SLOPE, atol=0.11)

    def test_in_every_type_of_cell(self):
        random = np.random.default_rng(12)
        for mirrors, turns, shake in itertools.product((0, 1), (0, 1), (0, 0.02)):
            for name, data in point_sets(random):
                with self.subTest(name, mirrors=mirrors, turns=turns, shake=shake):
                    place = Placement(random, mirrors, turns)
                    points = meshes.points_of(data)
                    # Copies of a point move together.
                    _, copies = np.unique(points.round(5), axis=0, return_inverse=True)
                    # These prisms do not share their fifth edge, so that shaking would open gaps.
                    if name != "PENTAGONAL_PRISM":
                        points += random.uniform(-shake, shake, points.shape)[copies]
                    data.SetPoints(meshes.vtk_points(place(points)))
                    self.assertExact(data, place, random)

    def test_in_images_and_rectilinear_grids(self):
        random = np.random.default_rng(13)
        for make, turns in ((image, 0), (image, 1), (rectilinear, 0)):
            for trial in range(6):
                with self.subTest(make.__name__, turns=turns, trial=trial):
                    place = Placement(random, trial % 2, turns)
                    self.assertExact(make(place), place, random)


def boundary_layer(first, turn=0.0, tetrahedra=False):
    """A box of 20 whose layers double in thickness from the wall, and their heights."""
    heights = np.r_[0, first * 2.0 ** np.arange(np.log2(10 / first)), 20]
    cos, sin = np.cos(turn), np.sin(turn)
    rotation = np.array([[1, 0, 0], [0, cos, sin], [0, -sin, cos]])
    count = len(heights) - 1
    data = meshes.box_mesh((4, 4, count), tetrahedra, lambda points: np.c_[
        20 * points[:, :2], heights[np.rint(points[:, 2] * count).astype(int)]] @ rotation)
    layers = np.arange(data.GetNumberOfCells()) * count // data.GetNumberOfCells()
    meshes.add_array(data.GetCellData(), "layer", layers.astype(float))
    return meshes.as_source(data), heights, rotation


class ThinLayersTest(SectionCase):
    def test_each_thin_layer_is_found_and_drawn_however_the_wall_lies(self):
        for turn, tetrahedra in itertools.product((0, 0.6), (False, True)):
            with self.subTest(turn=turn, tetrahedra=tetrahedra):
                source, heights, rotation = boundary_layer(5e-5, turn, tetrahedra)
                middles = np.c_[np.full((8, 2), 7.3), (heights[:8] + heights[1:9]) / 2] @ rotation
                sampled = meshes.output_of(simple.SampleSection(
                    Input=source, Section=simple.PolyLineSource(Points=list(middles.ravel()))))
                self.assertEqual(list(vtk_to_numpy(sampled.GetPointData().GetArray("layer"))),
                                 list(range(8)))
                shown = pictures.show_in_grey(source, self.view, ("CELLS", "layer"), 0, 30)
                shown.SectionPlane.Normal = list(rotation[2])
                for layer in (0, 1, 4):
                    shown.SectionPlane.Origin = list(middles[layer])
                    pictures.parallel_from_above(self.view, middles[layer], 4)
                    np.testing.assert_allclose(
                        pictures.values_of(self.capture(), 0, 30), layer, atol=0.3)
                shown.Visibility = 0

    def test_cells_too_thin_to_tell_apart_are_counted(self):
        # Sixteen steps of the lattice are 1.9e-5 here, which six layers of 16 cells fall short of.
        source, _, _ = boundary_layer(1e-6)
        message = "96 cells are too thin.* cell 0, which is thinner than 1.9e-05. Extract"
        line = simple.Line(Point1=[7, 7, 0], Point2=[7, 7, 20])
        for use in (simple.SampleSection(Input=source, Section=line).UpdatePipeline,
                    simple.WellLog(Input=source, Wells=line).UpdatePipeline,
                    lambda: (simple.Show(source, self.view, Representation="Cross Section"),
                             self.capture())):
            with self.assertReports(message, count=1):
                use()

    def test_a_section_is_drawn_however_near_the_camera_comes(self):
        source = simple.Calculator(Input=simple.Wavelet(), ResultArrayName="z", Function="coordsZ")
        shown = pictures.show_in_grey(source, self.view, ("POINTS", "z"), -10, 10)
        shown.SectionPlane.Origin, shown.SectionPlane.Normal = [0, 0, 0.5], [0, 0, 1]
        shown.SectionOffsets = [-6, 0]
        shown.SectionSurface = simple.Plane(
            Origin=[-9, -9, 0.5], Point1=[9, -9, 0.5], Point2=[-9, 9, 0.5])
        for shape, is_parallel, gap in itertools.product(
                ("Planes", "Surface"), (0, 1), (5e-2, 5e-3, 1e-4, 1e-5)):
            with self.subTest(shape, is_parallel=is_parallel, gap=gap):
                shown.SectionShape = shape
                self.view.CameraParallelProjection, self.view.CameraParallelScale = is_parallel, gap
                self.view.CameraPosition = [0.3, 0.3, 0.5 + gap]
                self.view.CameraFocalPoint, self.view.CameraViewUp = [0.3, 0.3, 0], [0, 1, 0]
                np.testing.assert_allclose(
                    pictures.values_of(self.capture(), -10, 10), 0.5, atol=0.1)


if __name__ == "__main__":
    support.main()
