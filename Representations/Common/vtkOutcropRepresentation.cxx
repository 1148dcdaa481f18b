#include "Representations/Common/vtkOutcropRepresentation.h"

#include "Core/Common/Error.h"
#include "Core/Common/Failure.h"
#include "Core/Common/Progress.h"
#include "Filters/Common/BlockArrays.h"
#include "Filters/Common/BlockTree.h"
#include "Filters/Common/Ranks.h"
#include "Representations/Common/vtkOutcropMapper.h"
#include "Representations/Frames/FrameDirector.h"
#include "Representations/Frames/vtkOutcropDragging.h"

#include <vtkActor.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkMath.h>
#include <vtkMatrix4x4.h>
#include <vtkPVRenderView.h>
#include <vtkPolyData.h>
#include <vtkProcessModule.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>
#include <vtkStreamingDemandDrivenPipeline.h>
#include <vtkTimerLog.h>

vtkOutcropRepresentation::vtkOutcropRepresentation() = default;
vtkOutcropRepresentation::~vtkOutcropRepresentation() = default;

vtkActor* vtkOutcropRepresentation::GetActor() const
{
  return this->Actor;
}

vtkOutcropMapper* vtkOutcropRepresentation::GetMapper() const
{
  return static_cast<vtkOutcropMapper*>(this->Actor->GetMapper());
}

int vtkOutcropRepresentation::FillInputPortInformation(int /*port*/, vtkInformation* info)
{
  info->Set(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), "vtkDataObject");
  // A client has no input.
  info->Set(vtkAlgorithm::INPUT_IS_OPTIONAL(), 1);
  return 1;
}

int vtkOutcropRepresentation::RequestUpdateExtent(
  vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  this->Superclass::RequestUpdateExtent(request, inputs, outputs);
  // Without ghost cells, the faces between the pieces of processes would pass for the outside.
  if (vtkInformation* mesh = inputs[0]->GetInformationObject(0))
  {
    vtkInformationIntegerKey* key =
      vtkStreamingDemandDrivenPipeline::UPDATE_NUMBER_OF_GHOST_LEVELS();
    mesh->Set(key, mesh->Get(key) + vtkProcessModule::GetNumberOfGhostLevelsToRequest(mesh));
  }
  return 1;
}

int vtkOutcropRepresentation::RequestData(
  vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  auto& copies = this->Inputs[this->GetCacheKey()];
  copies.assign(this->GetNumberOfInputPorts(), nullptr);
  for (std::size_t port = 0; port < copies.size(); ++port)
  {
    if (vtkDataObject* input = vtkDataObject::GetData(inputs[port], 0))
    {
      copies[port] = outcrop::copyWithBlockArrays(*input, this->BlockColorsDistinctValues);
    }
  }
  return this->Superclass::RequestData(request, inputs, outputs);
}

void vtkOutcropRepresentation::MarkModified()
{
  // The view drops its own record of the cached times in the same case.
  auto* view = vtkPVView::SafeDownCast(this->GetView());
  if (!view || !(view->GetUseCache() || this->GetForceUseCache()))
  {
    this->Inputs.clear();
  }
  this->Superclass::MarkModified();
}

vtkDataObject* vtkOutcropRepresentation::GetShownInput(int port) const
{
  const auto found = this->Inputs.find(this->GetCacheKey());
  return found == this->Inputs.end() ? nullptr : found->second[port].Get();
}

vtkDataObject* vtkOutcropRepresentation::GetRenderedDataObject(int /*port*/)
{
  vtkDataObject* input = this->GetShownInput(0);
  return input ? input : this->MappedInput.Get();
}

bool vtkOutcropRepresentation::RunWithProgress(
  const char* name, const std::function<void(const outcrop::Progress&)>& work)
{
  this->SetAbortExecute(0);
  this->SetProgressText(name);
  bool isDone = false;
  try
  {
    work(outcrop::Progress(
      [&](double fraction)
      {
        this->UpdateProgress(fraction);
        return !this->GetAbortExecute();
      }));
    isDone = true;
  }
  catch (const outcrop::Aborted&)
  {
    // Nothing is shown, until the data changes or the representation is chosen again.
  }
  catch (...)
  {
    if (const std::string cause = outcrop::describeFailure();
        this->GivenMessages.insert(cause).second)
    {
      vtkErrorMacro(<< name << " cannot show this mesh. " << cause);
    }
  }
  this->UpdateProgress(1);
  return isDone;
}

void vtkOutcropRepresentation::WarnOnce(const std::string& message, const char* kind)
{
  if (this->GivenMessages.insert(kind ? kind : message).second)
  {
    vtkWarningMacro(<< message);
  }
}

bool vtkOutcropRepresentation::ShouldHaveCells() const
{
  return outcrop::isOnlyRank() &&
    outcrop::meshBlocks(this->GetShownInput(0)).cellCount ==
    this->GetMapper()->GetBlocks().cellCount;
}

double vtkOutcropRepresentation::GetTrianglesSent()
{
  return static_cast<double>(this->GetMapper()->GetTrianglesSent());
}

double vtkOutcropRepresentation::GetShadedPixelSize()
{
  return this->GetMapper()->GetCoarseness().pixelSize;
}

outcrop::MeshBlocks vtkOutcropRepresentation::ShapeBlocks(outcrop::MeshBlocks blocks)
{
  return blocks;
}

void vtkOutcropRepresentation::UpdateMapper()
{
  vtkDataObject* input = this->GetShownInput(0);
  const bool isNew = std::exchange(this->HasStaleBlocks, false) || input != this->MappedInput ||
    this->BlockSelectors != this->MappedSelectors;
  if (isNew)
  {
    this->MappedInput = input;
    this->MappedSelectors = this->BlockSelectors;
    this->GetMapper()->SetBlocks(
      this->ShapeBlocks(outcrop::meshBlocks(input, this->BlockSelectors)));
  }
  if (std::exchange(this->HasNewLooks, false) || isNew)
  {
    this->UpdateBlockLooks();
  }
  this->Prepare(isNew);
  const outcrop::ColorSettings& colors = this->GetMapper()->GetColorSettings();
  if (colors.isolines.areWanted() && !colors.blendsCells && !colors.array.isOnPoints() &&
    !colors.array.name.empty() && outcrop::isFirstRank())
  {
    this->WarnOnce("Isolines need an array on the points. Apply Cell Data to Point Data first.");
  }
}

void vtkOutcropRepresentation::UpdateBlockLooks()
{
  const bool hasAny = !this->BlockColors.empty() || !this->BlockOpacities.empty();
  const outcrop::BlockTree tree(hasAny ? this->MappedInput.Get() : nullptr);
  const std::vector<int> colors = tree.nearest(this->ColorSelectors);
  const std::vector<int> opacities = tree.nearest(this->OpacitySelectors);
  std::vector<outcrop::BlockLook> looks(colors.size());
  for (std::size_t index = 0; index < looks.size(); ++index)
  {
    if (colors[index] >= 0)
    {
      const auto [red, green, blue] = this->BlockColors[colors[index]];
      looks[index].color = { red, green, blue };
    }
    if (opacities[index] >= 0)
    {
      looks[index].opacity = this->BlockOpacities[opacities[index]];
    }
  }
  this->GetMapper()->SetBlockLooks(std::move(looks));
}

void vtkOutcropRepresentation::JoinFrame()
{
  auto& view = *static_cast<vtkPVRenderView*>(this->GetView());
  std::shared_ptr<outcrop::FrameDirector> director = this->GetMapper()->GetDirector();
  for (int index = 0; !director && index < view.GetNumberOfRepresentations(); ++index)
  {
    auto* other = SafeDownCast(view.GetRepresentation(index));
    director = other ? other->GetMapper()->GetDirector() : nullptr;
  }
  director = director ? director : std::make_shared<outcrop::FrameDirector>(*view.GetRenderer());
  const bool isDragged = vtkOutcropDragging::IsDragged(view);
  director->aimFor(
    isDragged && this->InteractiveFrameTime > 0 ? this->InteractiveFrameTime / 1000 : 0);
  director->addWork(std::exchange(this->WorkSeconds, 0));
  this->GetMapper()->JoinFrame(std::move(director), isDragged);
}

void vtkOutcropRepresentation::ReleaseMapper()
{
  this->GetMapper()->JoinFrame(nullptr, false);
  this->Release();
  this->GetMapper()->SetBlocks({});
  this->MappedInput = nullptr;
  this->GivenMessages.clear();
}

int vtkOutcropRepresentation::ProcessViewRequest(
  vtkInformationRequestKey* request, vtkInformation* inInfo, vtkInformation* outInfo)
{
  if (!this->Superclass::ProcessViewRequest(request, inInfo, outInfo))
  {
    return 0;
  }
  const double start = vtkTimerLog::GetUniversalTime();
  if (request == vtkPVView::REQUEST_RENDER())
  {
    this->PrepareFrame();
    this->WorkSeconds += vtkTimerLog::GetUniversalTime() - start;
    this->JoinFrame();
  }
  else if (request == vtkPVView::REQUEST_UPDATE())
  {
    this->UpdateMapper();
    this->WorkSeconds = vtkTimerLog::GetUniversalTime() - start;
    // The view gets no data to deliver, but it keeps bounds and cached times by the piece.
    vtkPVView::SetPiece(inInfo, this, vtkNew<vtkPolyData>());
    std::array<double, 6> bounds{};
    vtkMath::UninitializeBounds(bounds.data());
    if (vtkMath::AreBoundsInitialized(this->GetMapper()->GetBounds()))
    {
      this->Actor->GetBounds(bounds.data());
    }
    vtkPVRenderView::SetGeometryBounds(inInfo, this, bounds.data());
    vtkPVRenderView::SetRequiresDistributedRendering(inInfo, this, true);
    vtkPVRenderView::SetOrderedCompositingConfiguration(
      inInfo, this, vtkPVRenderView::USE_BOUNDS_FOR_REDISTRIBUTION);
    outInfo->Set(
      vtkPVRenderView::NEED_ORDERED_COMPOSITING(), this->Actor->HasTranslucentPolygonalGeometry());
  }
  else if (request == vtkPVView::REQUEST_UPDATE_LOD())
  {
    vtkPVRenderView::SetRequiresDistributedRenderingLOD(inInfo, this, true);
  }
  return 1;
}

bool vtkOutcropRepresentation::AddToView(vtkView* view)
{
  auto* renderView = vtkPVRenderView::SafeDownCast(view);
  if (!renderView)
  {
    return false;
  }
  renderView->GetRenderer()->AddActor(this->Actor);
  renderView->RegisterPropForHardwareSelection(this, this->Actor);
  return this->Superclass::AddToView(view);
}

bool vtkOutcropRepresentation::RemoveFromView(vtkView* view)
{
  auto* renderView = vtkPVRenderView::SafeDownCast(view);
  if (!renderView)
  {
    return false;
  }
  this->ReleaseMapper();
  renderView->GetRenderer()->RemoveActor(this->Actor);
  renderView->UnRegisterPropForHardwareSelection(this, this->Actor);
  return this->Superclass::RemoveFromView(view);
}

void vtkOutcropRepresentation::SetVisibility(bool visible)
{
  this->Superclass::SetVisibility(visible);
  this->Actor->SetVisibility(visible);
  if (!visible)
  {
    this->ReleaseMapper();
  }
}

void vtkOutcropRepresentation::SetInputArrayToProcess(
  int index, int port, int connection, int association, const char* name)
{
  this->Superclass::SetInputArrayToProcess(index, port, connection, association, name);
  this->GetMapper()->GetColorSettings().array = { name ? name : "", association };
}

void vtkOutcropRepresentation::SetLookupTable(vtkScalarsToColors* table)
{
  this->GetMapper()->GetColorSettings().table = table;
}

void vtkOutcropRepresentation::SetMapScalars(bool map)
{
  this->GetMapper()->GetColorSettings().mapScalars = map;
}

void vtkOutcropRepresentation::SetInterpolateScalarsBeforeMapping(bool interpolate)
{
  this->GetMapper()->GetColorSettings().interpolateBeforeMapping = interpolate;
}

void vtkOutcropRepresentation::AddIsolineValue(double value)
{
  this->GetMapper()->GetColorSettings().isolines.values.push_back(value);
}

void vtkOutcropRepresentation::RemoveAllIsolineValues()
{
  this->GetMapper()->GetColorSettings().isolines.values.clear();
}

void vtkOutcropRepresentation::SetIsolineCount(int count)
{
  this->GetMapper()->GetColorSettings().isolines.count = count;
}

void vtkOutcropRepresentation::SetIsolineColor(double red, double green, double blue)
{
  this->GetMapper()->GetColorSettings().isolines.color = { red, green, blue };
}

void vtkOutcropRepresentation::SetIsolineWidth(double pixels)
{
  this->GetMapper()->GetColorSettings().isolines.width = pixels;
}

void vtkOutcropRepresentation::SetMagnifyLines(bool magnify)
{
  this->GetMapper()->SetMagnifyLines(magnify);
}

void vtkOutcropRepresentation::SetBlockColorsDistinctValues(int count)
{
  if (count != this->BlockColorsDistinctValues && count > 0)
  {
    this->BlockColorsDistinctValues = count;
    this->MarkModified();
  }
}

void vtkOutcropRepresentation::AddBlockSelector(const char* selector)
{
  this->BlockSelectors.emplace_back(selector ? selector : "");
}

void vtkOutcropRepresentation::RemoveAllBlockSelectors()
{
  this->BlockSelectors.clear();
}

void vtkOutcropRepresentation::SetBlockColor(
  const char* selector, double red, double green, double blue)
{
  const auto share = [](double value) { return std::clamp(value, 0.0, 1.0); };
  this->ColorSelectors.emplace_back(selector ? selector : "");
  this->BlockColors.push_back({ share(red), share(green), share(blue) });
  this->HasNewLooks = true;
}

void vtkOutcropRepresentation::RemoveAllBlockColors()
{
  this->ColorSelectors.clear();
  this->BlockColors.clear();
  this->HasNewLooks = true;
}

void vtkOutcropRepresentation::SetBlockOpacity(const char* selector, double opacity)
{
  this->OpacitySelectors.emplace_back(selector ? selector : "");
  this->BlockOpacities.push_back(std::clamp(opacity, 0.0, 1.0));
  this->HasNewLooks = true;
}

void vtkOutcropRepresentation::RemoveAllBlockOpacities()
{
  this->OpacitySelectors.clear();
  this->BlockOpacities.clear();
  this->HasNewLooks = true;
}

void vtkOutcropRepresentation::SetUserTransform(const double matrix[16])
{
  vtkNew<vtkMatrix4x4> copy;
  copy->DeepCopy(matrix);
  this->Actor->SetUserMatrix(copy);
}

void vtkOutcropRepresentation::SetAmbient(double share)
{
  this->Actor->GetProperty()->SetAmbient(share);
}

void vtkOutcropRepresentation::SetDiffuse(double share)
{
  this->Actor->GetProperty()->SetDiffuse(share);
}

void vtkOutcropRepresentation::SetSpecular(double share)
{
  this->Actor->GetProperty()->SetSpecular(share);
}

void vtkOutcropRepresentation::SetSpecularPower(double power)
{
  this->Actor->GetProperty()->SetSpecularPower(power);
}

void vtkOutcropRepresentation::SetOpacity(double opacity)
{
  this->Actor->GetProperty()->SetOpacity(opacity);
}

void vtkOutcropRepresentation::SetLineWidth(double pixels)
{
  this->Actor->GetProperty()->SetLineWidth(static_cast<float>(pixels));
}

void vtkOutcropRepresentation::SetAmbientColor(double red, double green, double blue)
{
  this->Actor->GetProperty()->SetAmbientColor(red, green, blue);
}

void vtkOutcropRepresentation::SetDiffuseColor(double red, double green, double blue)
{
  this->Actor->GetProperty()->SetDiffuseColor(red, green, blue);
  const auto byte = [](double share)
  { return static_cast<unsigned char>(std::lround(255 * std::clamp(share, 0.0, 1.0))); };
  this->GetMapper()->GetColorSettings().missing = { byte(red), byte(green), byte(blue), 255 };
}

void vtkOutcropRepresentation::SetSpecularColor(double red, double green, double blue)
{
  this->Actor->GetProperty()->SetSpecularColor(red, green, blue);
}

void vtkOutcropRepresentation::SetEdgeColor(double red, double green, double blue)
{
  this->Actor->GetProperty()->SetEdgeColor(red, green, blue);
}

void vtkOutcropRepresentation::SetPickable(bool pickable)
{
  this->Actor->SetPickable(pickable);
}

void vtkOutcropRepresentation::SetPosition(double x, double y, double z)
{
  this->Actor->SetPosition(x, y, z);
}

void vtkOutcropRepresentation::SetScale(double x, double y, double z)
{
  this->Actor->SetScale(x, y, z);
}

void vtkOutcropRepresentation::SetOrientation(double x, double y, double z)
{
  this->Actor->SetOrientation(x, y, z);
}

void vtkOutcropRepresentation::SetOrigin(double x, double y, double z)
{
  this->Actor->SetOrigin(x, y, z);
}
