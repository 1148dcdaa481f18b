#include "Filters/FarVoxels/vtkOutcropFarVoxelBuilder.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/FarVoxels/Build/Builder.h"
#include "Core/FarVoxels/View/NodeCache.h"
#include "Filters/Common/Ranks.h"
#include "Filters/Common/Reporting.h"
#include "Filters/FarVoxels/FarVoxelPieces.h"
#include "Filters/FarVoxels/PartBoxes.h"

#include <vtkInformation.h>
#include <vtkMultiProcessController.h>
#include <vtkObjectFactory.h>

#include <filesystem>
#include <random>
#include <utility>

using namespace outcrop;
using namespace outcrop::farvox;

class vtkOutcropFarVoxelBuilder::Work
{
public:
  explicit Work(vtkOutcropFarVoxelBuilder& owner)
    : owner_(owner)
  {
  }
  ~Work() { removeTemporary(); }
  Work(const Work&) = delete;
  Work& operator=(const Work&) = delete;

  void write(const TriangleSource& input, const ModelInfo& info, const std::string& path,
    const outcrop::Progress& progress)
  {
    const Statistics counts = build(input, info, path, options, progress);
    ++owner_.Builds;
    owner_.DroppedShare = counts.droppedShare();
    if (counts.skippedTriangles > 0)
    {
      reporter.warn(describeSkipped(counts));
    }
  }

  void keepOrBuild(const TriangleSource& input, const ModelInfo& info, const std::string& path,
    const outcrop::Progress& progress)
  {
    const std::string& named = owner_.FileName;
    if (!named.empty() && std::filesystem::path(named).extension() != ".farvox")
    {
      throw Error(named + ": the name of a cache file must end in .farvox.");
    }
    options.fingerprint = fingerprintOf(input, info, options, progress.part(0, 0.03));
    if (!named.empty())
    {
      try
      {
        model = NodeCache::open(named);
      }
      catch (const Error&)
      {
        model = nullptr;
      }
    }
    if (model && model->file().fingerprint() == options.fingerprint)
    {
      owner_.DroppedShare = model->hierarchy().statistics.droppedShare();
      return;
    }
    model = nullptr;
    write(input, info, path, progress.part(0.03, 1));
    model = NodeCache::open(path);
    removeTemporary();
    temporary_ = named.empty() ? path : "";
    // It can be read for as long as it is open, but other processes have yet to open it.
    if (isOnlyRank())
    {
      removeTemporary();
    }
  }

  FarVoxelArrays arrays() const
  {
    vtkInformation* scalar = owner_.GetInputArrayInformation(0);
    const char* name = scalar->Get(vtkDataObject::FIELD_NAME());
    return { owner_.ColorArray, owner_.PartArray, name && std::string(name) != "None" ? name : "",
      scalar->Get(vtkDataObject::FIELD_ASSOCIATION()) == vtkDataObject::FIELD_ASSOCIATION_CELLS };
  }

  Reporter reporter;
  BuildOptions options;
  std::shared_ptr<NodeCache> model;
  bool isWriting = false;

private:
  void removeTemporary()
  {
    std::error_code ignored;
    std::filesystem::remove(std::exchange(temporary_, {}), ignored);
  }

  vtkOutcropFarVoxelBuilder& owner_;
  std::string temporary_;
};

vtkStandardNewMacro(vtkOutcropFarVoxelBuilder);

vtkOutcropFarVoxelBuilder::vtkOutcropFarVoxelBuilder()
  : State(std::make_unique<Work>(*this))
{
}

vtkOutcropFarVoxelBuilder::~vtkOutcropFarVoxelBuilder() = default;

int vtkOutcropFarVoxelBuilder::FillInputPortInformation(int /*port*/, vtkInformation* info)
{
  info->Set(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), "vtkDataObject");
  return 1;
}

void vtkOutcropFarVoxelBuilder::Write()
{
  vtkMultiProcessController* ranks = vtkMultiProcessController::GetGlobalController();
  this->State->isWriting = true;
  this->State->reporter.forget();
  this->Modified();
  this->UpdatePiece(
    ranks ? ranks->GetLocalProcessId() : 0, ranks ? ranks->GetNumberOfProcesses() : 1, 0);
}

int vtkOutcropFarVoxelBuilder::RequestData(
  vtkInformation* /*request*/, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  Work& work = *this->State;
  work.options.dropsHidden = this->DropHiddenVoxels;
  const auto build = [&](const outcrop::Progress& progress)
  {
    std::error_code ignored;
    const std::string path = work.isWriting || !this->FileName.empty()
      ? this->FileName
      : (std::filesystem::temp_directory_path(ignored) /
          text("outcrop-", std::random_device()(), ".farvox"))
          .string();
    const auto use = [&](const TriangleSource& input, const ModelInfo& info)
    {
      if (work.isWriting)
      {
        work.write(input, info, path, progress);
        return;
      }
      work.keepOrBuild(input, info, path, progress);
      makePartBoxes(*work.model, *vtkPolyData::GetData(outputs, 0));
    };
    withAllPieces(vtkDataObject::GetData(inputs[0], 0), work.arrays(), path, use);
  };
  work.reporter.runOnAllRanks(*this, build);
  return 1;
}
