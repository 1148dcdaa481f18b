#include "Representations/Sections/SectionComposer.h"

#include "Core/Common/Failure.h"
#include "Core/Common/Hash.h"
#include "Core/Sections/Shapes/Fences.h"
#include "Core/Sections/Shapes/Misses.h"
#include "Filters/Common/Ranks.h"
#include "Representations/Sections/Cutout.h"
#include "Representations/Sections/SectionShapes.h"

namespace outcrop::sections
{
namespace
{

using FaultKind = SectionFault::Kind;

std::uint64_t timeOf(vtkObject* object)
{
  return object ? object->GetMTime() : 0;
}

Box posedBox(const Matrix& pose, const Box& box)
{
  Box posed;
  for (int corner = 0; corner < 8 && !box.empty(); ++corner)
  {
    posed.add(pose.point(box.corner(corner)));
  }
  return posed;
}

Matrix poseOfSurface(const SectionSettings& settings, const SurfaceInput& input)
{
  return poseOf(input.bounds.centre(), settings.surfacePosition, settings.surfaceRotation,
    settings.surfaceScale);
}

void limitDepths(const SectionSettings& settings, const Box& mesh, SectionComposer::Result& result)
{
  const auto [top, bottom] = std::minmax(settings.depthRange[0], settings.depthRange[1]);
  if (!(top < bottom))
  {
    return;
  }
  result.section.limits.heights = { -bottom, -top };
  if (isOnlyRank() && (-bottom > mesh.high.z || -top < mesh.low.z))
  {
    result.fault = { FaultKind::DepthsMiss,
      text("SectionDepthRange, ", top, " to ", bottom, ", misses the mesh, which is ",
        "from depth ", -mesh.high.z, " to ", -mesh.low.z, ". Depth is minus z.") };
  }
}

void addPlanes(const SectionSettings& settings, const Box& mesh, Section& section)
{
  const SectionPlanes first = planesOf(settings.plane, settings.offsets, mesh);
  section.parts = { { first } };
  if (settings.hasThreePlanes)
  {
    const Vec3 size = absolute(first.normal);
    Vec3 axis{ 0, 0, 0 };
    axis[size.z == smallest(size) ? 2 : (size.y == smallest(size) ? 1 : 0)] = 1;
    const Vec3 second = cross(axis, first.normal);
    section.parts.push_back({ SectionPlanes{ first.origin, second, { 0 } } });
    section.parts.push_back({ SectionPlanes{ first.origin, cross(first.normal, second), { 0 } } });
  }
}

void addFence(const SectionSettings& settings, const Box& mesh, SectionComposer::Result& result)
{
  const std::vector<Vec3> points = pointsOf(settings.fence, mesh);
  const std::vector<Polygon> panels = fencePanels(points, mesh);
  const Box bounds = boundsOf(points);
  result.section.parts = { { panels } };
  const auto misses = [&](const Polygon& panel) { return clipToBox(panel, mesh).empty(); };
  if (panels.empty())
  {
    constexpr std::array lacks{ std::pair{ FaultKind::FenceHasNoPoint, "none. " },
      std::pair{ FaultKind::FenceHasOnePoint, "only one point. " },
      std::pair{ FaultKind::FenceHasOnePlace, "only repeated points. " } };
    const auto [kind, has] = lacks[std::min<std::size_t>(points.size(), 2)];
    result.fault = { kind,
      text("A fence needs two points that differ in x or y, but SectionFence has ", has,
        bothBoxes("fence", bounds, mesh)) };
  }
  else if (isOnlyRank() && std::all_of(panels.begin(), panels.end(), misses))
  {
    result.fault = { FaultKind::FenceMisses,
      "The fence misses the mesh. " + whyItMisses("fence", bounds, mesh) };
  }
  else if (panels.size() + 1 < points.size())
  {
    result.fault = { FaultKind::FenceRepeatsPoints,
      "The fence has repeated points, which give no panel. " + bothBoxes("fence", bounds, mesh) };
  }
}

void addSurface(const SectionSettings& settings, const Box& mesh, const SurfaceInput& input,
  SectionComposer::Result& result)
{
  const Matrix pose = poseOfSurface(settings, input);
  const bool isInPlace = input.inPlace && pose.elements == Matrix().elements;
  result.section.parts = { isInPlace ? *input.inPlace
                                     : SectionPart{ PosedSurface{ input.surface, pose } } };
  result.marksPose = pose;

  // Only a surface that samples elsewhere can show outside the mesh.
  const bool samplesElsewhere = !input.surface->cutCoordinates.empty();
  result.section.bounds = samplesElsewhere ? posedBox(pose, input.markedBounds) : Box();
  const Box sampled = samplesElsewhere ? input.sampledBounds : posedBox(pose, input.sampledBounds);
  if (isOnlyRank() && !sampled.touches(mesh))
  {
    result.fault = { FaultKind::SurfaceMisses,
      "The section surface misses the mesh. " + whyItMisses("surface", sampled, mesh) };
  }
}

ConvexVolume cutoutVolume(
  const SectionSettings& settings, const Box& mesh, const SurfaceInput* input)
{
  using Shape = SectionSettings::CutoutShape;
  if (settings.cutoutShape == Shape::Surface && input)
  {
    return volumeOf(*input->surface, poseOfSurface(settings, *input));
  }
  switch (settings.cutoutShape)
  {
    case Shape::Sphere:
      return volumeOf(settings.sphere, mesh);
    case Shape::Cylinder:
      return volumeOf(settings.cylinder, mesh);
    default:
      return volumeOf(settings.box, mesh);
  }
}

} // namespace

SectionComposer::Result SectionComposer::compose(const SectionSettings& settings, const Box& mesh,
  const wireframe::WireMesh* faces, const SurfaceInput* surface)
{
  Result result;
  limitDepths(settings, mesh, result);
  try
  {
    switch (settings.shape)
    {
      case SectionSettings::Shape::Surface:
        addSurface(settings, mesh, *surface, result);
        break;
      case SectionSettings::Shape::Fence:
        addFence(settings, mesh, result);
        break;
      case SectionSettings::Shape::Box:
        result.section.parts = { { polygonsOf(volumeOf(settings.box, mesh).walls) } };
        break;
      case SectionSettings::Shape::Cutout:
        if (faces)
        {
          addCutout(settings, mesh, *faces, surface, result.section);
        }
        break;
      default:
        addPlanes(settings, mesh, result.section);
    }
  }
  catch (...)
  {
    result.fault = { FaultKind::Other, describeFailure() };
  }
  result.section.bounds = result.section.bounds.empty() ? mesh : result.section.bounds;
  return result;
}

void SectionComposer::addCutout(const SectionSettings& settings, const Box& mesh,
  const wireframe::WireMesh& faces, const SurfaceInput* surface, Section& section)
{
  using Part = SectionSettings::CutoutPart;
  Box bounds = mesh;
  bounds.add(faces.bounds);
  const Matrix pose = surface ? poseOfSurface(settings, *surface) : Matrix();
  const std::array<std::uint64_t, 4> times{ timeOf(settings.box), timeOf(settings.sphere),
    timeOf(settings.cylinder), static_cast<std::uint64_t>(settings.cutoutShape) };
  const std::uint64_t key =
    combineHash(hashBytes(times.data(), sizeof(times)), hashBytes(&pose, sizeof(pose)));
  if (std::exchange(cutoutKey_, key) != key)
  {
    forgetCutout();
  }
  for (const Part which : { Part::Rest, Part::Piece })
  {
    if (settings.cutoutPart != which && settings.cutoutPart != Part::Both)
    {
      continue;
    }
    const bool isPiece = which == Part::Piece;
    std::optional<SectionPart>& part = cutout_[isPiece ? 1 : 0];
    section.parts.push_back(part ? *part
                                 : part.emplace(cutoutPart(cutoutVolume(settings, bounds, surface),
                                     faces, bounds, isPiece)));
    section.parts.back().shift = isPiece ? settings.cutoutOffset : Vec3{};
    section.bounds.add(posedBox(Matrix::translation(section.parts.back().shift), bounds));
  }
}

} // namespace outcrop::sections
