"""Grids, properties and logs as files, read back by OPM Flow and by our own readers."""

import numpy as np
import reservoirs
import runs
import support
from numpy.testing import assert_allclose, assert_array_equal
from paraview import simple
from reservoirs import array_names, cell_array, columns, corners, indices, output

SUFFIXES = ("GRDECL", "EGRID", "roff", "roffasc")


class ExportTest(support.TestCase):
    def setUp(self):
        self.case = simple.OpenDataFile(runs.Run(self.folder / "A", 1).path)

    def saved(self, name, source, **options):
        simple.SaveData(str(self.folder / name), source, **options)
        return output(simple.OpenDataFile(str(self.folder / name)))

    def assertSame(self, read, grid, names, shift=0):
        assert_array_equal(indices(read) + shift, indices(grid))
        assert_allclose(corners(read), corners(grid), rtol=0, atol=2e-3)
        for name in names:
            assert_array_equal(cell_array(read, name), cell_array(grid, name), name)

    def test_a_filtered_grid_comes_back_in_each_format_also_when_mirrored(self):
        chosen = simple.ReservoirFilter(Input=self.case, Condition="SOIL > 0.3 and 1 < I < 6")
        for suffix in SUFFIXES:
            for self.case.FlipX, crop in ((0, 0), (1, 1)):
                with self.subTest(suffix, crop=crop):
                    read = self.saved(f"B{crop}.{suffix}", chosen, CropToCells=crop)
                    self.assertSame(read, output(chosen), ["PORO", "FIPNUM", "SOIL"], [crop, 0, 0])
                    assert_array_equal(read.GetFieldData().GetArray("GridSize"),
                                       [4 if crop else 6, 5, 4])

    def test_depths_and_inactive_cells_are_as_in_the_case_whatever_the_readers_switches(self):
        plain = simple.OpenDataFile(str(self.folder / "A.EGRID"))
        self.case.DepthPositive = self.case.IncludeInactiveCells = 1
        self.assertSame(self.saved("B.GRDECL", self.case), output(plain), ["PORO"])

    def test_real_grids_keep_their_places_on_the_map(self):
        for name in ("reek/REEK", "pinchouts/faarikaal1", "spe9/SPE9"):
            case = simple.OpenDataFile(support.data_path(f"eclipse/{name}.EGRID"))
            case.CellArrayStatus = []
            for suffix in SUFFIXES[:3]:
                with self.subTest(name, suffix=suffix):
                    read = self.saved(f"{name[:4]}.{suffix}", case)
                    self.assertSame(read, output(case), [])
                    assert_allclose(reservoirs.volumes(read).sum(),
                                    reservoirs.volumes(output(case)).sum(), rtol=1e-6)

    def test_opm_flow_finds_the_same_cells_and_pores(self):
        first = simple.OpenDataFile(f"{runs.simulate(self.folder, 'UNIFOUT')}.EGRID")
        chosen = simple.ReservoirFilter(Input=first, Condition="I < 6 and (PORO > 0.13 or I == 2)")
        arrays = ["PORO", "NTG", "PERMX", "PERMY", "PERMZ"]
        simple.SaveData(str(self.folder / "all.GRDECL"), chosen, Arrays=arrays)
        simple.SaveData(str(self.folder / "rock.GRDECL"), chosen, Arrays=arrays, WriteGeometry=0)
        simple.SaveData(str(self.folder / "B.EGRID"), chosen)
        for name, grid in (("text", "INCLUDE\n'../all.GRDECL' /"),
                           ("binary", "GDFILE\n'../B.EGRID' /\nINCLUDE\n'../rock.GRDECL' /")):
            with self.subTest(name):
                (self.folder / name).mkdir()
                stem = runs.simulate(self.folder / name, "UNIFOUT", grid=grid)
                read = output(simple.OpenDataFile(f"{stem}.EGRID"))
                self.assertSame(read, output(chosen), arrays)
                assert_allclose(cell_array(read, "PORV"), cell_array(output(chosen), "PORV"), 2e-5)

    def test_names_that_are_no_keywords_are_changed_aloud(self):
        source = simple.Calculator(Input=self.case, AttributeType="Cell Data",
                                   ResultArrayName="oil / area", Function="PORO * SOIL")
        with self.assertReports("is written as OIL___AR", 1):
            self.assertIn("OIL___AR", array_names(self.saved("B.GRDECL", source)))
        self.assertIn("oil / area", array_names(self.saved("B.roff", source)))

    def test_a_deck_says_that_it_has_left_the_fractures_out(self):
        source = simple.Calculator(Input=self.case, AttributeType="Cell Data",
                                   ResultArrayName="PORO_FRACTURE", Function="PORO / 10")
        source = simple.Calculator(Input=source, AttributeType="Cell Data",
                                   ResultArrayName="NTG", Function="1")
        with self.assertReports("B.GRDECL gets the matrix alone", 1):
            self.saved("B.GRDECL", source)
        self.assertIn("PORO_FRACTURE", array_names(self.saved("B.roff", source)))

    def test_what_cannot_be_written_leaves_the_old_file(self):
        path = self.folder / "B.GRDECL"
        path.write_text("old")
        bent = simple.Calculator(Input=self.case, CoordinateResults=1,
                                 Function="coords + iHat * (coordsZ + 2000)^2 / 20")
        for source, options, message in (
            (bent, {}, "has no pillars"),
            (self.case, {"Arrays": ["PERMX"]}, "no cell array .PERMX"),
            (simple.ReservoirFilter(Input=self.case, Condition="K > 9"), {}, "no cells"),
            (simple.AppendDatasets(Input=[self.case, self.case]), {}, "twice"),
            (simple.Calculator(Input=self.case, AttributeType="Cell Data", ResultArrayName="Grid",
                               Function="K"), {}, "Use Local Grids"),
        ):
            with self.subTest(message), self.assertReports(f"B.GRDECL: .*{message}", 1):
                simple.SaveData(str(path), source, **options)
        self.assertEqual([own.read_text() for own in self.folder.glob("*B.GRDECL*")], ["old"])

    def test_a_well_log_is_written_for_each_cell_or_at_even_steps(self):
        (self.folder / "wells.csv").write_text(
            "Well,X,Y,TVD\nA/1,50,40,1990\nA/1,550,350,2050\nB,250,200,1900\nB,250,200,2100\n")
        wells = simple.WellReader(FileName=[str(self.folder / "wells.csv")])
        log = simple.WellLog(Input=self.case, Wells=wells, Arrays=["PORO"])
        simple.SaveData(str(self.folder / "log.las"), log)
        self.assertEqual(sorted(own.name for own in self.folder.glob("*.las")),
                         ["log_A_1.las", "log_B.las"])
        log.WellNames = ["A/1"]
        table = columns(output(log))

        def lines(name):
            return np.loadtxt((self.folder / name).read_text().split("~ASCII\n")[1].splitlines())

        assert_allclose(lines("log_A_1.las")[:, [0, -1]].T, [table["MD"], table["PORO"]], 1e-7)
        simple.SaveData(str(self.folder / "even.las"), log, Step=0.5)
        depths, values = lines("even.las")[:, [0, -1]].T
        assert_array_equal(np.diff(depths), 0.5)
        within = (table["EntryMD"] <= depths[:, None]) & (depths[:, None] < table["ExitMD"])
        assert_allclose(values, np.where(within.any(1), within @ table["PORO"], -999.25), 1e-7)
        wells.LogFiles = [str(self.folder / "even.las")]
        wells.UpdatePipeline()
        assert_allclose(wells.PointData["PORO"].GetRange(), np.sort(table["PORO"])[[0, -1]], 1e-6)


if __name__ == "__main__":
    support.main()
