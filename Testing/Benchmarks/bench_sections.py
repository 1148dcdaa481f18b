"""Cross Section against stock Slice. Arguments choose among the tables: speed, locators, post."""

import sys
import unittest
from types import SimpleNamespace

import harness
import meshes
import numpy as np
import pictures
import support
from harness import duration
from paraview import simple

LEAST_AGREEMENT = 0.985
NORMAL = np.array([1, 0.3, 0.2]) / np.linalg.norm([1, 0.3, 0.2])
disagreements = []


def wavelet(reach):
    return simple.Wavelet(WholeExtent=[-reach, reach] * 3)


def tetrahedra(reach):
    """Five for each voxel."""
    return simple.Tetrahedralize(Input=wavelet(reach)), ("POINTS", "RTData")


def hexahedra():
    return simple.CleantoGrid(Input=wavelet(50)), ("POINTS", "RTData")


def reservoir():
    return simple.SampleReservoir(Dimensions=[168, 112, 72]), ("CELLS", "PORO")


def box(count, split, growth):
    """Cells grow by this factor from the middle to the sides, and are shaken a little."""
    def place(points):
        signed = 2 * meshes.jitter(0.15 / count)(points) - 1
        return np.sinh(signed * np.arccosh(growth)) if growth > 1 else signed

    data = meshes.box_mesh([count] * 3, split, place)
    return meshes.as_source(meshes.add_test_arrays(data)), meshes.RAMP


class Scene:
    """Planes spread through a mesh, lit and with wireframe, seen from a corner."""

    def __init__(self, mesh, planes, size=1024, z_scale=1, normal=NORMAL):
        source, array = mesh
        self.view = pictures.make_view(size)
        self.view.UseFXAA = 1
        self.pair = pictures.SlicePair(source, self.view, array)
        self.cells = source.GetDataInformation().GetNumberOfCells()
        self.normal = np.array(normal)
        self.depth = np.abs(self.normal * np.ptp(self.pair.bounds, axis=1)).max()
        self.pair.cut(normal, offsets=(np.arange(planes) - (planes - 1) / 2) * self.depth / 11)
        self.origin = np.array(self.pair.ours.SectionPlane.Origin)
        self.pair.set(Scale=[1, 1, z_scale], Visibility=0)
        self.pair.look((1, 0.7, 0.5))
        self.dress(True)

    def dress(self, fully):
        self.pair.set(Ambient=0.0 if fully else 1.0, Diffuse=1.0 if fully else 0.0)
        self.pair.ours.SectionWireframe = fully
        self.pair.stock.Representation = "Surface With Edges" if fully else "Surface"

    def move(self, plane, step):
        plane.Origin = list(self.origin + self.normal * self.depth * 0.001 * (step + 1))

    def measure(self, ours):
        """Seconds for the first frame, for one with moved planes, and for one of the camera."""
        shown = self.pair.ours if ours else self.pair.stock
        plane = shown.SectionPlane if ours else self.pair.slice.SliceType
        camera = self.view.GetActiveCamera()
        self.pair.set(Visibility=0)
        self.view.StillRender()

        def show():
            self.move(plane, -2)
            shown.Visibility = 1

        return SimpleNamespace(
            first=harness.frame_seconds(self.view, show),
            moved=harness.median_seconds(self.view, lambda step: self.move(plane, step)),
            camera=harness.median_seconds(self.view, lambda step: camera.Azimuth((-1) ** step)))

    def info(self, name):
        self.pair.ours.UpdatePropertyInformation()
        return self.pair.ours.GetProperty(name).GetData()

    def bytes_per_cell(self):
        return f"{self.info('SectionGpuBytes') / self.cells:.0f}"

    def agreement(self):
        for plane in (self.pair.ours.SectionPlane, self.pair.slice.SliceType):
            self.move(plane, 0)
        self.dress(False)
        self.view.UseFXAA = 0
        share = self.pair.agreement()
        self.view.UseFXAA = 1
        self.dress(True)
        if share < LEAST_AGREEMENT:
            disagreements.append(share)
        return f"{share:.2%}"


def compare(mesh, planes, **options):
    scene = Scene(mesh, planes, **options)
    result = SimpleNamespace(cells=scene.cells, stock=scene.measure(False))
    result.ours = scene.measure(True)
    result.bytes = scene.bytes_per_cell()
    result.agreement = scene.agreement()
    del scene
    support.reset_session()
    return result


def speed_row(work, result, kind, targets):
    stock, ours = getattr(result.stock, kind), getattr(result.ours, kind)
    return [work, duration(stock), duration(ours), f"{stock / ours:.1f}x", *targets,
            result.agreement]


SPEED_HEADER = ["Work", "Slice", "Outcrop", "Ratio", "Floor", "Goal", "Pixels agree"]


def speed():
    small = compare(tetrahedra(25), 10)
    large = compare(tetrahedra(50), 10)
    single = compare(tetrahedra(50), 1)
    regular = compare(hexahedra(), 10)
    field = compare(reservoir(), 10, z_scale=5, normal=(0.96, 0.28, 0))
    harness.print_table("Frames, 1024 x 1024, wireframe on", SPEED_HEADER, [
        speed_row("10 planes, 5 M tetrahedra", large, "moved", ["10x", "50x"]),
        speed_row("1 plane, 5 M tetrahedra", single, "moved", ["4x", "15x"]),
        speed_row("10 planes, 1 M regular hexahedra", regular, "moved", ["5x", "20x"]),
        speed_row(f"10 planes, {field.cells / 1e6:.1f} M cells of the Sample Reservoir", field,
                  "moved", ["5x", "20x"]),
        speed_row("Only the camera moves; 10 planes, 5 M tetrahedra", large, "camera",
                  ["2x", "10x"]),
        speed_row("First frame, locator included; the same case", large, "first", ["0.5x", "1x"]),
    ])
    harness.print_table("Growth and memory", ["Measure", "Slice", "Outcrop", "Floor", "Goal"], [
        ["Frame time from 0.6 M to 5 M tetrahedra",
         f"{large.stock.moved / small.stock.moved:.2f} times",
         f"{large.ours.moved / small.ours.moved:.2f} times", "1.6", "1.1"],
        ["GPU bytes per tetrahedron, with a point array", "", large.bytes, "140", "68"],
        ["GPU bytes per regular hexahedron, with a point array", "", regular.bytes, "220", "100"],
        ["GPU bytes per reservoir cell, with a cell array", "", field.bytes, "220", "100"],
    ])


def locators():
    rows = []
    for name, count, split, growth in [
            ("Even, 1 M tetrahedra", 55, True, 1), ("Graded 1:8, 1 M tetrahedra", 55, True, 8),
            ("Even, 1 M hexahedra", 100, False, 1), ("Graded 1:8, 1 M hexahedra", 100, False, 8)]:
        scene = Scene(box(count, split, growth), 10)
        scene.measure(True)
        automatic = scene.info("SectionLocatorInUse")
        for kind in ("Uniform", "Two-Level", "Centroid"):
            scene.pair.ours.SectionLocator = kind
            times = scene.measure(True)
            rows.append([name, kind + (" (default)" if kind == automatic else ""),
                         duration(times.first), duration(times.moved), scene.bytes_per_cell(),
                         scene.agreement()])
        del scene
        support.reset_session()
    harness.print_table(
        "Locators, 10 planes",
        ["Mesh", "Locator", "First frame", "Frame", "GPU bytes per cell", "Pixels agree"], rows)


def post():
    try:
        folder = support.data_path("fem/post_plot3d")
    except unittest.SkipTest as reason:
        print(f"\nThe Liquid Oxygen Post is left out: {reason}")
        return
    case = simple.PLOT3DReader(FileName=folder + "/postxyz.bin", QFileName=folder + "/postq.bin")
    result = compare((simple.Tetrahedralize(Input=case), ("POINTS", "Momentum")), 10, size=800)
    work = f"10 planes, {result.cells:,} tetrahedra"
    harness.print_table(
        "Liquid Oxygen Post, 800 x 800", SPEED_HEADER[:4] + SPEED_HEADER[6:],
        [speed_row(work, result, "moved", []), speed_row("First frame", result, "first", [])])


def main():
    tables = {table.__name__: table for table in (speed, locators, post)}
    if not set(sys.argv[1:]) <= set(tables):
        sys.exit(__doc__)
    print(harness.describe_machine(pictures.make_view()))
    for name in sys.argv[1:] or tables:
        tables[name]()
    if disagreements:
        sys.exit(f"Pictures agree in under {LEAST_AGREEMENT:.1%} of their pixels: no figure counts.")


if __name__ == "__main__":
    main()
