#include "Filters/Reservoir/VolumeSums.h"

#include "Core/Common/Error.h"
#include "Core/Common/Parallel.h"
#include "Core/Common/RoundNumbers.h"
#include "Core/Common/Text.h"
#include "Core/Files/TextFile.h"
#include "Core/Reservoir/Analysis/FluidExpansion.h"
#include "Core/Reservoir/Grid/CellVolumes.h"
#include "Filters/Common/CellReader.h"
#include "Filters/Common/PlainArrays.h"
#include "Filters/Reservoir/CaseCells.h"
#include "Filters/Reservoir/CaseFields.h"
#include "Filters/Reservoir/CaseSteps.h"

#include <optional>

namespace outcrop::reservoir
{
namespace
{

/// The sums of one block.
class BlockVolumes
{
public:
  BlockVolumes(vtkDataSet& data, const float* bulk)
    : data_(data)
    , columns_(data)
    , bulk_(isDifference(data) ? bulk : columns_("BULKVOL").value_or(bulk))
  {
  }

  CellColumn bulk() const { return bulk_; }

  vtkDataArray* arrayNamed(const std::string& name) const { return columns_.array(name); }

  /// `medium` ends the names of the arrays: it is empty for the matrix.
  std::vector<RegionSum> sumsOf(const std::string& medium, bool withSurface)
  {
    std::vector<RegionSum> sums;
    if (medium.empty())
    {
      sums.push_back({ { bulk_ }, BulkVolume });
    }
    if (isDifference(data_))
    {
      return sums;
    }
    std::optional<RegionSum> pores = poresOf(medium);
    if (pores)
    {
      sums.push_back(*pores);
    }
    if (const auto own = columns_("RPORV" + medium))
    {
      sums.push_back(pores.emplace(RegionSum{ { *own }, PoreVolumeAtPressure }));
    }
    else if (const auto rock = pores ? expansion(FluidPoint::Rock, medium) : std::nullopt)
    {
      pores->factors.push_back(*rock);
      pores->total = PoreVolumeAtPressure;
      sums.push_back(*pores);
    }
    std::array<std::optional<RegionSum>, 3> fluids;
    for (std::size_t phase = 0; phase < 3; ++phase)
    {
      if (const auto share = columns_(std::array{ "SOIL", "SGAS", "SWAT" }[phase] + medium);
          share && pores)
      {
        RegionSum& sum =
          fluids[phase].emplace(RegionSum{ pores->factors, OilVolume + phase, pores->scale });
        sum.factors.push_back(*share);
        sums.push_back(sum);
      }
    }
    if (withSurface)
    {
      addSurfaceSums(fluids, medium, sums);
    }
    return sums;
  }

  /// In the length unit cubed: field units measure pores in barrels.
  double poreUnit() const { return fieldText(data_, "UnitSystem") == "FIELD" ? 9702.0 / 1728 : 1; }

  /// It is above 0 where the medium is active.
  std::optional<CellColumn> poresIn(const std::string& medium)
  {
    return columns_((arrayNamed("PORV" + medium) ? "PORV" : "PORO") + medium);
  }

  /// Empty if all cells count.
  Buffer<std::uint8_t> cellsLeftOut() const
  {
    const unsigned char* flags = CellReader(data_).cellFlags();
    vtkDataArray* array = arrayNamed("Active");
    const auto active = array ? plainArray<int>(array) : nullptr;
    Buffer<std::uint8_t> isLeftOut(flags || active ? data_.GetNumberOfCells() : 0);
    parallelFor(isLeftOut.size(),
      [&](std::size_t cell)
      {
        isLeftOut[cell] = (flags && (flags[cell] & CellReader::unseenFlags) != 0) ||
          (active && active->GetValue(static_cast<vtkIdType>(cell)) == 0);
      });
    return isLeftOut;
  }

private:
  std::optional<CellColumn> ratioOf(FluidPoint::Substance fluid, const std::string& medium)
  {
    return columns_((fluid == FluidPoint::Oil ? "RS" : "RV") + medium);
  }

  std::optional<CellColumn> expansion(FluidPoint::Substance substance, const std::string& medium)
  {
    const std::optional<CellColumn> pressure = columns_("PRESSURE" + medium);
    std::optional<Buffer<float>> values = pressure
      ? expansionOf(substance, tables_,
          { static_cast<std::size_t>(data_.GetNumberOfCells()), *pressure,
            columns_("PVTNUM" + medium), ratioOf(substance, medium) })
      : std::nullopt;
    return values ? std::optional<CellColumn>(derived_.emplace_back(std::move(*values)).data())
                  : std::nullopt;
  }

  /// The simulator's own, or else from the reservoir volumes of oil, gas and water.
  void addSurfaceSums(std::array<std::optional<RegionSum>, 3> fluids, const std::string& medium,
    std::vector<RegionSum>& sums)
  {
    const auto substanceOf = [](std::size_t phase)
    { return static_cast<FluidPoint::Substance>(FluidPoint::Oil + phase); };
    for (std::size_t phase = 0; phase < 3; ++phase)
    {
      const auto factor = fluids[phase] ? expansion(substanceOf(phase), medium) : std::nullopt;
      factor ? fluids[phase]->factors.push_back(*factor) : fluids[phase].reset();
    }
    for (std::size_t phase = 0; phase < 3; ++phase)
    {
      const std::string name = std::array{ "FIPOIL", "FIPGAS", "FIPWAT" }[phase] + medium;
      const std::size_t total = SurfaceOilVolume + phase;
      // Gas is also dissolved in the oil, and oil vaporised in the gas.
      const bool isShared = phase < 2 && dissolvesAnother(substanceOf(1 - phase), tables_);
      if (const auto own = columns_(arrayNamed("S" + name) ? "S" + name : name))
      {
        sums.push_back({ { *own }, total });
      }
      else if (fluids[phase] && (!isShared || fluids[1 - phase]))
      {
        sums.push_back({ fluids[phase]->factors, total, fluids[phase]->scale });
        if (isShared)
        {
          sums.push_back({ fluids[1 - phase]->factors, total, fluids[phase]->scale });
          sums.back().factors.push_back(*ratioOf(substanceOf(1 - phase), medium));
        }
      }
    }
  }

  std::optional<RegionSum> poresOf(const std::string& medium)
  {
    if (const auto own = columns_("PORV" + medium))
    {
      return RegionSum{ { *own }, PoreVolume };
    }
    const auto porosity = columns_("PORO" + medium);
    if (!porosity)
    {
      return std::nullopt;
    }
    RegionSum sum{ { bulk_, *porosity }, PoreVolume, 1 / poreUnit() };
    if (const auto net = columns_("NTG" + medium))
    {
      sum.factors.push_back(*net);
    }
    return sum;
  }

  vtkDataSet& data_;
  CellColumns columns_;
  CellColumn bulk_;
  FluidTables tables_ = fluidTablesOf(data_);
  std::vector<Buffer<float>> derived_;
};

vtkSmartPointer<vtkAOSDataArrayTemplate<int>> regionNumbers(vtkDataSet& data, vtkDataArray& array)
{
  if (const auto indices = hostIndices(data, array.GetName()))
  {
    return indices;
  }
  if (array.GetDataType() == VTK_FLOAT || array.GetDataType() == VTK_DOUBLE)
  {
    for (vtkIdType cell = 0; cell < data.GetNumberOfCells(); ++cell)
    {
      if (const double value = array.GetComponent(cell, 0); !isWholeNumber(value))
      {
        throw Error(text("Regions are whole numbers, but ", quote(array.GetName()), " is ", value,
          " in cell ", cell, ". For a range of its values, use a Reservoir Filter."));
      }
    }
  }
  return plainArray<int>(&array);
}

} // namespace

Buffer<float> bulkVolumesOf(const MeshBlocks& input, const Progress& progress)
{
  Buffer<float> volumes(input.cellCount);
  for (const MeshBlock& block : input.blocks)
  {
    const CellReader first(*block.data);
    const auto measure = [&](std::size_t /*chunk*/, std::size_t begin, std::size_t end)
    {
      CellReader cells(*block.data);
      for (auto cell = static_cast<vtkIdType>(begin); cell < static_cast<vtkIdType>(end); ++cell)
      {
        const int type = cells.type(cell);
        const auto [ids, count] = cells.points(cell);
        const bool isSound = count == 8 &&
          std::all_of(ids, ids + count,
            [&, all = block.data->GetNumberOfPoints()](vtkIdType id)
            { return id >= 0 && id < all; });
        if (type != VTK_EMPTY_CELL && (!isSound || (type != VTK_HEXAHEDRON && type != VTK_VOXEL)))
        {
          throw Error(text("Cell ", cell,
            " is no hexahedron. Choose cells with Threshold or a crinkled Clip, which keep them "
            "whole."));
        }
        std::array<Vec3, 8> corners{};
        for (int corner = 0; corner < 8 && isSound; ++corner)
        {
          std::array<double, 3> at{};
          block.data->GetPoint(
            ids[type == VTK_VOXEL ? corner ^ (corner >> 1 & 1) : corner], at.data());
          corners[corner] = toVec3(at.data());
        }
        volumes[block.firstCell + cell] = static_cast<float>(hexahedronVolume(corners));
      }
    };
    parallelChunks(block.data->GetNumberOfCells(), measure, progress);
  }
  return volumes;
}

Buffer<float> countedVolumes(vtkDataSet& data, const Buffer<float>& bulk)
{
  const BlockVolumes block(data, bulk.data());
  const Buffer<std::uint8_t> isLeftOut = block.cellsLeftOut();
  Buffer<float> volumes(bulk.size());
  std::visit(
    [&](const auto* own)
    {
      parallelFor(volumes.size(),
        [&](std::size_t cell)
        {
          volumes[cell] =
            isLeftOut.empty() || isLeftOut[cell] == 0 ? static_cast<float>(own[cell]) : NAN;
        });
    },
    block.bulk());
  return volumes;
}

Buffer<float> hydrocarbonVolumes(
  vtkDataSet& data, const Buffer<float>& bulk, bool withOil, bool withGas)
{
  if (isDifference(data))
  {
    throw Error("A difference has no fluid columns, as its pore volumes are differences too. Map "
                "the Mean of its saturation, or the column of the case.");
  }
  BlockVolumes own(data, bulk.data());
  Buffer<float> volumes(bulk.size(), 0);
  bool isFound = false;
  for (const std::string medium : { "", "_FRACTURE" })
  {
    for (RegionSum& sum : own.sumsOf(medium, false))
    {
      if ((withOil && sum.total == OilVolume) || (withGas && sum.total == GasVolume))
      {
        sum.scale *= own.poreUnit();
        addCellProducts(sum, own.poresIn(medium), volumes);
        isFound = true;
      }
    }
  }
  if (!isFound)
  {
    throw Error(
      text("It needs PORV or PORO, and ", withOil ? (withGas ? "SOIL or SGAS" : "SOIL") : "SGAS",
        ". If the reader has them, tick them there."));
  }
  return volumes;
}

RegionTotals sumVolumes(const MeshBlocks& input, const std::string& regions,
  const Buffer<float>& bulk, const Progress& progress)
{
  RegionTotals totals;
  std::array<bool, volumeNames.size()> isKnown{};
  for (const MeshBlock& block : input.blocks)
  {
    BlockVolumes own(*block.data, &bulk[block.firstCell]);
    const Buffer<std::uint8_t> isLeftOut = own.cellsLeftOut();
    for (const std::string medium : { "", "_FRACTURE" })
    {
      vtkDataArray* array =
        own.arrayNamed(own.arrayNamed(regions + medium) ? regions + medium : regions);
      if (!array && !regions.empty())
      {
        throw Error(
          "The input has no cell array " + quote(regions) + " of regions. Tick it in the reader.");
      }
      const std::vector<RegionSum> sums = own.sumsOf(medium, true);
      for (const RegionSum& sum : sums)
      {
        isKnown[sum.total] = true;
      }
      const auto numbers = array && !sums.empty() ? regionNumbers(*block.data, *array) : nullptr;
      const RegionCells cells{
        sums.empty() ? 0 : static_cast<std::size_t>(block.data->GetNumberOfCells()),
        numbers ? numbers->GetPointer(0) : nullptr, isLeftOut.empty() ? nullptr : isLeftOut.data(),
        own.poresIn(medium)
      };
      addRegionSums(cells, sums, 2 * volumeNames.size(), totals, progress);
    }
  }
  for (auto& [region, own] : totals)
  {
    std::copy(isKnown.begin(), isKnown.end(), own.begin() + volumeNames.size());
  }
  return totals;
}

} // namespace outcrop::reservoir
