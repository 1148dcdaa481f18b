"""Shows a file, or the Sample Reservoir and Plant, with Outcrop. `./outcrop demo` runs it.

OUTCROP_DEMO_FILE names the file. With OUTCROP_DEMO_OUTPUT, pictures are saved in that folder.
"""

import math
import os
import sys
from pathlib import Path
from typing import Any, Optional

import numpy as np
from paraview import simple
from vtkmodules.util.numpy_support import vtk_to_numpy

# ParaView makes the classes of its proxies at run time.
Proxy = Any
Array = tuple[str, str]

FOLDER = os.environ.get("OUTCROP_DEMO_OUTPUT", "")
INK = [0.13, 0.15, 0.18]
PREFERRED_ARRAYS = ["SOIL", "PORO"]


class DemoError(Exception):
    """Its text is for the user."""


class Model:
    """A source with its box, and how much its depth must be stretched to be seen."""

    def __init__(self, source: Proxy) -> None:
        self.source = source
        source.UpdatePipeline()
        bounds = source.GetDataInformation().GetBounds()
        self.centre = [(bounds[2 * axis] + bounds[2 * axis + 1]) / 2 for axis in range(3)]
        self.size = [bounds[2 * axis + 1] - bounds[2 * axis] for axis in range(3)]
        self.is_reservoir = {"I", "J", "K"} <= set(source.CellData.keys())
        self.z_scale = 1
        if self.is_reservoir and self.size[2] > 0:
            self.z_scale = max(1, round(0.27 * max(self.size[:2]) / self.size[2]))
        times = getattr(source, "TimestepValues", None)
        self.times = [times] if isinstance(times, float) else list(times or [])

    def array(self, choice: int) -> Optional[Array]:
        """Of those that vary, the most telling for 0, and the next, if there is one, for 1."""
        found = []
        for place, arrays in (("POINTS", self.source.PointData), ("CELLS", self.source.CellData)):
            for array in arrays:
                low, high = array.GetRange(-1 if array.GetNumberOfComponents() > 1 else 0)
                if low < high:
                    found.append((place, array.Name))

        def rank(array: Array) -> tuple[int, bool]:
            name = array[1]
            place = PREFERRED_ARRAYS.index(name) if name in PREFERRED_ARRAYS else 99
            is_label = name.lower().endswith(("id", "ids", "num")) or name.startswith("vtk")
            return place, is_label or name in ("I", "J", "K")

        return sorted(found, key=rank)[:choice + 1][-1] if found else None


def prepare(view: Proxy) -> Proxy:
    if FOLDER:
        view.UseColorPaletteForBackground = 0
        view.Background = [1, 1, 1]
        view.OrientationAxesVisibility = 0
        view.ViewSize = [1500, 800]
    # The first Render() of a script resets the camera.
    simple.Render(view)
    return view


def color_by(shown: Proxy, view: Proxy, array: Optional[Array]) -> None:
    if array is None:
        shown.AmbientColor = shown.DiffuseColor = [0.55, 0.7, 0.85]
        return
    simple.ColorBy(shown, array)
    shown.RescaleTransferFunctionToDataRange(False, True)
    table = shown.LookupTable
    table.ApplyPreset("Viridis (matplotlib)", True)
    if array[1] == "SOIL":
        # Water is blue and oil is green, as on a field map.
        table.RGBPoints = [0.0, 0.16, 0.42, 0.72, 0.3, 0.62, 0.82, 0.92,
                           0.55, 0.97, 0.9, 0.5, 0.9, 0.1, 0.52, 0.25]
        table.ColorSpace = "Lab"
    simple.HideUnusedScalarBars(view)
    shown.SetScalarBarVisibility(view, True)
    legend = simple.GetScalarBar(table, view)
    if FOLDER:
        legend.TitleColor = legend.LabelColor = INK
    legend.AddRangeLabels = 0


def set_planes(shown: Proxy, model: Model, axis: int, count: int) -> None:
    # Off the centre a little: a symmetric mesh has a layer of faces there.
    shown.SectionPlane.Origin = [
        centre + 0.003 * size for centre, size in zip(model.centre, model.size)]
    shown.SectionPlane.Normal = [float(axis == index) for index in range(3)]
    step = model.size[axis] / (count + 1)
    shown.SectionOffsets = [(index - (count - 1) / 2) * step for index in range(count)]


def aim(view: Proxy, model: Model, direction: list[float]) -> None:
    scale = [1, 1, model.z_scale]
    focus = [centre * factor for centre, factor in zip(model.centre, scale)]
    diagonal = math.hypot(*(size * factor for size, factor in zip(model.size, scale)))
    # Saved pictures are framed afterwards. A reservoir is flat, and leaves room to come closer.
    diagonals = 1.2 if model.is_reservoir and not FOLDER else 2.2
    distance = diagonals * diagonal / math.hypot(*direction)
    view.CameraFocalPoint = view.CenterOfRotation = focus
    view.CameraPosition = [at + step * distance for at, step in zip(focus, direction)]
    view.CameraViewAngle = 30
    view.CameraParallelScale = diagonal / 1.8
    view.GetActiveCamera().SetWindowCenter(0, 0)
    view.CameraViewUp = [0, 1, 0] if abs(direction[2]) > 0.9 else [0, 0, 1]


def fill_view(view: Proxy, shown: Proxy) -> None:
    """Zooms in on what is drawn, which is often a small part of the model's box."""
    legend = bool(shown.ColorArrayName[1])
    if legend:
        shown.SetScalarBarVisibility(view, False)
    image = view.SMProxy.CaptureWindow(1)
    image.UnRegister(None)
    width, height, _ = image.GetDimensions()
    drawn = vtk_to_numpy(image.GetPointData().GetScalars()).min(axis=1) < 250
    rows, columns = drawn.reshape(height, width).nonzero()
    if len(rows) == 0:
        raise DemoError("The sections are empty. Cross Section needs a mesh of 3D cells.")
    # The right tenth is the legend's.
    zoom = min(0.84 * width / (np.ptp(columns) + 1), 0.92 * height / (np.ptp(rows) + 1))
    camera = view.GetActiveCamera()
    camera.SetWindowCenter(zoom * ((columns.min() + columns.max()) / width - 1) + 0.1,
                           zoom * ((rows.min() + rows.max()) / height - 1))
    view.CameraParallelScale /= zoom
    view.CameraViewAngle = 2 * math.degrees(math.atan(math.tan(math.radians(15)) / zoom))
    if legend:
        shown.SetScalarBarVisibility(view, True)


def show_wells(model: Model, view: Proxy) -> None:
    if model.is_reservoir and model.source.SMProxy.GetNumberOfOutputPorts() > 1:
        wells = simple.OutputPort(model.source, 1)
        if wells.GetDataInformation().GetNumberOfCells() > 0:
            shown = simple.Show(wells, view, Scale=[1, 1, model.z_scale])
            if FOLDER:
                shown.WellLabelColor = INK


def save(view: Proxy, shown: Proxy, name: str) -> None:
    fill_view(view, shown)
    path = Path(FOLDER, name + ".png")
    partial = path.with_name(name + ".partial.png")
    if not simple.SaveScreenshot(str(partial), view, ImageResolution=list(view.ViewSize)):
        raise DemoError(f"{path}: could not be written.")
    partial.replace(path)
    print(path, flush=True)


def open_model() -> Model:
    path = os.environ.get("OUTCROP_DEMO_FILE")
    if not path:
        return Model(simple.SampleReservoir(Dimensions=[96, 64, 30]))
    try:
        source = simple.OpenDataFile(path)
    except RuntimeError:
        source = None
    if source is None:
        raise DemoError(f"{path}: neither ParaView nor Outcrop has a reader for this kind of file.")
    model = Model(source)
    if source.GetDataInformation().GetNumberOfCells() == 0:
        raise DemoError(f"{path}: no cells could be read from it.")
    if min(model.size) <= 0:
        raise DemoError(f"{path}: it is flat. Cross Section needs a mesh of 3D cells.")
    return model


def show(model: Model, view: Proxy, representation: str) -> Proxy:
    shown = simple.Show(model.source, view, Representation=representation)
    shown.Scale = [1, 1, model.z_scale]
    shown.EdgeColor = INK
    color_by(shown, view, model.array(0))
    show_wells(model, view)
    return shown


def show_reservoir(model: Model, view: Proxy) -> None:
    shown = show(model, view, "Reservoir")
    shown.Ambient, shown.Diffuse, shown.LineWidth = 0.45, 0.62, 0.6
    shown.ReservoirLineContrast = 1
    aim(view, model, [0.35, -0.8, 0.6])
    simple.Render(view)
    if not FOLDER:
        return
    save(view, shown, "reservoir")

    # A fence of every twelfth row and column, as engineers look inside.
    shown.ReservoirISlices = shown.ReservoirJSlices = "1:12"
    color_by(shown, view, model.array(1))
    aim(view, model, [0.35, -0.8, 0.9])
    save(view, shown, "slices")


def show_sections(model: Model, view: Proxy) -> None:
    shown = show(model, view, "Cross Section")
    shown.Ambient, shown.Diffuse, shown.LineWidth = 0.75, 0.45, 0.3
    shown.SectionWireframe = 1

    # A fence diagram in a reservoir; planes across anything else. Seen from above one corner.
    longest = max(range(2 if model.is_reservoir else 3), key=model.size.__getitem__)
    axis = 1 - longest if model.is_reservoir else longest
    set_planes(shown, model, axis, 7)
    if model.is_reservoir:
        shown.SectionSurface = simple.FenceDiagram(
            Input=model.source, Panels=[3, 4] if axis == 0 else [4, 3])
        shown.SectionShape = "Surface"
    aim(view, model, [[-0.8, -0.35, 0.6], [0.35, -0.8, 0.6], [0.5, -0.7, 0.6]][axis])
    simple.Render(view)
    if not FOLDER:
        return
    save(view, shown, "sections")

    # One plane along the longest side, face on.
    others = [other for other in range(3) if other != longest]
    across = axis if model.is_reservoir else min(others, key=model.size.__getitem__)
    shown.SectionShape = "Planes"
    set_planes(shown, model, across, 1)
    shown.LineWidth = 0.5
    color_by(shown, view, model.array(1))
    aim(view, model, [[1.0, 0.0, 0.0], [0.0, -1.0, 0.0], [0.0, 0.0, 1.0]][across])
    view.CameraParallelProjection = 1
    view.ViewSize = [1500, 520] if model.is_reservoir else view.ViewSize
    save(view, shown, "profile")


def show_plant(model: Model, view: Proxy) -> None:
    shown = simple.Show(model.source, view, Ambient=0.2)
    aim(view, model, [0.6, -0.8, 0.35])
    simple.Render(view)
    if FOLDER:
        save(view, shown, "plant")


def show_sample_plant() -> None:
    """In a tab of its own."""
    plant = Model(simple.FarVoxels(Input=simple.SamplePlant(Triangles=600_000)))
    view = simple.CreateRenderView()
    simple.AssignViewToLayout(view, simple.CreateLayout("Sample Plant"))
    show_plant(plant, prepare(view))


def run() -> None:
    model = open_model()
    view = prepare(simple.GetActiveViewOrCreate("RenderView"))
    if "FarVoxelsFile" in model.source.FieldData.keys():
        show_plant(model, view)
        return
    if model.times:
        scene = simple.GetAnimationScene()
        scene.UpdateAnimationUsingDataTimeSteps()
        scene.AnimationTime = model.times[round(0.3 * len(model.times) - 0.3)]
        model.source.UpdatePipeline(scene.AnimationTime)
    if model.is_reservoir:
        show_reservoir(model, view)
        layout = simple.GetLayout(view)
        view = simple.CreateRenderView()
        if layout and not FOLDER:
            layout.SplitVertical(0, 0.5)
            simple.AssignViewToLayout(view, layout)
        prepare(view)
    show_sections(model, view)
    if not os.environ.get("OUTCROP_DEMO_FILE"):
        show_sample_plant()
        simple.SetActiveView(view)
    simple.SetActiveSource(model.source)


def main() -> int:
    try:
        run()
    except DemoError as error:
        # In ParaView's window, sys.stderr is not the terminal.
        print(error, file=sys.__stderr__, flush=True)
        # ParaView fails in its exit if a view is left.
        for view in simple.GetViews():
            simple.Delete(view)
        return 1
    return 0


if main() != 0:
    sys.exit(1)
