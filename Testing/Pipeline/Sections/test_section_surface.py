"""Cross Section on a surface from the pipeline."""

import meshes
import numpy as np
import pictures
import support
import versions
from meshes import NOISE, RAMP, box_mesh, jitter
from paraview import simple
from section_case import SectionCase


def square(height, resolution=1):
    return simple.Plane(Origin=[-1, -1, height], Point1=[2, -1, height], Point2=[-1, 2, height],
                        XResolution=resolution, YResolution=resolution)


class SurfaceTest(SectionCase):
    def on_surface(self, surface, tetrahedra=False, array=NOISE):
        pair = self.pair(box_mesh([6, 6, 6], tetrahedra, jitter(0.03)), array)
        pair.ours.SectionShape = "Surface"
        pair.ours.SectionSurface = surface
        return pair

    def test_a_flat_surface_is_a_slice(self):
        pair = self.on_surface(square(0.4, 5))
        pair.bounds = np.array([[0, 1]] * 3)
        pair.cut((0, 0, 1), at=(0, 0, 0.4))
        self.assertBothArraysLikeSlice(pair)

    def test_the_surface_has_its_own_position_rotation_and_scale(self):
        pair = self.on_surface(simple.Plane())
        versions.set_several(pair.ours, SectionSurfacePosition=[0.3, 0.5, 0.5],
                             SectionSurfaceRotation=[0, 90, 0], SectionSurfaceScale=[2, 2, 1])
        pair.bounds = np.array([[0, 1]] * 3)
        pair.cut((1, 0, 0), at=(0.3, 0, 0))
        pair.set(Scale=[1, 1, 1.5], Ambient=0.0, Diffuse=1.0)
        self.assertLikeSlice(pair)

    def test_a_curved_surface_is_a_probe(self):
        ball = simple.Sphere(Center=[0.5] * 3, Radius=0.4, ThetaResolution=250, PhiResolution=250)
        for tetrahedra in (True, False):
            pair = self.on_surface(ball, tetrahedra)
            data = meshes.output_of(pair.source)
            rough = np.random.default_rng(3).random(data.GetNumberOfPoints())
            meshes.add_array(data.GetPointData(), "rough", rough)
            meshes.replace_data(pair.source, data)
            pair.stock.Visibility = 0
            probe = simple.ResampleWithDataset(
                SourceDataArrays=pair.source, DestinationMesh=ball, PassPointArrays=1)
            pair.stock = simple.Show(probe, self.view)
            pair.set(Ambient=0.3, Diffuse=0.7)
            pair.color_by(("POINTS", "rough"))
            self.assertLikeSlice(pair, 0.97)
            pair.set(Visibility=0)

    def test_the_skin_of_a_mesh_is_covered(self):
        for tetrahedra in (True, False):
            source = meshes.as_source(meshes.add_test_arrays(box_mesh([4, 4, 4], tetrahedra)))
            pair = pictures.SlicePair(source, self.view)
            pair.stock.Visibility = 0
            skin = simple.ExtractSurface(Input=source)
            if tetrahedra:
                skin = simple.AppendDatasets(Input=[skin])
            pair.stock = simple.Show(skin, self.view, Ambient=1.0, Diffuse=0.0)
            versions.set_several(pair.ours, SectionShape="Surface", SectionSurface=skin)
            pair.look((1, -0.7, 0.5))
            self.assertBothArraysLikeSlice(pair)

    def test_cut_coordinates_say_where_the_mesh_is_sampled(self):
        # A sheet far from the mesh, which shows the plane y = 0.25 with z upwards.
        sheet = meshes.output_of(
            simple.Plane(Origin=[10, 10, 0], Point1=[11, 10, 0], Point2=[10, 11, 0]))
        drawn = meshes.points_of(sheet) - 10
        samples = np.stack([drawn[:, 0], np.full(4, 0.25), 2 * drawn[:, 1]], axis=1)
        meshes.add_array(sheet.GetPointData(), "CutCoordinates", samples)
        source = meshes.as_source(meshes.add_test_arrays(box_mesh([3, 3, 3], True)))
        shown = pictures.show_in_grey(source, self.view, RAMP, 0, 6)
        versions.set_several(shown, SectionShape="Surface", SectionSurface=meshes.as_source(sheet))
        for shift in (0, 5):
            shown.SectionSurfacePosition = [shift, 0, 0]
            x, y = pictures.parallel_from_above(self.view, (10.5 + shift, 10.5, 0), 0.5)
            x, z = x - 10 - shift, 2 * (y - 10)
            np.testing.assert_allclose(pictures.values_of(self.capture(), 0, 6),
                                       np.where(z < 1, x + 0.5 + 3 * z, np.nan), atol=0.05)

    def test_it_follows_its_source_without_a_new_locator(self):
        surface = square(0.2)
        pair = self.on_surface(surface)
        pair.show_ours()
        self.capture()
        versions.set_several(
            surface, Origin=[-1, -1, 0.7], Point1=[2, -1, 0.7], Point2=[-1, 2, 0.7])
        ours = self.capture()
        self.assertEqual(pictures.information(pair.ours, "SectionLocatorBuilds"), 1)
        pair.bounds = np.array([[0, 1]] * 3)
        pair.cut((0, 0, 1), at=(0, 0, 0.7))
        self.assertAlike(ours, pair.pictures()[1])

    def test_a_state_file_keeps_the_surface(self):
        shown = simple.Show(simple.Wavelet(), self.view, Representation="Cross Section")
        versions.set_several(shown, SectionShape="Surface", SectionSurface=simple.Sphere(Radius=8))
        simple.ResetCamera(self.view)
        before = self.capture()
        simple.SaveState(str(self.folder / "state.pvsm"))
        del shown
        self.load_state(self.folder / "state.pvsm")
        self.assertAlike(self.capture(), before)

    def test_an_unsuitable_surface_gives_one_message(self):
        bad = meshes.output_of(simple.Plane())
        meshes.add_array(bad.GetPointData(), "CutCoordinates", np.zeros((4, 2)))
        pair = self.on_surface(square(0.5))
        pair.show_ours()
        for surface, message in ((simple.Line(), "has no polygons"),
                                 (meshes.as_source(bad), "CutCoordinates has 2 components"),
                                 (None, "no SectionSurface is chosen")):
            with self.assertReports(message, count=1):
                pair.ours.SectionSurface = surface
                for opacity in (0.5, 1.0):
                    pair.ours.Opacity = opacity
                    self.assertNothingShown()
        pair.ours.SectionShape = "Planes"
        self.assertLikeSlice(pair)


if __name__ == "__main__":
    support.main()
