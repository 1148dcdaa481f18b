#include "vtkOutcropFarVoxelRepresentation.h"

#include "Representations/FarVoxelScene.h"
#include "Representations/vtkOutcropFarVoxelMapper.h"

#include <vtkActor.h>
#include <vtkObjectFactory.h>
#include <vtkPVRenderView.h>
#include <vtkRenderWindow.h>

using namespace outcrop;

namespace
{

vtkOutcropFarVoxelMapper& farVoxelMapperOf(vtkActor* actor)
{
  return *static_cast<vtkOutcropFarVoxelMapper*>(actor->GetMapper());
}

/// A view knows on every process that it is taking a screenshot, but tells only its subclasses.
struct ScreenshotWitness : vtkPVView
{
  static bool isTaking(vtkPVView& view)
  {
    return (view.*&ScreenshotWitness::GetInCaptureScreenshot)();
  }
};

std::size_t bytesOfMegabytes(int megabytes)
{
  return static_cast<std::size_t>(std::max(megabytes, 1)) << 20;
}

} // namespace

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
  if (view && request == vtkPVView::REQUEST_RENDER())
  {
    vtkOutcropFarVoxelMapper& mapper = farVoxelMapperOf(this->GetActor());
    const bool isInteractive = view->GetRenderWindow()->GetDesiredUpdateRate() >= 1;
    mapper.Options.waits =
      ScreenshotWitness::isTaking(*view) || !(isInteractive || this->Progressive);
    mapper.JoinScene(*view->GetRenderer());
  }
  return 1;
}

void vtkOutcropFarVoxelRepresentation::Prepare(bool hasNewBlocks)
{
  vtkOutcropFarVoxelMapper& mapper = farVoxelMapperOf(this->GetActor());
  std::size_t models = 0;
  if (!hasNewBlocks ||
    !this->RunWithProgress(
      "Far Voxels", [&](const outcrop::Progress& /*progress*/) { models = mapper.TakeModels(); }))
  {
    return;
  }
  if (models == 0)
  {
    mapper.DropModels();
  }
  if (models < mapper.GetBlocks().blocks.size())
  {
    this->WarnOnce(
      "Far Voxels shows only models from .farvox files. Apply the Far Voxels filter to "
      "other data first, or save it as such a file.");
  }
}

void vtkOutcropFarVoxelRepresentation::Release()
{
  farVoxelMapperOf(this->GetActor()).DropModels();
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

const char* vtkOutcropFarVoxelRepresentation::GetPartName(int block, int part)
{
  const char* name = farVoxelMapperOf(this->GetActor()).GetPartName(block, part);
  return name ? name : "";
}

double vtkOutcropFarVoxelRepresentation::GetFarVoxelCacheBytes()
{
  double bytes = 0;
  for (const auto& user : farVoxelMapperOf(this->GetActor()).GetCaches())
  {
    bytes += static_cast<double>(user->cache().bytes());
  }
  return bytes;
}

double vtkOutcropFarVoxelRepresentation::GetFarVoxelLoads()
{
  double loads = 0;
  for (const auto& user : farVoxelMapperOf(this->GetActor()).GetCaches())
  {
    loads += static_cast<double>(user->cache().loads());
  }
  return loads;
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
