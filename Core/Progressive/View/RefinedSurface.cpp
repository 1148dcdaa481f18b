#include "Core/Progressive/View/RefinedSurface.h"

#include "Core/Common/Gather.h"
#include "Core/Progressive/Simplify/Wedges.h"

namespace outcrop::progressive
{
namespace
{

Vec3f directionOf(Vec3f vector)
{
  const float size = length(vector);
  return size > 0 ? vector / size : vector;
}

/// For each point of the sources: the mean of its triangles' normals.
Buffer<Vec3f> smoothNormals(const ProgressiveMesh& mesh, const ValueSources& sources)
{
  const std::size_t count = 1 + *std::max_element(sources.points.begin(), sources.points.end());
  const Buffer<TriangleIds>& wedges = sources.wedges.empty() ? mesh.triangles : sources.wedges;
  Buffer<Vec3f> normals(count, Vec3f{});
  for (std::size_t triangle = 0; triangle < wedges.size(); ++triangle)
  {
    const auto [a, b, c] = mesh.triangles[triangle];
    const Vec3 normal =
      cross(mesh.positions[b] - mesh.positions[a], mesh.positions[c] - mesh.positions[a]);
    for (std::size_t corner = 0; corner < 3 && dot(normal, normal) > 0; ++corner)
    {
      const std::uint32_t point = sources.points[wedges[triangle][corner]];
      normals[point] += (normal / length(normal)).as<float>();
    }
  }
  parallelFor(count, [&](std::size_t point) { normals[point] = directionOf(normals[point]); });
  return normals;
}

} // namespace

RefinableMesh::RefinableMesh(std::shared_ptr<const Simplified> hierarchy, const Progress& progress)
  : simplified(std::move(hierarchy))
  , graph(simplified->mesh, progress)
{
}

RefinedSurface::RefinedSurface(
  std::shared_ptr<const RefinableMesh> whole, const SameValues& sameValues)
  : whole_(std::move(whole))
  , state_(whole_->simplified->mesh, whole_->graph)
{
  takeValues(sameValues);
}

void RefinedSurface::takeValues(const SameValues& sameValues)
{
  const Simplified& simplified = *whole_->simplified;
  if (!drawn_ || !simplified.cornerPoints.empty())
  {
    sources_ = valueSources(simplified, sameValues);
    drawn_.emplace(simplified.mesh, sources_, whole_->graph);
    drawn_->update(state_, morphs_);
    normals_ = Buffer<Vec3f>();
    ++version_;
  }
}

void RefinedSurface::weighColors(const std::uint8_t* colors, bool areOnCells, int tolerance)
{
  errors_ = Buffer<float>();
  if (colors)
  {
    errors_ = errorsWithColors(
      whole_->simplified->mesh, sources_, whole_->graph, colors, areOnCells, tolerance);
  }
}

const Buffer<float>& RefinedSurface::errors() const
{
  return errors_.empty() ? whole_->simplified->mesh.deviations : errors_;
}

void RefinedSurface::adapt(
  const RefinementNeed& need, float threshold, const RefinementOptions& options)
{
  state_.adapt(need, threshold, options.budget);
  morphs_ = options.morphs;
  version_ += drawn_->update(state_, morphs_) ? 1 : 0;
}

void RefinedSurface::adapt(
  RefinementView view, const std::array<Vec3, 4>& lens, const RefinementOptions& options)
{
  const bool mayHide = view.hidesBacks;
  const auto refine = [&]
  {
    view.hidesBacks = hidesBacks_ = mayHide && isOutside_;
    adapt(RefinementNeed(view, errors()),
      options.pixelError > 0 ? static_cast<float>(options.pixelError) : -1, options);
  };
  const Vec3 half = whole_->graph.bounds.size() / 2;
  const auto isInside = [&](Vec3 point)
  { return smallest(half - absolute(point)) > 0 && drawn_->encloses(point); };

  // Only a mesh that suits the view can tell, so the last answer is tried first.
  refine();
  const bool isOutside = !mayHide ||
    ((view.camera.isParallel || !isInside(view.camera.eye)) &&
      std::none_of(lens.begin(), lens.end(), isInside));
  if (std::exchange(isOutside_, isOutside) != isOutside)
  {
    refine();
  }
}

void RefinedSurface::adapt(const RefinementRegion& region, const RefinementOptions& options)
{
  hidesBacks_ = false;
  adapt(RefinementNeed(region, errors()), 1, options);
}

Buffer<Vec3f> RefinedSurface::normals()
{
  if (normals_.empty() && !sources_.points.empty())
  {
    normals_ = smoothNormals(whole_->simplified->mesh, sources_);
  }
  Buffer<Vec3f> normals = gathered(normals_, drawn_->morphPoints());
  drawn_->morph(normals, 1, mixed<Vec3f>);

  // For each vertex: the sum of its triangles' normals, each as long as its area, and of the areas.
  Buffer<std::pair<Vec3f, float>> facets(normals.size(), { Vec3f{}, 0 });
  const auto scale = static_cast<float>(1 / largest(whole_->graph.bounds.size()));
  const Buffer<Vec3f>& at = drawn_->positions;
  for (const TriangleIds& ids : drawn_->triangles)
  {
    const Vec3f facet = cross((at[ids[1]] - at[ids[0]]) * scale, (at[ids[2]] - at[ids[0]]) * scale);
    for (const std::uint32_t vertex : ids)
    {
      facets[vertex].first += facet;
      facets[vertex].second += length(facet);
    }
  }
  // The cosines of about 8 and 16 degrees.
  constexpr float trusted = 0.99F;
  constexpr float mistrusted = 0.96F;
  parallelFor(normals.size(),
    [&](std::size_t vertex)
    {
      const auto [sum, area] = facets[vertex];
      const Vec3f normal = directionOf(normals[vertex]);
      const float cosine = area > 0 && !drawn_->isFinest(vertex) ? dot(normal, sum) / area : 0;
      normals[vertex] =
        normal * std::clamp((cosine - mistrusted) / (trusted - mistrusted), 0.0F, 1.0F);
    });
  return normals;
}

std::size_t RefinedSurface::bytes() const
{
  const Simplified& simplified = *whole_->simplified;
  const ProgressiveMesh& mesh = simplified.mesh;
  const RefinementGraph& graph = whole_->graph;
  return drawn_->bytes() +
    bytesOf(mesh.positions, mesh.triangles, mesh.splits, mesh.merged, mesh.deviations,
      simplified.points, simplified.cornerPoints, simplified.cells, graph.nodes, graph.firstNeeds,
      graph.needs, sources_.wedges, sources_.points, sources_.mergedPoints, sources_.cells, errors_,
      normals_);
}

} // namespace outcrop::progressive
