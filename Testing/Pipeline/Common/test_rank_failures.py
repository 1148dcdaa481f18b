"""One of three MPI processes fails. Given a folder, this is the script that they run."""

import json
import re
import sys
from pathlib import Path

import servers
import support
from paraview import simple
from vtkmodules.vtkCommonCore import vtkLogger

PIECES = "self.GetOutputInformation(0).Set(self.CAN_HANDLE_PIECE_REQUEST(), 1)"


def cubes_script(faulty, cause):
    """Cubes side by side. On the faulty process, a cell lacks points or the memory runs out."""
    return f"""if True:
        import ctypes, resource, vtk
        most = resource.getrlimit(resource.RLIMIT_AS)[1]
        resource.setrlimit(resource.RLIMIT_AS, (most, most))
        rank = vtk.vtkMultiProcessController.GetGlobalController().GetLocalProcessId()
        is_short = rank == {faulty} and {cause == "memory"}
        cubes = vtk.vtkImageData()
        cubes.SetDimensions(*[61 if is_short else 4] * 3)
        cubes.SetOrigin(3 * rank, 0, 0)
        grid = vtk.vtkAppendFilter()
        grid.AddInputData(cubes)
        grid.Update()
        self.GetOutput().CopyStructure(grid.GetOutput())
        if rank == {faulty} and {cause == "cell"}:
            self.GetOutput().InsertNextCell(vtk.VTK_HEXAHEDRON, 4, [0, 1, 2, 3])
        ctypes.CDLL(None).malloc_trim(0)
        used = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
        resource.setrlimit(resource.RLIMIT_AS, (used + (12 << 20) if is_short else most, most))"""


def users_of(mesh, folder):
    """For each filter and writer that exchanges data: a function that runs it, and its source."""
    well = simple.PolyLineSource(Points=[0.5, 0.5, 2.9, 8.5, 2.5, 0.1])
    filters = {"WellLog": simple.WellLog(Input=mesh, Wells=well),
               "WellTubes": simple.WellTubes(Input=mesh, Wells=well),
               "SampleSection": simple.SampleSection(Input=mesh, Section=well),
               "ProgressiveMesh": simple.ProgressiveMesh(Input=mesh),
               "FarVoxels": simple.FarVoxels(Input=mesh)}
    users = {name: (source.UpdatePipeline, source) for name, source in filters.items()}
    for suffix in ("pmesh", "farvox"):
        users[suffix] = (lambda path=folder / f"a.{suffix}": simple.SaveData(str(path), mesh), None)
    return users


def on_all_ranks(folder):
    """Leaves the first process's messages, and the size of each result."""
    mesh = simple.ProgrammableSource(OutputDataSetType="vtkUnstructuredGrid",
                                     ScriptRequestInformation=PIECES, Script=cubes_script(-1, ""))
    users = users_of(mesh, folder)
    vtkLogger.SetStderrVerbosity(vtkLogger.VERBOSITY_OFF)
    vtkLogger.LogToFile(str(folder / "log"), vtkLogger.TRUNCATE, vtkLogger.VERBOSITY_WARNING)
    found = {}
    with open(folder / "log") as log:
        for case, faulty, cause in (("before", -1, ""), ("first", 0, "cell"),
                                    ("memory", 1, "memory"), ("last", 2, "cell"),
                                    ("after", -1, "")):
            for name, (run, source) in users.items():
                mesh.Script = cubes_script(faulty, cause) + f"  # {name}"
                run()
                size = None
                if source:
                    data = source.GetDataInformation()
                    size = data.GetNumberOfPoints() + data.GetNumberOfRows()
                found.setdefault(name, {})[case] = [re.findall(r"ERR\| (.*)", log.read()), size]
    (folder / "found.json").write_text(json.dumps(found))


class RankFailureTest(support.TestCase):
    def test_all_stop_the_first_says_why_and_the_next_run_is_whole(self):
        servers.run_on_ranks(3, __file__, self.folder)
        for name, found in json.loads((self.folder / "found.json").read_text()).items():
            with self.subTest(name):
                self.assertEqual(found["before"][0], [])
                self.assertNotEqual(found["before"][1], 0)
                self.assertEqual(found["after"], found["before"])
                for case, cause in (("first", "4 points"), ("last", "4 points"),
                                    ("memory", "On process 1: .*ulimit -v")):
                    messages, size = found[case]
                    self.assertEqual(len(messages), 1, (case, messages))
                    self.assertRegex(messages[0], cause)
                    self.assertFalse(size)


if __name__ == "__main__":
    if Path(sys.argv[-1]).is_dir():
        on_all_ranks(Path(sys.argv[-1]))
    else:
        support.main()
