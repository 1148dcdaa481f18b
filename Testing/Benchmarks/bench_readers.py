"""The reservoir readers against OPM's and a plain read. An argument gives the cell count."""

import os
import re
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import harness
import numpy as np
import pictures
from eclipse_files import integer_header, record
from harness import duration
from large_case import LargeCase
from paraview import simple
from reservoirs import cell_array
from vtkmodules.util.numpy_support import vtk_to_numpy


def peer(work, path, runs):
    """OPM's median seconds, and its sum."""
    results = [subprocess.run([harness.program("OutcropReaderPeers"), work, path], check=True,
                              capture_output=True, text=True).stdout.split()[-2:]
               for _ in range(runs)]
    return statistics.median(float(seconds) for seconds, _ in results), float(results[0][1])


def resident(kind):
    return 1024 * int(re.search(kind + r":\s*(\d+)", Path("/proc/self/status").read_text())[1])


def read(path, total, **properties):
    """Median seconds to the finished outputs, peak memory over the grid's, and total(grid)."""
    times, peaks = [], []
    for _ in range(5):
        Path("/proc/self/clear_refs").write_text("5")
        before, start = resident("VmRSS"), time.perf_counter()
        case = simple.EclipseReader(FileName=path, **properties)
        case.UpdatePipeline()
        times.append(time.perf_counter() - start)
        grid = case.GetClientSideObject().GetOutputDataObject(0)
        peaks.append((resident("VmHWM") - before) / (1024 * grid.GetActualMemorySize()))
        result = total(grid)
        simple.Delete(case)
        case = grid = None
    return statistics.median(times), max(peaks), result


def sum_of_depths(grid):
    heights = vtk_to_numpy(grid.GetPoints().GetData())[:, 2]
    return -heights[vtk_to_numpy(grid.GetCells().GetConnectivityArray())].sum()


def require_equal(ours, theirs):
    if not np.isclose(ours, theirs, rtol=1e-6):
        sys.exit(f"The results differ, {ours} against {theirs}, so no figure counts.")


def as_text(values, whole, decimals):
    """Six to a line. Formatting them one by one would take longer than all that is measured."""
    scaled = np.rint(np.ravel(values).astype(float) * 10 ** decimals).astype(np.int64)
    letters = np.full((len(scaled), whole + decimals + (2 if decimals else 1)), ord("."), "u1")
    for digit in range(whole + decimals):
        column = whole + decimals - digit - (0 if digit < decimals else 1)
        letters[:, column] = ord("0") + scaled // 10 ** digit % 10
    letters[:, -1] = np.where(np.arange(len(scaled)) % 6 == 5, ord("\n"), ord(" "))
    return letters.tobytes()


def write_text(large, path):
    """The porosity is 0 in inactive cells, so that both readers find the same sum."""
    active = [large.active(k) for k in range(large.size[2])]
    porosity = [np.round(0.2 + 0.1 * np.sin(7 * large.x + k), 5) * mask
                for k, mask in enumerate(active)]
    with open(path, "wb") as file:
        file.write(b"SPECGRID\n%d %d %d 1 F /\n" % large.size)
        for name, parts, digits in [(b"COORD", [large.pillars()], (6, 3)),
                                    (b"ZCORN", large.depths(), (4, 3)), (b"ACTNUM", active, (1, 0)),
                                    (b"PORO", porosity, (1, 5))]:
            file.writelines([name + b"\n", *(as_text(part, *digits) for part in parts), b"/\n"])


def one_array(large, path):
    """Median seconds of a plain read of one step's array, and of stepping the reader to it."""
    count = sum(int(large.active(k).sum()) for k in range(large.size[2]))
    values = record("PRESSURE", "REAL", np.arange(count) % 1000)
    offsets = []
    restart = Path(path).with_suffix(".UNRST")
    with restart.open("wb") as file:
        for step in range(100):
            file.write(record("SEQNUM", "INTE", [step]) + integer_header(large.size, count, 1)
                       + record("DOUBHEAD", "DOUB", [step]) + record("STARTSOL", "MESS", []))
            offsets.append(file.tell())
            file.writelines([values, record("ENDSOL", "MESS", [])])
        os.fsync(file)
    case = simple.EclipseReader(FileName=path, CellArrayStatus=["PRESSURE"])
    reader = case.GetClientSideObject()
    reader.UpdateTimeStep(0)
    plain, ours = [], []
    with restart.open("rb") as file:
        for step in range(5, 100, 4):
            start = time.perf_counter()
            os.pread(file.fileno(), len(values), offsets[step - 2])
            plain.append(time.perf_counter() - start)
            start = time.perf_counter()
            reader.UpdateTimeStep(step)
            ours.append(time.perf_counter() - start)
    require_equal(cell_array(reader.GetOutputDataObject(0), "PRESSURE").sum(dtype=float),
                  (np.arange(count) % 1000).sum())
    return statistics.median(plain), statistics.median(ours)


def main():
    print(harness.describe_machine(pictures.make_view(100)))
    large = LargeCase(float(sys.argv[1]) if sys.argv[1:] else 4e6)
    with tempfile.TemporaryDirectory() as folder:
        path, text = large.write(folder + "/CASE"), folder + "/GRID.GRDECL"
        write_text(large, text)
        os.sync()
        ours, peak, depths = read(path, sum_of_depths, CellArrayStatus=[])
        theirs, expected = peer("corners", path, 5)
        require_equal(depths, expected)
        rows = [["EGRID to the finished grid, against OPM's corners", duration(theirs),
                 duration(ours), f"{theirs / ours:.1f}x"]]
        ours, text_peak, porosity = read(
            text, lambda grid: cell_array(grid, "PORO").sum(dtype=float))
        theirs, expected = peer("parse", text, 1)
        require_equal(porosity, expected)
        rows.append([f"GRDECL of {os.path.getsize(text) / 1e6:.0f} MB, against OPM's parser",
                     duration(theirs), duration(ours), f"{theirs / ours:.1f}x"])
        plain, ours = one_array(large, path)
    rows.append(["One array of one step in 100, against a plain read", f"{plain * 1e3:.1f} ms",
                 f"{ours * 1e3:.1f} ms", f"{ours / plain:.2f} times"])
    rows += [[f"Peak memory against the grid, {kind}", "", "", f"{ratio:.2f} times"]
             for kind, ratio in (("EGRID", peak), ("GRDECL", text_peak))]
    harness.print_table("A grid of %d x %d x %d, four fifths active" % large.size,
                        ["Work", "Peer", "Outcrop", "Ratio"], rows)


if __name__ == "__main__":
    main()
