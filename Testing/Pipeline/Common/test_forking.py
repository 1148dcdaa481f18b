"""Scripts that fork after Outcrop has worked, as those for ensembles do."""

import multiprocessing
import time

import meshes
import numpy as np
import plants
import support
from paraview import simple


def field_sum(columns):
    field = simple.SampleReservoir(Dimensions=[columns, 60, 20])
    values = meshes.output_of(field).GetCellData().GetArray("PORO")
    simple.Delete(field)
    return np.sum(meshes.vtk_to_numpy(values))


def simplified_points(sides):
    ball = simple.Sphere(ThetaResolution=sides, PhiResolution=sides)
    return meshes.points_of(meshes.output_of(simple.ProgressiveMesh(Input=ball, Detail=0.01))).sum()


def far_voxel_bounds(sides):
    model = simple.FarVoxels(Input=simple.Sphere(ThetaResolution=sides, PhiResolution=sides))
    return meshes.output_of(model).GetBounds()


def in_children(work, cases):
    with multiprocessing.get_context("fork").Pool(2) as pool:
        # Only a child that hangs comes near this.
        results = pool.map_async(work, cases, 1).get(240)
        # ParaView would log the signal that ends them otherwise.
        pool.close()
        pool.join()
    return results


class ForkingTest(support.TestCase):
    def test_children_get_what_their_parent_gets_before_and_after(self):
        for work, cases in ((field_sum, [60, 70]), (simplified_points, [200, 220]),
                            (far_voxel_bounds, [100, 110])):
            with self.subTest(work.__name__):
                before = list(map(work, cases))
                self.assertEqual(in_children(work, cases), before)
                self.assertEqual(work(cases[0]), before[0])

    def test_a_model_goes_on_loading_after_a_fork(self):
        view = plants.make_view(100)
        shown = simple.Show(simple.OpenDataFile(plants.small_plant_file()), view,
                            FarVoxelPixelError=0.0)
        view.InteractiveRender()
        self.assertEqual(in_children(abs, [-1]), [1])
        while plants.statistic(shown, "Refining"):
            while plants.statistic(shown, "NodesLoading"):
                time.sleep(0.002)
            view.InteractiveRender()
        self.assertEqual(plants.statistic(shown, "VoxelsDrawn"), 0)


if __name__ == "__main__":
    support.main()
