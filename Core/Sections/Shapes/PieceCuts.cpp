#include "Core/Sections/Shapes/PieceCuts.h"

#include "Core/Sections/Shapes/SectionPlanes.h"

namespace outcrop::sections
{
namespace
{

struct CutPoint
{
  /// On the lattice.
  Vec3 at;
  Vec3 natural;

  CutPoint towards(const CutPoint& other, double share) const
  {
    return { at + (other.at - at) * share, natural + (other.natural - natural) * share };
  }
};

/// Cuts pieces with one polygon.
class PieceCutter
{
public:
  /// The polygon is on the lattice, and has an area.
  PieceCutter(const Polygon& polygon, const PieceSet& pieces, PieceCuts& cuts)
    : pieces_(pieces)
    , cuts_(cuts)
    , area_(areaOf(polygon))
  {
    const Vec3 normal = normalTowardsCells(area_, polygon[0]);
    // A little behind itself, so that on faces it cuts the cells that any section shows there.
    const double behind =
      (pieces.shapes.empty() ? 1.5 : 4) * dot(absolute(normal), Vec3{ 1, 1, 1 });
    plane_ = { normal, behind - dot(normal, polygon[0]) };
    forwards_ = normal * (behind / dot(normal, normal));
    for (std::size_t corner = 0; corner < polygon.size(); ++corner)
    {
      const Vec3 inwards = cross(area_, polygon[(corner + 1) % polygon.size()] - polygon[corner]);
      sides_.push_back({ inwards, -dot(inwards, polygon[corner]) });
    }
  }

  bool meets(std::uint32_t piece) const
  {
    const PieceCorners corners = pieces_.cornersOf(piece);
    Box heights;
    for (int corner = 0; corner < corners.count(); ++corner)
    {
      heights.add(Vec3{ plane_(corners.at[corner].as<double>()), 0, 0 });
    }
    return heights.low.x < 0 && heights.high.x >= 0;
  }

  void cut(std::uint32_t piece, int steps)
  {
    piece_ = piece;
    frame_ = pieces_.frames[piece].unpack();
    if (!pieces_.shapes.empty())
    {
      cutCurved(steps * pieces_.shapes.elements().bases[piece]->degree());
      return;
    }
    const PieceCorners own = pieces_.cornersOf(piece);
    std::array<CutPoint, 8> corners{};
    for (int corner = 0; corner < own.count(); ++corner)
    {
      const Vec3i natural = cornerOfCube(own.isTetrahedron ? 1 << corner >> 1 : corner);
      corners[corner] = { own.at[corner].as<double>(), natural.as<double>() };
    }
    cutSolid(corners, own.count());
  }

private:
  static Vec3i cornerOfCube(int bits) { return { bits & 1, bits >> 1 & 1, bits >> 2 }; }

  /// A tetrahedron is the part x >= y >= z of a cube, whose small cubes have six tetrahedra each.
  void cutCurved(int steps)
  {
    const auto isInCell = [&](Vec3i at)
    { return !frame_.isTetrahedron || (at.x >= at.y && at.y >= at.z); };
    const auto indexOf = [&](Vec3i at) { return at.x + (steps + 1) * (at.y + (steps + 1) * at.z); };
    const auto placeOf = [](int index, int side) {
      return Vec3i{ index % side, index / side % side, index / side / side };
    };
    grid_.resize(indexOf({ steps, steps, steps }) + 1);
    for (int index = 0; index < static_cast<int>(grid_.size()); ++index)
    {
      if (const Vec3i at = placeOf(index, steps + 1); isInCell(at))
      {
        const Vec3i own = frame_.isTetrahedron ? Vec3i{ at.x - at.y, at.y - at.z, at.z } : at;
        grid_[index] = truePoint(own.as<double>() / steps);
      }
    }
    for (int index = 0; index < steps * steps * steps; ++index)
    {
      const Vec3i low = placeOf(index, steps);
      const auto cutPart = [&](std::initializer_list<int> bits)
      {
        std::array<CutPoint, 8> corners{};
        int count = 0;
        for (const int corner : bits)
        {
          if (!isInCell(low + cornerOfCube(corner)))
          {
            return;
          }
          corners[count++] = grid_[indexOf(low + cornerOfCube(corner))];
        }
        cutSolid(corners, count);
      };
      if (!frame_.isTetrahedron)
      {
        cutPart({ 0, 1, 2, 3, 4, 5, 6, 7 });
        continue;
      }
      for (const auto [first, second] :
        { std::array{ 1, 3 }, { 1, 5 }, { 2, 3 }, { 2, 6 }, { 4, 5 }, { 4, 6 } })
      {
        cutPart({ 0, first, second, 7 });
      }
    }
  }

  CutPoint truePoint(Vec3 natural) const
  {
    return { pieces_.shapes.pointAt(piece_, frame_, natural), natural };
  }

  CutPoint crossing(CutPoint below, CutPoint above) const
  {
    const auto between = [&]
    { return below.towards(above, plane_(below.at) / (plane_(below.at) - plane_(above.at))); };
    for (int left = pieces_.shapes.empty() ? 0 : 12; left > 0; --left)
    {
      const CutPoint middle = truePoint(between().natural);
      (plane_(middle.at) < 0 ? below : above) = middle;
      left = std::abs(plane_(middle.at)) < length(plane_.slope) ? 0 : left;
    }
    return between();
  }

  void cutSolid(const std::array<CutPoint, 8>& solid, int count)
  {
    std::array<bool, 8> isBelow{};
    for (int corner = 0; corner < count; ++corner)
    {
      isBelow[corner] = plane_(solid[corner].at) < 0;
    }
    corners_.clear();
    // Always from below to above, so that neighbours find the very same point.
    for (int low = 0; low < count; ++low)
    {
      for (int high = isBelow[low] ? 0 : count; high < count; ++high)
      {
        if (const int apart = low ^ high;
            !isBelow[high] && (count == 4 || (apart & (apart - 1)) == 0))
        {
          corners_.push_back(crossing(solid[low], solid[high]));
        }
      }
    }
    if (corners_.size() > 2)
    {
      sortRoundCentre();
    }
    for (std::size_t side = 0; side < sides_.size() && corners_.size() > 2; ++side)
    {
      clip(sides_[side]);
    }
    keepPolygon();
  }

  void sortRoundCentre()
  {
    Vec3 centre{ 0, 0, 0 };
    for (const CutPoint& corner : corners_)
    {
      centre += corner.at / static_cast<double>(corners_.size());
    }
    const Vec3 start = corners_[0].at - centre;
    const Vec3 aside = cross(area_ / length(area_), start);
    // It rises with the angle from -2 to 2, and spares the arc tangent.
    const auto turnOf = [&](const CutPoint& corner)
    {
      const double x = dot(start, corner.at - centre);
      const double y = dot(aside, corner.at - centre);
      return std::copysign(1 - x / (std::abs(x) + std::abs(y) + 1e-300), y);
    };
    std::sort(corners_.begin(), corners_.end(),
      [&](const CutPoint& a, const CutPoint& b) { return turnOf(a) < turnOf(b); });
  }

  void clip(const Affine& side)
  {
    std::swap(corners_, whole_);
    corners_.clear();
    for (std::size_t index = 0; index < whole_.size(); ++index)
    {
      const CutPoint& from = whole_[index];
      const CutPoint& to = whole_[(index + 1) % whole_.size()];
      const double start = side(from.at);
      const double end = side(to.at);
      if (start >= 0)
      {
        corners_.push_back(from);
      }
      if ((start >= 0) != (end >= 0))
      {
        CutPoint point = start >= 0 ? from.towards(to, start / (start - end))
                                    : to.towards(from, end / (end - start));
        point.natural = pieces_.coordinatesIn(piece_, point.at).value_or(point.natural);
        corners_.push_back(point);
      }
    }
  }

  /// Without the sides of no length that collapsed edges give.
  void keepPolygon()
  {
    constexpr double steps = 0.5;
    const auto areClose = [](const CutPoint& a, const CutPoint& b)
    { return largest(absolute(a.at - b.at)) < steps; };
    corners_.erase(std::unique(corners_.begin(), corners_.end(), areClose), corners_.end());
    while (corners_.size() > 2 && areClose(corners_.front(), corners_.back()))
    {
      corners_.pop_back();
    }
    if (corners_.size() < 3)
    {
      return;
    }
    for (const CutPoint& corner : corners_)
    {
      cuts_.points.push_back(pieces_.lattice.toModel(corner.at + forwards_));
      cuts_.places.push_back({ piece_, corner.natural.as<float>(), 0 });
    }
    cuts_.starts.push_back(cuts_.points.size());
  }

  const PieceSet& pieces_;
  PieceCuts& cuts_;
  Vec3 area_;
  Affine plane_{};
  Vec3 forwards_{};
  std::vector<Affine> sides_;

  std::uint32_t piece_ = 0;
  PieceFrame frame_{};
  std::vector<CutPoint> grid_;
  std::vector<CutPoint> corners_;
  std::vector<CutPoint> whole_;
};

void append(PieceCuts& all, const PieceCuts& more)
{
  for (std::size_t polygon = 1; polygon < more.starts.size(); ++polygon)
  {
    all.starts.push_back(all.points.size() + more.starts[polygon]);
  }
  all.points.insert(all.points.end(), more.points.begin(), more.points.end());
  all.places.insert(all.places.end(), more.places.begin(), more.places.end());
}

} // namespace

std::vector<PieceCuts> cutPieces(const std::vector<Polygon>& polygons, const CellLocator& locator,
  int curvedSteps, const Progress& progress)
{
  const PieceSet& set = locator.pieces();
  std::vector<Polygon> placed = polygons;
  std::vector<PieceCuts> all(polygons.size());
  std::vector<std::vector<std::uint32_t>> met(polygons.size());
  parallelTasks(polygons.size(),
    [&](std::size_t index)
    {
      for (Vec3& corner : placed[index])
      {
        corner = set.lattice.fromModel(corner);
      }
      if (set.size() > 0 && std::isnormal(length(areaOf(placed[index]))))
      {
        const PieceCutter cutter(placed[index], set, all[index]);
        const std::vector<std::uint32_t> near = locator.piecesNear(placed[index]);
        std::copy_if(near.begin(), near.end(), std::back_inserter(met[index]),
          [&](std::uint32_t piece) { return cutter.meets(piece); });
      }
    });

  const std::size_t piecesInTask = set.shapes.empty() ? 4096 : 64;
  std::vector<std::pair<std::size_t, std::size_t>> tasks;
  double count = 1;
  for (std::size_t index = 0; index < met.size(); ++index)
  {
    count += static_cast<double>(met[index].size());
    for (std::size_t first = 0; first < met[index].size(); first += piecesInTask)
    {
      tasks.emplace_back(index, first);
    }
  }
  const int degree = std::max(1, largest(set.shapes.terms().degrees()));
  const int steps = curvedSteps > 0
    ? curvedSteps
    : static_cast<int>(std::max(1.0, std::min(std::sqrt(40'000 / count), 16.0) / degree));
  std::vector<PieceCuts> parts(tasks.size());
  parallelTasks(
    tasks.size(),
    [&](std::size_t task)
    {
      const auto [index, first] = tasks[task];
      PieceCutter cutter(placed[index], set, parts[task]);
      for (auto next = first; next < std::min(met[index].size(), first + piecesInTask); ++next)
      {
        cutter.cut(met[index][next], steps);
      }
    },
    progress);
  for (std::size_t task = 0; task < tasks.size(); ++task)
  {
    append(all[tasks[task].first], std::exchange(parts[task], {}));
  }
  return all;
}

} // namespace outcrop::sections
