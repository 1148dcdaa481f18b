"""Sections of curved cells have the cells' own shapes and values."""

import curved
import meshes
import numpy as np
import pictures
import support
import versions
from paraview import simple
from section_case import SectionCase
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonDataModel import (
    VTK_BEZIER_QUADRILATERAL, VTK_LAGRANGE_HEXAHEDRON, VTK_POLY_LINE, VTK_VERTEX,
    vtkLagrangeHexahedron)
from vtkmodules.vtkFiltersCore import vtkAppendFilter
from vtkmodules.vtkFiltersGeometry import vtkGeometryFilter

HEIGHT = 0.43


def as_polydata(points, cell_type, cells):
    surface = vtkGeometryFilter()
    surface.SetInputData(meshes.unstructured(points, cell_type, cells))
    surface.Update()
    return meshes.as_source(surface.GetOutput())


def sampled(data, points, array="f"):
    section = as_polydata(points, VTK_VERTEX, np.arange(len(points))[:, None])
    result = meshes.output_of(simple.SampleSection(Input=meshes.as_source(data), Section=section))
    return vtk_to_numpy(result.GetPointData().GetArray(array))


def every_kind():
    for name in curved.QUADRATIC + ["QUADRATIC_PYRAMID", "TRIQUADRATIC_PYRAMID"]:
        yield name, curved.cells(name)
    for shape in curved.SHAPES:
        for order in (1, 2, 3, 4, 6):
            for family in ("LAGRANGE_", "BEZIER_"):
                yield f"{family}{shape} {order}", curved.cells(family + shape, order, 1)
    for name in ("LAGRANGE_TETRAHEDRON", "LAGRANGE_WEDGE"):
        yield name + " with face nodes", curved.cells(name, 2, 1, complete=True)
    yield "orders 2, 3 and 4", of_three_orders()


def of_three_orders():
    nodes = np.zeros((60, 3))
    for place in np.ndindex(3, 4, 5):
        nodes[vtkLagrangeHexahedron.PointIndexFromIJK(*place, [2, 3, 4])] = np.divide(place,
                                                                                      [2, 3, 4])
    data = meshes.unstructured(nodes, VTK_LAGRANGE_HEXAHEDRON, [range(60)])
    meshes.add_array(data.GetCellData(), "orders", [[2.0, 3, 4]])
    data.GetCellData().SetHigherOrderDegrees(data.GetCellData().GetArray("orders"))
    return data


def with_noise(data):
    values = np.random.default_rng(2).random(data.GetNumberOfPoints())
    meshes.add_array(data.GetPointData(), "f", values)
    return data


def rational():
    data = with_noise(curved.bent(curved.cells("BEZIER_HEXAHEDRON")))
    weights = np.random.default_rng(3).uniform(0.7, 1.3, data.GetNumberOfPoints())
    meshes.add_array(data.GetPointData(), "weights", weights)
    data.GetPointData().SetRationalWeights(data.GetPointData().GetArray("weights"))
    return data


class SampleTest(support.TestCase):
    def assertSampledAsByVtk(self, data):
        points, expected = curved.evaluated(data, "f")
        np.testing.assert_allclose(sampled(data, points), expected, rtol=0,
                                   atol=1e-5 * np.ptp(expected))

    def test_every_kind_of_cell_gives_the_values_of_its_shape_functions(self):
        for name, data in every_kind():
            with self.subTest(name):
                self.assertSampledAsByVtk(with_noise(curved.bent(data)))

    def test_rational_cells(self):
        self.assertSampledAsByVtk(rational())

    def test_mirrored_thin_cells_far_from_the_origin(self):
        for name in curved.QUADRATIC:
            data = with_noise(curved.bent(curved.cells(name)))
            turn = np.linalg.qr(np.random.default_rng(4).normal(size=(3, 3)))[0]
            data.SetPoints(meshes.vtk_points(
                meshes.points_of(data) * [-100, 1, 20] @ turn + [5e5, 7e6, 0]))
            with self.subTest(name):
                self.assertSampledAsByVtk(data)

    def test_a_curved_skin_is_inside_and_what_is_just_off_it_is_not(self):
        resting = np.random.default_rng(5).random((3000, 3))
        outwards = np.zeros_like(resting)
        for row, point in enumerate(resting):
            point[row % 3] = row // 3 % 2
            outwards[row, row % 3] = 2 * point[row % 3] - 1
        for name in curved.QUADRATIC:
            data = curved.bent(curved.cells(name))
            with self.subTest(name):
                np.testing.assert_allclose(sampled(data, np.float32(curved.bend(resting))),
                                           curved.field(resting), atol=2e-5)
                beside = curved.bend(np.r_[resting + 0.003 * outwards, [[0.5] * 3]])
                self.assertTrue(np.isnan(sampled(data, beside)[:-1]).all())

    def test_a_well_enters_at_the_curved_faces_and_logs_the_exact_values(self):
        ends = np.array([[-0.5, 0.21, 0.32], [1.7, 0.8, 0.6]])
        along = np.linspace(0, 1, 200_001)
        resting = curved.unbend(ends[0] + along[:, None] * (ends[1] - ends[0]))
        inside = along[(np.abs(resting - 0.5) <= 0.5).all(axis=1)] * np.linalg.norm(np.ptp(ends, 0))
        for name in curved.QUADRATIC:
            log = meshes.output_of(simple.WellLog(
                Input=meshes.as_source(curved.bent(curved.cells(name))), Arrays=["f"],
                Wells=as_polydata(ends, VTK_POLY_LINE, [[0, 1]])))
            column = {key: vtk_to_numpy(log.GetColumnByName(key))
                      for key in ("EntryMD", "ExitMD", "X", "Y", "Depth", "f")}
            with self.subTest(name):
                self.assertAlmostEqual(
                    (column["ExitMD"] - column["EntryMD"]).sum(), np.ptp(inside), delta=1e-4)
                at = curved.unbend(np.c_[column["X"], column["Y"], -column["Depth"]])
                np.testing.assert_allclose(column["f"], curved.field(at), atol=2e-5)


class PictureTest(SectionCase):
    def show(self, data, low, high):
        shown = pictures.show_in_grey(meshes.as_source(data), self.view, ("POINTS", "f"), low, high)
        shown.SectionPlane.Origin, shown.SectionPlane.Normal = [0, 0, HEIGHT], [0, 0, 1]
        return shown

    def pixels(self):
        x, y = pictures.parallel_from_above(self.view, (0.55, 0.52, HEIGHT), 0.66)
        return np.stack([x, y, np.full_like(x, HEIGHT)], axis=-1)

    def assertShows(self, data, expected, prepare=lambda shown: None):
        low, high = np.nanmin(expected), np.nanmax(expected)
        shown = self.show(data, low, high)
        prepare(shown)
        self.pixels()
        seen = pictures.values_of(self.capture(), low, high)
        simple.Delete(shown)
        either = ~np.isnan(seen) | ~np.isnan(expected)
        self.assertGreater(either.sum(), 30_000)
        # The table of 256 greys rounds by up to one of them.
        self.assertGreater((np.abs(seen - expected) <= 1.2 * (high - low) / 255).sum(),
                           0.999 * either.sum())

    def analytic(self, order=2, amount=1.0):
        resting = curved.unbend(self.pixels(), amount)
        return np.where((np.abs(resting - 0.5) <= 0.5).all(axis=-1),
                        curved.field(resting, order), np.nan)

    def test_quadratic_cells_show_the_analytic_field_straight_or_bent(self):
        for amount in (0, 0.02, 1):
            expected = self.analytic(amount=amount)
            for name in curved.QUADRATIC:
                with self.subTest(name, amount=amount):
                    self.assertShows(curved.bent(curved.cells(name), amount=amount), expected)

    def test_lagrange_cells_show_a_field_of_their_order(self):
        for order in (3, 4, 6):
            expected = self.analytic(order)
            for shape in curved.SHAPES:
                with self.subTest(shape, order=order):
                    self.assertShows(
                        curved.bent(curved.cells("LAGRANGE_" + shape, order, 1), order), expected)

    def test_other_cells_show_what_is_sampled(self):
        mixed = vtkAppendFilter()
        for index, name in enumerate(["QUADRATIC_TETRA", "WEDGE", "HEXAGONAL_PRISM", "TETRA"]):
            data = curved.cells(name)
            data.SetPoints(meshes.vtk_points(
                (meshes.points_of(data) + [index % 2, index // 2, 0]) * [0.5, 0.5, 1]))
            mixed.AddInputData(data)
        mixed.Update()
        kinds = {"mixed": mixed.GetOutput(), "Bezier": curved.cells("BEZIER_TETRAHEDRON", 4),
                 "pyramids": curved.cells("QUADRATIC_PYRAMID"),
                 "19 nodes": curved.cells("TRIQUADRATIC_PYRAMID")}
        kinds = {name: curved.bent(data, amount=name != "mixed") for name, data in kinds.items()}
        for shape in curved.SHAPES:
            kinds[shape] = curved.bent(curved.cells("LAGRANGE_" + shape, 4), ripple=0.01)
        pixels = self.pixels()
        for name, data in {**kinds, "rational": rational()}.items():
            with self.subTest(name):
                self.assertShows(data, sampled(data, pixels.reshape(-1, 3)).reshape(300, 300))

    def test_a_large_mesh_is_indexed_at_the_section_alone_in_few_bytes(self):
        data = curved.bent(curved.cells("QUADRATIC_TETRA", blocks=10))
        self.assertShows(data, self.analytic())
        for blocks in (3, 10):
            data = curved.bent(curved.cells("QUADRATIC_TETRA", blocks=blocks))
            shown = self.show(data, 0, 1)
            shown.SectionLocator = "Two-Level"
            self.capture()
            self.assertLess(pictures.information(shown, "SectionGpuBytes"),
                            350 * data.GetNumberOfCells())

    def test_the_deformation_bends_cells_and_a_magnitude_is_of_the_exact_vector(self):
        data = curved.cells("QUADRATIC_TETRA")
        resting = meshes.points_of(data)
        meshes.add_array(data.GetPointData(), "u", curved.bend(resting) - resting)
        meshes.add_array(data.GetPointData(), "f", curved.field(resting)[:, None] * [0.6, 0, 0.8])

        def deform(shown):
            shown.DeformationArray = "u"
        self.assertShows(data, np.abs(self.analytic()), deform)

    def test_the_wireframe_follows_the_curved_faces(self):
        shown = self.show(curved.bent(curved.cells("QUADRATIC_HEXAHEDRON")), -100, -99)
        shown.SectionWireframe, shown.EdgeColor = 1, [0, 0, 0]
        resting = curved.unbend(self.pixels())
        grey = pictures.values_of(self.capture(), 0, 1)
        away = np.abs(2 * resting - np.round(2 * resting)) / 2
        self.assertGreater((grey < 0.5).sum(), 500)
        self.assertLess(away.min(axis=-1)[grey < 0.9].max(), 0.007)
        self.assertLess(np.nanmax(grey[away[..., :2].min(axis=-1) < 0.001]), 0.5)


class FaceTest(SectionCase):
    def seen_from_above(self, data, low, high, **properties):
        shown = pictures.show_in_grey(
            meshes.as_source(data), self.view, ("POINTS", "f"), low, high, "Textured Wireframe")
        versions.set_several(shown, **properties)
        x, y = pictures.parallel_from_above(self.view, (0.55, 0.52, 1), 0.66)
        picture = self.capture()
        simple.Delete(shown)
        resting = np.stack([x, y, np.ones_like(x)], axis=-1)
        for _ in range(60):
            resting[..., :2] += np.stack([x, y], axis=-1) - curved.bend(resting)[..., :2]
            resting = np.clip(resting, -0.2, 1.2)
        return pictures.values_of(picture, low, high), resting

    def test_curved_faces_have_the_exact_field_and_lines_on_their_edges_alone(self):
        kinds = [(name, 2) for name in curved.QUADRATIC]
        for name, order in kinds + [("LAGRANGE_" + shape, 4) for shape in curved.SHAPES]:
            data = curved.bent(curved.cells(name, order), order)
            seen, resting = self.seen_from_above(data, -3, 11, LineWidth=0.001)
            inside = (np.abs(resting[..., :2] - 0.5) < 0.498).all(axis=-1)
            with self.subTest(name):
                errors = np.abs(seen - curved.field(resting, order))[inside]
                self.assertGreater((errors <= 1.2 * 14 / 255).mean(), 0.999)
        grey, resting = self.seen_from_above(
            curved.bent(curved.cells("QUADRATIC_HEXAHEDRON")), -101, -100, EdgeColor=[0, 0, 0])
        away = np.abs(2 * resting - np.round(2 * resting))[..., :2].min(axis=-1) / 2
        self.assertLess(away[inside & (grey < -100.1)].max(), 0.01)
        self.assertLess(np.nanmax(grey[inside & (away < 0.001)]), -100.4)

    def test_the_faces_of_every_kind_of_cell_have_the_values_of_its_inside(self):
        for name, data in every_kind():
            if name[-1] in "136":
                continue
            # Each side of the cube has its own two orders.
            data.SetPoints(meshes.vtk_points(meshes.points_of(data)[:, [1, 2, 0]]))
            seen, _ = self.seen_from_above(with_noise(data), -6, 7, LineWidth=0.001)
            x, y = pictures.parallel_from_above(self.view, (0.55, 0.52, 1), 0.66)
            some = np.s_[40:240:7, 40:240:7]
            expected = sampled(data, np.c_[x[some].ravel(), y[some].ravel(), np.ones(29 * 29)])
            with self.subTest(name):
                np.testing.assert_allclose(seen[some].ravel(), expected, atol=0.06)

    def test_deformed_faces_bend_as_if_they_had_been_read_so(self):
        data = curved.cells("QUADRATIC_TETRA")
        resting = meshes.points_of(data)
        meshes.add_array(data.GetPointData(), "u", curved.bend(resting) - resting)
        meshes.add_array(data.GetPointData(), "f", curved.field(resting))
        shown = pictures.show_in_grey(
            meshes.as_source(data), self.view, ("POINTS", "f"), -3, 5, "Textured Wireframe")
        pictures.parallel_from_above(self.view, (0.55, 0.52, 1), 0.66)
        self.capture()
        shown.DeformationArray = "u"
        moved = pictures.values_of(self.capture(), -3, 5)
        self.assertEqual(pictures.information(shown, "TexturedWireframeBuilds"), 1)
        simple.Delete(shown)
        expected, _ = self.seen_from_above(curved.bent(curved.cells("QUADRATIC_TETRA")), -3, 5)
        self.assertGreater(np.isclose(moved, expected, atol=0.1, equal_nan=True).mean(), 0.999)

    def test_a_rational_face_is_a_true_cylinder(self):
        arc = np.array([[1, 0], [0, 1], [1, 1]])[[0, 1, 1, 0, 2, 1, 2, 0, 2]]
        points = np.c_[arc[:, 0], [0, 0, 1, 1, 0, 0.5, 1, 0.5, 0.5], arc[:, 1]]
        data = meshes.unstructured(points, VTK_BEZIER_QUADRILATERAL, [range(9)])
        meshes.add_array(data.GetPointData(), "f", points[:, 2])
        meshes.add_array(data.GetPointData(), "weights", 0.5 ** (arc.prod(axis=1) / 2))
        data.GetPointData().SetRationalWeights(data.GetPointData().GetArray("weights"))
        seen, _ = self.seen_from_above(data, 0, 1.1, LineWidth=0.001)
        x, y = pictures.parallel_from_above(self.view, (0.55, 0.52, 1), 0.66)
        inside = (x > 0) & (x < 0.9) & (y > 0) & (y < 1)
        np.testing.assert_allclose(seen[inside], np.sqrt(1 - x[inside] ** 2), atol=0.006)


if __name__ == "__main__":
    support.main()
