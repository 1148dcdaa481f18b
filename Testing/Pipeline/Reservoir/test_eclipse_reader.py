"""The Eclipse reader in ParaView's pipeline, on a small case that the tests write."""


import numpy as np
import versions
from numpy.testing import assert_allclose, assert_array_equal
from eclipse_files import integer_header, record
from paraview import simple
from vtkmodules.vtkCommonCore import vtkCommand

import reservoirs
import support
from reservoirs import array_names, cell_array, output

ACTIVE = np.array([1, 0, 1, 1, 1, 1])
POROSITY = np.array([0.1, 0.15, 0.2, 0.25, 0.3])


def grid_file():
    """3 x 2 x 1 cells of 10 x 20 x 5, from a depth of 1000."""
    pillars = [(10 * i, 20 * j, z) for j in range(3) for i in range(4) for z in (0, 1)]
    return (record("GRIDHEAD", "INTE", [1, 3, 2, 1]) + record("COORD", "REAL", pillars)
            + record("ZCORN", "REAL", [1000] * 24 + [1005] * 24)
            + record("ACTNUM", "INTE", ACTIVE) + record("ENDGRID", "INTE", []))


def header(day=1):
    return integer_header((3, 2, 1), 5, day)


def init_file():
    return header() + record("PORO", "REAL", POROSITY) + record("FIPNUM", "INTE", [1, 1, 2, 2, 3])


def step(number):
    """Ten days after the one before, with a tenth more water."""
    return (record("SEQNUM", "INTE", [number]) + header(1 + 10 * number)
            + record("DOUBHEAD", "DOUB", [10 * number]) + record("STARTSOL", "MESS", [])
            + record("SWAT", "REAL", POROSITY + number / 10) + record("ENDSOL", "MESS", []))


class EclipseReaderTest(support.TestCase):
    def setUp(self):
        self.grid = self.write("CASE.EGRID", grid_file())
        self.write("CASE.INIT", init_file())
        self.write("CASE.UNRST", step(0) + step(1) + step(2))

    def write(self, name, content):
        (self.folder / name).write_bytes(content)
        return str(self.folder / name)

    def test_the_extension_picks_the_reader_in_any_letter_case(self):
        for name in ("A.EGRID", "b.egrid", "C.Egrid", "d é.1.eGrId"):
            with self.subTest(name):
                case = simple.OpenDataFile(self.write(name, grid_file()))
                self.assertEqual(case.GetXMLName(), "EclipseReader")
                self.assertEqual(output(case).GetNumberOfCells(), 5)

    def test_the_ports_are_the_grid_the_wells_and_the_faults(self):
        case = simple.OpenDataFile(self.grid)
        self.assertEqual([case.GetOutputPortName(port) for port in range(3)],
                         ["Grid", "Wells", "Faults"])
        self.assertEqual(output(case).GetClassName(), "vtkUnstructuredGrid")
        for port in (1, 2):
            self.assertEqual(output(case, port=port).GetClassName(), "vtkPolyData")
            self.assertEqual(output(case, port=port).GetNumberOfPoints(), 0)

    def test_stock_filters_find_the_volume_of_the_active_cells(self):
        case = simple.OpenDataFile(self.grid)
        self.assertEqual(output(case).GetBounds(), (0, 30, 0, 40, -1005, -1000))
        assert_allclose(cell_array(output(simple.CellSize(Input=case)), "Volume"), [1000] * 5)

    def test_a_time_between_steps_shows_the_earlier_one_with_its_date(self):
        case = simple.OpenDataFile(self.grid)
        self.assertEqual(list(case.TimestepValues), [0, 10, 20])
        for time, number in ((-5, 0), (19, 1), (20, 2), (99, 2), (10, 1)):
            grid = output(case, time)
            assert_allclose(cell_array(grid, "SOIL"), 1 - POROSITY - number / 10, 1e-6)
            self.assertEqual(reservoirs.field(grid, "Date"), f"2021-03-{number}1")

    def test_points_cells_and_static_arrays_are_untouched_by_a_new_step(self):
        def parts(grid):
            objects = grid.GetPoints(), grid.GetCells(), grid.GetCellData().GetArray("PORO")
            return [(part, part.GetMTime()) for part in objects]

        case = simple.OpenDataFile(self.grid)
        first = parts(output(case, 0))
        self.assertEqual(parts(output(case, 20)), first)

    def test_all_arrays_are_on_until_some_are_chosen(self):
        case = simple.OpenDataFile(self.grid)
        self.assertEqual(array_names(output(case)), {*"IJK", "PORO", "FIPNUM", "SWAT", "SOIL"})
        case.CellArrayStatus = ["PORO", "SOIL"]
        self.assertEqual(array_names(output(case)), {*"IJK", "PORO", "SOIL"})
        case.CellArrayStatus = ["FIPNUM"]
        self.assertEqual(array_names(output(case)), {*"IJK", "FIPNUM"})
        assert_array_equal(cell_array(output(case), "FIPNUM"), [1, 1, 2, 2, 3])

    def test_an_array_that_is_off_is_not_read(self):
        damaged = bytearray(init_file())
        damaged[len(header()) + 24] = 0xFF  # The length of PORO's block.
        self.write("CASE.INIT", damaged)
        case = simple.EclipseReader(FileName=self.grid, CellArrayStatus=["FIPNUM"])
        self.assertEqual(array_names(output(case)), {*"IJK", "FIPNUM"})
        with self.assertReports(r"CASE\.INIT, byte \d+: PORO has a block of the wrong", count=1):
            case.CellArrayStatus = ["PORO"]
            case.UpdatePipeline()

    def test_reloading_finds_the_steps_that_a_running_simulation_has_added(self):
        self.write("CASE.UNRST", step(0) + step(1)[:-30])
        with self.assertReports("Complete steps read: 1", count=1):
            case = simple.OpenDataFile(self.grid)
            self.assertEqual(reservoirs.field(output(case, 10), "ReportStep"), 0)
        self.write("CASE.UNRST", step(0) + step(1))
        simple.ReloadFiles(case)
        self.assertEqual(list(case.TimestepValues), [0, 10])
        self.assertEqual(reservoirs.field(output(case, 10), "ReportStep"), 1)

    def test_a_bad_file_gives_one_error_and_the_reader_goes_on_to_a_good_one(self):
        for content, cause in ((b"", "empty"), (grid_file()[:200], "COORD.*cut short"),
                               (b"Some notes\n", "no SPECGRID"), (bytes(range(256)), "not a bin")):
            with self.subTest(cause):
                with self.assertReports(r"BAD\.EGRID.*" + cause, count=1):
                    case = simple.OpenDataFile(self.write("BAD.EGRID", content))
                    self.assertEqual(output(case).GetNumberOfCells(), 0)
                case.FileName = self.grid
                self.assertEqual(output(case).GetNumberOfCells(), 5)

    def test_other_suffixes_are_taken_by_content_and_left_to_stock_readers(self):
        deck = b"-- A remark\nDIMENS\n1 1 1 /\nDX\n1 /\nDY\n1 /\nDZ\n1 /\nTOPS\n1 /\n"
        for name in ("grid", "grid.inc", "grid.geo2"):
            self.assertEqual(output(simple.OpenDataFile(self.write(name, deck))).GetBounds(),
                             (0, 1, 0, 1, -2, -1))
        for name in ("table.csv", "table.txt"):
            table = simple.OpenDataFile(self.write(name, b"PORO\n0.1\n0.2\n"))
            self.assertNotEqual(table.GetXMLName(), "EclipseReader")

    def test_switches_and_property_files_change_the_open_case(self):
        case = simple.OpenDataFile(self.grid)
        versions.set_several(case, FlipX=1, DepthPositive=1, IncludeInactiveCells=1)
        self.assertEqual(output(case).GetBounds(), (-30, 0, 0, 40, 1000, 1005))
        assert_array_equal(cell_array(output(case), "Active"), ACTIVE)
        assert_array_equal(np.isnan(cell_array(output(case), "PORO")), 1 - ACTIVE)
        case = simple.EclipseReader(
            FileName=self.grid, PropertyFiles=[self.write("more", b"NTG\n1 2 3 4 5 6 /")])
        assert_array_equal(cell_array(output(case), "NTG"), [1, 3, 4, 5, 6])

    def test_a_property_file_edits_what_the_simulator_wrote(self):
        edits = self.write("edits", b"EQUALS\nFIPNUM 9 1 1 1 1 1 1 /\n/\nMULTIPLY\nPORO 2 /\n/\n")
        case = simple.OpenDataFile(self.grid, PropertyFiles=[edits])
        assert_array_equal(cell_array(output(case), "FIPNUM"), [9, 1, 2, 2, 3])
        assert_allclose(cell_array(output(case), "PORO"), 2 * POROSITY, rtol=1e-6)
        with self.assertReports("bare: no property or fault was found", count=1):
            case.PropertyFiles = [self.write("bare", b"6*1 /")]
            output(case)

    def test_arrays_may_be_chosen_while_opening(self):
        case = simple.OpenDataFile(self.grid, CellArrayStatus=["PORO"])
        self.assertEqual(sorted(array_names(output(case))), ["I", "J", "K", "PORO"])

    def test_pieces_share_out_the_cells_and_have_ghosts_on_request(self):
        reader = simple.OpenDataFile(self.grid).GetClientSideObject()
        values = []
        for piece in range(3):
            reader.UpdatePiece(piece, 3, 0)
            values += list(cell_array(reader.GetOutputDataObject(0), "PORO"))
        assert_allclose(values, POROSITY, 1e-6)
        reader.UpdatePiece(0, 3, 1)
        assert_array_equal(cell_array(reader.GetOutputDataObject(0), "vtkGhostType"),
                           [0, 0, 1, 1, 1])

    def check_stop_and_restart(self, case):
        def stop(_caller, _event):
            if 0 < reader.GetProgress() < 1:
                reader.SetAbortExecute(1)

        reader = case.GetClientSideObject()
        observer = reader.AddObserver(vtkCommand.ProgressEvent, stop)
        reader.Update()
        self.assertEqual(reader.GetOutputDataObject(0).GetNumberOfCells(), 0)
        reader.RemoveObserver(observer)
        reader.SetAbortExecute(0)
        reader.Update()
        assert_allclose(cell_array(reader.GetOutputDataObject(0), "PORO"), POROSITY, 1e-6)

    def test_reading_can_be_stopped_and_started_again(self):
        self.check_stop_and_restart(simple.OpenDataFile(self.grid))

    def test_opening_can_be_stopped_and_started_again(self):
        case = simple.OpenDataFile(self.write("OTHER.EGRID", grid_file()))
        case.SMProxy.GetProperty("FileName").SetElement(0, self.grid)
        case.UpdateVTKObjects()
        self.check_stop_and_restart(case)

    def test_a_saved_state_keeps_the_choice_of_arrays(self):
        simple.OpenDataFile(self.grid).CellArrayStatus = ["SOIL"]
        state = str(self.folder / "case.pvsm")
        simple.SaveState(state)
        simple.ResetSession()
        simple.LoadState(state)
        (case,) = simple.GetSources().values()
        self.assertEqual(array_names(output(case)), {*"IJK", "SOIL"})


if __name__ == "__main__":
    support.main()
