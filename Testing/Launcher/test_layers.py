"""The check of the folders' dependencies, on small trees of its own."""

import subprocess

import support


class LayersTest(support.TestCase):
    def faults(self, files):
        for name, text in files.items():
            (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
            (self.folder / name).write_text(text)
        result = subprocess.run(["python3", support.CHECKOUT / ".ci" / "layers.py", self.folder],
                                capture_output=True, text=True)
        self.assertEqual(result.returncode != 0, bool(result.stderr))
        return result.stderr

    def test_an_include_may_point_down_but_not_up(self):
        self.assertEqual(self.faults({"Core/Common/Low.h": "",
                                      "Core/Wells/High.h": '#include "Core/Common/Low.h"\n'}), "")
        self.assertIn("Core/Common may not depend on Core/Wells",
                      self.faults({"Core/Common/Low.h": '#include "Core/Wells/High.h"\n'}))

    def test_a_bare_name_is_followed(self):
        self.assertIn("may not depend on Representations/Sections", self.faults({
            "Representations/Common/Shaders/Low.glsl": '#include "High.glsl"\n',
            "Representations/Sections/Shaders/High.glsl": ""}))

    def test_core_may_not_include_vtk(self):
        self.assertIn("free of VTK", self.faults({"Core/Wells/A.h": "#include <vtkPoints.h>\n"}))

    def test_version_guards_have_one_header(self):
        guard = "#if VTK_VERSION_NUMBER > 9\n#endif\n"
        self.assertEqual(self.faults({"Filters/Common/Compatibility.h": guard}), "")
        self.assertIn("A.cxx has a version guard", self.faults({"Filters/Wells/A.cxx": guard}))

    def test_a_new_folder_needs_a_place(self):
        self.assertIn("give Core/New its place", self.faults({"Core/New/A.h": ""}))

    def test_a_long_folder_must_be_split(self):
        self.assertIn("has 50 files", self.faults({f"Core/Wells/{n}.h": "" for n in range(50)}))


if __name__ == "__main__":
    support.main()
