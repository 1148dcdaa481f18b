"""Horizons and polygons: read, used for sections, and written."""

import numpy as np
import runs
import support
from numpy.testing import assert_allclose, assert_array_equal
from paraview import simple
from reservoirs import cell_array, columns, output


def points_of(source):
    return np.array(output(source).GetPoints().GetData())


def valid(arrays):
    return np.frombuffer(arrays.GetArray("vtkValidPointMask"), "i1") > 0


def real(name):
    return simple.OpenDataFile(support.data_path(f"horizons/{name}"))


class HorizonTest(support.TestCase):
    def test_three_formats_of_one_horizon_agree(self):
        binary = real("topreek_rota.gri")
        assert_allclose(points_of(real("topreek_rota.fgr")), points_of(binary), rtol=0, atol=2e-3)
        flat = [simple.Calculator(Input=own, CoordinateResults=1, Function="coords + Depth * kHat")
                for own in (binary, real("topreek_nonrota.zmap"))]
        probed = output(simple.ResampleWithDataset(
            SourceDataArrays=flat[0], DestinationMesh=flat[1])).GetPointData()
        is_inside = valid(probed)
        apart = np.array(probed.GetArray("Depth")) + points_of(flat[1].Input)[:, 2]
        self.assertGreater(is_inside.mean(), 0.9)
        # RMS has resampled it.
        self.assertLess(np.median(abs(apart[is_inside])), 0.2)

    def test_a_horizon_is_written_with_its_own_nodes(self):
        top = real("topreek_rota.gri")
        for name in ("top.gri", "top.fgr"):
            simple.SaveData(str(self.folder / name), top)
            assert_array_equal(points_of(simple.OpenDataFile(str(self.folder / name))),
                               points_of(top))

    def test_horizons_and_polygons_give_sections_of_their_field(self):
        case = simple.OpenDataFile(support.data_path("eclipse/reek/REEK.EGRID"))
        lower = simple.Calculator(Input=real("topreek_rota.gri"), CoordinateResults=1,
                                  Function="coords - 20 * kHat")
        for section in (lower, simple.Fence(Input=case, Lines=real("closedpoly1.pol"))):
            sampled = output(simple.SampleSection(Input=case, Section=section, Spacing=50))
            self.assertGreater(valid(sampled.GetPointData()).mean(), 0.03)

    def test_a_saved_map_holds_the_volume(self):
        case = simple.OpenDataFile(runs.Run(self.folder / "A", 1).path)
        oil = columns(output(simple.RegionVolumes(Input=case)))["OIL"]
        column = simple.ReservoirMap(Input=case, Spacing=25)
        simple.SaveData(str(self.folder / "oil.gri"), column)
        values = -points_of(simple.OpenDataFile(str(self.folder / "oil.gri")))[:, 2]
        assert_allclose(values, cell_array(output(column), "Oil Column"), rtol=1e-6)
        assert_allclose(values.sum() * 25 ** 2, oil, rtol=1e-5)
        column.Spacing = 0
        simple.SaveData(str(self.folder / "columns.fgr"), column, Spacing=2)
        values = -points_of(simple.OpenDataFile(str(self.folder / "columns.fgr")))[:, 2]
        assert_allclose(values.sum() * 2 ** 2, oil, rtol=2e-3)


if __name__ == "__main__":
    support.main()
