"""Pictures of Cross Section and of stock Slice, and how far they agree."""

import re
from collections.abc import Sequence

import numpy as np
import versions
from paraview import servermanager, simple
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonCore import vtkUnsignedCharArray

# No colour map holds it.
BACKGROUND = (0, 255, 0)

# Out of 255, in any channel: about 1.5% of the range of the default colour map.
TOLERANCE = 8


def make_view(size=400):
    view = simple.CreateRenderView(ViewSize=[size, size], OrientationAxesVisibility=0)
    view.UseColorPaletteForBackground = 0
    view.Background = [channel / 255 for channel in BACKGROUND]
    # The first Render() of a script would reset the camera.
    simple.Render(view)
    return view


def renderer_of(view):
    """OpenGL's name for it."""
    return re.search("renderer string: *(.+)", view.GetRenderWindow().ReportCapabilities())[1]


def is_on_gpu(view):
    return not re.search("llvmpipe|softpipe", renderer_of(view))


def capture(view, magnification=1):
    """Rows from the bottom up, of RGB as ints."""
    # A new view or a state file puts the setting back on.
    view.UseFXAA = 0
    return capture_as_it_is(view, magnification)


def capture_as_it_is(view, magnification=1):
    image = view.SMProxy.CaptureWindow(magnification)
    image.UnRegister(None)
    width, height, _ = image.GetDimensions()
    return vtk_to_numpy(image.GetPointData().GetScalars()).reshape(height, width, 3).astype(int)


def on_screen(view):
    """What the last frame has left in the window. Nothing is drawn for it."""
    width, height = view.GetRenderWindow().GetSize()
    pixels = vtkUnsignedCharArray()
    view.GetRenderWindow().GetPixelData(0, 0, width - 1, height - 1, 1, pixels, 0)
    return vtk_to_numpy(pixels).reshape(height, width, 3).astype(int)


def covered(picture):
    return (picture != BACKGROUND).any(axis=2)


def agreement(picture, reference, tolerance=TOLERANCE):
    """The share of the pixels covered in either that are alike in both; 0 if there are none."""
    either = covered(picture) | covered(reference)
    alike = np.abs(picture - reference).max(axis=2) <= tolerance
    return alike[either].mean() if either.any() else 0.0


def agreement_in_blocks(picture, reference):
    """The share of the covered blocks of 4 x 4 pixels whose means are within 24 levels."""
    def means(pixels):
        rows, columns = np.array(pixels.shape[:2]) // 4
        return pixels[:4 * rows, :4 * columns].reshape(rows, 4, columns, 4, 3).mean(axis=(1, 3))

    return agreement(means(picture), means(reference), 24)


def bounds_of(source):
    source.UpdatePipeline()
    return np.reshape(source.GetDataInformation().GetBounds(), (3, 2))


def look_at(view, bounds, direction, scale=(1, 1, 1), zoom=1.0):
    """From `direction`, at a box with a row for each axis."""
    bounds = bounds * np.reshape(scale, (3, 1))
    direction = np.array(direction) / np.linalg.norm(direction)
    radius = np.linalg.norm(bounds[:, 1] - bounds[:, 0]) / 2
    view.CameraFocalPoint = list(bounds.mean(axis=1))
    view.CameraPosition = list(bounds.mean(axis=1) + direction * radius * 3.9 / zoom)
    view.CameraParallelScale = radius / zoom
    view.CameraViewUp = [0, 0, 1] if abs(direction[2]) < 0.9 else [0, 1, 0]


def color_range(shown):
    points = shown.LookupTable.RGBPoints
    return [points[0], points[-4]]


def color_by(shown, array, source):
    """By ("CELLS" or "POINTS", name) over its range in the source, or in a solid colour."""
    shown.ColorArrayName = list(array or ("POINTS", ""))
    if array:
        arrays = source.CellData if array[0] == "CELLS" else source.PointData
        values = arrays[array[1]]
        shown.LookupTable = simple.GetColorTransferFunction(array[1])
        low, high = values.GetRange(-1 if values.GetNumberOfComponents() > 1 else 0)
        shown.LookupTable.RescaleTransferFunction(low, high)


class SlicePair:
    """The same planes through a source, as a Cross Section and as a Slice. Unlit at first."""

    def __init__(self, source, view, array=None):
        self.source = source
        self.view = view
        self.bounds = bounds_of(source)
        self.ours = simple.Show(source, view, Representation="Cross Section")
        self.slice = simple.Slice(Input=source)
        self.stock = simple.Show(self.slice, view, Representation="Surface")
        self.set(Ambient=1.0, Diffuse=0.0)
        self.color_by(array)

    def set(self, **properties):
        for shown in (self.ours, self.stock):
            versions.set_several(shown, **properties)

    def color_by(self, array):
        for shown in (self.ours, self.stock):
            color_by(shown, array, self.source)

    def cut(self, normal, at=(0.47, 0.52, 0.49), offsets: Sequence[float] = (0.0,)):
        """`at` is in shares of the source's box."""
        origin = self.bounds[:, 0] + np.array(at) * (self.bounds[:, 1] - self.bounds[:, 0])
        for plane in (self.ours.SectionPlane, self.slice.SliceType):
            plane.Origin = list(origin)
            plane.Normal = list(np.array(normal) / np.linalg.norm(normal))
        self.ours.SectionOffsets = self.slice.SliceOffsetValues = list(offsets)

    def look(self, direction, zoom=1.0):
        look_at(self.view, self.bounds, direction, list(self.ours.Scale), zoom)

    def show_ours(self, ours=True):
        self.ours.Visibility = ours
        self.stock.Visibility = not ours

    def pictures(self):
        """Ours, and Slice's."""
        self.show_ours(False)
        reference = capture(self.view)
        self.show_ours()
        return capture(self.view), reference

    def agreement(self):
        return agreement(*self.pictures())


def parallel_from_above(view, centre, half_side):
    """Makes x and y in the picture those of the world; returns them for each pixel."""
    view.CameraParallelProjection = 1
    view.CameraFocalPoint = list(centre)
    view.CameraPosition = [centre[0], centre[1], centre[2] + 10 * half_side]
    view.CameraViewUp = [0, 1, 0]
    view.CameraParallelScale = half_side
    size = view.ViewSize[0]
    along = ((np.arange(size) + 0.5) / size * 2 - 1) * half_side
    return np.meshgrid(centre[0] + along, centre[1] + along)


def show_in_grey(source, view, array, low, high, representation="Cross Section"):
    """Unlit, so that values_of() can read the array back from a picture."""
    shown = simple.Show(source, view, Representation=representation, Ambient=1.0, Diffuse=0.0)
    color_by(shown, array, source)
    shown.LookupTable.ColorSpace = "RGB"
    shown.LookupTable.RGBPoints = [low, 0, 0, 0, high, 1, 1, 1]
    return shown


def values_of(picture, low, high):
    """NaN where nothing is drawn."""
    return np.where(covered(picture), low + picture[:, :, 0] / 255 * (high - low), np.nan)


def statistic(view, name):
    """Of the view's last frame."""
    numbers = servermanager.misc.OutcropStatistics(View=view)
    numbers.InvokeCommand("Update")
    value = information(numbers, name)
    numbers.View = None
    return value


def information(shown, name):
    shown.UpdatePropertyInformation()
    return shown.GetProperty(name).GetData()
