#include "Representations/Inspection/Picking.h"

#include "Core/Geometry/HeightFit.h"
#include "Filters/Common/PlainArrays.h"
#include "Filters/Common/SelectedItems.h"

#include <vtkGenericCell.h>

namespace outcrop
{
namespace
{

/// Where a stretch of a ray, in the camera's coordinates, meets a cell.
std::optional<Vec3> hitOnCell(
  const MeshBlocks& input, std::size_t number, const ModelView& view, Vec3 from, Vec3 to)
{
  const MeshBlock& block = blockOfCell(input, number);
  vtkNew<vtkGenericCell> cell;
  block.data->GetCell(static_cast<vtkIdType>(number - block.firstCell), cell);
  const Matrix modelFromView = view.viewFromModel.inverse();
  const auto inModel = [&](Vec3 point)
  {
    const auto [x, y, z] = modelFromView.point(point);
    return std::array{ x, y, z };
  };
  double share = 0;
  std::array<double, 3> hit{};
  std::array<double, 3> natural{};
  int part = 0;
  const bool meets = std::isnormal(view.viewFromModel.determinant()) &&
    cell->IntersectWithLine(
      inModel(from).data(), inModel(to).data(), 0, share, hit.data(), natural.data(), part) != 0;
  // Some cells give the start of a ray that starts inside them.
  return meets && share > 0 && share < 1 ? std::optional(from + (to - from) * share) : std::nullopt;
}

} // namespace

std::optional<PickedPoint> pickFrom(
  const PixelSurvey& cells, int column, int row, const MeshBlocks& input, bool hasFaces)
{
  const ModelView& view = cells.view;
  const auto pixelAt = [&](int right, int up)
  {
    const int x = column + right;
    const int y = row + up;
    const std::size_t pixel = static_cast<std::size_t>(y) * view.width + x;
    const bool isCovered =
      x >= 0 && y >= 0 && x < view.width && y < view.height && cells.covers(pixel);
    return isCovered ? std::optional(pixel) : std::nullopt;
  };
  const std::optional<std::size_t> own = pixelAt(0, 0);
  if (!own)
  {
    return std::nullopt;
  }
  // In perspective, it is the reciprocal of the distance that a plane changes evenly.
  const double middle = cells.distances[*own];
  const double size = view.pixelSize(middle);
  const Affine plane = fitHeights(
    [&](int right, int up)
    {
      const std::optional<std::size_t> pixel = pixelAt(right, up);
      const double distance = pixel ? cells.distances[*pixel] : NAN;
      return (distance - middle) / size * (view.isParallel ? 1 : middle / distance);
    });
  const auto pointAt = [&](double right, double up, double beyond)
  {
    const double height = (plane({ right, up, 0 }) + beyond) * size;
    return view.fromPixel({ column + 0.5 + right, row + 0.5 + up,
      view.isParallel ? middle + height : middle / (1 - height / middle) });
  };
  const Vec3 centre = pointAt(0, 0, 0);
  const Vec3 normal = cross(pointAt(0.01, 0, 0) - centre, pointAt(0, 0.01, 0) - centre);
  // A surface seen nearly edge on may end long before it reaches the ray.
  const bool isSteep = length(plane.slope) > 8;
  PickedPoint picked{ isSteep ? centre : pointAt(-0.5, -0.5, 0), normal / length(normal) };

  const double reach = 1 + length(plane.slope);
  for (int around = 0; around < 4 && hasFaces && !isSteep; ++around)
  {
    const std::optional<std::size_t> pixel = pixelAt(-(around % 2), -(around / 2));
    if (const std::optional<Vec3> hit = pixel
        ? hitOnCell(input, cells.cellAt(*pixel), view, pointAt(-0.5, -0.5, -reach),
            pointAt(-0.5, -0.5, reach))
        : std::nullopt)
    {
      picked.point = *hit;
      break;
    }
  }
  return picked;
}

Vec3 pickOnLine(vtkCell& line, const ModelView& view, int column, int row)
{
  const auto pointAt = [&](vtkIdType index)
  { return view.viewFromModel.point(toVec3(line.GetPoints()->GetPoint(index))); };
  const Vec3 start = view.fromPixel({ 1.0 * column, 1.0 * row, view.nearest });
  Vec3 ray = view.fromPixel({ 1.0 * column, 1.0 * row, view.farthest }) - start;
  ray = ray / length(ray);
  const auto across = [&](Vec3 vector) { return vector - dot(vector, ray) * ray; };
  const auto pixelsOff = [&](Vec3 point)
  { return length(across(point - start)) / view.pixelSize(std::max(-point.z, view.nearest)); };
  Vec3 best = pointAt(0);
  for (vtkIdType index = 1; index < line.GetNumberOfPoints(); ++index)
  {
    const Vec3 from = pointAt(index - 1);
    const Vec3 along = pointAt(index) - from;
    const double share = dot(across(start - from), along) / dot(across(along), along);
    const Vec3 point = from + along * (share > 0 ? std::min(share, 1.0) : 0);
    best = pixelsOff(point) < pixelsOff(best) ? point : best;
  }
  return best;
}

} // namespace outcrop
