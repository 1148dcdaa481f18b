"""Files that are written again while they are open."""

import numpy as np
import support
from eclipse_files import integer_header, record
from paraview import simple
from reservoirs import cell_array, output


def restart(steps=2, **arrays):
    return b"".join(
        record("SEQNUM", "INTE", [step]) + integer_header((1, 1, 2), 2, 1 + step)
        + record("DOUBHEAD", "DOUB", [step])
        + b"".join(record(name, "REAL", [value] * 2) for name, value in arrays.items())
        for step in range(steps))


class ChangedFileTest(support.TestCase):
    def setUp(self):
        self.files = {
            "EGRID": record("GRIDHEAD", "INTE", [1, 1, 1, 2])
            + record("COORD", "REAL", [[x, y, 0, x, y, 2] for y in (0, 1) for x in (0, 1)])
            + record("ZCORN", "REAL", np.repeat([0, 1, 1, 2], 4))
            + record("ACTNUM", "INTE", [1, 1]),
            "INIT": integer_header((1, 1, 2), 2, 1) + record("PORO", "REAL", [0.5, 0.5]),
            "UNRST": restart(RS=80, SWAT=0.25)}

    def open(self):
        for suffix, data in self.files.items():
            (self.folder / f"CASE.{suffix}").write_bytes(data)
        case = simple.OpenDataFile(str(self.folder / "CASE.EGRID"))
        case.UpdatePipeline(0)
        return case

    def test_any_file_of_another_run_empties_the_output_until_the_reload(self):
        for suffix, data, water in [
                ("UNRST", restart(SWAT=0.75, OIL_DEN=700), 0.75),
                ("UNRST", restart(3, RS=80, SWAT=0.5), 0.5),
                ("INIT", self.files["INIT"] + record("NTG", "REAL", [1, 1]), 0.25),
                ("EGRID", self.files["EGRID"] + record("ENDGRID", "INTE", []), 0.25)]:
            case = self.open()
            (self.folder / f"CASE.{suffix}").write_bytes(data)
            with self.assertReports(f"CASE.{suffix}: the file has changed", count=1):
                self.assertEqual(output(case, 1).GetNumberOfCells(), 0)
            simple.ReloadFiles(case)
            self.assertEqual(cell_array(output(case, 1), "SWAT")[0], water)

    def test_a_running_simulation_may_add_steps(self):
        case = self.open()
        with (self.folder / "CASE.UNRST").open("ab") as file:
            file.write(restart(3, RS=80, SWAT=0.25)[len(self.files["UNRST"]):])
        self.assertEqual(cell_array(output(case, 1), "SWAT")[0], 0.25)

    def test_a_deck_that_was_read_whole_stays_and_says_so(self):
        (self.folder / "poro").write_text("PORO\n1 /")
        (self.folder / "A.DATA").write_text(
            "DIMENS\n1 1 1 /\nDX\n1 /\nDY\n1 /\nDZ\n1 /\nTOPS\n1 /\nINCLUDE\nporo /")
        case = simple.OpenDataFile(str(self.folder / "A.DATA"))
        case.UpdatePipeline()
        (self.folder / "poro").write_text("PORO\n2 /")
        case.FlipX = 1
        with self.assertReports("poro: the file has changed", count=1):
            self.assertEqual(cell_array(output(case), "PORO")[0], 1)

    def test_reloading_gives_the_new_path_and_logs_of_a_well(self):
        def write(depth):
            (self.folder / "A.dev").write_text(f"X Y TVDSS\n0 0 0\n0 0 {depth}\n")
            (self.folder / "A.las").write_text(f"~C\nDEPT.M :\nGR.API :\n~A\n0 0\n9 {depth}\n")

        write(100)
        wells = simple.OpenDataFile(str(self.folder / "A.dev"))
        wells.LogFiles = [str(self.folder / "A.las")]
        wells.UpdatePipeline()
        write(200)
        simple.ReloadFiles(wells)
        self.assertEqual(output(wells).GetBounds()[4], -200)
        self.assertEqual(wells.PointData["GR"].GetRange()[1], 200)


if __name__ == "__main__":
    support.main()
