"""Isolines, extremes, the value at a pixel, and what else is drawn with a section."""

import curved
import meshes
import numpy as np
import pictures
import support
import versions
from paraview import servermanager, simple
from section_case import SectionCase
from vtkmodules.vtkCommonDataModel import (
    VTK_LINE, VTK_QUAD, VTK_QUADRATIC_EDGE, VTK_VERTEX, vtkImageData)


def with_field(data, function):
    meshes.add_array(data.GetPointData(), "f", function(*meshes.points_of(data).T))
    return data


def bowl(x, y, _z):
    return (x - 0.4) ** 2 + (y - 0.45) ** 2


def is_red(picture):
    return picture[:, :, 0].astype(int) - picture[:, :, 1] > 127


class FromAbove(SectionCase):
    def show(self, data, representation="Cross Section", high=1, **properties):
        shown = pictures.show_in_grey(
            meshes.as_source(data), self.view, ("POINTS", "f"), 0, high, representation)
        shown.SectionPlane.Origin, shown.SectionPlane.Normal = [0.5, 0.5, 0.4], [0, 0, 1]
        versions.set_several(shown, **properties)
        self.x, self.y = pictures.parallel_from_above(self.view, (0.5, 0.5, 0.4), 0.6)
        return shown


class IsolineTest(FromAbove):
    def assertLinesAt(self, distance, length, width=2):
        """`distance` is each pixel's from the nearest true line."""
        picture = self.capture()
        ink = np.clip(picture[:, :, 0].astype(int) - picture[:, :, 1], 0, None) / 255
        ink[~pictures.covered(picture)] = 0
        self.assertLess(distance[ink > 0.1].max() * 250, width / 2 + 0.7)
        self.assertAlmostEqual(ink.sum() / (250 * length * width), 1, delta=0.05)
        self.assertGreater(((ink > 0.15) & (ink < 0.85)).sum(), 0.2 * ink.sum())

    def test_circles_in_quadratic_cells_on_sections_and_faces(self):
        for representation in ("Cross Section", "Textured Wireframe"):
            for name in ("QUADRATIC_TETRA", "QUADRATIC_HEXAHEDRON"):
                shown = self.show(with_field(curved.cells(name), bowl), representation,
                                  IsolineValues=[0.09, 0.01, 7, -1], IsolineColor=[1, 0, 0],
                                  IsolineWidth=2, LineWidth=0.001)
                radius = np.sqrt(bowl(self.x, self.y, 0))
                with self.subTest(representation, name=name):
                    self.assertLinesAt(np.minimum(abs(radius - 0.3), abs(radius - 0.1)),
                                       0.8 * np.pi)
                simple.Delete(shown)

    def test_a_count_divides_the_colour_range_in_every_kind_of_linear_mesh(self):
        image = vtkImageData()
        image.SetDimensions(5, 5, 5)
        image.SetSpacing(0.25, 0.25, 0.25)
        twisted = meshes.box_mesh([4, 4, 4],
                                  place=lambda p: p + 0.3 * p.prod(1)[:, None] * [0, 0, 1])
        for data in (image, twisted, curved.cells("TETRA")):
            shown = self.show(with_field(data, lambda x, y, z: 0.2 + 0.7 * x), IsolineCount=3,
                              IsolineColor=[1, 0, 0], IsolineWidth=2)
            lines = (np.array([0.25, 0.5, 0.75]) - 0.2) / 0.7
            self.assertLinesAt(np.abs(self.x[..., None] - lines).min(axis=-1), 3)
            simple.Delete(shown)

    def test_a_logarithmic_scale_and_a_plateau(self):
        for representation in ("Cross Section", "Textured Wireframe"):
            data = with_field(meshes.box_mesh([2, 1, 1]), lambda x, y,
                              z: np.where(x > 0.6, 100.0, 1))
            shown = self.show(data, representation, IsolineValues=[1], IsolineColor=[1, 0, 0])
            shown.LookupTable.RGBPoints = [0.1, 0, 0, 0, 100, 1, 1, 1]
            shown.LookupTable.UseLogScale = 1
            self.assertLess(is_red(self.capture()).sum(), 600)
            shown.IsolineValues = [10]
            # Textured Wireframe interpolates logarithms, as Surface does.
            expected = 0.5 + 0.5 * (9 / 99 if representation == "Cross Section" else 0.5)
            self.assertAlmostEqual(self.x[is_red(self.capture())].mean(), expected, delta=0.004)
            simple.Delete(shown)

    def test_a_reservoir_keeps_its_cells_colours_under_smooth_lines(self):
        data = meshes.box_mesh([10, 10, 2])
        index = np.indices((2, 10, 10)).reshape(3, -1)
        for name, values in zip("KJI", index + 1):
            meshes.add_array(data.GetCellData(), name, values.astype(np.int32))
        meshes.add_array(data.GetCellData(), "f", (index[2] + 0.5) / 10)
        shown = pictures.show_in_grey(
            meshes.as_source(data), self.view, ("CELLS", "f"), 0, 1, "Reservoir")
        shown.ReservoirWireframe = 0
        x, _ = pictures.parallel_from_above(self.view, (0.5, 0.5, 1), 0.6)
        plain = self.capture()
        versions.set_several(shown, IsolineValues=[0.33], IsolineColor=[1, 0, 0], IsolineWidth=2)
        self.assertLinesAt(np.abs(x - 0.33), 1)
        self.assertTrue((self.capture() == plain)[np.abs(x - 0.33) > 0.01].all())

    def test_an_array_of_cells_on_a_section_gets_a_hint(self):
        source = meshes.as_source(meshes.add_test_arrays(curved.cells("TETRA")))
        shown = simple.Show(source, self.view, Representation="Cross Section")
        pictures.color_by(shown, meshes.NOISE, source)
        with self.assertReports("Cell Data to Point Data", count=1):
            shown.IsolineCount = 3
            self.capture()


class NumberTest(FromAbove):
    def test_the_extremes_are_those_of_the_section_and_follow_it(self):
        data = with_field(curved.cells("QUADRATIC_TETRA"), lambda x, y, z: bowl(x, y, z) + z)
        shown = self.show(data, high=2, SectionLabelColor=[1, 0, 0])
        plain = self.capture()
        shown.SectionExtremes = 1
        for height in (0.7, 0.4):
            shown.SectionPlane.Origin = [0, 0, height]
            changed = (self.capture() != plain).any(axis=-1)
            least = pictures.information(shown, "SectionMinimum")
            self.assertAlmostEqual(least[0], height, delta=1e-3)
            np.testing.assert_allclose(least[1:], [0.4, 0.45, height], atol=0.03)
            np.testing.assert_allclose(pictures.information(shown, "SectionMaximum"),
                                       [bowl(1, 1, 0) + height, 1, 1, height], atol=1e-4)
        near = np.minimum(np.hypot(self.x - 0.4, self.y - 0.45), np.hypot(self.x - 1, self.y - 1))
        self.assertGreater(changed.sum(), 200)
        self.assertLess(near[changed].max(), 0.25)

    def test_the_probe_gives_the_value_the_position_and_the_cell_of_the_nearest_display(self):
        data = with_field(curved.cells("QUADRATIC_HEXAHEDRON"), bowl)
        self.show(data)
        probe = servermanager.misc.OutcropProbe(View=self.view)

        def look(column, row):
            self.capture()
            probe.Pixel = [column, row]
            probe.InvokeCommand("Update")
            return [pictures.information(probe, name) for name in ("Value", "Position", "CellId")]

        x, y = self.x[70, 200], self.y[70, 200]
        value, position, cell = look(200, 70)
        np.testing.assert_allclose([value, *position], [bowl(x, y, 0), x, y, 0.4], atol=1e-4)
        bounds = np.reshape(data.GetCell(int(cell)).GetBounds(), (3, 2))
        self.assertTrue(((bounds[:, 0] <= position) & (position <= bounds[:, 1])).all())
        # The bowl's bottom lies between nodes, and below them all.
        self.assertAlmostEqual(look(125, 137)[0], 0, delta=1e-4)
        self.assertEqual(look(3, 3)[2], -1)
        self.assertEqual(look(-5, 9000)[2], -1)
        self.show(with_field(curved.cells("TETRA"), lambda x, y, z: y), "Textured Wireframe")
        value, position, _ = look(200, 70)
        np.testing.assert_allclose([value, *position], [y, x, y, 1], atol=1e-4)
        probe.View = None


class ThinCellTest(FromAbove):
    def frame(self):
        """An upright wall along y = 0.2, a post, an arch that lies flat, and a mass."""
        points = np.array([[0, 0.2, 0], [1, 0.2, 0], [1, 0.2, 1], [0, 0.2, 1], [0.3, 0.5, 0],
                           [0.7, 0.5, 0.8], [0, 0.7, 0.9], [1, 0.7, 0.9], [0.5, 1, 0.9],
                           [0.9, 0.4, 1]])
        data = meshes.unstructured(points, VTK_QUAD, [[0, 1, 2, 3]])
        for cell_type, ids in ((VTK_LINE, [4, 5]), (VTK_QUADRATIC_EDGE, [6, 7, 8]),
                               (VTK_VERTEX, [9])):
            data.InsertNextCell(cell_type, meshes.id_list(ids))
        return with_field(data, lambda x, y, z: x)

    def assertDrawnNear(self, **distances):
        seen = pictures.values_of(self.capture(), 0, 1.1)
        drawn = ~np.isnan(seen)
        self.assertLess(np.min(list(distances.values()), axis=0)[drawn].max(), 0.018)
        self.assertLess(np.abs(seen - self.x)[drawn].max(), 0.025)
        for name, distance in distances.items():
            self.assertTrue(drawn[distance < 0.001 + distance.min()].all(), name)

    def to_line(self, first, last, y):
        return np.hypot(self.x - np.clip(self.x, first, last), self.y - y)

    def to_arch(self, first, last):
        along = np.clip(self.x, first, last)
        return np.hypot(self.x - along, (self.y - 1 + 1.2 * (along - 0.5) ** 2) / 1.3)

    def test_a_plane_cuts_shells_as_lines_and_beams_as_points(self):
        self.show(self.frame(), high=1.1)
        self.assertDrawnNear(wall=self.to_line(0, 1, 0.2), post=self.to_line(0.5, 0.5, 0.5))

    def test_textured_wireframe_keeps_beams_and_they_can_be_picked(self):
        self.show(self.frame(), "Textured Wireframe", high=1.1)
        self.assertDrawnNear(post=self.to_line(0.3, 0.7, 0.5), arch=self.to_arch(0, 1),
                             mass=self.to_line(0.9, 0.9, 0.4))
        probe = servermanager.misc.OutcropProbe(View=self.view, Pixel=[150, 150])
        probe.InvokeCommand("Update")
        self.assertEqual(pictures.information(probe, "CellId"), 1)
        probe.View = None

    def test_a_cutout_keeps_the_beams_outside_it_and_its_piece_those_inside(self):
        shown = self.show(self.frame(), high=1.1, SectionShape="Cut-out")
        versions.set_several(shown.SectionBox, Position=[0.4, 0.3, -1], Length=[0.2, 1, 3])
        self.assertDrawnNear(
            left=self.to_line(0.3, 0.4, 0.5), right=self.to_line(0.6, 0.7, 0.5),
            rising=self.to_arch(0, 0.4), falling=self.to_arch(0.6, 1),
            mass=self.to_line(0.9, 0.9, 0.4))
        shown.SectionCutoutPart = "Piece"
        self.assertDrawnNear(post=self.to_line(0.4, 0.6, 0.5), arch=self.to_arch(0.4, 0.6))


class SwitchTest(FromAbove):
    def test_three_planes_are_three_displays_of_one(self):
        data = with_field(curved.cells("TETRA"), bowl)
        displays = [self.show(data) for _ in range(3)]
        for shown, normal in zip(displays, np.eye(3)):
            shown.SectionPlane.Normal = list(normal)
        pictures.look_at(self.view, pictures.bounds_of(shown.Input), (1, 0.7, 0.5))
        expected = self.capture()
        displays[0].Visibility = displays[1].Visibility = 0
        self.assertLess(pictures.agreement(self.capture(), expected), 0.7)
        shown.SectionThreePlanes = 1
        self.assertAlike(self.capture(), expected, 0.995)

    def test_the_skin_is_a_faint_surface_that_is_not_picked(self):
        shown = self.show(with_field(curved.cells("TETRA"), bowl))
        pictures.look_at(self.view, pictures.bounds_of(shown.Input), (1, 0.7, 0.5))
        bare = self.capture()
        stock = simple.Show(meshes.as_source(curved.cells("TETRA")), self.view, Opacity=0.15,
                            Representation="Surface", Ambient=1.0, Diffuse=0.0)
        expected = self.capture()
        stock.Visibility, shown.SectionSkin = 0, 1
        self.assertLess(pictures.agreement(bare, expected), 0.3)
        self.assertAlike(self.capture(), expected)
        probe = servermanager.misc.OutcropProbe(View=self.view, Pixel=[150, 140])
        probe.InvokeCommand("Update")
        self.assertAlmostEqual(pictures.information(probe, "Position")[2], 0.4, places=3)
        probe.View = None

    def test_the_wireframe_fades_where_cells_are_smaller_than_pixels(self):
        for place in (lambda points: points, meshes.jitter(0.0002)):
            data = with_field(meshes.box_mesh([400, 5, 2], place=place), lambda x, y,
                              z: 0 * x + 0.9)
            shown = self.show(data, SectionWireframe=1, EdgeColor=[0, 0, 0])
            grey = pictures.values_of(self.capture(), 0, 1)
            self.assertGreater(np.nanmedian(grey), 0.85)
            simple.Delete(shown)


if __name__ == "__main__":
    support.main()
