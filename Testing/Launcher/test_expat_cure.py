"""VTK XML files with appended data can be read, and no other parser pays for it."""

import ctypes
import os

import numpy as np
from paraview import servermanager, simple
from vtkmodules.util.numpy_support import vtk_to_numpy

import support
from programs import RUN, run


def defers_reparsing(create_parser):
    """Whether a parser holds back a long tag that arrives a byte at a time."""
    expat = ctypes.CDLL("libexpat.so.1")
    create_parser.restype = ctypes.c_void_p
    parser = ctypes.c_void_p(create_parser(None))
    started = []
    handler = ctypes.CFUNCTYPE(None)(lambda: started.append(True))
    expat.XML_SetStartElementHandler(parser, handler)
    for byte in b"<" + b"a" * 300 + b">":
        expat.XML_Parse(parser, bytes([byte]), 1, 0)
    expat.XML_ParserFree(parser)
    return not started


class ExpatCureTest(support.TestCase):
    def write_vtu(self):
        """A file in the default format, whose Result is x + 2y - z."""
        path = str(self.folder / "default.vtu")
        mesh = simple.Tetrahedralize(Input=simple.Wavelet())
        simple.SaveData(path, simple.Calculator(mesh, Function="coordsX + 2*coordsY - coordsZ"))
        with open(path, "rb") as file:
            self.assertIn(b"<AppendedData", file.read())
        return path

    def test_a_default_vtu_reads_back_with_its_values(self):
        grid = servermanager.Fetch(simple.OpenDataFile(self.write_vtu()))
        points = vtk_to_numpy(grid.GetPoints().GetData())
        self.assertEqual(len(points), 21**3)
        np.testing.assert_array_equal(
            vtk_to_numpy(grid.GetPointData().GetArray("Result")), points @ [1, 2, -1])

    def test_a_file_from_elsewhere_reads_as_its_header_describes_it(self):
        path = support.data_path("fem/appended_data/QuadraticTetra.vtu")
        grid = servermanager.Fetch(simple.OpenDataFile(path))
        self.assertEqual((grid.GetNumberOfPoints(), grid.GetNumberOfCells()), (189, 96))
        values = vtk_to_numpy(grid.GetPointData().GetArray("Polynomial"))
        self.assertEqual((values.min(), values.max()), (1, 7))

    def test_the_cure_is_loaded_exactly_where_plain_paraview_fails(self):
        plain = run(os.environ["PVPYTHON"], "--dr", "-c",
                    "from paraview import simple;"
                    f"simple.XMLUnstructuredGridReader(FileName={self.write_vtu()!r})")
        preloaded = run(RUN, "printenv", "LD_PRELOAD").stdout
        self.assertEqual("OutcropExpatCure" in preloaded, "Error parsing XML" in plain.stderr)

    def test_parsers_that_are_not_vtks_keep_their_deferral(self):
        # Looked up in the whole process, the name gives the cure's function. An old expat has no
        # deferral to keep.
        self.assertEqual(defers_reparsing(ctypes.CDLL(None).XML_ParserCreate),
                         defers_reparsing(ctypes.CDLL("libexpat.so.1").XML_ParserCreate))


if __name__ == "__main__":
    support.main()
