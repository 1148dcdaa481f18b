#include "Readers/Progressive/vtkOutcropProgressiveMeshWriter.h"

#include "Core/Common/Error.h"
#include "Core/Formats/Pmesh/OplFile.h"
#include "Core/Formats/Pmesh/PmeshWriter.h"
#include "Core/Progressive/Simplify/Wedges.h"
#include "Filters/Common/Ranks.h"
#include "Filters/Common/Reporting.h"
#include "Filters/Progressive/HierarchyOffer.h"
#include "Filters/Progressive/StoredConversion.h"

#include <vtkObjectFactory.h>

using namespace outcrop;
using namespace outcrop::progressive;

namespace
{

StoredMesh simplifiedForFile(
  vtkDataObject* data, const SimplifySettings& settings, const Progress& progress)
{
  const MeshBlocks input = meshBlocks(data);
  Simplified simplified =
    simplifyBlocks(input, settings.options, ArrayConstraints(input, settings), progress);
  ValueSources sources =
    valueSources(simplified, hasPointValues(input) ? sameValuesOf(input) : SameValues());
  return toStoredMesh(input, std::move(simplified.mesh), std::move(sources));
}

} // namespace

vtkStandardNewMacro(vtkOutcropProgressiveMeshWriter);

vtkDataObject* vtkOutcropProgressiveMeshWriter::GetOwnPiece()
{
  const auto offer = findOffer(meshBlocks(this->GetInput()));
  return offer && offer->source && !isOnlyRank() ? offer->source.Get() : this->GetInput();
}

void vtkOutcropProgressiveMeshWriter::WritePieces(
  const Pieces& pieces, Reporter& reporter, const outcrop::Progress& progress)
{
  const auto offer = findOffer(meshBlocks(this->GetInput()));
  const std::string& path = this->FileName;
  const bool isOffered = offer && this->GetOwnPiece() == this->GetInput();
  const StoredMesh stored = isOffered
    ? offer->whole(progress.part(0, 0.5))
    : simplifiedForFile(
        Join(pieces), offer ? offer->settings : SimplifySettings(), progress.part(0, 0.5));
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
}
