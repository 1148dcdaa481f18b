#pragma once

#include "Core/Formats/Cases/EclipseCase.h"
#include "Testing/Core/Reservoir/EclipseFiles.h"

namespace outcrop::testing
{

using namespace reservoir;

/// The records of an EGRID file: a row of four cubes of side 10, of which the second is inactive.
struct RowOfCubes
{
  std::string start = integers("FILEHEAD", { 3, 2007, 0, 0, 0, 0, 1 });
  std::string map;
  std::string size = integers("GRIDHEAD", { 1, 4, 1, 1 });
  std::string pillars = reals("COORD", pillarEnds());
  std::string depths = reals("ZCORN", cornerDepths());
  std::string active = integers("ACTNUM", { 1, 0, 1, 1 });
  std::string end = integers("ENDGRID", {});

  std::string bytes() const { return start + map + size + pillars + depths + active + end; }

  static std::vector<float> pillarEnds()
  {
    std::vector<float> ends;
    for (const float y : { 0, 10 })
    {
      for (const float x : { 0, 10, 20, 30, 40 })
      {
        ends.insert(ends.end(), { x, y, 0, x, y, 1 });
      }
    }
    return ends;
  }

  static std::vector<float> cornerDepths()
  {
    std::vector<float> values(16, 100);
    values.resize(32, 110);
    return values;
  }
};

/// A test of the case whose grid is CASE.EGRID.
class CaseTest : public FileTest
{
protected:
  std::unique_ptr<ReservoirModel> open() const
  {
    return openEclipseCase(write("CASE.EGRID", grid.bytes()), {});
  }

  std::string refusal() const
  {
    return errorOf([this] { open()->buildMesh({}); });
  }

  /// All of them, one to a line.
  std::string warnings() const
  {
    const std::unique_ptr<ReservoirModel> model = open();
    std::string lines;
    for (const std::string& warning : model->contents().warnings)
    {
      lines += warning + '\n';
    }
    return lines;
  }

  RowOfCubes grid;
};

} // namespace outcrop::testing
