#include "Representations/Wells/vtkOutcropFeatureRepresentation.h"

#include "Core/Wells/Well.h"
#include "Filters/Common/MeshBlocks.h"
#include "Filters/Common/PlainArrays.h"
#include "Representations/Overlay/OverlayLayer.h"
#include "Representations/Overlay/OverlayRenderer.h"

#include <vtkCellData.h>
#include <vtkInformation.h>
#include <vtkMapper.h>
#include <vtkObjectFactory.h>
#include <vtkPVLODActor.h>
#include <vtkPolyDataAlgorithm.h>
#include <vtkProperty.h>

using namespace outcrop;

namespace
{

class Reshaper : public vtkPolyDataAlgorithm
{
public:
  static Reshaper* New() { VTK_STANDARD_NEW_BODY(Reshaper); }
  vtkTypeMacro(Reshaper, vtkPolyDataAlgorithm);

  std::function<void(vtkPolyData&)> Work;

protected:
  int RequestData(vtkInformation* /*request*/, vtkInformationVector** inputs,
    vtkInformationVector* outputs) override
  {
    vtkPolyData::GetData(outputs)->ShallowCopy(vtkPolyData::GetData(inputs[0]));
    this->Work(*vtkPolyData::GetData(outputs));
    return 1;
  }
};

} // namespace

struct vtkOutcropFeatureRepresentation::State
{
  explicit State(std::function<void(Canvas&)> paint)
    : Layer(OverlayLayer::Rank::Wells, std::move(paint))
  {
  }

  vtkNew<Reshaper> Shaper;
  std::vector<std::string> Hidden;
  TextStyle Style;
  OverlayLayer Layer;
  /// Of the data that is drawn.
  vtkMTimeType DrawnTime = 0;
  bool HasOwnColors = false;
};

vtkOutcropFeatureRepresentation::vtkOutcropFeatureRepresentation()
  : Kept(std::make_unique<State>(
      [this](Canvas& canvas) { this->Paint(canvas, Matrix::from(this->Actor->GetMatrix())); }))
{
  Reshaper& shaper = *this->Kept->Shaper;
  shaper.Work = [this](vtkPolyData& surface) { this->Reshape(surface); };
  shaper.SetInputConnection(this->GeometryFilter->GetOutputPort());
  this->MultiBlockMaker->SetInputConnection(shaper.GetOutputPort());
  // Clustered lines would be no wells.
  this->SuppressLOD = true;
}

vtkOutcropFeatureRepresentation::~vtkOutcropFeatureRepresentation() = default;

int vtkOutcropFeatureRepresentation::ProcessViewRequest(
  vtkInformationRequestKey* request, vtkInformation* inInfo, vtkInformation* outInfo)
{
  State& state = *this->Kept;
  if (request == vtkPVView::REQUEST_RENDER() && this->GetVisibility())
  {
    vtkDataObject* data = vtkPVView::GetDeliveredPiece(inInfo, this);
    if (const vtkMTimeType time = data ? data->GetMTime() : 0;
        std::exchange(state.DrawnTime, time) != time)
    {
      const MeshBlocks drawn = meshBlocks(data);
      state.HasOwnColors =
        !drawn.blocks.empty() && drawn.blocks[0].data->GetCellData()->HasArray(OwnColorArray) != 0;
      this->TakeDrawn(data);
    }
    state.Layer.showIn(overlayRendererOf(this->GetView()));
    this->PrepareFrame(this->GetView(), Matrix::from(this->Actor->GetMatrix()));
  }
  return this->Superclass::ProcessViewRequest(request, inInfo, outInfo);
}

void vtkOutcropFeatureRepresentation::UpdateColoringParameters()
{
  vtkInformation* array = this->GetInputArrayInformation(0);
  const char* name = array->Get(vtkDataObject::FIELD_NAME());
  const bool isOwn = this->OwnColors && this->Kept->HasOwnColors && (!name || *name == 0) &&
    toVec3(this->Property->GetDiffuseColor()) == Vec3{ 1, 1, 1 };
  const vtkNew<vtkInformation> chosen;
  chosen->Copy(array);
  if (isOwn)
  {
    array->Set(vtkDataObject::FIELD_NAME(), OwnColorArray);
    array->Set(vtkDataObject::FIELD_ASSOCIATION(), vtkDataObject::FIELD_ASSOCIATION_CELLS);
  }
  // Pipes and faults stand upright, where ParaView's lights hardly reach.
  const double ambient =
    std::exchange(this->Ambient, isOwn && this->Ambient == 0 ? 0.4 : this->Ambient);
  this->Superclass::UpdateColoringParameters();
  this->Ambient = ambient;
  this->Superclass::SetMapScalars(this->MapScalars && !isOwn ? 1 : 0);
  array->Copy(chosen);
}

void vtkOutcropFeatureRepresentation::SetMapScalars(int map)
{
  this->MapScalars = map != 0;
}

void vtkOutcropFeatureRepresentation::Forget()
{
  this->Kept->Layer.showIn(nullptr);
  this->Kept->DrawnTime = 0;
  this->TakeDrawn(nullptr);
  this->PrepareFrame(nullptr, {});
}

void vtkOutcropFeatureRepresentation::SetVisibility(bool visible)
{
  this->Superclass::SetVisibility(visible);
  if (!visible)
  {
    this->Forget();
  }
}

bool vtkOutcropFeatureRepresentation::RemoveFromView(vtkView* view)
{
  this->Forget();
  return this->Superclass::RemoveFromView(view);
}

void vtkOutcropFeatureRepresentation::SetLabelColor(double red, double green, double blue)
{
  this->Kept->Style.color = { red, green, blue };
}

void vtkOutcropFeatureRepresentation::SetLabelSize(int points)
{
  this->Kept->Style.points = std::clamp(points, 1, 500);
}

const TextStyle& vtkOutcropFeatureRepresentation::GetLabelStyle() const
{
  return this->Kept->Style;
}

void vtkOutcropFeatureRepresentation::AddHiddenName(const char* pattern)
{
  this->Kept->Hidden.emplace_back(pattern ? pattern : "");
  this->ShapeModified();
}

void vtkOutcropFeatureRepresentation::RemoveAllHiddenNames()
{
  if (!std::exchange(this->Kept->Hidden, {}).empty())
  {
    this->ShapeModified();
  }
}

bool vtkOutcropFeatureRepresentation::IsHidden(const std::string& name) const
{
  return std::any_of(this->Kept->Hidden.begin(), this->Kept->Hidden.end(),
    [&](const std::string& pattern) { return wells::isNamed(name, pattern); });
}

void vtkOutcropFeatureRepresentation::ShapeModified()
{
  this->Kept->Shaper->Modified();
  this->MarkModified();
}
