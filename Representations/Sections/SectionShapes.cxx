#include "Representations/Sections/SectionShapes.h"

#include "Core/Common/Error.h"
#include "Filters/Common/Compatibility.h"
#include "Filters/Common/PlainArrays.h"

#include <vtkPVBox.h>
#include <vtkPVCylinder.h>
#include <vtkPolyLineSource.h>
#include <vtkSphere.h>
#include <vtkTransform.h>

namespace outcrop::sections
{
namespace
{

ConvexVolume requireVolume(ConvexVolume volume, const char* shape)
{
  if (volume.sides.size() < 6)
  {
    throw Error(std::string("The section's ") + shape + " has no volume. Give it a size.");
  }
  return volume;
}

} // namespace

SectionPlanes planesOf(vtkPlane* plane, std::vector<double> offsets, const Box& mesh)
{
  if (offsets.empty())
  {
    offsets = { 0 };
  }
  if (!plane)
  {
    return { mesh.centre(), { 1, 0, 0 }, offsets };
  }
  const Vec3 normal = toVec3(plane->GetNormal());
  return { toVec3(plane->GetOrigin()) + normal * offsetOf(*plane), normal, offsets };
}

std::vector<Vec3> pointsOf(vtkPolyLineSource* line, const Box& mesh)
{
  if (!line)
  {
    return { mesh.low, mesh.high };
  }
  std::vector<Vec3> points(line->GetNumberOfPoints());
  for (std::size_t point = 0; point < points.size(); ++point)
  {
    points[point] = toVec3(line->GetPoints()->GetPoint(static_cast<vtkIdType>(point)));
  }
  if (line->GetClosed() && points.size() > 2 && points.back() != points.front())
  {
    points.push_back(points.front());
  }
  return points;
}

ConvexVolume volumeOf(vtkPVBox* box, const Box& mesh)
{
  const Vec3 none{ 0, 0, 0 };
  const Matrix modelFromBox = box
    ? poseOf(none, toVec3(box->GetPosition()), toVec3(box->GetRotation()), toVec3(box->GetScale()))
    : poseOf(none, mesh.centre(), none, mesh.size());
  Box own{ none, { 1, 1, 1 } };
  if (box && box->GetUseReferenceBounds())
  {
    const double* ends = box->GetReferenceBounds();
    own = { { ends[0], ends[2], ends[4] }, { ends[1], ends[3], ends[5] } };
  }
  const auto edge = [&](int corner) { return modelFromBox.vector(own.corner(corner) - own.low); };
  return requireVolume(
    boxVolume(modelFromBox.point(own.low), { edge(1), edge(2), edge(4) }), "box");
}

ConvexVolume volumeOf(vtkSphere* sphere, const Box& mesh)
{
  return requireVolume(sphere ? sphereVolume(toVec3(sphere->GetCenter()), sphere->GetRadius())
                              : sphereVolume(mesh.corner(7), largest(mesh.size()) / 2),
    "sphere");
}

ConvexVolume volumeOf(vtkPVCylinder* cylinder, const Box& mesh)
{
  return requireVolume(cylinder
      ? cylinderVolume(toVec3(cylinder->GetCenter()), toVec3(cylinder->GetOrientedAxis()),
          cylinder->GetRadius(), mesh)
      : cylinderVolume(mesh.centre(), { 0, 0, 1 }, largest(mesh.size()) / 4, mesh),
    "cylinder");
}

ConvexVolume volumeOf(SectionSurface surface, const Matrix& pose)
{
  const Matrix turn = pose.forNormals();
  for (Vec3& point : surface.points)
  {
    point = pose.point(point);
  }
  for (Vec3& normal : surface.normals)
  {
    normal = turn.vector(normal);
  }
  return enclosedVolume(std::move(surface));
}

Matrix poseOf(Vec3 centre, Vec3 position, Vec3 rotation, Vec3 scale)
{
  vtkNew<vtkTransform> turn;
  turn->RotateZ(rotation.z);
  turn->RotateX(rotation.x);
  turn->RotateY(rotation.y);
  return Matrix::translation(centre + position) * Matrix::from(turn->GetMatrix()) *
    Matrix::scaling(scale) * Matrix::translation(-centre);
}

} // namespace outcrop::sections
