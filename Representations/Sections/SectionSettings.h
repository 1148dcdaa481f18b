#pragma once

#include "Core/Geometry/Vec3.h"

#include <vtkPVBox.h>
#include <vtkPVCylinder.h>
#include <vtkPlane.h>
#include <vtkPolyLineSource.h>
#include <vtkSmartPointer.h>
#include <vtkSphere.h>

#include <array>
#include <vector>

namespace outcrop::sections
{

/// The properties of Cross Section that say where the section is. State files hold the numbers of
/// the choices.
struct SectionSettings
{
  enum class Shape
  {
    Planes = 0,
    Surface = 1,
    Fence = 2,
    Box = 3,
    Cutout = 4
  };
  enum class CutoutShape
  {
    Box = 0,
    Sphere = 1,
    Cylinder = 2,
    Surface = 3
  };
  enum class CutoutPart
  {
    Rest = 0,
    Piece = 1,
    Both = 2
  };

  Shape shape = Shape::Planes;
  vtkSmartPointer<vtkPlane> plane;
  std::vector<double> offsets;
  /// Adds two that are square to the plane and to each other.
  bool hasThreePlanes = false;
  vtkSmartPointer<vtkPolyLineSource> fence;
  vtkSmartPointer<vtkPVBox> box;
  vtkSmartPointer<vtkSphere> sphere;
  vtkSmartPointer<vtkPVCylinder> cylinder;

  CutoutShape cutoutShape = CutoutShape::Box;
  CutoutPart cutoutPart = CutoutPart::Rest;
  /// How far the piece is moved.
  Vec3 cutoutOffset{ 0, 0, 0 };

  /// Scaling and rotation are about the centre of the surface. Angles are in degrees.
  Vec3 surfacePosition{ 0, 0, 0 };
  Vec3 surfaceRotation{ 0, 0, 0 };
  Vec3 surfaceScale{ 1, 1, 1 };

  /// Two equal depths are no limit. A K of 0 leaves that end open.
  std::array<double, 2> depthRange{ 0, 0 };
  std::array<int, 2> kRange{ 0, 0 };

  bool usesSurface() const
  {
    return shape == Shape::Surface ||
      (shape == Shape::Cutout && cutoutShape == CutoutShape::Surface);
  }
};

} // namespace outcrop::sections
