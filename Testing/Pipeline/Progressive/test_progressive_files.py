"""The readers and writers of .pmesh, .off and .opl files."""

import meshes
import numpy as np
import support
import surfaces
from meshes import output_of, points_of
from paraview import simple
from pictures import information
from surfaces import at_detail, corners_of, error_of, progressive, values_of

# sample() as the first version of the format has it. It must stay readable as it is.
VERSION_1 = support.CHECKOUT / "Testing" / "Data" / "version-1.pmesh"


def sample():
    """With a seam down the middle, and values that tell each corner's point and cell."""
    hills = surfaces.sheet(8, lambda x, y: x * x * y - y * y / 2)
    points, triangles = points_of(hills), surfaces.triangles_of(hills)
    triangles[64:] += len(points)
    surface = surfaces.polydata(np.r_[points, points].astype("f4"), triangles)
    meshes.add_array(surface.GetPointData(), "point", np.arange(162, dtype="i2"))
    meshes.add_array(surface.GetCellData(), "cell", np.arange(256).reshape(-1, 2) / 3)
    surface.GetPointData().SetActiveScalars("point")
    return surface


def content_of(surface):
    """Each corner's place and values with those of the next, in no order of triangles."""
    triangles = surfaces.triangles_of(surface)
    columns = [points_of(surface)[triangles.ravel()],
               points_of(surface)[np.roll(triangles, 1, axis=1).ravel()]]
    for arrays, rows in ((surface.GetPointData(), triangles.ravel()),
                         (surface.GetCellData(), np.arange(triangles.size) // 3)):
        names = sorted(map(arrays.GetArrayName, range(arrays.GetNumberOfArrays())))
        columns += [values_of(arrays, name)[rows] for name in names]
    return np.unique(np.column_stack(columns), axis=0)


class FilesTest(support.TestCase):
    def saved(self, name, source, **options):
        simple.SaveData(str(self.folder / name), source, **options)
        return self.folder / name

    def assertSame(self, surface, other):
        np.testing.assert_array_equal(content_of(surface), content_of(other))

    def test_all_levels_are_saved_whichever_is_shown(self):
        mesh = progressive(sample(), Detail=0.1, Metric="Edge Length")
        read = simple.OpenDataFile(str(self.saved("a.pmesh", mesh)))
        whole = output_of(read)
        self.assertSame(whole, sample())
        self.assertEqual(whole.GetPoints().GetData().GetDataTypeAsString(), "float")
        self.assertEqual(whole.GetPointData().GetScalars().GetDataTypeAsString(), "short")
        for detail in (0.1, 0.6):
            level, expected = (at_detail(source, Detail=detail) for source in (read, mesh))
            self.assertSame(level, expected)
            self.assertEqual(error_of(level), error_of(expected))
        self.assertEqual(self.saved("b.pmesh", read).stat().st_size,
                         (self.folder / "a.pmesh").stat().st_size)

    def test_the_first_version_stays_readable(self):
        read = simple.OpenDataFile(str(VERSION_1))
        self.assertSame(output_of(read), sample())
        self.assertAlmostEqual(
            surfaces.areas_of(at_detail(read, Detail=0.3)).sum(), surfaces.areas_of(sample()).sum(),
            delta=0.01)

    def test_other_data_is_simplified_first(self):
        moved = simple.Transform(Input=progressive(sample(), Detail=0.5))
        moved.Transform.Translate = [5, 0, 0]
        self.assertSame(output_of(simple.OpenDataFile(str(self.saved("a.pmesh", moved)))),
                        output_of(moved))

    def test_blocks_become_an_array(self):
        boxes = [meshes.box_mesh([2, 2, 2], place=lambda at: at * size + 3 * size)
                 for size in (1, 2)]
        source = meshes.as_source(meshes.add_test_arrays(meshes.multi_block(boxes)))
        read = output_of(simple.OpenDataFile(str(self.saved("a.pmesh", source))))
        blocks = values_of(read.GetCellData(), "BlockId")
        np.testing.assert_allclose(np.bincount(blocks, surfaces.areas_of(read)), [0, 6, 24])
        np.testing.assert_array_equal(
            values_of(read.GetPointData(), "ramp"), points_of(read) @ [1, 2, 3])

    def test_quantised_points_are_within_the_reported_error(self):
        torus = surfaces.torus(3000)
        meshes.add_array(torus.GetPointData(), "at", points_of(torus))
        path = self.saved("a.pmesh", progressive(torus), QuantizationBits=10)
        read = output_of(simple.OpenDataFile(str(path)))
        miss = np.linalg.norm(values_of(read.GetPointData(), "at") - points_of(read), axis=1).max()
        self.assertTrue(0.8 * error_of(read) < miss <= error_of(read))

    def test_a_file_is_read_as_far_as_needed_and_as_it_arrives(self):
        mesh = progressive(surfaces.torus(8000))
        path = self.saved("a.pmesh", mesh)
        content = path.read_bytes()
        path.write_bytes(content[:len(content) // 2])
        read = simple.OpenDataFile(str(path), Detail=0.05)
        self.assertEqual(output_of(read).GetNumberOfCells(), 400)
        self.assertLess(information(read, "BytesRead"), len(content) / 10)
        with self.assertReports("a.pmesh: it is cut short", count=1):
            part = at_detail(read, Detail=1)
        self.assertTrue(2500 < part.GetNumberOfCells() < 4000)
        self.assertSame(part, at_detail(mesh, Detail=part.GetNumberOfCells() / 8000))
        path.write_bytes(content)
        simple.ReloadFiles(read)
        self.assertEqual(output_of(read).GetNumberOfCells(), 8000)

    def test_a_file_that_is_written_again_is_never_mixed_with_the_old(self):
        for name in ("a.pmesh", "a.opl"):
            read = simple.OpenDataFile(
                str(self.saved(name, progressive(surfaces.sheet(10, surfaces.hills), Detail=0.2))))
            at_detail(read, Detail=0.5)
            other = surfaces.sheet(12, surfaces.hills)
            self.saved(name, progressive(other, Detail=0.2))
            with self.assertReports("the file has changed since it was opened"):
                self.saved("copy.pmesh", read)
            self.assertSame(at_detail(read, Detail=1), other)

    def test_a_pair_starts_at_the_level_shown_and_opens_by_either_name(self):
        hills = surfaces.sheet(10, surfaces.hills)
        mesh = progressive(hills, Detail=0.2)
        self.saved("a.opl", mesh)
        self.assertSame(output_of(simple.PlainOFFReader(FileName=str(self.folder / "a.off"))),
                        output_of(mesh))
        for name in ("a.off", "a.opl"):
            read = simple.OpenDataFile(str(self.folder / name))
            self.assertSame(output_of(read), hills)
            self.assertSame(at_detail(read, Detail=0.5), at_detail(mesh, Detail=0.5))
        with self.assertReports("coarsest mesh has .* triangles, above the target", count=1):
            at_detail(read, Detail=0.1)

    def test_a_plain_surface_is_all_in_its_off_file(self):
        hills = surfaces.sheet(10, surfaces.hills)
        read = simple.OpenDataFile(str(self.saved("a.off", meshes.as_source(hills))))
        self.assertEqual(read.GetXMLName(), "PlainOFFReader")
        self.assertSame(output_of(read), hills)

    def test_plain_off_has_polygons_and_colours(self):
        path = self.folder / "tent.off"
        path.write_text("OFF\n5 2 0\n0 0 0\n2 0 0\n2 2 0\n0 2 0\n1 2 3\n"
                        "4 0 1 2 3 255 0 0\n3 3 2 4 0 9 0\n")
        tent = output_of(simple.OpenDataFile(str(path)))
        self.assertEqual(values_of(tent.GetCellData(), "RGBA").tolist(),
                         [[255, 0, 0, 255], [0, 9, 0, 255]])
        self.assertEqual(surfaces.areas_of(tent).sum(), 7)
        self.assertEqual(corners_of(tent)[-1].tolist(), [[0, 2, 0], [2, 2, 0], [1, 2, 3]])

    def test_bad_files_and_bad_requests_give_one_message(self):
        for name, content, message in (
                ("a.pmesh", b"solid\n", "a.pmesh: this is no progressive mesh"),
                ("b.pmesh", VERSION_1.read_bytes()[:60], "not even its coarsest mesh"),
                ("c.off", b"OFF\n3 1 0\n0 0 0\n1 0 x\n", "c.off:4: .x. is no coordinate"),
                ("d.opl", b"1\n", "d.off")):
            (self.folder / name).write_bytes(content)
            with self.assertReports(message, count=1):
                read = simple.OpenDataFile(str(self.folder / name))
                self.assertEqual(output_of(read).GetNumberOfCells(), 0)
        for name, source, options, message in (
                ("e.pmesh", simple.Line(), {}, "has no surface"),
                ("f.pmesh", simple.Sphere(), {"QuantizationBits": 2}, "from 4 to 30"),
                ("none/g.pmesh", simple.Sphere(), {}, "g.pmesh")):
            with self.assertReports(message, count=1):
                self.assertFalse(self.saved(name, source, **options).exists())


if __name__ == "__main__":
    support.main()
