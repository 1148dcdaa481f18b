"""An Eclipse case on several MPI processes and on a server. It is also the script that they run."""

import pickle
import sys
from pathlib import Path

import numpy as np
import pictures
import servers
import support
import versions
from large_case import LargeCase
from numpy.testing import assert_allclose, assert_array_equal
from paraview import servermanager, simple
from wells import columns_of

SIZE = 240
WELLS = ("Well,X,Y,TVD\nA,452000,900,1900\nA,453000,2500,2120\nA,456500,5200,2260\n"
         "B,455100,3900,1800\nB,455100,3900,2400\n")


def observe(folder, is_brief):
    """What a user sees, by name."""
    view = pictures.make_view(SIZE)
    case = simple.OpenDataFile(f"{folder}/CASE.EGRID")
    wells = simple.OpenDataFile(f"{folder}/wells.dev")
    shown = simple.Show(case, view, Scale=[1, 1, 8], Ambient=1.0, Diffuse=0.0)
    pictures.color_by(shown, ("CELLS", "PORO"), case)
    pictures.look_at(view, pictures.bounds_of(case), (0.5, -1, 0.8), (1, 1, 8), zoom=1.2)
    numbers = servermanager.misc.OutcropStatistics(View=view)
    sent = servers.bytes_over_loopback()
    seen = {"reservoir": pictures.capture(view)}
    found = {"pictures": seen, "sent": servers.bytes_over_loopback() - sent}
    numbers.Update()
    found["triangles"] = pictures.information(numbers, "TrianglesDrawn")
    numbers.View = None

    def capture(name, **properties):
        versions.set_several(shown, **properties)
        seen[name] = pictures.capture(view)

    capture("along wells", Representation="Cross Section", SectionShape="Surface",
            SectionSurface=simple.Fence(Input=case, Lines=wells, Extension=900))
    found["log"] = columns_of(servermanager.Fetch(
        simple.WellLog(Input=case, Wells=wells), 0).GetRowData())
    if is_brief:
        return found

    capture("cut-out", SectionShape="Cut-out")
    shown.SectionPlane.Normal = [1, 0.3, 0]
    capture("planes", SectionShape="Planes", SectionOffsets=[-2000, 0, 2000])
    capture("wireframe", Representation="Textured Wireframe")
    capture("smooth", Representation="Reservoir", ReservoirSmoothing=1, ReservoirWireframe=0,
            ReservoirPixelError=0.0)
    # Two rows are on one process. Through glass, faces between pieces would show.
    capture("few rows", ReservoirJRange=[4, 5])
    shown.ColorArrayName = ["CELLS", ""]
    capture("glass", ReservoirJRange=[0, 0], ReservoirSmoothing=0, Opacity=0.3)

    flat = simple.Transform(Input=simple.Sphere(Radius=1, ThetaResolution=30))
    versions.set_several(flat.Transform, Scale=[3000, 2500, 90], Translate=[454507, 3011, -2080])
    samples = servermanager.Fetch(simple.SampleSection(Input=case, Section=flat), 0)
    values = columns_of(samples.GetPointData())
    found["sampled"] = np.unique(values["CellId"])
    port = case.SMProxy.GetOutputPort(0)
    found["cells"] = [port.GetRankDataInformation(rank).GetNumberOfCells()
                      for rank in range(servermanager.ActiveConnection.GetNumberOfDataPartitions())]
    return found


class ServersTest(support.TestCase):
    def compare(self, run, role):
        """Returns what was found there, and here."""
        LargeCase(40_000).write(self.folder / "CASE")
        (self.folder / "wells.dev").write_text(WELLS)
        run(__file__, self.folder, role)
        there = pickle.loads((self.folder / "found").read_bytes())
        here = observe(self.folder, role == "client")
        for name, picture in here["pictures"].items():
            self.assertGreater(pictures.covered(picture).sum(), 500, name)
            self.assertGreaterEqual(
                pictures.agreement(there["pictures"][name], picture), 0.99, name)
        self.assertEqual(list(there["log"]), list(here["log"]))
        self.assertGreater(len(here["log"]["K"]), 20)
        assert_array_equal(there["log"].pop("WellName"), here["log"].pop("WellName"))
        for name, column in here["log"].items():
            assert_allclose(there["log"][name], column, rtol=0, atol=0.05, err_msg=name)
        self.assertLess(abs(there["triangles"] / here["triangles"] - 1), 0.5)
        return there, here

    def check_ranks(self, ranks):
        there, here = self.compare(lambda *words: servers.run_on_ranks(ranks, *words), "batch")
        self.assertLess(max(there["cells"]), 1.25 * here["cells"][0] / ranks)
        self.assertGreater(len(here["sampled"]), 20)
        assert_array_equal(there["sampled"], here["sampled"])

    def test_two_processes_share_the_case_and_give_the_results_of_one(self):
        self.check_ranks(2)

    def test_so_do_three(self):
        self.check_ranks(3)

    def test_only_pictures_leave_a_server(self):
        there, _ = self.compare(servers.run_as_client, "client")
        self.assertLess(there["sent"], 3 * 4 * SIZE**2)


def main(folder, role):
    if role == "client":
        with servers.connected(2):
            found = observe(folder, True)
    else:
        found = observe(folder, False)
    Path(folder, "found").write_bytes(pickle.dumps(found))


if __name__ == "__main__":
    if sys.argv[-1] in ("batch", "client"):
        main(*sys.argv[-2:])
    else:
        support.main()
