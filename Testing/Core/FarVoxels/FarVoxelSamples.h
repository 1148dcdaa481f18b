#pragma once

#include "Core/Common/Error.h"
#include "Core/FarVoxels/Build/Builder.h"
#include "Core/FarVoxels/Model/Extraction.h"
#include "Core/Samples/SamplePlant.h"
#include "Testing/Core/Common/TestFolder.h"

#include <gtest/gtest.h>

namespace outcrop::farvox
{

constexpr Color sampleRed{ 255, 0, 0, 0 };
constexpr Color sampleBlue{ 0, 0, 255, 0 };

/// Triangles in memory. Each shape is a part, whose number is also its scalar.
class SampleModel : public TriangleSource
{
public:
  SampleModel() { info.hasColors = true; }

  /// A parallelogram of `cells` x `cells` squares, whose front looks along cross(u, v).
  void addSheet(Vec3f corner, Vec3f u, Vec3f v, int cells, Color color)
  {
    beginPart(color);
    addSquares(corner, u, v, cells);
  }

  void addBox(Vec3f low, Vec3f high, int cells, Color color)
  {
    beginPart(color);
    for (int axis = 0; axis < 3; ++axis)
    {
      std::array<Vec3f, 3> edges{};
      for (int turn = 0; turn < 3; ++turn)
      {
        edges[turn][(axis + turn) % 3] = (high - low)[(axis + turn) % 3];
      }
      addSquares(low, edges[2], edges[1], cells);
      addSquares(low + edges[0], edges[1], edges[2], cells);
    }
  }

  void addPlant(std::uint64_t count)
  {
    const PlantMesh plant = makeSamplePlant(count, {});
    auto part = plant.parts.begin();
    for (std::size_t index = 0; index < plant.triangles.size(); ++index)
    {
      for (; part != plant.parts.end() && part->firstTriangle == index; ++part)
      {
        beginPart(part->color);
      }
      const auto [a, b, c] = plant.triangles[index];
      add(plant.points[a], plant.points[b], plant.points[c]);
    }
  }

  void beginPart(Color color)
  {
    color_ = color;
    info.parts.push_back({ "part " + std::to_string(info.parts.size()) });
  }

  void add(Vec3f a, Vec3f b, Vec3f c)
  {
    Triangle& triangle = triangles.emplace_back();
    triangle.corners = { a, b, c };
    triangle.part = info.parts.size() - 1;
    triangle.colors.fill(color_);
    triangle.scalars.fill(static_cast<float>(triangle.part));
  }

  /// With small leaves unless told otherwise, so that few triangles make several levels.
  static BuildOptions smallLeaves()
  {
    BuildOptions options;
    options.leafTriangles = 128;
    return options;
  }
  Statistics write(const std::string& path, const BuildOptions& options = smallLeaves(),
    const Progress& progress = {}) const
  {
    return build(*this, info, path, options, progress);
  }

  void read(const Sink& sink, const Progress& /*progress*/) const override { sink(triangles); }
  Boxf bounds() const override
  {
    Boxf box;
    for (const Triangle& triangle : triangles)
    {
      box.add(isFinite(triangle) ? triangle.bounds() : Boxf());
    }
    return box;
  }

  std::vector<Triangle> triangles;
  ModelInfo info;

private:
  void addSquares(Vec3f corner, Vec3f u, Vec3f v, int cells)
  {
    const auto at = [&](int i, int j)
    { return corner + (u * static_cast<float>(i) + v * static_cast<float>(j)) / cells; };
    for (int square = 0; square < cells * cells; ++square)
    {
      const int i = square % cells;
      const int j = square / cells;
      add(at(i, j), at(i + 1, j), at(i + 1, j + 1));
      add(at(i, j), at(i + 1, j + 1), at(i, j + 1));
    }
  }

  Color color_{};
};

inline Slabs slabsAround(Vec3 low, Vec3 high)
{
  Slabs slabs{};
  for (int axis = 0; axis < 3; ++axis)
  {
    slabs[axis].slope[axis] = 1 / (high - low)[axis];
    slabs[axis].constant = -low[axis] / (high - low)[axis];
  }
  return slabs;
}

/// `work` must throw an Error whose text holds all the `words`.
template <typename Work>
void expectRefusal(const Work& work, std::initializer_list<std::string> words)
{
  try
  {
    work();
    ADD_FAILURE() << "No error says " << *words.begin();
  }
  catch (const Error& error)
  {
    for (const std::string& word : words)
    {
      EXPECT_NE(std::string(error.what()).find(word), std::string::npos) << error.what();
    }
  }
}

} // namespace outcrop::farvox
