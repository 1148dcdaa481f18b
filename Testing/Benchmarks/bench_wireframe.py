"""Textured Wireframe against stock Surface With Edges."""

import sys

import harness
import meshes
import numpy as np
import pictures
import support
from harness import duration
from paraview import simple
from wireframes import SurfacePair

LEAST_AGREEMENT = 0.98
# The two smooth their lines differently, by up to a quarter of the contrast.
LINE_TOLERANCE = 64


def ball():
    return meshes.output_of(simple.Sphere(ThetaResolution=1000, PhiResolution=500)), meshes.RAMP


def terrain():
    sheet = meshes.output_of(simple.Plane(XResolution=700, YResolution=700))
    x, y, _ = meshes.points_of(sheet).T
    sheet.SetPoints(meshes.vtk_points(np.c_[x, y, np.sin(14 * x) * np.cos(11 * y) / 25]))
    sheet.GetPointData().Initialize()
    return sheet, meshes.NOISE


def bent(points):
    angle, radius = 2.5 * points[:, 0], 1 + points[:, 1]
    return np.c_[radius * np.cos(angle), radius * np.sin(angle), points[:, 2]]


def hexahedra():
    return meshes.box_mesh([300, 100, 40], place=bent), meshes.NOISE


def tetrahedra():
    return meshes.box_mesh([90, 40, 40], True, bent), meshes.RAMP


def measure(pair, ours, array):
    """Seconds for the first frame, one of an orbit, and one with another array."""
    view = pair.view
    pair.set(Visibility=0)
    # A copy, so that nothing made by Show() is of use.
    meshes.replace_data(pair.source, meshes.output_of(pair.source))
    pair.look((1, 0.7, 0.8))
    first = harness.frame_seconds(view, lambda: pair.show_ours(ours))
    orbit = harness.median_seconds(
        view, lambda step: pair.look((np.cos(0.6 + step / 50), np.sin(0.6 + step / 50), 0.65)))
    names = [array[1], "other"]
    shown = pair.ours if ours else pair.stock
    recolored = harness.median_seconds(
        view, lambda step: setattr(shown, "ColorArrayName", [array[0], names[step % 2]]))
    shown.ColorArrayName = list(array)
    return first, orbit, recolored


def agreement(pair):
    """The lesser of two: the whole surface without lines, and a close-up where none has faded."""
    pair.set(LineWidth=2.0)
    pair.look((0.1, 0.2, 1))
    pair.view.CameraFocalPoint = list(pair.bounds @ [0.5, 0.5] + [0, 0.2 * pair.bounds[1, 1], 0])
    angle = pair.view.CameraViewAngle
    pair.view.CameraViewAngle = angle / 25
    lines = pictures.agreement(*pair.pictures(), LINE_TOLERANCE)
    pair.view.CameraViewAngle = angle
    pair.look((1, 0.7, 0.8))
    pair.ours.LineWidth = 0
    pair.stock.Representation = "Surface"
    return min(lines, pictures.agreement(*pair.pictures()))


def compare(make):
    data, array = make()
    meshes.add_test_arrays(data)
    arrays = data.GetCellData() if array[0] == "CELLS" else data.GetPointData()
    meshes.add_array(arrays, "other", 0.9 * meshes.vtk_to_numpy(arrays.GetArray(array[1])))
    pair = SurfacePair(meshes.as_source(data), pictures.make_view(1024), array)
    pair.view.UseFXAA = 0
    times = zip(measure(pair, False, array), measure(pair, True, array))
    return data.GetNumberOfCells(), list(times), agreement(pair)


def main():
    print(harness.describe_machine(pictures.make_view()))
    rows, shares = [], []
    for name, make in [("Ball, {:,} triangles", ball), ("Terrain, {:,} quads", terrain),
                       ("Outside of {:,} hexahedra", hexahedra),
                       ("Outside of {:,} tetrahedra", tetrahedra)]:
        cells, times, share = compare(make)
        support.reset_session()
        shares.append(share)
        rows += [[name.format(cells), work, duration(stock), duration(ours),
                  f"{stock / ours:.1f}x", f"{share:.1%}"]
                 for work, (stock, ours) in zip(["First frame", "Orbit", "Another array"], times)]
    harness.print_table("Textured Wireframe, 1024 x 1024", [
        "Mesh", "Work", "Surface With Edges", "Textured Wireframe", "Ratio", "Pixels agree"], rows)
    if min(shares) < LEAST_AGREEMENT:
        sys.exit(f"Under {LEAST_AGREEMENT:.0%} of the pixels agree, so no figure counts.")


if __name__ == "__main__":
    main()
