"""The progressive mesh against four simplifiers, binary PLY and the Surface representation."""

import argparse
import json
import statistics
import subprocess
import sys
import tempfile
import time
import unittest
from pathlib import Path

import harness
import meshes
import numpy as np
import pictures
import support
import surfaces
from harness import duration
from paraview import simple
from vtkmodules.vtkFiltersCore import vtkDecimatePro, vtkQuadricDecimation
from wireframes import SurfacePair

PEERS = harness.program("OutcropProgressivePeers")
FRACTIONS = (0.1, 0.01)
FILE_KINDS = ("lossless", "16 bits")
OURS = "Progressive Mesh"
LEAST_AGREEMENT = 0.95


def seconds_of(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def peers(*words):
    """The numbers that the program of the peers prints, line by line."""
    lines = subprocess.run([PEERS, *map(str, words)], check=True,
                           stdout=subprocess.PIPE, text=True).stdout.splitlines()
    return [[float(word) for word in line.split()] for line in lines]


def save_for_peers(surface, path):
    points, triangles = meshes.points_of(surface), surfaces.triangles_of(surface)
    path.write_bytes(np.array([len(points), len(triangles)], "u4").tobytes()
                     + points.astype("f4").tobytes() + triangles.astype("u4").tobytes())
    return path


def build_seconds(source, runs):
    """The median, of the whole hierarchy and the output at 1%."""
    times = []
    for _ in range(runs):
        mesh = simple.ProgressiveMesh(Input=source, Detail=0.01)
        times.append(seconds_of(mesh.UpdatePipeline))
        simple.Delete(mesh)
        del mesh
    return statistics.median(times)


def run_simplifiers(surface, source, folder):
    """For each: its seconds down to 1%, and its files by fraction."""
    whole = save_for_peers(surface, folder / "whole")
    counts = [round(fraction * surface.GetNumberOfCells()) for fraction in FRACTIONS]
    mesh = simple.ProgressiveMesh(Input=source)
    results = {OURS: (build_seconds(source, 5), [
        save_for_peers(surfaces.at_detail(mesh, Detail=fraction), folder / f"ours{fraction}")
        for fraction in FRACTIONS])}
    for kind in (vtkQuadricDecimation, vtkDecimatePro):
        paths = []
        for fraction in FRACTIONS:
            peer = kind()
            peer.SetInputData(surface)
            peer.SetTargetReduction(1 - fraction)
            seconds = seconds_of(peer.Update)
            paths.append(save_for_peers(peer.GetOutput(), folder / f"{kind.__name__}{fraction}"))
        results[kind.__name__] = seconds, paths
    for name, task in (("CGAL Garland-Heckbert", "cgal"), ("meshoptimizer", "meshoptimizer")):
        paths = [folder / f"{task}{fraction}" for fraction in FRACTIONS]
        goals = [word for goal in zip(counts, paths) for word in goal]
        results[name] = peers(task, whole, *goals)[-1][0], paths
    return whole, results


def file_sizes(source, folder):
    """Of binary PLY, and of .pmesh without loss and with 16 bits."""
    mesh = simple.ProgressiveMesh(Input=source)
    simple.SaveData(str(folder / "a.ply"), source, FileType="Binary")
    simple.SaveData(str(folder / "a.pmesh"), mesh)
    simple.SaveData(str(folder / "b.pmesh"), mesh, QuantizationBits=16)
    return [(folder / name).stat().st_size for name in ("a.ply", "a.pmesh", "b.pmesh")]


def replay_seconds(source, detail):
    """From 1%."""
    mesh = simple.ProgressiveMesh(Input=source)
    times = []
    for _ in range(9):
        mesh.Detail = 0.01
        mesh.UpdatePipeline()
        mesh.Detail = detail
        times.append(seconds_of(mesh.UpdatePipeline))
    return statistics.median(times)


def compare(name, surface, folder):
    """Prints the simplifiers side by side, and returns rows for the last table."""
    source = meshes.as_source(surface)
    whole, results = run_simplifiers(surface, source, folder)
    found = peers("distance", whole, *[path for _, paths in results.values() for path in paths])
    errors = dict(zip(results, np.reshape(found, (-1, len(FRACTIONS), 2)) / surface.GetLength()))
    harness.print_table(
        f"{name}, {surface.GetNumberOfCells():,} triangles; errors in millionths of the diagonal",
        ["Simplifier", "Down to 1%", "RMS at 10%", "RMS at 1%", "Most at 10%", "Most at 1%",
         "Triangles at 1%"],
        [[peer, duration(seconds), *[f"{error * 1e6:.1f}" for error in errors[peer].T.ravel()],
          f"{np.fromfile(paths[-1], 'u4', 2)[1]:,}"] for peer, (seconds, paths) in results.items()])

    mesh = simple.ProgressiveMesh(Input=source)
    reported = np.array([surfaces.error_of(surfaces.at_detail(mesh, Detail=fraction))
                         for fraction in FRACTIONS]) / surface.GetLength() * 1e6
    print("\n{} estimates the most as {:.1f} and {:.1f}.".format(OURS, *reported))

    build = results[OURS][0]
    quadric, quickest = (results[peer][0] / build
                         for peer in ("vtkQuadricDecimation", "meshoptimizer"))
    ours = errors.pop(OURS)[:, 0]
    ratios = ours / np.min([error[:, 0] for error in errors.values()], axis=0)
    replays = [replay_seconds(source, detail) for detail in (0.9999, 1)]
    ply, *sizes = file_sizes(source, folder)
    return [
        [f"{name}: build the hierarchy",
         f"{quadric:.1f}x vtkQuadricDecimation, {quickest:.2f}x meshoptimizer"],
        [f"{name}: RMS error at 10% and 1%",
         "{:.2f} and {:.2f} of the best peer's".format(*ratios)],
        # At 100% nothing is replayed, as the output is the input.
        *[[f"{name}: detail from 1% to {detail}",
           f"{duration(seconds)}, 1/{build / seconds:.0f} of the build"]
          for detail, seconds in zip(("99.99%", "100%"), replays)],
        *[[f"{name}: file, {kind}", f"{size / ply:.1%} of binary PLY"]
          for kind, size in zip(FILE_KINDS, sizes)]]


def print_bunny(source, folder):
    simple.SaveData(str(folder / "plain.off"), source)
    original = (folder / "plain.off").stat().st_size
    mesh = simple.ProgressiveMesh(Input=source, Detail=0.2)
    simple.SaveData(str(folder / "pair.opl"), mesh)
    text = (folder / "pair.opl").read_bytes()
    pair = len(text) + (folder / "pair.off").stat().st_size
    lines = text.count(b"\n")
    # A .pmesh file starts from the coarsest level, so nearly each vertex is an operation.
    operations = meshes.output_of(mesh).GetNumberOfPoints() + lines
    _, *sizes = file_sizes(source, folder)
    harness.print_table("The bunny", ["Files", "Bytes per operation", "Against the OFF file"], [
        ["Varela's .off and .opl, of another model", "about 90", "140%"],
        [".off at 20% and .opl", f"{len(text) / lines:.1f}", f"{pair / original:.0%}"],
        *[[f".pmesh, {kind}", f"{size / operations:.1f}", f"{size / original:.0%}"]
          for kind, size in zip(FILE_KINDS, sizes)]])


def resident_bytes(field):
    line = next(line for line in open("/proc/self/status") if line.startswith(field))
    return 1024 * int(line.split()[1])


def measure_large(triangles):
    """Prints what the build takes. It needs a process of its own, with no freed memory to reuse."""
    source = meshes.as_source(surfaces.torus(triangles))
    Path("/proc/self/clear_refs").write_text("5")
    before = resident_bytes("VmRSS")
    first = build_seconds(source, 1)
    peak = (resident_bytes("VmHWM") - before) / triangles
    large = statistics.median([first, build_seconds(source, 1), build_seconds(source, 1)])
    small = build_seconds(meshes.as_source(surfaces.torus(triangles // 10)), 5)
    print(json.dumps([peak, large, small]))


def close_up(triangles):
    """Seconds for Surface and for ours while the camera travels, the triangles, the agreement."""
    view = pictures.make_view(1024)
    view.UseFXAA = 0
    pair = SurfacePair(meshes.as_source(surfaces.torus(triangles)), view, None, "Surface", OURS)

    def travel(step):
        along = np.array([np.cos(step / 200), np.sin(step / 200), 0])
        view.CameraFocalPoint = list(3.3 * along + [0, 0, 0.5])
        view.CameraPosition = list(5.6 * along + [0, 0, 2.4])
        view.CameraViewUp = [0, 0, 1]

    times = []
    for ours in (False, True):
        pair.show_ours(ours)
        times.append(harness.median_seconds(view, travel))
    agreement = pictures.agreement(*pair.pictures())
    return *times, pictures.information(pair.ours, "ProgressiveTrianglesDrawn"), agreement


def large_rows(triangles):
    output = subprocess.run(
        [harness.program("outcrop-run"), "pvpython", "--dr", __file__, "--large", str(triangles)],
        check=True, stdout=subprocess.PIPE, text=True).stdout
    peak, large, small = json.loads(output.splitlines()[-1])
    stock, ours, drawn, agreement = close_up(triangles)
    name = f"{triangles / 1e6:g} M"
    return agreement, [
        [f"{name}: close-up at 1 pixel",
         f"{stock / ours:.1f}x Surface: {duration(ours)}, {drawn:,.0f} triangles, "
         f"{agreement:.1%} of the pixels agree"],
        [f"{name}: peak memory", f"{peak:.0f} bytes a triangle"],
        [f"{name}: build, against a tenth as many",
         f"{large / small:.1f} times: {duration(large)}"]]


def real_surface(name):
    try:
        return meshes.output_of(simple.OpenDataFile(support.data_path("surfaces/" + name)))
    except unittest.SkipTest as lack:
        print(f"\n{name} is left out: {lack}.")
        return None


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="a tenth of the sizes, and no blade")
    parser.add_argument("--large", type=int, help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.large:
        return measure_large(options.large)
    if not PEERS.exists():
        sys.exit("The peers are not built. Install meshoptimizer, and run CMake again.")
    print(harness.describe_machine(pictures.make_view()))
    size = 100_000 if options.quick else 1_000_000
    with tempfile.TemporaryDirectory() as scratch:
        rows = compare("Torus", surfaces.torus(size), Path(scratch))
        if not options.quick and (blade := real_surface("turbineblade.ply")):
            rows += compare("Blade", blade, Path(scratch))
        if bunny := real_surface("bunny.ply"):
            print_bunny(meshes.as_source(bunny), Path(scratch))
    support.reset_session()
    agreement, more = large_rows(10 * size)
    harness.print_table(OURS, ["Work", "Measured"], rows + more)
    if agreement < LEAST_AGREEMENT:
        sys.exit(f"Under {LEAST_AGREEMENT:.0%} of the pixels agree, so the frame does not count.")


if __name__ == "__main__":
    main()
