#include "Core/Sections/Locator/PieceFrame.h"

#include <cstring>

namespace outcrop::sections
{
namespace
{

using Basis = std::array<Vec3, 3>;

/// How far rounding can move a point, in lattice steps along each axis.
constexpr double latticeError = 2;

/// The two sides of a fault do not share corners, so their faces meet only nearly.
constexpr double hexahedronTolerance = 3.0 / 1024;

template <typename T>
T determinant(const std::array<Vector3<T>, 3>& edges)
{
  return dot(edges[0], cross(edges[1], edges[2]));
}

/// The rows of the inverse of the matrix with these columns, times its determinant.
template <typename T>
std::array<Vector3<T>, 3> adjugate(const std::array<Vector3<T>, 3>& edges)
{
  return { cross(edges[1], edges[2]), cross(edges[2], edges[0]), cross(edges[0], edges[1]) };
}

Vec3 edge(const PieceCorners& corners, int from, int to)
{
  return (corners.at[to] - corners.at[from]).as<double>();
}

Basis tetrahedronEdges(const PieceCorners& corners)
{
  return { edge(corners, 0, 1), edge(corners, 0, 2), edge(corners, 0, 3) };
}

Basis edgesAtCorner(const PieceCorners& corners, int corner)
{
  return { edge(corners, corner & ~1, corner | 1), edge(corners, corner & ~2, corner | 2),
    edge(corners, corner & ~4, corner | 4) };
}

Basis meanEdges(const PieceCorners& corners)
{
  Basis mean{};
  for (const int corner : { 0, 3, 5, 6 }) // every edge ends in one of these
  {
    const Basis edges = edgesAtCorner(corners, corner);
    for (int axis = 0; axis < 3; ++axis)
    {
      mean[axis] += edges[axis] / 4;
    }
  }
  return mean;
}

struct ExactFrame
{
  Vec3 origin;
  Basis rows;
};

/// The parallelepiped with faces across `normals` that holds the corners; its origin is its centre.
ExactFrame enclose(const PieceCorners& corners, const Basis& normals)
{
  Box reach;
  for (int corner = 0; corner < 8; ++corner)
  {
    const Vec3 offset = edge(corners, 0, corner);
    reach.add(Vec3{ dot(normals[0], offset), dot(normals[1], offset), dot(normals[2], offset) });
  }
  const Basis columns = adjugate(normals);
  const Vec3 middle = reach.centre() / determinant(normals);
  ExactFrame frame{ corners.at[0].as<double>(), {} };
  for (int axis = 0; axis < 3; ++axis)
  {
    frame.origin += columns[axis] * middle[axis];
    frame.rows[axis] = normals[axis] / std::max(reach.size()[axis], length(normals[axis]));
  }
  return frame;
}

ExactFrame hexahedronFrame(const PieceCorners& corners)
{
  const Basis edges = meanEdges(corners);
  Basis normals = adjugate(edges);
  // The coordinates must grow along the edges of a left-handed hexahedron too.
  for (Vec3& normal : normals)
  {
    normal = determinant(edges) < 0 ? -normal : normal;
  }
  const ExactFrame frame = enclose(corners, normals);
  // The mean edges of a folded hexahedron can lie in a plane, which sends the centre far away.
  const Boxf bounds = corners.bounds();
  const Vec3 away = absolute(frame.origin - bounds.centre().as<double>());
  if (isFinite(away) && smallest(bounds.size().as<double>() - away) >= 0)
  {
    return frame;
  }
  return enclose(corners, { Vec3{ 1, 0, 0 }, Vec3{ 0, 1, 0 }, Vec3{ 0, 0, 1 } });
}

ExactFrame tetrahedronFrame(const PieceCorners& corners)
{
  const Basis edges = tetrahedronEdges(corners);
  const Basis rows = adjugate(edges);
  const double scale = 1 / determinant(edges);
  return { corners.at[0].as<double>(), { rows[0] * scale, rows[1] * scale, rows[2] * scale } };
}

/// The least e for which value < 2^e.
int exponentAbove(double value)
{
  std::uint64_t bits = 0;
  std::memcpy(&bits, &value, sizeof(bits));
  return static_cast<int>(bits >> 52 & 0x7ff) - 1022;
}

std::uint32_t roundedBits(double value)
{
  return static_cast<std::uint32_t>(static_cast<std::int32_t>(value + std::copysign(0.5, value)));
}

} // namespace

double volumeOf(const PieceCorners& corners)
{
  if (corners.isTetrahedron)
  {
    return std::abs(determinant(tetrahedronEdges(corners))) / 6;
  }
  double volume = std::abs(determinant(meanEdges(corners)));
  for (int corner = 0; corner < 8 && volume == 0; ++corner)
  {
    volume = std::abs(determinant(edgesAtCorner(corners, corner))) / 8;
  }
  return volume;
}

PackedFrame packFrame(const PieceCorners& corners, std::uint8_t innerFaces)
{
  const ExactFrame frame =
    corners.isTetrahedron ? tetrahedronFrame(corners) : hexahedronFrame(corners);
  const Vec3 reach = corners.bounds().size().as<double>();

  std::array<std::uint32_t, 8> words{};
  double error = 0;
  for (int row = 0; row < 3; ++row)
  {
    const Vec3 size = absolute(frame.rows[row]);
    const int exponent = std::clamp(exponentAbove(largest(size)) + 26, 0, 30);
    const double step = static_cast<double>(1U << exponent) * 0x1p-41;
    words[row] = roundedBits(frame.origin[row]) << 5 | static_cast<std::uint32_t>(exponent);
    // A sliver too thin for the exponent is thickened, keeping the direction of its face.
    const Vec3 mantissas = frame.rows[row] / std::max(step, largest(size) / 32767);
    for (int column = 0; column < 3; ++column)
    {
      const int half = 3 * row + column;
      words[3 + half / 2] |= (roundedBits(mantissas[column]) & 0xffffU) << (half % 2 ? 0 : 16);
    }
    const double rowError =
      step * (reach.x + reach.y + reach.z) + latticeError * (size.x + size.y + size.z);
    // The weight of a tetrahedron's corner 0 is what the other three leave, errors and all.
    error = corners.isTetrahedron ? error + rowError : std::max(error, rowError);
  }
  error += fillsItsFrame(corners) ? 0 : hexahedronTolerance;
  const auto tolerance =
    static_cast<std::uint32_t>(std::min(std::sqrt(std::sqrt(error)) * 128 + 1, 511.0));
  words[7] |= tolerance << 7 | (corners.isTetrahedron ? 64U : 0U) | innerFaces;

  PackedFrame packed{};
  std::memcpy(packed.words.data(), words.data(), sizeof(words));
  return packed;
}

bool fillsItsFrame(const PieceCorners& corners)
{
  if (corners.isTetrahedron)
  {
    return true;
  }
  const Basis edges = edgesAtCorner(corners, 0);
  for (const int corner : { 3, 5, 6, 7 })
  {
    const Vec3 expected =
      edges[0] * (corner & 1) + edges[1] * (corner >> 1 & 1) + edges[2] * (corner >> 2);
    if (largest(absolute(edge(corners, 0, corner) - expected)) > latticeError)
    {
      return false;
    }
  }
  return true;
}

Vec3 affineCoordinates(const PieceCorners& corners, Vec3 point)
{
  const Basis edges = corners.isTetrahedron ? tetrahedronEdges(corners) : meanEdges(corners);
  const Basis inverse = adjugate(edges);
  const Vec3 start = corners.at[0].as<double>();
  const Vec3 offset = point - start - (corners.isTetrahedron ? Vec3{} : edge(corners, 0, 7) / 2);
  const Vec3 at = Vec3{ dot(inverse[0], offset), dot(inverse[1], offset), dot(inverse[2], offset) };
  return at / determinant(edges) + (corners.isTetrahedron ? Vec3{} : Vec3{ 0.5, 0.5, 0.5 });
}

std::optional<Vec3f> naturalCoordinates(
  const PieceCorners& corners, const PieceFrame& frame, Vec3f point)
{
  // In the piece's own frame every hexahedron is about a unit cube, however thin it is.
  const auto inFrame = [&](Vec3f vector)
  {
    return Vec3f{ dot(frame.rows[0], vector), dot(frame.rows[1], vector),
      dot(frame.rows[2], vector) };
  };
  std::array<Vec3f, 8> c{};
  for (int corner = 0; corner < 8; ++corner)
  {
    c[corner] = inFrame(corners.at[corner] - point);
  }
  // From corners to the coefficients of 1, u, v, uv, w, uw, vw and uvw.
  for (int bit = 1; bit < 8; bit *= 2)
  {
    for (int corner = bit; corner < 8; corner = (corner + 1) | bit)
    {
      c[corner] -= c[corner ^ bit];
    }
  }

  Vec3f at{ 0.5F, 0.5F, 0.5F };
  for (int iteration = 0; iteration < 12; ++iteration)
  {
    const auto [u, v, w] = at;
    const std::array<Vec3f, 3> jacobian{ c[1] + c[3] * v + (c[5] + c[7] * v) * w,
      c[2] + c[3] * u + (c[6] + c[7] * u) * w, c[4] + c[5] * u + (c[6] + c[7] * u) * v };
    const Vec3f miss = c[0] + c[2] * v + (c[4] + c[6] * v) * w + jacobian[0] * u;
    if (largest(absolute(miss)) < 2e-5F)
    {
      return at;
    }
    const std::array<Vec3f, 3> inverse = adjugate(jacobian);
    const float volume = determinant(jacobian);
    const Vec3f step =
      Vec3f{ dot(inverse[0], miss), dot(inverse[1], miss), dot(inverse[2], miss) } *
      (volume / (volume * volume + 1e-20F));
    // Far outside the cell the map folds over, and has roots that mean nothing.
    at = min(max(at - step, Vec3f{ -0.1F, -0.1F, -0.1F }), Vec3f{ 1.1F, 1.1F, 1.1F });
  }
  return std::nullopt;
}

} // namespace outcrop::sections
