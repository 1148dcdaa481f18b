"""DeformationArray, and points that move upstream, against Warp By Vector."""

import sys

import curved
import meshes
import numpy as np
import pictures
import servers
import support
import versions
from meshes import NOISE, RAMP, box_mesh, jitter
from paraview import simple
from section_case import OBLIQUE, SectionCase
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonDataModel import vtkImageData
from wireframes import SurfacePair

SHEAR = np.array([[0, 0, 0.1], [0.05, 0, 0], [0, -0.06, 0.02]])


def bent(data):
    """With the test arrays, a bend U and the linear displacement Shear."""
    for block in meshes.data_sets(meshes.add_test_arrays(data)):
        points = meshes.points_of(block)
        x, y, z = points.T / np.ptp(points, axis=0).max()
        bend = np.c_[z * z, x * z, np.sin(3 * y) * z] * np.ptp(points, axis=0).max() / 10
        meshes.add_array(block.GetPointData(), "U", bend)
        meshes.add_array(block.GetPointData(), "Shear", (points @ SHEAR.T).astype(np.float32))
    return meshes.as_source(data)


def warp(source, scale, array="U"):
    return simple.WarpByVector(Input=source, Vectors=["POINTS", array], ScaleFactor=scale)


def refined(source):
    data = meshes.output_of(source)
    finer = curved.refined(data)
    return source if finer is data else meshes.as_source(finer)


def cube_of_voxels():
    image = vtkImageData()
    image.SetDimensions(11, 11, 11)
    image.SetSpacing(0.1, 0.1, 0.1)
    return image


MESHES = {
    "few hexahedra": lambda: box_mesh([9, 8, 7], place=jitter(0.02)),
    "many tetrahedra": lambda: box_mesh([24, 21, 19], True, jitter(0.008)),
    "quadratic": lambda: meshes.cells_of_type("QUADRATIC_TETRA", 4),
    "image": cube_of_voxels,
    "blocks": lambda: meshes.multi_block(
        [box_mesh([5, 5, 5]), box_mesh([4, 4, 4], True, lambda at: at + [0, 1.1, 0])]),
}


class SectionTest(SectionCase):
    def section(self, source, array=NOISE):
        pair = pictures.SlicePair(source, self.view, array)
        pair.cut(OBLIQUE)
        pair.look((1, 0.7, 0.5), 0.8)
        return pair

    def test_the_deformed_mesh_passes_through_a_section_that_stays(self):
        for name, make in MESHES.items():
            with self.subTest(name):
                pair = self.section(bent(make()))
                # In ParaView 6, Slice's display goes blank if its blocks give way to one mesh.
                plain = pair.source if name == "blocks" else simple.MergeBlocks(Input=pair.source)
                warped = pair.slice.Input = warp(refined(plain), 0)
                pair.cut(OBLIQUE)
                pair.ours.DeformationArray = "U"
                pair.show_ours()
                drawn = {}
                for scale, array in ((3, NOISE), (-2, RAMP), (0, NOISE)):
                    pair.ours.DeformationScale = scale
                    pair.color_by(array)
                    drawn[scale, array] = self.capture()
                pair.show_ours(False)
                for (warped.ScaleFactor, array), picture in drawn.items():
                    pair.color_by(array)
                    self.assertAlike(picture, self.capture())
                pair.set(Visibility=0)

    def test_a_section_follows_points_that_move_upstream(self):
        for name, make in MESHES.items():
            with self.subTest(name):
                warped = warp(bent(make()), 0)
                pair = self.section(warped)
                pair.show_ours()
                for warped.ScaleFactor in (0, 1, -2, 2, 3):
                    self.capture()
                pair.slice.Input = refined(warped)
                pair.cut(OBLIQUE)
                self.assertLikeSlice(pair)
                pair.set(Visibility=0)

    def test_a_section_that_moves_with_the_material_is_a_warped_slice(self):
        for name, make in MESHES.items():
            with self.subTest(name):
                pair = self.section(bent(make()))
                pair.stock.Visibility = 0
                warped = warp(pair.slice, 0)
                pair.stock = simple.Show(warped, self.view, Ambient=1.0, Diffuse=0.0)
                versions.set_several(pair.ours, DeformationArray="U", SectionMovesWithMaterial=1)
                for scale, array, x in ((3, NOISE, 0.45), (-2, RAMP, 0.6)):
                    pair.ours.DeformationScale = warped.ScaleFactor = scale
                    pair.color_by(array)
                    pair.cut(OBLIQUE, (x, 0.52, 0.49))
                    self.assertLikeSlice(pair, 0.97)
                builds = pictures.information(pair.ours, "SectionLocatorBuilds")
                pair.ours.DeformationScale = 1
                self.capture()
                self.assertEqual(pictures.information(pair.ours, "SectionLocatorBuilds"), builds)
                pair.set(Visibility=0)

    def test_a_cut_out_moves_with_the_material_or_stays_in_space(self):
        source = bent(box_mesh([9, 8, 7]))
        pair = self.section(source, RAMP)
        pair.stock.Visibility = 0
        shown = pair.ours
        versions.set_several(shown, SectionShape="Cut-out", DeformationArray="U")
        for follows in (0, 1):
            shown.SectionMovesWithMaterial = follows
            # It takes all beyond one plane, as Clip would bevel a corner.
            shown.SectionBox.Position, shown.SectionBox.Length = [0.6, -5, -5], [9, 9, 9]
            clip = simple.Clip(Input=source if follows else warp(source, 2))
            clip.ClipType.Origin = [0.6, 0, 0]
            pair.stock = simple.Show(warp(clip, 2) if follows else clip, self.view)
            pair.set(Ambient=1.0, Diffuse=0.0)
            pair.color_by(RAMP)
            pair.show_ours()
            for shown.DeformationScale in (1, 2):
                self.capture()
            self.assertLikeSlice(pair)

    def test_sample_section_gives_the_values_and_places_of_arithmetic(self):
        source = bent(box_mesh([6, 5, 4], place=jitter(0.02)))
        plane = simple.Plane(Origin=[0.4, 0.3, 0.3], Point1=[0.8, 0.35, 0.4],
                             Point2=[0.45, 0.7, 0.6], XResolution=9, YResolution=9)
        at = meshes.points_of(meshes.output_of(plane))
        values = simple.SampleSection(Input=source, Section=plane, DeformationArray="Shear")
        for values.SectionMovesWithMaterial, values.DeformationScale in ((0, 2), (0, 1), (1, 3)):
            motion = np.eye(3) + values.DeformationScale * SHEAR
            rest, moved = (at, at @ motion.T) if values.SectionMovesWithMaterial else (
                at @ np.linalg.inv(motion).T, at)
            output = meshes.output_of(values)
            np.testing.assert_allclose(meshes.points_of(output), moved, atol=1e-5)
            np.testing.assert_allclose(
                vtk_to_numpy(output.GetPointData().GetArray("ramp")), rest @ [1, 2, 3], atol=1e-4)


class WireframeTest(SectionCase):
    def test_it_is_a_warped_surface_by_its_property_and_upstream(self):
        for name, make in MESHES.items():
            with self.subTest(name):
                source = bent(make())
                warped = warp(source, 1)
                pair = SurfacePair(warped, self.view, NOISE, "Surface")
                own = simple.Show(source, self.view, Representation="Textured Wireframe",
                                  DeformationArray="U", DeformationScale=1)
                pictures.color_by(own, NOISE, source)
                for shown in (own, pair.ours):
                    shown.LineWidth = 0.0
                pair.stock.Visibility = 0
                self.capture()
                own.DeformationScale, own.DeformationPhase, warped.ScaleFactor = 6, 120, -3
                own.Visibility = 0
                upstream, reference = pair.pictures()
                self.assertAlike(upstream, reference, 0.97)
                pair.set(Visibility=0)
                own.Visibility = 1
                self.assertAlike(self.capture(), reference, 0.97)
                own.Visibility = 0


class BothTest(SectionCase):
    def displays(self):
        source = bent(box_mesh([6, 5, 4]))
        for name in ("Textured Wireframe", "Cross Section"):
            shown = simple.Show(source, self.view, Representation=name, DeformationArray="Shear",
                                DeformationScale=8, SectionMovesWithMaterial=1)
            shown.SectionPlane.Origin, shown.SectionPlane.Normal = [0, 0, 1], [0, 0, 1]
            pictures.parallel_from_above(self.view, (1.2, 0.7, 0), 1)
            yield shown

    def test_a_pick_is_on_the_deformed_shape(self):
        for _ in self.displays():
            simple.Render(self.view)
            point, normal = [0.0] * 3, [0.0] * 3
            self.assertTrue(
                self.view.SMProxy.ConvertDisplayToPointOnSurface([150, 150], point, normal, False))
            np.testing.assert_allclose(point[:2], [1.2, 0.7], atol=0.01)
            self.assertAlmostEqual(np.linalg.solve(np.eye(3) + 8 * SHEAR, point)[2], 1, delta=0.01)

    def test_reset_camera_frames_the_deformed_shape(self):
        for _ in self.displays():
            simple.ResetCamera(self.view)
            np.testing.assert_allclose(
                self.view.CameraFocalPoint, (np.eye(3) + 8 * SHEAR) @ np.full(3, 0.5), atol=1e-3)

    def test_an_array_that_is_no_vector_is_said_once_and_moves_nothing(self):
        for shown in self.displays():
            shown.DeformationArray = "None"
            resting = self.capture()
            with self.assertReports("no point array ramp of vectors", 1):
                shown.DeformationArray = "ramp"
                self.capture()
                shown.DeformationScale = 3
                self.assertAlike(self.capture(), resting, 1)

    def test_a_state_file_keeps_it(self):
        for name in ("Textured Wireframe", "Cross Section"):
            simple.HideAll(self.view)
            wavy_wavelet(self.view, name, SectionMovesWithMaterial=1, DeformationPhase=30)
            before = self.capture()
            simple.SaveState(str(self.folder / "state.pvsm"))
            self.load_state(self.folder / "state.pvsm")
            self.assertAlike(self.capture(), before, 1)

    def test_ranks_draw_what_one_process_does(self):
        servers.run_on_ranks(2, __file__, "draw", self.folder / "ranks.npy")
        for ours, alone in zip(np.load(self.folder / "ranks.npy"), draw_all(self.view)):
            self.assertAlike(ours, alone)


def wavy_wavelet(view, name, **properties):
    source = simple.Calculator(Input=simple.Wavelet(WholeExtent=[-14, 14] * 3), ResultArrayName="U",
                               Function="sin(coordsY / 4) * iHat + coordsX / 8 * kHat")
    shown = simple.Show(source, view, Representation=name, DeformationArray="U", DeformationScale=3,
                        LineWidth=0.0, **properties)
    shown.SectionPlane.Origin, shown.SectionPlane.Normal = [0.3, 0, 0], list(OBLIQUE)
    pictures.color_by(shown, ("POINTS", "RTData"), source)
    pictures.look_at(view, pictures.bounds_of(source), (1, 0.7, 0.5), zoom=0.8)


def draw_all(view):
    for name, follows in (("Textured Wireframe", 0), ("Cross Section", 0), ("Cross Section", 1)):
        simple.HideAll(view)
        wavy_wavelet(view, name, SectionMovesWithMaterial=follows)
        yield pictures.capture(view)


if __name__ == "__main__":
    if sys.argv[1:2] == ["draw"]:
        np.save(sys.argv[2], list(draw_all(pictures.make_view(300))))
    else:
        support.main()
