#include "Readers/Progressive/vtkOutcropProgressiveMeshReader.h"

#include "Core/Common/Text.h"
#include "Core/Files/FileWatch.h"
#include "Core/Formats/Pmesh/OplFile.h"
#include "Core/Formats/Pmesh/PmeshReader.h"
#include "Filters/Common/Reporting.h"
#include "Filters/Progressive/HierarchyOffer.h"
#include "Filters/Progressive/LevelConversion.h"
#include "Filters/Progressive/StoredConversion.h"

#include <vtkInformation.h>
#include <vtkObjectFactory.h>

#include <algorithm>
#include <optional>

using namespace outcrop;
using namespace outcrop::progressive;

struct vtkOutcropProgressiveMeshReader::State
{
  const StoredMesh& Read(
    const std::string& path, DetailGoal goal, const outcrop::Progress& progress)
  {
    if (std::exchange(this->Path, path) != path)
    {
      this->Pmesh.reset();
      this->Pair.reset();
    }
    if (OplPair::isNameOfOne(path))
    {
      const auto hasChanged = [](const FileWatch& file)
      { return file.state() == FileWatch::State::Changed; };
      if (!this->Pair || std::any_of(this->Files.begin(), this->Files.end(), hasChanged))
      {
        const OplPair paths(path);
        this->Pair.reset();
        this->Files = { FileWatch(paths.off), FileWatch(paths.opl) };
        this->Pair = readOplPair(paths, progress);
      }
      return *this->Pair;
    }
    this->Files = { FileWatch(path, true) };
    return (this->Pmesh ? *this->Pmesh : this->Pmesh.emplace(path)).read(goal, progress);
  }

  struct Offer;

  Reporter Messages;
  std::string Path;
  /// As they were for the last result.
  std::vector<FileWatch> Files;
  std::optional<PmeshReader> Pmesh;
  std::optional<StoredMesh> Pair;
};

struct vtkOutcropProgressiveMeshReader::State::Offer : HierarchyOffer
{
  StoredMesh whole(const outcrop::Progress& progress) const override
  {
    // The output's level means nothing in another mesh.
    StoredMesh all = State().Read(path, {}, progress);
    for (const FileWatch& file : files)
    {
      file.requireUnchanged();
    }
    return all;
  }

  std::shared_ptr<const Simplified> upToOutput() const override
  {
    return loaded
      ? std::make_shared<const Simplified>(hierarchyUpTo(loaded->mesh, loaded->sources, level))
      : nullptr;
  }

  std::string path;
  std::vector<FileWatch> files;
  /// What the reader holds, for as long as it keeps this. Null during a geomorph.
  const StoredMesh* loaded = nullptr;
};

vtkStandardNewMacro(vtkOutcropProgressiveMeshReader);

vtkOutcropProgressiveMeshReader::vtkOutcropProgressiveMeshReader()
  : Opened(std::make_unique<State>())
{
  this->SetNumberOfInputPorts(0);
}

vtkOutcropProgressiveMeshReader::~vtkOutcropProgressiveMeshReader() = default;

int vtkOutcropProgressiveMeshReader::CanReadFile(const char* path)
{
  return path && (OplPair(path).off != path || OplPair(path).hasOperations());
}

void vtkOutcropProgressiveMeshReader::Refresh()
{
  this->Offer = nullptr;
  this->Opened->Pair.reset();
  this->Modified();
}

double vtkOutcropProgressiveMeshReader::GetBytesRead()
{
  return this->Opened->Pmesh ? static_cast<double>(this->Opened->Pmesh->bytesRead()) : 0;
}

int vtkOutcropProgressiveMeshReader::FillOutputPortInformation(int /*port*/, vtkInformation* info)
{
  info->Set(vtkDataObject::DATA_TYPE_NAME(), "vtkPolyData");
  return 1;
}

int vtkOutcropProgressiveMeshReader::RequestData(
  vtkInformation* /*request*/, vtkInformationVector** /*inputs*/, vtkInformationVector* outputs)
{
  State& state = *this->Opened;
  vtkPolyData& output = *vtkPolyData::GetData(outputs);
  this->Offer = nullptr;
  const auto read = [&](const outcrop::Progress& progress)
  {
    const StoredMesh& stored = state.Read(this->FileName, this->GetGoal(), progress);
    const ProgressiveMesh& mesh = stored.mesh;
    DetailGoal goal = this->GetGoal().inTriangles(stored.wholeTriangles);
    goal.value -= goal.measure == DetailGoal::Measure::Error ? stored.roundingError : 0;
    if (!stored.warning.empty())
    {
      state.Messages.warn(stored.warning);
    }
    if (const std::string excess = DescribeExcess(mesh, goal); !excess.empty())
    {
      state.Messages.warn(text(this->FileName, ": its coarsest mesh has ", excess, "."));
    }
    const std::size_t level = levelFor(mesh, goal);
    const outcrop::progressive::Geomorph morph = this->GetMorph(mesh, stored.wholeTriangles);
    const auto table = vtkSmartPointer<vtkPolyData>::New();
    lendArrays(stored.arrays, *table);
    output.ShallowCopy(toPolyData(
      meshAt(mesh, stored.sources, level, morph), { table, 0, 0, 0 }, stored.isSinglePrecision));
    this->Report(output, static_cast<double>(stored.wholeTriangles),
      morph.error(mesh, level) + stored.roundingError);

    const auto offer = std::make_shared<State::Offer>();
    offer->level = level;
    offer->key = output.GetMTime();
    offer->path = this->FileName;
    offer->files = state.Files;
    offer->loaded = morph.moves(level) ? nullptr : &stored;
    this->Offer = offer;
    attachOffer(meshBlocks(&output), offer);
  };
  state.Messages.run(*this, read);
  return 1;
}
