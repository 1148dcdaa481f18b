"""The Eclipse reader on files from real simulators, against what OPM's reader found in them."""

import contextlib
import json
from pathlib import Path

import numpy as np
from numpy.testing import assert_allclose
from paraview import simple

import reservoirs
import support
from reservoirs import cell_array, output


class ReferenceCaseTest(support.TestCase):
    def open(self, name, warning=None):
        """The reader, and the reference values of the case."""
        expected = json.loads(Path(support.data_path("expected.json")).read_text())["cases"][name]
        with self.assertReports(warning, count=1) if warning else contextlib.nullcontext():
            case = simple.OpenDataFile(support.data_path(expected["grid_file"]))
            case.UpdatePipeline()
        return case, expected

    def check(self, name, warning=None):
        case, expected = self.open(name, warning)
        self.check_geometry(output(case), expected)
        self.check_properties(output(case), expected)
        self.check_steps(case, expected)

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

    def test_refined_cases_give_their_global_grid_and_say_so(self):
        for name in ("lgr", "lgr_nested"):
            with self.subTest(name):
                self.check(name, "local grid refinement")

    def test_a_grid_already_on_the_map_stays_there_and_split_restarts_are_named(self):
        case, expected = self.open("brugge", r"BRUGGE_0000\.X0000: split")
        self.check_geometry(output(case), expected)
        self.check_properties(output(case), expected)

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
