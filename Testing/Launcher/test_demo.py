"""The demo's script, as the launcher runs it without a display."""

import os
import subprocess

import support

SCRIPT = support.CHECKOUT / "Documentation" / "Examples" / "demo.py"


class DemoTest(support.TestCase):
    def demo(self, **variables):
        return subprocess.run(
            [os.environ["OUTCROP_RUN"], "pvbatch", "--dr", str(SCRIPT)], capture_output=True,
            text=True, env={**os.environ, "OUTCROP_DEMO_OUTPUT": str(self.folder), **variables})

    def test_the_sample_gives_its_pictures_and_no_message(self):
        result = self.demo()
        self.assertEqual((result.returncode, result.stderr), (0, ""))
        names = ["reservoir", "slices", "sections", "profile", "plant"]
        self.assertEqual(result.stdout.split(), [f"{self.folder}/{name}.png" for name in names])
        # A blank picture of this size packs into a few kilobytes.
        self.assertGreater(min(path.stat().st_size for path in self.folder.iterdir()), 100_000)

    def test_a_file_of_no_known_kind_is_named(self):
        path = self.folder / "notes.unknown"
        path.write_text("text")
        result = self.demo(OUTCROP_DEMO_FILE=str(path))
        self.assertEqual(result.returncode, 1)
        self.assertIn(f"{path}: neither ParaView nor Outcrop has a reader", result.stderr)


if __name__ == "__main__":
    support.main()
