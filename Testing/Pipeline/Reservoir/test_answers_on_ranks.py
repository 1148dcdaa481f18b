"""Volumes, conditions, maps, comparisons and export are the same on several processes as on one."""

import csv
import sys
from pathlib import Path

import numpy as np
import pictures
import runs
import servers
import support
from paraview import simple


def write_answers(folder, name):
    case, other = (simple.OpenDataFile(str(folder / stem)) for stem in ("FLOW.EGRID", "A.EGRID"))
    view = pictures.make_view(200)
    view.ViewTime = simple.GetTimeKeeper().Time = 60
    condition = "distance(OP_1) > 100 and inside() or K == 4"
    lease = simple.OpenDataFile(str(folder / "lease.pol"))
    chosen = simple.ReservoirFilter(Input=case, Shapes=lease, Condition=condition)
    column = simple.ReservoirMap(Input=chosen, Spacing=50)
    sources = {
        "csv": simple.RegionVolumes(Input=chosen, Regions="FIPNUM"),
        "GRDECL": chosen,
        "fgr": column,
        "las": simple.WellLog(Input=case, Wells=simple.OutputPort(case, 1), Arrays=["PORO"]),
    }
    for suffix, source in sources.items():
        source.UpdatePipeline(60)
        simple.SaveData(str(folder / f"{name}.{suffix}"), source)
    spread = simple.EnsembleStatistics(Input=other, Cases=[f"{folder}/?.EGRID"], Arrays=["PORO"])
    change = simple.CaseDifference(
        Input=spread, Base=simple.EnsembleStatistics(
            Input=simple.OpenDataFile(str(folder / "B.EGRID")), Cases=[f"{folder}/B.EGRID"],
            Arrays=["PORO"]))
    simple.SaveData(str(folder / f"{name}.roffasc"), change, Arrays=["PORO_MEAN", "SWAT"])
    simple.Show(case, view, ReservoirFilterShapes=lease, ReservoirFilter=condition,
                ReservoirDate=1, ReservoirTernary=1, ReservoirWireframe="None")
    simple.Show(simple.OutputPort(case, 1), view)
    pictures.look_at(view, pictures.bounds_of(case), (0.3, -1, 0.8))
    np.save(folder / f"{name}.npy", pictures.capture(view))
    simple.Delete(view)


class RankTest(support.TestCase):
    def test_three_processes_and_a_server_write_what_one_does(self):
        runs.simulate(self.folder, "UNIFOUT")
        for seed, stem in enumerate("AB"):
            runs.Run(self.folder / stem, seed)
        (self.folder / "lease.pol").write_text("0 0 0\n600 0 0\n0 400 0\n")
        write_answers(self.folder, "one")
        for name, run in (("batch", lambda *words: servers.run_on_ranks(3, *words)),
                          ("client", servers.run_as_client)):
            with self.subTest(name):
                run(__file__, name, self.folder)
                for suffix in ("GRDECL", "fgr", "roffasc"):
                    self.assertEqual((self.folder / f"{name}.{suffix}").read_text(),
                                     (self.folder / f"one.{suffix}").read_text(), suffix)
                # In parallel, ParaView sorts the columns.
                self.assertEqual(*(
                    list(csv.DictReader((self.folder / f"{own}.csv").read_text().splitlines()))
                    for own in (name, "one")))
                np.testing.assert_allclose(*(np.loadtxt(
                    (self.folder / f"{own}.las").read_text().split("~ASCII\n")[1].splitlines())
                    for own in (name, "one")), rtol=1e-7)
                self.assertGreater(pictures.agreement(
                    *(np.load(self.folder / f"{own}.npy") for own in (name, "one")), 24), 0.95)


if __name__ == "__main__":
    if sys.argv[1:2] == ["batch"]:
        write_answers(Path(sys.argv[2]), "batch")
    elif sys.argv[1:2] == ["client"]:
        with servers.connected(2):
            write_answers(Path(sys.argv[2]), "client")
    else:
        support.main()
