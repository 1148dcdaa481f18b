"""Real decks, GRDECL and ROFF files against their twins in another format."""

from pathlib import Path

import numpy as np
import reservoirs
import support
from numpy.testing import assert_allclose, assert_array_equal
from paraview import simple
from reservoirs import cell_array, output
from wells import columns_of


class InputFileTest(support.TestCase):
    def open(self, name, more=None):
        case = simple.OpenDataFile(support.data_path(name))
        self.assertEqual(case.GetXMLName(), "EclipseReader")
        if more:
            case = simple.EclipseReader(
                FileName=case.FileName, PropertyFiles=[support.data_path(more)])
        return case

    def assertTwins(self, first, second, arrays=(), tolerance=0.01, dropped=0):
        """The second, a simulator's, may have dropped some cells."""
        grids = output(first), output(second)
        keys = [reservoirs.indices(grid) @ [1, 1 << 10, 1 << 20] for grid in grids]
        kept = np.isin(*keys)
        self.assertLessEqual((~kept).sum(), dropped)
        assert_array_equal(keys[0][kept], keys[1])
        assert_allclose(reservoirs.corners(grids[0])[kept], reservoirs.corners(grids[1]),
                        rtol=0, atol=tolerance)
        for name in arrays:
            assert_allclose(cell_array(grids[0], name)[kept], cell_array(grids[1], name),
                            rtol=1e-5, atol=1e-6, err_msg=name)

    def test_decks_give_what_the_simulator_made_of_them(self):
        for deck, result, arrays in [
                ("grdecl/reek_deck/model/2_R001_REEK-0.DATA", "eclipse/reek/REEK.EGRID",
                 ["PORO", "PERMX", "PERMY", "PERMZ", "FIPNUM", "EQLNUM"]),
                ("eclipse/horzwell/HORZWELL.DATA", "eclipse/horzwell/HORZWELL.EGRID",
                 ["PORO", "PERMX", "PERMZ"]),
                ("eclipse/spe1_formatted/SPE1_FMT.DATA", "eclipse/spe1_formatted/SPE1_FMT.FEGRID",
                 ["PORO", "PERMX", "PERMZ"]),
                ("eclipse/radial/RADIAL_CAKESLICE.DATA", "eclipse/radial/RADIAL_CAKESLICE.EGRID",
                 ["PORO"]),
                ("grdecl/spe9_deck/SPE9.DATA", "eclipse/spe9/SPE9.EGRID",
                 ["PORO", "PERMX", "PERMY", "PERMZ"])]:
            with self.subTest(deck):
                self.assertTwins(self.open(deck), self.open(result), arrays, 0.3, dropped=23)

    def test_twins_in_other_formats_agree(self):
        box = "grdecl/reek_box/reek_box_grid_w_props."
        for first, second, arrays, tolerance in [
                (box + "roff", box + "roffasc", ["PORO", "FIPNUM"], 0.01),
                (box + "roff", box + "grdecl", ["PORO", "FIPNUM", "EQLNUM"], 0.3),
                ("grdecl/simpleb8.grdecl", "eclipse/b8_e100/E100_BO.EGRID", ["PORO"], 0.01),
                ("grdecl/reek_repeat_counts/reek.grid", "grdecl/reek_deck/include/grid/reek.grid",
                 [], 0.3),
                ("roff/reek_sim_grid.roff", "eclipse/reek_eclipse_grid/REEK.EGRID", [], 0.6)]:
            with self.subTest(first):
                self.assertTwins(self.open(first), self.open(second), arrays, tolerance, dropped=2)

    def test_property_files_attach_to_a_grid(self):
        box = "grdecl/reek_box/reek_box_"
        whole = self.open(box + "grid_w_props.grdecl")
        self.assertTwins(self.open(box + "grid_w_out_props.grdecl", box + "PORO_property.grdecl"),
                         whole, ["PORO"], tolerance=1)
        for name, grid in [("roff/reek_sim_poro.roff", "reek_sim_grid"),
                           ("grdecl/reek_repeat_counts/reek.poro", "reek.grid")]:
            with self.assertReports("shown on .*" + grid, count=1):
                porosity = cell_array(output(self.open(name)), "PORO")
                self.assertLess(abs(porosity.mean() - 0.16), 0.02)

    def test_every_grid_opens_with_a_positive_volume(self):
        root = Path(support.data_path("grdecl"))
        for path in [*root.glob("handedness/*"), *root.glob("pygrdecl/*"), *root.glob("*.grdecl"),
                     root / "spe9_deck/SPE9_CP.DATA", root / "../roff/reek_grd_w_props.roff"]:
            with self.subTest(path.name):
                self.assertGreater(reservoirs.volumes(output(self.open(path))).sum(), 0)

    def test_faults_take_their_names_from_nested_includes(self):
        faults = output(self.open("grdecl/nested_includes/regular27cell.DATA"), port=2)
        self.assertLessEqual({"DATA_FILE_MAIN", "mother_grid_C202"},
                             set(columns_of(faults.GetCellData())["FaultName"]))

    def test_keywords_without_their_grid_attach_to_one_of_that_size(self):
        grid = self.folder / "NORNE.DATA"
        grid.write_text(
            "DIMENS\n46 112 22 /\nDXV\n46*1 /\nDYV\n112*1 /\nDZV\n22*1 /\nTOPS\n5152*0 /")
        folder = "grdecl/norne_without_geometry/"
        case = simple.EclipseReader(FileName=str(grid), PropertyFiles=[
            support.data_path(folder + name)
            for name in ("GRID/ACTNUM_0704.prop", "FAULT/FAULT_JUN_05.INC")])
        self.assertEqual(output(case).GetNumberOfCells(), 44927)
        self.assertIn("m_west", columns_of(output(case, port=2).GetCellData())["FaultName"])


if __name__ == "__main__":
    support.main()
