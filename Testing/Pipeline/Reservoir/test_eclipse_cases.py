"""The Eclipse reader on files from real simulators, against what OPM's reader found in them."""

import json
from pathlib import Path

import numpy as np
import versions
from numpy.testing import assert_allclose
from paraview import simple

import reservoirs
import support
import wells
from reservoirs import cell_array, output


class ReferenceCaseTest(support.TestCase):
    def open(self, name, suffix=None, **properties):
        """The reader, and the reference values of the case."""
        expected = json.loads(Path(support.data_path("expected.json")).read_text())["cases"][name]
        path = Path(support.data_path(expected["grid_file"]))
        case = simple.OpenDataFile(str(path.with_suffix(suffix or path.suffix)))
        versions.set_several(case, **properties)
        return case, expected

    def check(self, name, suffix=None, **properties):
        case, expected = self.open(name, suffix, **properties)
        self.check_geometry(output(case), expected)
        self.check_properties(output(case), expected)
        self.check_steps(case, expected)
        self.check_wells(case, expected)
        faults = output(case, port=2)
        self.assertEqual((cell_array(faults, "Throw") > 0).sum(),
                         expected["offset_faces_between_active_ij_neighbours"])
        if "unit_system" in expected:
            self.assertEqual(reservoirs.field(output(case), "UnitSystem"), expected["unit_system"])

    def check_wells(self, case, expected):
        if "wells_at_last_step" in expected:
            layers = expected["dims"][2]
            self.assertEqual(
                {name: sorted(cells) for name, cells in wells.connections(
                    output(case, expected["report_steps"][-1]["days"], port=1)).items()},
                {well["name"]: sorted([i, j, (k - 1) % layers + 1]
                                      for i, j, k in well["connections_ijk"])
                 for well in expected["wells_at_last_step"] if well["connections_ijk"]})

    def check_geometry(self, grid, expected, shift=(0, 0, 0)):
        on_map = expected["MAPAXES"] and expected["GRIDUNIT"][1] != "MAP"
        frame = "with_mapaxes" if on_map else "without_mapaxes"
        # The reference has depths, and interpolates along some pillars in single precision.
        corners = reservoirs.corners(grid) * (1, 1, -1) - shift
        close = dict(rtol=0, atol=2e-3)

        self.assertEqual(grid.GetNumberOfCells(), expected["active_cells"])
        self.assertEqual(reservoirs.field(grid, "LengthUnit"), expected["GRIDUNIT"][0])
        assert_allclose(corners.min(axis=(0, 1)), expected["bbox_active_" + frame]["min"], **close)
        assert_allclose(corners.max(axis=(0, 1)), expected["bbox_active_" + frame]["max"], **close)
        for sample in expected["sample_cells"]:
            cell = sample["active_index"]
            self.assertEqual(list(reservoirs.indices(grid)[cell]), sample["ijk"])
            faces = corners[cell].reshape(2, 4, 3)[:, [0, 1, 3, 2]]
            top_first = faces[np.argsort(faces[:, :, 2].sum(axis=1))]
            assert_allclose(top_first.reshape(8, 3), sample["corners_" + frame], **close)
        self.assertEqual(
            reservoirs.collapsed_cells(grid), expected["active_cells_with_a_collapsed_edge"])
        self.assertEqual(
            reservoirs.offset_faces(grid), expected["offset_faces_between_active_ij_neighbours"])
        self.assertGreater(reservoirs.volumes(grid).min(), 0)

    def values(self, grid, name):
        """As the file stores them: those of the matrix, then any of the fractures."""
        parts = [cell_array(grid, part) for part in (name, name + "_FRACTURE")
                 if part in reservoirs.array_names(grid)]
        values = np.concatenate(parts).astype(float)
        return values[~np.isnan(values)] if len(parts) > 1 else values

    def check_samples(self, grid, expected, name, key):
        for sample in expected["sample_cells"]:
            if key in sample:
                assert_allclose(cell_array(grid, name)[sample["active_index"]], sample[key], 1e-6)

    def check_properties(self, grid, expected):
        for name in {"PORO", "PERMX"} & set(expected):
            values = self.values(grid, name)
            assert_allclose(
                [len(values), values.min(), values.max(), values.mean()],
                [expected[name][key] for key in ("count", "min", "max", "mean")], 1e-6)
            self.check_samples(grid, expected, name, name)

    def check_steps(self, case, expected):
        steps = expected.get("report_steps", [])
        self.assertEqual(list(case.TimestepValues), [step["days"] for step in steps])
        for step in steps:
            grid = output(case, step["days"])
            self.assertEqual(reservoirs.field(grid, "Date"), step["date"])
            self.assertEqual(reservoirs.field(grid, "ReportStep"), step["step"])
            assert_allclose(self.values(grid, "PRESSURE").mean(), step["mean_PRESSURE"], 1e-6)
            phases = {"SOIL", "SWAT", "SGAS"} & reservoirs.array_names(grid)
            assert_allclose(sum(self.values(grid, name) for name in phases), 1, 1e-5)
        if steps:
            self.check_samples(grid, expected, "PRESSURE", "PRESSURE_last_step")

    def test_reek_matches(self):
        self.check("reek")

    def test_spe9_matches(self):
        self.check("spe9")

    def test_model2_matches(self):
        self.check("model2")

    def test_other_simulators_and_grids_without_results_match(self):
        for name in ("b8_e100", "b8_e300", "horzwell", "pinchouts", "radial", "reek_eclipse_grid"):
            with self.subTest(name):
                self.check(name)

    def test_dual_porosity_gives_matrix_and_fracture_arrays(self):
        for name in ("dual_porosity", "dual_permeability"):
            with self.subTest(name):
                self.check(name)

    def test_formatted_split_and_old_files_match(self):
        for name, suffix in [("b8_e100_formatted", None), ("no_actnum", None), ("brugge", ".X0003"),
                             ("spe1_formatted", ".FUNRST"), ("b8_e300", ".GRID"),
                             ("horzwell", ".GRID"), ("model2", ".INIT")]:
            with self.subTest(name):
                self.check(name, suffix)

    def test_refined_cells_replace_their_hosts_and_fill_them(self):
        for name in ("lgr", "lgr_nested"):
            with self.subTest(name):
                self.check(name, UseLocalGrids=0)
                case, expected = self.open(name, UseLocalGrids=0)
                volume = reservoirs.volumes(output(case)).sum()
                case.UseLocalGrids = 1
                grid = output(case, 16)
                self.assertGreater(reservoirs.volumes(grid).min(), 0)
                assert_allclose(reservoirs.volumes(grid).sum(), volume, 1e-3)
                local = list(expected["lgrs"].values())
                self.assertEqual(grid.GetNumberOfCells(), expected["active_cells"] + sum(
                    own["active_cells"] - own["host_cell_count"] for own in local))
                for number, own in enumerate(local if "PORO" in expected else [], 1):
                    pressure = cell_array(grid, "PRESSURE")[cell_array(grid, "Grid") == number]
                    assert_allclose(pressure.mean(), own["report_steps"][-1]["mean_PRESSURE"], 1e-6)
                    (well,) = own["wells_at_last_step"]
                    self.assertEqual(wells.connections(output(case, 16, port=1))[well["name"]],
                                     well["connections_ijk"])

    def test_non_neighbour_connections_are_lines_on_request(self):
        for name in ("reek", "model2", "brugge"):
            case, expected = self.open(name)
            self.assertEqual(output(case, port=2).GetNumberOfLines(), 0)
            case.IncludeNonNeighborConnections = 1
            self.assertEqual(output(case, port=2).GetNumberOfLines(), expected["nnc_count"])

    def test_a_map_origin_in_feet_is_converted_for_a_grid_in_metres(self):
        case, expected = self.open("mapaxes")
        origin = np.array([*expected["MAPAXES"][2:4], 0])
        self.check_geometry(output(case), expected, shift=origin * 0.3048 - origin)

    def test_pore_volume_decides_where_intersect_dropped_a_cell(self):
        case, expected = self.open("b8_intersect")
        self.check_properties(output(case), expected)
        self.check_steps(case, expected)
        # Eclipse dropped the same cells from this grid, and wrote that into ACTNUM.
        twin, _ = self.open("b8_e100")
        assert_allclose(reservoirs.indices(output(case)), reservoirs.indices(output(twin)))

    def test_pore_volume_is_porosity_times_the_volume_of_its_own_cell(self):
        grid = output(self.open("model2")[0])
        pores = cell_array(grid, "PORO") * cell_array(grid, "NTG") * reservoirs.volumes(grid)
        assert_allclose(cell_array(grid, "PORV"), pores, 0.02)


if __name__ == "__main__":
    support.main()
