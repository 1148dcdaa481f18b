"""The harness itself: a test that should fail does, and one without its data is not a pass."""

import os
import subprocess
import unittest

from paraview import simple
from vtkmodules.vtkCommonCore import vtkLogger

import support


def warn(text):
    vtkLogger.Log(vtkLogger.VERBOSITY_WARNING, "source.cxx", 1, text)


def failures_of(body):
    """What unittest has to say about a test with this body."""
    result = unittest.TestResult()
    type("Inner", (support.TestCase,), {"runTest": body})().run(result)
    return "".join(text for _, text in result.failures + result.errors)


class MessagesTest(support.TestCase):
    def test_an_unexpected_warning_fails_a_test(self):
        with self.assertReports("surprise"):
            self.assertIn("surprise", failures_of(lambda test: warn("surprise")))

    def test_an_expected_message_that_never_comes_fails_a_test(self):
        def body(test):
            with test.assertReports("absent"):
                pass

        self.assertIn("No message matches", failures_of(body))

    def test_expecting_one_message_does_not_excuse_another(self):
        def body(test):
            with test.assertReports("first"):
                warn("first")
                warn("second")

        with self.capture_messages():
            self.assertIn("Unexpected VTK messages:\nsecond", failures_of(body))

    def test_messages_are_captured_whole_and_in_order(self):
        with self.capture_messages() as messages:
            warn("two\nlines")
            warn("one line")
        self.assertEqual(messages, ["two\nlines", "one line"])

    def test_an_error_from_a_reader_is_captured(self):
        with self.capture_messages() as messages:
            simple.STLReader(FileNames=[str(self.folder / "absent.stl")]).UpdatePipeline()
        self.assertIn("absent.stl", messages[0])


class SessionTest(support.TestCase):
    def test_a_test_leaves_no_sources_or_views_behind(self):
        self.assertEqual(failures_of(lambda test: simple.Show(simple.Sphere())), "")
        self.assertEqual(simple.GetSources(), {})
        self.assertEqual(simple.GetViews(), [])


class ExitStatusTest(support.TestCase):
    def status_of(self, *bodies, ci=""):
        script = self.folder / "inner.py"
        tests = "".join(f"  def test_{i}(self): {body}\n" for i, body in enumerate(bodies))
        script.write_text(f"import support\nclass T(support.TestCase):\n{tests}support.main()\n")
        return subprocess.run(
            [os.environ["OUTCROP_RUN"], "pvpython", "--dr", script], capture_output=True,
            env={**os.environ, "CI": ci, "OUTCROP_DATA": str(self.folder / "absent")}).returncode

    def test_missing_data_is_a_skip(self):
        self.assertEqual(self.status_of("pass", "support.data_path('a')"), 77)

    def test_any_other_skip_is_reported_too(self):
        self.assertEqual(self.status_of("pass", "self.skipTest('no network')"), 77)

    def test_in_ci_a_skip_fails(self):
        self.assertEqual(self.status_of("pass", "self.skipTest('no network')", ci="true"), 1)

    def test_a_skip_does_not_hide_a_failure(self):
        self.assertEqual(self.status_of("self.fail()", "support.data_path('a')"), 1)


if __name__ == "__main__":
    support.main()
