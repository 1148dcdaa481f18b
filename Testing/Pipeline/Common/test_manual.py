"""Every example in the manual runs without a message, and draws where it has a picture."""

import contextlib

import manual
import support


class ManualTest(support.TestCase):
    def check(self, code, picture):
        with contextlib.chdir(self.folder):
            drawn = manual.run(code, [300, 200])
        if picture:
            self.assertTrue((manual.FOLDER / picture).is_file())
            self.assertGreater((drawn < 250).any(axis=2).mean(), 0.005)


for page in [support.CHECKOUT / "README.md", *sorted(manual.FOLDER.glob("*.md"))]:
    for number, example in enumerate(manual.examples(page)):
        setattr(ManualTest, f"test_{page.stem.replace('-', '_')}_{number:02}",
                lambda self, example=example: self.check(*example))


if __name__ == "__main__":
    support.main()
