"""What has changed between ParaViews without a word from the compiler."""

import meshes
import numpy as np
import pictures
import polyhedra
import scenes
import servers
import support
import versions
from meshes import NOISE, box_mesh
from paraview import simple
from section_case import SectionCase
from vtkmodules.vtkCommonDataModel import VTK_HEXAHEDRON
from wireframes import SurfacePair


class VersionsTest(SectionCase):
    def test_a_display_is_moved_by_the_property_of_this_paraview(self):
        for scene in scenes.ALL:
            with self.subTest(scene.__name__):
                simple.HideAll(self.view)
                shown = scene(self.view)
                before = self.capture()
                step = np.ptp(pictures.bounds_of(shown.Input), axis=1) / 2
                versions.set_several(shown, **versions.translation(step))
                self.assertLess(pictures.agreement(self.capture(), before), 0.7)
                for name in ("CameraPosition", "CameraFocalPoint"):
                    setattr(self.view, name, list(step + list(getattr(self.view, name))))
                self.assertAlike(self.capture(), before, 0.97)

    def test_the_offset_of_the_plane_moves_the_section(self):
        shown = pictures.show_in_grey(
            meshes.as_source(meshes.add_test_arrays(box_mesh([4, 4, 4]))), self.view,
            meshes.RAMP, 0, 6)
        versions.set_several(shown.SectionPlane, Origin=[0, 0, 0.2], Normal=[0, 0, 1], Offset=0.5)
        x, y = pictures.parallel_from_above(self.view, (0.5, 0.5, 0.5), 0.45)
        np.testing.assert_allclose(
            pictures.values_of(self.capture(), 0, 6), x + 2 * y + 3 * 0.7, atol=0.05)

    def test_polyhedra_are_read_while_vtk_remakes_its_copy_of_their_faces(self):
        # Enough for several tasks, on both threads.
        pair = self.pair(polyhedra.honeycomb(11))
        self.assertLikeSlice(pair, 0.97)
        pair.source.GetClientSideObject().GetOutputDataObject(0).GetCell(5)
        meshes.replace_data(pair.source, meshes.output_of(pair.source))
        self.assertLikeSlice(pair, 0.97)

    def test_a_grid_that_was_given_one_cell_type_for_all(self):
        grid = box_mesh([3, 4, 5])
        grid.SetCells(VTK_HEXAHEDRON, grid.GetCells())
        for name, values in zip("KJI", np.indices((5, 4, 3)).reshape(3, -1) + 1):
            meshes.add_array(grid.GetCellData(), name, values.astype("i4"))
        self.assertLikeSlice(self.pair(grid))
        for name, plain in [("Reservoir", {"ReservoirWireframe": 0}),
                            ("Textured Wireframe", {"LineWidth": 0})]:
            simple.HideAll(self.view)
            pair = SurfacePair(meshes.as_source(grid), self.view, NOISE, "Surface", name)
            versions.set_several(pair.ours, **plain)
            self.assertAlike(*pair.pictures())

    def test_two_ranks_start_with_this_open_mpi(self):
        script = self.folder / "ranks.py"
        script.write_text("from paraview import servermanager, simple\n"
                          "print(servermanager.ActiveConnection.GetNumberOfDataPartitions())")
        self.assertEqual(servers.run_on_ranks(2, script).strip(), "2")


if __name__ == "__main__":
    support.main()
