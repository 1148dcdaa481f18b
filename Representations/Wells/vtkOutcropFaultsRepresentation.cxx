#include "Representations/Wells/vtkOutcropFaultsRepresentation.h"

#include "Filters/Common/MeshBlocks.h"
#include "Filters/Common/PlainArrays.h"
#include "Representations/Overlay/Canvas.h"

#include <vtkCellData.h>
#include <vtkMapper.h>
#include <vtkMath.h>
#include <vtkObjectFactory.h>
#include <vtkPolyData.h>
#include <vtkStringArray.h>
#include <vtkUnsignedCharArray.h>

#include <map>

using namespace outcrop;

vtkStandardNewMacro(vtkOutcropFaultsRepresentation);

namespace
{

/// Neighbouring numbers get hues that are far apart. 0 is for faults without a name.
Vec3 faultColor(double number)
{
  if (!(number > 0 && number < 1e9))
  {
    return { 0.95, 0.5, 0.35 };
  }
  Vec3 color{};
  vtkMath::HSVToRGB(std::fmod(0.2 + 0.618034 * number, 1), 0.6, 1, &color.x, &color.y, &color.z);
  return color;
}

std::string faultNameOf(vtkDataSet& faults, vtkIdType cell)
{
  auto* names = vtkStringArray::SafeDownCast(faults.GetCellData()->GetAbstractArray("FaultName"));
  return names && cell < names->GetNumberOfValues() ? std::string(names->GetValue(cell)) : "";
}

double faultNumberOf(vtkDataSet& faults, vtkIdType cell)
{
  vtkDataArray* numbers = faults.GetCellData()->GetArray("FaultId");
  return numbers && cell < numbers->GetNumberOfTuples() ? numbers->GetComponent(cell, 0) : 0;
}

} // namespace

struct vtkOutcropFaultsRepresentation::Label
{
  std::string Name;
  Vec3 Point;
  Vec3 Color;
};

vtkOutcropFaultsRepresentation::vtkOutcropFaultsRepresentation()
{
  // Reservoir draws the same faces to within a pixel.
  this->Mapper->SetRelativeCoincidentTopologyPolygonOffsetParameters(-2, -40);
}

vtkOutcropFaultsRepresentation::~vtkOutcropFaultsRepresentation() = default;

void vtkOutcropFaultsRepresentation::Reshape(vtkPolyData& surface)
{
  const vtkNew<vtkUnsignedCharArray> colors;
  colors->SetName(OwnColorArray);
  colors->SetNumberOfComponents(3);
  std::map<std::string, bool> isHidden;
  std::vector<vtkIdType> hidden;
  for (vtkIdType cell = 0; cell < surface.GetNumberOfCells(); ++cell)
  {
    const auto [known, isNew] = isHidden.try_emplace(faultNameOf(surface, cell));
    known->second = isNew ? this->IsHidden(known->first) : known->second;
    if (known->second)
    {
      hidden.push_back(cell);
    }
    const Vec3 color = faultColor(faultNumberOf(surface, cell)) * 255;
    colors->InsertNextTuple3(color.x, color.y, color.z);
  }
  surface.GetCellData()->AddArray(colors);
  if (!hidden.empty())
  {
    // The marks are kept in a table that a shallow copy shares with its source.
    surface.BuildCells();
    std::for_each(hidden.begin(), hidden.end(), [&](vtkIdType cell) { surface.DeleteCell(cell); });
    surface.RemoveDeletedCells();
  }
}

void vtkOutcropFaultsRepresentation::TakeDrawn(vtkDataObject* data)
{
  struct Fault
  {
    std::vector<Vec3> corners;
    double number;
  };
  std::map<std::string, Fault> faults;
  const vtkNew<vtkIdList> ids;
  for (const MeshBlock& block : meshBlocks(data).blocks)
  {
    for (vtkIdType cell = 0; cell < block.data->GetNumberOfCells(); ++cell)
    {
      if (const std::string name = faultNameOf(*block.data, cell); !name.empty())
      {
        Fault& fault = faults[name];
        fault.number = faultNumberOf(*block.data, cell);
        block.data->GetCellPoints(cell, ids);
        for (const vtkIdType id : *ids)
        {
          fault.corners.push_back(toVec3(block.data->GetPoint(id)));
        }
      }
    }
  }
  this->Names.clear();
  for (const auto& [name, fault] : faults)
  {
    // High up, near its middle.
    Box box;
    std::for_each(
      fault.corners.begin(), fault.corners.end(), [&](Vec3 corner) { box.add(corner); });
    const auto cost = [&](Vec3 corner) {
      return length((corner - box.centre()) * Vec3{ 1, 1, 0 }) - 2 * corner.z;
    };
    if (!fault.corners.empty())
    {
      this->Names.push_back({ name,
        *std::min_element(fault.corners.begin(), fault.corners.end(),
          [&](Vec3 a, Vec3 b) { return cost(a) < cost(b); }),
        faultColor(fault.number) });
    }
  }
}

void vtkOutcropFaultsRepresentation::Paint(Canvas& canvas, const Matrix& worldFromData)
{
  for (const Label& label : this->Names)
  {
    if (const auto place =
          this->Labels ? canvas.placeOf(worldFromData.point(label.Point)) : std::nullopt)
    {
      canvas.text(label.Name, *place, { 0, 1, 0 },
        { (label.Color + Vec3{ 1, 1, 1 }) / 2, this->GetLabelStyle().points, true, true });
    }
  }
}
