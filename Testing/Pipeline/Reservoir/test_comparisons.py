"""Case Difference and Ensemble Statistics, against NumPy on the values that were written."""

import itertools
import os
import sys
import warnings
from pathlib import Path

import numpy as np
import runs
import servers
import support
from numpy.testing import assert_allclose, assert_array_equal
from paraview import servermanager, simple
from reservoirs import cell_array, columns, field, indices, output


def statistics_of(values):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        values = np.array(values, float)
        return {"MEAN": np.nanmean(values, 0), "STD": np.nanstd(values, 0),
                "MIN": np.nanmin(values, 0), "MAX": np.nanmax(values, 0),
                "COUNT": np.isfinite(values).sum(0),
                **{f"P{share}": np.nanpercentile(values, 100 - share, 0) for share in (10, 50, 90)}}


class DifferenceTest(support.TestCase):
    def setUp(self):
        self.first = runs.Run(self.folder / "A", 1)
        self.case = simple.OpenDataFile(self.first.path)

    def check(self, change, step, base):
        grid = output(change, 10 * step)
        assert_array_equal(cell_array(grid, "SWAT"),
                           (self.first.water[step] - base)[self.first.active])
        self.assertEqual(field(grid, "Date"), f"2021-03-{1 + 10 * step:02}")
        return grid

    def test_a_run_is_compared_with_its_own_step_on_the_same_points(self):
        change = simple.CaseDifference(Input=self.case)
        for change.BaseStep in (-1, 2, 0):
            for step in (2, 0, 1):
                grid = self.check(change, step, self.first.water[max(change.BaseStep, 0)])
        self.assertIs(grid.GetPoints(), output(self.case).GetPoints())
        assert_array_equal(cell_array(grid, "FIPNUM"), self.first.regions[self.first.active])
        self.assertEqual(grid.GetCellData().GetScalars().GetName(), "SOIL")
        change.BaseStep = 3
        with self.assertReports("Base Step is 3, but the base's last is 2", 1):
            self.assertEqual(output(change).GetNumberOfCells(), 0)

    def test_another_run_is_matched_by_date_and_place(self):
        other = runs.Run(self.folder / "B", 2, days=(0, 6, 10, 16), start=5)
        change = simple.CaseDifference(Input=self.case, Base=simple.OpenDataFile(other.path))
        self.check(change, 2, other.water[3])
        self.check(change, 1, other.water[1])
        with self.assertReports("no step on 2021-03-01", 1):
            self.check(change, 0, np.nan)
        change.BaseStep = 2
        self.check(change, 0, other.water[2])

    def test_both_may_come_from_one_reader(self):
        part = simple.ReservoirFilter(Input=self.case, Condition="K > 2")
        change = simple.CaseDifference(Input=self.case, Base=part, BaseStep=1)
        for step in (2, 0):
            self.check(change, step, np.where(np.arange(runs.CELLS) < runs.CELLS / 2, np.nan,
                                              self.first.water[1]).astype("f4"))

    def test_an_array_that_the_base_lacks_is_named(self):
        base = simple.EclipseReader(FileName=self.first.path, CellArrayStatus=["SWAT", "SOIL"])
        with self.assertReports("base lacks these arrays.*PORO", 1):
            grid = self.check(simple.CaseDifference(Input=self.case, Base=base), 1,
                              self.first.water[1])
        self.assertTrue(np.isnan(cell_array(grid, "PORO")).all())


def calls_to_read():
    return int(dict(line.split(":") for line in Path("/proc/self/io").read_text().splitlines())[
        "syscr"])


class EnsembleTest(support.TestCase):
    def spread_of(self, count):
        made = [runs.Run(self.folder / f"r{seed}/A", seed) for seed in range(count)]
        return made, simple.EnsembleStatistics(
            Input=simple.OpenDataFile(made[0].path), Cases=[f"{self.folder}/r*/A.EGRID"],
            Arrays=["SWAT", "PORO"])

    def check(self, spread, made, step=1):
        grid = output(spread, 10 * step)
        for array, values in (("SWAT", [run.water[step] for run in made]),
                              ("PORO", [run.porosity for run in made])):
            for name, expected in statistics_of(values).items():
                assert_allclose(cell_array(grid, f"{array}_{name}"), expected[made[0].active],
                                rtol=1e-6, atol=1e-8, err_msg=name)

    def test_any_number_of_runs_with_other_active_cells(self):
        for count in (1, 2, 3, 8, 9, 21, 37, 64, 131):
            with self.subTest(count):
                made, spread = self.spread_of(count)
                self.check(spread, made)

    def test_another_date_reads_only_its_values_and_no_file_stays_open(self):
        made, spread = self.spread_of(40)
        output(spread.Input, 0)
        files = len(os.listdir("/proc/self/fd"))
        costs = []
        for step in (0, 2, 1):
            before = calls_to_read()
            self.check(spread, made, step)
            costs.append(calls_to_read() - before)
        self.assertLess(max(costs[1:]), costs[0] / 2)
        # The one more is the scratch file that matches the cells.
        self.assertLessEqual(len(os.listdir("/proc/self/fd")), files + 1)

    def test_runs_that_go_on_are_run_again_or_are_added_count_as_they_are_now(self):
        made, spread = self.spread_of(20)
        growing = self.folder / "r7/A.UNRST"
        whole = growing.read_bytes()
        growing.write_bytes(whole[:len(whole) // 3])
        self.check(spread, made, 0)
        with self.assertReports("r7/A.EGRID is left out. It has no step on 2021-03-11"):
            self.check(spread, made[:7] + made[8:], 1)
        with growing.open("ab") as file:
            file.write(whole[len(whole) // 3:])
        self.check(spread, made, 2)
        made[3] = runs.Run(self.folder / "r3/A", 99, active_share=0.5)
        self.check(spread, made, 0)
        made.append(runs.Run(self.folder / "r20/A", 20))
        self.check(spread, made, 1)
        made.reverse()
        spread.Input = simple.OpenDataFile(made[0].path)
        self.check(spread, made, 1)

    def test_one_run_in_any_form_has_its_own_values_on_every_date(self):
        for form in ("", "UNIFOUT", "FMTOUT", "FMTOUT\nUNIFOUT"):
            folder = self.folder / f"form{len(form)}"
            folder.mkdir()
            grid = f"{runs.simulate(folder, form)}.{'F' * ('FMT' in form)}EGRID"
            names = ["SOIL", "PRESSURE", "PORO", "PORV", "FIPNUM"]
            case = simple.EclipseReader(FileName=grid, CellArrayStatus=names)
            spread = simple.EnsembleStatistics(Input=case, Cases=[grid], Arrays=names)
            for time, name in itertools.product((60, 0, 30), names):
                assert_allclose(cell_array(output(spread, time), f"{name}_P50"),
                                cell_array(output(case, time), name), 1e-6, 1e-7, err_msg=form)

    def test_one_run_with_dual_porosity_has_its_own_values(self):
        grid = str(support.data_path("eclipse/dual_porosity/TEST_DP.EGRID"))
        names = ["PRESSURE", "PRESSURE_FRACTURE"]
        case = simple.EclipseReader(FileName=grid, CellArrayStatus=names)
        spread = simple.EnsembleStatistics(Input=case, Cases=[grid], Arrays=names)
        for time, name in itertools.product(case.TimestepValues, names):
            assert_array_equal(cell_array(output(spread, time), f"{name}_P50"),
                               cell_array(output(case, time), name))

    def test_runs_that_cannot_be_used_are_named_and_left_out(self):
        made, spread = self.spread_of(4)
        runs.Run(self.folder / "r7/A", 7, days=(0, 11))
        damaged = Path(runs.Run(self.folder / "r8/A", 8).path)
        damaged.write_bytes(damaged.read_bytes()[:900])
        spread.Cases = [*spread.Cases, made[1].path, f"{self.folder}/r9/A.EGRID"]
        with self.assertReports(r"r7/A.EGRID is left out. It has no step on 2021-03-11"
                                r"|r[89]/A.EGRID is left out", 3):
            self.check(spread, made)


def answers_in(folder):
    """Of runs whose active cells are split at different rows."""
    case, other = (simple.OpenDataFile(f"{folder}/{name}.EGRID") for name in "AB")
    sources = [simple.CaseDifference(Input=case, Base=other),
               simple.EnsembleStatistics(Input=case, Cases=[f"{folder}/*.EGRID"], Arrays=["SWAT"])]
    found = []
    for source, name in zip(sources, ["SWAT", "SWAT_P10"]):
        grid = output(servermanager.filters.ReductionFilter(
            Input=source, PostGatherHelperName="vtkAppendFilter"), 10)
        _, once = np.unique(indices(grid), axis=0, return_index=True)
        found.append(cell_array(grid, name)[once])
    for spacing in (0, 70):
        flat = output(simple.ReservoirMap(Input=case, Spacing=spacing), 10)
        found.append(cell_array(flat, "Oil Column"))
    volumes = simple.RegionVolumes(
        Input=simple.ReservoirFilter(Input=case, Condition="J < 3"), Regions="FIPNUM", AllSteps=1)
    volumes.UpdatePipeline()
    return np.concatenate([*found, columns(servermanager.Fetch(volumes, 0))["OIL"]])


class RankTest(support.TestCase):
    def test_ranks_give_the_answers_of_one_process(self):
        runs.Run(self.folder / "A", 1)
        runs.Run(self.folder / "B", 3, active_share=0.2)
        servers.run_on_ranks(3, __file__, "answers", self.folder)
        assert_allclose(np.load(self.folder / "ranks.npy"), answers_in(self.folder), rtol=1e-9)


if __name__ == "__main__":
    if sys.argv[1:2] == ["answers"]:
        np.save(f"{sys.argv[2]}/ranks.npy", answers_in(sys.argv[2]))
    else:
        support.main()
