"""Wells, the sections along them, and values as data, against arithmetic and vtkProbeFilter."""

import csv

import meshes
import numpy as np
import pictures
import support
import versions
from meshes import NOISE
from numpy.testing import assert_allclose, assert_array_equal
from paraview import simple
from section_case import SectionCase
from vtkmodules.util.numpy_support import vtk_to_numpy
from wells import columns_of, probe


class WellCase(SectionCase):
    def wells(self, **paths):
        rows = [f"{name},{x},{y},{z}" for name, path in paths.items() for x, y, z in path]
        path = self.folder / f"{len(list(self.folder.iterdir()))}.csv"
        path.write_text("\n".join(["Well,X,Y,Z", *rows]))
        return simple.WellReader(FileName=[str(path)])

    def column(self):
        """Layers 1 m thick from depth 10 to 14, under a square of 2 m."""
        return meshes.as_source(meshes.add_test_arrays(meshes.box_mesh(
            [2, 2, 4], place=lambda at: at * [2, 2, 4] - [0, 0, 14])))


class SampleSectionTest(WellCase):
    def test_values_cells_and_mask_match_the_probe_filter(self):
        for tetrahedra in (False, True):
            mesh = meshes.add_test_arrays(
                meshes.box_mesh([7, 6, 5], tetrahedra, meshes.jitter(0.03)))
            meshes.add_array(mesh.GetCellData(), "id", np.arange(mesh.GetNumberOfCells()))
            meshes.add_array(mesh.GetPointData(), "wave", np.sin(9 * meshes.points_of(mesh)))
            sphere = simple.Sphere(Center=[0.6, 0.5, 0.4], Radius=0.55)
            values = meshes.output_of(simple.SampleSection(
                Input=meshes.as_source(mesh), Section=sphere, Spacing=0.03))
            ours = columns_of(values.GetPointData())
            stock = probe(mesh, meshes.points_of(values))
            self.assertGreater(len(ours["CellId"]), 2000)
            self.assertGreater(
                np.mean(ours["vtkValidPointMask"] == stock["vtkValidPointMask"]), 0.995)
            both = (ours["vtkValidPointMask"] & stock["vtkValidPointMask"]) == 1
            same = both & (ours["CellId"] == stock["id"])
            self.assertGreater(same.sum(), 0.99 * both.sum())
            for name in ("noise", "ramp", "wave"):
                assert_allclose(ours[name][same], stock[name][same], rtol=1e-4, atol=1e-4)
            assert_array_equal(ours["CellId"][ours["vtkValidPointMask"] == 0], -1)

    def test_a_new_time_step_gives_new_values_for_the_same_cells(self):
        case = simple.SampleReservoir(Dimensions=[24, 16, 6])
        values = simple.SampleSection(
            Input=case, Section=simple.FenceDiagram(Input=case), Spacing=50)
        for time in case.TimestepValues[::7]:
            values.UpdatePipeline(time)
            ours = columns_of(values.GetClientSideObject().GetOutput().GetPointData())
            water = vtk_to_numpy(
                case.GetClientSideObject().GetOutput().GetCellData().GetArray("SWAT"))
            inside = ours["CellId"] >= 0
            self.assertGreater(inside.sum(), 100)
            assert_array_equal(ours["SWAT"][inside], water[ours["CellId"][inside]])


class WellLogTest(WellCase):
    def log(self, mesh, wells, **options):
        return columns_of(meshes.output_of(
            simple.WellLog(Input=mesh, Wells=wells, **options)).GetRowData())

    def test_a_slanted_well_has_its_lengths_and_depths(self):
        rows = self.log(self.column(), self.wells(A=[(0.1, 0.5, -9), (1.6, 0.5, -15)]))
        # It passes x = 1 at depth 12.6.
        assert_allclose(rows["EntryDepth"], [10, 11, 12, 12.6, 13], atol=1e-4)
        assert_allclose(rows["ExitMD"], 9 + (np.array([11, 12, 12.6, 13, 14]) - 9)
                        * np.hypot(1, 0.25), atol=1e-4)
        assert_array_equal(rows["CellId"], [12, 8, 4, 5, 1])

    def test_wells_across_faults_are_in_the_cells_that_the_probe_filter_finds(self):
        case = simple.SampleReservoir(Dimensions=[48, 32, 12])
        (x0, x1), (y0, y1), (z0, z1) = pictures.bounds_of(case)
        wells = self.wells(**{f"W{n}": [(x0, y0 + 500 * n, z1 - 60 - 9 * n),
                                        (x1, y1 - 400 * n, z1 - 130 - 9 * n)] for n in range(1, 7)})
        rows = self.log(case, wells, Arrays=["PORO"])
        self.assertNotIn("SWAT", rows)
        stock = probe(meshes.output_of(case),
                      np.column_stack([rows["X"], rows["Y"], -rows["Depth"]]))
        same = np.all([rows[name] == stock[name] for name in ("I", "J", "K", "PORO")], axis=0)
        self.assertGreater(same.mean(), 0.98)
        follows = (rows["WellName"][1:] == rows["WellName"][:-1])
        self.assertTrue((rows["EntryMD"][1:] >= rows["ExitMD"][:-1])[follows].all())
        touches = follows & (rows["EntryMD"][1:] == rows["ExitMD"][:-1])
        self.assertTrue((np.abs(np.diff(rows["K"]))[touches] > 1).any(), "No fault was crossed.")

    def test_it_plots_against_measured_depth_and_saves_as_csv(self):
        log = simple.WellLog(Input=self.column(), Wells=self.wells(A=[(1, 1, -9), (1, 1, -15)]))
        chart = simple.Show(log, simple.CreateView("XYChartView"))
        self.assertEqual((chart.XArrayName, chart.UseIndexForXAxis), ("MD", 0))
        self.assertEqual(sorted(chart.SeriesVisibility), ["noise", "ramp"])
        simple.SaveData(str(self.folder / "log.csv"), log)
        with open(self.folder / "log.csv") as file:
            assert_allclose([float(row["MD"]) for row in csv.DictReader(file)],
                            [10.5, 11.5, 12.5, 13.5])

    def test_a_well_that_misses_gets_both_boxes_and_the_likely_cause(self):
        boxes = 'missed by the well "A".*well spans x .*mesh spans x 0 to 2.*'
        for path, cause in [([(1, 1, 15), (1, 1, 9)], "sign of depth"),
                            ([(4e5, 6e6, -9), (4e5, 6e6, -15)], "coordinate systems")]:
            with self.assertReports(boxes + cause, count=1):
                self.assertEqual(len(self.log(self.column(), self.wells(A=path))["MD"]), 0)

    def test_an_empty_file_and_repeated_points_are_named(self):
        path = self.folder / "empty.w"
        path.write_text("")
        with self.assertReports("empty.w: the file is empty", count=1):
            simple.WellReader(FileName=[str(path)]).UpdatePipeline()
        line = simple.PolyLineSource(Points=[1, 1, -9, 1, 1, -9, 1, 1, -15])
        with self.assertReports("Repeated points.*line spans.*mesh spans", count=1):
            self.assertEqual(len(self.log(self.column(), line)["MD"]), 4)


class WellSectionTest(WellCase):
    def setUp(self):
        super().setUp()
        self.mesh = self.column()
        self.well = self.wells(A=[(0.5, 0.5, -9), (0.5, 0.5, -15)], B=[(1.5, 1, -9), (1.5, 2, -15)])
        self.noise = columns_of(meshes.output_of(self.mesh).GetCellData())["noise"]

    def down_the_middle(self, section, x, y):
        """The values shown at the middle of each layer, from the top down."""
        shown = pictures.show_in_grey(self.mesh, self.view, NOISE, 0, 1)
        versions.set_several(shown, SectionShape="Surface", SectionSurface=section, SectionLabels=0)
        pictures.look_at(self.view, np.array([[x, x], [y, y], [-14, -10]]), (0, -1, 0))
        self.view.CameraParallelProjection = 1
        return pictures.values_of(self.capture(), 0, 1)[[262, 187, 112, 37], 150]

    def test_a_tube_wider_than_the_mesh_shows_the_cells_on_its_centre_line(self):
        tubes = simple.WellTubes(Input=self.mesh, Wells=self.well, WellNames=["a"], Radius=1.5)
        assert_allclose(self.down_the_middle(tubes, 1.7, 0.5), self.noise[[12, 8, 4, 0]], atol=0.01)

    def test_profiles_stand_side_by_side_against_measured_depth(self):
        profile = simple.WellProfile(Input=self.mesh, Wells=self.well, Width=1)
        assert_allclose(self.down_the_middle(profile, 0.5, 0), self.noise[[12, 8, 4, 0]], atol=0.01)
        self.assertGreater(pictures.bounds_of(profile)[0, 1], 2)

    def test_discs_are_level_circles_about_the_well_wherever_they_are_drawn(self):
        for profile in (0, 1):
            discs = meshes.output_of(simple.WellDiscs(
                Input=self.mesh, Wells=self.well, WellNames=["A"], Radius=0.4, Count=4,
                Profile=profile))
            used = np.unique(vtk_to_numpy(discs.GetPolys().GetConnectivityArray()))
            sampled = columns_of(discs.GetPointData())["CutCoordinates"][used]
            assert_allclose(np.unique(sampled[:, 2].round(3)), [-13.5, -12.5, -11.5, -10.5])
            assert_allclose(np.hypot(*(sampled[:, :2] - 0.5).T).max(), 0.4)
            self.assertEqual(np.ptp(meshes.points_of(discs)[used, 1]) == 0, bool(profile))

    def test_a_history_has_the_log_of_every_step(self):
        case = simple.SampleReservoir(Dimensions=[24, 16, 6])
        options = dict(Input=case, Wells=simple.OutputPort(case, 1), WellNames=["PROD-2"])
        history = meshes.output_of(simple.WellHistory(**options))
        water = columns_of(history.GetCellData())["SWAT"][-history.GetNumberOfPolys():]
        log = simple.WellLog(**options)
        for time, shown in zip(case.TimestepValues, water.reshape(len(case.TimestepValues), -1)):
            log.UpdatePipeline(time)
            rows = log.GetClientSideObject().GetOutputDataObject(0).GetRowData()
            assert_array_equal(shown, columns_of(rows)["SWAT"])

    def test_a_history_has_no_values_where_and_when_the_mesh_has_no_cells(self):
        case = simple.SampleReservoir(Dimensions=[24, 16, 6])
        options = dict(Wells=simple.OutputPort(case, 1), WellNames=["PROD-2"])

        def history_of(mesh):
            history = meshes.output_of(simple.WellHistory(Input=mesh, **options))
            arrays = columns_of(history.GetCellData())
            return np.array([arrays[name][-history.GetNumberOfPolys():]
                             for name in ("PRESSURE", "K")])

        whole = history_of(case)
        first = whole[0].reshape(len(case.TimestepValues), -1)[0]
        for low, high in [(0, first.min() - 5), (np.median(first) - 1e-3, 1e9)]:
            kept = simple.Threshold(Input=case, Scalars=["CELLS", "PRESSURE"])
            kept.LowerThreshold, kept.UpperThreshold = low, high
            inside = (whole[0] >= low) & (whole[0] <= high)
            steps = inside.reshape(len(case.TimestepValues), -1)
            self.assertFalse(steps.any(axis=1).all())
            rows = np.tile(steps.any(axis=0), len(steps))
            assert_array_equal(history_of(kept), np.where(inside, whole, np.nan)[:, rows])

    def test_a_name_that_is_not_utf8_is_labelled_as_latin1(self):
        images = []
        for name in ("ØRN-1".encode("latin-1"), "ØRN-1".encode(), b"\xed\xa0\x80"):
            path = self.folder / f"{len(images)}.vtk"
            path.write_bytes(
                b"# vtk DataFile Version 3.0\nwell\nASCII\nDATASET POLYDATA\nPOINTS 2 float\n"
                b"1 1 9 2 1 -9\nLINES 1 3\n2 0 1\nCELL_DATA 1\nFIELD f 1\nWellName 1 1 string\n"
                + name + b"\n")
            well = simple.OpenDataFile(str(path))
            simple.Show(well, self.view, Representation="Wells")
            pictures.look_at(self.view, pictures.bounds_of(well), (0, -1, 0), zoom=0.7)
            images.append(self.capture())
            simple.Hide(well, self.view)
        assert_array_equal(images[0], images[1])
        self.assertFalse(np.array_equal(images[0], images[2]))

    def test_names_show_at_the_heads(self):
        shown = simple.Show(self.well, self.view)
        self.assertEqual(shown.Representation, "Wells")
        pictures.look_at(self.view, pictures.bounds_of(self.well), (0, -1, 0), zoom=0.7)
        named = pictures.covered(self.capture())
        shown.WellLabels = 0
        bare = pictures.covered(self.capture())
        self.assertGreater(named[bare.any(axis=1).nonzero()[0].max() + 1:].sum(), 30)


if __name__ == "__main__":
    support.main()
