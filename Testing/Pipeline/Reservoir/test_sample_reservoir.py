"""The Sample Reservoir source has what its manual promises."""

import numpy as np
from numpy.testing import assert_allclose, assert_array_equal
from paraview import simple
from vtkmodules.vtkCommonDataModel import vtkStaticCellLocator

import reservoirs
import support
from reservoirs import array_names, cell_array, output


class SampleReservoirTest(support.TestCase):
    def test_cells_have_positive_volume_at_any_size(self):
        for size in ((1, 1, 1), (2, 2, 2), (1, 40, 1), (300, 1, 2), (3, 2, 200), (96, 64, 30)):
            with self.subTest(size):
                grid = output(simple.SampleReservoir(Dimensions=size))
                self.assertGreater(reservoirs.volumes(grid).min(), 0)
                self.assertTrue((reservoirs.indices(grid) <= size).all())

    def test_every_size_samples_the_same_field(self):
        def pore_volume(size):
            grid = output(simple.SampleReservoir(Dimensions=size))
            return cell_array(grid, "PORO") @ reservoirs.volumes(grid)

        assert_allclose(pore_volume((32, 24, 30)), pore_volume((70, 45, 60)), 0.03)

    def test_the_grid_has_faults_pinch_outs_and_inactive_cells(self):
        grid = output(simple.SampleReservoir(Dimensions=(48, 32, 15)))
        self.assertAlmostEqual(grid.GetNumberOfCells() / (48 * 32 * 15), 0.75, delta=0.05)
        self.assertGreater(reservoirs.collapsed_cells(grid), 0)
        # More than one fault across the whole field, and far from every face.
        self.assertTrue(32 * 15 < reservoirs.offset_faces(grid) < grid.GetNumberOfCells() / 5)

    def test_properties_are_those_of_sandstone_and_shale(self):
        grid = output(simple.SampleReservoir(), 1827)
        for name, low, high in (("PORO", 0.01, 0.36), ("PERMX", 1e-5, 1e4), ("NTG", 0, 1),
                                ("PRESSURE", 100, 300), ("SWAT", 0.1, 1)):
            with self.subTest(name):
                values = cell_array(grid, name)
                self.assertTrue(low <= values.min() < values.max() <= high)
        self.assertTrue((cell_array(grid, "PERMZ") < cell_array(grid, "PERMX")).all())
        for name in ("FACIES", "ZONE"):
            assert_array_equal(np.unique(cell_array(grid, name)), [1, 2, 3, 4])

    def test_water_displaces_oil_at_every_step(self):
        field = simple.SampleReservoir(Dimensions=(24, 16, 10))
        oil = []
        for time in field.TimestepValues:
            grid = output(field, time)
            oil.append(cell_array(grid, "SOIL"))
            assert_allclose(oil[-1] + cell_array(grid, "SWAT"), 1, 1e-6)
        change = np.diff(oil, axis=0)
        self.assertTrue((change <= 0).all())
        self.assertTrue((change.min(axis=1) < -0.05).all())

    def test_times_are_the_days_between_the_dates(self):
        field = simple.SampleReservoir(Dimensions=(1, 1, 1))
        times = list(field.TimestepValues)
        dates = np.array([reservoirs.field(output(field, time), "Date") for time in times], "M8[D]")
        self.assertEqual((str(dates[0]), str(dates[-1])), ("2020-01-01", "2030-01-01"))
        assert_array_equal((dates - dates[0]).astype(int), times)

    def test_every_well_passes_through_the_grid(self):
        field = simple.SampleReservoir(Dimensions=(48, 32, 15))
        locator = vtkStaticCellLocator()
        locator.SetDataSet(output(field))
        locator.BuildLocator()
        wells = output(field, port=1)
        assert_array_equal(cell_array(wells, "WellType"), [0] * 5 + [1] * 5)
        for well in range(wells.GetNumberOfCells()):
            path = wells.GetCell(well).GetPoints()
            inside = [locator.FindCell(path.GetPoint(point)) >= 0
                      for point in range(path.GetNumberOfPoints())]
            self.assertTrue(any(inside) and not inside[0], f"well {well}")

    def test_the_choice_of_arrays_outlasts_a_change_of_size(self):
        field = simple.SampleReservoir(Dimensions=(4, 3, 2), CellArrayStatus=["SOIL"])
        self.assertEqual(array_names(output(field)), {*"IJK", "SOIL"})
        field.Dimensions = (1, 1, 1)
        self.assertEqual(output(field).GetNumberOfCells(), 1)
        self.assertEqual(array_names(output(field)), {*"IJK", "SOIL"})

    def test_an_impossible_size_gives_one_error_and_no_cells(self):
        for size, cause in (((0, 5, 5), "at least 1"), ((10**5,) * 3, "too large")):
            with self.subTest(size), self.assertReports(cause, count=1):
                grid = output(simple.SampleReservoir(Dimensions=size))
                self.assertEqual(grid.GetNumberOfCells(), 0)


if __name__ == "__main__":
    support.main()
