"""Small simulation runs: written with chosen values, or computed by OPM Flow."""

import subprocess

import numpy as np
from eclipse_files import integer_header, record

SIZE = NI, NJ, NK = 6, 5, 4
CELLS = NI * NJ * NK


def geometry():
    """COORD and ZCORN of leaning pillars, warped layers and a fault."""
    random = np.random.default_rng(1)
    x, y = np.meshgrid(np.arange(NI + 1) * 100.0, np.arange(NJ + 1) * 80.0)
    lean = random.uniform(-30, 30, (2, *x.shape))
    pillars = np.stack([x, y, 0 * x + 1900, x + lean[0], y + lean[1], 0 * x + 2100], -1)
    depths = 2000 + np.cumsum(random.uniform(2, 12, (NK + 1, *x.shape)), 0)
    k, j, i = ((np.arange(2 * count) + 1) // 2 for count in SIZE[::-1])
    return pillars, depths[k][:, j][:, :, i] + 6 * (np.arange(2 * NI) >= 6)


class Run:
    """Random values for all cells, which are NaN in those that are not active."""

    def __init__(self, stem, seed, days=(0, 10, 20), start=1, active_share=0.8):
        random = np.random.default_rng(seed)
        self.active = random.random(CELLS) < active_share

        def values(low, high):
            return np.where(self.active, random.uniform(low, high, CELLS), np.nan).astype("f4")

        self.porosity = values(0.1, 0.3)
        self.regions = random.integers(1, 4, CELLS)
        self.water = [values(0.2, 0.9) for _ in days]
        self.path = f"{stem}.EGRID"
        stem.parent.mkdir(exist_ok=True)
        pillars, depths = geometry()
        stem.with_suffix(".EGRID").write_bytes(
            record("GRIDHEAD", "INTE", [1, *SIZE]) + record("COORD", "REAL", pillars)
            + record("ZCORN", "REAL", depths) + record("ACTNUM", "INTE", self.active)
            + record("ENDGRID", "INTE", []))
        stem.with_suffix(".INIT").write_bytes(
            integer_header(SIZE, self.active.sum(), start)
            + record("PORO", "REAL", self.porosity[self.active])
            + record("FIPNUM", "INTE", self.regions[self.active]))
        stem.with_suffix(".UNRST").write_bytes(b"".join(
            record("SEQNUM", "INTE", [step]) + integer_header(SIZE, self.active.sum(), start + day)
            + record("DOUBHEAD", "DOUB", [day]) + record("STARTSOL", "MESS", [])
            + record("SWAT", "REAL", self.water[step][self.active]) + record("ENDSOL", "MESS", [])
            for step, day in enumerate(days)))


DEAD_FLUIDS = "PVDO\n50 1.25 1\n400 1.15 1.1 /\nPVDG\n50 0.02 0.015\n400 0.003 0.03 /"


def simulate(folder, more="", fluids=DEAD_FLUIDS, grid=None):
    """Two months of three phases. `more` goes into RUNSPEC. `grid` replaces the GRID section."""
    random = np.random.default_rng(2)
    pillars, depths = geometry()

    def listed(values):
        return "\n".join(map(str, np.ravel(values).round(3))) + " /"

    (folder / "FLOW.DATA").write_text("\n".join([
        "RUNSPEC", f"DIMENS\n{NI} {NJ} {NK} /", "OIL\nWATER\nGAS\nMETRIC", "START\n1 JAN 2020 /",
        "WELLDIMS\n2 4 1 2 /", "REGDIMS\n3 /", "TABDIMS\n/", "EQLDIMS\n/", more,
        "GRID", "INIT", *([grid] if grid else [
            "COORD", listed(pillars), "ZCORN", listed(depths),
            "PORO", listed(random.uniform(0.1, 0.3, CELLS)), f"NTG\n{CELLS}*0.8 /",
            *(f"PERM{axis}\n{CELLS}*200 /" for axis in "XYZ")]),
        "PROPS", "SWOF\n0.2 0 1 0\n1 1 0 0 /", "SGOF\n0 0 1 0\n0.8 1 0 0 /",
        "PVTW\n200 1.02 4e-5 0.5 0 /", fluids, "ROCK\n150 5e-5 /", "DENSITY\n850 1020 0.9 /",
        "REGIONS", "FIPNUM", listed(random.integers(1, 4, CELLS)),
        "SOLUTION", "EQUIL\n2012 210 2030 0 2012 0 /", "RPTRST\nBASIC=2 /",
        "SUMMARY", "FOPT", "WOPR\n/", "WWPR\n/", "WBHP\n/", "RGIP\n/", "RWIP\n/",
        "ROIP\n/", "BPR\n2 3 1 /\n/",
        "SCHEDULE", "RPTSCHED\nFIP=2 FIPRESV /", "WELSPECS\nOP_1 G 2 2 1* OIL /\n/",
        "COMPDAT\nOP_1 2 2 2 3 OPEN 1* 1* 0.2 /\n/", "WCONPROD\nOP_1 OPEN ORAT 50 4* 50 /\n/",
        "WRFTPLT\nOP_1 REPT /\n/", "TSTEP\n2*30 /", "END\n"]))
    subprocess.run(["flow", "FLOW.DATA"], cwd=folder, check=True, capture_output=True)
    return folder / "FLOW"
