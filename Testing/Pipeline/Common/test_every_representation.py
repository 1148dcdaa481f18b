"""What every representation owes its user, each beside a Surface that shows the same."""

import itertools
import json
import sys

import meshes
import numpy as np
import pictures
import servers
import support
import versions
from paraview import servermanager, simple
from section_case import SectionCase
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonCore import reference
from vtkmodules.vtkCommonDataModel import vtkPolygon, vtkStaticCellLocator, vtkStructuredGrid

NORMAL = [0.2, -0.3, 1]
SIZE = 300
ARRAYS = [("POINTS", "ramp"), ("CELLS", "steps")]


def hill(left=0.0, size=1.0):
    """A block of 24 x 24 x 3 cells with a domed top, 2 x `size` wide."""
    z, y, x = np.indices((4, 25, 25)).reshape(3, -1) / [[3], [12], [12]] - [[0], [1], [1]]
    points = np.c_[x + left, y, z * (1.2 - 0.3 * x * x - 0.2 * y * y)]
    grid = vtkStructuredGrid()
    grid.SetDimensions(25, 25, 4)
    grid.SetPoints(meshes.vtk_points(points * size))
    meshes.add_array(grid.GetPointData(), "ramp", points @ [3, 1, 0.5])
    centres = points.reshape(4, 25, 25, 3)[:-1, :-1, :-1].reshape(-1, 3)
    meshes.add_array(grid.GetCellData(), "steps", centres @ [1, -3, 0.5])
    return grid


class Plain:
    """Makes a representation of a source, and the source whose Surface looks the same."""

    def __init__(self, name, **properties):
        self.name = name
        self.properties = properties

    def show(self, source, view, _array=None):
        return simple.Show(source, view, Representation=self.name, **self.properties)

    def reference(self, source):
        return simple.PassArrays(Input=source)


class Section(Plain):
    def cut(self, plane, source):
        plane.Origin, plane.Normal = list(pictures.bounds_of(source).mean(axis=1)), NORMAL

    def show(self, source, view, _array=None):
        shown = super().show(source, view)
        self.cut(shown.SectionPlane, source)
        return shown

    def reference(self, source):
        cut = simple.Slice(Input=source)
        self.cut(cut.SliceType, source)
        return cut


class Voxels(Plain):
    def show(self, source, view, array=None):
        def model(part):
            skin = simple.ExtractSurface(Input=part)
            return simple.FarVoxels(Input=skin, **({"Scalar": list(array)} if array else {}))

        if not source.GetDataInformation().IsCompositeDataSet():
            return super().show(model(source), view)
        # Each block is a model of its own.
        return super().show(simple.GroupDatasets(
            Input=[model(part) for part in source.Input], BlockNames=list(source.BlockNames)), view)


KINDS = [
    Plain("Textured Wireframe", LineWidth=0.0),
    Plain("Reservoir", ReservoirWireframe=0),
    Plain("Progressive Mesh"),
    Section("Cross Section"),
    Voxels("Far Voxels"),
    Voxels("Far Voxels", FarVoxelRenderer="OpenGL"),
]

TRANSFORM = dict(versions.translation([4e5, 7e6, -2000]), Scale=[1, -1.5, 3],
                 Orientation=[10, -15, 40])


def pick(view, column, row, snaps=False):
    point, normal = [0.0] * 3, [0.0] * 3
    found = view.SMProxy.ConvertDisplayToPointOnSurface([column, row], point, normal, snaps)
    return (np.array(point), np.array(normal)) if found else None


def to_world(view, column, row, depth):
    renderer = view.GetRenderer()
    renderer.SetDisplayPoint(column, row, depth)
    renderer.DisplayToWorld()
    return np.array(renderer.GetWorldPoint()[:3])


def visible_range(shown, view):
    shown.LookupTable.RescaleTransferFunction(-100, 100)
    simple.Render(view)
    assert servermanager.vtkSMPVRepresentationProxy.RescaleTransferFunctionToVisibleRange(
        shown.SMProxy, view.SMProxy)
    return pictures.color_range(shown)


def moved(source):
    """What the Transform panel does, done to the data."""
    for properties in (dict(Scale=TRANSFORM["Scale"]), dict(Rotate=TRANSFORM["Orientation"]),
                       dict(Translate=TRANSFORM[versions.TRANSLATION])):
        source = simple.Transform(Input=source)
        versions.set_several(source.Transform, **properties)
    return source


class EveryRepresentationTest(SectionCase):
    def pairs(self, source, array=None, reference_of=lambda source: source, kinds=KINDS):
        """For each kind: its subtest, and our representation with that of Surface."""
        for kind in kinds:
            stock = reference_of(kind.reference(source))
            both = (kind.show(source, self.view, array),
                    simple.Show(stock, self.view, Representation="Surface"))
            for shown in both:
                pictures.color_by(shown, array, source)
            pictures.look_at(self.view, pictures.bounds_of(stock), (0.2, -0.5, 1), zoom=1.2)
            yield self.subTest(kind.name, **kind.properties), both
            for shown in both:
                shown.Visibility = 0

    def each(self, both, observe):
        results = []
        for shown in both:
            for other in both:
                other.Visibility = other is shown
            simple.Render(self.view)
            results.append(observe(shown))
        return results

    def assertPicksAlike(self, both):
        """Surface's own pick fails near the edges of cells, so its ray is cast at it here."""
        self.each(both[::-1], lambda _: None)
        locator = vtkStaticCellLocator()
        skin = meshes.output_of(simple.ExtractSurface(Input=both[1].Input))
        locator.SetDataSet(skin)
        locator.BuildLocator()
        for column, row in itertools.product((117, 150, 181), (131, 168)):
            point, normal = pick(self.view, column, row)
            expected, expected_normal, cell = [0.0] * 3, [0.0] * 3, reference(0)
            self.assertTrue(locator.IntersectWithLine(
                *(to_world(self.view, column, row, depth) for depth in (0, 1)), 1e-9,
                reference(0.0), expected, [0.0] * 3, reference(0), cell))
            vtkPolygon.ComputeNormal(skin.GetCell(cell).GetPoints(), expected_normal)
            renderer = self.view.GetRenderer()
            renderer.SetWorldPoint(*expected, 1)
            renderer.WorldToDisplay()
            beside = to_world(self.view, column + 1, row, renderer.GetDisplayPoint()[2])
            self.assertLess(np.linalg.norm(point - expected), np.linalg.norm(beside - expected))
            self.assertGreater(abs(normal @ expected_normal), 0.98)
        self.assertIsNone(pick(self.view, 2, 2))

    def test_a_picked_point_is_on_what_is_drawn(self):
        for subtest, both in self.pairs(meshes.as_source(hill())):
            with subtest:
                for self.view.CameraParallelProjection in (1, 0):
                    self.assertPicksAlike(both)

    def test_so_it_is_under_the_transform_panel(self):
        for subtest, both in self.pairs(meshes.as_source(hill()), reference_of=moved):
            with subtest:
                versions.set_several(both[0], **TRANSFORM)
                self.assertPicksAlike(both)

    def test_a_pick_is_from_the_view_that_was_clicked(self):
        source = meshes.as_source(hill())
        other = pictures.make_view(SIZE)
        Section("Cross Section").show(source, self.view)
        simple.Show(source, other, Representation="Surface")
        for view, height in [(self.view, 0.6), (other, 1.2), (self.view, 0.6)]:
            pictures.parallel_from_above(view, (0, 0, 0), 1.5)
            simple.Render(view)
            np.testing.assert_allclose(pick(view, 150, 150)[0], [0, 0, height], atol=1e-3)

    def test_points_are_selected_and_snapped_to_as_in_surface(self):
        def observe(shown):
            snapped = pick(self.view, 160, 140, snaps=True)[0]
            simple.SelectSurfacePoints(Rectangle=[103, 108, 190, 185], View=self.view)
            chosen = meshes.output_of(simple.ExtractSelection(Input=shown.Input))
            return snapped, set(vtk_to_numpy(chosen.GetPointData().GetArray("vtkOriginalPointIds")))

        for subtest, both in self.pairs(meshes.as_source(hill()), kinds=KINDS[:2]):
            with subtest:
                (snapped, ours), (expected, stock) = self.each(both, observe)
                np.testing.assert_allclose(snapped, expected, atol=1e-6)
                self.assertGreater(len(ours & stock), 0.9 * len(ours | stock))

    def test_a_well_is_picked_on_its_path_with_z_scaled(self):
        case = simple.SampleReservoir(Dimensions=[24, 16, 6])
        wells = simple.OutputPort(case, 1)
        simple.Show(wells, self.view, Representation="Wells", Scale=[1, 1, 5], LineWidth=3.0)
        case.UpdatePipeline()
        path = case.GetClientSideObject().GetOutputDataObject(1).GetCell(0).GetPoints()
        point = (np.array(path.GetPoint(0)) + path.GetPoint(1)) / 2 * [1, 1, 5]
        pictures.look_at(self.view, np.c_[point - 100, point + 100], (1, 0.2, 0.1))
        simple.Render(self.view)
        np.testing.assert_allclose(pick(self.view, 150, 150)[0], point, atol=1, rtol=0)

    def test_the_visible_range_is_that_of_the_values_in_view(self):
        source = meshes.as_source(hill())
        for array in ARRAYS:
            for subtest, both in self.pairs(source, array):
                with subtest:
                    pictures.parallel_from_above(self.view, (0.3, -0.2, 0), 0.4)
                    ours, stock = self.each(both, lambda shown: visible_range(shown, self.view))
                    # Surface has only the points in view, up to a cell from the window's edge.
                    np.testing.assert_allclose(ours, stock, atol=0.35)

    def test_the_visible_range_of_a_section_is_between_the_points(self):
        source = simple.Calculator(Input=simple.Wavelet(WholeExtent=[0, 2, 0, 2, 0, 2]),
                                   ResultArrayName="f", Function="1e6 + 10 * coordsZ + coordsX")
        shown = pictures.show_in_grey(source, self.view, ("POINTS", "f"), 0, 1)
        shown.SectionPlane.Origin, shown.SectionPlane.Normal = [0, 0, 0.3], [0, 0, 1]
        pictures.parallel_from_above(self.view, (0.5, 0.5, 0), 0.25)
        np.testing.assert_allclose(np.array(visible_range(shown, self.view)) - 1e6, [3.25, 3.75],
                                   atol=0.003)

    def blocks(self, size=1.0, bare=()):
        parts = [hill(2.2 * number, size) for number in range(3)]
        for number in bare:
            parts[number].GetPointData().RemoveArray("ramp")
            parts[number].GetCellData().RemoveArray("steps")
        group = simple.GroupDatasets(Input=[meshes.as_source(part) for part in parts],
                                     BlockNames=["a", "b", "c"])
        group.UpdatePipeline()
        return group

    def assertPicturesAlike(self, both, **properties):
        for shown in both:
            versions.set_several(shown, **properties)
        ours, stock = self.each(both, lambda _: self.capture())
        self.assertGreater(pictures.covered(stock).sum(), 3000)
        self.assertGreater(pictures.agreement(ours, stock, tolerance=20), 0.93)

    def test_blocks_have_their_own_colours(self):
        for array in (None, ("CELLS", "steps")):
            for subtest, both in self.pairs(self.blocks(), array):
                with subtest:
                    self.assertPicturesAlike(both, BlockColors=["/Root/b", "1", "0.5", "0"])
                    self.assertPicturesAlike(
                        both, BlockColors=["/Root", "0", "0", "1", "/Root/c", "1", "0", "1"])
                    self.assertPicturesAlike(both, BlockColors=[])

    def test_blocks_have_their_own_opacities(self):
        for subtest, both in self.pairs(self.blocks()):
            with subtest:
                self.assertPicturesAlike(both, Ambient=1.0, Diffuse=0.0, Opacity=1.0,
                                         BlockOpacities=["/Root/a", "0.3", "/Root/c", "0"])
                self.assertPicturesAlike(both, Opacity=0.6)

    def test_a_block_that_lacks_the_array_has_the_solid_colour_at_any_size(self):
        for size, array in itertools.product((0.01, 1e-6), ARRAYS):
            for subtest, both in self.pairs(self.blocks(size, bare=[1]), array, kinds=KINDS[:4]):
                with subtest:
                    self.assertPicturesAlike(both, DiffuseColor=[1, 0, 1])

    def test_cells_may_be_mirrored_all_or_some(self):
        flipped = hill()
        flipped.SetPoints(meshes.vtk_points(meshes.points_of(flipped) * [1, -1, 1]))
        mixed = meshes.turn_each(meshes.as_unstructured(hill()), meshes.HEXAHEDRON_CORNERS,
                                 np.random.default_rng(4))
        for name, index in zip("KJI", np.indices((3, 24, 24), dtype="i4")):
            meshes.add_array(mixed.GetCellData(), name, index.ravel() + 1)
        for data, opacity in itertools.product((flipped, mixed), (1.0, 0.5)):
            for subtest, both in self.pairs(meshes.as_source(data), ("POINTS", "ramp")):
                with subtest:
                    self.assertPicturesAlike(both, Opacity=opacity)

    def test_picks_and_ranges_come_from_the_processes_of_a_server(self):
        for name, point, ends in json.loads(servers.run_as_client(__file__, "client")):
            with self.subTest(name):
                height = 0.25 if name == "Cross Section" else 10
                np.testing.assert_allclose(point, [3, -4, 2 * height], atol=0.06)
                np.testing.assert_allclose(ends, [height - 0.9, height + 0.9], atol=0.06)


def observe_on_a_server():
    field = simple.Calculator(
        Input=simple.Wavelet(), ResultArrayName="f", Function="coordsZ + coordsX / 10")
    view = pictures.make_view(SIZE)
    pictures.parallel_from_above(view, (0, 0, 0), 9)
    view.CameraPosition = [0, 0, 100]
    for kind in (KINDS[0], KINDS[2], Plain("Cross Section"), KINDS[4]):
        shown = kind.show(field, view, ("POINTS", "f"))
        shown.Scale = [1, 1, 2]
        shown.SectionPlane.Origin, shown.SectionPlane.Normal = [0, 0, 0.25], [0, 0, 1]
        pictures.color_by(shown, ("POINTS", "f"), field)
        simple.Render(view)
        yield kind.name, list(pick(view, 200, 83)[0]), visible_range(shown, view)
        shown.Visibility = 0


if __name__ == "__main__":
    if sys.argv[1:] == ["client"]:
        with servers.connected(2):
            print(json.dumps(list(observe_on_a_server())))
    else:
        support.main()
