#include "Core/Wireframe/WireCoordinates.h"

namespace outcrop::wireframe
{
namespace
{

/// As far from a line as a coordinate gets.
constexpr std::uint8_t middle = wireSpan / 2;
constexpr std::uint8_t span = wireSpan;

constexpr std::array<WireCoordinates, 8> coordinatesOfCode{ { { 0, 0, 0 }, { span, 0, span },
  { span, span, 0 }, { 0, span, span }, { 0, 0, middle }, { span, 0, middle },
  { span, span, middle }, { 0, span, middle } } };

/// Any three different codes.
constexpr auto triangleChoices = []
{
  std::array<std::array<int, 3>, 24> choices{};
  for (int all = 0, count = 0; all < 64; ++all)
  {
    const std::array<int, 3> codes{ all / 16, all / 4 % 4, all % 4 };
    if (codes[0] != codes[1] && codes[1] != codes[2] && codes[2] != codes[0])
    {
      choices[count++] = codes;
    }
  }
  return choices;
}();

/// Round the square, from any corner and either way.
constexpr std::array<std::array<int, 4>, 8> quadChoices{ { { 4, 5, 6, 7 }, { 5, 6, 7, 4 },
  { 6, 7, 4, 5 }, { 7, 4, 5, 6 }, { 7, 6, 5, 4 }, { 6, 5, 4, 7 }, { 5, 4, 7, 6 },
  { 4, 7, 6, 5 } } };

/// Whether the diagonal from `a` to `c` leaves the two halves of a quad facing the same way.
bool splitsWell(Vec3 a, Vec3 b, Vec3 c, Vec3 d)
{
  return dot(cross(b - a, c - a), cross(c - a, d - a)) > 0;
}

} // namespace

WireCoordinateAssigner::WireCoordinateAssigner(const FaceSet& set, std::size_t cornerCount)
  : set_(set)
{
  std::size_t size = 1;
  while (size <= cornerCount)
  {
    size *= 2;
  }
  shared_.resize(size);
  vertices_.reserve(cornerCount / 2);
  triangles_.reserve(cornerCount / 2);
}

WireCoordinateAssigner::Shared& WireCoordinateAssigner::sharedAt(std::uint32_t point)
{
  for (std::size_t slot = point * 0x9E3779B97F4A7C15 >> 32;; ++slot)
  {
    Shared& entry = shared_[slot & (shared_.size() - 1)];
    if (entry.point == point || entry.point == none)
    {
      entry.point = point;
      return entry;
    }
  }
}

template <std::size_t Corners, std::size_t Choices>
void WireCoordinateAssigner::addShared(
  const std::array<std::array<int, Corners>, Choices>& choices, std::uint32_t cell)
{
  std::array<Shared*, Corners> at{};
  for (std::size_t corner = 0; corner < Corners; ++corner)
  {
    at[corner] = &sharedAt(corners_[corner]);
  }
  std::array<int, Corners> codes{};
  int mostFound = -1;
  for (const auto& choice : choices)
  {
    int found = 0;
    for (std::size_t corner = 0; corner < Corners; ++corner)
    {
      found += at[corner]->codes >> choice[corner] & 1;
    }
    if (found > mostFound)
    {
      mostFound = found;
      codes = choice;
    }
  }

  const auto newVertex = [&](std::size_t corner)
  {
    at[corner]->codes |= 1U << codes[corner];
    at[corner]->vertices[codes[corner]] = static_cast<std::uint32_t>(vertices_.size());
    vertices_.push_back({ corners_[corner], cell, coordinatesOfCode[codes[corner]], false });
    return at[corner]->vertices[codes[corner]];
  };
  std::array<std::uint32_t, Corners> ids{};
  for (std::size_t corner = 0; corner < Corners; ++corner)
  {
    const bool exists = at[corner]->codes >> codes[corner] & 1;
    ids[corner] = exists ? at[corner]->vertices[codes[corner]] : newVertex(corner);
  }

  // Both halves of a quad have the ends of its diagonal. The oldest vertex is the least likely to
  // be wanted by a later face.
  std::size_t last = Corners;
  for (std::size_t corner = 0; corner < Corners; corner += Corners - 2)
  {
    if (!vertices_[ids[corner]].endsFace && (last == Corners || ids[corner] < ids[last]))
    {
      last = corner;
    }
  }
  if (last == Corners)
  {
    last = 0;
    ids[last] = newVertex(last);
  }
  vertices_[ids[last]].cell = cell;
  vertices_[ids[last]].endsFace = true;
  for (std::size_t step = 1; step + 1 < Corners; ++step)
  {
    triangles_.push_back(
      { ids[(last + step) % Corners], ids[(last + step + 1) % Corners], ids[last] });
  }
}

void WireCoordinateAssigner::addSplit(const std::vector<TriangleIds>& pieces, std::uint32_t cell)
{
  const std::vector<std::array<bool, 3>> outline = outlineSides(pieces);
  const auto side = [&](const TriangleIds& piece, int opposite)
  { return set_.points[piece[(opposite + 1) % 3]] - set_.points[piece[(opposite + 2) % 3]]; };
  const auto twiceArea = [&](const TriangleIds& piece)
  { return length(cross(side(piece, 0), side(piece, 1))); };

  double area = 0;
  double perimeter = 0;
  for (std::size_t index = 0; index < pieces.size(); ++index)
  {
    area += twiceArea(pieces[index]) / 2;
    for (int corner = 0; corner < 3; ++corner)
    {
      perimeter += outline[index][corner] ? length(side(pieces[index], corner)) : 0;
    }
  }
  // A coordinate spans the width of the face, so that a sliver's line fades no sooner than others.
  const double width = 4 * area / perimeter;

  for (std::size_t index = 0; index < pieces.size(); ++index)
  {
    const TriangleIds& piece = pieces[index];
    const auto first = static_cast<std::uint32_t>(vertices_.size());
    for (int corner = 0; corner < 3; ++corner)
    {
      WireCoordinates coordinates{};
      for (int axis = 0; axis < 3; ++axis)
      {
        coordinates[axis] = outline[index][axis] ? 0 : middle;
      }
      const double rise = wireSpan * twiceArea(piece) / length(side(piece, corner)) / width;
      coordinates[corner] =
        outline[index][corner] && rise < middle ? static_cast<std::uint8_t>(rise + 1) : middle;
      vertices_.push_back({ piece[corner], cell, coordinates, corner == 2 });
    }
    triangles_.push_back({ first, first + 1, first + 2 });
  }
}

/// The first two coordinates are the face's natural ones, from which fragments get their values.
void WireCoordinateAssigner::addCurved(const FaceSet::Face& face, bool reversed)
{
  const auto first = static_cast<std::uint32_t>(vertices_.size());
  const FaceGrid grid = set_.gridOf(face);
  const std::uint32_t* point = set_.cornersOf(face);
  grid.forPoints(
    [&](int i, int j)
    {
      const auto scaled = [&](int steps)
      { return static_cast<std::uint8_t>(steps * wireSpan / grid.steps); };
      vertices_.push_back({ *point++, face.cell,
        { scaled(i), scaled(j), grid.isTriangle ? scaled(i + j) : middle }, true, face.element });
    });
  grid.forTriangles(
    [&](std::uint32_t a, std::uint32_t b, std::uint32_t c) {
      triangles_.push_back({ first + (reversed ? b : a), first + (reversed ? a : b), first + c });
    });
}

void WireCoordinateAssigner::add(const FaceSet::Face& face, bool reversed)
{
  if (face.element != FaceSet::flat)
  {
    addCurved(face, reversed);
    return;
  }
  if (face.isSplit)
  {
    std::vector<TriangleIds> pieces;
    set_.forFan(face,
      [&](std::uint32_t a, std::uint32_t b, std::uint32_t c) {
        pieces.push_back({ a, reversed ? c : b, reversed ? b : c });
      });
    addSplit(pieces, face.cell);
    return;
  }

  // Without sides of no length, the face of a collapsed cell is the triangle that it looks like.
  const std::uint32_t* ids = set_.cornersOf(face);
  corners_.clear();
  for (std::uint32_t corner = 0; corner < face.count; ++corner)
  {
    if (set_.points[ids[corner]] != set_.points[ids[corner + 1 < face.count ? corner + 1 : 0]])
    {
      corners_.push_back(ids[corner]);
    }
  }
  if (corners_.size() < 3)
  {
    return;
  }
  if (reversed)
  {
    std::reverse(corners_.begin() + 1, corners_.end());
  }

  const auto at = [&](int corner) { return set_.points[corners_[corner]]; };
  if (corners_.size() == 3)
  {
    addShared(triangleChoices, face.cell);
  }
  else if (corners_.size() == 4)
  {
    if (!splitsWell(at(0), at(1), at(2), at(3)) && splitsWell(at(1), at(2), at(3), at(0)))
    {
      std::rotate(corners_.begin(), corners_.begin() + 1, corners_.end());
    }
    addShared(quadChoices, face.cell);
  }
  else
  {
    addSplit(polygonTriangles(set_.points, corners_), face.cell);
  }
}

} // namespace outcrop::wireframe
