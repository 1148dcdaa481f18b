"""Conditions on cell arrays, as a filter and in the Reservoir representation, against NumPy."""

import numpy as np
import pictures
import runs
import support
from numpy.testing import assert_array_equal
from paraview import simple
from reservoirs import cell_array, field, indices, output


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
            "(" * 100_000: "nested",
        }.items():
            with self.subTest(message), self.assertReports(message, 1):
                self.assertEqual(output(chosen).GetNumberOfCells(), 0)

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
