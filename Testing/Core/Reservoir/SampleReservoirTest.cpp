#include "Core/Samples/SampleReservoir.h"

#include <gtest/gtest.h>

#include <omp.h>
#include <random>

namespace outcrop
{

using namespace reservoir;

TEST(SampleReservoir, AnySmallSizeHasCellsAndAFiniteValueForEach)
{
  std::mt19937 random(3);
  for (int trial = 0; trial < 60; ++trial)
  {
    const auto draw = [&] { return 1 + static_cast<int>(random() % (1 + trial / 4)); };
    const GridSize size{ draw(), draw(), draw() };
    SCOPED_TRACE(size.text());
    const auto model = makeSampleReservoir(size, {});
    const std::size_t cells = model->activeCells().count();
    ASSERT_GT(cells, 0U);
    EXPECT_EQ(model->buildMesh({}).corners.size(), 8 * cells);
    for (const CellArrayInfo& array : model->contents().arrays)
    {
      const auto usable = [](auto value) { return std::isfinite(value) && value >= 0; };
      const auto count = [&](const auto& values) -> std::size_t
      { return std::count_if(values.begin(), values.end(), usable); };
      EXPECT_EQ(std::visit(count, model->cellValues(array.name, trial % 21, {}).value()), cells)
        << array.name;
    }
  }
}

TEST(SampleReservoir, ItIsTheSameOnAnyNumberOfThreads)
{
  const auto generate = [](int threads)
  {
    const int before = omp_get_max_threads();
    omp_set_num_threads(threads);
    const auto model = makeSampleReservoir({ 70, 50, 24 }, {});
    const CornerPointMesh mesh = model->buildMesh({});
    auto result = std::tuple(mesh.coordinates, mesh.corners, model->cellValues("SOIL", 7, {}));
    omp_set_num_threads(before);
    return result;
  };
  EXPECT_TRUE(generate(1) == generate(3));
}

} // namespace outcrop
