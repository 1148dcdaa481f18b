// Where the properties of Cross Section arrive in its settings.

#include "Representations/Sections/SectionSettings.h"
#include "Representations/Sections/vtkOutcropCrossSectionRepresentation.h"

using outcrop::sections::SectionSettings;

void vtkOutcropCrossSectionRepresentation::SetSectionShape(int shape)
{
  this->Settings->shape = static_cast<SectionSettings::Shape>(shape);
}

void vtkOutcropCrossSectionRepresentation::SetSectionPlane(vtkPlane* plane)
{
  this->Settings->plane = plane;
}

void vtkOutcropCrossSectionRepresentation::SetSectionFence(vtkPolyLineSource* line)
{
  this->Settings->fence = line;
}

void vtkOutcropCrossSectionRepresentation::SetSectionBox(vtkPVBox* box)
{
  this->Settings->box = box;
}

void vtkOutcropCrossSectionRepresentation::SetSectionSphere(vtkSphere* sphere)
{
  this->Settings->sphere = sphere;
}

void vtkOutcropCrossSectionRepresentation::SetSectionCylinder(vtkPVCylinder* cylinder)
{
  this->Settings->cylinder = cylinder;
}

void vtkOutcropCrossSectionRepresentation::SetSectionCutoutShape(int shape)
{
  this->Settings->cutoutShape = static_cast<SectionSettings::CutoutShape>(shape);
}

void vtkOutcropCrossSectionRepresentation::SetSectionCutoutPart(int part)
{
  this->Settings->cutoutPart = static_cast<SectionSettings::CutoutPart>(part);
}

void vtkOutcropCrossSectionRepresentation::SetSectionCutoutOffset(double x, double y, double z)
{
  this->Settings->cutoutOffset = { x, y, z };
}

void vtkOutcropCrossSectionRepresentation::SetSectionSurfacePosition(double x, double y, double z)
{
  this->Settings->surfacePosition = { x, y, z };
}

void vtkOutcropCrossSectionRepresentation::SetSectionSurfaceRotation(double x, double y, double z)
{
  this->Settings->surfaceRotation = { x, y, z };
}

void vtkOutcropCrossSectionRepresentation::SetSectionSurfaceScale(double x, double y, double z)
{
  this->Settings->surfaceScale = { x, y, z };
}

void vtkOutcropCrossSectionRepresentation::SetSectionDepthRange(double top, double bottom)
{
  this->Settings->depthRange = { top, bottom };
}

void vtkOutcropCrossSectionRepresentation::SetSectionKRange(int first, int last)
{
  this->Settings->kRange = { first, last };
}

void vtkOutcropCrossSectionRepresentation::SetSectionThreePlanes(bool hasThree)
{
  this->Settings->hasThreePlanes = hasThree;
}

void vtkOutcropCrossSectionRepresentation::AddSectionOffset(double offset)
{
  this->Settings->offsets.push_back(offset);
}

void vtkOutcropCrossSectionRepresentation::RemoveAllSectionOffsets()
{
  this->Settings->offsets.clear();
}
