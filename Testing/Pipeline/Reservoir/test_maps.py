"""Reservoir Map, against NumPy, the volumes, and the stock integral of flat polygons."""

import itertools

import numpy as np
import reservoirs
import runs
import support
from numpy.testing import assert_allclose, assert_array_equal
from paraview import simple
from reservoirs import cell_array, columns, output


def integral(source, name):
    return cell_array(output(simple.IntegrateVariables(Input=source), 10), name)[0]


class MapTest(support.TestCase):
    def setUp(self):
        self.made = runs.Run(self.folder / "A", 1, active_share=0.6)
        self.case = simple.OpenDataFile(self.made.path)

    def on_grid(self, values):
        whole = np.full(runs.CELLS, np.nan)
        whole[self.made.active] = values
        layers = whole.reshape(runs.NK, -1)
        return layers[:, np.isfinite(layers).any(axis=0)]

    def test_a_column_integrates_to_its_volume_on_any_tiles_and_mirrored(self):
        volumes = columns(output(simple.RegionVolumes(Input=self.case), 10))
        self.case.IncludeInactiveCells = 1
        for self.case.FlipX, spacing in itertools.product((0, 1), (0, 7, 130, 5000)):
            for quantity, name in (("Oil Column", "OIL"), ("Hydrocarbon Column", "OIL"),
                                   ("Thickness", "BULKVOL")):
                flat = simple.ReservoirMap(Input=self.case, Quantity=quantity, Spacing=spacing)
                assert_allclose(integral(flat, quantity), volumes[name][0], rtol=1e-6)

    def test_each_column_has_the_statistics_of_its_cells(self):
        grid = output(self.case, 10)
        water, porosity = (self.on_grid(cell_array(grid, name)) for name in ("SWAT", "PORO"))
        bulk = self.on_grid(reservoirs.volumes(grid))
        faces = -reservoirs.corners(grid)[:, :, 2].reshape(-1, 2, 4).mean(axis=2)
        flat = simple.ReservoirMap(Input=self.case, Array="SWAT")
        for quantity, flat.Weights, expected in [
            ("Sum", "None", np.nansum(water, 0)),
            ("Minimum", "None", np.nanmin(water, 0)),
            ("Maximum", "None", np.nanmax(water, 0)),
            ("Mean", "None", np.nansum(water * bulk, 0) / np.nansum(bulk, 0)),
            ("Mean", "PORO", np.nansum(water * porosity, 0) / np.nansum(porosity, 0)),
            ("Top", "None", np.nanmin(self.on_grid(faces.min(axis=1)), 0)),
            ("Base", "None", np.nanmax(self.on_grid(faces.max(axis=1)), 0)),
        ]:
            flat.Quantity = quantity
            assert_allclose(cell_array(output(flat, 10), quantity), expected, rtol=1e-6)
        assert_array_equal(cell_array(output(flat), "I"),
                           np.nanmax(self.on_grid(cell_array(grid, "I")), 0))

    def test_a_turned_box_has_its_thickness_in_the_squares_that_it_covers(self):
        box = simple.Transform(Input=simple.Wavelet(WholeExtent=[0, 9, 0, 9, 0, 3]))
        box.Transform.Rotate = [0, 0, 30]
        thickness = cell_array(output(
            simple.ReservoirMap(Input=box, Quantity="Thickness", Spacing=0.4)), "Thickness")
        assert_allclose([thickness.max(), np.median(thickness), thickness.sum() * 0.16],
                        [3, 3, 243], rtol=1e-5)

    def test_what_cannot_be_mapped_is_said(self):
        for settings, message in [({"Quantity": "Gas Column"}, "needs PORV or PORO, and SGAS"),
                                  ({"Quantity": "Mean"}, "Choose an Array"),
                                  ({"Spacing": 1e-9}, "wider spacing")]:
            with self.assertReports(message, 1):
                flat = simple.ReservoirMap(Input=self.case, **settings)
                self.assertEqual(output(flat).GetNumberOfCells(), 0)


if __name__ == "__main__":
    support.main()
