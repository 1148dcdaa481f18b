"""Memory per process for an Eclipse case on 1, 2 and 4 ranks. An argument gives the cell count."""

import os
import sys
import tempfile

import harness
import numpy as np
import pictures
import servers
from large_case import LargeCase
from paraview import simple


def held():
    return np.array(servers.usage_of_ranks())[:, 1]


def on_ranks(path):
    view = pictures.make_view(1024)
    idle = held()
    shown = simple.Show(simple.OpenDataFile(path), view, Scale=[1, 1, 5])
    view.ResetCamera()
    for representation in ("Reservoir", "Cross Section"):
        shown.Representation = representation
        simple.Render(view)
        print("figures", idle.max(), (held() - idle).max())


def main():
    os.environ["OUTCROP_RUN"] = str(harness.program("outcrop-run"))
    cells = float(sys.argv[1]) if sys.argv[1:] else 16e6
    rows, first = [], None
    with tempfile.TemporaryDirectory() as folder:
        path = LargeCase(cells).write(folder + "/CASE")
        for ranks in (1, 2, 4):
            (idle, grid), (_, section) = [
                map(int, line.split()[1:]) for line in
                servers.run_on_ranks(ranks, __file__, path).splitlines() if "figures" in line]
            first = first or grid
            rows.append([str(ranks), *(f"{size / 1e6:.0f} MB" for size in (idle, grid, section)),
                         f"{first / grid:.2f}x"])
    harness.print_table(f"The fullest rank, for {cells / 1e6:g} M cells with four arrays",
                        ["Ranks", "Empty view", "Reservoir adds", "Cross Section adds",
                         "Fall, for Reservoir"], rows)


if __name__ == "__main__":
    on_ranks(sys.argv[-1]) if sys.argv[-1].endswith(".EGRID") else main()
