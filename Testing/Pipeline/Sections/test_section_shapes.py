"""Fences, boxes and cut-outs against Slice Along Poly Line, Slice and Clip."""

import meshes
import numpy as np
import pictures
import support
import versions
from meshes import NOISE, RAMP
from paraview import simple, smstate
from section_case import SectionCase

LEAST = 0.98
FENCE = [-0.1, 0.13, 0.5, 0.31, 0.82, 0.5, 0.63, 0.21, 0.5, 1.1, 0.77, 0.5]


class ShapeCase(SectionCase):
    def setUp(self):
        super().setUp()
        mesh = meshes.add_test_arrays(meshes.box_mesh([9, 8, 7]))
        centres = meshes.points_of(mesh)[np.array(
            [mesh.GetCell(cell).GetPointId(0) for cell in range(mesh.GetNumberOfCells())])]
        meshes.add_array(mesh.GetCellData(), "K", np.rint(7 - 7 * centres[:, 2]).astype("i4"))
        self.mesh = meshes.as_source(mesh)
        self.shown = self.show(self.mesh, "Cross Section")
        pictures.look_at(self.view, pictures.bounds_of(self.mesh), (0.7, -1, 0.8), zoom=0.9)

    def show(self, source, representation="Surface"):
        return simple.Show(source, self.view, Representation=representation, Ambient=1.0,
                           Diffuse=0.0)

    def assertLike(self, *sources, least=LEAST):
        stock = [self.show(source) for source in sources]
        for array in (NOISE, RAMP):
            for shown in (self.shown, *stock):
                pictures.color_by(shown, array, self.mesh)
                shown.Visibility = shown is not self.shown
            reference = self.capture()
            for shown in (self.shown, *stock):
                shown.Visibility = shown is self.shown
            self.assertAlike(self.capture(), reference, least)

    def clip(self, kind, invert, source=None, **shape):
        clip = simple.Clip(Input=source or self.mesh, ClipType=kind, Invert=invert)
        versions.set_several(clip.ClipType, **shape)
        return clip

    def along(self, points):
        fence = simple.SliceAlongPolyLine(Dataset=self.mesh, PolyLine=simple.PolyLineSource(
            Points=points), Tolerance=1e-3)
        return fence


class FenceTest(ShapeCase):
    def test_the_widget_and_the_filter_match_slice_along_poly_line(self):
        self.shown.SectionShape = "Fence"
        self.shown.SectionFence.Points = FENCE
        pictures.color_by(self.shown, NOISE, self.mesh)
        ours = self.capture()
        self.shown.SectionShape = "Surface"
        self.shown.SectionSurface = simple.Fence(
            Input=self.mesh, Lines=simple.PolyLineSource(Points=FENCE))
        self.assertAlike(self.capture(), ours)

        # The stock filter cuts cells straight at a bend, and stops at whole cells at the ends.
        points = [-0.1, 0.13, 0.5, 4 / 9, 0.625, 0.5, 1.1, 0.77, 0.5]
        self.shown.SectionShape = "Fence"
        self.shown.SectionFence.Points = points
        self.assertLike(self.along(points))

    def test_a_moved_point_moves_the_picture_without_a_new_locator(self):
        self.shown.SectionShape = "Fence"
        self.shown.SectionFence.Points = FENCE
        before = self.capture()
        self.shown.SectionFence.Points[4] = 0.3
        self.assertLess(pictures.agreement(self.capture(), before), 0.9)
        self.assertEqual(pictures.information(self.shown, "SectionLocatorBuilds"), 1)

    def test_a_fence_that_gives_nothing_says_why_with_both_boxes(self):
        self.shown.SectionShape = "Fence"
        for points, cause in [([0.5, 0.5, 0], "only one point"),
                              ([0.5, 0.5, 0, 0.5, 0.5, 1], "only repeated points"),
                              ([500, 500, 0, 600, 500, 0], "misses the mesh")]:
            with self.assertReports(cause + ".*fence spans x .*mesh spans x 0 to 1", count=1):
                self.shown.SectionFence.Points = points
                self.assertNothingShown()

    def test_a_dipping_plane_is_a_slice(self):
        self.shown.SectionShape = "Surface"
        self.shown.SectionSurface = simple.DippingPlane(Input=self.mesh, Azimuth=90, Dip=30)
        cut = simple.Slice(Input=self.mesh)
        cut.SliceType.Normal = [0.5, 0, np.sqrt(0.75)]
        self.assertLike(cut)

    def test_a_diagram_is_evenly_spread_slices(self):
        self.shown.SectionShape = "Surface"
        self.shown.SectionSurface = simple.FenceDiagram(Input=self.mesh, Panels=[3, 2])
        points = meshes.points_of(meshes.output_of(self.shown.SectionSurface)).reshape(5, -1, 3)
        cuts = []
        for panel, axis in zip(points, [0, 0, 0, 1, 1]):
            cuts.append(simple.Slice(Input=self.mesh))
            cuts[-1].SliceType.Normal = [1 - axis, axis, 0]
            cuts[-1].SliceType.Origin = list(panel[0])
        self.assertAlmostEqual(points[:3, 0, 0].mean(), 0.5)
        self.assertLike(*cuts)

    def test_an_unrolled_fence_has_true_lengths_and_samples_in_place(self):
        line = simple.PolyLineSource(Points=[0.1, 0.13, 0.5, 0.4, 0.53, 0.5, 0.9, 0.53, 0.5])
        flat = simple.Fence(Input=self.mesh, Lines=line, Unrolled=1, Extension=0.05)
        self.shown.SectionShape = "Surface"
        self.shown.SectionSurface = flat
        self.shown.SectionLabels = 0
        values = simple.SampleSection(Input=self.mesh, Section=flat, Spacing=0.002)
        self.assertAlmostEqual(values.PointData["Distance"].GetRange()[1]
                               - values.PointData["Distance"].GetRange()[0], 1.1)
        pictures.look_at(self.view, pictures.bounds_of(flat), (0, -1, 0))
        pictures.color_by(self.shown, NOISE, self.mesh)
        ours = self.capture()
        self.shown.Visibility = 0
        valid = simple.Threshold(Input=values, Scalars=["POINTS", "vtkValidPointMask"],
                                 LowerThreshold=1, UpperThreshold=1)
        stock = self.show(simple.ExtractCellsByType(Input=valid, CellTypes=["Quadrilateral"]))
        pictures.color_by(stock, NOISE, self.mesh)
        stock.ColorArrayName = ["POINTS", "noise"]
        self.assertAlike(self.capture(), ours, 0.96)


class CutoutTest(ShapeCase):
    BOX = dict(Position=[0.37, -0.2, 0.33], Length=[0.9, 0.73, 0.9], Rotation=[0, 0, 12])

    def setUp(self):
        super().setUp()
        self.shown.SectionShape = "Cut-out"
        versions.set_several(self.shown.SectionBox, **self.BOX)

    def exact_box(self, box=None):
        clip = self.clip("Box", 1, **(box or self.BOX))
        clip.Exact = 1
        return clip

    def test_a_box_shows_its_six_faces(self):
        box = dict(Position=[0.2, 0.15, 0.1], Length=[0.6, 0.5, 0.7], Rotation=[5, 0, 12])
        self.shown.SectionShape = "Box"
        versions.set_several(self.shown.SectionBox, **box)
        self.assertLike(self.exact_box(box))

    def test_the_piece_matches_clip(self):
        self.shown.SectionCutoutPart = "Piece"
        self.assertLike(self.exact_box())

    def test_the_rest_matches_clips_by_the_planes_of_the_box(self):
        self.shown.SectionBox.Rotation = [0, 0, 0]
        # Stock Clip by a box is exact only for what is inside it.
        corner = [0.37, 0.53, 0.33]
        self.assertLike(*[self.clip("Plane", 1, Origin=corner, Normal=normal)
                          for normal in ([1, 0, 0], [0, -1, 0], [0, 0, 1])])

    def test_a_box_that_ends_on_the_sides_of_a_coarse_mesh_opens_them(self):
        self.shown.Visibility = 0
        coarse = meshes.as_source(meshes.box_mesh([1, 1, 1], tetrahedra=True))
        self.show(coarse, "Cross Section").SectionShape = "Cut-out"
        x, y = pictures.parallel_from_above(self.view, (0.5, 0.5, 0.5), 0.45)
        np.testing.assert_array_equal(pictures.covered(self.capture()), (x < 0.5) | (y < 0.5))

    def test_the_piece_moves_away_from_the_rest(self):
        self.shown.SectionCutoutPart = "Piece"
        self.shown.SectionCutoutOffset = [0.2, -0.1, 0.1]
        moved = simple.Transform(Input=self.exact_box())
        moved.Transform.Translate = [0.2, -0.1, 0.1]
        self.assertLike(moved)

    def test_round_cut_outs_match_clip_on_a_fine_mesh(self):
        self.mesh = meshes.as_source(meshes.add_test_arrays(meshes.box_mesh([36] * 3)))
        self.shown.Visibility = 0
        self.shown = self.show(self.mesh, "Cross Section")
        self.shown.SectionShape = "Cut-out"
        for kind, shape in [("Sphere", dict(Center=[0.9, 0.1, 0.9], Radius=0.55)),
                            ("Cylinder", dict(Center=[0.9, 0.1, 0], Axis=[0, 0.1, 1], Radius=0.5))]:
            self.shown.SectionCutoutShape = kind
            versions.set_several(getattr(self.shown, "Section" + kind), **shape)
            self.assertLike(self.clip(kind, 0, **shape))

    def test_any_convex_surface_cuts_out_and_others_are_refused(self):
        self.shown.SectionBox.Rotation = [0, 0, 0]
        pictures.color_by(self.shown, NOISE, self.mesh)
        by_box = self.capture()
        self.shown.SectionSurface = simple.Box(
            Center=[0.82, 0.165, 0.78], XLength=0.9, YLength=0.73, ZLength=0.9)
        self.shown.SectionCutoutShape = "Surface"
        self.assertAlike(self.capture(), by_box, 0.995)
        with self.assertReports("convex", count=1):
            self.shown.SectionSurface = simple.Superquadric(Center=[0.5] * 3, Toroidal=1)
            self.capture()

    def test_no_background_shows_through_the_seam(self):
        for kind in ("Box", "Sphere", "Cylinder"):
            self.shown.SectionCutoutShape = kind
            self.shown.SectionBox.Position = [0.2, 0.2, 0.6]
            self.shown.SectionBox.Length = [0.5, 0.5, 1]
            self.shown.SectionCylinder.Axis = [1, 0, 0]
            self.shown.SectionCylinder.Center = [0.5, 0.5, 1]
            pictures.parallel_from_above(self.view, (0.5, 0.5, 0.5), 0.49)
            pictures.color_by(self.shown, ("CELLS", "K"), self.mesh)
            picture = self.capture()
            self.assertTrue(pictures.covered(picture).all())
            # Through a gap, the inside of the lowest layer would show.
            lowest = np.array(self.shown.LookupTable.RGBPoints[-3:]) * 255
            self.assertGreater(np.abs(picture - lowest).max(axis=2).min(), 20)

    def test_selection_gives_the_cell_on_a_wall_and_on_the_skin(self):
        self.shown.SectionBox.Rotation = [0, 0, 0]
        pictures.parallel_from_above(self.view, (0.5, 0.5, 0.5), 0.5)
        self.capture()
        for pixel, top in [((250, 50), 3 / 7), ((50, 250), 1)]:
            simple.SelectSurfaceCells(Rectangle=[*pixel, *pixel], View=self.view)
            bounds = pictures.bounds_of(simple.ExtractSelection(Input=self.mesh))
            np.testing.assert_array_less(bounds[:2, 0], np.array(pixel) / 300)
            np.testing.assert_array_less(np.array(pixel) / 300, bounds[:2, 1])
            np.testing.assert_allclose(bounds[2], [top - 1 / 7, top])
            simple.ClearSelection(self.mesh)

    def test_states_keep_the_shapes(self):
        shown = self.show(simple.Wavelet(), "Cross Section")
        versions.set_several(shown, SectionShape="Cut-out", SectionDepthRange=[-8, 5])
        versions.set_several(shown.SectionBox, Position=[1, -12, -3], Length=[12, 9, 20])
        pictures.look_at(self.view, np.array([[-10, 10]] * 3), (0.7, -1, 0.8))
        before = self.capture()
        simple.Delete(self.mesh)
        self.mesh = self.shown = shown = None
        simple.SaveState(str(self.folder / "state.pvsm"))
        (self.folder / "state.py").write_text(smstate.get_state())
        for name in ("state.pvsm", "state.py"):
            self.load_state(self.folder / name)
            self.assertAlike(self.capture(), before, 0.999)


class LimitTest(ShapeCase):
    def test_depth_and_layers_limit_a_section(self):
        self.shown.SectionPlane.Normal = [0.3, 1, 0.1]
        cut = simple.Slice(Input=self.mesh)
        cut.SliceType.Normal = [0.3, 1, 0.1]
        self.shown.SectionDepthRange = [-0.8, -0.1]
        self.shown.SectionKRange = [0, 5]
        layers = simple.Threshold(Input=cut, Scalars=["CELLS", "K"], LowerThreshold=1,
                                  UpperThreshold=5)
        self.assertLike(self.clip("Plane", 1, layers, Origin=[0, 0, 0.8], Normal=[0, 0, 1]))

    def test_a_depth_of_the_wrong_sign_is_named(self):
        with self.assertReports("misses the mesh.*Depth is minus z", count=1):
            self.shown.SectionDepthRange = [0.2, 0.8]
            self.assertNothingShown()


if __name__ == "__main__":
    support.main()
