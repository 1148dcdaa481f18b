#include "Core/Progressive/View/DrawnMesh.h"

#include "Core/Common/Parallel.h"

#include <numeric>

namespace outcrop::progressive
{
namespace
{

/// From 0 up. At 1 and over, the split is complete.
float morphShare(const SelectiveMesh::Made& made, float threshold)
{
  return threshold > 0 ? (made.need / threshold - 1) / RefinementNeed::morphBand : 1;
}

} // namespace

DrawnMesh::DrawnMesh(
  const ProgressiveMesh& mesh, const ValueSources& sources, const RefinementGraph& graph)
  : mesh_(mesh)
  , sources_(sources)
  , graph_(graph)
  , pointsBefore_(sources.mergedPoints.size())
  , slots_(mesh.positions.size())
{
  if (!sources.wedges.empty())
  {
    forest_.emplace(mesh, sources, 0);
    wedgeSlots_.assign(sources.points.size(), noIndex);
  }
  Buffer<std::uint32_t> current = sources.points;
  for (std::size_t split = pointsBefore_.size(); split-- > 0;)
  {
    std::uint32_t& point = current[forest_ ? forest_->ofSplit[split] : mesh.splits[split].parent];
    point = sources.mergedPoints[split] == noIndex ? point : sources.mergedPoints[split];
    pointsBefore_[split] = point;
  }
}

Vec3f DrawnMesh::placeBefore(std::uint32_t vertex, std::uint32_t split) const
{
  return split == noIndex ? (mesh_.positions[vertex] - graph_.bounds.centre()).as<float>()
                          : graph_.nodes[split].at;
}

bool DrawnMesh::movesParent(std::size_t made, const SelectiveMesh& state) const
{
  return moves_[made].parent != graph_.nodes[state.made()[made].split].at;
}

std::uint32_t DrawnMesh::pointOf(std::uint32_t wedge, std::uint32_t next) const
{
  return next < pointsBefore_.size() && (!forest_ || forest_->ofSplit[next] == wedge)
    ? pointsBefore_[next]
    : sources_.points[wedge];
}

void DrawnMesh::listVertices(const SelectiveMesh& state)
{
  const std::vector<SelectiveMesh::Made>& made = state.made();
  const std::size_t base = graph_.roots.size();
  vertices_.resize(base + made.size());
  moves_.resize(made.size());
  parallelFor(vertices_.size(),
    [&](std::size_t slot)
    {
      const bool isRoot = slot < base;
      const std::uint32_t split = isRoot ? 0 : made[slot - base].split;
      const auto vertex = static_cast<std::uint32_t>(isRoot ? slot : base + split);
      slots_[vertex] = static_cast<std::uint32_t>(slot);
      vertices_[slot] = { vertex, isRoot ? graph_.roots[slot] : graph_.nodes[split].waiting[1] };
    });
  parallelFor(made.size(),
    [&](std::size_t index)
    {
      const std::uint32_t split = made[index].split;
      const std::uint32_t parent = mesh_.splits[split].parent;
      const std::array<std::uint32_t, 4>& next = graph_.nodes[split].waiting;
      moves_[index] = { slots_[parent], placeBefore(parent, next[0]),
        placeBefore(mesh_.childOf(split), next[1]) };
      if (!state.isMade(next[0]))
      {
        vertices_[slots_[parent]][1] = next[0];
      }
    });
}

void DrawnMesh::listTriangles(const SelectiveMesh& state)
{
  numbers_.resize(state.triangleCount());
  solidTriangles = 0;
  std::size_t last = numbers_.size();
  const auto add = [&](std::uint32_t triangle, bool isSolid)
  { numbers_[isSolid ? solidTriangles++ : --last] = triangle; };
  for (std::uint32_t triangle = 0; triangle < mesh_.triangleCount(0); ++triangle)
  {
    std::uint32_t root = state.edges().triangle(triangle)[0];
    while (root >= graph_.roots.size())
    {
      root = mesh_.splits[root - graph_.roots.size()].parent;
    }
    add(triangle, graph_.isSolid[root]);
  }
  for (const SelectiveMesh::Made made : state.made())
  {
    const VertexSplit& split = mesh_.splits[made.split];
    for (std::uint32_t side = 0; side < split.triangleCount(); ++side)
    {
      add(split.firstTriangle + side, graph_.nodes[made.split].isSolid());
    }
  }
  triangles.resize(numbers_.size());
  cells.resize(numbers_.size());
  parallelFor(numbers_.size(),
    [&](std::size_t index)
    {
      const auto [a, b, c] = state.edges().triangle(numbers_[index]);
      triangles[index] = { slots_[a], slots_[b], slots_[c] };
      cells[index] = sources_.cells[numbers_[index]];
    });
}

void DrawnMesh::partWedges(const SelectiveMesh& state)
{
  Buffer<TriangleIds> wedges(triangles.size());
  parallelFor(triangles.size(),
    [&](std::size_t index)
    {
      for (std::size_t corner = 0; corner < 3; ++corner)
      {
        wedges[index][corner] = forest_->wedgeAt(sources_.wedges[numbers_[index]][corner],
          [&](std::uint32_t split) { return state.isMade(split); });
      }
    });
  copies_.clear();
  points.clear();
  std::vector<std::uint32_t> used;
  for (std::size_t corner = 0; corner < 3 * triangles.size(); ++corner)
  {
    const std::uint32_t wedge = wedges[corner / 3][corner % 3];
    std::uint32_t& id = triangles[corner / 3][corner % 3];
    std::uint32_t& copy = wedgeSlots_[wedge];
    if (copy == noIndex || copies_[copy] != id)
    {
      copy = static_cast<std::uint32_t>(copies_.size());
      copies_.push_back(id);
      points.push_back(pointOf(wedge, vertices_[id][1]));
      used.push_back(wedge);
    }
    id = copy;
  }
  for (const std::uint32_t wedge : used)
  {
    wedgeSlots_[wedge] = noIndex;
  }
}

void DrawnMesh::listBlends(const SelectiveMesh& state, float threshold)
{
  // For each slot: its place among `positions`, if it has only one.
  Buffer<std::uint32_t> places(vertices_.size());
  std::iota(places.begin(), places.end(), 0);
  std::vector<bool> isSeen(places.size());
  for (std::uint32_t copy = 0; copy < copies_.size(); ++copy)
  {
    places[copies_[copy]] = isSeen[copies_[copy]] ? noIndex : copy;
    isSeen[copies_[copy]] = true;
  }
  std::vector<bool> isBlended(positions.size());
  blends_.clear();
  for (std::size_t index = 0; index < moves_.size(); ++index)
  {
    const float share = morphShare(state.made()[index], threshold);
    const std::uint32_t split = state.made()[index].split;
    const std::array ends{ places[moves_[index].slot], places[graph_.roots.size() + index] };
    if (share >= 1 || ends[0] == noIndex || ends[1] == noIndex)
    {
      continue;
    }
    const std::uint32_t parent = mesh_.splits[split].parent;
    const std::uint32_t child = mesh_.childOf(split);
    if (!forest_ || (forest_->parents[child] == parent && forest_->splits[child] == split))
    {
      const std::array<std::uint32_t, 4>& next = graph_.nodes[split].waiting;
      const std::array rows{ pointOf(parent, split), pointOf(parent, next[0]),
        pointOf(child, next[1]) };
      blends_.push_back({ ends[0], ends[1], rows, share,
        movesParent(index, state) || rows[0] != rows[1] ? share : 0, !isBlended[ends[0]] });
      isBlended[ends[0]] = isBlended[ends[1]] = true;
    }
  }
}

Buffer<std::uint32_t> DrawnMesh::morphPoints() const
{
  Buffer<std::uint32_t> all = points;
  for (const Blend& blend : blends_)
  {
    all.insert(all.end(), blend.points.begin(), blend.points.end());
  }
  return all;
}

bool DrawnMesh::update(const SelectiveMesh& state, bool morphs)
{
  const bool isNew = std::exchange(changes_, state.changes()) != state.changes();
  if (isNew)
  {
    listVertices(state);
    listTriangles(state);
    if (forest_)
    {
      partWedges(state);
    }
    else
    {
      points.resize(vertices_.size());
      parallelFor(points.size(),
        [&](std::size_t slot) { points[slot] = pointOf(vertices_[slot][0], vertices_[slot][1]); });
    }
  }

  const std::size_t base = graph_.roots.size();
  positions.resize(vertices_.size());
  for (std::uint32_t root = 0; root < base; ++root)
  {
    positions[root] = placeBefore(root, graph_.roots[root]);
  }
  const float threshold = morphs ? state.threshold() : 0;
  for (std::size_t index = 0; index < moves_.size(); ++index)
  {
    const Move& move = moves_[index];
    const float share = morphShare(state.made()[index], threshold);
    const Vec3f from = positions[move.slot];
    const float own = movesParent(index, state) ? share : 0;
    positions[move.slot] = share < 1 ? mixed(from, move.parent, own) : move.parent;
    positions[base + index] = share < 1 ? mixed(from, move.child, share) : move.child;
  }
  if (forest_)
  {
    Buffer<Vec3f> ofWedges(copies_.size());
    std::transform(copies_.begin(), copies_.end(), ofWedges.begin(),
      [&](std::uint32_t slot) { return positions[slot]; });
    positions = std::move(ofWedges);
  }
  listBlends(state, threshold);
  return isNew;
}

std::size_t DrawnMesh::bytes() const
{
  return bytesOf(positions, points, cells, triangles, pointsBefore_, slots_, wedgeSlots_, vertices_,
    moves_, numbers_, copies_);
}

bool DrawnMesh::encloses(Vec3 point) const
{
  // Counts the triangles above the point, by which way they face. An edge belongs to one side.
  const Vec3f from = point.as<float>();
  int winding = 0;
  for (std::size_t index = 0; index < solidTriangles; ++index)
  {
    const std::array corners{ positions[triangles[index][0]], positions[triangles[index][1]],
      positions[triangles[index][2]] };
    int turns = 0;
    for (std::size_t side = 0; side < 3; ++side)
    {
      const Vec3f a = corners[side];
      const Vec3f b = corners[(side + 1) % 3];
      if ((a.y > from.y) != (b.y > from.y))
      {
        const double left = cross((a - from).as<double>(), (b - from).as<double>()).z;
        turns += b.y > from.y ? (left > 0 ? 1 : 0) : (left < 0 ? -1 : 0);
      }
    }
    if (turns != 0)
    {
      const auto offset = [&](std::size_t corner) { return (corners[corner] - from).as<double>(); };
      winding += turns * dot(offset(0), cross(offset(1), offset(2))) > 0 ? turns : 0;
    }
  }
  return winding != 0;
}

} // namespace outcrop::progressive
