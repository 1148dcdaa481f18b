"""Wells, faults, maps and charts as figures, and what a trace, a state and an export keep."""

import re

import numpy as np
import pictures
import runs
import support
from numpy.testing import assert_allclose, assert_array_equal
from paraview import simple, smstate, smtrace
from reservoirs import cell_array, columns, corners, indices, output
from wells import columns_of

WHITE = [1.0, 1.0, 1.0]


def count_of(picture, channel):
    """The pixels in which red, green or blue prevails."""
    others = np.delete(picture, channel, axis=2).max(axis=2)
    return int((picture[..., channel] > others + 40).sum())


def is_inked(picture):
    return picture.min(axis=2) < 200


class FigureTest(support.TestCase):
    def setUp(self):
        self.view = pictures.make_view(300)
        self.view.Background = WHITE

    def look_at(self, source, direction=(0.3, -1, 0.5), scale=(1, 1, 1)):
        pictures.look_at(self.view, pictures.bounds_of(source), direction, scale, 1.3)

    def sample_wells(self):
        case = simple.SampleReservoir(Dimensions=[24, 16, 6])
        self.view.ViewTime = case.TimestepValues[-1]
        self.look_at(case, scale=(1, 1, 8))
        return case, simple.Show(simple.OutputPort(case, 1), self.view, Scale=[1, 1, 8],
                                 WellLabelColor=[0, 0, 0])

    def test_wells_have_the_colours_of_their_types_until_one_is_chosen(self):
        case, wells = self.sample_wells()
        picture = pictures.capture(self.view)
        self.assertGreater(min(count_of(picture, 1), count_of(picture, 2)), 50)
        wells.DiffuseColor = [1, 0, 0]
        picture = pictures.capture(self.view)
        self.assertEqual(count_of(picture, 1) + count_of(picture, 2), 0)

    def test_hidden_wells_go_with_their_names(self):
        case, wells = self.sample_wells()
        lines = output(case, self.view.ViewTime, 1)
        names = lines.GetCellData().GetAbstractArray("WellName")
        wells.HiddenWells = [names.GetValue(int(line))
                             for line in cell_array(lines, "WellType").nonzero()[0]]
        picture = pictures.capture(self.view)
        self.assertEqual((count_of(picture, 1) > 50, count_of(picture, 2)), (True, 0))
        wells.HiddenWells = ["*"]
        self.assertFalse(is_inked(pictures.capture(self.view)).any())

    def test_reset_camera_frames_what_is_below_the_top_depth(self):
        (self.folder / "a.csv").write_text("Well,X,Y,TVD\nA,0,0,0\nA,0,0,1000\nA,400,0,2000\n")
        simple.Show(simple.WellReader(FileName=[str(self.folder / "a.csv")]), self.view,
                    WellTopDepth=1500)
        simple.ResetCamera(self.view)
        assert_allclose(self.view.CameraFocalPoint, [300, 0, -1750])

    def test_a_name_stands_once_though_two_displays_have_it(self):
        for name, x in (("a", 0), ("b", 500)):
            (self.folder / f"{name}.csv").write_text(f"Well,X,Y,TVD\nW1,{x},0,0\nW1,{x},0,400\n")
            simple.Show(simple.WellReader(FileName=[str(self.folder / f"{name}.csv")]), self.view,
                        WellLabelColor=[0, 0, 1])
        pictures.look_at(self.view, np.array([[0, 500], [0, 0], [-400, 0]]), (0, -1, 0))
        picture = pictures.capture(self.view)
        self.assertEqual(sorted(count_of(half, 2) > 0 for half in np.hsplit(picture, 2)),
                         [False, True])

    def test_a_larger_screenshot_is_the_same_figure(self):
        case, wells = self.sample_wells()
        grid = simple.Show(case, self.view, Scale=[1, 1, 8], ReservoirTernary=1, ReservoirDate=1,
                           ReservoirLegendColor=[0, 0, 0], ReservoirLineContrast=1)
        for grid.Visibility in (1, 0):
            large = pictures.capture(self.view, 3).reshape(300, 3, 300, 3, 3).mean(axis=(1, 3))
            small = pictures.capture(self.view)
            self.assertAlmostEqual((255 - large).sum() / (255 - small).sum(), 1, delta=0.12)
            self.assertLess((abs(large - small).max(axis=2) > 120).mean(), 0.02)

    def test_a_section_writes_the_date_as_the_reservoir_does(self):
        case = simple.SampleReservoir(Dimensions=[12, 8, 3])
        shown = simple.Show(case, self.view, ReservoirDate=1, ReservoirLegendColor=[0, 0, 0],
                            SectionDate=1, SectionLabelColor=[0, 0, 0])
        self.look_at(case)
        dates = []
        for self.view.ViewTime in case.TimestepValues[:2]:
            for shown.Representation in ("Reservoir", "Cross Section"):
                dates.append(pictures.capture(self.view)[-35:, :150])
            assert_array_equal(*dates[-2:])
        self.assertTrue((dates[0] != dates[2]).any())
        shown.SectionDate = 0
        self.assertFalse(is_inked(pictures.capture(self.view)[-35:, :150]).any())

    def test_tracks_and_las_curves_have_units(self):
        case = simple.OpenDataFile(f"{runs.simulate(self.folder, 'UNIFOUT')}.EGRID")
        case.IncludeLaterWells = 1
        case.CellArrayStatus = names = ["PORO", "PERMX", "PRESSURE", "BULKVOL"]
        wells = simple.OutputPort(case, 1)
        figure = output(simple.WellSection(Input=case, Wells=wells, Tracks=names))
        self.assertLess({"PORO", "PERMX (mD)", "PRESSURE (bar)", "BULKVOL (m³)"},
                        set(columns_of(figure.GetCellData())["Label"]))
        path = self.folder / "log.las"
        simple.SaveData(str(path), simple.WellLog(Input=case, Wells=wells, Arrays=names))
        self.assertLess({"PORO.", "PERMX.mD", "PRESSURE.bar", "BULKVOL.m3", "TVDSS.M"},
                        set(path.read_text("ascii").split()))

    def test_a_track_of_zeros_runs_from_zero_to_one(self):
        case = simple.SampleReservoir(Dimensions=[12, 8, 3])
        last = case.TimestepValues[-1]
        dry = simple.Calculator(Input=case, AttributeType="Cell Data", Function="0 * SOIL")
        figure = simple.WellSection(Input=dry, Wells=simple.OutputPort(case, 1), Tracks=["Result"])
        labels = list(columns_of(output(figure, last).GetCellData())["Label"])
        self.assertEqual(list(filter(None, labels[labels.index("Result"):]))[:3],
                         ["Result", "0", "1"])

    def test_magnified_lines_keep_their_share_of_a_screenshot(self):
        shown = simple.Show(simple.SampleReservoir(Dimensions=[12, 8, 3]), self.view, Ambient=1,
                            Diffuse=0, EdgeColor=[0, 0, 0], LineWidth=2, SectionWireframe=1)
        shown.ColorArrayName = ["POINTS", ""]
        shown.SectionPlane.Normal = [0, 0, 1]
        self.look_at(shown.Input, (0.1, -0.4, 1))
        for shown.Representation in ("Reservoir", "Textured Wireframe", "Cross Section"):
            ink = (255 - pictures.capture(self.view)).mean()
            for shown.MagnifyLines, share in ((1, 1), (0, 1 / 3)):
                with self.subTest(shown.Representation, share=share):
                    assert_allclose((255 - pictures.capture(self.view, 3)).mean(), share * ink,
                                    rtol=0.2)

    def test_lines_in_contrast_show_on_black_and_on_white(self):
        case = simple.OpenDataFile(runs.Run(self.folder / "A", 1, active_share=1).path)
        shown = simple.Show(case, self.view, Ambient=1, Diffuse=0, ReservoirLineContrast=1)
        shown.ColorArrayName = ["POINTS", ""]
        self.look_at(case, (0, 0, 1))
        for shown.AmbientColor in ([0, 0, 0], WHITE):
            self.assertGreater(np.ptp(pictures.capture(self.view)[130:170, 130:170]), 50)

    def test_faults_cover_the_faces_that_they_lie_on(self):
        case = simple.OpenDataFile(runs.Run(self.folder / "A", 1, active_share=1).path)
        faults = simple.Show(simple.OutputPort(case, 2), self.view, Scale=[1, 1, 5])
        self.look_at(case, (1, -0.3, 0.2), (1, 1, 5))
        alone = pictures.capture(self.view)
        simple.Show(case, self.view, Scale=[1, 1, 5], ReservoirIRange=[1, 3])
        self.assertGreater(count_of(alone, 0), 2000)
        self.assertGreater((pictures.capture(self.view) == alone)[is_inked(alone)].mean(), 0.99)
        faults.HiddenFaults = ["*"]
        self.assertLess((pictures.capture(self.view) == alone)[is_inked(alone)].mean(), 0.1)

    def test_a_map_has_the_trace_of_its_fault_and_a_true_scale_bar(self):
        case = simple.OpenDataFile(runs.Run(self.folder / "A", 1, active_share=1).path)
        flat = simple.ReservoirMap(Input=case, Quantity="Top")
        traces = np.array(output(flat).GetFieldData().GetArray("FaultTraces")).reshape(-1, 3)
        self.assertEqual(len(traces), 2 * runs.NJ)
        assert_allclose(traces[:, 0], 300, atol=20)
        simple.Show(flat, self.view, MapLabelColor=[0, 0, 0])
        self.look_at(flat, (0, 0, 1))
        self.view.CameraParallelProjection, self.view.CameraParallelScale = 1, 750
        # 200 is the first round length above a tenth of the view's 1,500.
        self.assertEqual(np.ptp(is_inked(pictures.capture(self.view))[21].nonzero()) + 1, 40)

    def test_a_well_section_has_the_cells_values_as_steps_under_the_log(self):
        made = runs.Run(self.folder / "A", 1, active_share=1)
        case = simple.OpenDataFile(made.path)
        (self.folder / "a.csv").write_text(
            "Well,X,Y,TVD,Poro\nA,20,200,2008,0.2\nA,300,200,2018,0.2\nA,580,200,2028,0.2\n")
        wells = simple.WellReader(FileName=[str(self.folder / "a.csv")])
        figure = output(simple.WellSection(Input=case, Wells=wells, Tracks=["PORO"]))
        log = columns(output(simple.WellLog(Input=case, Wells=wells, Arrays=["PORO"])))
        model, measured = (np.concatenate([
            np.array(figure.GetCell(int(line)).GetPoints().GetData())
            for line in (cell_array(figure, "LabelInk") == ink).nonzero()[0]]) for ink in (2, 3))
        assert_allclose(np.diff(model[:, 0])[::2], log["Length"] * 560 / np.hypot(560, 20), 1e-6)
        line = np.polyfit(log["PORO"], model[::2, 2], 1)
        assert_allclose(model[1::2, 2], np.polyval(line, log["PORO"]), atol=1e-4)
        assert_allclose(measured[:, 2], np.polyval(line, 0.2), atol=1e-4)

    def test_wells_of_later_steps_come_on_request(self):
        case = simple.OpenDataFile(f"{runs.simulate(self.folder, 'UNIFOUT')}.EGRID")
        self.assertEqual(output(case, 0, 1).GetNumberOfLines(), 0)
        case.IncludeLaterWells = 1
        assert_array_equal(cell_array(output(case, 0, 1), "WellDrilled"), [0])
        section = simple.WellSection(Input=case, Wells=simple.OutputPort(case, 1))
        self.assertGreater(output(section, 0).GetNumberOfPolys(), 0)

    def test_a_cells_history_is_its_values_at_each_step(self):
        made = runs.Run(self.folder / "A", 1)
        history = simple.CellHistory(Input=simple.OpenDataFile(made.path), Arrays=["SWAT"])
        for place in (0, 47, 119, int(np.argmin(made.active))):
            history.Cell = [place % 6 + 1, place // 6 % 5 + 1, place // 30 + 1]
            assert_array_equal(columns(output(history))["SWAT"], [own[place] for own in made.water])
        history.Cell = [7, 1, 1]
        with self.assertReports("has no cell 7, 1, 1", 1):
            output(history)

    def test_a_chart_has_dates_and_moves_a_run_that_started_later(self):
        chart = simple.CreateView("XYChartView", ViewSize=[600, 300], ViewTime=10)
        for name, start in (("A", 1), ("B", 6)):
            case = simple.OpenDataFile(
                runs.Run(self.folder / name, 1, start=start, active_share=1).path)
            simple.Show(simple.CellHistory(Input=case, Cell=[2, 1, 1], Arrays=["SWAT"]), chart)
        simple.Render(chart)
        simple.ExportView(str(self.folder / "chart.csv"), chart)
        rows = (self.folder / "chart.csv").read_text().splitlines()[1:]
        self.assertEqual([float(row.split(",")[0]) for row in rows], [0, 5, 10, 15, 20, 25])
        simple.ExportView(str(self.folder / "chart.svg"), chart)
        self.assertIn("Mar 2021", (self.folder / "chart.svg").read_text())

        def marked_column():
            simple.Render(chart)
            is_orange = abs(pictures.capture_as_it_is(chart) - [230, 130, 20]).max(axis=2) < 60
            return is_orange.sum(axis=0).argmax()

        places = [marked_column() for chart.ViewTime in (5, 10, 15)]
        self.assertGreater(np.diff(places).min(), 50)
        self.assertLessEqual(np.ptp(np.diff(places)), 1)

    def test_the_rim_of_a_raster_has_no_isolines(self):
        (self.folder / "BOX.GRDECL").write_text(
            "DIMENS\n2 2 1 /\nDX\n4*100 /\nDY\n4*100 /\nDZ\n10 10 30 30 /\nTOPS\n4*2000 /\n")
        flat = simple.ReservoirMap(Input=simple.OpenDataFile(str(self.folder / "BOX.GRDECL")),
                                   Quantity="Thickness", Spacing=12.2)
        shown = simple.Show(flat, self.view, MapLabels=0, MapScale=0)
        simple.ColorBy(shown, ("CELLS", "Thickness"))
        simple.ResetCamera(self.view)
        plain, lined = (pictures.capture(self.view) for shown.MapIsolines in (0, 1))
        rows = (plain != lined).any(axis=(1, 2))
        self.assertTrue(0 < rows.mean() < 0.2, rows.mean())

    def test_a_difference_is_centred_unless_its_range_is_given(self):
        made = runs.Run(self.folder / "A", 1)
        self.view.ViewTime = 20
        shown = simple.Show(simple.CaseDifference(Input=simple.OpenDataFile(made.path)), self.view)
        reach = np.nanmax(abs(made.water[2] - made.water[0]))
        for name in ("SOIL", "SWAT"):
            simple.ColorBy(shown, ("CELLS", name))
            assert_allclose(pictures.color_range(shown), [-reach, reach], rtol=1e-5)
        shown.LookupTable.RescaleTransferFunction(-0.1, 0.3)
        assert_allclose(pictures.color_range(shown), [-0.1, 0.3])

    def test_no_change_has_the_middle_colour_and_so_has_a_part_of_a_difference(self):
        made = runs.Run(self.folder / "A", 1)
        self.view.ViewTime = 20
        change = simple.CaseDifference(Input=simple.OpenDataFile(made.path))
        shown = simple.Show(simple.ReservoirFilter(Input=change, Condition="K == 1"), self.view)
        simple.ColorBy(shown, ("CELLS", "SWAT"), separate=True)
        reach = np.nanmax(abs(made.water[2] - made.water[0])[:30])
        assert_allclose(pictures.color_range(shown), [-reach, reach], rtol=1e-5)
        simple.ColorBy(shown, ("CELLS", "PORO"), separate=True)
        low, high = pictures.color_range(shown)
        self.assertTrue(-low == high > 1e-10, (low, high))

    def test_deleting_a_surface_keeps_the_display(self):
        case = simple.SampleReservoir(Dimensions=[8, 6, 3])
        surface = simple.FenceDiagram(Input=case)
        simple.Show(case, self.view, Representation="Cross Section", SectionShape="Surface",
                    SectionSurface=surface, Opacity=0.9)
        simple.Render(self.view)
        simple.Delete(surface)
        shown = simple.GetRepresentation(case, self.view)
        self.assertEqual((shown.Opacity, shown.SectionShape, shown.Visibility), (0.9, "Planes", 1))
        simple.Render(self.view)

    def test_a_trace_has_only_the_shapes_that_were_changed(self):
        smtrace.start_trace()
        shown = simple.Show(simple.Sphere(Center=[5, 0, 0]), self.view)
        self.assertNotRegex(smtrace.stop_trace(), "Section|Progressive|FarVoxel")
        shown.SectionBox.Length = [7, 8, 9]
        self.assertEqual(set(re.findall(r"\.(Section\w+)", smstate.get_state())), {"SectionBox"})

    def test_an_exported_scene_has_the_shown_cells_or_says_why_not(self):
        case = simple.OpenDataFile(runs.Run(self.folder / "A", 1, active_share=1).path)
        shown = simple.Show(case, self.view, ReservoirKRange=[2, 2], ReservoirIRange=[1, 3])
        simple.Render(self.view)
        path = self.folder / "scene.x3d"
        simple.ExportView(str(path), self.view)
        listed = re.search(r'point *="([^"]*)', path.read_text())[1].replace(",", " ").split()
        grid = output(case)
        i, _, k = indices(grid).T
        expected = corners(grid)[(i <= 3) & (k == 2)].reshape(-1, 3)
        for end in (np.min, np.max):
            assert_allclose(end(np.array(listed, float).reshape(-1, 3), 0), end(expected, 0), 1e-5)
        self.assertIn("<Color", path.read_text())
        simple.ExportView(str(path.with_suffix(".gltf")), self.view)
        self.assertIn("COLOR_0", path.with_suffix(".gltf").read_text())
        simple.ExportView(str(path.with_suffix(".vrml")), self.view)
        self.assertIn("IndexedFaceSet", path.with_suffix(".vrml").read_text())
        shown.Representation = "Cross Section"
        simple.Render(self.view)
        with self.assertReports("left out of the exported scene", 1):
            simple.ExportView(str(path), self.view)


if __name__ == "__main__":
    support.main()
