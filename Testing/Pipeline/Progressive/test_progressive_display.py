"""The Progressive Mesh representation, against stock Surface."""

import os
from unittest import mock

import meshes
import numpy as np
import pictures
import support
import surfaces
import versions
from meshes import NOISE, RAMP
from paraview import simple, smstate
from pictures import covered, information
from section_case import SectionCase
from wireframes import SurfacePair

NAME = "Progressive Mesh"


def grown(mask):
    """By a pixel all round."""
    return np.any([np.roll(mask, (x, y), (0, 1)) for x in (-1, 0, 1) for y in (-1, 0, 1)], axis=0)


class ProgressiveCase(SectionCase):
    def surfaces(self, data, array=None):
        simple.HideAll(self.view)
        source = meshes.as_source(meshes.add_test_arrays(data))
        self.shown = SurfacePair(source, self.view, array, "Surface", NAME)
        self.shown.show_ours()
        return self.shown

    def tearDown(self):
        self.shown = None
        super().tearDown()

    def drawn(self, **properties):
        versions.set_several(self.shown.ours, **properties)
        self.capture()
        return information(self.shown.ours, "ProgressiveTrianglesDrawn")


class RefinementTest(ProgressiveCase):
    def test_the_outline_is_within_a_pixel_and_has_no_cracks(self):
        pair = self.surfaces(surfaces.torus(60000))
        for zoom in (1, 3):
            pair.look((1, 0.7, 0.9), zoom)
            ours, stock = pair.pictures()
            self.assertLess(self.drawn(), 15000)
            self.assertFalse((covered(ours) & ~grown(covered(stock))).any())
            self.assertFalse((covered(stock) & ~grown(covered(ours))).any())
            self.assertGreater(pictures.agreement(ours, stock, 24), 0.9)
        pair.ours.ProgressivePixelError = 0
        self.assertAlike(*pair.pictures(), 0.995)

    def test_pixel_error_frustum_facing_and_budget_each_save_triangles(self):
        pair = self.surfaces(surfaces.torus(20000))
        self.assertEqual(self.drawn(ProgressivePixelError=0, Opacity=0.5),
                         pair.source.GetDataInformation().GetNumberOfCells())
        fronts = self.drawn(Opacity=1)
        self.assertLess(fronts, 18000)
        self.assertTrue(2900 < self.drawn(ProgressiveTriangleBudget=3000) <= 3000)
        fine, coarse = (self.drawn(ProgressiveTriangleBudget=0, ProgressivePixelError=error)
                        for error in (0.5, 4))
        self.assertLess(coarse, fine / 3)
        self.view.CameraViewAngle = 4
        self.assertLess(self.drawn(ProgressivePixelError=0), fronts / 2)
        self.assertAlike(*pair.pictures(), 0.995)

    def test_a_small_move_changes_little_and_a_frozen_mesh_not_at_all(self):
        pair = self.surfaces(surfaces.torus(20000))
        count = self.drawn()
        before = information(pair.ours, "ProgressiveChanges")
        pair.look((1, 0.71, 0.5), 1.01)
        self.drawn()
        changes = information(pair.ours, "ProgressiveChanges") - before
        self.assertTrue(0 < changes < count / 20, (changes, count))
        count = self.drawn(ProgressiveFrozen=1)
        pair.look((1, 0, 0), 3)
        self.assertEqual(self.drawn(), count)

    def test_a_region_has_full_detail_and_the_rest_little(self):
        pair = self.surfaces(surfaces.sheet(60), NOISE)
        pair.ours.ProgressiveRegion.Center = [0.3, 0.6, 0]
        pair.ours.ProgressiveRegion.Radius = 0.1
        x, y = pictures.parallel_from_above(self.view, [0.5, 0.5, 0], 0.5)
        self.assertLess(self.drawn(ProgressiveRefinement="Region"), 7200 / 3)
        ours, stock = pair.pictures()
        alike = np.abs(ours - stock).max(axis=2) <= pictures.TOLERANCE
        distance = np.hypot(x - 0.3, y - 0.6)
        self.assertGreater(alike[distance < 0.1].mean(), 0.97)
        self.assertLess(alike[distance > 0.4].mean(), 0.3)
        self.assertTrue(covered(ours).all())
        self.assertGreaterEqual(self.drawn(ProgressiveOutsideDetail=0.6), 0.6 * 7200)

    def test_colors_keep_the_detail_that_they_need(self):
        flat = surfaces.sheet(80)
        spot = np.exp(-((meshes.points_of(flat) - [0.3, 0.6, 0]) ** 2).sum(axis=1) * 300)
        meshes.add_array(flat.GetPointData(), "spot", spot)
        pair = self.surfaces(flat, ("POINTS", "spot"))
        pair.look((0, 0, 1))
        self.assertAlike(*pair.pictures())
        self.assertLess(self.drawn(), 12800 / 4)
        self.assertEqual(self.drawn(ProgressiveColorTolerance=1), 2)

    def test_a_closed_surface_from_inside_and_wound_either_way(self):
        ball = simple.Sphere(ThetaResolution=120, PhiResolution=90)
        for source in (ball, versions.surface_normals(Input=ball, FlipNormals=1)):
            pair = self.surfaces(meshes.output_of(source), RAMP)
            for zoom in (1, 30, 1):
                pair.look((1, 0.2, 0.4), zoom)
                self.assertAlike(*pair.pictures(), 0.97)

    def test_the_wireframe_shows_the_present_triangles(self):
        pair = self.surfaces(surfaces.sheet(30))
        pictures.parallel_from_above(self.view, [0.5, 0.5, 0], 0.45)
        self.drawn(ProgressiveWireframe=1, LineWidth=2.0, EdgeColor=[1, 0, 0], Ambient=1.0,
                   Diffuse=0.0, AmbientColor=[0, 0, 0])
        # One diagonal is all that is left within the square.
        self.assertAlmostEqual(self.capture()[:, :, 0].sum() / 255 / 300 / 2 ** 0.5, 2, delta=0.2)
        self.assertEqual(information(pair.ours, "ProgressiveTrianglesDrawn"), 2)


class DisplayTest(ProgressiveCase):
    def test_it_follows_the_display_panel(self):
        mesh = meshes.box_mesh([6, 6, 6], True, meshes.jitter(0.02))
        meshes.add_array(mesh.GetPointData(), "at", meshes.points_of(mesh) ** 2 + 0.05)
        ball = meshes.output_of(simple.Sphere(Center=[1, -0.4, 0.5]))
        pair = self.surfaces(meshes.multi_block([mesh, ball]), NOISE)
        pair.ours.ProgressivePixelError = 0
        self.assertAlike(*pair.pictures())
        for change in (
                lambda: pair.color_by(("POINTS", "at")),
                lambda: versions.set_several(
                    pair.ours.LookupTable, VectorMode="Component", VectorComponent=2),
                lambda: pair.set(MapScalars=0),
                lambda: (pair.color_by(None), pair.set(DiffuseColor=[1, 0.5, 0])),
                lambda: pair.set(Interpolation="Flat"),
                lambda: pair.set(Orientation=[10, 20, 30], Scale=[1, -0.7, 1.2], Origin=[0.5] * 3),
                lambda: setattr(self.view, "CameraParallelProjection", 1),
                lambda: simple.Show(simple.Sphere(Center=[0.9, 0.8, 0.8], Radius=0.3), self.view),
                lambda: pair.set(Opacity=0.5)):
            self.assertChangesLikeStock(pair, change)

    def test_map_coordinates(self):
        torus = surfaces.torus(5000)
        shots = [self.surfaces(surfaces.polydata(meshes.points_of(torus) + origin,
                                                 surfaces.triangles_of(torus)), NOISE).pictures()[0]
                 for origin in ([456789.1, 7012345.6, -2000], [0, 0, 0])]
        self.assertAlike(*shots, 0.97)

    def test_selection_gives_the_original_cell(self):
        pair = self.surfaces(surfaces.sheet(4))
        pair.ours.ProgressivePixelError = 0
        pictures.parallel_from_above(self.view, [0.5, 0.5, 0], 0.5)
        self.capture()
        simple.SelectSurfaceCells(Rectangle=[100, 240, 101, 241], View=self.view)
        picked = meshes.output_of(simple.ExtractSelection(Input=pair.source))
        self.assertEqual(picked.GetBounds(), (0.25, 0.5, 0.75, 1, 0, 0))

    def test_state_files(self):
        source = simple.ProgressiveMesh(
            Input=simple.Sphere(ThetaResolution=90, PhiResolution=90), Detail=0.4)
        shown = simple.Show(source, self.view, Representation=NAME, ProgressiveWireframe=1,
                            ProgressiveRefinement="Region")
        shown.ProgressiveRegion.Center = [0.4, 0.2, 0.2]
        pictures.look_at(self.view, pictures.bounds_of(source), (1, 0.7, 0.5))
        before = self.capture()
        simple.SaveState(str(self.folder / "state.pvsm"))
        (self.folder / "state.py").write_text(smstate.get_state())
        source = shown = None
        for name in ("state.pvsm", "state.py"):
            self.load_state(self.folder / name)
            self.view.ViewSize = [300, 300]
            self.assertAlike(self.capture(), before, 0.999)


class LifeTest(ProgressiveCase):
    def test_it_costs_nothing_until_chosen_and_frees_its_memory_when_hidden(self):
        shown = simple.Show(meshes.as_source(surfaces.torus(2000)), self.view)
        self.capture()
        self.assertEqual(information(shown, "ProgressiveBuilds"), 0)
        for hide in ({"Visibility": 0}, {"Representation": "Surface"}):
            for properties, holds in (({"Representation": NAME, "Visibility": 1}, True),
                                      (hide, False)):
                versions.set_several(shown, **properties)
                self.capture()
                for name in ("ProgressiveGpuBytes", "ProgressiveMemoryBytes"):
                    self.assertEqual(information(shown, name) > 0, holds)

    def test_time_steps_arrays_and_a_second_view_do_not_simplify_again(self):
        field = simple.SampleReservoir(Dimensions=[24, 16, 6])
        pair = SurfacePair(field, self.view, ("CELLS", "PORO"), "Surface", NAME)
        pair.set(Scale=[1, 1, 10])
        pair.ours.ProgressiveColorTolerance = 0
        pair.look((0.3, 0.4, 1))
        pair.show_ours()
        self.capture()
        pair.color_by(("CELLS", "SOIL"))
        first = self.capture()
        self.view.ViewTime = field.TimestepValues[12]
        later = self.capture()
        other = pictures.make_view(100)
        second = simple.Show(field, other, Representation=NAME)
        simple.Render(other)
        self.assertEqual(
            [information(shown, "ProgressiveBuilds") for shown in (pair.ours, second)], [1, 0])
        self.assertLess(pictures.agreement(first, later), 0.95)
        self.assertAlike(later, pair.pictures()[1], 0.97)

    def test_it_uses_the_hierarchy_of_a_filter_or_a_file(self):
        data = meshes.add_test_arrays(meshes.output_of(simple.Cylinder(Resolution=200)))
        mesh = surfaces.progressive(data)
        simple.SaveData(str(self.folder / "a.pmesh"), mesh)
        for source in (mesh, simple.OpenDataFile(str(self.folder / "a.pmesh"))):
            for source.Detail in (0.3, 1):
                simple.HideAll(self.view)
                pair = SurfacePair(source, self.view, NOISE, "Surface", NAME)
                pair.ours.ProgressivePixelError = 0
                self.assertAlike(*pair.pictures())
                self.assertEqual(information(pair.ours, "ProgressiveBuilds"), 0)

    def test_it_follows_every_setting_of_the_filter(self):
        hills = surfaces.sheet(24, surfaces.hills)
        x = meshes.points_of(hills)[:, 0]
        meshes.add_array(hills.GetPointData(), "pins", 1.0 * (np.abs(x - 0.3) < 0.1))
        meshes.add_array(hills.GetCellData(), "kind", np.arange(1152) // 100)
        pictures.parallel_from_above(self.view, [0.5, 0.5, 0], 0.5)

        def picture(source):
            simple.Show(source, self.view, Representation=NAME, ProgressivePixelError=9.0,
                        ProgressiveWireframe=1, ColorArrayName=["POINTS", ""])
            return self.capture()

        # With several blocks and less detail, the representation has to simplify again.
        for data, detail in ((hills, 1), (meshes.multi_block([hills, surfaces.sheet(1)]), 0.999)):
            mesh = surfaces.progressive(data, Detail=detail)
            settings = {"Detail": detail}
            for change in ({"LockBorders": 1}, {"Placement": "Midpoint"}, {"MinimumQuality": 0.5},
                           {"KeepFeatureEdges": 1, "FeatureAngle": 8},
                           {"LockArray": ["POINTS", "pins"]}, {"Metric": "Edge Length"},
                           {"MaterialArray": ["CELLS", "kind"]}):
                before = picture(mesh)
                versions.set_several(mesh, **change)
                after = picture(mesh)
                self.assertFalse(np.array_equal(after, before), change)
                simple.Hide(mesh, self.view)
                settings.update(change)
                fresh = surfaces.progressive(data, **settings)
                np.testing.assert_array_equal(after, picture(fresh))
                simple.Delete(fresh)

    def test_two_filters_of_one_surface_keep_their_own_records(self):
        source = meshes.as_source(surfaces.sheet(24))
        shown = [simple.Show(simple.ProgressiveMesh(Input=source, LockBorders=locks), self.view,
                             Representation=NAME) for locks in (0, 1)]
        pictures.parallel_from_above(self.view, [0.5, 0.5, 0], 0.5)
        self.capture()
        free, locked = (information(one, "ProgressiveTrianglesDrawn") for one in shown)
        self.assertEqual(free, 2)
        self.assertGreaterEqual(locked, 4 * 24 - 2)

    def test_input_without_faces_and_a_gpu_that_is_too_small_give_one_message(self):
        with self.assertReports("has no surface", count=1):
            simple.Show(simple.Line(), self.view, Representation=NAME)
            self.assertNothingShown()
            self.assertNothingShown()
        self.surfaces(surfaces.sheet(9), NOISE)
        with mock.patch.dict(os.environ, OUTCROP_MAX_TEXELS="100"):
            with self.assertReports("texels .* allows 100", count=1):
                self.assertNothingShown()
                self.assertNothingShown()


if __name__ == "__main__":
    support.main()
