"""Every shader that the other driver tests compiled is GLSL 1.50 to Khronos's own compiler."""

import os
import re
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import support

STAGES = {"vertex": "vert", "geometry": "geom", "fragment": "frag"}
OURS = sorted((support.CHECKOUT / "Representations").glob("*/Shaders/*.glsl"))


def captured_programs():
    """Outcrop's, without VTK's own."""
    texts = {path.read_text() for path in Path(os.environ["OUTCROP_CAPTURED"]).iterdir()}
    own = r"#define (SURVEYING|PICTURE) |sampler2D sprite"
    return sorted(text for text in texts if re.search(own, text))


class ShaderTest(support.TestCase):
    def validate(self, number, program):
        """What the validator says if it refuses the program, and otherwise nothing."""
        parts = re.split(r"(?m)^\[(\w+) shader\]\n", program)[1:]
        paths = [self.folder / f"{number}.{STAGES[stage]}" for stage in parts[::2]]
        for path, source in zip(paths, parts[1::2]):
            path.write_text(source)
        result = subprocess.run(["glslangValidator", "-l", *paths], capture_output=True, text=True)
        return result.stdout if result.returncode else ""

    def test_all_programs_compile_and_link(self):
        programs = captured_programs()
        self.assertTrue(programs, "Run all tests of the label 'drivers' together.")
        with ThreadPoolExecutor(2) as pool:
            refusals = pool.map(self.validate, range(len(programs)), programs)
        self.assertEqual([refusal for refusal in refusals if refusal][:3], [])

    def test_the_validator_refuses_what_glsl_150_lacks(self):
        program = captured_programs()[0].replace(
            "void main()", "float later() { return fma(1.0, 2.0, 3.0); }\nvoid main()")
        self.assertIn("fma", self.validate(0, program))

    def test_every_file_of_shaders_is_in_some_program(self):
        programs = captured_programs()
        for path in OURS:
            lines = [line for line in path.read_text().splitlines()
                     if not re.search("VTK::|OUTCROP::|#include|gl_FragData", line)]
            with self.subTest(path.name):
                self.assertTrue(any(all(line in text for line in lines) for text in programs))


if __name__ == "__main__":
    support.main()
