"""Cross Section shows every kind of mesh as Slice does."""

import meshes
import numpy as np
import pictures
import support
from meshes import NOISE, RAMP, box_mesh, cells_of_type, jitter
from paraview import simple
from section_case import SectionCase
from vtkmodules import vtkCommonDataModel as model
from vtkmodules.util.numpy_support import numpy_to_vtk
from vtkmodules.vtkFiltersCore import vtkUnstructuredGridToExplicitStructuredGrid


def shifted(counts, shift, tetrahedra=False):
    return box_mesh(counts, tetrahedra, lambda points: points + shift)


class CellTypesTest(SectionCase):
    def test_tetrahedra_and_warped_hexahedra_with_every_locator(self):
        for tetrahedra in (True, False):
            for kind in ("Uniform", "Two-Level", "Centroid"):
                with self.subTest(tetrahedra=tetrahedra, kind=kind):
                    pair = self.pair(box_mesh([9, 8, 7], tetrahedra, jitter(0.025)))
                    pair.ours.SectionLocator = kind
                    self.capture()
                    self.assertEqual(pictures.information(pair.ours, "SectionLocatorInUse"), kind)
                    self.assertBothArraysLikeSlice(pair)

    def test_other_linear_cells_and_quadratic_ones(self):
        for name in ("WEDGE", "PYRAMID", "PENTAGONAL_PRISM", "HEXAGONAL_PRISM", "QUADRATIC_TETRA",
                     "QUADRATIC_HEXAHEDRON", "QUADRATIC_WEDGE",
                     "QUADRATIC_PYRAMID"):
            with self.subTest(name):
                self.assertBothArraysLikeSlice(self.pair(cells_of_type(name)))

    def test_straight_cells_of_higher_order_look_like_linear_ones(self):
        # Slice mixes up the values of these cells, so it gets their corners alone.
        for name, linear, corners in (
                ("TRIQUADRATIC_PYRAMID", model.VTK_PYRAMID, 5),
                ("LAGRANGE_TETRAHEDRON", model.VTK_TETRA, 4),
                ("LAGRANGE_WEDGE", model.VTK_WEDGE, 6),
                ("LAGRANGE_HEXAHEDRON", model.VTK_HEXAHEDRON, 8),
                ("BEZIER_HEXAHEDRON", model.VTK_HEXAHEDRON, 8)):
            with self.subTest(name):
                data = cells_of_type(name)
                pair = self.pair(data)
                pair.slice.Input = meshes.as_source(
                    meshes.add_test_arrays(meshes.linear_copy(data, linear, corners)))
                self.assertBothArraysLikeSlice(pair)

    def test_polyhedra(self):
        cubes = box_mesh([4, 3, 3], place=lambda at: at @ [[1, 0, 0], [.3, 1, 0], [0, .2, 1]])
        grid = model.vtkUnstructuredGrid()
        grid.SetPoints(cubes.GetPoints())
        for index in range(cubes.GetNumberOfCells()):
            stream = [6]
            for face in range(6):
                ids = cubes.GetCell(index).GetFace(face).GetPointIds()
                stream += [4, *(ids.GetId(corner) for corner in range(4))]
            grid.InsertNextCell(model.VTK_POLYHEDRON, meshes.id_list(stream))
        self.assertBothArraysLikeSlice(self.pair(grid))

    def test_tetrahedra_beside_regular_and_warped_hexahedra(self):
        for place in (lambda points: points, jitter(0.03)):
            parts = [box_mesh([5, 5, 5], False, place), shifted([4, 4, 4], [0, 1.1, 0], True)]
            self.assertBothArraysLikeSlice(self.pair(meshes.multi_block(parts)))

    def test_inverted_cells(self):
        for tetrahedra in (True, False):
            mirrored = box_mesh([5, 5, 5], tetrahedra, lambda at: jitter(0.03)(at) * [1, -1, 1])
            self.assertBothArraysLikeSlice(self.pair(mirrored))

    def test_a_linear_cell_may_list_more_points_than_it_uses(self):
        quadratic = cells_of_type("QUADRATIC_HEXAHEDRON")
        quadratic.GetCellTypesArray().Fill(model.VTK_HEXAHEDRON)
        self.assertLikeSlice(self.pair(quadratic))


class DataKindsTest(SectionCase):
    def test_image_data_that_is_turned(self):
        image = model.vtkImageData()
        image.SetExtent(-3, 6, 2, 9, 0, 5)
        image.SetSpacing(0.5, 1, 2)
        image.SetDirectionMatrix(0.8, -0.6, 0, 0.6, 0.8, 0, 0, 0, 1)
        pair = self.pair(image)
        pair.slice.Input = meshes.as_source(meshes.as_unstructured(image))
        self.assertBothArraysLikeSlice(pair)

    def test_a_rectilinear_grid(self):
        grid = model.vtkRectilinearGrid()
        grid.SetDimensions(9, 9, 9)
        steps = numpy_to_vtk(1.4 ** np.arange(9), deep=True)
        grid.SetXCoordinates(steps)
        grid.SetYCoordinates(steps)
        grid.SetZCoordinates(steps)
        self.assertBothArraysLikeSlice(self.pair(grid))

    def test_a_structured_grid(self):
        grid = model.vtkStructuredGrid()
        grid.SetDimensions(7, 6, 5)
        grid.SetPoints(box_mesh([6, 5, 4], place=jitter(0.03)).GetPoints())
        self.assertBothArraysLikeSlice(self.pair(grid))

    def test_an_explicit_structured_grid_with_inactive_cells(self):
        field = meshes.add_test_arrays(
            meshes.output_of(simple.SampleReservoir(Dimensions=[12, 10, 4])))
        convert = vtkUnstructuredGridToExplicitStructuredGrid()
        convert.SetInputData(field)
        convert.SetWholeExtent(1, 13, 1, 11, 1, 5)
        for axis, name in enumerate("IJK"):
            convert.SetInputArrayToProcess(axis, 0, 0, 1, name)
        convert.Update()
        pair = self.pair(field, ("CELLS", "PORO"), normal=(1, 0.3, 0))
        reference = pair.pictures()[1]
        pair.set(Visibility=0)
        explicit = pictures.SlicePair(
            meshes.as_source(convert.GetOutput()), self.view)
        explicit.ours.ColorArrayName = ["CELLS", "PORO"]
        explicit.ours.LookupTable = pair.ours.LookupTable
        explicit.bounds = pair.bounds
        self.cut(explicit, (1, 0.3, 0))
        explicit.show_ours()
        self.assertAlike(self.capture(), reference)

    def test_a_collection_of_partitioned_data_sets(self):
        collection = model.vtkPartitionedDataSetCollection()
        for number in range(4):
            collection.SetPartition(
                number // 2, number % 2, shifted([3, 3, 3], [number // 2, number % 2, 0]))
        self.assertBothArraysLikeSlice(self.pair(collection))

    def test_refined_cells_of_an_amr_data_set_give_way_to_their_children(self):
        amr = simple.AMRGaussianPulseSource()
        pair = pictures.SlicePair(amr, self.view, ("CELLS", "Gaussian-Pulse"))
        pair.slice.Input = simple.RemoveGhostInformation(
            Input=simple.Threshold(Input=amr, Scalars=["CELLS", "Gaussian-Pulse"],
                                   LowerThreshold=-1, UpperThreshold=1))
        self.cut(pair, (0.1, 0.1, 1))
        self.assertLikeSlice(pair)

    def test_ghost_and_hidden_cells_are_skipped(self):
        grid = box_mesh([4, 1, 1])
        grid.InsertNextCell(model.VTK_QUAD, meshes.id_list([0, 4, 19, 15]))
        flags = model.vtkDataSetAttributes
        meshes.add_array(grid.GetCellData(), flags.GhostArrayName(),
                         np.array([0, flags.DUPLICATECELL, 0, flags.HIDDENCELL, 1], dtype="u1"))
        shown = simple.Show(meshes.as_source(grid), self.view, Representation="Cross Section")
        shown.SectionPlane.Normal = [0, 0, 1]
        x, _ = pictures.parallel_from_above(self.view, (0.5, 0.5, 0.5), 0.5)
        np.testing.assert_array_equal(pictures.covered(self.capture()), x % 0.5 < 0.25)


class PlacesTest(SectionCase):
    def test_a_faulted_reservoir_at_utm_coordinates_with_z_scaled(self):
        field = meshes.output_of(simple.SampleReservoir(Dimensions=[40, 30, 12]))
        for normal in ((1, 0, 0), (0.3, 1, 0), (0, 0, 1)):
            pair = self.pair(field)
            pair.set(Scale=[1, 1, 10])
            self.cut(pair, normal)
            self.assertBothArraysLikeSlice(pair)

    def test_a_millimetre_of_a_model_at_utm_coordinates_fills_the_window(self):
        corner = np.array([500000, 7000000, -2000])
        mesh = box_mesh([2, 2, 1], place=lambda points: corner + (points - 0.5) * 2)
        meshes.add_array(mesh.GetCellData(), "side", np.array([0.0, 1, 1, 0]))
        shown = pictures.show_in_grey(meshes.as_source(mesh), self.view, ("CELLS", "side"), 0, 1)
        shown.SectionPlane.Normal = [0, 0, 1]
        x, y = pictures.parallel_from_above(self.view, corner + [0.001, -0.002, 0], 0.02)
        expected = (x > corner[0]) != (y > corner[1])
        right = np.abs(pictures.values_of(self.capture(), 0, 1) - expected) < 0.1
        self.assertGreater(right.mean(), 0.99)

    def test_very_small_and_very_large_models(self):
        for size in (1e-9, 1e12):
            data = box_mesh([4, 4, 4], place=lambda points: jitter(0.03)(points) * size)
            pair = self.pair(data)
            ours = pair.pictures()[0]
            pair.set(Visibility=0)
            unit = self.pair(box_mesh([4, 4, 4], place=jitter(0.03)))
            self.assertAlike(ours, unit.pictures()[1])
            unit.set(Visibility=0)

    def test_a_strongly_graded_mesh_at_every_zoom(self):
        pair = self.pair(box_mesh([18] * 3, True, lambda at: np.sinh((2 * at - 1) * 7)))
        pair.cut((1, 0.6, 0.3), at=(0.5, 0.5001, 0.5))
        for zoom in (1, 20, 400):
            pair.look((1, 0.8, 0.5), zoom)
            self.assertLikeSlice(pair, 0.995)

    def test_a_plane_on_faces_shows_one_layer_of_cells(self):
        def warp(points):
            return points + (jitter(0.03)(points) - points) * [1, 1, 0]

        for tetrahedra, place in ((False, np.copy), (True, np.copy), (False, warp)):
            mesh = box_mesh([5, 5, 4], tetrahedra, place)
            layers = np.arange(4.0).repeat(mesh.GetNumberOfCells() // 4)
            meshes.add_array(mesh.GetCellData(), "layer", layers)
            shown = pictures.show_in_grey(
                meshes.as_source(mesh), self.view, ("CELLS", "layer"), 0, 3)
            shown.SectionPlane.Normal = [0, 0, 1]
            pictures.parallel_from_above(self.view, (0.5, 0.5, 0.5), 0.45)
            for height, layer in ((0, 0), (0.5, 1), (1, 3)):
                with self.subTest(tetrahedra=tetrahedra, place=place.__name__, height=height):
                    shown.SectionPlane.Origin = [0, 0, height]
                    values = pictures.values_of(self.capture(), 0, 3)
                    np.testing.assert_allclose(values, layer, atol=0.05)
            shown.Visibility = 0

    def test_faults_and_pinch_outs_leave_no_pinholes(self):
        def side(start, throw):
            def place(points):
                x, y, z = points.T
                # The lowest layer thins out to nothing, and the fault is twisted.
                z = np.where(z == 0, 0.25 * np.minimum(1, 2 * y), z) * 3 + throw * (1 + y)
                return np.stack([start + x + 0.03 * y * z, y, z], axis=1)
            return box_mesh([3, 4, 4], place=place)

        blocks = meshes.multi_block([side(-1, 0), side(0, 0.13)])
        pair = self.pair(blocks, RAMP)
        pair.ours.LookupTable.NanColor = [0, 1, 0]
        cracks = 0
        for height in (1.4, 1.7, 2.2):
            pair.cut((0.2, 0.6, 1), at=(0.5, 0.5, height / 3.26))
            pictures.parallel_from_above(self.view, (0, 0.5, height), 0.4)
            ours, stock = pair.pictures()
            self.assertEqual((~pictures.covered(ours)).sum(), 0)
            cracks += (~pictures.covered(stock)).sum()
        self.assertGreater(cracks, 0, "Slice should show the cracks that are closed here.")


class InterpolationTest(SectionCase):
    def values_on_plane(self, mesh, field, height, low=0, high=1):
        meshes.add_array(mesh.GetPointData(), "field", field)
        shown = pictures.show_in_grey(
            meshes.as_source(mesh), self.view, ("POINTS", "field"), low, high)
        shown.SectionPlane.Normal = [0, 0, 1]
        shown.SectionPlane.Origin = [0, 0, height]
        x, y = pictures.parallel_from_above(self.view, (0.5, 0.5, height), 0.5)
        return x, y, pictures.values_of(self.capture(), low, high)

    def test_hexahedra_use_natural_coordinates(self):
        # Corner (u, v, w) is at x = u (1 - v / 2), y = v, z = w.
        mesh = box_mesh([1, 1, 1], place=lambda at: at * (1 - at[:, 1:2] * [0.5, 0, 0]))
        x, y, values = self.values_on_plane(mesh, np.arange(8) // 7 * 1.0, 0.9)
        u = x / (1 - y / 2)
        np.testing.assert_allclose(values[u < 0.99], (u * y * 0.9)[u < 0.99], atol=0.01)
        self.assertTrue(np.isnan(values[u > 1.01]).all())

    def test_quadratic_cells_use_their_mid_side_values(self):
        mesh = cells_of_type("QUADRATIC_HEXAHEDRON", blocks=1)
        along = meshes.points_of(mesh)[:, 0]
        x, _, values = self.values_on_plane(mesh, 4 * along * (1 - along), 0.3)
        np.testing.assert_allclose(values, 4 * x * (1 - x), atol=0.01)

    def test_vectors_are_interpolated_before_their_magnitude_is_taken(self):
        mesh = box_mesh([1, 1, 1])
        for components in (2, 3, 9):
            vectors = np.zeros((8, components))
            vectors[:, -1] = 2 * meshes.points_of(mesh)[:, 0] - 1
            x, _, values = self.values_on_plane(mesh, vectors, 0.3)
            np.testing.assert_allclose(values, np.abs(2 * x - 1), atol=0.01)
            simple.HideAll(self.view)

    def test_doubles_beyond_the_reach_of_floats(self):
        mesh = box_mesh([1, 1, 1])
        for low, width in ((1e12, 1), (0, 1e-25), (0, 1e60)):
            x, _, values = self.values_on_plane(
                mesh, low + meshes.points_of(mesh)[:, 0] * width, 0.3, low, low + width)
            np.testing.assert_allclose((values - low) / width, x, atol=0.01)
            simple.HideAll(self.view)


class BadInputTest(SectionCase):
    def assertRefused(self, data, message):
        with self.assertReports(message, count=1):
            shown = simple.Show(meshes.as_source(data), self.view, Representation="Outline")
            shown.Representation = "Cross Section"
            for offset in (0, 0.1):
                shown.SectionOffsets = [offset]
                self.assertNothingShown()

    def test_an_empty_mesh(self):
        self.assertRefused(model.vtkUnstructuredGrid(), "the input has no cells")

    def test_a_flat_mesh(self):
        self.assertRefused(box_mesh([2, 2, 2], place=lambda at: at * [1, 1, 0]), "has a volume")

    def test_a_cell_with_too_few_points(self):
        mesh = meshes.unstructured(np.eye(4, 3), model.VTK_HEXAHEDRON, [[0, 1, 2, 3]])
        self.assertRefused(mesh, "Cell 0 has 4 points, but a vtkHexahedron needs 8")

    def test_a_cell_with_a_point_that_does_not_exist(self):
        mesh = meshes.unstructured(np.eye(4, 3), model.VTK_TETRA, [[0, 1, 2, 3], [0, 1, 2, 9]])
        self.assertRefused(mesh, "Cell 1 uses point 9, but there are only 4 points")

    def test_a_plane_without_a_direction_or_far_away_shows_nothing(self):
        pair = self.pair(meshes.output_of(simple.SampleReservoir(Dimensions=[12, 10, 4])), NOISE)
        pair.show_ours()
        pair.ours.SectionOffsets = [1e300, float("nan"), -1e30]
        self.assertNothingShown()
        pair.ours.SectionOffsets = [0]
        pair.ours.SectionPlane.Normal = [0, 0, 0]
        self.assertNothingShown()


if __name__ == "__main__":
    support.main()
