#include "Filters/Progressive/vtkOutcropProgressiveMesh.h"

#include "Core/Common/Error.h"
#include "Core/Common/Hash.h"
#include "Core/Common/Text.h"
#include "Core/Progressive/Simplify/Wedges.h"
#include "Filters/Common/GeometryHash.h"
#include "Filters/Common/Ranks.h"
#include "Filters/Common/Reporting.h"
#include "Filters/Progressive/HierarchyOffer.h"
#include "Filters/Progressive/LevelConversion.h"
#include "Filters/Progressive/StoredConversion.h"

#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkObjectFactory.h>
#include <vtkStreamingDemandDrivenPipeline.h>

#include <optional>

using namespace outcrop;
using namespace outcrop::progressive;

namespace
{

/// The filter keeps what `sources` points to for as long as it keeps this.
struct OfferOfFilter : HierarchyOffer
{
  StoredMesh whole(const Progress& /*progress*/) const override
  {
    return toStoredMesh(input, simplified->mesh, *sources);
  }

  std::shared_ptr<const Simplified> upToOutput() const override
  {
    if (isInputPassed || !isOutputALevel)
    {
      return isInputPassed ? simplified : nullptr;
    }
    return std::make_shared<const Simplified>(hierarchyUpTo(simplified->mesh, *sources, level));
  }

  MeshBlocks input;
  std::shared_ptr<const Simplified> simplified;
  const ValueSources* sources = nullptr;
  bool isInputPassed = false;
  bool isOutputALevel = false;
};

} // namespace

class vtkOutcropProgressiveMesh::Work
{
public:
  explicit Work(vtkOutcropProgressiveMesh& owner)
    : owner_(owner)
  {
  }

  SimplifySettings settings() const
  {
    const auto arrayAt = [&](int index)
    {
      vtkInformation* choice = owner_.GetInputArrayInformation(index);
      const char* name = choice->Get(vtkDataObject::FIELD_NAME());
      return ArrayChoice{ name && std::string(name) != "None" ? name : "",
        choice->Get(vtkDataObject::FIELD_ASSOCIATION()) };
    };
    return { { static_cast<CollapseMetric>(owner_.Metric),
               static_cast<outcrop::progressive::Placement>(owner_.Placement), owner_.LockBorders,
               owner_.KeepFeatureEdges ? owner_.FeatureAngle : 180, owner_.MinimumQuality },
      arrayAt(0), { arrayAt(1).name, vtkDataObject::CELL }, arrayAt(2), owner_.ArrayWeight };
  }

  /// Simplifies, unless nothing that matters has changed.
  void prepare(
    const MeshBlocks& input, double time, bool isPiece, const outcrop::Progress& progress)
  {
    SimplifySettings wanted = settings();
    SimplifyOptions& options = wanted.options;
    options.isPiece = isPiece;
    ArrayConstraints constraints(input, wanted);
    const auto hashOf = [](const auto& items) { return hashBytes(items.data(), bytesOf(items)); };
    std::uint64_t key = hash_.of(input);
    for (const std::uint64_t part :
      { hashOf(constraints.locked), hashOf(constraints.materials), hashOf(wanted.weighed.name),
        hashOf(std::array{ 1.0 * owner_.Metric, 1.0 * owner_.Placement, options.featureAngle,
          options.leastQuality, options.locksBorders ? 1.0 : 0.0,
          constraints.texture.empty() ? 0.0 : 1.0, isPiece ? 1.0 : 0.0,
          constraints.heights.empty() ? 0 : wanted.weight }) })
    {
      key = combineHash(key, part);
    }
    const std::uint64_t heights =
      combineHash(hashOf(constraints.heights), hashOf(constraints.texture));
    const bool isSameTime = std::exchange(time_, time) == time;
    const bool isEdited = std::exchange(lastHeights_, heights) != heights && isSameTime;
    if (!simplified || key != key_ || isEdited ||
      (owner_.WeighEachTimeStep && heights != builtHeights_))
    {
      simplified = nullptr;
      sources = withoutNormals_ = {};
      valuesKey_.reset();
      simplified = std::make_shared<const Simplified>(
        simplifyBlocks(input, options, std::move(constraints), progress));
      key_ = key;
      builtHeights_ = heights;
      ++owner_.Builds;
    }

    // Only where points were welded do their values decide on seams.
    const bool hasValues = hasPointValues(input);
    const std::uint64_t valuesKey =
      simplified->cornerPoints.empty() ? hasValues : identityOf(input);
    if (valuesKey_ != valuesKey)
    {
      sources = valueSources(*simplified, hasValues ? sameValuesOf(input) : SameValues());
      const SameValues smooth = sources.wedges.empty() ? SameValues() : sameValuesButNormals(input);
      withoutNormals_ = smooth ? valueSources(*simplified, smooth) : ValueSources();
      valuesKey_ = valuesKey;
    }
  }

  /// At full detail, polydata is passed on as it is, and `isPassed` says whether all was.
  std::vector<vtkSmartPointer<vtkPolyData>> surfaces(const MeshBlocks& input, std::size_t level,
    outcrop::progressive::Geomorph morph, bool& isPassed) const
  {
    std::vector<vtkSmartPointer<vtkPolyData>> result(input.blocks.size());
    if (level == simplified->mesh.splits.size() && !morph.moves(level))
    {
      std::transform(input.blocks.begin(), input.blocks.end(), result.begin(), copyIfPolyData);
    }
    isPassed = std::count(result.begin(), result.end(), nullptr) == 0;
    if (isPassed)
    {
      return result;
    }
    std::vector<std::size_t> firstCells(result.size());
    std::transform(input.blocks.begin(), input.blocks.end(), firstCells.begin(),
      [](const MeshBlock& block) { return block.firstCell; });
    LevelMesh whole = meshAt(simplified->mesh, sources, level, morph);
    if (!withoutNormals_.points.empty())
    {
      separateNormals(whole, simplified->mesh, withoutNormals_, level);
    }
    const auto parts = blocksOf(std::move(whole), firstCells);
    const bool isSinglePrecision = hasFloatPoints(input);
    for (std::size_t block = 0; block < result.size(); ++block)
    {
      if (!result[block])
      {
        result[block] = toPolyData(parts[block], input.blocks[block], isSinglePrecision);
      }
    }
    return result;
  }

  /// Of all that `simplified` was made from.
  std::uint64_t recordsKey() const { return combineHash(key_, builtHeights_); }

  Reporter reporter;
  std::shared_ptr<const Simplified> simplified;
  ValueSources sources;

private:
  vtkOutcropProgressiveMesh& owner_;
  GeometryHash hash_;
  /// Empty unless there are seams, and both normals and other point arrays.
  ValueSources withoutNormals_;
  /// What `simplified` and `sources` were made from.
  std::uint64_t key_ = 0;
  std::uint64_t builtHeights_ = 0;
  std::optional<std::uint64_t> valuesKey_;
  /// Of the last update.
  std::uint64_t lastHeights_ = 0;
  double time_ = 0;
};

vtkStandardNewMacro(vtkOutcropProgressiveMesh);

vtkOutcropProgressiveMesh::vtkOutcropProgressiveMesh()
  : State(std::make_unique<Work>(*this))
{
}

vtkOutcropProgressiveMesh::~vtkOutcropProgressiveMesh() = default;

int vtkOutcropProgressiveMesh::RequestDataObject(
  vtkInformation* /*request*/, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  createSurfaceOutput(vtkDataObject::GetData(inputs[0]), *outputs->GetInformationObject(0));
  return 1;
}

int vtkOutcropProgressiveMesh::RequestUpdateExtent(
  vtkInformation* /*request*/, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  // Ghost cells tell the faces between the pieces of a volume from its outer faces.
  using Pipeline = vtkStreamingDemandDrivenPipeline;
  if (Pipeline::GetUpdateNumberOfPieces(outputs->GetInformationObject(0)) > 1 &&
    !vtkPolyData::GetData(inputs[0]))
  {
    inputs[0]->GetInformationObject(0)->Set(Pipeline::UPDATE_NUMBER_OF_GHOST_LEVELS(), 1);
  }
  return 1;
}

int vtkOutcropProgressiveMesh::RequestData(
  vtkInformation* /*request*/, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  Work& work = *this->State;
  vtkDataObject& data = *vtkDataObject::GetData(inputs[0]);
  vtkDataObject& output = *vtkDataObject::GetData(outputs);
  const MeshBlocks input = meshBlocks(&data);
  const double time = data.GetInformation()->Get(vtkDataObject::DATA_TIME_STEP());
  this->Offer = nullptr;

  const auto offer = std::make_shared<OfferOfFilter>();
  double error = 0;
  double whole = 0;
  const auto simplifyAndReplay = [&](const outcrop::Progress& progress)
  {
    const bool isPiece = sumOverAllRanks(input.blocks.empty() ? 0 : 1) > 1;
    work.prepare(input, time, isPiece, progress);
    const auto own = static_cast<double>(work.simplified->mesh.triangles.size());
    whole = sumOverAllRanks(own);
    if (whole == 0)
    {
      throw Error(
        "Progressive Mesh has nothing to simplify: the input has no surface. It needs 2D or 3D "
        "cells.");
    }
    const ProgressiveMesh& mesh = work.simplified->mesh;
    const DetailGoal goal =
      this->GetGoal(own / std::max(whole, 1.0)).inTriangles(mesh.triangles.size());
    if (const std::string excess = DescribeExcess(mesh, goal); !excess.empty())
    {
      work.reporter.warn(text("Simplification stops at ", excess, ". Of the edges that are left, ",
        describe(work.simplified->refusals), "."));
    }
    const std::size_t level = levelFor(mesh, goal);
    const outcrop::progressive::Geomorph morph = this->GetMorph(mesh, mesh.triangles.size());
    setSurfaces(data, input, work.surfaces(input, level, morph, offer->isInputPassed), output);
    error = mostOverAllRanks(morph.error(mesh, level));

    offer->level = level;
    offer->key = work.recordsKey();
    offer->source = &data;
    offer->settings = work.settings();
    offer->input = input;
    offer->simplified = work.simplified;
    offer->sources = &work.sources;
    offer->isOutputALevel = input.blocks.size() == 1 && !morph.moves(level);
  };
  const bool isDone = work.reporter.runOnAllRanks(*this, simplifyAndReplay);
  if (!isDone)
  {
    output.Initialize();
  }
  this->Report(output, whole, error);
  if (isDone)
  {
    this->Offer = offer;
    attachOffer(meshBlocks(&output), offer);
  }
  return 1;
}
