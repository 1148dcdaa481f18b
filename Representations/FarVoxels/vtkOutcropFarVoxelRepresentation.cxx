#include "Representations/FarVoxels/vtkOutcropFarVoxelRepresentation.h"

#include "Core/Common/Failure.h"
#include "Core/FarVoxels/Model/PartPatterns.h"
#include "Filters/Common/Ranks.h"
#include "Filters/FarVoxels/FarVoxelRanks.h"
#include "Representations/FarVoxels/FarVoxelScene.h"
#include "Representations/FarVoxels/PartBrowser.h"
#include "Representations/FarVoxels/vtkOutcropFarVoxelMapper.h"
#include "Representations/Frames/vtkOutcropDragging.h"

#include <vtkActor.h>
#include <vtkCellData.h>
#include <vtkDataSet.h>
#include <vtkMath.h>
#include <vtkMatrix4x4.h>
#include <vtkObjectFactory.h>
#include <vtkPVRenderView.h>
#include <vtkStringArray.h>

using namespace outcrop;
using namespace outcrop::farvox;

namespace
{

vtkOutcropFarVoxelMapper& farVoxelMapperOf(vtkActor* actor)
{
  return *static_cast<vtkOutcropFarVoxelMapper*>(actor->GetMapper());
}

template <typename Count>
double sumOverCaches(vtkActor* actor, const Count& countOf)
{
  double sum = 0;
  for (const auto& user : farVoxelMapperOf(actor).GetCaches())
  {
    sum += static_cast<double>(countOf(*user));
  }
  return sum;
}

std::size_t bytesOfMegabytes(int megabytes)
{
  return static_cast<std::size_t>(std::max(megabytes, 1)) << 20;
}

} // namespace

struct vtkOutcropFarVoxelRepresentation::Browsing : PartBrowser
{
  using PartBrowser::PartBrowser;
};

vtkStandardNewMacro(vtkOutcropFarVoxelRepresentation);

vtkOutcropFarVoxelRepresentation::vtkOutcropFarVoxelRepresentation()
{
  this->GetActor()->SetMapper(vtkNew<vtkOutcropFarVoxelMapper>());
}

vtkOutcropFarVoxelRepresentation::~vtkOutcropFarVoxelRepresentation() = default;

int vtkOutcropFarVoxelRepresentation::ProcessViewRequest(
  vtkInformationRequestKey* request, vtkInformation* inInfo, vtkInformation* outInfo)
{
  if (!this->Superclass::ProcessViewRequest(request, inInfo, outInfo))
  {
    return 0;
  }
  auto* view = vtkPVRenderView::SafeDownCast(this->GetView());
  if (view && request == vtkPVView::REQUEST_UPDATE() && this->IsShared && !isFirstRank())
  {
    // ParaView moves translucent data to the process whose bounds it lies in.
    std::array<double, 6> none{};
    vtkMath::UninitializeBounds(none.data());
    vtkPVRenderView::SetGeometryBounds(inInfo, this, none.data());
  }
  if (view && request == vtkPVView::REQUEST_RENDER())
  {
    vtkOutcropFarVoxelMapper& mapper = farVoxelMapperOf(this->GetActor());
    // Pictures that are blended need an order in space, which strips of the window do not have.
    const bool isLeftToFirst =
      this->IsShared && (view->GetUseOrderedCompositing() || view->InTileDisplayMode());
    this->GetActor()->SetVisibility(!isLeftToFirst || isFirstRank());
    mapper.Options.isShared = this->IsShared && !isLeftToFirst && !view->InCaveDisplayMode();
    mapper.Options.waits = vtkOutcropDragging::IsScreenshot(*view) ||
      !(vtkOutcropDragging::IsDragged(*view) || this->Progressive);
    mapper.JoinScene(*view->GetRenderer());
  }
  return 1;
}

void vtkOutcropFarVoxelRepresentation::Prepare(bool hasNewBlocks)
{
  vtkOutcropFarVoxelMapper& mapper = farVoxelMapperOf(this->GetActor());
  if (!hasNewBlocks)
  {
    return;
  }
  const std::vector<MeshBlock> own = mapper.GetBlocks().blocks;
  const SharedModels models = shareModels(mapper.GetBlocks());
  this->IsShared = models.isShared;
  mapper.SetBlocks(models.blocks);
  std::vector<std::string> unmatched;
  this->RunWithProgress(
    "Far Voxels", [&](const outcrop::Progress& /*progress*/) { unmatched = mapper.TakeModels(); });
  if (!unmatched.empty() && isFirstRank())
  {
    this->WarnOnce(describeUnmatched(unmatched));
  }
  if (!std::all_of(own.begin(), own.end(), [](auto& block) { return standsForModel(*block.data); }))
  {
    this->WarnOnce(
      "Far Voxels shows only models from .farvox files. Apply the Far Voxels filter to "
      "other data first, or save it as such a file.");
  }
}

void vtkOutcropFarVoxelRepresentation::PrepareFrame()
{
  vtkOutcropFarVoxelMapper& mapper = farVoxelMapperOf(this->GetActor());
  try
  {
    mapper.ClipModels(true);
  }
  catch (...)
  {
    mapper.ClipModels(false);
    this->WarnOnce("The model is not clipped. " + describeFailure());
  }
  if (mapper.Options.hasOutlines && mapper.GetScene() &&
    !mapper.GetScene()->canSplat(mapper, *this->GetActor()))
  {
    this->WarnOnce("Outlines need the Software renderer, and so do not go with OpenGL, ambient "
                   "occlusion or lights with a position.");
  }
  if (mapper.LacksReserves() && isFirstRank())
  {
    this->WarnOnce("This model's file is of format version 1, which lacks the voxels that hiding "
                   "and clipping uncover. Triangles stand in for them, which is slow. Build the "
                   "file again.");
  }
}

void vtkOutcropFarVoxelRepresentation::ChangePatterns(
  std::vector<std::string>& patterns, const char* added)
{
  if (added ? *added != 0 : !patterns.empty())
  {
    added ? void(patterns.emplace_back(added)) : patterns.clear();
    this->ForgetBlocks();
  }
}

void vtkOutcropFarVoxelRepresentation::AddHiddenPart(const char* pattern)
{
  this->ChangePatterns(farVoxelMapperOf(this->GetActor()).Review.hidden, pattern ? pattern : "");
}

void vtkOutcropFarVoxelRepresentation::RemoveAllHiddenParts()
{
  this->ChangePatterns(farVoxelMapperOf(this->GetActor()).Review.hidden, nullptr);
}

void vtkOutcropFarVoxelRepresentation::AddIsolatedPart(const char* pattern)
{
  this->ChangePatterns(farVoxelMapperOf(this->GetActor()).Review.isolated, pattern ? pattern : "");
}

void vtkOutcropFarVoxelRepresentation::RemoveAllIsolatedParts()
{
  this->ChangePatterns(farVoxelMapperOf(this->GetActor()).Review.isolated, nullptr);
}

void vtkOutcropFarVoxelRepresentation::AddGhostedPart(const char* pattern)
{
  this->ChangePatterns(farVoxelMapperOf(this->GetActor()).Review.ghosted, pattern ? pattern : "");
}

void vtkOutcropFarVoxelRepresentation::RemoveAllGhostedParts()
{
  this->ChangePatterns(farVoxelMapperOf(this->GetActor()).Review.ghosted, nullptr);
}

void vtkOutcropFarVoxelRepresentation::SetFarVoxelClip(int clip)
{
  farVoxelMapperOf(this->GetActor()).Review.clip = static_cast<ReviewSettings::Clip>(clip);
}

void vtkOutcropFarVoxelRepresentation::SetFarVoxelClipPlane(vtkPlane* plane)
{
  farVoxelMapperOf(this->GetActor()).Review.plane = plane;
}

void vtkOutcropFarVoxelRepresentation::SetFarVoxelClipBox(vtkBox* box)
{
  farVoxelMapperOf(this->GetActor()).Review.box = box;
}

void vtkOutcropFarVoxelRepresentation::Release()
{
  farVoxelMapperOf(this->GetActor()).DropModels();
  this->Browser.reset();
}

void vtkOutcropFarVoxelRepresentation::SetFarVoxelPixelError(double pixels)
{
  farVoxelMapperOf(this->GetActor()).Options.pixelError = pixels;
}

void vtkOutcropFarVoxelRepresentation::SetFarVoxelColors(int colors)
{
  farVoxelMapperOf(this->GetActor()).Options.colors =
    static_cast<vtkOutcropFarVoxelMapper::Colors>(colors);
}

void vtkOutcropFarVoxelRepresentation::SetFarVoxelOutlines(bool outlines)
{
  farVoxelMapperOf(this->GetActor()).Options.hasOutlines = outlines;
}

void vtkOutcropFarVoxelRepresentation::SetFarVoxelRenderer(int renderer)
{
  farVoxelMapperOf(this->GetActor()).Options.renderer =
    static_cast<vtkOutcropFarVoxelMapper::Renderer>(renderer);
}

void vtkOutcropFarVoxelRepresentation::SetFarVoxelMemoryBudget(int megabytes)
{
  farVoxelMapperOf(this->GetActor()).Options.memoryBudget = bytesOfMegabytes(megabytes);
}

void vtkOutcropFarVoxelRepresentation::SetFarVoxelGpuBudget(int megabytes)
{
  farVoxelMapperOf(this->GetActor()).Options.gpuBudget = bytesOfMegabytes(megabytes);
}

int vtkOutcropFarVoxelRepresentation::GetFarVoxelRefining()
{
  const auto& caches = farVoxelMapperOf(this->GetActor()).GetCaches();
  return std::any_of(caches.begin(), caches.end(), [](auto& user) { return user->isRefining(); });
}

int vtkOutcropFarVoxelRepresentation::IsRefiningAnywhere()
{
  return isOnAnyRank(this->GetFarVoxelRefining() != 0);
}

const char* vtkOutcropFarVoxelRepresentation::GetPartName(int block, int part)
{
  vtkDataSet* boxes = farVoxelMapperOf(this->GetActor()).GetBoxes(block);
  auto* names = boxes
    ? vtkStringArray::SafeDownCast(boxes->GetCellData()->GetAbstractArray("PartName"))
    : nullptr;
  return names && part >= 0 && part < names->GetNumberOfValues() ? names->GetValue(part).c_str()
                                                                 : "";
}

const char* vtkOutcropFarVoxelRepresentation::BrowseParts(
  int block, const char* question, const char* subject)
{
  const vtkOutcropFarVoxelMapper& mapper = farVoxelMapperOf(this->GetActor());
  vtkDataSet* boxes = mapper.GetBoxes(block);
  boxes = boxes ? boxes : mapper.GetBoxes(std::nullopt);
  const std::string asked = question ? question : "";
  this->Answer.clear();
  if (!boxes || !isFirstRank() || asked == "close")
  {
    this->Browser.reset();
    return "";
  }
  try
  {
    const PlacedModel model = placedModel(*boxes).value_or(PlacedModel());
    if (asked == "model")
    {
      this->Answer = std::to_string(model.cache->identity()) + "\x1f\x1e";
      return this->Answer.c_str();
    }
    if (!this->Browser || &this->Browser->model() != model.cache.get())
    {
      this->Browser = std::make_unique<Browsing>(model.cache);
    }
    const auto row = [&](int index) -> Affine
    {
      const double* numbers = this->GetActor()->GetMatrix()->Element[index];
      return { { numbers[0], numbers[1], numbers[2] }, numbers[3] };
    };
    this->Answer = this->Browser->answer(asked, subject ? subject : "", mapper.Review,
      composed({ row(0), row(1), row(2) }, model.place));
  }
  catch (...)
  {
    this->WarnOnce("The parts cannot be listed. " + describeFailure());
  }
  return this->Answer.c_str();
}

double vtkOutcropFarVoxelRepresentation::GetFarVoxelCacheBytes()
{
  return sumOverCaches(this->GetActor(), [](auto& user) { return user.cache().bytes(); });
}

double vtkOutcropFarVoxelRepresentation::GetFarVoxelNodesLoaded()
{
  return sumOverCaches(this->GetActor(), [](auto& user) { return user.cache().loads(); });
}

double vtkOutcropFarVoxelRepresentation::GetFarVoxelNodesLoading()
{
  return sumOverCaches(this->GetActor(), [](auto& user) { return user.loading(); });
}

double vtkOutcropFarVoxelRepresentation::GetFarVoxelGpuBytes()
{
  const FarVoxelScene* scene = farVoxelMapperOf(this->GetActor()).GetScene();
  return scene ? static_cast<double>(scene->gpuBytes()) : 0;
}

double vtkOutcropFarVoxelRepresentation::GetFarVoxelVoxelsDrawn()
{
  const FarVoxelScene* scene = farVoxelMapperOf(this->GetActor()).GetScene();
  return scene ? static_cast<double>(scene->counts().voxels) : 0;
}

double vtkOutcropFarVoxelRepresentation::GetFarVoxelTrianglesDrawn()
{
  const FarVoxelScene* scene = farVoxelMapperOf(this->GetActor()).GetScene();
  return scene ? static_cast<double>(scene->counts().triangles) : 0;
}

int vtkOutcropFarVoxelRepresentation::GetFarVoxelSplatted()
{
  const FarVoxelScene* scene = farVoxelMapperOf(this->GetActor()).GetScene();
  return scene && scene->hasSplatted();
}
