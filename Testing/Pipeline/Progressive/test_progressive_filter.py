"""The Progressive Mesh and Edit Edges filters, against arithmetic and stock VTK."""

from pathlib import Path

import meshes
import numpy as np
import support
import surfaces
import versions
from meshes import output_of, points_of
from paraview import simple
from pictures import information
from surfaces import areas_of, at_detail, border_of, error_of, progressive, sheet, values_of
from vtkmodules.vtkCommonCore import vtkStringArray
from vtkmodules.vtkCommonDataModel import vtkPolyData
from vtkmodules.vtkFiltersCore import vtkQuadricDecimation

STOPS = "Simplification stops at"


def holds(surface, place):
    return (points_of(surface) == place).all(axis=1).any()


class DetailTest(support.TestCase):
    def setUp(self):
        self.torus = meshes.add_test_arrays(surfaces.torus(8000))
        self.mesh = progressive(self.torus)

    def test_any_measure_in_either_direction_only_replays(self):
        coarse = at_detail(self.mesh, Detail=0.05)
        self.assertEqual(coarse.GetNumberOfCells(), 400)
        self.assertEqual(len(border_of(coarse)), 0)
        self.assertEqual(at_detail(self.mesh, Detail=0.5).GetNumberOfCells(), 4000)
        counted = at_detail(self.mesh, DetailBy="Vertices", NumberOfVertices=321)
        self.assertEqual(counted.GetNumberOfPoints(), 321)
        again = at_detail(self.mesh, DetailBy="Triangles", NumberOfTriangles=401)
        np.testing.assert_array_equal(surfaces.corners_of(again), surfaces.corners_of(coarse))
        self.assertEqual(information(self.mesh, "Builds"), 1)
        self.assertEqual(information(self.mesh, "WholeTriangles"), 8000)

    def test_the_reported_error_is_near_the_measured_one(self):
        for wanted in (0.02, 0.2):
            level = at_detail(self.mesh, DetailBy="Error", MaximumError=wanted)
            self.assertTrue(0.8 * wanted < error_of(level) <= wanted)
            self.assertEqual(information(self.mesh, "GeometricError"), error_of(level))
            measured = surfaces.distances(points_of(self.torus)[::3], level).max()
            self.assertTrue(0.3 < measured / error_of(level) < 1.3, (measured, error_of(level)))

    def test_it_is_closer_than_quadric_decimation(self):
        stock = vtkQuadricDecimation()
        stock.SetInputData(self.torus)
        stock.SetTargetReduction(0.9)
        stock.Update()
        ours, theirs = (np.linalg.norm(surfaces.distances(points_of(self.torus)[::3], level))
                        for level in (at_detail(self.mesh, Detail=0.1), stock.GetOutput()))
        self.assertLess(ours, theirs)

    def test_full_detail_is_the_input_and_other_levels_have_its_values(self):
        coarse = at_detail(self.mesh, Detail=0.1, Placement="Endpoint")
        np.testing.assert_array_equal(
            values_of(coarse.GetPointData(), "ramp"), points_of(coarse) @ [1, 2, 3])
        self.assertTrue(np.isin(values_of(coarse.GetCellData(), "noise"),
                                values_of(self.torus.GetCellData(), "noise")).all())
        whole = at_detail(self.mesh, Detail=1)
        for read in (points_of, surfaces.triangles_of,
                     lambda data: values_of(data.GetPointData(), "ramp"),
                     lambda data: values_of(data.GetCellData(), "noise")):
            np.testing.assert_array_equal(read(whole), read(self.torus))
        self.assertEqual(error_of(whole), 0)

    def test_a_geomorph_goes_from_one_level_to_the_other(self):
        coarse = at_detail(self.mesh, Detail=0.02)
        start, half, end = (at_detail(self.mesh, Detail=0.3, GeomorphDetail=0.02, Geomorph=share)
                            for share in (0, 0.5, 1))
        self.assertAlmostEqual(areas_of(end).sum(), areas_of(coarse).sum())
        self.assertEqual(error_of(end), error_of(coarse))
        np.testing.assert_allclose(
            points_of(half), (points_of(start) + points_of(end)) / 2, atol=1e-6)

    def test_each_metric_and_placement_gives_its_own_closed_surface(self):
        areas = set()
        for metric in self.mesh.Metric.Available:
            for placement in self.mesh.Placement.Available:
                level = at_detail(self.mesh, Detail=0.1, Metric=metric, Placement=placement)
                self.assertEqual((level.GetNumberOfCells(), len(border_of(level))), (800, 0))
                areas.add(areas_of(level).sum())
        self.assertEqual(len(areas), 12)


class ConstraintTest(support.TestCase):
    def test_locked_borders_stay_and_are_given_as_the_reason(self):
        hills = sheet(20, surfaces.hills)
        with self.assertReports(STOPS + r" \d+ triangles.* locked vertex", count=1):
            mesh = progressive(hills, LockBorders=1)
            at_detail(mesh, Detail=0.02)
            level = at_detail(mesh, Detail=0.01)
        np.testing.assert_array_equal(border_of(level), border_of(hills))
        self.assertLessEqual(at_detail(mesh, LockBorders=0).GetNumberOfCells(), 8)

    def test_locked_points_stay(self):
        flat = sheet(20)
        locks = np.arange(441) % 97 == 50
        meshes.add_array(flat.GetPointData(), "pins", locks.astype("i4"))
        level = at_detail(progressive(flat), Detail=0.05, LockArray=["POINTS", "pins"])
        self.assertTrue(all(holds(level, place) for place in points_of(flat)[locks]))

    def test_materials_keep_their_areas_be_they_numbers_or_names(self):
        flat = sheet(20)
        inside = np.abs(surfaces.corners_of(flat).mean(axis=1)[:, :2] - 0.4).max(axis=1) < 0.2
        meshes.add_array(flat.GetCellData(), "number", inside + 1e12)
        names = vtkStringArray()
        names.SetName("name")
        for flag in inside:
            names.InsertNextValue("steel" if flag else "rock")
        flat.GetCellData().AddArray(names)
        for array in ("number", "name"):
            level = at_detail(progressive(flat), Detail=0.02, MaterialArray=["CELLS", array])
            steel = values_of(level.GetCellData(), "number") > 1e12
            self.assertAlmostEqual(areas_of(level)[steel].sum(), 0.16)

    def test_feature_edges_outlast_a_metric_that_is_blind_to_them(self):
        mesh = progressive(
            meshes.box_mesh([6, 6, 6]), Metric="Edge Length", Placement="Midpoint", Detail=0.1)
        self.assertLess(areas_of(output_of(mesh)).sum(), 5.9)
        self.assertAlmostEqual(areas_of(at_detail(mesh, KeepFeatureEdges=1)).sum(), 6)

    def test_a_weighed_peak_is_kept(self):
        hills = sheet(40, surfaces.hills)
        for arrays, kind, count in ((hills.GetPointData(), "POINTS", 41 * 41),
                                    (hills.GetCellData(), "CELLS", 3200)):
            meshes.add_array(arrays, kind, 3e8 * (np.arange(count) == 700))
            mesh = progressive(hills, Detail=0.03)
            peaks = [values_of(level.GetAttributes(kind == "CELLS"), kind).max()
                     for level in (output_of(mesh), at_detail(mesh, WeightArray=[kind, kind]))]
            self.assertEqual(peaks, [0, 3e8])

    def test_a_time_step_does_not_simplify_again_unless_asked_to(self):
        field = simple.SampleReservoir(Dimensions=[24, 16, 6])
        mesh = simple.ProgressiveMesh(Input=field, Detail=0.5, WeightArray=["CELLS", "SOIL"])
        means = []
        for each, step, builds in ((0, 0, 1), (0, 12, 1), (1, 13, 2)):
            mesh.WeighEachTimeStep = each
            mesh.UpdatePipeline(field.TimestepValues[step])
            level = mesh.GetClientSideObject().GetOutputDataObject(0)
            means.append(values_of(level.GetCellData(), "SOIL").mean())
            self.assertEqual(information(mesh, "Builds"), builds)
        self.assertLess(means[1], means[0])

    def test_an_edited_weight_array_does(self):
        values = simple.Calculator(Input=meshes.as_source(sheet(9)), Function="coordsX^2")
        mesh = simple.ProgressiveMesh(Input=values, WeightArray=["POINTS", "Result"])
        mesh.UpdatePipeline()
        values.Function = "coordsY^2"
        mesh.UpdatePipeline()
        self.assertEqual(information(mesh, "Builds"), 2)


class InputTest(support.TestCase):
    def assertClosedAtEveryDetail(self, data, tolerance=0.03):
        mesh = progressive(data)
        area = areas_of(at_detail(mesh, Detail=1)).sum()
        for detail in (0.9, 0.2):
            level = at_detail(mesh, Detail=detail)
            self.assertEqual(len(border_of(level)), 0)
            self.assertAlmostEqual(areas_of(level).sum() / area, 1, delta=tolerance)
        return level

    def test_unwelded_triangles_strips_and_polygons(self):
        ball = simple.Sphere(ThetaResolution=30, PhiResolution=30)
        corners = surfaces.corners_of(output_of(ball)).reshape(-1, 3)
        loose = surfaces.polydata(corners, np.arange(len(corners)).reshape(-1, 3))
        for data in (loose, output_of(simple.TriangleStrips(Input=ball)),
                     output_of(simple.Cylinder(Resolution=90))):
            self.assertClosedAtEveryDetail(data)

    def test_skins_of_volumes(self):
        for data in (meshes.box_mesh([5, 5, 5], True), output_of(simple.Wavelet()),
                     meshes.cells_of_type("QUADRATIC_HEXAHEDRON")):
            self.assertClosedAtEveryDetail(data, 1e-6)

    def test_map_coordinates_lose_nothing(self):
        torus = surfaces.torus(3000)
        origin = [456789, 7012345, -2000]
        far = surfaces.polydata(points_of(torus) + origin, surfaces.triangles_of(torus))
        level = self.assertClosedAtEveryDetail(far)
        self.assertAlmostEqual(
            error_of(level) / error_of(at_detail(progressive(torus), Detail=0.2)), 1, delta=0.2)

    def test_blocks_stay_blocks_and_stay_joined(self):
        torus = surfaces.torus(3000)
        triangles = surfaces.triangles_of(torus)
        halves = [surfaces.polydata(points_of(torus), part)
                  for part in np.array_split(triangles, 2)]
        meshes.add_test_arrays(halves[1])
        level = self.assertClosedAtEveryDetail(
            meshes.multi_block([halves[0], None, meshes.multi_block([vtkPolyData(), halves[1]])]))
        self.assertEqual(level.GetMetaData(2).Get(level.NAME()), "part2")
        for part, half in zip((level.GetBlock(0), level.GetBlock(2).GetBlock(1)), halves):
            self.assertAlmostEqual(areas_of(part).sum() / areas_of(half).sum(), 1, delta=0.03)
            self.assertEqual(part.GetPointData().GetNumberOfArrays(), half is halves[1])

    def test_unsuitable_input_gives_one_message(self):
        for data in (vtkPolyData(), output_of(simple.Line())):
            with self.assertReports("has no surface", count=1):
                mesh = progressive(data)
                for detail in (0.5, 1):
                    self.assertEqual(at_detail(mesh, Detail=detail).GetNumberOfCells(), 0)
        with self.assertReports('no point array "pins"', count=1):
            output_of(progressive(sheet(3), LockArray=["POINTS", "pins"]))
        with self.assertReports("has point 9, but there are only 3", count=1):
            output_of(progressive(surfaces.polydata(np.eye(3), np.array([[0, 1, 9]]))))

    def test_every_real_surface_is_reduced_without_new_holes(self):
        folder = Path(support.data_path("surfaces"))
        for path in sorted([*folder.rglob("*.ply"), *folder.rglob("*.obj")]):
            with self.subTest(path.name):
                source = simple.OpenDataFile(str(path))
                whole = output_of(source)
                level = output_of(simple.ProgressiveMesh(Input=source, Detail=0.2))
                self.assertAlmostEqual(
                    level.GetNumberOfCells(), 0.2 * whole.GetNumberOfCells(), delta=2.5)
                self.assertLessEqual(
                    surfaces.border_length(level), 1.05 * surfaces.border_length(whole))
                self.assertAlmostEqual(areas_of(level).sum() / areas_of(whole).sum(), 1, delta=0.02)

    def test_a_cylinder_of_slivers_stays_round(self):
        for sides, radius in ((512, 0.5), (48, 0.05)):
            cylinder = simple.Cylinder(Resolution=sides, Radius=radius)
            level = output_of(simple.ProgressiveMesh(Input=cylinder, Detail=0.25))
            # How far a polygon of a quarter of the sides lies within its circle.
            sagitta = radius * (1 - np.cos(4 * np.pi / sides))
            self.assertLess(
                surfaces.distances(points_of(output_of(cylinder)), level).max(), 3 * sagitta)

    def test_sheets_that_share_a_rim_never_come_to_lie_on_each_other(self):
        # Three tents on one triangle, and three on one square.
        for sides in (3, 4):
            turn = 2 * np.pi * np.arange(sides) / sides
            points = np.r_[np.c_[np.cos(turn), np.sin(turn), 0 * turn],
                           [[0, 0, height] for height in (-0.1, 0.1, 0.2)]]
            tents = surfaces.polydata(points, np.array([
                [side, (side + 1) % sides, sides + top]
                for top in range(3) for side in range(sides)]))
            with self.assertReports(STOPS):
                level = at_detail(progressive(tents), Detail=0.1)
            centres = surfaces.corners_of(level).mean(axis=1)
            self.assertLessEqual((centres[:, 2] == 0).sum(), sides - 2)

    def test_a_stiffened_shell_of_quads_ends_with_two_triangles_for_each_panel(self):
        def plane(origin, first, second):
            return simple.Plane(Origin=origin, Point1=np.add(origin, first), XResolution=32,
                                Point2=np.add(origin, second), YResolution=max(second))

        sheets = [plane([0, 0, 0], [32, 0, 0], [0, 32, 0])]
        for at in range(0, 33, 8):
            sheets += [plane([0, at, 0], [32, 0, 0], [0, 0, 4]),
                       plane([at, 0, 0], [0, 32, 0], [0, 0, 4])]
        bare = [simple.PassArrays(Input=one, PointDataArrays=["Normals"]) for one in sheets]
        for whole in (simple.AppendGeometry(Input=bare), simple.GroupDatasets(Input=sheets),
                      simple.AppendDatasets(Input=bare)):
            level = at_detail(
                simple.ProgressiveMesh(Input=whole), DetailBy="Error", MaximumError=1e-3)
            self.assertEqual(len(areas_of(level)), 2 * (16 + 40))
            self.assertAlmostEqual(areas_of(level).sum(), 32 * 32 + 10 * 32 * 4, places=2)
            self.assertAlmostEqual(surfaces.border_length(level), 10 * 32, places=2)

    def test_a_real_horizon_does_not_overhang(self):
        # An Irap text file has 19 numbers before its depths.
        words = Path(support.data_path("horizons/topreek_rota.fgr")).read_text().split()
        depths = np.array(words[19:], float).reshape(int(words[1]), int(words[8]))[:, :451]
        terrain = sheet(450)
        points = np.c_[points_of(terrain)[:, :2] * 9000 + [4e5, 6e6], -10 * depths.ravel()]
        triangles = surfaces.triangles_of(terrain)
        defined = triangles[(depths.ravel()[triangles] < 1e6).all(axis=1)]
        mesh = progressive(surfaces.polydata(points, defined))
        for detail in (0.2, 0.02, 0.002):
            a, b, c = surfaces.corners_of(at_detail(mesh, Detail=detail)).transpose(1, 0, 2)
            self.assertGreater(np.cross(b - a, c - a)[:, 2].min(), 0)

    def test_a_texture_seam_keeps_its_sides(self):
        spot = simple.OpenDataFile(support.data_path("surfaces/spot/spot_triangulated.obj"))

        def texture_area(data):
            flat = np.pad(meshes.vtk_to_numpy(data.GetPointData().GetTCoords()), [(0, 0), (0, 1)])
            return areas_of(surfaces.polydata(flat, surfaces.triangles_of(data))).sum()

        level = output_of(simple.ProgressiveMesh(Input=spot, Detail=0.15))
        self.assertAlmostEqual(texture_area(level) / texture_area(output_of(spot)), 1, delta=0.05)


class TextureTest(support.TestCase):
    def wall(self):
        """Its texture coordinates are x and y."""
        flat = simple.Plane(Origin=[0, 0, 0], Point1=[1, 0, 0], Point2=[0, 1, 0],
                            XResolution=40, YResolution=40)
        return simple.Calculator(Input=simple.Triangulate(Input=flat), CoordinateResults=1,
                                 Function="coords + kHat * 0.05 * sin(9*coordsX) * cos(7*coordsY)")

    def assertInPlace(self, level, name="TextureCoordinates"):
        np.testing.assert_allclose(
            values_of(level.GetPointData(), name), points_of(level)[:, :2], atol=1e-6)

    def test_no_placement_slides_it_and_no_file_does(self):
        mesh = simple.ProgressiveMesh(Input=self.wall(), Detail=0.05)
        for placement in mesh.Placement.Available:
            self.assertInPlace(at_detail(mesh, Placement=placement))
        path = str(self.folder / "wall.pmesh")
        for source in (mesh, self.wall()):
            simple.SaveData(path, source)
            self.assertInPlace(output_of(simple.OpenDataFile(path, Detail=0.05)))

    def test_the_coordinates_need_not_be_the_active_ones(self):
        for name in ("TEXCOORD_0", "map"):
            hills = sheet(30, surfaces.hills)
            meshes.add_array(hills.GetPointData(), name, points_of(hills)[:, :2])
            self.assertInPlace(at_detail(progressive(hills), Detail=0.05), name)

    def test_facets_keep_their_normals_and_the_texture_its_place(self):
        for angle in (0, 5):
            facets = versions.surface_normals(Input=self.wall(), FeatureAngle=angle)
            level = output_of(simple.ProgressiveMesh(Input=facets, Detail=0.05))
            self.assertInPlace(level)
            normals = meshes.vtk_to_numpy(level.GetPointData().GetNormals())
            corners = normals[surfaces.triangles_of(level)]
            flat = np.ptp(corners, axis=1).max(axis=1) < 1e-6
            self.assertTrue(angle > 0 or flat.mean() > 0.5, flat.mean())


class EditTest(support.TestCase):
    def edited(self, data, kind, ids, **properties):
        chosen = simple.IDSelectionSource(
            IDs=[number for each in ids for number in (-1, each)], FieldType=kind)
        return output_of(
            simple.EditEdges(Input=meshes.as_source(data), Selection=chosen, **properties))

    def test_a_collapse_merges_the_selected_points(self):
        result = self.edited(meshes.add_test_arrays(sheet(4)), "POINT", [11, 12], Place=0.25)
        self.assertEqual((result.GetNumberOfPoints(), result.GetNumberOfCells()), (24, 30))
        self.assertTrue(holds(result, [0.5, 0.3125, 0]))
        self.assertAlmostEqual(areas_of(result).sum(), 1)
        self.assertEqual(len(values_of(result.GetCellData(), "noise")), 30)

    def test_a_flip_between_the_selected_cells_gives_the_other_diagonal(self):
        result = self.edited(sheet(1), "CELL", [0, 1], Operation="Flip")
        self.assertEqual(set.intersection(*map(set, surfaces.triangles_of(result))), {1, 2})

    def test_only_the_selected_block_changes(self):
        source = meshes.as_source(meshes.multi_block([sheet(4), sheet(4)]))
        chosen = simple.CompositeDataIDSelectionSource(IDs=[2, 0, 11, 2, 0, 12], FieldType="POINT")
        parts = meshes.data_sets(output_of(simple.EditEdges(Input=source, Selection=chosen)))
        self.assertEqual([part.GetNumberOfCells() for part in parts], [32, 30])

    def test_what_cannot_be_done_is_left_and_explained(self):
        for ids, message in (([3, 9], "1 would pinch the surface"),
                             ([3, 20], "No edge is selected")):
            with self.assertReports(message, count=1):
                self.assertEqual(self.edited(sheet(4), "POINT", ids).GetNumberOfCells(), 32)


if __name__ == "__main__":
    support.main()
