"""Summary vectors, of OPM Flow's runs and of real ones."""

import numpy as np
import runs
import support
from numpy.testing import assert_allclose, assert_array_equal
from paraview import simple
from reservoirs import cell_array, columns, indices, output


class SummaryTest(support.TestCase):
    def test_unified_split_and_formatted_files_have_the_rate_that_the_deck_asks_for(self):
        for more, suffix in (("UNIFOUT", "UNSMRY"), ("", "SMSPEC"), ("FMTOUT", "FSMSPEC"),
                             ("UNIFOUT\nFMTOUT", "FSMSPEC")):
            with self.subTest(more):
                folder = self.folder / str(len(more))
                folder.mkdir()
                curves = simple.OpenDataFile(f"{runs.simulate(folder, more)}.{suffix}")
                table = columns(output(curves))
                self.assertEqual(list(table)[:2], ["TIME", "Date"])
                self.assertLessEqual({"BPR:2,3,1", "ROIP:1", "ROIP:3"}, set(table))
                self.assertEqual((table["TIME"][-1], table["Date"][-1]), (60, "2020-03-01"))
                assert_allclose(table["WOPR:OP_1"], 50, rtol=1e-4)
                assert_allclose(table["FOPT"], 50 * table["TIME"], rtol=1e-4)

    def test_vectors_are_chosen_by_name_or_pattern(self):
        curves = simple.OpenDataFile(f"{runs.simulate(self.folder, 'UNIFOUT')}.SMSPEC")
        curves.Vectors = ["fopt", "WO*:OP_?", "FGPR"]
        with self.assertReports("No summary vector is named .FGPR.", 1):
            table = output(curves)
        units = table.GetFieldData().GetAbstractArray("Units")
        self.assertEqual(
            {name: units.GetValue(index) for index, name in enumerate(columns(table))},
            {"TIME": "DAYS", "Date": "", "FOPT": "SM3", "WOPR:OP_1": "SM3/DAY"})

    def test_a_chart_starts_with_a_well_that_has_flowed_if_the_field_has_no_rates(self):
        curves = simple.OpenDataFile(support.data_path("summary/NORNE_ATW2013.SMSPEC"))
        shown = simple.Show(curves, simple.CreateView("XYChartView"))
        self.assertFalse(columns(output(curves))["GOPR:FIELD"].any())
        self.assertEqual(set(shown.SeriesVisibility), {"WOPR:B-1BH", "WWPR:B-1BH", "WBHP:B-1BH"})

    def test_a_few_curves_are_all_shown_only_if_they_were_asked_for(self):
        curves = simple.OpenDataFile(support.data_path("summary/HORZWELL.SMSPEC"))
        for curves.Vectors, has_ratio in ((["F*"], False), (["FOPR", "FGOR"], True)):
            shown = list(simple.Show(curves, simple.CreateView("XYChartView")).SeriesVisibility)
            self.assertIn("FGOR", columns(output(curves)))
            self.assertEqual(("FOPR" in shown, "FGOR" in shown), (True, has_ratio))

    def test_an_rft_file_has_the_pressures_of_the_connected_cells(self):
        for more, suffix in (("UNIFOUT", "RFT"), ("UNIFOUT\nFMTOUT", "FRFT")):
            (self.folder / suffix).mkdir()
            stem = runs.simulate(self.folder / suffix, more)
            tests = simple.OpenDataFile(f"{stem}.{suffix}")
            table = columns(output(tests))
            assert_array_equal([table[name][-2:] for name in "IJK"], [[2, 2], [2, 2], [2, 3]])
            self.assertEqual((table["WellName"][-1], table["Date"][-1]), ("OP_1", "2020-03-01"))
            grid = output(simple.OpenDataFile(f"{stem}.{suffix[:-3]}EGRID"), 60)
            i, j, k = indices(grid).T
            assert_allclose(table["PRESSURE"][-2:], cell_array(grid, "PRESSURE")[
                (i == 2) & (j == 2) & (abs(k - 2.5) < 1)], rtol=1e-6)
        tests.WellNames = ["WI*"]
        with self.assertReports("no test of .WI", 1):
            self.assertEqual(output(tests).GetNumberOfRows(), 0)

    def test_a_real_run_has_the_sums_that_opm_reads(self):
        table = columns(output(simple.OpenDataFile(
            str(support.data_path("summary/HORZWELL.SMSPEC")))))
        assert_array_equal([len(values) for values in table.values()], 23)
        for name, total in {"TIME": 2105, "FOPT": 2274183.38, "WBHP:PROD": 89227.2134}.items():
            assert_allclose(np.sum(table[name]), total, rtol=1e-8)


if __name__ == "__main__":
    support.main()
