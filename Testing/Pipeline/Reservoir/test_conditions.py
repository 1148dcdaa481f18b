"""Conditions on cell arrays, as a filter and in the Reservoir representation, against NumPy."""

import numpy as np
import pictures
import runs
import support
from numpy.testing import assert_array_equal
from paraview import simple
from reservoirs import cell_array, corners, field, indices, output


class ConditionTest(support.TestCase):
    def setUp(self):
        self.case = simple.OpenDataFile(runs.Run(self.folder / "A", 1).path)

    def test_the_filter_keeps_the_cells_that_numpy_does(self):
        grid = output(self.case, 10)
        oil, water, pores, region, k = (
            cell_array(grid, name) for name in ("SOIL", "SWAT", "PORO", "FIPNUM", "K"))
        chosen = simple.ReservoirFilter(Input=self.case)
        for chosen.Condition, expected in {
            "": k > 0,
            "SOIL > 0.4 and PORO >= 0.15 and FIPNUM in (1, 3)":
                (oil > 0.4) & (pores >= 0.15) & (region != 2),
            "K=1 OR K==2 AND NOT SOIL<SWAT": (k == 1) | (k == 2) & (oil >= water),
            "(K = 1 or K = 2) and not (0.3 < 'SOIL' <= 6e-1)":
                (k < 3) & ((oil <= 0.3) | (oil > 0.6)),
            "FIPNUM not in [2,] and K != 3 and 1.5 <= K": (region != 2) & (k % 2 == 0),
            f"PORO == {np.format_float_positional(pores[5])}": pores == pores[5],
            "K > 1e300": k < 0,
        }.items():
            with self.subTest(chosen.Condition):
                kept = output(chosen, 10)
                self.assertEqual(kept.GetNumberOfCells(), expected.sum())
                if expected.any():
                    assert_array_equal(indices(kept), indices(grid)[expected])
                    self.assertEqual(field(kept, "Date"), "2021-03-11")

    def test_a_mistake_gets_its_place_and_cause(self):
        chosen = simple.ReservoirFilter(Input=self.case)
        for chosen.Condition, message in {
            "SOIL >": "character 7, an array or a number is expected, not the end",
            "SOIL > 0,4": "character 9, 'and' or 'or' is expected",
            "(K > 1": r"character 7, '\)' is expected",
            "K in 1": "character 6, a list",
            "K > 1 and SOIK > 0": "character 11, .SOIK. is no cell array",
            "1 < 2": "two numbers",
            "inside((0, 0), (1, 1))": "character 22, a third corner",
            "inside(lease)": "character 1, there is no polygon .lease.",
            "K > 1 and below()": "character 11, there is no horizon",
            "distance(OP_1)": "character 15, a comparison",
            "(" * 100_000: "nested",
        }.items():
            with self.subTest(message), self.assertReports(message, 1):
                self.assertEqual(output(chosen).GetNumberOfCells(), 0)

    def assertKeeps(self, chosen, expected, time=None):
        self.assertTrue(0 < expected.sum() < expected.size)
        assert_array_equal(indices(output(chosen, time)),
                           indices(output(chosen.Input, time))[expected])

    def test_distances_are_to_the_runs_wells_or_to_those_that_are_given(self):
        case = simple.OpenDataFile(f"{runs.simulate(self.folder, 'UNIFOUT')}.EGRID")
        middles = corners(output(case, 60)).mean(axis=1)

        def distances(path):
            along = np.concatenate([np.linspace(*ends, 500) for ends in zip(path, path[1:])])
            return np.linalg.norm(middles[:, None] - along, axis=2).min(axis=1)

        chosen = simple.ReservoirFilter(Input=case, Condition="distance('op*') < 120")
        own = np.array(output(case, 60, 1).GetPoints().GetData())
        self.assertKeeps(chosen, distances(own) < 120, 60)
        (self.folder / "wells.csv").write_text(
            "Well,X,Y,TVD\nA,0,0,2000\nA,300,100,2020\nA,600,400,2020\nB,9,400,0\nB,9,400,2100\n")
        chosen.Shapes = simple.WellReader(FileName=[str(self.folder / "wells.csv")])
        chosen.Condition = "50 < distance(A) <= 120"
        apart = distances([[0, 0, -2000], [300, 100, -2020], [600, 400, -2020]])
        self.assertKeeps(chosen, (50 < apart) & (apart <= 120), 60)
        chosen.Condition = "distance(C) < 1e9"
        with self.assertReports("no well .C. at this step", 1):
            self.assertEqual(output(chosen, 60).GetNumberOfCells(), 0)

    def test_polygons_and_horizons_choose_cells_by_their_middles(self):
        x, y, z = corners(output(self.case)).mean(axis=1).T
        chosen = simple.ReservoirFilter(
            Input=self.case, Condition="inside((-50, -50), (650, -50), (-50, 440))")
        self.assertKeeps(chosen, (x + 50) / 700 + (y + 50) / 490 < 1)
        (self.folder / "lease.pol").write_text(
            "0 0 0\n400 0 0\n400 160 0\n200 160 0\n200 320 0\n0 320 0\n999 999 999\n"
            "500 0 0\n900 0 0\n900 900 0\n500 900 0\n")
        (self.folder / "top.fgr").write_text(
            "-996 2 500 500\n0 500 0 500\n2 0 0 0\n0 0 0 0 0 0 0\n2000 2050 2000 2050\n")
        chosen.Shapes = simple.GroupDatasets(Input=[
            simple.OpenDataFile(str(self.folder / name)) for name in ("lease.pol", "top.fgr")])
        first = (x < 400) & (y < 160) | (x < 200) & (y < 320)
        for chosen.Condition, expected in {
            "inside()": first | (x > 500),
            "not inside('lease:1')": ~first,
            "below(top)": (x < 500) & (-z > 2000 + x / 10),
            "above() and K > 1":
                (x < 500) & (-z < 2000 + x / 10) & (cell_array(output(self.case), "K") > 1),
        }.items():
            with self.subTest(chosen.Condition):
                self.assertKeeps(chosen, expected)
        view = pictures.make_view(200)
        simple.Show(chosen, view)
        simple.ResetCamera(view)
        expected = pictures.capture(view).astype(int)
        simple.Hide(chosen, view)
        simple.Show(self.case, view, ReservoirFilterShapes=chosen.Shapes,
                    ReservoirFilter=chosen.Condition)
        self.assertLess((abs(pictures.capture(view) - expected).max(axis=2) > 60).mean(), 0.01)

    def test_a_range_of_layers_follows_the_hosts_into_local_grids(self):
        case = simple.OpenDataFile(support.data_path("eclipse/lgr/LGR_TESTMOD.EGRID"))
        view = pictures.make_view(200)
        shown = simple.Show(case, view, ReservoirWireframe="None", Scale=[1, 1, 10])
        simple.ColorBy(shown, None)
        simple.ResetCamera(view)
        view.GetActiveCamera().Elevation(-70)
        for layer in (1, 2, 3):
            shown.ReservoirKRange = [layer, layer]
            refined, coarse = (pictures.capture(view).astype(int) for case.UseLocalGrids in (1, 0))
            self.assertLess((abs(refined - coarse).max(axis=2) > 30).mean(), 0.002, layer)

    def test_the_representation_shows_the_same_cells_at_each_step(self):
        condition = "SOIL > 0.4 and FIPNUM in (1, 3)"
        view = pictures.make_view(200)
        chosen = simple.ReservoirFilter(Input=self.case, Condition=condition)
        whole, part = (simple.Show(source, view) for source in (self.case, chosen))
        for shown in (whole, part):
            simple.ColorBy(shown, ("CELLS", "SOIL"))
        simple.ResetCamera(view)

        def picture(shown):
            whole.Visibility, part.Visibility = int(shown is whole), int(shown is part)
            return pictures.capture(view).astype(int)

        def share_unlike():
            return (abs(picture(whole) - picture(part)).max(axis=2) > 30).mean()

        self.assertGreater(share_unlike(), 0.1)
        whole.ReservoirFilter = condition
        for view.ViewTime in (0, 20):
            self.assertLess(share_unlike(), 0.01)
        whole.ReservoirFilter = "SOIL >"
        with self.assertReports("filter is ignored. At character 7", 1):
            self.assertGreater(share_unlike(), 0.1)


if __name__ == "__main__":
    support.main()
