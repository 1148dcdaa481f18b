#pragma once

#include "vtkOutcropRepresentationsModule.h"

#include "Filters/Sections/vtkOutcropMeshFilter.h"

#include <string>

class vtkPlane;
class vtkPolyLineSource;
class vtkPVBox;

/// What Cross Section shows with the same settings, as polygons with all arrays, and at port 1 the
/// table of their integrals. It is here, and not among the filters, as it composes the same shapes.
class VTKOUTCROPREPRESENTATIONS_EXPORT vtkOutcropExtractSection : public vtkOutcropMeshFilter
{
public:
  static vtkOutcropExtractSection* New();
  vtkTypeMacro(vtkOutcropExtractSection, vtkOutcropMeshFilter);

  ///@{
  /// SectionSettings describes these.
  vtkSetMacro(SectionShape, int);
  void SetSectionPlane(vtkPlane* plane);
  void SetSectionFence(vtkPolyLineSource* line);
  void SetSectionBox(vtkPVBox* box);
  void SetSectionDepthRange(double top, double bottom);
  void SetSectionKRange(int first, int last);
  void AddSectionOffset(double offset);
  void RemoveAllSectionOffsets();
  vtkSetMacro(SectionThreePlanes, bool);
  vtkSetStdStringFromCharMacro(DeformationArray);
  vtkSetMacro(DeformationScale, double);
  vtkSetMacro(SectionMovesWithMaterial, bool);
  ///@}

  /// The steps across a curved cell for each of its orders; 0 suits their number.
  vtkSetClampMacro(CurvedSteps, int, 0, 16);

  vtkMTimeType GetMTime() override;

protected:
  vtkOutcropExtractSection();
  ~vtkOutcropExtractSection() override;

  void Execute(outcrop::sections::MeshWork& work) override;
  int FillOutputPortInformation(int port, vtkInformation* info) override;

private:
  int SectionShape = 0;
  bool SectionThreePlanes = false;
  std::string DeformationArray;
  double DeformationScale = 1;
  bool SectionMovesWithMaterial = false;
  int CurvedSteps = 0;

  struct State;
  std::unique_ptr<State> Kept;
};
