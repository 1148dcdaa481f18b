#pragma once

#include "Core/Formats/Cases/ReservoirFiles.h"
#include "Core/Geometry/Box.h"
#include "Core/Reservoir/Grid/Faults.h"
#include "Testing/Core/Common/Damage.h"
#include "Testing/Core/Reservoir/EclipseFiles.h"

namespace outcrop::testing
{

using namespace reservoir;

using Values = std::vector<double>;

/// A file as the reader would show it.
class Opened
{
public:
  explicit Opened(const std::string& path, const AssemblyOptions& options = {},
    const std::vector<std::string>& more = {})
    : model(openReservoir(path, more, {}))
    , assembly(*model, options, {})
  {
  }

  /// -1 stands for NaN. Empty if there is no such array.
  Values operator[](const std::string& name) const
  {
    std::optional<CellArray> found = assembly.array(name, 0, {});
    for (CellArray& array : assembly.indexArrays())
    {
      found = array.name == name ? std::move(array) : found;
    }
    Values values = !found
      ? Values()
      : std::visit([](const auto& all) { return Values(all.begin(), all.end()); }, found->values);
    std::replace_if(
      values.begin(), values.end(), [](double value) { return std::isnan(value); }, -1);
    return values;
  }

  /// Low x, y and z, then high.
  Values bounds(std::size_t firstCell = 0, std::size_t cells = 1 << 20) const
  {
    Box box;
    const CornerPointMesh& mesh = *assembly.mesh();
    for (std::size_t at = 8 * firstCell;
         at < std::min(8 * (firstCell + cells), mesh.corners.size()); ++at)
    {
      box.add(mesh.point(mesh.corners[at]));
    }
    Values ends{ box.low.x, box.low.y, box.low.z, box.high.x, box.high.y, box.high.z };
    std::for_each(ends.begin(), ends.end(), [](double& end) { end = std::round(end * 1e3) / 1e3; });
    return ends;
  }

  std::string warnings() const
  {
    std::string lines;
    for (const std::string& warning : model->contents().warnings)
    {
      lines += warning + '\n';
    }
    return lines;
  }

  Faults faults() const
  {
    std::vector<std::string> ignored;
    return findFaults(assembly, model->namedFaults(ignored, {}), model->links(), {});
  }

  std::unique_ptr<ReservoirModel> model;
  ReservoirAssembly assembly;
};

class ReservoirTest : public FileTest
{
protected:
  std::string refusal(const std::string& name, const std::string& bytes) const
  {
    return errorOf([&] { const Opened opened(write(name, bytes)); });
  }

  void expectSafe(const std::string& name, const std::string& intact) const
  {
    expectSafeWhenDamaged(intact, path(""),
      [&](const std::string& bytes)
      {
        AssemblyOptions options;
        options.includeInactiveCells = bytes.size() % 2 == 0;
        const Opened opened(write(name, bytes), options);
        for (const CellArrayInfo& array : opened.model->contents().arrays)
        {
          EXPECT_EQ(opened[array.name].size() % opened.assembly.cellCount(), 0U);
        }
        opened.faults();
        opened.assembly.wells(0);
      });
  }
};

} // namespace outcrop::testing
