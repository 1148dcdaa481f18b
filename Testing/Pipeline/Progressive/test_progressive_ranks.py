"""The progressive mesh on three MPI processes. Given a folder, this is the script that they run."""

import json
import sys
from pathlib import Path

import meshes
import pictures
import servers
import support
import surfaces
from paraview import servermanager, simple


def ball():
    return simple.Sphere(ThetaResolution=90, PhiResolution=60)


def on_all_ranks(folder):
    found = {}
    # The cylinder is on the first process alone.
    for name, source in (("ball", ball()), ("cylinder", simple.Cylinder(Resolution=500)),
                         ("volume", simple.Wavelet())):
        mesh = simple.ProgressiveMesh(Input=source, DetailBy="Triangles", NumberOfTriangles=1500)
        level = servermanager.Fetch(mesh)
        found[name] = [level.GetNumberOfCells(), surfaces.areas_of(level).sum(),
                       surfaces.border_length(level)]
        simple.SaveData(str(folder / f"{name}.pmesh"), mesh)

    view = pictures.make_view(200)
    found["agreement"] = []
    for source in (ball(), simple.OpenDataFile(str(folder / "ball.pmesh"))):
        shown = simple.Show(source, view, Ambient=1.0, Diffuse=0.0)
        pictures.look_at(view, pictures.bounds_of(source), (1, 0.7, 0.5), zoom=1.5)
        reference = pictures.capture(view)
        shown.Representation = "Progressive Mesh"
        found["agreement"].append(pictures.agreement(pictures.capture(view), reference))
        simple.Hide(source, view)
    (folder / "found.json").write_text(json.dumps(found))


class RanksTest(support.TestCase):
    def test_pieces_stay_joined_and_empty_ones_are_no_matter(self):
        servers.run_on_ranks(3, __file__, self.folder)
        found = json.loads((self.folder / "found.json").read_text())
        self.assertGreater(min(found.pop("agreement")), 0.98)
        for name, area, whole in (("ball", 3.14, 10440), ("cylinder", 4.71, 1996),
                                  ("volume", 2400, 4800)):
            triangles, measured, border = found[name]
            self.assertTrue(1490 < triangles <= 1500, found)
            self.assertAlmostEqual(measured / area, 1, delta=0.01)
            # The sphere's two ends of longitude differ by rounding.
            self.assertLess(border, 3.2 if name == "ball" else 1e-9, name)
            read = meshes.output_of(simple.OpenDataFile(str(self.folder / f"{name}.pmesh")))
            self.assertEqual(read.GetNumberOfCells(), whole)


if __name__ == "__main__":
    if Path(sys.argv[-1]).is_dir():
        on_all_ranks(Path(sys.argv[-1]))
    else:
        support.main()
