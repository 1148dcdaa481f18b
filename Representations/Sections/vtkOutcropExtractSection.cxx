#include "Representations/Sections/vtkOutcropExtractSection.h"

#include "Core/Sections/Shapes/ThinCuts.h"
#include "Filters/Common/Deformation.h"
#include "Filters/Common/SelectedItems.h"
#include "Filters/Sections/MeshWork.h"
#include "Filters/Sections/SectionCut.h"
#include "Filters/Sections/SectionTotals.h"
#include "Filters/Wireframe/ThinConversion.h"
#include "Representations/Sections/LayerLimit.h"
#include "Representations/Sections/SectionComposer.h"

#include <vtkInformation.h>
#include <vtkObjectFactory.h>
#include <vtkPolyData.h>
#include <vtkTable.h>

using namespace outcrop;
using namespace outcrop::sections;

vtkStandardNewMacro(vtkOutcropExtractSection);

struct vtkOutcropExtractSection::State
{
  SectionSettings Settings;
};

namespace
{

/// The polygons of each row of the totals: one plane, or all of any other shape.
std::vector<std::vector<Polygon>> rowsOf(const Section& section, const Box& mesh)
{
  std::vector<std::vector<Polygon>> rows;
  for (const SectionPart& part : section.parts)
  {
    const auto* planes = std::get_if<SectionPlanes>(&part.shape);
    for (std::size_t row = 0; row < (planes ? planes->offsets.size() : 1); ++row)
    {
      const SectionPart own = planes
        ? SectionPart{ SectionPlanes{ planes->origin, planes->normal, { planes->offsets[row] } } }
        : part;
      rows.push_back(limitedPolygons(sampledPolygons(own, mesh), section.limits));
    }
  }
  return rows;
}

Section composedFor(const SectionSettings& settings, MeshWork& work, const Box& bounds)
{
  std::shared_ptr<const SurfaceInput> surface;
  if (settings.usesSurface() && !(surface = SurfaceInput::from(work.second, {})))
  {
    return {};
  }
  auto [section, fault, pose] = SectionComposer().compose(settings, bounds, nullptr, surface.get());
  if (!fault.message.empty())
  {
    work.warn(fault.message);
  }
  return section;
}

} // namespace

vtkOutcropExtractSection::vtkOutcropExtractSection()
  : Kept(std::make_unique<State>())
{
  this->SetNumberOfOutputPorts(2);
}

vtkOutcropExtractSection::~vtkOutcropExtractSection() = default;

int vtkOutcropExtractSection::FillOutputPortInformation(int port, vtkInformation* info)
{
  info->Set(vtkDataObject::DATA_TYPE_NAME(), port == 0 ? "vtkPolyData" : "vtkTable");
  return 1;
}

void vtkOutcropExtractSection::Execute(MeshWork& work)
{
  SectionSettings& settings = this->Kept->Settings;
  settings.shape = static_cast<SectionSettings::Shape>(this->SectionShape);
  settings.hasThreePlanes = this->SectionThreePlanes;
  const Deformation deformation{ this->DeformationArray, this->DeformationScale };
  if (const std::string fault = deformation.faultIn(work.mesh); !fault.empty())
  {
    work.warn(fault);
  }
  const MeshBlocks resting = work.mesh;
  const MeshBlocks deformed = deformation.applyTo(resting);
  work.mesh = this->SectionMovesWithMaterial ? resting : deformed;
  const Box bounds = work.bounds();
  const Section section = composedFor(settings, work, bounds);
  const auto isShown = cellsInLayers(resting, settings.kRange);

  const LocatedMesh& located = work.located(false);
  const PieceSet& pieces = located.locator.pieces();
  const wireframe::ThinMesh thin = wireframe::toThinMesh(resting, true);
  const std::vector<Vec3> thinPoints = wireframe::positionsIn(work.mesh, thin.points);
  SectionCut all;
  std::vector<SectionIntegrals> totals;
  for (const std::vector<Polygon>& polygons : rowsOf(section, bounds))
  {
    SectionIntegrals& sums = totals.emplace_back();
    all.add(cutThinMesh(thin, thinPoints, polygons));
    for (PieceCuts& cuts :
      cutPieces(polygons, located.locator, this->CurvedSteps, work.progress.part(0.8, 0.9)))
    {
      cuts = withinCells(std::move(cuts), pieces, isShown.get());
      const std::size_t first = all.points.size();
      all.add(cuts, located);
      // The deformation is exaggerated, and a stress belongs to the mesh at rest.
      std::vector<Vec3> measured(cuts.points.size());
      for (std::size_t point = 0; point < measured.size(); ++point)
      {
        measured[point] = all.points.sum(first + point,
          [&](std::uint32_t id) { return positionOf(resting, id) - bounds.centre(); });
      }
      sums.add(cuts, measured, pieces,
        [&](const PiecePoint& place, Location& location) { located.locate(place, location); });
    }
  }
  fillPolyData(*vtkPolyData::SafeDownCast(work.output), all, deformed);
  fillTotals(
    *vtkTable::SafeDownCast(this->GetOutputDataObject(1)), totals, bounds.centre(), resting);
}

vtkMTimeType vtkOutcropExtractSection::GetMTime()
{
  const SectionSettings& settings = this->Kept->Settings;
  vtkMTimeType latest = this->Superclass::GetMTime();
  for (vtkObject* shape : std::array<vtkObject*, 3>{ settings.plane, settings.fence, settings.box })
  {
    latest = std::max(latest, shape ? shape->GetMTime() : 0);
  }
  return latest;
}

void vtkOutcropExtractSection::SetSectionPlane(vtkPlane* plane)
{
  this->Kept->Settings.plane = plane;
  this->Modified();
}

void vtkOutcropExtractSection::SetSectionFence(vtkPolyLineSource* line)
{
  this->Kept->Settings.fence = line;
  this->Modified();
}

void vtkOutcropExtractSection::SetSectionBox(vtkPVBox* box)
{
  this->Kept->Settings.box = box;
  this->Modified();
}

void vtkOutcropExtractSection::SetSectionDepthRange(double top, double bottom)
{
  this->Kept->Settings.depthRange = { top, bottom };
  this->Modified();
}

void vtkOutcropExtractSection::SetSectionKRange(int first, int last)
{
  this->Kept->Settings.kRange = { first, last };
  this->Modified();
}

void vtkOutcropExtractSection::AddSectionOffset(double offset)
{
  this->Kept->Settings.offsets.push_back(offset);
  this->Modified();
}

void vtkOutcropExtractSection::RemoveAllSectionOffsets()
{
  this->Kept->Settings.offsets.clear();
  this->Modified();
}
