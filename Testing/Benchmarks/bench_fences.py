"""Fences, cut-outs and Sample Section against stock filters. An argument gives the cell count."""

import statistics
import sys
import tempfile
import time

import harness
import meshes
import numpy as np
import pictures
import versions
from harness import duration
from large_case import LargeCase
from paraview import simple
from wells import columns_of

LEAST_AGREEMENT = 0.98
ARRAY = ("CELLS", "PORO")


def row(title, peer, stock, ours, agreement):
    if agreement < LEAST_AGREEMENT:
        sys.exit(f"{title}: only {agreement:.1%} agree, so no figure counts.")
    return [title, peer, duration(stock), duration(ours), f"{stock / ours:.1f}x",
            f"{agreement:.2%}"]


class Scene:
    def __init__(self, case):
        self.case = case
        self.bounds = pictures.bounds_of(case)
        self.view = pictures.make_view(1024)
        self.ours = self.show(case, "Cross Section")
        pictures.look_at(self.view, self.bounds, (0.5, -1, 0.8), (1, 1, 5))

    def show(self, source, representation="Surface"):
        shown = simple.Show(source, self.view, Representation=representation, Scale=[1, 1, 5])
        pictures.color_by(shown, ARRAY, self.case)
        return shown

    def place(self, shares):
        return self.bounds[:, 0] + np.array(shares) * np.ptp(self.bounds, axis=1)

    def compare(self, source, move_stock, move_ours):
        """Seconds for a frame of each, and the share of pixels that agree when unlit."""
        stock = self.show(source)
        seconds, images = [], []
        for shown, move in ((stock, move_stock), (self.ours, move_ours)):
            simple.HideAll(self.view)
            versions.set_several(shown, Visibility=1, Ambient=0.0, Diffuse=1.0)
            self.view.UseFXAA = 1
            seconds.append(harness.median_seconds(self.view, move))
            move(0)
            versions.set_several(shown, Ambient=1.0, Diffuse=0.0)
            images.append(pictures.capture(self.view))
        simple.Delete(source)
        return *seconds, pictures.agreement(*images)


def fence(scene):
    along = np.linspace(0.03, 0.97, 20)
    shares = np.column_stack([along, 0.5 + 0.3 * np.sin(8 * along), np.ones(20)])

    def mover(line):
        def move(step):
            moved = shares.copy()
            moved[9, 1] += 0.002 * step
            line.Points = scene.place(moved).ravel().tolist()
        return move

    line = simple.PolyLineSource()
    mover(line)(-1)
    scene.ours.SectionShape = "Fence"
    stock = simple.SliceAlongPolyLine(Dataset=scene.case, PolyLine=line)
    return row("Drag one point of a 20-point fence", "Slice Along Poly Line",
               *scene.compare(stock, mover(line), mover(scene.ours.SectionFence)))


def cutout(scene):
    def mover(box):
        def move(step):
            box.Position = scene.place([0.45 + 0.002 * step, -0.1, -0.1]).tolist()
            box.Length = (np.ptp(scene.bounds, axis=1) * [0.7, 0.6, 1.2]).tolist()
        return move

    clip = simple.Clip(Input=scene.case, ClipType="Box", Invert=0)
    mover(clip.ClipType)(-1)
    scene.ours.SectionShape = "Cut-out"
    return row("Drag a box cut-out", "Clip",
               *scene.compare(clip, mover(clip.ClipType), mover(scene.ours.SectionBox)))


def sample(scene):
    corners = [scene.place(at).tolist() for at in ([0, 0.2, 0], [1, 0.8, 0], [0, 0.2, 1])]
    plane = simple.Plane(Origin=corners[0], Point1=corners[1], Point2=corners[2],
                         XResolution=999, YResolution=999)
    seconds, values = [], []
    times = scene.case.TimestepValues
    for source in (simple.ResampleWithDataset(SourceDataArrays=scene.case, DestinationMesh=plane),
                   simple.SampleSection(Input=scene.case, Section=plane)):
        source.UpdatePipeline(times[0])
        taken = []
        for step in range(1, 6):
            # Reading the step is the same work for both.
            scene.case.UpdatePipeline(times[step % len(times)])
            start = time.perf_counter()
            source.UpdatePipeline(times[step % len(times)])
            taken.append(time.perf_counter() - start)
        seconds.append(statistics.median(taken))
        output = source.GetClientSideObject().GetOutputDataObject(0)
        values.append(columns_of(meshes.data_sets(output)[0].GetPointData()))
    either = (values[0]["vtkValidPointMask"] | values[1]["vtkValidPointMask"]) == 1
    alike = np.isclose(values[0]["SWAT"], values[1]["SWAT"], atol=0.02)
    return row("Sample Section, 1 M points, next time step", "Resample With Dataset", *seconds,
               alike[either].mean())


def main():
    with tempfile.TemporaryDirectory() as folder:
        path = LargeCase(float(sys.argv[1]) if sys.argv[1:] else 4e6).write(folder + "/CASE")
        scene = Scene(simple.OpenDataFile(path))
        print(harness.describe_machine(scene.view))
        cells = scene.case.GetDataInformation().GetNumberOfCells()
        harness.print_table(
            f"{cells:,} hexahedra, 1024 x 1024",
            ["Work", "Against", "Stock", "Outcrop", "Ratio", "Agree"],
            [work(scene) for work in (fence, cutout, sample)])


if __name__ == "__main__":
    main()
