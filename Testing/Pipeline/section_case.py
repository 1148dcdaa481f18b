"""The base of the tests that compare a representation with a stock one."""

import meshes
import numpy as np
import pictures
import support
from paraview import simple

LEAST_AGREEMENT = 0.985
OBLIQUE = (1, 0.6, 0.3)


class SectionCase(support.TestCase):
    def setUp(self):
        self.view = pictures.make_view(300)

    def tearDown(self):
        self.view = None

    def load_state(self, path):
        self.view = None
        support.reset_session()
        if path.suffix == ".py":
            exec(path.read_text(), {"__name__": "state"})
        else:
            simple.LoadState(str(path))
        self.view = simple.GetRenderViews()[0]

    def pair(self, data, array=meshes.NOISE, normal=OBLIQUE):
        """Three planes through a data object, which gets the test arrays."""
        pair = pictures.SlicePair(meshes.as_source(meshes.add_test_arrays(data)), self.view, array)
        self.cut(pair, normal)
        return pair

    def cut(self, pair, normal):
        depth = np.abs(normal) @ np.ptp(pair.bounds, axis=1) / np.linalg.norm(normal)
        pair.cut(normal, offsets=[-depth / 4, 0, depth / 4])
        pair.look(np.add(normal, (0.3, 0.25, 0.2)))

    def capture(self):
        return pictures.capture(self.view)

    def assertAlike(self, picture, reference, least=LEAST_AGREEMENT):
        self.assertGreater(pictures.covered(reference).sum(), 200)
        self.assertGreaterEqual(pictures.agreement(picture, reference), least)

    def assertLikeSlice(self, pair, least=LEAST_AGREEMENT):
        self.assertAlike(*pair.pictures(), least)

    def assertBothArraysLikeSlice(self, pair):
        for array in (meshes.NOISE, meshes.RAMP):
            pair.color_by(array)
            self.assertLikeSlice(pair)
        pair.set(Visibility=0)

    def assertChangesLikeStock(self, pair, change):
        before = pair.pictures()[0]
        change()
        ours, stock = pair.pictures()
        self.assertLess(pictures.agreement(ours, before), 0.97, "The change made no difference.")
        self.assertAlike(ours, stock)

    def assertNothingShown(self):
        self.assertFalse(pictures.covered(self.capture()).any())
