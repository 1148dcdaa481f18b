#ifndef vtkOutcropCrossSectionRepresentation_h
#define vtkOutcropCrossSectionRepresentation_h

#include "Representations/Common/vtkOutcropDeformableRepresentation.h"

#include <cmath>
#include <memory>

// VTK's wrapper cannot read the two namespaces on one line.
namespace outcrop
{
namespace reservoir
{
class DateLabel;
} // namespace reservoir
namespace sections
{
class Marks;
struct Section;
struct SectionSettings;
} // namespace sections
} // namespace outcrop
class vtkPlane;
class vtkPolyLineSource;
class vtkPVBox;
class vtkPVCylinder;
class vtkSphere;

/// Shows a 3D mesh on planes, a fence, a box, the walls of a cut-out, or the surface at input port
/// 1, without cutting it.
class VTKOUTCROPREPRESENTATIONS_EXPORT vtkOutcropCrossSectionRepresentation
  : public vtkOutcropDeformableRepresentation
{
public:
  static vtkOutcropCrossSectionRepresentation* New();
  vtkTypeMacro(vtkOutcropCrossSectionRepresentation, vtkOutcropDeformableRepresentation);

  ///@{
  /// SectionSettings describes these.
  void SetSectionShape(int shape);
  void SetSectionPlane(vtkPlane* plane);
  void SetSectionFence(vtkPolyLineSource* line);
  void SetSectionBox(vtkPVBox* box);
  void SetSectionSphere(vtkSphere* sphere);
  void SetSectionCylinder(vtkPVCylinder* cylinder);
  void SetSectionCutoutShape(int shape);
  void SetSectionCutoutPart(int part);
  void SetSectionCutoutOffset(double x, double y, double z);
  void SetSectionSurfacePosition(double x, double y, double z);
  void SetSectionSurfaceRotation(double x, double y, double z);
  void SetSectionSurfaceScale(double x, double y, double z);
  void SetSectionDepthRange(double top, double bottom);
  void SetSectionKRange(int first, int last);
  void AddSectionOffset(double offset);
  void RemoveAllSectionOffsets();
  void SetSectionThreePlanes(bool hasThree);
  ///@}

  /// For the names, paths and axes that come with a surface.
  vtkSetMacro(SectionLabels, bool);
  vtkSetMacro(SectionDate, bool);
  void SetSectionLabelColor(double red, double green, double blue);
  void SetSectionLabelSize(int points);

  void SetSectionWireframe(bool shown);
  /// Draws the mesh's outer faces faintly round the section.
  vtkSetMacro(SectionSkin, bool);

  /// Marks where the coloured array is least and greatest on the section.
  vtkSetMacro(SectionExtremes, bool);
  ///@{
  /// The value, then x, y and z. NaN unless they are marked.
  vtkGetVector4Macro(SectionMinimum, double);
  vtkGetVector4Macro(SectionMaximum, double);
  ///@}

  /// Cuts the mesh at rest, and deforms the section with it.
  void SetSectionMovesWithMaterial(bool moves);

  /// 0 automatic, 1 uniform, 2 two-level, 3 centroid.
  vtkSetClampMacro(SectionLocator, int, 0, 3);

  /// The name of the locator in use: "None" for a regular grid, and empty if nothing is shown.
  const char* GetSectionLocatorInUse();
  /// Of the index and its values, at the last frame.
  double GetSectionGpuBytes();
  /// How often this representation has taken up another index.
  vtkGetMacro(SectionLocatorBuilds, int);

protected:
  vtkOutcropCrossSectionRepresentation();
  ~vtkOutcropCrossSectionRepresentation() override;

  void Prepare(bool hasNewBlocks) override;
  void PrepareFrame() override;
  void Release() override;

private:
  /// Whether the section moves with the material, and there is a deformation to move it.
  bool FollowsMaterial() const;
  void PrepareMesh(bool hasNewBlocks);
  void PrepareIndex(const outcrop::sections::Section& section);
  void TakeIndex();
  void PrepareSurface();
  void PrepareFaces();
  void PrepareLimits(bool hasNewBlocks);
  void UpdateSection();
  void MarkExtremes(const outcrop::sections::Section& section);

  std::unique_ptr<outcrop::sections::SectionSettings> Settings;
  bool SectionLabels = true;
  bool SectionDate = false;
  bool SectionMovesWithMaterial = false;
  bool SectionSkin = false;
  bool SectionExtremes = false;
  double SectionMinimum[4]{ NAN, NAN, NAN, NAN };
  double SectionMaximum[4]{ NAN, NAN, NAN, NAN };
  int SectionLocator = 0;
  int SectionLocatorBuilds = 0;

  struct State;
  std::unique_ptr<State> Prepared;
  std::unique_ptr<outcrop::sections::Marks> Labels;
  std::unique_ptr<outcrop::reservoir::DateLabel> Date;
  std::unique_ptr<outcrop::sections::Marks> ExtremeMarks;
};

#endif
