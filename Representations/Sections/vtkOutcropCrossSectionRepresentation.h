#ifndef vtkOutcropCrossSectionRepresentation_h
#define vtkOutcropCrossSectionRepresentation_h

#include "Representations/Common/vtkOutcropRepresentation.h"
#include "Representations/Sections/SectionSettings.h"

#include <memory>
#include <optional>

namespace outcrop::sections
{
class Marks;
struct SectionPlanes;
} // namespace outcrop::sections

/// Shows a 3D mesh on planes, a fence, a box, the walls of a cut-out, or the surface at input port
/// 1, without cutting it.
class VTKOUTCROPREPRESENTATIONS_EXPORT vtkOutcropCrossSectionRepresentation
  : public vtkOutcropRepresentation
{
public:
  static vtkOutcropCrossSectionRepresentation* New();
  vtkTypeMacro(vtkOutcropCrossSectionRepresentation, vtkOutcropRepresentation);

  ///@{
  /// SectionSettings describes these.
  void SetSectionShape(int shape) { this->Settings.shape = static_cast<Choices::Shape>(shape); }
  void SetSectionPlane(vtkPlane* plane) { this->Settings.plane = plane; }
  void SetSectionFence(vtkPolyLineSource* line) { this->Settings.fence = line; }
  void SetSectionBox(vtkPVBox* box) { this->Settings.box = box; }
  void SetSectionSphere(vtkSphere* sphere) { this->Settings.sphere = sphere; }
  void SetSectionCylinder(vtkPVCylinder* cylinder) { this->Settings.cylinder = cylinder; }
  void SetSectionCutoutShape(int shape)
  {
    this->Settings.cutoutShape = static_cast<Choices::CutoutShape>(shape);
  }
  void SetSectionCutoutPart(int part)
  {
    this->Settings.cutoutPart = static_cast<Choices::CutoutPart>(part);
  }
  void SetSectionCutoutOffset(double x, double y, double z)
  {
    this->Settings.cutoutOffset = { x, y, z };
  }
  void SetSectionSurfacePosition(double x, double y, double z)
  {
    this->Settings.surfacePosition = { x, y, z };
  }
  void SetSectionSurfaceRotation(double x, double y, double z)
  {
    this->Settings.surfaceRotation = { x, y, z };
  }
  void SetSectionSurfaceScale(double x, double y, double z)
  {
    this->Settings.surfaceScale = { x, y, z };
  }
  void SetSectionDepthRange(double top, double bottom)
  {
    this->Settings.depthRange = { top, bottom };
  }
  void SetSectionKRange(int first, int last) { this->Settings.kRange = { first, last }; }
  void AddSectionOffset(double offset) { this->Settings.offsets.push_back(offset); }
  void RemoveAllSectionOffsets() { this->Settings.offsets.clear(); }
  ///@}

  /// For the names, paths and axes that come with a surface.
  vtkSetMacro(SectionLabels, bool);
  void SetSectionLabelColor(double red, double green, double blue);
  void SetSectionLabelSize(int points);

  void SetSectionWireframe(bool shown);

  /// 0 automatic, 1 uniform, 2 two-level, 3 centroid.
  vtkSetClampMacro(SectionLocator, int, 0, 3);

  /// The name of the locator in use; empty if there is none.
  const char* GetSectionLocatorInUse();
  /// Of the mesh, its locator and its values, at the last frame.
  double GetSectionGpuBytes();
  /// How often this representation has taken up another locator.
  vtkGetMacro(SectionLocatorBuilds, int);

  int ProcessViewRequest(
    vtkInformationRequestKey* request, vtkInformation* inInfo, vtkInformation* outInfo) override;

protected:
  vtkOutcropCrossSectionRepresentation();
  ~vtkOutcropCrossSectionRepresentation() override;

  bool AddToView(vtkView* view) override;
  bool RemoveFromView(vtkView* view) override;
  void Prepare(bool hasNewBlocks) override;
  void Release() override;

private:
  void PrepareMesh(bool hasNewBlocks);
  void LocateMesh(bool mayBePartial);
  std::optional<outcrop::sections::SectionPlanes> GetChosenPlanes() const;
  void PrepareSurface();
  void PrepareFaces();
  void PrepareLimits(bool hasNewBlocks);
  void UpdateSection();

  using Choices = outcrop::sections::SectionSettings;
  Choices Settings;
  bool SectionLabels = true;
  int SectionLocator = 0;
  int SectionLocatorBuilds = 0;

  struct State;
  std::unique_ptr<State> Prepared;
  std::unique_ptr<outcrop::sections::Marks> Labels;
};

#endif
