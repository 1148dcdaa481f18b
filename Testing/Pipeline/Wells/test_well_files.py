"""The Well Reader on real files, and its properties."""

from pathlib import Path

import meshes
import numpy as np
import support
import versions
from numpy.testing import assert_allclose
from paraview import simple
from wells import columns_of, probe


class RealWellTest(support.TestCase):
    def open(self, *names):
        wells = simple.OpenDataFile([support.data_path("wells/" + name) for name in names])
        self.assertEqual(wells.GetXMLName(), "WellReader")
        return wells

    def test_the_wells_of_reek_open_together_and_pass_through_it(self):
        names = sorted(path.stem for path in Path(support.data_path("wells/reek")).glob("*.w"))
        case = simple.OpenDataFile(support.data_path("eclipse/reek/REEK.EGRID"))
        log = simple.WellLog(Input=case, Wells=self.open(*[f"reek/{name}.w" for name in names]))
        rows = columns_of(meshes.output_of(log).GetRowData())
        self.assertEqual(sorted(set(rows["WellName"])), names)
        stock = probe(meshes.output_of(case),
                      np.column_stack([rows["X"], rows["Y"], -rows["Depth"]]))
        self.assertGreater(np.mean(rows["PORO"] == stock["PORO"]), 0.98)

    def test_an_rms_well_has_the_numbers_of_its_file(self):
        for name in ("reek/OP_1.w", "reek/OP_1.bw"):
            lines = Path(support.data_path("wells/" + name)).read_text().splitlines()
            logs = [line.split()[0] for line in lines[4:4 + int(lines[3])]]
            table = np.loadtxt(lines[4 + len(logs):])
            well = meshes.output_of(self.open(name))
            assert_allclose(meshes.points_of(well), table[:, :3] * [1, 1, -1])
            arrays = columns_of(well.GetPointData())
            for log, values in zip(logs, table[:, 3:].T):
                assert_allclose(arrays[log], np.where(values == -999, np.nan, values))

    def test_petrel_has_heights_and_resinsight_depths(self):
        for name, columns, sign in [("test_well.dev", [1, 2, 3], 1),
                                    ("wellpath_a.dev", [0, 1, 2], -1)]:
            lines = Path(support.data_path("wells/no_grid/" + name)).read_text().splitlines()
            table = np.loadtxt([line for line in lines
                                if len(line.split()) > 3 and line.strip()[0].isdigit()])
            assert_allclose(meshes.points_of(meshes.output_of(self.open("no_grid/" + name))),
                            table[:, columns] * [1, 1, sign])

    def test_a_log_without_a_path_says_so(self):
        with self.assertReports("Bean_A.las: a LAS file has no path", count=1):
            well = meshes.output_of(self.open("no_grid/Bean_A.las"))
        self.assertGreater(well.GetPointData().GetNumberOfArrays(), 2)


class WellPropertyTest(support.TestCase):
    def test_properties_override_the_file_and_the_report_says_so(self):
        path = self.folder / "well.txt"
        path.write_bytes(b"Well: \xd8RN-1\nX: 1\nY: 2\nKB: 3\nMD Inc Retning\n0 0 0\n1000 0 0\n")
        wells = simple.WellReader(FileName=[str(path)])
        with self.assertReports("well.txt:5: these columns do not place a well", count=1):
            wells.UpdatePipeline()
        wells.Columns = ["Retning=Azimuth"]
        data = meshes.output_of(wells)
        assert_allclose(meshes.points_of(data), [[1, 2, 3], [1, 2, -997]])
        self.assertIn("Name: ØRN-1, from line 1", columns_of(data.GetFieldData())["Report"][0])

        versions.set_several(wells, WellName=["B"], WellHead=[50, 70, 0], OverrideHead=1, Datum=30,
                             OverrideDatum=1, FileDepthUnit="Feet", LengthUnit="Metres")
        assert_allclose(meshes.points_of(meshes.output_of(wells)), [[50, 70, 30], [50, 70, -274.8]])
        wells.UpdatePipelineInformation()
        self.assertRegex(str(wells.Report),
                         "(?s)B, from WellName.*50, from WellHead.*30, from Datum")


if __name__ == "__main__":
    support.main()
