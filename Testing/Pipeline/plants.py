"""A model as Far Voxels and as stock Surface, and how far each is from the truth."""

import numpy as np
import pictures
from paraview import simple

SKY = [0.75, 0.82, 0.9]


def make_view(size):
    view = pictures.make_view(size)
    view.Background = SKY
    view.UseFXAA = 0
    return view


def look(view, position, focus, angle=30):
    view.CameraPosition = list(position)
    view.CameraFocalPoint = list(focus)
    view.CameraViewAngle = angle
    ahead = np.subtract(focus, position)
    view.CameraViewUp = [0, 1, 0] if abs(ahead[2]) > 0.9 * np.linalg.norm(ahead) else [0, 0, 1]


def walk(view, bounds, share, deck=0):
    """At eye height, along the walkway of the Sample Plant's middle row of bays."""
    y = 10 * round(bounds[1, 1] / 10 // 2) + 1.3
    x = bounds[0, 0] + 1 + share * (bounds[0, 1] - bounds[0, 0] - 2)
    look(view, (x, y, 6 * deck + 1.7), (x + 10, y + 3.5, 6 * deck + 1.9), 60)


def show_stock(source, view):
    shown = simple.Show(source, view, Representation="Surface")
    has_colors = "RGB" in source.PointData.keys()
    shown.ColorArrayName = ["POINTS", "RGB" if has_colors else ""]
    if has_colors:
        shown.LookupTable = simple.GetColorTransferFunction("RGB")
        shown.MapScalars = 0
    return shown


def averaged(picture, factor):
    rows, columns = picture.shape[0] // factor, picture.shape[1] // factor
    return picture.reshape(rows, factor, columns, factor, 3).mean(axis=(1, 3))


def rms(picture, reference):
    return float(np.sqrt(np.mean((picture - reference) ** 2)))


class PlantPair:
    """Shows one of the two at a time."""

    def __init__(self, source, model, view):
        self.view = view
        self.bounds = pictures.bounds_of(source)
        self.stock = show_stock(source, view)
        self.ours = simple.Show(model, view)
        self.show_ours()

    def set(self, **properties):
        for shown in (self.ours, self.stock):
            simple.SetProperties(shown, **properties)

    def show_ours(self, ours=True):
        self.ours.Visibility = ours
        self.stock.Visibility = not ours

    def pictures(self):
        """Ours, stock's, and the truth: stock's at three times the resolution, averaged down."""
        self.show_ours(False)
        stock = pictures.capture(self.view)
        size = list(self.view.ViewSize)
        self.view.ViewSize = [3 * side for side in size]
        truth = averaged(pictures.capture(self.view), 3)
        self.view.ViewSize = size
        self.show_ours()
        return pictures.capture(self.view), stock, truth

    def error_ratio(self):
        ours, stock, truth = self.pictures()
        return rms(ours, truth) / rms(stock, truth)
