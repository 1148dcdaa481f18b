"""Ordinary files with the traits of users' own, against the values that their README gives."""

import meshes
import numpy as np
import support
from numpy.testing import assert_allclose
from paraview import simple
from reservoirs import array_names, cell_array, output
from wells import columns_of

NAN = np.nan


class AwkwardFileTest(support.TestCase):
    def wells(self, name, **properties):
        data = meshes.output_of(
            simple.WellReader(FileName=[support.data_path("awkward/" + name)], **properties))
        return meshes.points_of(data), {**columns_of(data.GetPointData()),
                                        **columns_of(data.GetCellData())}

    def case(self, name):
        return simple.OpenDataFile(support.data_path("awkward/" + name))

    def test_tables_put_their_wells_in_place(self):
        head, foot = [5000, 7000, 30], [5000, 7000, -1970]
        for name, ends in [
                ("datum-wrong-a.csv", [head, foot]), ("datum-missed-a.dev", [head, foot]),
                ("tvdss-sign-a.dev", [head, foot]),
                ("head-title-a.dev", [head, [5000, 7000, -970]]),
                ("head-columns-a.csv", [head, [6000, 8000, -875]]),
                ("elevation-a.csv", [head, [5300, 7000, -1920]]),
                ("well-name-a.dev", [[5000, 7000, 0], [5000, 7000, -1000]])]:
            with self.subTest(name):
                points, arrays = self.wells(name)
                assert_allclose(points[[0, -1]], ends)
                self.assertEqual(arrays["WellName"][0], "A-1")

    def test_surveys_without_a_head_have_their_shape_and_say_so(self):
        for name in ("title-words-a.dev", "unknown-header-a.dev"):
            with self.subTest(name), self.assertReports("has no head", count=1):
                points, arrays = self.wells(name)
                assert_allclose(points[-1], [636.62, 0, -1636.62], atol=0.01)
                self.assertEqual(arrays["MD"][-1], 2000)

    def test_rms_wells(self):
        arrays = self.wells("rms-name-a.w")[1]
        self.assertEqual((*arrays["WellName"], *arrays["MD"]), ("PROD 12", 100, 1100))
        arrays = self.wells("rms-many-a.w")[1]
        self.assertEqual((*arrays["WellName"], *arrays["GR"]), ("A-1", "A-2", 50, 60, 70, 80))

    def test_logs(self):
        gap = [[1000, 50], [1005, NAN], [1010, 60]]
        for kind, rows in [("las-unit", [[304.8, 50], [609.6, 60]]), ("las-null", gap),
                           ("las-runon", gap), ("las-commas", gap[::2]), ("las3", gap[::2])]:
            with self.subTest(kind):
                arrays = self.wells(
                    f"{kind}-a.csv", LogFiles=[support.data_path(f"awkward/{kind}-a.las")])[1]
                assert_allclose(np.column_stack([arrays["MD"], arrays["GR"]])[1:-1], rows)

    def test_arrays(self):
        for name, arrays in [
                ("box-default-a.DATA", {"PERMX": [200, 100, 100, 100, 10, 10, 10, 10]}),
                ("top-layer-a.DATA", {"PERMX": np.repeat([100, 10], 4),
                                      "PERMZ": np.repeat([50, 100], 4)}),
                ("property-name-a.grdecl", {"3D_TREND": 0.5, "Пористость": 0.125}),
                ("solution-array-a.DATA", {"SWLX": 0.1, "SALT": 30}),
                ("gas-water-a.EGRID", {"SGAS": [0.8, 0.6, 0.4, 0]}),
                ("gdfile-results-a.UNRST", {"SWAT": [0.25] * 4}),
                ("roff-zones-a.roff", {"SUBGRID": [1, 1, 2, 2, 2, 2]}),
                ("roff-undefined-a.roff", {"Facies": [0, NAN, 1, 1]})]:
            for array, values in arrays.items():
                with self.subTest(name):
                    assert_allclose(cell_array(output(self.case(name)), array), values, rtol=1e-6)
        self.assertNotIn("SOIL", array_names(output(self.case("false-oil-a.EGRID"))))
        assert_allclose(self.case("lab-hours-a.EGRID").TimestepValues, [0, 0.25, 2])
        with self.assertReports("tables/oil_pvt.inc", count=1):
            grid = output(self.case("missing-include-a.DATA"))
        assert_allclose(cell_array(grid, "SATNUM"), [2] * 8)

    def test_cells(self):
        for name, cells, bottom in [
                ("zero-volume-a.DATA", 5, -1020), ("keyword-shape-a.DATA", 7, -1020),
                ("some-layers-a.DATA", 6, -1050), ("same-tops-a.DATA", 8, -1020),
                ("gdfile-actnum-a.DATA", 3, -1010)]:
            with self.subTest(name):
                grid = output(self.case(name))
                self.assertEqual((grid.GetNumberOfCells(), *grid.GetBounds()[4:]),
                                 (cells, bottom, -1000))
        grid = output(self.case("binary-grdecl-a.grid"))
        self.assertEqual((grid.GetNumberOfCells(), *grid.GetBounds()[:2]), (7, 5000, 5200))


if __name__ == "__main__":
    support.main()
