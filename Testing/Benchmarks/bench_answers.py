"""Conditions, volumes, maps, differences, ensembles and summaries on 4 M cells, beside peers."""

import os
import statistics
import tempfile
import time
from pathlib import Path

import harness
import numpy as np
import pictures
from bench_readers import peer, require_equal
from eclipse_files import record, words
from large_case import LargeCase
from paraview import simple
from reservoirs import cell_array, columns, output


def seconds_of(work, runs=5):
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def seconds_to_rerun(source, runs=5):
    algorithm = source.GetClientSideObject()

    def rerun():
        algorithm.Modified()
        algorithm.Update()

    return seconds_of(rerun, runs)


def condition(case, view):
    def limit(step):
        return 0.4 + step % 2 / 100

    shown = simple.Show(case, view, Scale=[1, 1, 10])
    simple.ResetCamera(view)
    ours = harness.median_seconds(view, lambda step: setattr(
        shown, "ReservoirFilter", f"SOIL > {limit(step)} and PORO >= 0.15 and PRESSURE < 265"))
    shown.ReservoirFilter = ""
    simple.Hide(case, view)
    chain = [case]
    for name, low, high in (("SOIL", 0.4, 1), ("PORO", 0.15, 1), ("PRESSURE", 0, 265)):
        chain.append(simple.Threshold(Input=chain[-1], Scalars=["CELLS", name], LowerThreshold=low,
                                      UpperThreshold=high))
    simple.Show(chain[-1], view, Scale=[1, 1, 10], Representation="Surface")
    theirs = harness.median_seconds(
        view, lambda step: setattr(chain[1], "LowerThreshold", limit(step)))
    for source in chain[:0:-1]:
        simple.Delete(source)
    return theirs, ours


def volumes(case):
    bulk, porosity, oil, water, layers = (
        cell_array(output(case), name) for name in ("BULKVOL", "PORO", "SOIL", "SWAT", "K"))

    def sums():
        pores = bulk * porosity
        return [np.bincount(layers, own) for own in (bulk, pores, pores * oil, pores * water)]

    table = simple.RegionVolumes(Input=case, Regions="K")
    require_equal(columns(output(table))["OIL"].sum(), sums()[2].sum())
    return seconds_of(sums), seconds_to_rerun(table)


def oil_column(case, view):
    shown = simple.Show(case, view)
    simple.ColorBy(shown, ("CELLS", "SOIL"))
    step = harness.median_seconds(view, lambda step: setattr(view, "ViewTime", step % 2 * 10))
    view.ViewTime = 0
    simple.Hide(case, view)
    flat = simple.ReservoirMap(Input=case)
    output(flat, 0)
    return step, seconds_to_rerun(flat)


def difference(path):
    case, base = (simple.EclipseReader(FileName=path, CellArrayStatus=["SWAT"]) for _ in range(2))
    change = simple.CaseDifference(Input=case, Base=base)
    output(change, 0)
    first, second = (cell_array(output(own, 0), "SWAT") for own in (case, base))
    return seconds_of(lambda: first - second, 31), seconds_to_rerun(change, 31)


def ensemble(case, folder):
    for number in range(100):
        for suffix in ("EGRID", "INIT", "UNRST"):
            os.link(folder / f"CASE.{suffix}", folder / f"R{number}.{suffix}")
    first, later = [], []
    for _ in range(3):
        spread = simple.EnsembleStatistics(
            Input=case, Cases=[f"{folder}/R*.EGRID"], Arrays=["SWAT"])
        for times, day in zip((first, later, later, later, later), (0, 10, 20, 0, 10)):
            output(case, day)
            times.append(seconds_of(lambda: spread.UpdatePipeline(day), 1))
        grid = output(spread, 10)
        require_equal(cell_array(grid, "SWAT_P10").sum(dtype=float),
                      cell_array(grid, "SWAT").sum(dtype=float))
        simple.Delete(spread)
    with open(folder / "CASE.UNRST", "rb") as file:
        theirs = 100 * seconds_of(lambda: os.pread(file.fileno(), 4 * grid.GetNumberOfCells(), 0))
    return (theirs, statistics.median(first)), (theirs, statistics.median(later))


def summary(folder, count=50_000):
    path = folder / "CASE.SMSPEC"
    path.write_bytes(
        words("RESTART", [""] * 9) + record("DIMENS", "INTE", [count, 9, 9, 9, 0, -1])
        + words("KEYWORDS", ["TIME"] + ["WOPR"] * (count - 1))
        + words("WGNAMES", [":+:+:+:+"] + [f"W{well * 3 % count}" for well in range(count - 1)])
        + record("NUMS", "INTE", np.zeros(count)) + words("UNITS", ["DAYS"] + [""] * (count - 1))
        + record("STARTDAT", "INTE", [1, 1, 2020]))
    with open(folder / "CASE.UNSMRY", "wb") as file:
        for step in range(2000):
            file.write(record("SEQHDR", "INTE", [0]) + record("MINISTEP", "INTE", [step])
                       + record("PARAMS", "REAL", step + np.arange(count)))
    curves = simple.EclipseSummaryReader(FileName=str(path), Vectors=["WOPR:W?"])
    theirs, expected = peer("summary", path, 5)
    require_equal(sum(values.sum() for name, values in columns(output(curves)).items()
                      if name.startswith("WOPR")), expected)
    return theirs, seconds_to_rerun(curves)


def main():
    view = pictures.make_view(1024)
    print(harness.describe_machine(view))
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        path = LargeCase(4e6).write(folder / "CASE")
        case = simple.OpenDataFile(path)
        times = {"Three conditions to the frame, against Thresholds": condition(case, view)}
        case.CellArrayStatus = ["BULKVOL", "PORO", "SOIL", "SWAT"]
        times["Volumes by layer, against NumPy"] = volumes(case)
        times["An oil column, against a time step of Reservoir"] = oil_column(case, view)
        times["A difference, against NumPy"] = difference(path)
        (times["An array of 100 runs, against reading its bytes"],
         times["The same on another date"]) = ensemble(case, folder)
        times["10 of 50,000 vectors of 2,000 steps, against ESmry"] = summary(folder)
    harness.print_table("Answers", ["Work", "Peer", "Outcrop", "Ratio"], [
        [work, f"{theirs * 1e3:,.1f} ms", f"{ours * 1e3:,.1f} ms", f"{theirs / ours:.2f}x"]
        for work, (theirs, ours) in times.items()])


if __name__ == "__main__":
    main()
