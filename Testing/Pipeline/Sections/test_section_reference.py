"""Cross Section against Slice on real models."""

import curved
import meshes
import support
from paraview import simple
from section_case import OBLIQUE, SectionCase

VOLUMES = [
    "AngularSector.vtk", "PentaHexa.vtk", "QuadraticPyramid.vtu", "TriQuadraticHexahedron.vtu",
    "appended_data/QuadraticTetra.vtu", "can.vtu", "disk_out_ref.ex2",
    "kiefer_stress.vtu", "mesh_fs8.exo", "mug.e", "mug_series/mug.pvd", "notch_disp.vtu",
    "notch_stress.vtk", "polyhedron2pieces.vtu", "post.vtk"]


class ReferenceTest(SectionCase):
    def check(self, reader, scale=(1, 1, 1), own_array=None):
        pair = self.pair(meshes.output_of(reader))
        pair.slice.Input = meshes.as_source(curved.refined(meshes.output_of(pair.source), 6))
        pair.set(Scale=list(scale))
        for normal in ((0, 0, 1), OBLIQUE):
            self.cut(pair, normal)
            self.assertBothArraysLikeSlice(pair)
            if own_array:
                pair.color_by(own_array)
                self.assertLikeSlice(pair)
        pair.set(Visibility=0)

    def test_finite_element_results(self):
        for name in VOLUMES:
            path = support.data_path("fem/" + name)
            with self.subTest(name):
                self.check(simple.OpenDataFile(path))

    def test_the_gallery_of_cell_types(self):
        # Lines and polygons are cut as wider lines and dots than Slice draws.
        data = meshes.output_of(simple.OpenDataFile(support.data_path("fem/VTKCellTypes.vtk")))
        dimensions = [data.GetCell(cell).GetCellDimension()
                      for cell in range(data.GetNumberOfCells())]
        meshes.add_array(data.GetCellData(), "dimension", dimensions)
        solids = simple.Threshold(Input=meshes.as_source(data), Scalars=["CELLS", "dimension"],
                                  LowerThreshold=3, UpperThreshold=3)
        pair = self.pair(meshes.output_of(solids))
        pair.slice.Input = meshes.as_source(curved.refined(meshes.output_of(pair.source), 8))
        self.cut(pair, OBLIQUE)
        self.assertBothArraysLikeSlice(pair)

    def test_the_liquid_oxygen_post(self):
        folder = support.data_path("fem/post_plot3d")
        self.check(simple.PLOT3DReader(FileName=folder + "/postxyz.bin",
                                       QFileName=folder + "/postq.bin"),
                   own_array=("POINTS", "Momentum"))

    def test_reek(self):
        reek = simple.OpenDataFile(support.data_path("eclipse/reek/REEK.EGRID"))
        self.check(reek, (1, 1, 10), ("CELLS", "SOIL"))
        self.check(simple.CellDatatoPointData(Input=reek), (1, 1, 10), ("POINTS", "PRESSURE"))


if __name__ == "__main__":
    support.main()
