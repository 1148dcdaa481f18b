"""Cross Section behaves like a stock representation."""

import os
from pathlib import Path
from unittest import mock

import meshes
import numpy as np
import pictures
import support
import versions
from meshes import NOISE, RAMP, box_mesh, jitter
from paraview import simple, smstate
from pictures import covered, information
from section_case import SectionCase
from vtkmodules.vtkCommonCore import vtkStringArray


class DisplayCase(SectionCase):
    def setUp(self):
        super().setUp()
        self.mesh = box_mesh([6, 6, 6], True, jitter(0.02))


class ColorTest(DisplayCase):
    def assertTableLikeSlice(self, **properties):
        pair = self.pair(self.mesh)
        for array in (NOISE, RAMP):
            pair.color_by(array)
            table = pair.ours.LookupTable
            low, high = pictures.color_range(pair.ours)
            simple.GetOpacityTransferFunction(array[1]).RescaleTransferFunction(low, high)
            table.RescaleTransferFunction(0.7 * low + 0.3 * high, 0.3 * low + 0.7 * high)
            self.assertChangesLikeStock(pair, lambda: versions.set_several(table, **properties))

    def test_out_of_range_colors(self):
        self.assertTableLikeSlice(UseBelowRangeColor=1, UseAboveRangeColor=1)

    def test_few_discrete_colors(self):
        self.assertTableLikeSlice(NumberOfTableValues=5)

    def test_a_continuous_color_map(self):
        self.assertTableLikeSlice(Discretize=0, ColorSpace="HSV")

    def test_opacity_mapping(self):
        self.assertTableLikeSlice(EnableOpacityMapping=1)

    def test_a_log_scale_is_applied_after_interpolation(self):
        meshes.add_array(self.mesh.GetPointData(), "x", 1.03 + meshes.points_of(self.mesh)[:, 0])
        cells = self.mesh.GetNumberOfCells()
        meshes.add_array(self.mesh.GetCellData(), "wide", np.logspace(-3, 4, cells))
        pair = self.pair(self.mesh)
        for array in (("POINTS", "x"), ("CELLS", "wide")):
            pair.color_by(array)
            table = pair.ours.LookupTable
            self.assertChangesLikeStock(pair, lambda: (
                table.MapControlPointsToLogSpace(), setattr(table, "UseLogScale", 1)))

    def test_zero_on_a_log_scale_is_not_below_the_range(self):
        values = np.arange(self.mesh.GetNumberOfCells()) % 4 ** 2 / 10
        meshes.add_array(self.mesh.GetCellData(), "some zeros", values)
        pair = self.pair(self.mesh, ("CELLS", "some zeros"))
        pair.ours.LookupTable.RescaleTransferFunction(0.35, 1.5)
        versions.set_several(pair.ours.LookupTable, UseLogScale=1, UseBelowRangeColor=1)
        self.assertLikeSlice(pair)

    def test_nan_gets_its_color_and_a_block_without_the_array_the_solid_one(self):
        values = np.random.default_rng(2).random(self.mesh.GetNumberOfCells())
        meshes.add_array(self.mesh.GetCellData(), "some", np.where(values < 0.3, np.nan, values))
        other = box_mesh([2, 2, 2], place=lambda points: points + [0, 1.1, 0])
        pair = self.pair(meshes.multi_block([self.mesh, other]), ("CELLS", "some"))
        table = pair.ours.LookupTable
        self.assertChangesLikeStock(pair, lambda: setattr(table, "NanColor", [0, 0, 0]))
        self.assertChangesLikeStock(
            pair, lambda: pair.set(AmbientColor=[1, 0, 1], DiffuseColor=[1, 0, 1]))

    def test_categories_of_numbers_and_of_text(self):
        kinds = np.arange(self.mesh.GetNumberOfCells()) % 3
        meshes.add_array(self.mesh.GetCellData(), "number", kinds)
        names = vtkStringArray()
        names.SetName("text")
        for kind in kinds:
            names.InsertNextValue(str(kind))
        self.mesh.GetCellData().AddArray(names)
        pair = self.pair(self.mesh, ("CELLS", "number"))
        self.assertChangesLikeStock(pair, lambda: versions.set_several(
            pair.ours.LookupTable, InterpretValuesAsCategories=1,
            Annotations=["0", "sand", "2", "shale"], IndexedColors=[1, 0, 0, 0, 0, 1]))
        by_number = pair.pictures()[0]
        pair.ours.ColorArrayName = ["CELLS", "text"]
        self.assertAlike(self.capture(), by_number, 1)

    def test_components_and_magnitudes(self):
        meshes.add_array(self.mesh.GetPointData(), "at", meshes.points_of(self.mesh) + 0.5)
        flow = np.random.default_rng(2).random((self.mesh.GetNumberOfCells(), 3))
        meshes.add_array(self.mesh.GetCellData(), "flow", flow)
        pair = self.pair(self.mesh)
        for array in (("POINTS", "at"), ("CELLS", "flow")):
            pair.color_by(array)
            self.assertLikeSlice(pair)
            self.assertChangesLikeStock(pair, lambda: versions.set_several(
                pair.ours.LookupTable, VectorMode="Component", VectorComponent=2))

    def test_direct_colors(self):
        colors = (np.clip(meshes.points_of(self.mesh), 0, 1) * 255).astype("u1")
        meshes.add_array(self.mesh.GetPointData(), "rgb", colors)
        pair = self.pair(self.mesh, ("POINTS", "rgb"))
        self.assertChangesLikeStock(pair, lambda: pair.set(MapScalars=0))

    def test_solid_color(self):
        pair = self.pair(self.mesh, None)
        self.assertChangesLikeStock(pair, lambda: pair.set(AmbientColor=[0.8, 0.2, 0.1]))

    def test_block_colors_and_hidden_blocks(self):
        parts = [box_mesh([2, 2, 2], place=lambda at, y=y: at + [0, y, 0]) for y in range(3)]
        pair = self.pair(meshes.multi_block(parts), None)
        pair.show_ours(False)
        self.capture()
        simple.ColorBy(pair.stock, ("FIELD", "vtkBlockColors"))
        pair.show_ours()
        self.assertChangesLikeStock(
            pair, lambda: simple.ColorBy(pair.ours, ("FIELD", "vtkBlockColors")))
        self.assertChangesLikeStock(
            pair, lambda: pair.set(BlockSelectors=["/Root/part0", "/Root/part2"]))

    def test_rescaling_and_the_legend_follow_the_data(self):
        shown = simple.Show(simple.Wavelet(), self.view, Representation="Cross Section")
        simple.ColorBy(shown, ("POINTS", "RTData"))
        shown.LookupTable.RescaleTransferFunction(0, 1)
        shown.RescaleTransferFunctionToDataRange(False, True)
        np.testing.assert_allclose(
            pictures.color_range(shown), shown.Input.PointData["RTData"].GetRange())
        self.assertTrue(shown.SetScalarBarVisibility(self.view, True))
        self.assertTrue(simple.GetScalarBar(shown.LookupTable, self.view).Visibility)


class SceneTest(DisplayCase):
    def test_lighting_from_both_sides_and_with_z_scaled(self):
        pair = self.pair(self.mesh, RAMP)
        self.assertChangesLikeStock(
            pair, lambda: pair.set(Ambient=0.1, Diffuse=0.8, Specular=0.5, SpecularPower=5.0))
        pair.set(Scale=[1, 1, 3])
        pair.look((-1, -0.2, 0.6))
        self.assertLikeSlice(pair)

    def test_a_view_without_lights_and_one_with_ambient_occlusion(self):
        pair = self.pair(self.mesh, RAMP)
        pair.set(Ambient=0.0, Diffuse=1.0)
        self.assertChangesLikeStock(pair, lambda: setattr(self.view, "UseLight", 0))
        versions.set_several(self.view, UseLight=1, UseAmbientOcclusion=1)
        self.assertLikeSlice(pair, 0.97)

    def test_a_spot_light(self):
        pair = self.pair(self.mesh, RAMP)
        pair.set(Ambient=0.1, Diffuse=0.8)
        self.assertChangesLikeStock(pair, lambda: versions.set_several(
            simple.AddLight(self.view), Type="Positional", Position=[3, 2, 1],
            FocalPoint=[0.5] * 3, ConeAngle=8))

    def test_opacity_with_and_without_depth_peeling(self):
        pair = self.pair(self.mesh)
        self.assertChangesLikeStock(pair, lambda: pair.set(Opacity=0.5))
        renderer = self.view.GetRenderer()
        renderer.SetUseDepthPeeling(not renderer.GetUseDepthPeeling())
        self.assertLikeSlice(pair)

    def test_the_transform_panel_and_parallel_projection(self):
        pair = self.pair(self.mesh)
        self.assertChangesLikeStock(pair, lambda: pair.set(
            **versions.translation([0.1, 0, -0.2]), Orientation=[10, 20, 30], Scale=[1, -0.7, 1.2],
            Origin=[0.5] * 3))
        self.assertChangesLikeStock(pair, lambda: setattr(self.view, "CameraParallelProjection", 1))

    def test_depth_against_another_object(self):
        pair = self.pair(self.mesh)
        ball = simple.Sphere(Center=[0.7, 0.6, 0.6], Radius=0.3)
        self.assertChangesLikeStock(pair, lambda: simple.Show(ball, self.view))

    def test_a_camera_among_the_planes_of_a_sparse_mesh(self):
        pair = self.pair(meshes.output_of(simple.SampleReservoir(Dimensions=[30, 20, 8])))
        pair.set(Scale=[1, 1, 10])
        pair.cut((1, 0, 0), offsets=[-900, -300, 300, 900])
        pair.look((0.1, 1, 0.02), zoom=9)
        self.view.CameraViewAngle = 100
        self.assertLikeSlice(pair, 0.97)

    def test_reset_camera_frames_the_transformed_mesh(self):
        shown = simple.Show(meshes.as_source(box_mesh([2, 2, 2])), self.view,
                            Representation="Cross Section", Scale=[1, 1, 10],
                            **versions.translation([5, 0, 0]))
        simple.ResetCamera(self.view)
        np.testing.assert_allclose(list(self.view.CameraFocalPoint), [5.5, 0.5, 5])
        np.testing.assert_allclose(list(shown.SectionPlane.Origin), [0.5] * 3)

    def test_a_screenshot_larger_than_the_window(self):
        pair = self.pair(meshes.output_of(simple.SampleReservoir(Dimensions=[30, 20, 8])))
        pair.set(Scale=[1, 1, 10])
        self.cut(pair, (1, 0, 0))
        images = []
        for ours in (True, False):
            pair.show_ours(ours)
            images.append(pictures.capture(self.view, 3))
        self.assertEqual(images[0].shape, (900, 900, 3))
        self.assertAlike(*images)

    def test_selection_gives_the_cell_under_the_pointer(self):
        blocks = meshes.multi_block([box_mesh([1, 1, 1], place=lambda at: at - [2, 0, 0]),
                                     box_mesh([4, 4, 4])])
        source = meshes.as_source(meshes.add_test_arrays(blocks))
        shown = pictures.show_in_grey(source, self.view, NOISE, 0, 1)
        shown.SectionPlane.Normal = [0, 0, 1]
        shown.SectionPlane.Origin = [0, 0, 0.6]
        pictures.parallel_from_above(self.view, (0.5, 0.5, 0.5), 0.5)
        before = self.capture()
        simple.SelectSurfaceCells(Rectangle=[100, 250, 101, 251], View=self.view)
        extracted = meshes.data_sets(meshes.output_of(simple.ExtractSelection(Input=source)))
        self.assertEqual([part.GetBounds() for part in extracted],
                         [(0.25, 0.5, 0.75, 1, 0.5, 0.75)])
        simple.ClearSelection(source)
        self.assertAlike(self.capture(), before, 1)


class WireframeTest(DisplayCase):
    def ink(self, mesh, half_side=0.45, width=1.0, centre=(0.5, 0.5, 0.3)):
        """How much of each pixel the lines cover."""
        simple.HideAll(self.view)
        shown = simple.Show(meshes.as_source(mesh), self.view, Representation="Cross Section")
        versions.set_several(shown, Ambient=1.0, Diffuse=0.0, AmbientColor=[0, 0, 0],
                             EdgeColor=[1, 0, 0], LineWidth=width, SectionWireframe=1)
        shown.ColorArrayName = ["POINTS", ""]
        shown.SectionPlane.Normal = [0, 0, 1]
        shown.SectionPlane.Origin = list(centre)
        pictures.parallel_from_above(self.view, centre, half_side)
        return self.capture()[:, :, 0] / 255

    def test_lines_keep_their_width_at_any_zoom_and_are_smooth(self):
        sheared = [[1, 0, 0], [0.1, 1, 0], [0, 0, 1]]
        for place in (lambda at: at @ sheared, lambda at: (at * (1 + at[:, 2:] / 9)) @ sheared):
            mesh = box_mesh([2, 1, 1], place=place)
            for half_side, width in ((0.3, 1.0), (0.1, 1.0), (0.3, 4.0)):
                ink = self.ink(mesh, half_side, width, (0.55, 0.5, 0.3))
                np.testing.assert_allclose(ink.sum(axis=1), width, rtol=0.06)
                self.assertGreater(len(np.unique(ink)), 8)

    def test_the_pieces_of_a_cell_have_no_lines_between_them(self):
        quadratic = meshes.cells_of_type("QUADRATIC_TETRA", blocks=1)
        linear = meshes.linear_copy(quadratic, meshes.VTK_TETRA, 4)
        expected = self.ink(linear)
        self.assertLess(np.abs(self.ink(quadratic) - expected).sum(), 0.03 * expected.sum())

    def test_a_prism_has_only_its_outline(self):
        angles = np.arange(6) * np.pi / 3 + 0.2
        ring = np.stack([0.5 + 0.4 * np.cos(angles), 0.5 + 0.4 * np.sin(angles), 0 * angles], 1)
        hexagonal_prism = 16
        ink = self.ink(meshes.unstructured([*ring, *(ring + [0, 0, 1])], hexagonal_prism,
                                           [range(12)]), width=2.0)
        self.assertEqual(ink[75:225, 75:225].max(), 0)
        # Half of the line lies within the cell.
        self.assertAlmostEqual(ink.sum() / (6 * 0.4 / 0.9 * 300), 1, delta=0.1)


class LifeTest(DisplayCase):
    def builds(self, pair):
        return information(pair.ours, "SectionLocatorBuilds")

    def test_it_costs_nothing_until_chosen_and_frees_its_memory_when_hidden(self):
        shown = simple.Show(meshes.as_source(self.mesh), self.view)
        self.capture()
        self.assertEqual(information(shown, "SectionLocatorBuilds"), 0)
        for hide in ({"Visibility": 0}, {"Representation": "Surface"}):
            versions.set_several(shown, Representation="Cross Section", Visibility=1)
            self.capture()
            self.assertGreater(information(shown, "SectionGpuBytes"), 32 * 6 ** 4)
            versions.set_several(shown, **hide)
            self.assertEqual(information(shown, "SectionGpuBytes"), 0)
            self.assertFalse(information(shown, "SectionLocatorInUse"))

    def test_deleting_it_returns_its_memory_to_the_system(self):
        def resident():
            return int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGESIZE")

        source = simple.Wavelet(WholeExtent=[0, 90] * 3)
        source = simple.Tetrahedralize(Input=source)
        shown = simple.Show(source, self.view, Representation="Cross Section",
                            SectionLocator="Two-Level")
        self.capture()
        held, before = information(shown, "SectionGpuBytes"), resident()
        simple.Delete(shown)
        del shown
        self.assertGreater(before - resident(), 0.9 * held)

    def test_time_steps_and_arrays_keep_the_locator(self):
        field = simple.SampleReservoir(Dimensions=[24, 16, 6])
        pair = pictures.SlicePair(field, self.view, ("CELLS", "SOIL"))
        pair.set(Scale=[1, 1, 10])
        self.cut(pair, (0, 1, 0))
        for cached in (0, 1):
            pair.show_ours()
            self.capture()
            builds = self.builds(pair)
            shots = []
            for step in (0, 12, 0):
                time = field.TimestepValues[step]
                versions.set_several(self.view, UseCache=cached, CacheKey=time, ViewTime=time)
                shots.append(self.capture())
            pair.color_by(("CELLS", "PORO"))
            self.capture()
            pair.color_by(("CELLS", "SOIL"))
            self.assertEqual(self.builds(pair), builds)
            self.assertLess(pictures.agreement(shots[0], shots[1]), 0.95)
            self.assertAlike(shots[2], shots[0], 1)
        versions.set_several(self.view, UseCache=0, ViewTime=field.TimestepValues[7])
        self.assertLikeSlice(pair)

    def test_a_copy_of_the_mesh_keeps_the_locator_and_a_moved_one_does_not(self):
        pair = self.pair(self.mesh)
        pair.show_ours()
        self.capture()
        meshes.replace_data(pair.source, meshes.output_of(pair.source))
        self.capture()
        self.assertEqual(self.builds(pair), 1)
        moved = meshes.add_test_arrays(box_mesh([6, 6, 6], True, jitter(0.04)))
        meshes.replace_data(pair.source, moved)
        ours = self.capture()
        self.assertEqual(self.builds(pair), 2)
        self.assertAlike(ours, pair.pictures()[1])

    def test_each_view_has_its_own_planes_and_outlives_the_other(self):
        first = self.pair(self.mesh)
        first_view, self.view = self.view, pictures.make_view(300)
        second = pictures.SlicePair(first.source, self.view, RAMP)
        self.cut(second, (0, 0, 1))
        self.assertLikeSlice(first)
        self.assertLikeSlice(second)
        simple.Delete(first_view)
        del first, first_view
        self.assertLikeSlice(second)

    def test_a_state_file_restores_the_picture(self):
        for name in ("state.pvsm", "state.py"):
            shown = simple.Show(simple.Wavelet(), self.view, Representation="Cross Section")
            versions.set_several(shown, SectionOffsets=[-4, 3], SectionWireframe=1)
            versions.set_several(shown.SectionPlane, Origin=[1, 2, 3], Normal=[0, 1, 1])
            pictures.look_at(self.view, pictures.bounds_of(shown.Input), (0.2, 0.3, 1))
            before = self.capture()
            path = self.folder / name
            if path.suffix == ".py":
                path.write_text(smstate.get_state())
            else:
                simple.SaveState(str(path))
            del shown
            self.load_state(path)
            self.assertAlike(self.capture(), before)
            self.tearDown()
            support.reset_session()
            self.setUp()

    def test_a_mesh_past_the_limits_of_the_gpu_is_refused_with_the_numbers(self):
        pair = self.pair(self.mesh)
        pair.show_ours()
        with mock.patch.dict(os.environ, OUTCROP_MAX_TEXELS="2000"):
            with self.assertReports("2,592 texels .* allows 2,000", count=1):
                self.assertNothingShown()
                pair.ours.SectionOffsets = [0.1]
                self.assertNothingShown()
        pair.ours.Visibility = 0
        pair.ours.Visibility = 1
        self.assertTrue(covered(self.capture()).any())

    def test_building_reports_progress_and_can_be_stopped(self):
        pair = self.pair(self.mesh)
        pair.show_ours(False)
        pair.show_ours()
        section = pair.ours.GetClientSideObject().GetActiveRepresentation()
        reported = []

        def stop_half_way(*_):
            if section.GetProgressText():
                reported.append(section.GetProgress())
                section.SetAbortExecute(0.3 < reported[-1] < 1)

        observer = section.AddObserver("ProgressEvent", stop_half_way)
        self.assertNothingShown()
        self.assertTrue(any(0 < fraction < 1 for fraction in reported))
        section.RemoveObserver(observer)
        self.assertLikeSlice(pair)


if __name__ == "__main__":
    support.main()
