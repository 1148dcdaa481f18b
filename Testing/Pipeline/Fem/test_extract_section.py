"""Extract Section, against geometry, Slice and beam theory."""

import sys

import curved
import meshes
import numpy as np
import pictures
import servers
import support
import versions
from paraview import servermanager, simple
from section_case import SectionCase
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonDataModel import VTK_LINE, VTK_QUAD

WIDTH, DEPTH, LENGTH, LOAD = 0.3, 0.2, 4.0, 1000.0


def totals_of(extract):
    extract.UpdatePipeline()
    table = servermanager.Fetch(extract, idx=1)
    return {table.GetColumnName(index): vtk_to_numpy(table.GetColumn(index)).copy()
            for index in range(table.GetNumberOfColumns())}


def extracted(data, origin, normal, **properties):
    extract = simple.ExtractSection(Input=meshes.as_source(data), **properties)
    extract.SectionPlane.Origin, extract.SectionPlane.Normal = list(origin), list(normal)
    return extract


def integrated(source, name):
    sums = meshes.output_of(simple.IntegrateVariables(Input=source))
    return (sums.GetCellData().GetArray(name) or sums.GetPointData().GetArray(name)).GetTuple1(0)


def cantilever(name):
    """Along x, with the stresses that beam theory gives for a load along -z at its tip."""
    data = curved.cells(name, blocks=3)
    points = (meshes.points_of(data) - [0, 0.5, 0.5]) * [LENGTH, WIDTH, DEPTH]
    x, _, z = points.T
    inertia = WIDTH * DEPTH ** 3 / 12
    stress = np.zeros((len(x), 6))
    stress[:, 0] = LOAD * (LENGTH - x) * z / inertia
    stress[:, 5] = -LOAD * (DEPTH ** 2 / 4 - z * z) / (2 * inertia)
    meshes.add_array(data.GetPointData(), "Stress", stress)
    meshes.add_array(data.GetPointData(), "u", np.c_[0.1 * x * z, 0.5 * z, -0.02 * x * x])
    data.SetPoints(meshes.vtk_points(points + [0, 70, 9]))
    return data


class PolygonTest(support.TestCase):
    def test_linear_cells_give_the_area_and_integrals_of_slice_in_one_piece(self):
        for name in ("TETRA", "HEXAHEDRON", "WEDGE", "PYRAMID", "HEXAGONAL_PRISM"):
            data = meshes.add_test_arrays(meshes.cells_of_type(name))
            extract = extracted(data, (1.3, 1.4, 1.6), (1, 0.6, 0.3))
            stock = simple.Slice(Input=extract.Input)
            stock.SliceType.Origin, stock.SliceType.Normal = [1.3, 1.4, 1.6], [1, 0.6, 0.3]
            with self.subTest(name):
                for array in ("Area", "ramp", "noise"):
                    self.assertAlmostEqual(
                        integrated(extract, array) / integrated(stock, array), 1, places=5)
                totals = totals_of(extract)
                for array in ("ramp", "noise"):
                    integral = totals["Area"][0] * totals["Weighted Mean of " + array][0]
                    self.assertAlmostEqual(integral / integrated(stock, array), 1, places=5)
                regions = meshes.output_of(simple.Connectivity(Input=extract))
                self.assertEqual(regions.GetPointData().GetArray("RegionId").GetRange(), (0, 0))

    def test_curved_cells_give_points_on_the_plane_with_exact_values_up_to_the_skin(self):
        x, y = np.meshgrid(*[np.linspace(-0.1, 1.3, 701)[1::2]] * 2)
        resting = curved.unbend(np.stack([x, y, np.full_like(x, 0.43)], axis=-1))
        inside = (np.abs(resting - 0.5) <= 0.5).all(axis=-1)
        for name in curved.QUADRATIC:
            extract = extracted(curved.bent(curved.cells(name)), (0, 0, 0.43), (0, 0, 1))
            data = meshes.output_of(extract)
            points, totals = meshes.points_of(data), totals_of(extract)
            with self.subTest(name):
                np.testing.assert_allclose(points[:, 2], 0.43, atol=2e-6)
                np.testing.assert_allclose(vtk_to_numpy(data.GetPointData().GetArray("f")),
                                           curved.field(curved.unbend(points)), atol=2e-5)
                self.assertAlmostEqual(totals["Area"][0], inside.sum() * 0.004 ** 2, delta=1e-3)
                self.assertAlmostEqual(
                    totals["Weighted Mean of f"][0], curved.field(resting)[inside].mean(),
                    delta=1e-3)

    def test_a_plane_on_faces_or_on_the_boundary_counts_them_once(self):
        for name in ("HEXAHEDRON", "TETRA", "QUADRATIC_TETRA", "QUADRATIC_HEXAHEDRON"):
            extract = extracted(curved.cells(name), (0, 0, 0), (1, 0, 0),
                                SectionOffsets=[0, 0.5, 1])
            with self.subTest(name):
                np.testing.assert_allclose(totals_of(extract)["Area"], 1, atol=1e-5)

    def test_other_shapes_and_limits(self):
        extract = extracted(curved.cells("QUADRATIC_TETRA"), (0.3, 0.4, 0.6), (1, 0, 0),
                            SectionThreePlanes=1)
        np.testing.assert_allclose(totals_of(extract)["Centroid"], [
            [0.3, 0.5, 0.5], [0.5, 0.4, 0.5], [0.5, 0.5, 0.6]], atol=1e-5)
        extract.SectionShape = "Box"
        versions.set_several(extract.SectionBox, Position=[0.1, 0.2, 0.3], Length=[0.5, 0.4, 0.3])
        self.assertAlmostEqual(totals_of(extract)["Area"][0], 0.94, places=4)
        versions.set_several(extract, SectionShape="Fence", SectionDepthRange=[-0.9, -0.4])
        extract.SectionFence.Points = [0.1, 0.1, 0, 0.4, 0.5, 0, 0.4, 0.7, 0]
        self.assertAlmostEqual(totals_of(extract)["Area"][0], 0.35, places=4)
        ball = simple.Sphere(Center=[0.5] * 3, Radius=0.3)
        versions.set_several(
            extract, SectionShape="Surface", SectionSurface=ball, SectionDepthRange=[0, 0])
        self.assertAlmostEqual(totals_of(extract)["Area"][0], integrated(ball, "Area"), places=4)

    def test_shells_give_lines_and_beams_give_points(self):
        points = np.array([[0, 0, 0], [2, 0, 0], [2, 3, 0], [0, 3, 0], [0, 1, 5], [2, 2, 5.0]])
        shell = meshes.unstructured(points, VTK_QUAD, [[0, 1, 2, 3]])
        beam = meshes.unstructured(points, VTK_LINE, [[4, 5]])
        data = meshes.output_of(extracted(
            meshes.add_test_arrays(meshes.multi_block([shell, beam])), (0.5, 0, 0), (1, 0, 0)))
        self.assertEqual((data.GetNumberOfVerts(), data.GetNumberOfPolys()), (1, 0))
        self.assertAlmostEqual(integrated(meshes.as_source(data), "Length"), 3)
        self.assertEqual(data.GetCell(0).GetPoints().GetPoint(0), (0.5, 1.25, 5))
        np.testing.assert_allclose(vtk_to_numpy(data.GetPointData().GetArray("ramp")),
                                   meshes.points_of(data) @ [1, 2, 3])


class ForceTest(support.TestCase):
    def assertCarriesTheLoad(self, totals):
        lever = LENGTH - totals["Centroid"][:, 0]
        np.testing.assert_allclose(totals["Force of Stress"], [[0, 0, -LOAD]] * len(lever),
                                   atol=0.5)
        np.testing.assert_allclose(totals["Moment of Stress"], np.outer(lever, [0, LOAD, 0]),
                                   atol=0.5)

    def test_any_cut_through_a_cantilever_carries_its_load(self):
        for name in curved.QUADRATIC:
            for normal in ((1, 0, 0), (1, 0.5, -0.7)):
                extract = extracted(cantilever(name), (1, 70, 9), normal, SectionOffsets=[0, 1.1])
                totals = totals_of(extract)
                with self.subTest(name, normal=normal):
                    np.testing.assert_allclose(
                        totals["Area"], WIDTH * DEPTH * np.linalg.norm(normal), rtol=1e-5)
                    self.assertCarriesTheLoad(totals)

    def test_an_exaggerated_deformation_moves_the_polygons_and_not_the_totals(self):
        for follows in (0, 1):
            extract = extracted(cantilever("QUADRATIC_HEXAHEDRON"), (3, 70, 9), (1, 0, 0),
                                DeformationArray="u", SectionMovesWithMaterial=follows)
            self.assertCarriesTheLoad(totals_of(extract))
            self.assertAlmostEqual(pictures.bounds_of(extract)[2].mean(), 9 - 0.18, places=2)


class FollowingTest(SectionCase):
    def centre_of(self, extract):
        return totals_of(extract)["Centroid"][:, 2].round(4).tolist()

    def test_it_starts_as_what_is_shown_and_follows_it_also_from_a_state(self):
        source = meshes.as_source(curved.cells("TETRA"))
        simple.SaveData(str(self.folder / "mesh.vtk"), source)
        source = simple.OpenDataFile(str(self.folder / "mesh.vtk"))
        simple.SetActiveView(self.view)
        shown = simple.Show(source, self.view, Representation="Cross Section")
        shown.SectionPlane.Origin, shown.SectionPlane.Normal = [0, 0, 0.2], [0, 0, 1]
        shown.SectionOffsets = [0, 0.1]
        extract = simple.ExtractSection(Input=source, registrationName="Extract")
        frozen = simple.ExtractSection(Input=source, FollowsDisplay=0, SectionOffsets=[0.05])
        self.assertEqual(self.centre_of(extract), [0.2, 0.3])
        shown.SectionPlane.Origin = [0, 0, 0.6]
        self.assertEqual(self.centre_of(extract), [0.6, 0.7])
        self.assertEqual(self.centre_of(frozen), [0.25])

        simple.SaveState(str(self.folder / "state.pvsm"))
        del shown, extract, frozen, source
        self.load_state(self.folder / "state.pvsm")
        extract = simple.FindSource("Extract")
        self.assertEqual(self.centre_of(extract), [0.6, 0.7])
        shown = simple.GetRepresentation(extract.Input, self.view)
        shown.SectionOffsets = [0.3]
        self.assertEqual(self.centre_of(extract), [0.9])
        simple.Delete(shown)
        self.assertEqual(self.centre_of(extract), [0.9])


def numbers_of(view):
    """Of a mesh that each process makes a part of."""
    source = simple.Calculator(
        Input=simple.Tetrahedralize(Input=simple.Wavelet()), ResultArrayName="S",
        Function="coords*RTData")
    shown = simple.Show(source, view, Representation="Cross Section", SectionExtremes=1)
    shown.SectionPlane.Origin, shown.SectionPlane.Normal = [0.3, 0.2, 0.1], [0.3, 0.2, 1]
    pictures.color_by(shown, ("POINTS", "RTData"), source)
    pictures.look_at(view, pictures.bounds_of(source), (0.1, 0.2, 1))
    pictures.capture(view)
    numbers = [pictures.information(shown, name) for name in ("SectionMinimum", "SectionMaximum")]
    probe = servermanager.misc.OutcropProbe(View=view)
    for probe.Pixel in ([110, 120], [190, 180]):
        probe.InvokeCommand("Update")
        numbers += [pictures.information(probe, name) for name in ("Value", "Position")]
    probe.View = None
    simple.SetActiveView(view)
    totals = totals_of(simple.ExtractSection(Input=source))
    return np.hstack(numbers + [totals[name][0] for name in sorted(totals)])


class RankTest(SectionCase):
    def test_ranks_give_the_numbers_of_one_process(self):
        servers.run_on_ranks(3, __file__, "numbers", self.folder / "ranks.npy")
        np.testing.assert_allclose(
            np.load(self.folder / "ranks.npy"), numbers_of(self.view), rtol=1e-3, atol=0.01)


if __name__ == "__main__":
    if sys.argv[1:2] == ["numbers"]:
        np.save(sys.argv[2], numbers_of(pictures.make_view(300)))
    else:
        support.main()
