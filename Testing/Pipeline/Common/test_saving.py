"""States, large screenshots and animations of every representation give the picture on screen."""

import meshes
import numpy as np
import pictures
import scenes
import support
from paraview import simple, smstate
from section_case import SectionCase
from vtkmodules.util.numpy_support import vtk_to_numpy


def read_picture(path):
    reader = simple.PNGSeriesReader(FileNames=[str(path)])
    image = meshes.output_of(reader)
    width, height, _ = image.GetDimensions()
    picture = vtk_to_numpy(image.GetPointData().GetScalars()).reshape(height, width, -1).astype(int)
    simple.Delete(reader)
    return picture


class SavingTest(SectionCase):
    def check(self, scene):
        scene(self.view)
        before = self.capture()
        simple.SaveState(str(self.folder / "state.pvsm"))
        (self.folder / "state.py").write_text(smstate.get_state())

        # Three by three tiles, against a window of that size.
        simple.SaveScreenshot(str(self.folder / "large.png"), self.view, ImageResolution=[900, 900])
        self.view.ViewSize = [900, 900]
        whole = self.capture()
        self.view.ViewSize = [300, 300]
        self.assertAlike(read_picture(self.folder / "large.png"), whole, 0.97)
        self.assertAlike(pictures.capture(self.view, 3), whole, 0.97)

        simple.SaveAnimation(str(self.folder / "film.png"), self.view, FrameWindow=[0, 3])
        self.assertAlike(read_picture(self.folder / "film.0000.png"), before, 0.99)
        times = simple.GetTimeKeeper().TimestepValues
        if times:
            simple.GetAnimationScene().AnimationTime = times[3]
            self.assertFalse(np.array_equal(self.capture(), before))
            self.assertAlike(read_picture(self.folder / "film.0003.png"), self.capture(), 0.99)

        for name in ("state.pvsm", "state.py"):
            self.load_state(self.folder / name)
            self.assertAlike(self.capture(), before, 0.99)


for each in scenes.ALL:
    setattr(SavingTest, "test_" + each.__name__, lambda self, scene=each: self.check(scene))


if __name__ == "__main__":
    support.main()
