#pragma once

// From ParaView's widgets to what Core draws. A null widget gives a shape that suits the mesh's
// box.

#include "Core/Sections/Shapes/ConvexVolume.h"
#include "Core/Sections/Shapes/SectionPlanes.h"
#include "Representations/Common/Matrix.h"

class vtkPlane;
class vtkPolyLineSource;
class vtkPVBox;
class vtkPVCylinder;
class vtkSphere;

namespace outcrop::sections
{

SectionPlanes planesOf(vtkPlane* plane, std::vector<double> offsets, const Box& mesh);

/// A closed line ends in its first point again.
std::vector<Vec3> pointsOf(vtkPolyLineSource* line, const Box& mesh);

/// These throw an Error for a shape without volume.
ConvexVolume volumeOf(vtkPVBox* box, const Box& mesh);
ConvexVolume volumeOf(vtkSphere* sphere, const Box& mesh);
ConvexVolume volumeOf(vtkPVCylinder* cylinder, const Box& mesh);
ConvexVolume volumeOf(SectionSurface surface, const Matrix& pose);

/// About a centre, in the order of the Transform panel. Angles are in degrees.
Matrix poseOf(Vec3 centre, Vec3 position, Vec3 rotation, Vec3 scale);

} // namespace outcrop::sections
