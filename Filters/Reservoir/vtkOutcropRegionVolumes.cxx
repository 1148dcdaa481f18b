#include "Filters/Reservoir/vtkOutcropRegionVolumes.h"

#include "Filters/Common/GeometryHash.h"
#include "Filters/Common/PlainArrays.h"
#include "Filters/Common/Ranks.h"
#include "Filters/Common/Reporting.h"
#include "Filters/Reservoir/CaseSteps.h"
#include "Filters/Reservoir/VolumeSums.h"

#include <vtkDataSetAttributes.h>
#include <vtkInformationVector.h>
#include <vtkIntArray.h>
#include <vtkObjectFactory.h>
#include <vtkTable.h>

#include <optional>

using namespace outcrop;
using namespace outcrop::reservoir;

vtkStandardNewMacro(vtkOutcropRegionVolumes);

namespace
{

constexpr std::size_t volumeCount = volumeNames.size();

struct VolumeRow
{
  double time;
  std::string date;
  std::int32_t region;
  /// NaN where the arrays are missing.
  std::vector<double> volumes;
};

/// The first process gets the sums of all.
RegionTotals totalsOverRanks(const RegionTotals& own)
{
  const vtkNew<vtkTable> part;
  auto* numbers = addArray<vtkDoubleArray>(part->GetRowData(), "Totals");
  for (const auto& [region, totals] : own)
  {
    numbers->InsertNextValue(region);
    std::for_each(
      totals.begin(), totals.end(), [&](double total) { numbers->InsertNextValue(total); });
  }
  RegionTotals all;
  sendToFirstRank(part,
    [&](vtkDataObject* sent)
    {
      vtkDataArray* list = sent->GetAttributesAsFieldData(vtkDataObject::ROW)->GetArray(0);
      for (vtkIdType next = 0; list && next < list->GetNumberOfValues();)
      {
        const auto region = static_cast<std::int32_t>(list->GetTuple1(next++));
        for (double& total : all.try_emplace(region, 2 * volumeCount).first->second)
        {
          total += list->GetTuple1(next++);
        }
      }
    });
  return all;
}

double fluidsIn(const std::vector<double>& volumes)
{
  return volumes[OilVolume] + volumes[GasVolume] + volumes[WaterVolume];
}

/// A phase without an array has no volume if the others fill the pores. Otherwise it is unknown.
std::vector<double> volumesFrom(const std::vector<double>& totals)
{
  std::vector<double> volumes(volumeCount);
  for (std::size_t column = 0; column < volumeCount; ++column)
  {
    volumes[column] = totals[volumeCount + column] > 0 ? totals[column] : NAN;
  }
  const double pores =
    volumes[std::isnan(volumes[PoreVolumeAtPressure]) ? PoreVolume : PoreVolumeAtPressure];
  if (std::abs(fluidsIn(totals) - pores) <= 1e-5 * pores)
  {
    std::copy_n(&totals[OilVolume], 3, &volumes[OilVolume]);
  }
  return volumes;
}

void fillVolumes(
  vtkTable& table, const std::vector<VolumeRow>& rows, const std::string& regions, bool hasSteps)
{
  const auto fill = [&](auto* column, const auto& valueOf)
  {
    for (const VolumeRow& row : rows)
    {
      column->InsertNextValue(valueOf(row));
    }
  };
  vtkFieldData* columns = table.GetRowData();
  if (hasSteps)
  {
    fill(addArray<vtkDoubleArray>(columns, "TIME"), std::mem_fn(&VolumeRow::time));
    fill(addArray<vtkStringArray>(columns, "Date"), std::mem_fn(&VolumeRow::date));
  }
  if (!regions.empty())
  {
    fill(addArray<vtkIntArray>(columns, regions.c_str()), std::mem_fn(&VolumeRow::region));
  }
  for (std::size_t column = 0; column < volumeCount; ++column)
  {
    const auto volumeOf = [&](const VolumeRow& row) { return row.volumes[column]; };
    const bool isAlwaysThere = column < SurfaceOilVolume && column != PoreVolumeAtPressure;
    if (isAlwaysThere ||
      !std::all_of(
        rows.begin(), rows.end(), [&](const VolumeRow& row) { return std::isnan(volumeOf(row)); }))
    {
      fill(addArray<vtkDoubleArray>(columns, volumeNames[column]), volumeOf);
    }
  }
}

} // namespace

struct vtkOutcropRegionVolumes::State
{
  Reporter Messages;
  GeometryHash Hash;
  std::optional<std::uint64_t> Geometry;
  Buffer<float> Bulk;

  /// Those that it goes through, how many are done, and their rows.
  std::vector<double> Times;
  std::size_t Step = 0;
  std::vector<VolumeRow> Rows;

  void AddRows(vtkDataObject& input, const std::string& regions, const outcrop::Progress& progress)
  {
    const MeshBlocks blocks = meshBlocks(&input);
    if (const std::uint64_t geometry = this->Hash.of(blocks); this->Geometry != geometry)
    {
      this->Geometry.reset();
      this->Bulk = bulkVolumesOf(blocks, progress.part(0, 0.5));
      this->Geometry = geometry;
    }
    for (const auto& [region, totals] :
      totalsOverRanks(sumVolumes(blocks, regions, this->Bulk, progress.part(0.5, 1))))
    {
      const VolumeRow& row =
        this->Rows.emplace_back(VolumeRow{ this->Times.empty() ? 0 : this->Times[this->Step],
          dateOf(input), region, volumesFrom(totals) });
      if (isDifference(input))
      {
        this->Messages.warn(
          "A difference has no pore or fluid volumes, so those are NaN. For their "
          "change, take the case's volumes with All Steps.");
      }
      else if (!row.date.empty() && std::isnan(fluidsIn(row.volumes)))
      {
        this->Messages.warn("Some fluid volumes are NaN. They need PORV and all saturations: tick "
                            "those in the reader.");
      }
    }
  }
};

vtkOutcropRegionVolumes::vtkOutcropRegionVolumes()
  : Kept(std::make_unique<State>())
{
}

vtkOutcropRegionVolumes::~vtkOutcropRegionVolumes() = default;

int vtkOutcropRegionVolumes::FillInputPortInformation(int /*port*/, vtkInformation* info)
{
  info->Set(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), "vtkDataObject");
  return 1;
}

int vtkOutcropRegionVolumes::RequestInformation(
  vtkInformation* /*request*/, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  State& state = *this->Kept;
  state.Times =
    this->AllSteps ? timesOf(*inputs[0]->GetInformationObject(0)) : std::vector<double>();
  state.Step = 0;
  state.Rows.clear();
  if (this->AllSteps)
  {
    outputs->GetInformationObject(0)->Remove(vtkStreamingDemandDrivenPipeline::TIME_STEPS());
    outputs->GetInformationObject(0)->Remove(vtkStreamingDemandDrivenPipeline::TIME_RANGE());
  }
  return 1;
}

int vtkOutcropRegionVolumes::RequestUpdateExtent(
  vtkInformation* /*request*/, vtkInformationVector** inputs, vtkInformationVector* /*outputs*/)
{
  if (const State& state = *this->Kept; !state.Times.empty())
  {
    inputs[0]->GetInformationObject(0)->Set(
      vtkStreamingDemandDrivenPipeline::UPDATE_TIME_STEP(), state.Times[state.Step]);
  }
  return 1;
}

int vtkOutcropRegionVolumes::RequestData(
  vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  State& state = *this->Kept;
  const std::string regions = this->Regions == "None" ? "" : this->Regions;
  const double share = 1 / std::max(1.0, static_cast<double>(state.Times.size()));
  const double done = share * static_cast<double>(state.Step);
  const bool isSound = state.Messages.runOnAllRanks(*this,
    [&](const outcrop::Progress& progress) {
      state.AddRows(*vtkDataObject::GetData(inputs[0]), regions, progress.part(done, done + share));
    });
  if (isSound && ++state.Step < state.Times.size())
  {
    request->Set(vtkStreamingDemandDrivenPipeline::CONTINUE_EXECUTING(), 1);
    return 1;
  }
  request->Remove(vtkStreamingDemandDrivenPipeline::CONTINUE_EXECUTING());
  if (isSound && isFirstRank())
  {
    fillVolumes(*vtkTable::GetData(outputs), state.Rows, regions, !state.Times.empty());
  }
  state.Step = 0;
  state.Rows.clear();
  return 1;
}
