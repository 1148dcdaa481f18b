// A table lies in TAB column after column. Within a column the rows run fastest, then the branches,
// and then the regions. Unused places hold 1e20 or more, of either sign.

#include "Core/Formats/Eclipse/EclipseFluids.h"

#include <cmath>

namespace outcrop::reservoir::eclipse
{
namespace
{

class FluidRecords
{
public:
  FluidRecords(const RecordFile& init, const Record& sizes, const Record& values)
    : sizes_(init.load<std::int32_t>(sizes, 0, sizes.count))
    , values_(init.load<double>(values, 0, values.count))
  {
  }

  FluidTables all()
  {
    if (hasRock())
    {
      addConstants(FluidPoint::Rock, item(1), item(2));
    }
    if (hasOwnPlace(11))
    {
      addConstants(FluidPoint::Water, item(11), item(12));
    }
    if (hasOwnPlace(6))
    {
      addBranches(FluidPoint::Oil, { item(6), item(7), item(8), item(9), item(10) });
    }
    if (hasOwnPlace(13))
    {
      addBranches(FluidPoint::Gas, { item(13), item(14), item(16), item(15), item(17) });
    }
    return tables_;
  }

private:
  struct Layout
  {
    std::size_t start;
    /// Of the branches' Rs, or their pressures. It is 1 if there are none.
    std::size_t keys;
    std::size_t branches;
    std::size_t rows;
    std::size_t regions;
  };

  std::size_t item(std::size_t index) const
  {
    return index < sizes_.size() && sizes_[index] > 0 ? sizes_[index] : 0;
  }

  /// NaN if it is unused. Addresses count from 1.
  double at(std::size_t address) const
  {
    const bool isUsed = address - 1 < values_.size() && std::abs(values_[address - 1]) < 1e19;
    return isUsed ? values_[address - 1] : NAN;
  }

  /// ECLIPSE has it just before the densities.
  bool hasRock() const { return item(1) + 2 * item(2) == item(18); }

  /// A table that is not there has the address 1, which belongs to the first that is.
  bool hasOwnPlace(std::size_t index) const
  {
    if (item(index) != 1)
    {
      return item(index) > 1;
    }
    // OPM writes gas, oil and water in this order.
    const bool hasGas = item(15) * item(16) > 1;
    const bool hasOil = item(8) * item(9) > 1;
    return !hasRock() && (index == 13 ? hasGas : !hasGas && (index == 6) == hasOil);
  }

  void add(const FluidPoint& point)
  {
    if (std::isfinite(point.pressure + point.ratio + point.compressibility) && point.expansion > 0)
    {
      tables_.push_back(point);
    }
  }

  void addConstants(FluidPoint::Substance substance, std::size_t start, std::size_t regions)
  {
    const bool isRock = substance == FluidPoint::Rock;
    for (std::size_t region = 0; region < std::min(regions, values_.size()); ++region)
    {
      const auto column = [&](std::size_t index) { return at(start + index * regions + region); };
      add({ static_cast<double>(substance), static_cast<double>(region + 1), column(0), 0,
        isRock ? 1 : column(1), column(isRock ? 1 : 2) });
    }
  }

  void addBranches(FluidPoint::Substance substance, Layout layout)
  {
    const bool isOil = substance == FluidPoint::Oil;
    const bool isLive = layout.keys > 1;
    if (!isLive && !isOil)
    {
      layout.rows = layout.branches;
    }
    layout.branches = isLive ? layout.branches : 1;
    if (static_cast<double>(layout.branches) * static_cast<double>(layout.rows * layout.regions) >
      static_cast<double>(values_.size()))
    {
      return;
    }
    const std::size_t length = layout.branches * layout.rows * layout.regions;
    for (std::size_t row = 0; row < length; ++row)
    {
      const auto column = [&](std::size_t index)
      { return at(layout.start + index * length + row); };
      const std::size_t branch = row / layout.rows;
      const std::size_t region = branch / layout.branches + 1;
      const double key = isLive ? at(layout.keys + branch) : 0;
      const bool isByPressure = isLive && !isOil;
      FluidPoint point{ static_cast<double>(substance), static_cast<double>(region),
        isByPressure ? key : column(0), isByPressure ? column(0) : key, column(1), 0 };
      if (!isLive && row % layout.rows == 0 &&
        (layout.rows == 1 || std::isnan(at(layout.start + row + 1))))
      {
        // PVCDO has B itself.
        point.expansion = 1 / column(1);
        point.compressibility = column(2);
      }
      add(point);
    }
  }

  Buffer<std::int32_t> sizes_;
  Buffer<double> values_;
  FluidTables tables_;
};

} // namespace

FluidTables readFluidTables(const RecordFile& init)
{
  const Record* sizes = init.find("TABDIMS");
  const Record* values = init.find("TAB");
  return sizes && values && sizes->holdsIntegers() && values->holdsNumbers()
    ? FluidRecords(init, *sizes, *values).all()
    : FluidTables();
}

} // namespace outcrop::reservoir::eclipse
