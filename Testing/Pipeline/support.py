"""What the Python tests share: reference data, a strict base class, and the entry point.

    class SliceTest(support.TestCase):
        def test_a_cut_file_is_refused(self):
            with self.assertReports("cut short"):
                ...

    if __name__ == "__main__":
        support.main()
"""

import contextlib
import gc
import os
import re
import sys
import tempfile
import unittest
from pathlib import Path
from unittest import mock

from paraview import servermanager, simple
from vtkmodules.vtkCommonCore import vtkLogger

CHECKOUT = Path(__file__).resolve().parents[2]

_SKIP_RETURN_CODE = 77


def data_path(relative):
    """The path, as a string, of a reference file or folder. Skips the test if the data is absent.

    Where the data is there but this file is not, the name is wrong, and the test fails.
    """
    root = Path(os.environ.get("OUTCROP_DATA") or CHECKOUT.parent / "shared" / "data")
    if not root.is_dir():
        raise unittest.SkipTest(f"no reference data in {root}; set OUTCROP_DATA to its folder")
    path = root / relative
    if not path.exists():
        raise FileNotFoundError(f"{path} is not among the reference data")
    return str(path)


def reset_session():
    """ResetSession() alone keeps its views until exit, when ParaView crashes in freeing them."""
    for view in simple.GetViews():
        simple.Delete(view)
    view = None
    gc.collect()
    # A new session looks up the help of every filter, which takes most of a second.
    with mock.patch.object(type(servermanager.sources), "getDocumentation", return_value=""):
        simple.ResetSession()


class _MessageLog:
    """VTK's errors and warnings, from its log: an output window would miss those of vtkLog()."""

    _PREAMBLE = re.compile(r"^.*\(\s*[\d.]+s\) \[.*?\].*?\b(?:ERR|WARN|FATL)\| ", re.MULTILINE)

    def __init__(self, path):
        self._path = path
        vtkLogger.LogToFile(str(path), vtkLogger.TRUNCATE, vtkLogger.VERBOSITY_WARNING)
        self._file = path.open(errors="replace")

    def take(self):
        """The messages since the last call."""
        return [text.strip() for text in self._PREAMBLE.split(self._file.read())[1:]]

    def close(self):
        vtkLogger.EndLogToFile(str(self._path))
        self._file.close()


class TestCase(unittest.TestCase):
    """A test with a fresh session, which fails on any VTK error or warning it did not expect.

    `self.folder` is an empty temporary folder, as a Path. The session is reset after each test,
    so make proxies in setUp or in the test, not in setUpClass.
    """

    def run(self, result=None):
        # Not in setUp, where a subclass could lose the checks by forgetting to call super().
        with tempfile.TemporaryDirectory() as scratch:
            self.folder = Path(scratch, "test")
            self.folder.mkdir()
            with contextlib.closing(_MessageLog(Path(scratch, "vtk.log"))) as self._log:
                # Last in, first out: messages from tearing the session down count too.
                self.addCleanup(self._assert_quiet)
                self.addCleanup(reset_session)
                return super().run(result)

    @contextlib.contextmanager
    def capture_messages(self):
        """Yields a list that, after the block, holds the errors and warnings given within it."""
        self._assert_quiet()
        messages = []
        try:
            yield messages
        finally:
            messages.extend(self._log.take())

    @contextlib.contextmanager
    def assertReports(self, pattern, count=None):
        """The block gives a message that matches the regular expression, and no other.

        `count` says exactly how many. The executive's note that an algorithm failed, which
        follows the algorithm's own error, is let through.
        """
        with self.capture_messages() as messages:
            yield messages
        matching = [text for text in messages if re.search(pattern, text)]
        self.assertTrue(matching, f"No message matches {pattern!r} among {messages}")
        self._assert_none(
            [text for text in messages
             if text not in matching and "returned failure for request" not in text])
        if count is not None:
            self.assertEqual(len(matching), count, matching)

    def _assert_quiet(self):
        self._assert_none(self._log.take())

    def _assert_none(self, messages):
        if messages:
            self.fail("Unexpected VTK messages:\n" + "\n".join(messages))


def main():
    """Runs the file's tests, or those named on the command line, and exits as CTest expects."""
    # pvpython routes sys.stderr through VTK's output window, which a test may replace.
    runner = unittest.TextTestRunner(stream=sys.__stderr__, verbosity=2)
    result = unittest.main(testRunner=runner, exit=False).result
    if not result.wasSuccessful():
        sys.exit(1)
    # Even one skipped test keeps the file from counting as passed.
    if result.skipped:
        is_ci = os.environ.get("CI") == "true"
        sys.exit("With CI=true no test may be skipped." if is_ci else _SKIP_RETURN_CODE)
    sys.exit(0 if result.testsRun else "No test ran.")
