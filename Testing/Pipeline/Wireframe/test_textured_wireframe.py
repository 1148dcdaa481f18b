"""Textured Wireframe against stock Surface, Surface With Edges and arithmetic."""

import os
from unittest import mock

import meshes
import numpy as np
import pictures
import polyhedra
import support
import versions
from meshes import NOISE, RAMP, box_mesh, jitter
from paraview import simple
from pictures import covered, information
from section_case import SectionCase
from vtkmodules.vtkCommonDataModel import VTK_QUAD, vtkPolyData
from vtkmodules.vtkFiltersCore import vtkExtractCells
from wireframes import NAME, SurfacePair, polygons

SQUARE = [[0, 0, 0], [1, 0, 0], [1, 1, 0], [0, 1, 0]]


class WireframeCase(SectionCase):
    def surfaces(self, data, array=NOISE):
        """Without lines, next to Surface."""
        simple.HideAll(self.view)
        pair = SurfacePair(
            meshes.as_source(meshes.add_test_arrays(data)), self.view, array, "Surface")
        pair.ours.LineWidth = 0
        return pair

    def assertLikeStock(self, pair, least=0.99):
        self.assertAlike(*pair.pictures(), least)

    def assertBothArraysLikeStock(self, data, least=0.99):
        pair = self.surfaces(data)
        for array in (NOISE, RAMP):
            pair.color_by(array)
            self.assertLikeStock(pair, least)


class SurfaceTest(WireframeCase):
    def test_linear_cells(self):
        for name in ("TRIANGLE", "QUAD", "TETRA", "HEXAHEDRON", "WEDGE", "PYRAMID",
                     "HEXAGONAL_PRISM"):
            with self.subTest(name):
                self.assertBothArraysLikeStock(meshes.cells_of_type(name))

    def test_curved_cells(self):
        for name in ("QUADRATIC_TRIANGLE", "QUADRATIC_TETRA", "QUADRATIC_HEXAHEDRON",
                     "LAGRANGE_HEXAHEDRON"):
            with self.subTest(name):
                self.assertBothArraysLikeStock(meshes.cells_of_type(name))

    def test_images_and_structured_grids(self):
        for extent in ([0, 6, 0, 5, 0, 4], [0, 6, 0, 5, 2, 2]):
            image = simple.Wavelet(WholeExtent=extent)
            self.assertBothArraysLikeStock(meshes.output_of(image))
            self.assertBothArraysLikeStock(meshes.output_of(simple.ImageDatatoPointSet(image)))

    def test_strips_and_polygons_that_follow_lines(self):
        strips = simple.TriangleStrips(Input=simple.Sphere())
        parts = [simple.Line(Resolution=5, Point1=[0, 0, 0], Point2=[0.1, 0, 0]), strips,
                 simple.Cylinder(Center=[0, 0, 1], Resolution=9)]
        self.assertBothArraysLikeStock(meshes.output_of(simple.AppendGeometry(Input=parts)))

    def test_real_models(self):
        for name in ("can.vtu", "polyhedron2pieces.vtu", "notch_stress.vtk", "mug.e"):
            with self.subTest(name):
                model = simple.OpenDataFile(support.data_path("fem/" + name))
                self.assertBothArraysLikeStock(meshes.output_of(model), 0.985)

    def test_hidden_cells_leave_walls_as_if_they_were_not_there(self):
        hidden_cell = 32
        image = simple.Wavelet(WholeExtent=[0, 4, 0, 4, 0, 4])
        for mesh in (box_mesh([4, 4, 4]), box_mesh([3, 3, 3], True), polyhedra.honeycomb(2),
                     meshes.cells_of_type("QUADRATIC_HEXAHEDRON"), meshes.output_of(image),
                     meshes.output_of(simple.ImageDatatoPointSet(image))):
            with self.subTest(mesh.GetClassName(), cell=mesh.GetCellType(0)):
                is_hidden = np.arange(mesh.GetNumberOfCells()) % 5 == 3
                rest = vtkExtractCells()
                rest.SetInputData(meshes.add_test_arrays(mesh))
                rest.SetCellList(meshes.id_list(np.flatnonzero(~is_hidden)))
                rest.Update()
                simple.HideAll(self.view)
                source = meshes.as_source(rest.GetOutput())
                stock = SurfacePair(source, self.view, NOISE, "Surface")
                expected = stock.pictures()[1]
                meshes.add_array(
                    mesh.GetCellData(), "vtkGhostType", (is_hidden * hidden_cell).astype("u1"))
                stock.ours.LineWidth = 0
                meshes.replace_data(source, mesh)
                self.assertAlike(self.capture(), expected, 0.99)

    def test_normals_are_used_by_the_blocks_that_have_them_unless_shading_is_flat(self):
        ball = meshes.output_of(simple.Sphere(Center=[0.5, -0.6, 0.5]))
        pair = self.surfaces(meshes.multi_block([box_mesh([2, 2, 2]), ball]), None)
        self.assertLikeStock(pair)
        self.assertChangesLikeStock(pair, lambda: pair.set(Interpolation="Flat"))

    def test_map_coordinates(self):
        def shot(origin):
            mesh = meshes.add_test_arrays(box_mesh([5, 5, 5], place=lambda at: at + origin))
            simple.HideAll(self.view)
            return SurfacePair(meshes.as_source(mesh), self.view, NOISE).pictures()[0]

        self.assertAlike(shot([456789.1, 7012345.6, -2000]), shot([0, 0, 0]), 0.999)


class DisplayTest(WireframeCase):
    def setUp(self):
        super().setUp()
        self.mesh = box_mesh([6, 6, 6], True, jitter(0.02))

    def test_vectors_a_log_scale_and_direct_colors(self):
        points = meshes.points_of(self.mesh)
        meshes.add_array(self.mesh.GetPointData(), "at", np.c_[points, points] ** 2 + 0.05)
        meshes.add_array(
            self.mesh.GetPointData(), "rgb", (np.clip(points, 0, 1) * 255).astype("u1"))
        pair = self.surfaces(self.mesh, ("POINTS", "at"))
        self.assertLikeStock(pair)
        table = pair.ours.LookupTable
        self.assertChangesLikeStock(pair, lambda: (
            table.MapControlPointsToLogSpace(), setattr(table, "UseLogScale", 1)))
        self.assertChangesLikeStock(
            pair, lambda: versions.set_several(table, VectorMode="Component", VectorComponent=2))
        pair.color_by(("POINTS", "rgb"))
        self.assertChangesLikeStock(pair, lambda: pair.set(MapScalars=0))

    def test_categories_and_nan(self):
        kinds = np.arange(self.mesh.GetNumberOfCells()) % 4.0
        meshes.add_array(self.mesh.GetCellData(), "kind", np.where(kinds == 3, np.nan, kinds))
        pair = self.surfaces(self.mesh, ("CELLS", "kind"))
        self.assertLikeStock(pair)
        self.assertChangesLikeStock(pair, lambda: versions.set_several(
            pair.ours.LookupTable, InterpretValuesAsCategories=1,
            Annotations=["0", "sand", "2", "shale"], IndexedColors=[1, 0, 0, 0, 0, 1]))

    def test_opacity_shows_the_far_side(self):
        pair = self.surfaces(self.mesh)
        self.assertChangesLikeStock(pair, lambda: pair.set(Opacity=0.5))

    def test_a_mirroring_transform_parallel_projection_and_another_object(self):
        pair = self.surfaces(self.mesh)
        self.assertChangesLikeStock(pair, lambda: pair.set(
            Orientation=[10, 20, 30], Scale=[1, -0.7, 1.2], Origin=[0.5] * 3))
        self.assertChangesLikeStock(pair, lambda: setattr(self.view, "CameraParallelProjection", 1))
        ball = simple.Sphere(Center=[0.9, 0.8, 0.8], Radius=0.3)
        self.assertChangesLikeStock(pair, lambda: simple.Show(ball, self.view))

    def test_a_closed_surface_from_outside_and_inside_however_it_is_wound(self):
        ball = simple.Sphere(ThetaResolution=120, PhiResolution=90)
        for source in (ball, versions.mirrored_points(ball),
                       versions.surface_normals(Input=ball, FlipNormals=1)):
            pair = self.surfaces(meshes.output_of(source))
            pair.set(Interpolation="Flat")
            for zoom in (1, 4, 30):
                pair.look((1, 0.2, 0.4), zoom)
                self.assertLikeStock(pair)

    def test_selection_gives_the_original_cell(self):
        for mesh in (box_mesh([4, 4, 4]), meshes.cells_of_type("QUADRATIC_HEXAHEDRON", 4)):
            side = mesh.GetBounds()[1]
            other = box_mesh([1, 1, 1], place=lambda at: at - [2, 0, 0])
            source = meshes.as_source(meshes.add_test_arrays(meshes.multi_block([other, mesh])))
            simple.HideAll(self.view)
            pictures.color_by(simple.Show(source, self.view, Representation=NAME), RAMP, source)
            pictures.parallel_from_above(self.view, [side / 2] * 3, side / 2)
            before = self.capture()
            simple.SelectSurfaceCells(Rectangle=[100, 250, 101, 251], View=self.view)
            extracted = meshes.data_sets(meshes.output_of(simple.ExtractSelection(Input=source)))
            np.testing.assert_allclose([part.GetBounds() for part in extracted],
                                       side * np.array([[0.25, 0.5, 0.75, 1, 0.75, 1]]))
            simple.ClearSelection(source)
            self.assertAlike(self.capture(), before, 1)


class LineTest(WireframeCase):
    def ink(self, data, centre=(0.5, 0.5, 0), half_side=0.55, width=1.0, kind=NAME):
        """How much of each pixel the lines cover, from above."""
        simple.HideAll(self.view)
        shown = simple.Show(meshes.as_source(data), self.view, Representation=kind)
        versions.set_several(shown, Ambient=1.0, Diffuse=0.0, AmbientColor=[0, 0, 0],
                             EdgeColor=[1, 0, 0], LineWidth=width)
        shown.ColorArrayName = ["POINTS", ""]
        pictures.parallel_from_above(self.view, centre, half_side)
        return self.capture()[:, :, 0] / 255

    def test_lines_keep_their_width_at_any_zoom_and_are_smooth(self):
        points = [[0, -1, 0], [0.4, -1, 0], [1, -1, 0], [0, 2, 0], [0.7, 2, 0], [1, 2, 0]]
        for cells in ([[0, 1, 4, 3], [1, 2, 5, 4]], [[0, 1, 4], [1, 2, 4]]):
            for half_side, width in ((0.1, 1.0), (0.002, 1.0), (0.1, 4.0)):
                ink = self.ink(polygons(points, cells), (0.55, 0.5, 0), half_side, width)
                np.testing.assert_allclose(ink.sum(axis=1), width, rtol=0.12)
                self.assertGreater(len(np.unique(ink)), 8)

    def test_lines_lie_where_surface_with_edges_has_them(self):
        for name in ("TETRA", "HEXAHEDRON", "WEDGE", "PENTAGONAL_PRISM"):
            with self.subTest(name):
                simple.HideAll(self.view)
                pair = SurfacePair(meshes.as_source(meshes.cells_of_type(name)), self.view)
                pair.set(LineWidth=2.0)
                self.assertGreater(pictures.agreement(*pair.pictures(), tolerance=64), 0.98)

    def test_quads_and_polygons_have_only_their_outlines(self):
        for corners in (4, 5, 12):
            angles = np.arange(corners) * 2 * np.pi / corners + 0.2
            ring = np.c_[0.5 + 0.5 * np.cos(angles), 0.5 + 0.5 * np.sin(angles), 0 * angles]
            ink = self.ink(polygons(ring, [range(corners)]), width=2.0)
            self.assertEqual(ink[85:215, 85:215].max(), 0)
            # Half of the line lies within the cell.
            perimeter = corners * np.sin(np.pi / corners) / 1.1 * 300
            self.assertAlmostEqual(ink.sum() / perimeter, 1, delta=0.1)

    def test_a_concave_polygon_leaves_its_notch_open(self):
        self.ink(polygons([*SQUARE[:3], [0.5, 0.2, 0], SQUARE[3]], [range(5)]))
        self.assertAlmostEqual(covered(self.capture()).mean() * 1.1 ** 2, 0.6, delta=0.01)

    def test_curved_faces_have_no_lines_between_their_pieces(self):
        for name, linear, corners in (("QUADRATIC_TETRA", meshes.VTK_TETRA, 4),
                                      ("QUADRATIC_QUAD", VTK_QUAD, 4),
                                      ("LAGRANGE_HEXAHEDRON", meshes.VTK_HEXAHEDRON, 8)):
            curved = meshes.cells_of_type(name, blocks=2)
            expected = self.ink(meshes.linear_copy(curved, linear, corners), (1, 1, 0), 1.1, 2.0)
            ink = self.ink(curved, (1, 1, 0), 1.1, 2.0)
            self.assertLess(np.abs(ink - expected).sum(), 0.1 * expected.sum(), name)

    def test_lines_fade_in_the_direction_in_which_cells_are_small(self):
        self.assertEqual(self.ink(box_mesh([280, 280, 1]), half_side=0.5).max(), 0)
        strips = self.ink(box_mesh([280, 2, 1]), half_side=0.45)
        np.testing.assert_allclose(strips.sum(axis=0), 1, rtol=0.1)


class LifeTest(WireframeCase):
    def test_it_costs_nothing_until_chosen_and_frees_its_memory_when_hidden(self):
        shown = simple.Show(meshes.as_source(box_mesh([6, 6, 6])), self.view)
        self.capture()
        self.assertEqual(information(shown, "TexturedWireframeBuilds"), 0)
        for hide in ({"Visibility": 0}, {"Representation": "Surface"}):
            versions.set_several(shown, Representation=NAME, Visibility=1)
            self.capture()
            self.assertGreater(information(shown, "TexturedWireframeGpuBytes"), 0)
            versions.set_several(shown, **hide)
            self.assertEqual(information(shown, "TexturedWireframeGpuBytes"), 0)

    def test_time_steps_and_arrays_keep_the_mesh(self):
        field = simple.SampleReservoir(Dimensions=[24, 16, 6])
        pair = SurfacePair(field, self.view, ("CELLS", "PORO"), "Surface")
        pair.set(Scale=[1, 1, 10])
        pair.ours.LineWidth = 0
        pair.look((0.3, 0.4, 1))
        pair.show_ours()
        self.capture()
        pair.color_by(("CELLS", "SOIL"))
        first = self.capture()
        self.view.ViewTime = field.TimestepValues[12]
        later = self.capture()
        self.assertEqual(information(pair.ours, "TexturedWireframeBuilds"), 1)
        self.assertLess(pictures.agreement(first, later), 0.95)
        self.assertAlike(later, pair.pictures()[1])

    def test_other_polygons_on_the_same_points_are_another_mesh(self):
        pair = self.surfaces(polygons(SQUARE, [[0, 1, 2]]), None)
        pair.show_ours()
        before = self.capture()
        meshes.replace_data(pair.source, polygons(SQUARE, [[0, 2, 3]]))
        self.assertLess(pictures.agreement(self.capture(), before), 0.1)

    def test_a_second_view_outlives_the_first(self):
        first = self.surfaces(box_mesh([3, 3, 3]))
        first.show_ours()
        before = self.capture()
        first_view, self.view = self.view, pictures.make_view(300)
        second = SurfacePair(first.source, self.view, NOISE, "Surface")
        second.ours.LineWidth = 0
        second.show_ours()
        self.capture()
        simple.Delete(first_view)
        del first, first_view
        self.assertAlike(self.capture(), before, 1)

    def test_input_without_faces_gives_one_message(self):
        for source, message in ((meshes.as_source(vtkPolyData()), "has no cells"),
                                (meshes.as_source(polygons(np.eye(3), [[0, 1]])),
                                 "a face or a line")):
            with self.assertReports(message, count=1):
                simple.Show(source, self.view, Representation=NAME)
                self.assertNothingShown()
                self.assertNothingShown()

    def test_a_mesh_past_the_limits_of_the_gpu_is_refused_with_the_numbers(self):
        self.surfaces(box_mesh([6, 6, 6])).show_ours()
        with mock.patch.dict(os.environ, OUTCROP_MAX_TEXELS="100"):
            with self.assertReports("texels .* allows 100", count=1):
                self.assertNothingShown()
                self.assertNothingShown()


if __name__ == "__main__":
    support.main()
