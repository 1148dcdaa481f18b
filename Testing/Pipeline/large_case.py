"""Writes an Eclipse case of any size, a layer at a time: folded, faulted, and with holes."""

import numpy as np
from eclipse_files import integer_header, record, record_parts

STEPS = 3
LENGTH, WIDTH, THICKNESS = 9000, 6000, 150

# Through a point, across a direction, with a throw in metres. They follow the grid in steps.
FAULTS = [(0.2, 0.5, 1, 0.3, 35), (0.42, 0.5, 1, -0.2, -50), (0.6, 0.5, 1, 0.45, 30),
          (0.8, 0.5, 1, -0.1, -25), (0.5, 0.35, 0.15, 1, 20)]


class LargeCase:
    def __init__(self, active_cells):
        unit = (active_cells / 0.81 / 24) ** (1 / 3)
        self.size = ni, nj, nk = round(6 * unit), round(4 * unit), round(unit)
        self.y, self.x = np.meshgrid(
            (np.arange(nj) + 0.5) / nj, (np.arange(ni) + 0.5) / ni, indexing="ij")

    def active(self, k):
        """A ragged outline, three shafts, and lenses of shale, some of which reach the top."""
        x, y, z = self.x, self.y, (k + 0.5) / self.size[2]
        inside = (np.abs(2 * x - 1) ** 3 + np.abs(2 * y - 1) ** 3
                  < 0.95 + 0.08 * np.sin(23 * x) * np.sin(17 * y))
        for across, along in ((0.3, 0.3), (0.55, 0.7), (0.75, 0.4)):
            inside &= np.hypot(x - across, (y - along) / 1.5) > 0.025
        return inside & (np.sin(31 * x + 3 * y) * np.sin(26 * y) * np.cos(19 * z + 5 * x) < 0.66)

    def pillars(self):
        ni, nj, _ = self.size
        pillars = np.zeros((nj + 1, ni + 1, 2, 3))
        pillars[..., 0] = (450000 + np.linspace(0, LENGTH, ni + 1))[None, :, None]
        pillars[..., 1] = np.linspace(0, WIDTH, nj + 1)[:, None, None]
        pillars[..., 2] = [1500, 3000]
        return pillars

    def depths(self):
        """Yields the surfaces of ZCORN."""
        ni, nj, nk = self.size
        y, x = np.meshgrid((np.arange(2 * nj) + 1) // 2 / nj, (np.arange(2 * ni) + 1) // 2 / ni,
                           indexing="ij")
        top = (2200 - 260 * np.exp(-5 * (x - 0.5) ** 2 - 7 * (y - 0.5) ** 2)
               + 18 * np.sin(13 * x) * np.cos(9 * y) + 3 * np.sin(70 * x + 9 * np.sin(31 * y)))
        for at_x, at_y, across_x, across_y, throw in FAULTS:
            side = (self.x - at_x) * across_x + (self.y - at_y) * across_y > 0
            top = top + side.repeat(2, 0).repeat(2, 1) * throw * (0.6 + 0.4 * np.sin(4 * y + x))
        thickness = THICKNESS * (1 + 0.25 * np.sin(6 * x + 2) * np.sin(5 * y))
        for surface in range(2 * nk):
            share = (surface + 1) // 2 / nk
            yield (top + thickness * (share + 0.02 * np.sin(25 * share) * share * (1 - share))
                   ).astype("f4")

    def write(self, stem):
        ni, nj, nk = self.size
        masks = [self.active(k) for k in range(nk)]
        count = sum(int(mask.sum()) for mask in masks)

        def array(name, field):
            return record_parts(name, "REAL", count, (
                field(self.x[mask], self.y[mask], k / nk) for k, mask in enumerate(masks)))

        with open(f"{stem}.EGRID", "wb") as file:
            file.write(record("GRIDHEAD", "INTE", [1, ni, nj, nk]))
            file.write(record("COORD", "REAL", self.pillars()))
            file.writelines(record_parts("ZCORN", "REAL", 8 * ni * nj * nk, self.depths()))
            file.writelines(record_parts("ACTNUM", "INTE", ni * nj * nk, masks))
            file.write(record("ENDGRID", "INTE", []))
        with open(f"{stem}.INIT", "wb") as file:
            file.write(integer_header(self.size, count, 1))
            file.writelines(array(
                "PORO", lambda x, y, z: 0.2 + 0.1 * np.sin(7 * x + 5 * y + 3 * z)))
        with open(f"{stem}.UNRST", "wb") as file:
            for step in range(STEPS):
                file.write(record("SEQNUM", "INTE", [step])
                           + integer_header(self.size, count, 1 + 10 * step)
                           + record("DOUBHEAD", "DOUB", [10 * step])
                           + record("STARTSOL", "MESS", []))
                file.writelines(array("PRESSURE", lambda x, y, z: 250 + 20 * z - 9 * step * x))
                file.writelines(array(
                    "SWAT", lambda x, y, z: 0.5 + 0.3 * np.sin(5 * x - 3 * y + z + step)))
                file.write(record("ENDSOL", "MESS", []))
        return f"{stem}.EGRID"
