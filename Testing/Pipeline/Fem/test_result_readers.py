"""Solvers' files, against what the solvers print, and against the theory of bars and beams."""

import re
from pathlib import Path

import calculix
import meshes
import numpy as np
import pictures
import support
from calculix import DENSITY, LENGTH, SIDE, YOUNG
from paraview import simple
from vtkmodules.util.numpy_support import vtk_to_numpy

PULL = "*STATIC\n*BOUNDARY\nTip,1,1,0.2"
JERK = PULL.replace("STATIC", "DYNAMIC,DIRECT\n0.25,1")


def arrays_of(reader, time=None):
    reader.UpdatePipeline(time)
    data = reader.GetClientSideObject().GetOutput()
    found = {"points": meshes.points_of(data), "data": data}
    for arrays in (data.GetPointData(), data.GetCellData(), data.GetFieldData()):
        for array in map(arrays.GetAbstractArray, range(arrays.GetNumberOfArrays())):
            found[array.GetName()] = (vtk_to_numpy(array).copy() if array.IsNumeric()
                                      else array.GetValue(0))
    return found


def at_nodes(found, name, ids):
    order = np.argsort(found["NodeId"])
    return found[name][order[np.searchsorted(found["NodeId"], ids, sorter=order)]]


def assert_near(values, right, share):
    np.testing.assert_allclose(values, np.broadcast_to(right, np.shape(values)), rtol=0,
                               atol=share * np.abs(right).max(), equal_nan=False)


class CalculixTest(support.TestCase):
    def test_a_pulled_bar_of_each_element_in_text_and_binary(self):
        for element in calculix.ELEMENTS:
            for is_binary in (False, True):
                with self.subTest(element=element, is_binary=is_binary):
                    path = calculix.solve(self.folder, [PULL], element, is_binary)
                    reader = simple.OpenDataFile(str(path))
                    found = arrays_of(reader)
                    assert_near(found["Displacement"], found["points"] * [1e-3, 0, 0], 1e-4)
                    assert_near(found["Stress"], [210, 0, 0, 0, 0, 0], 1e-3)
                    assert_near(found["VonMises"], 210, 1e-3)
                    self.assertEqual(set(found["Material"]), {1})
                    sizes = meshes.output_of(simple.CellSize(Input=reader)).GetCellData()
                    volumes = vtk_to_numpy(sizes.GetArray("Volume"))
                    assert_near(volumes.sum(), LENGTH * SIDE**2, 1e-4)

    def test_bending_and_modes_are_those_printed_and_those_of_a_beam(self):
        path = calculix.solve(self.folder, [calculix.WEIGHT, "*FREQUENCY\n2"], blocks=8)
        self.assertGreater(path.stat().st_size, 1 << 20)
        reader = simple.OpenDataFile(str(path))
        self.assertEqual(list(reader.TimestepValues), [1, 2, 3])
        found = arrays_of(reader, 1)
        printed = np.loadtxt(path.with_suffix(".dat"), skiprows=3, max_rows=len(found["NodeId"]))
        assert_near(at_nodes(found, "Displacement", printed[:, 0]), printed[:, 1:], 1e-5)
        weight, stiffness = DENSITY * 9810 * SIDE**2, YOUNG * SIDE**4 / 12
        assert_near(found["Displacement"][:, 2].min(), -weight * LENGTH**4 / 8 / stiffness, 0.01)
        mode = arrays_of(reader, 3)
        assert_near(mode["Frequency"], 3.516 / (2 * np.pi * LENGTH**2) *
                    np.sqrt(stiffness / DENSITY / SIDE**2), 0.01)
        self.assertRegex(mode["Title"], r"^Mode 2, 209\.\d+ Hz$")
        self.assertIs(mode["data"].GetPoints(), found["data"].GetPoints())

    def test_a_running_job_gives_its_whole_steps_however_it_is_saved(self):
        path = calculix.solve(self.folder, [JERK], "C3D8")
        whole = path.read_text()
        right = arrays_of(simple.OpenDataFile(str(path)), 0.75)
        windows = re.sub(r"([ -])(\d\.\d{5}E[+-])(\d\d)",
                         lambda own: f"{own[1].strip()}{own[2]}0{own[3]}", whole)
        for saved in (whole, "\ufeff" + whole.replace("\n", "\r\n"), windows):
            path.write_bytes(saved[:-900].encode())
            with self.assertReports(r"frd:\d+: the file ends here", count=1):
                reader = simple.OpenDataFile(str(path))
            self.assertEqual(list(reader.TimestepValues), [0.25, 0.5, 0.75])
            np.testing.assert_array_equal(arrays_of(reader, 0.75)["Stress"], right["Stress"])

    def test_a_bad_number_gets_its_line_and_only_if_its_array_is_chosen(self):
        path = calculix.solve(self.folder, [PULL], "C3D8")
        lines = path.read_text().splitlines(True)
        bad = next(index for index, line in enumerate(lines) if "STRESS" in line) + 9
        lines[bad] = lines[bad][:16] + "x" + lines[bad][17:]
        path.write_text("".join(lines))
        reader = simple.OpenDataFile(str(path))
        reader.PointArrayStatus = ["PrincipalStrain"]
        assert_near(arrays_of(reader)["PrincipalStrain"], [1e-3, 0, 0], 1e-3)
        reader.PointArrayStatus = ["VonMises"]
        with self.assertReports(f"frd:{bad + 1}: .*x.* is no number"):
            reader.UpdatePipeline()

    def test_a_result_opens_coloured_and_deformed_and_a_state_keeps_its_scale(self):
        reader = simple.OpenDataFile(str(calculix.solve(self.folder, [PULL])))
        shown = simple.Show(reader, pictures.make_view())
        self.assertEqual((shown.Representation, shown.ColorArrayName[1], shown.DeformationArray,
                          shown.DeformationScale),
                         ("Textured Wireframe", "VonMises", "Displacement", 100))
        self.assertEqual(simple.Show(simple.WarpByVector(Input=reader)).DeformationArray, "None")
        shown.DeformationScale = 3
        simple.SaveState(str(self.folder / "a.pvsm"))
        support.reset_session()
        simple.LoadState(str(self.folder / "a.pvsm"))
        reader = next(own for own in simple.GetSources().values() if hasattr(own, "FileName"))
        self.assertEqual(simple.GetRepresentation(reader, simple.GetViews()[0]).DeformationScale, 3)


class NastranTest(support.TestCase):
    def open(self, name):
        with self.capture_messages() as messages:
            reader = simple.OpenDataFile(support.data_path(f"nastran/{name}.op2"))
            reader.UpdatePipeline()
        self.assertLessEqual(len(messages), 1)
        self.assertRegex("".join(messages), r"^$|left out are .* \(\d+\)")
        return reader

    def printed(self, name):
        """The text, and the first list of displacements."""
        words = Path(support.data_path(f"nastran/{name}.f06")).read_text()
        rows = re.findall(r"(?m)^ +(\d+) +G +(.*)", words)[:25]
        return words, np.array([[node, *values.split()] for node, values in rows], float)

    def test_displacements_and_stresses_are_those_printed(self):
        reader = self.open("static_solid_shell_bar")
        found = arrays_of(reader)
        words, moves = self.printed("static_solid_shell_bar")
        assert_near(at_nodes(found, "Displacement", moves[:, 0]), moves[:, 1:4], 1e-6)
        assert_near(at_nodes(found, "Rotation", moves[:, 0]), moves[:, 4:], 1e-6)
        corners = np.array(re.findall(
            r"(\d+)  X +(\S+) +XY +(\S+).*\n +Y +(\S+) +YZ +(\S+).*\n +Z +(\S+) +ZX +(\S+)",
            words[words.index("S T R E S S E S   I N   H E X A"):]), float)
        # Nodes 1 to 4 have shells too.
        for node in range(5, 14):
            assert_near(at_nodes(found, "Stress", node),
                        corners[corners[:, 0] == node].mean(axis=0)[[1, 3, 5, 2, 4, 6]], 1e-5)
        self.assertEqual(simple.Show(reader, pictures.make_view()).Representation,
                         "Textured Wireframe")

    def test_shell_stresses_have_the_printed_traces(self):
        found = arrays_of(self.open("static_solid_shell_bar"))
        words, _ = self.printed("static_solid_shell_bar")
        fibres = r" +-1.25\S+ +(\S+) +(\S+).*\n +1.25\S+ +(\S+) +(\S+)"
        quads, triangles = words.split("S T R E S S E S   I N   Q U A D")[1].split("T R I A N G", 1)
        rows = np.array(re.findall(r"(?m)^ +(\d+)" + fibres, quads), float).tolist()
        for element, *values in np.array(re.findall(r"(?m)^0 +(\d+)" + fibres, triangles), float):
            cell = found["data"].GetCell(int(np.flatnonzero(found["ElementId"] == element)[0]))
            rows += [[found["NodeId"][cell.GetPointId(corner)], *values] for corner in range(3)]
        rows = np.array(rows)
        for node in range(14, 18):
            _, *mean = rows[rows[:, 0] == node].mean(axis=0)
            for name, trace in (("StressBottom", sum(mean[:2])), ("Stress", sum(mean[2:]))):
                assert_near(at_nodes(found, name, node)[:3].sum(), trace, 1e-5)

    def test_a_nodes_own_axes_give_the_same_result(self):
        plain, radial = (arrays_of(self.open("static_solid_shell_bar" + end))
                         for end in ("", "_global_radial_cd"))
        assert_near(radial["Displacement"], plain["Displacement"], 1e-5)

    def test_modes_have_their_frequencies(self):
        words, _ = self.printed("mode_solid_shell_bar")
        reader = self.open("mode_solid_shell_bar")
        assert_near([arrays_of(reader, time)["Frequency"][0] for time in reader.TimestepValues],
                    sorted(set(map(float, re.findall(r"CYCLES = +(\S+E\S+)", words)))), 1e-6)

    def test_other_programs_and_analyses(self):
        for name, steps, array in [("d173", 2, "Stress"), ("hm14", 1, "Stress"),
                                   ("modal_example", 10, "Displacement"),
                                   ("time_thermal_elements", 9, "Temperature"),
                                   ("transient_solid_shell_bar", 21, "Stress")]:
            reader = self.open(name)
            times = np.atleast_1d(reader.TimestepValues)
            self.assertEqual(len(times), steps, name)
            self.assertGreater(np.nanmax(arrays_of(reader, times[-1])[array]), 0, name)


class AnsysTest(support.TestCase):
    def open(self, name):
        path = support.data_path("ansys/" + name)
        with self.assertReports(r"left out are .*sets of [a-z ]+ \(\d+\)", count=1):
            reader = simple.OpenDataFile(path)
            reader.UpdatePipeline()
        return reader

    def test_values_are_those_printed(self):
        reader = self.open("file.rst")
        reader.PointArrayStatus = ["Displacement", "Stress", "PrincipalStress", "VonMises"]
        found = arrays_of(reader, 1)
        for file, name, columns in [("u", "Displacement", np.s_[1:4]), ("s", "Stress", np.s_[1:7]),
                                    ("s_prin", "PrincipalStress", np.s_[1:4]),
                                    ("s_prin", "VonMises", 5)]:
            printed = np.loadtxt(support.data_path(f"ansys/prnsol_{file}.txt"), skiprows=2)
            assert_near(at_nodes(found, name, printed[:, 0]), printed[:, columns], 1e-6)

    def test_temperatures_of_an_old_release(self):
        right = np.load(support.data_path("ansys/temp_v13.npz"))
        assert_near(at_nodes(arrays_of(self.open("temp_v13.rst")), "Temperature", right["nnum"]),
                    right["temp"], 1e-6)

    def test_stress_is_linear_in_strain(self):
        for name in ("beam_static_bc.rst", "vol_test.rst"):
            found = arrays_of(self.open(name))
            stress, strain = found["Stress"], found["Strain"].astype(float)
            terms = np.stack([strain, strain[:, :3].sum(axis=1)[:, None] * [1, 1, 1, 0, 0, 0]], -1)
            lame = np.linalg.lstsq(terms.reshape(-1, 2), stress.ravel(), rcond=None)[0]
            assert_near(terms @ lame, stress, 1e-4)

    def test_components_are_arrays(self):
        found = arrays_of(self.open("comp_hex_beam.rst"))
        self.assertTrue(0 < found["MY_COMPONENT"].sum() < len(found["NodeId"]))


if __name__ == "__main__":
    support.main()
