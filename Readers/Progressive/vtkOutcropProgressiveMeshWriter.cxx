#include "Readers/Progressive/vtkOutcropProgressiveMeshWriter.h"

#include "Core/Common/Error.h"
#include "Core/Formats/Pmesh/OplFile.h"
#include "Core/Formats/Pmesh/PmeshWriter.h"
#include "Core/Progressive/Simplify/Wedges.h"
#include "Filters/Common/Ranks.h"
#include "Filters/Common/Reporting.h"
#include "Filters/Progressive/HierarchyOffer.h"
#include "Filters/Progressive/StoredConversion.h"

#include <vtkErrorCode.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkMultiBlockDataSet.h>
#include <vtkMultiProcessController.h>
#include <vtkObjectFactory.h>
#include <vtkStreamingDemandDrivenPipeline.h>

using namespace outcrop;
using namespace outcrop::progressive;

namespace
{

StoredMesh simplifiedForFile(const std::vector<vtkSmartPointer<vtkDataObject>>& pieces,
  const SimplifySettings& settings, const Progress& progress)
{
  vtkNew<vtkMultiBlockDataSet> all;
  for (vtkDataObject* piece : pieces)
  {
    for (const MeshBlock& block : meshBlocks(piece).blocks)
    {
      all->SetBlock(all->GetNumberOfBlocks(), block.data);
    }
  }
  const MeshBlocks input = meshBlocks(pieces.size() == 1 ? pieces[0].Get() : all.Get());
  Simplified simplified =
    simplifyBlocks(input, settings.options, ArrayConstraints(input, settings), progress);
  ValueSources sources =
    valueSources(simplified, hasPointValues(input) ? sameValuesOf(input) : SameValues());
  return toStoredMesh(input, std::move(simplified.mesh), std::move(sources));
}

} // namespace

vtkStandardNewMacro(vtkOutcropProgressiveMeshWriter);

int vtkOutcropProgressiveMeshWriter::FillInputPortInformation(int /*port*/, vtkInformation* info)
{
  info->Set(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), "vtkDataObject");
  return 1;
}

vtkTypeBool vtkOutcropProgressiveMeshWriter::ProcessRequest(
  vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  using Pipeline = vtkStreamingDemandDrivenPipeline;
  if (request->Has(Pipeline::REQUEST_UPDATE_EXTENT()) && !isOnlyRank())
  {
    vtkMultiProcessController* ranks = vtkMultiProcessController::GetGlobalController();
    vtkInformation* wanted = inputs[0]->GetInformationObject(0);
    wanted->Set(Pipeline::UPDATE_PIECE_NUMBER(), ranks->GetLocalProcessId());
    wanted->Set(Pipeline::UPDATE_NUMBER_OF_PIECES(), ranks->GetNumberOfProcesses());
  }
  return this->Superclass::ProcessRequest(request, inputs, outputs);
}

void vtkOutcropProgressiveMeshWriter::WriteData()
{
  const auto offer = findOffer(meshBlocks(this->GetInput()));
  const bool isOfPiece = offer && offer->source && !isOnlyRank();
  const std::string& path = this->FileName;
  Reporter reporter;
  const auto write = [&](const outcrop::Progress& progress)
  {
    std::vector<vtkSmartPointer<vtkDataObject>> pieces;
    sendToFirstRank(isOfPiece ? offer->source.Get() : this->GetInput(),
      [&](vtkDataObject* piece) { pieces.emplace_back(piece); });
    if (!isFirstRank())
    {
      return;
    }
    const bool isOffered = offer && !isOfPiece;
    const StoredMesh stored = isOffered
      ? offer->whole(progress.part(0, 0.5))
      : simplifiedForFile(
          pieces, offer ? offer->settings : SimplifySettings(), progress.part(0, 0.5));
    const std::size_t finest = stored.mesh.splits.size();
    if (stored.mesh.triangles.empty())
    {
      throw Error(path + ": nothing is written, as the data has no surface.");
    }
    if (OplPair::isNameOfOne(path))
    {
      // Whoever saves a plain surface as an .off file expects to find all of it there.
      const OplPair pair(path);
      const std::size_t level = isOffered && offer->level < finest ? offer->level : 0;
      writeOplPair(pair, stored.mesh, !offer && pair.off == path ? finest : level,
        stored.isSinglePrecision, progress.part(0.5, 1));
      return;
    }
    if (!stored.warning.empty())
    {
      reporter.warn(stored.warning);
    }
    writePmesh(path, stored.mesh, stored.sources, stored.arrays,
      { stored.isSinglePrecision, this->QuantizationBits }, progress.part(0.5, 1));
  };
  const bool isDone = reporter.runOnAllRanks(*this, write);
  this->SetErrorCode(isDone ? vtkErrorCode::NoError : vtkErrorCode::UnknownError);
}
