"""Small scenes on softpipe: another rasteriser, with the smallest legal buffer textures."""

import os
import subprocess
import sys

import meshes
import numpy as np
import pictures
import plants
import scenes
import support
import versions
from paraview import simple
from section_case import SectionCase

SIZE = 400


def voxels(view, renderer="Software"):
    shown = scenes.far_voxels(view)
    versions.set_several(shown, FarVoxelPixelError=8.0, FarVoxelRenderer=renderer)
    return shown


def voxels_as_points(view):
    return voxels(view, "OpenGL")


SCENES = [scenes.reservoir, scenes.section, scenes.wireframe, scenes.progressive, voxels,
          voxels_as_points]


def draw_all():
    view = pictures.make_view(SIZE)
    drawn = {}
    for scene in SCENES:
        simple.HideAll(view)
        scene(view)
        drawn[scene.__name__] = pictures.capture(view)
    return pictures.renderer_of(view), drawn


class SoftpipeTest(SectionCase):
    def test_every_representation_looks_as_on_llvmpipe(self):
        path = self.folder / "llvmpipe.npz"
        subprocess.run([os.environ["OUTCROP_RUN"], "pvpython", "--dr", __file__, "--draw", path],
                       env={**os.environ, "GALLIUM_DRIVER": "llvmpipe"}, check=True)
        renderer, drawn = draw_all()
        self.assertIn("softpipe", renderer)
        with np.load(path) as expected:
            self.assertIn("llvmpipe", str(expected["renderer"]))
            for name, picture in drawn.items():
                with self.subTest(name):
                    self.assertAlike(picture, expected[name], 0.97)

    def test_a_voxel_picture_of_more_pixels_than_texels_fills_the_view(self):
        self.view.ViewSize = [SIZE, SIZE]
        shown = simple.Show(simple.FarVoxels(Input=simple.Plane()), self.view)
        plants.look(self.view, (0, 0, 1), (0, 0, 0))
        self.assertTrue(pictures.covered(self.capture()).all())
        self.assertTrue(plants.statistic(shown, "Splatted"))

    def test_picking_in_a_view_of_more_pixels_than_texels(self):
        self.view.ViewSize = [SIZE, SIZE]
        simple.Show(meshes.as_source(meshes.box_mesh([4, 4, 1])), self.view,
                    Representation="Textured Wireframe")
        x, y = pictures.parallel_from_above(self.view, (0.5, 0.5, 1), 0.5)
        self.capture()
        for column, row in ((30, 20), (250, 390)):
            point = [0.0] * 3
            self.view.SMProxy.ConvertDisplayToPointOnSurface([column, row], point, [0.0] * 3, False)
            np.testing.assert_allclose(point, [x[row, column], y[row, column], 1], atol=0.005)


if __name__ == "__main__":
    if "--draw" in sys.argv:
        name, all_drawn = draw_all()
        np.savez(sys.argv[-1], renderer=name, **all_drawn)
        support.reset_session()
    else:
        support.main()
