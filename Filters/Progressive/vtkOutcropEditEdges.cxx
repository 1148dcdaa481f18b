#include "Filters/Progressive/vtkOutcropEditEdges.h"

#include "Core/Common/Text.h"
#include "Core/Progressive/Simplify/EdgeEdits.h"
#include "Filters/Common/Ranks.h"
#include "Filters/Common/Reporting.h"
#include "Filters/Progressive/LevelConversion.h"
#include "Filters/Progressive/SoupConversion.h"

#include <vtkExtractSelection.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkObjectFactory.h>
#include <vtkSelection.h>

#include <numeric>

using namespace outcrop;
using namespace outcrop::progressive;

namespace
{

/// The input's blocks, with the array vtkInsidedness where the selection has any of them.
MeshBlocks markedBlocks(vtkDataObject& input, vtkSelection* selection)
{
  if (!selection || selection->GetNumberOfNodes() == 0)
  {
    return {};
  }
  const auto copy = vtk::TakeSmartPointer(input.NewInstance());
  copy->ShallowCopy(&input);
  vtkNew<vtkSelection> chosen;
  chosen->DeepCopy(selection);
  vtkNew<vtkExtractSelection> marker;
  marker->SetInputData(0, copy);
  marker->SetInputData(1, chosen);
  marker->PreserveTopologyOn();
  marker->Update();
  return meshBlocks(marker->GetOutputDataObject(0));
}

/// Empty if the block has none of that kind selected.
Buffer<std::uint8_t> selectedIn(const MeshBlocks& marked, const MeshBlock& block, int association)
{
  const auto same = std::find_if(marked.blocks.begin(), marked.blocks.end(),
    [&](const MeshBlock& other) { return other.flatIndex == block.flatIndex; });
  vtkDataArray* marks = same == marked.blocks.end()
    ? nullptr
    : vtkDataArray::SafeDownCast(ArrayChoice{ "vtkInsidedness", association }.in(*same->data));
  Buffer<std::uint8_t> flags(marks ? marks->GetNumberOfTuples() : 0);
  for (std::size_t index = 0; index < flags.size(); ++index)
  {
    flags[index] = marks->GetComponent(static_cast<vtkIdType>(index), 0) > 0 ? 1 : 0;
  }
  flags.resize(std::count(flags.begin(), flags.end(), 1) > 0 ? flags.size() : 0);
  return flags;
}

} // namespace

vtkStandardNewMacro(vtkOutcropEditEdges);

vtkOutcropEditEdges::vtkOutcropEditEdges()
  : Messages(std::make_unique<Reporter>())
{
  this->SetNumberOfInputPorts(2);
}

vtkOutcropEditEdges::~vtkOutcropEditEdges() = default;

int vtkOutcropEditEdges::FillInputPortInformation(int port, vtkInformation* info)
{
  info->Set(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), port == 0 ? "vtkDataObject" : "vtkSelection");
  info->Set(vtkAlgorithm::INPUT_IS_OPTIONAL(), port);
  return 1;
}

int vtkOutcropEditEdges::RequestDataObject(
  vtkInformation* /*request*/, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  createSurfaceOutput(vtkDataObject::GetData(inputs[0]), *outputs->GetInformationObject(0));
  return 1;
}

int vtkOutcropEditEdges::RequestData(
  vtkInformation* /*request*/, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  vtkDataObject& data = *vtkDataObject::GetData(inputs[0]);
  const auto edit = [&](const outcrop::Progress& progress)
  {
    const MeshBlocks input = meshBlocks(&data);
    const MeshBlocks marked = markedBlocks(data, vtkSelection::GetData(inputs[1]));
    std::vector<vtkSmartPointer<vtkPolyData>> surfaces;
    RefusalCounts outcomes{};
    for (const MeshBlock& block : input.blocks)
    {
      const EdgeEdits edits{ static_cast<EdgeEdits::Operation>(this->Operation), this->Place,
        selectedIn(marked, block, vtkDataObject::FIELD_ASSOCIATION_POINTS),
        selectedIn(marked, block, vtkDataObject::FIELD_ASSOCIATION_CELLS) };
      vtkSmartPointer<vtkPolyData>& surface = surfaces.emplace_back(copyIfPolyData(block));
      if (surface && edits.points.empty() && edits.cells.empty())
      {
        continue;
      }
      const MeshBlocks alone = meshBlocks(block.data);
      const TriangleSoup soup = toSoup(alone, progress.part(0, 0.2));
      const EditedMesh edited = editEdges(soup, edits, progress.part(0.2, 1));
      if (!surface || edited.outcomes[0] > 0)
      {
        surface = toPolyData(edited.mesh, alone.blocks[0], soup.isSinglePrecision);
      }
      std::transform(
        outcomes.begin(), outcomes.end(), edited.outcomes.begin(), outcomes.begin(), std::plus<>());
    }
    setSurfaces(data, input, surfaces, *vtkDataObject::GetData(outputs));

    const std::uint64_t chosen = std::accumulate(outcomes.begin(), outcomes.end(), std::uint64_t{});
    if (chosen == 0 && isOnlyRank())
    {
      this->Messages->warn(
        "No edge is selected. Select the points at both its ends, or the cells on both its sides.");
    }
    else if (chosen > outcomes[0])
    {
      this->Messages->warn(text("Of the ", grouped(chosen), " selected edges, ", describe(outcomes),
        ". Those are left as they are."));
    }
  };
  this->Messages->run(*this, edit);
  return 1;
}
