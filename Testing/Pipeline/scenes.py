"""One small scene for each representation, made as a user's script would."""

import pictures
import plants
from paraview import simple


def _case(view, **properties):
    case = simple.SampleReservoir(Dimensions=[24, 16, 6])
    simple.GetAnimationScene().UpdateAnimationUsingDataTimeSteps()
    shown = simple.Show(case, view, Scale=[1, 1, 5], **properties)
    pictures.color_by(shown, ("CELLS", "SWAT"), case)
    pictures.look_at(view, pictures.bounds_of(case), (0.5, -1, 0.8), (1, 1, 5), zoom=1.3)
    return shown


def _alone(view, source, **properties):
    shown = simple.Show(source, view, **properties)
    pictures.look_at(view, pictures.bounds_of(source), (0.5, -1, 0.8), zoom=1.3)
    return shown


def reservoir(view):
    return _case(view, ReservoirKRange=[2, 5], ReservoirSmoothing=1, ReservoirWireframe=0)


def section(view):
    shown = _case(view, Representation="Cross Section", SectionShape="Surface")
    shown.SectionSurface = simple.FenceDiagram(Input=shown.Input, Panels=[3, 2])
    return shown


def wireframe(view):
    return _case(view, Representation="Textured Wireframe")


def progressive(view):
    ball = simple.Superquadric(ThetaResolution=64, PhiResolution=64)
    return _alone(view, simple.ProgressiveMesh(Input=ball, Detail=0.5),
                  Representation="Progressive Mesh", ProgressivePixelError=0.3)


def far_voxels(view):
    return _alone(view, simple.OpenDataFile(plants.small_plant_file()), FarVoxelPixelError=0.0)


ALL = [reservoir, section, wireframe, progressive, far_voxels]
