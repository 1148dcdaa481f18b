"""Seeded random actions of a user. OUTCROP_ACTIONS sets how many; a full run has 500."""

import ctypes
import gc
import os
import random
import statistics
import sys

import pictures
import plants
import support
import versions
from large_case import LargeCase
from paraview import simple

GRID_STYLES = ["Reservoir", "Cross Section", "Textured Wireframe", "Progressive Mesh", "Surface"]


def bytes_in_use():
    """By the allocator's own count, since the pages that it keeps say little."""
    class Counts(ctypes.Structure):
        _fields_ = [
            (name, ctypes.c_size_t) for name in
            "arena ordblks smblks hblks hblkhd usmblks fsmblks uordblks fordblks top".split()]
    count = ctypes.CDLL(None).mallinfo2
    count.restype = Counts
    gc.collect()
    counts = count()
    return counts.uordblks + counts.hblkhd


class User:
    def __init__(self, files, seed):
        self.files = files
        self.pick = random.Random(seed)
        self.reset_session()

    def reset_session(self):
        self.view, self.sources = None, []
        support.reset_session()
        self.view = pictures.make_view(160)

    def shown(self):
        if not self.sources:
            self.open()
        return simple.GetRepresentation(self.pick.choice(self.sources), self.view)

    def open(self):
        if len(self.sources) == 3:
            self.delete()
        self.sources.append(simple.OpenDataFile(self.pick.choice(self.files)))
        simple.Show(self.sources[-1], self.view)
        self.view.ResetCamera()

    def delete(self):
        if self.sources:
            simple.Delete(self.sources.pop(self.pick.randrange(len(self.sources))))

    def reload(self):
        simple.ReloadFiles(self.shown().Input)

    def hide_or_show(self):
        shown = self.shown()
        shown.Visibility = not shown.Visibility

    def switch_representation(self):
        shown = self.shown()
        styles = {"EclipseReader": GRID_STYLES, "FarVoxelReader": ["Far Voxels", "Outline"]}
        versions.set_several(
            shown, Visibility=1, Opacity=self.pick.choice([1.0, 1.0, 0.5]),
            Representation=self.pick.choice(styles.get(shown.Input.GetXMLName(), GRID_STYLES[2:])),
            SectionShape=self.pick.choice(["Planes", "Fence", "Box", "Cut-out"]))

    def switch_array(self):
        shown = self.shown()
        names = [name for name in shown.Input.CellData.keys() if name in ("PORO", "SWAT", "K")]
        pictures.color_by(shown, self.pick.choice([None, *(("CELLS", name) for name in names)]),
                          shown.Input)

    def step(self):
        simple.GetTimeKeeper().Time = self.pick.choice([0, 10, 20])

    def turn(self):
        self.view.ResetCamera()
        self.view.GetActiveCamera().Azimuth(self.pick.uniform(0, 360))
        self.view.GetActiveCamera().Dolly(self.pick.uniform(0.5, 6))

    def switch_view(self):
        earlier, self.view = self.view, pictures.make_view(self.pick.choice([120, 200]))
        for source in self.sources:
            simple.Show(source, self.view)
        self.view.ResetCamera()
        simple.Render(self.view)
        simple.Delete(earlier)

    def act(self):
        self.pick.choice([
            *[self.switch_representation] * 6, *[self.switch_array, self.step, self.turn] * 2,
            self.open, self.open, self.delete, self.reload, self.hide_or_show, self.switch_view,
        ])()
        self.view.StillRender()


class EnduranceTest(support.TestCase):
    def test_random_actions_give_no_error_and_keep_no_memory(self):
        mesh = str(self.folder / "ball.pmesh")
        simple.SaveData(mesh, simple.ProgressiveMesh(
            Input=simple.Sphere(ThetaResolution=150, PhiResolution=100)))
        case = LargeCase(60_000).write(self.folder / "CASE")
        user = User([case, case, mesh, plants.small_plant_file()], seed=11)
        opengl = ctypes.CDLL("libGL.so.1")
        actions = int(os.environ.get("OUTCROP_ACTIONS", 100))
        held = []
        for _ in range(5):
            for _ in range(actions // 5):
                user.act()
                user.view.GetRenderWindow().MakeCurrent()
                self.assertEqual(opengl.glGetError(), 0)
            user.reset_session()
            held.append(bytes_in_use())
        print("MB in use after each reset:", [size // 10**6 for size in held], file=sys.__stderr__)
        # The case takes 7 MB, so one that stayed behind in each round would show.
        self.assertLess(statistics.median(b - a for a, b in zip(held, held[1:])), 5e6)


if __name__ == "__main__":
    support.main()
