#include "Filters/Reservoir/CellTester.h"

#include "Core/Common/Error.h"
#include "Core/Common/Hash.h"
#include "Core/Common/Parallel.h"
#include "Core/Common/Text.h"
#include "Core/Files/TextFile.h"
#include "Filters/Common/CellReader.h"
#include "Filters/Common/WellConversion.h"
#include "Filters/Reservoir/CaseCells.h"
#include "Filters/Reservoir/CaseFields.h"
#include "Filters/Reservoir/CaseSteps.h"
#include "Filters/Reservoir/MapShapes.h"

#include <vtkCellData.h>

namespace outcrop::reservoir
{
namespace
{

using Function = Condition::Function;

/// What a call names.
struct CalledShapes
{
  Polylines lines;
  std::vector<vtkSmartPointer<vtkDataSet>> horizons;
  std::vector<bool> isFound;

  CalledShapes(const Condition::Operand& call, vtkDataSet& grid, const CellTester::Shapes& shapes)
    : lines(call.corners.empty() ? 0 : 1, call.corners)
    , isFound(call.patterns.size())
  {
    const auto isCalled = [&](const std::string& name)
    {
      bool isAny = call.patterns.empty() && call.corners.empty();
      for (std::size_t pattern = 0; pattern < call.patterns.size(); ++pattern)
      {
        if (wells::isNamed(name, call.patterns[pattern]))
        {
          isAny = isFound[pattern] = true;
        }
      }
      return isAny;
    };
    const auto addLines = [&](const std::vector<wells::Well>& all)
    {
      for (const wells::Well& line : all)
      {
        if (isCalled(line.name))
        {
          lines.push_back(line.path);
        }
      }
    };
    bool hasOwnWells = false;
    for (vtkDataObject* part : shapes)
    {
      for (const MeshBlock& block : meshBlocks(part).blocks)
      {
        const bool isOfWells = block.data->GetCellData()->HasArray("WellName") != 0;
        hasOwnWells |= isOfWells;
        if (call.function >= Function::Above)
        {
          if (block.data->GetCell(block.data->GetNumberOfCells() - 1)->GetCellDimension() == 2 &&
            isCalled(fieldText(*block.data, "Name")))
          {
            horizons.push_back(block.data);
          }
        }
        else if (call.function == Function::Inside ? !isOfWells
                                                   : isOfWells || !call.patterns.empty())
        {
          addLines(wells::wellsIn(block.data));
        }
      }
    }
    if (call.function == Function::Distance && !hasOwnWells)
    {
      addLines(fieldWells(grid));
    }
  }

  std::uint64_t hash(std::uint64_t seed) const
  {
    for (const std::vector<Vec3>& line : lines)
    {
      seed = combineHash(seed, hashBytes(line.data(), line.size() * sizeof(Vec3)));
    }
    for (vtkDataSet* horizon : horizons)
    {
      seed = combineHash(seed, GeometryHash().of(meshBlocks(horizon)));
    }
    return seed;
  }
};

/// `measure(middle, hint)` for each cell.
template <typename Measure>
Buffer<float> measureMiddles(vtkDataSet& grid, const Measure& measure, const Progress& progress)
{
  Buffer<float> values(grid.GetNumberOfCells());
  const CellReader first(grid);
  const auto measureSome = [&](std::size_t /*chunk*/, std::size_t begin, std::size_t end)
  {
    CellReader cells(grid);
    std::uint32_t hint = 0;
    for (std::size_t cell = begin; cell < end; ++cell)
    {
      const auto [ids, count] = cells.points(static_cast<vtkIdType>(cell));
      Vec3 sum{};
      for (const vtkIdType* id = ids; id < ids + count; ++id)
      {
        std::array<double, 3> at{ NAN, NAN, NAN };
        if (*id >= 0 && *id < grid.GetNumberOfPoints())
        {
          grid.GetPoint(*id, at.data());
        }
        sum += toVec3(at.data());
      }
      const Vec3 middle = sum / static_cast<double>(count);
      values[cell] = isFinite(middle) ? static_cast<float>(measure(middle, hint)) : NAN;
    }
  };
  parallelChunks(values.size(), measureSome, progress);
  return values;
}

Buffer<float> measureCall(
  Function function, const CalledShapes& called, vtkDataSet& grid, const Progress& progress)
{
  if (function == Function::Distance)
  {
    const LineDistance distance(called.lines);
    return measureMiddles(
      grid, [&](Vec3 middle, std::uint32_t& hint) { return distance.from(middle, hint); },
      progress);
  }
  if (function == Function::Inside)
  {
    const Outlines outlines(called.lines);
    return measureMiddles(
      grid, [&](Vec3 middle, std::uint32_t& /*hint*/) { return outlines.hold(middle); }, progress);
  }
  std::vector<Relief::Triangle> triangles;
  for (vtkDataSet* horizon : called.horizons)
  {
    const std::vector<Relief::Triangle> own = trianglesOf(*horizon);
    triangles.insert(triangles.end(), own.begin(), own.end());
  }
  const Relief relief(std::move(triangles));
  return measureMiddles(
    grid,
    [&](Vec3 middle, std::uint32_t& /*hint*/)
    { return (middle.z - relief.at(middle)) * (function == Function::Above ? 1 : -1); },
    progress);
}

/// A well may be drilled later, so its want is no error.
void requireCalled(
  const Condition::Operand& call, const CalledShapes& called, std::vector<std::string>& warnings)
{
  const auto missing = std::find(called.isFound.begin(), called.isFound.end(), false);
  if (missing == called.isFound.end() && called.lines.size() + called.horizons.size() > 0)
  {
    return;
  }
  const std::string start = text("At character ", call.place, ", there is no ");
  const std::string name = missing == called.isFound.end()
    ? ""
    : " " + quote(call.patterns[missing - called.isFound.begin()]);
  if (call.function != Function::Distance)
  {
    throw Error(start + (call.function == Function::Inside ? "polygon" : "horizon") + name +
      ". Open its file, and choose it as the filter's Shapes.");
  }
  warnings.push_back(start + "well" + name + " at this step, so no cell is near it.");
}

} // namespace

Buffer<std::uint8_t> CellTester::cellsMeeting(const std::string& condition, const MeshBlocks& input,
  const Shapes& shapes, std::vector<std::string>& warnings, const Progress& progress)
{
  const Condition parsed(condition);
  std::map<std::uint64_t, Buffer<float>> earlier = std::exchange(measured_, {});
  std::optional<std::uint64_t> geometry;
  Buffer<std::uint8_t> all;
  for (const MeshBlock& block : input.blocks)
  {
    CellColumns columns(*block.data);
    std::map<std::string, vtkSmartPointer<vtkIntArray>> inHosts;
    const auto columnOf = [&](const Condition::Operand& operand) -> std::optional<CellColumn>
    {
      if (operand.function == Function::None)
      {
        auto& indices = inHosts[operand.name];
        if (!indices && !parsed.reads("Grid"))
        {
          indices = hostIndices(*block.data, operand.name);
        }
        return indices ? CellColumn(indices->GetPointer(0)) : columns(operand.name);
      }
      const CalledShapes called(operand, *block.data, shapes);
      requireCalled(operand, called, warnings);
      geometry = geometry ? *geometry : hash_.of(input);
      const std::uint64_t key =
        called.hash(*geometry + 8 * block.firstCell + static_cast<int>(operand.function));
      measured_.insert(earlier.extract(key));
      if (measured_.count(key) == 0)
      {
        measured_.emplace(key, measureCall(operand.function, called, *block.data, progress));
      }
      return measured_[key].data();
    };
    Buffer<std::uint8_t> own = parsed.test(block.data->GetNumberOfCells(), columnOf);
    if (input.blocks.size() == 1)
    {
      return own;
    }
    all.insert(all.end(), own.begin(), own.end());
  }
  return all;
}

} // namespace outcrop::reservoir
