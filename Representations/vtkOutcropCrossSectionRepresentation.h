#ifndef vtkOutcropCrossSectionRepresentation_h
#define vtkOutcropCrossSectionRepresentation_h

#include "vtkOutcropRepresentation.h"

#include <memory>

class vtkPlane;

/// Shows a 3D mesh on planes, or on the surface at input port 1, without cutting it.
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
    SURFACE = 1
  };
  vtkSetMacro(SectionShape, int);

  void SetSectionPlane(vtkPlane* plane);
  void AddSectionOffset(double offset);
  void RemoveAllSectionOffsets();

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

  void Prepare(bool hasNewBlocks) override;
  void Release() override;

private:
  void PrepareMesh(bool hasNewBlocks);
  void PrepareSurface();
  void UpdateSection();

  int SectionShape = PLANES;
  vtkSmartPointer<vtkPlane> SectionPlane;
  std::vector<double> SectionOffsets;
  double SectionSurfacePosition[3] = { 0, 0, 0 };
  double SectionSurfaceRotation[3] = { 0, 0, 0 };
  double SectionSurfaceScale[3] = { 1, 1, 1 };
  int SectionLocator = 0;
  int SectionLocatorBuilds = 0;

  struct State;
  std::unique_ptr<State> Prepared;
};

#endif
