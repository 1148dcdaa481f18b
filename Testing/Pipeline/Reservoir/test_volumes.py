"""BULKVOL and Region Volumes, against Gauss's rule and OPM Flow's report."""

import re

import meshes
import numpy as np
import reservoirs
import runs
import support
from numpy.testing import assert_allclose, assert_array_equal
from paraview import simple
from reservoirs import array_names, cell_array, columns, output
from vtkmodules.util.numpy_support import numpy_to_vtk


class VolumeTest(support.TestCase):
    def setUp(self):
        self.made = runs.Run(self.folder / "A", 1)
        self.case = simple.OpenDataFile(self.made.path)

    def test_bulk_volumes_come_on_request_and_are_exact_also_when_mirrored(self):
        self.assertNotIn("BULKVOL", array_names(output(self.case)))
        self.case.CellArrayStatus = ["BULKVOL"]
        for self.case.FlipX in (0, 1):
            grid = output(self.case)
            assert_allclose(cell_array(grid, "BULKVOL"), reservoirs.volumes(grid), rtol=1e-6)

    def test_regions_sum_the_cells_of_each_step(self):
        made = self.made
        bulk = reservoirs.volumes(output(self.case))
        pores = bulk * made.porosity[made.active]

        def by_region(values):
            return np.bincount(made.regions[made.active], values)[1:]

        volumes = simple.RegionVolumes(Input=self.case, Regions="FIPNUM")
        table = columns(output(volumes, 10))
        self.assertEqual(list(table), ["FIPNUM", "BULKVOL", "PORV", "OIL", "GAS", "WATER"])
        assert_array_equal(table["FIPNUM"], [1, 2, 3])
        assert_allclose(table["BULKVOL"], by_region(bulk), rtol=1e-6)
        assert_allclose(table["PORV"], by_region(pores), rtol=1e-6)
        assert_allclose(table["OIL"], by_region(pores * (1 - made.water[1][made.active])), 1e-6)
        assert_array_equal(table["GAS"], 0)

        volumes.AllSteps = 1
        table = columns(output(volumes))
        assert_array_equal(table["Date"][::3], ["2021-03-01", "2021-03-11", "2021-03-21"])
        assert_allclose(table["WATER"].reshape(3, 3),
                        [by_region(pores * water[made.active]) for water in made.water], 1e-6)

    def test_inactive_cells_add_nothing(self):
        volumes = simple.RegionVolumes(Input=self.case)
        before = columns(output(volumes))
        self.case.IncludeInactiveCells = 1
        for name, values in columns(output(volumes)).items():
            assert_allclose(values, before[name], rtol=1e-9)

    def test_what_is_missing_is_said(self):
        self.case.CellArrayStatus = ["PORO"]
        volumes = simple.RegionVolumes(Input=self.case)
        with self.assertReports("fluid volumes are NaN", 1):
            self.assertTrue(np.isnan(columns(output(volumes))["OIL"]).all())
        volumes.Regions = "FIPNUM"
        with self.assertReports("no cell array .FIPNUM. of regions", 1):
            self.assertEqual(output(volumes).GetNumberOfRows(), 0)
        volumes.Regions = "PORO"
        with self.assertReports("Regions are whole numbers, but .PORO. is 0.", 1):
            self.assertEqual(output(volumes).GetNumberOfRows(), 0)
        with self.assertReports("is no hexahedron", 1):
            output(simple.RegionVolumes(Input=simple.Tetrahedralize(Input=self.case)))

    def test_a_difference_has_its_cells_volumes_but_no_fluids(self):
        self.case.CellArrayStatus = ["BULKVOL", "PORO", "SOIL", "SWAT"]
        swept = simple.ReservoirFilter(Input=simple.CaseDifference(Input=self.case),
                                       Condition="SOIL < -0.1")
        cells = output(swept, 20)
        bulk = reservoirs.volumes(cells)
        with self.assertReports("A difference has no pore or fluid volumes", 1):
            table = columns(output(simple.RegionVolumes(Input=swept), 20))
        assert_allclose([table["BULKVOL"], table["OIL"]], [[bulk.sum()], [np.nan]], 1e-6)
        flat = simple.ReservoirMap(Input=swept, Quantity="Oil Column")
        with self.assertReports("A difference has no fluid columns", 1):
            self.assertEqual(output(flat, 20).GetNumberOfCells(), 0)
        flat.Quantity, flat.Array = "Mean", "SOIL"
        place = cell_array(cells, "I") + 6 * cell_array(cells, "J")
        sums, weights = (np.bincount(place, values)[np.unique(place)]
                         for values in (bulk * cell_array(cells, "SOIL"), bulk))
        assert_allclose(cell_array(output(flat, 20), "Mean"), sums / weights, 1e-5)

    def test_the_cells_of_a_local_grid_count_in_their_hosts_layers(self):
        case = simple.OpenDataFile(support.data_path("eclipse/lgr/LGR_TESTMOD.EGRID"))
        for axis in "IJK":
            volumes = simple.RegionVolumes(Input=case, Regions=axis)
            chosen = simple.RegionVolumes(
                Input=simple.ReservoirFilter(Input=case, Condition=f"{axis} == 2"))
            coarse, refined = (columns(output(volumes))["BULKVOL"].copy()
                               for case.UseLocalGrids in (0, 1))
            assert_allclose(refined, coarse, 1e-4)
            assert_allclose(columns(output(chosen))["BULKVOL"], coarse[1], 1e-4)
        grid, layer = (cell_array(output(case), name) for name in ("Grid", "K"))
        chosen.Input.Condition = "Grid == 1 and K == 2"
        self.assertEqual(output(chosen.Input).GetNumberOfCells(), sum((grid == 1) & (layer == 2)))

    def test_a_region_with_cells_that_lack_a_value_has_no_sum(self):
        grid = output(self.case).NewInstance()
        grid.DeepCopy(output(self.case))
        in_place = numpy_to_vtk(np.choose(cell_array(grid, "K") - 1, [1, 0, np.nan, np.nan]), True)
        in_place.SetName("FIPOIL")
        grid.GetCellData().AddArray(in_place)
        source = meshes.as_source(grid)
        table = columns(output(simple.RegionVolumes(Input=source, Regions="K")))
        assert_array_equal(table["SURFACE_OIL"], [self.made.active[:30].sum(), 0, np.nan, np.nan])

    def test_they_agree_with_the_report_of_opm_flow(self):
        live = ("PVTO\n20 50 1.1 1.2 /\n80 150 1.2 1 /\n140 260 1.3 0.8\n 400 1.27 0.9 /\n/\n"
                "PVTG\n50 1e-5 0.02 0.015\n 0 0.0201 0.015 /\n200 8e-5 0.005 0.02\n"
                " 0 0.0052 0.02 /\n400 2e-4 0.003 0.03\n 0 0.0031 0.03 /\n/")
        stiff = "PVCDO\n180 1.2 2e-4 1 0 /\nPVDG\n50 0.02 0.015\n400 0.003 0.03 /"
        for more, fluids in (("", runs.DEAD_FLUIDS), ("DISGAS\nVAPOIL", live), ("", stiff)):
            with self.subTest(fluids[:5]):
                (self.folder / fluids[:5].strip()).mkdir()
                stem = runs.simulate(self.folder / fluids[:5].strip(), f"UNIFOUT\n{more}", fluids)
                rows = re.findall(r"(?m)^: +\d+:" + 5 * r" +(\d+):",
                                  stem.with_suffix(".PRT").read_text())
                case = simple.OpenDataFile(f"{stem}.EGRID")
                table = columns(output(simple.RegionVolumes(Input=case, Regions="FIPNUM"), 60))
                for name, reported in zip(["RPORV", "OIL", "WATER", "GAS"],
                                          np.array(rows[-3:], float).T):
                    assert_allclose(table[name], reported, rtol=1e-5, atol=0.6)
                curves = columns(output(simple.OpenDataFile(f"{stem}.SMSPEC")))
                for fluid in ("OIL", "GAS", "WATER"):
                    assert_allclose(table[f"SURFACE_{fluid}"], [
                        curves[f"R{fluid[0]}IP:{region}"][-1] for region in (1, 2, 3)], 1e-5)

    def test_surface_volumes_are_those_that_eclipse_has_stored(self):
        case = simple.OpenDataFile(support.data_path("eclipse/lgr/LGR_TESTMOD.EGRID"))
        volumes = simple.RegionVolumes(
            Input=simple.ReservoirFilter(Input=case, Condition="Grid == 0"))
        stored = columns(output(volumes, 0))
        case.CellArrayStatus = [name for name in case.CellArrayStatus if name[:3] != "FIP"]
        for name, values in columns(output(volumes, 0)).items():
            assert_allclose(values, stored[name], rtol=1e-4, err_msg=name)

    def test_radial_cells_have_the_pores_that_the_simulator_gives_them(self):
        grid, run = (output(simple.OpenDataFile(support.data_path(
            f"eclipse/radial/RADIAL_CAKESLICE.{suffix}"))) for suffix in ("DATA", "EGRID"))
        assert_allclose(cell_array(grid, "BULKVOL") * cell_array(grid, "PORO") * 1728 / 9702,
                        cell_array(run, "PORV"), rtol=1e-5)

    def test_fractures_add_their_pores_but_no_rock(self):
        source = simple.Calculator(Input=self.case, AttributeType="Cell Data",
                                   ResultArrayName="PORO_FRACTURE", Function="PORO / 10")
        for phase, share in (("SOIL", "1"), ("SWAT", "0")):
            source = simple.Calculator(Input=source, AttributeType="Cell Data",
                                       ResultArrayName=f"{phase}_FRACTURE", Function=share)
        single, dual = (columns(output(simple.RegionVolumes(Input=own)))
                        for own in (self.case, source))
        assert_allclose(dual["BULKVOL"], single["BULKVOL"])
        assert_allclose(dual["OIL"], single["OIL"] + single["PORV"] / 10, rtol=1e-6)


if __name__ == "__main__":
    support.main()
