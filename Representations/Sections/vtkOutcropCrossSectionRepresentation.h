#ifndef vtkOutcropCrossSectionRepresentation_h
#define vtkOutcropCrossSectionRepresentation_h

#include "Representations/Common/vtkOutcropRepresentation.h"

#include <memory>
#include <optional>

namespace outcrop::sections
{
class Marks;
struct Section;
struct SectionPlanes;
} // namespace outcrop::sections
class vtkPlane;
class vtkPolyLineSource;
class vtkPVBox;
class vtkPVCylinder;
class vtkSphere;

/// Shows a 3D mesh on planes, a fence, a box, the walls of a cut-out, or the surface at input port
/// 1, without cutting it.
class VTKOUTCROPREPRESENTATIONS_EXPORT vtkOutcropCrossSectionRepresentation
  : public vtkOutcropRepresentation
{
public:
  static vtkOutcropCrossSectionRepresentation* New();
  vtkTypeMacro(vtkOutcropCrossSectionRepresentation, vtkOutcropRepresentation);

  /// State files hold these numbers.
  enum Shapes
  {
    PLANES = 0,
    SURFACE = 1,
    FENCE = 2,
    BOX = 3,
    CUTOUT = 4
  };
  vtkSetMacro(SectionShape, int);

  void SetSectionPlane(vtkPlane* plane);
  void AddSectionOffset(double offset);
  void RemoveAllSectionOffsets();

  void SetSectionFence(vtkPolyLineSource* line);
  void SetSectionBox(vtkPVBox* box);
  void SetSectionSphere(vtkSphere* sphere);
  void SetSectionCylinder(vtkPVCylinder* cylinder);

  enum CutoutShapes
  {
    CUTOUT_BOX = 0,
    CUTOUT_SPHERE = 1,
    CUTOUT_CYLINDER = 2,
    CUTOUT_SURFACE = 3
  };
  vtkSetMacro(SectionCutoutShape, int);

  enum CutoutParts
  {
    REST = 0,
    PIECE = 1,
    BOTH = 2
  };
  vtkSetMacro(SectionCutoutPart, int);
  /// How far the piece is moved.
  vtkSetVector3Macro(SectionCutoutOffset, double);

  /// Two equal depths are no limit. A K of 0 leaves that end open.
  vtkSetVector2Macro(SectionDepthRange, double);
  vtkSetVector2Macro(SectionKRange, int);

  /// For the names, paths and axes that come with a surface.
  vtkSetMacro(SectionLabels, bool);
  void SetSectionLabelColor(double red, double green, double blue);
  void SetSectionLabelSize(int points);

  /// Scaling and rotation are about the centre of the surface. Angles are in degrees.
  vtkSetVector3Macro(SectionSurfacePosition, double);
  vtkSetVector3Macro(SectionSurfaceRotation, double);
  vtkSetVector3Macro(SectionSurfaceScale, double);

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
  bool UsesSurface() const;

  void UpdateSection();
  /// These may throw what the user should be told.
  void AddFence(outcrop::sections::Section& section);
  void AddSurface(outcrop::sections::Section& section);
  void AddCutout(outcrop::sections::Section& section);

  int SectionShape = PLANES;
  vtkSmartPointer<vtkPlane> SectionPlane;
  std::vector<double> SectionOffsets;
  vtkSmartPointer<vtkPolyLineSource> SectionFence;
  vtkSmartPointer<vtkPVBox> SectionBox;
  vtkSmartPointer<vtkSphere> SectionSphere;
  vtkSmartPointer<vtkPVCylinder> SectionCylinder;
  int SectionCutoutShape = CUTOUT_BOX;
  int SectionCutoutPart = REST;
  double SectionCutoutOffset[3] = { 0, 0, 0 };
  double SectionDepthRange[2] = { 0, 0 };
  int SectionKRange[2] = { 0, 0 };
  bool SectionLabels = true;
  double SectionSurfacePosition[3] = { 0, 0, 0 };
  double SectionSurfaceRotation[3] = { 0, 0, 0 };
  double SectionSurfaceScale[3] = { 1, 1, 1 };
  int SectionLocator = 0;
  int SectionLocatorBuilds = 0;

  struct State;
  std::unique_ptr<State> Prepared;
  std::unique_ptr<outcrop::sections::Marks> Labels;
};

#endif
