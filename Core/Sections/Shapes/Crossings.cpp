// Each segment is cut wherever it meets a face of any piece near it, and the locator is asked about
// the middle of each part. So there is no walk from cell to cell that a fault, a gap or a collapsed
// corner could lead astray, and a face that is met for nothing does no harm.

#include "Core/Sections/Shapes/Crossings.h"

#include "Core/Geometry/Angles.h"

namespace outcrop::sections
{
namespace
{

/// In steps of the lattice, to which all corners are rounded.
constexpr double shortest = 8;

/// Off any face that lies along the axes or their diagonals.
constexpr Vec3 nudge{ 5.3, 3.1, -7.7 };

class Segment
{
public:
  Segment(Vec3 from, Vec3 to)
    : from_(from)
    , length_(length(to - from))
    , along_((to - from) / length_)
    , across_(squareTo(along_))
  {
  }

  /// Adds the shares of the segment at which it meets the piece's faces.
  void cut(const PieceCorners& corners, std::vector<double>& shares) const
  {
    // Seen along the segment, which is then the z axis from 0 to 1.
    std::array<Vec3, 8> seen{};
    for (int corner = 0; corner < 8; ++corner)
    {
      const int own = corners.isTetrahedron ? std::array{ 0, 1, 2, 2, 3, 3, 3, 3 }[corner] : corner;
      const Vec3 offset = corners.at[own].as<double>() - from_;
      seen[corner] = { dot(offset, across_), dot(offset, cross(along_, across_)),
        dot(offset, along_) / length_ };
    }
    for (const auto [a, b, c, d] : { std::array{ 0, 1, 2, 3 }, { 4, 5, 6, 7 }, { 0, 1, 4, 5 },
           { 2, 3, 6, 7 }, { 0, 2, 4, 6 }, { 1, 3, 5, 7 } })
    {
      cutFace(seen[a], seen[b] - seen[a], seen[c] - seen[a], seen[d] - seen[c] - seen[b] + seen[a],
        shares);
    }
  }

private:
  /// The bilinear face start + u alongU + v alongV + u v twist meets the axis at most twice.
  static void cutFace(Vec3 start, Vec3 alongU, Vec3 alongV, Vec3 twist, std::vector<double>& shares)
  {
    const double a = cross(alongU, twist).z;
    const double b = cross(start, twist).z + cross(alongU, alongV).z;
    const double c = cross(start, alongV).z;
    const double half = -(b + std::copysign(std::sqrt(b * b - 4 * a * c), b)) / 2;
    for (const double u : { half / a, c / half })
    {
      const Vec3 foot = start + alongU * u;
      const Vec3 line = alongV + twist * u;
      const double v = -(foot.x * line.x + foot.y * line.y) / (line.x * line.x + line.y * line.y);
      const double share = foot.z + line.z * v;
      // Generously, so that a well along an edge is cut too.
      if (std::abs(u - 0.5) < 0.51 && std::abs(v - 0.5) < 0.51 && share > 0 && share < 1)
      {
        shares.push_back(share);
      }
    }
  }

  Vec3 from_;
  double length_;
  Vec3 along_;
  Vec3 across_;
};

/// Adds the shares at which a segment enters or leaves a curved cell. It steps through the hull.
void cutCurved(
  const PieceSet& set, std::uint32_t piece, Vec3 from, Vec3 to, std::vector<double>& shares)
{
  const PieceFrame frame = set.frames[piece].unpack();
  const Vec3 start = frame.coordinates(from.as<float>()).as<double>();
  const Vec3 way = frame.coordinates(to.as<float>()).as<double>() - start;
  double first = 0;
  double last = 1;
  for (int axis = 0; axis < 3; ++axis)
  {
    const double a = (-0.05 - start[axis]) / way[axis];
    const double b = (1.05 - start[axis]) / way[axis];
    first = std::max(first, std::min(a, b));
    last = std::min(last, std::max(a, b));
  }
  // Generously, so that a well along a face is cut too.
  const auto isInside = [&](double share)
  { return set.shapes.placeOf(piece, frame, from + (to - from) * share).miss < 2e-6; };
  constexpr int steps = 32;
  bool wasInside = first < last && isInside(first);
  for (int step = 1; step <= steps && first < last; ++step)
  {
    double before = first + (last - first) * (step - 1) / steps;
    double after = first + (last - first) * step / steps;
    if (isInside(after) == wasInside)
    {
      continue;
    }
    for (int halving = 0; halving < 20; ++halving)
    {
      const double middle = (before + after) / 2;
      (isInside(middle) == wasInside ? before : after) = middle;
    }
    shares.push_back((before + after) / 2);
    wasInside = !wasInside;
  }
}

/// The shares between which a segment is within the lattice.
std::pair<double, double> withinLattice(Vec3 from, Vec3 to)
{
  std::pair<double, double> shares{ 0, 1 };
  for (int axis = 0; axis < 3; ++axis)
  {
    const double a = (-Lattice::reach - from[axis]) / (to[axis] - from[axis]);
    const double b = (Lattice::reach - from[axis]) / (to[axis] - from[axis]);
    shares = { std::max(shares.first, std::min(a, b)), std::min(shares.second, std::max(a, b)) };
  }
  return shares;
}

class Tracer
{
public:
  explicit Tracer(const CellLocator& locator)
    : locator_(locator)
  {
  }

  void addSegment(Vec3 from, Vec3 to, double top, double bottom)
  {
    std::vector<double> shares{ 0, 1 };
    const Segment segment(from, to);
    for (const std::uint32_t piece : locator_.piecesNear(from, to))
    {
      locator_.pieces().shapes.empty() ? segment.cut(locator_.pieces().cornersOf(piece), shares)
                                       : cutCurved(locator_.pieces(), piece, from, to, shares);
    }
    std::sort(shares.begin(), shares.end());
    shares.erase(std::unique(shares.begin(), shares.end()), shares.end());
    for (std::size_t next = 1; next < shares.size(); ++next)
    {
      const double first = shares[next - 1];
      const double last = shares[next];
      addPart(from + (to - from) * ((first + last) / 2), length(to - from) * (last - first),
        top + (bottom - top) * first, last == 1 ? bottom : top + (bottom - top) * last);
    }
  }

  std::vector<Crossing> finish() const
  {
    std::vector<Crossing> crossings;
    bool isJoined = false;
    for (const Run& run : runs_)
    {
      // What is too short to tell goes to the cell before it.
      if (isJoined && (run.steps < shortest || run.cell == crossings.back().cell))
      {
        crossings.back().exit = run.exit;
      }
      else if (run.steps >= shortest && (isJoined = run.cell.has_value()))
      {
        crossings.push_back({ run.cell.value_or(0), run.entry, run.exit });
      }
    }
    return crossings;
  }

  /// For a stretch outside the lattice.
  void addGap() { runs_.push_back({ std::nullopt, 0, 0, shortest }); }

private:
  struct Run
  {
    std::optional<CellId> cell;
    double entry;
    double exit;
    double steps;
  };

  std::optional<CellId> cellAt(Vec3 point) const
  {
    // The locator takes points just outside a cell too, which would lengthen the well in it.
    const auto isInside = [](const std::optional<PiecePoint>& found)
    { return found && found->margin > -1e-4F; };
    auto found = locator_.search(point);
    if (found && found->margin < 1e-3F)
    {
      const auto beside = locator_.search(point + nudge);
      const auto otherSide = locator_.search(point - nudge);
      found = isInside(beside) ? beside : (isInside(otherSide) ? otherSide : found);
    }
    return isInside(found) ? std::optional(locator_.pieces().cells[found->piece]) : std::nullopt;
  }

  void addPart(Vec3 middle, double steps, double entry, double exit)
  {
    // Between the two sides of one face, the nudge would decide.
    const std::optional<CellId> cell =
      steps < 2 * shortest && !runs_.empty() ? runs_.back().cell : cellAt(middle);
    if (runs_.empty() || runs_.back().cell != cell)
    {
      runs_.push_back({ cell, entry, exit, 0 });
    }
    runs_.back().exit = exit;
    runs_.back().steps += steps;
  }

  const CellLocator& locator_;
  std::vector<Run> runs_;
};

} // namespace

std::vector<Crossing> cellsCrossed(const wells::Well& well, const CellLocator& locator)
{
  const Lattice& lattice = locator.pieces().lattice;
  Tracer tracer(locator);
  for (std::size_t next = 1; next < well.path.size() && locator.pieces().size() > 0; ++next)
  {
    const Vec3 from = lattice.fromModel(well.path[next - 1]);
    const Vec3 step = lattice.fromModel(well.path[next]) - from;
    const auto [first, last] = withinLattice(from, from + step);
    const double top = well.measuredDepths[next - 1];
    const double course = well.measuredDepths[next] - top;
    if (!isFinite(step) || first > 0 || first >= last)
    {
      tracer.addGap();
    }
    if (isFinite(step) && first < last && length(step) > 0)
    {
      tracer.addSegment(from + step * first, from + step * last, top + course * first,
        last == 1 ? well.measuredDepths[next] : top + course * last);
    }
  }
  return tracer.finish();
}

} // namespace outcrop::sections
