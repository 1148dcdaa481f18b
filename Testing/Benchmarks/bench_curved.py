"""Exact sections of curved cells, against linear cells on the same corners and against Slice."""

import curved
import harness
import meshes
import pictures
from harness import duration
from paraview import simple
from vtkmodules.vtkCommonDataModel import VTK_HEXAHEDRON, VTK_TETRA

MESHES = [("QUADRATIC_TETRA", 2, 6), ("QUADRATIC_TETRA", 2, 26), ("QUADRATIC_HEXAHEDRON", 2, 10),
          ("QUADRATIC_HEXAHEDRON", 2, 40), ("LAGRANGE_TETRAHEDRON", 4, 6),
          ("LAGRANGE_HEXAHEDRON", 4, 10)]


def row(name, order, blocks, amount):
    data = curved.bent(curved.cells(name, order, blocks), amount=amount, ripple=0.02 * amount)
    linear = meshes.linear_copy(data, *((VTK_TETRA, 4) if "TETRA" in name else (VTK_HEXAHEDRON, 8)))
    meshes.add_array(linear.GetPointData(), "f", curved.field(meshes.points_of(linear)))
    view = pictures.make_view(1024)
    displays = []
    for source in map(meshes.as_source, (data, linear)):
        shown = simple.Show(source, view, Representation="Cross Section")
        pictures.color_by(shown, ("POINTS", "f"), source)
        shown.SectionPlane.Normal, shown.SectionLocator = [0.2, 0.3, 1], "Two-Level"
        displays.append(shown)
    pictures.look_at(view, pictures.bounds_of(source), (0.3, 0.2, 1), zoom=1.5)
    times = [[], []]
    for _ in range(3):
        for own, shown in zip(times, displays):
            for other in displays:
                other.Visibility = other is shown
            harness.frame_seconds(view, lambda: None)
            own += [harness.frame_seconds(view, lambda: view.GetActiveCamera().Roll(1))
                    for _ in range(5)]
            if shown is displays[0]:
                size = pictures.information(shown, "SectionGpuBytes") / data.GetNumberOfCells()
    simple.Delete(view)
    ours, plain = (sorted(own)[len(own) // 2] for own in times)
    return [f"{data.GetNumberOfCells():,} {name.lower().replace('_', ' ')}, order {order}",
            "Bent" if amount else "Straight", duration(ours), duration(plain),
            f"{ours / plain:.2f} times", f"{size:.0f}"]


def sections():
    harness.print_table(
        "A frame of one plane", ["Cells", "Edges", "Exact", "Linear", "Cost", "GPU bytes a cell"],
        [row(*mesh, amount) for mesh in MESHES for amount in (0, 0.5)])


if __name__ == "__main__":
    harness.run_chosen([sections], __doc__, pictures.make_view)
