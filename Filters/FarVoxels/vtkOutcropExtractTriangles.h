#pragma once

#include "vtkOutcropFiltersModule.h"

#include <vtkPolyDataAlgorithm.h>
#include <vtkSmartPointer.h>

class vtkBox;

/// Reads the triangles of a Far Voxels model that touch a box.
class VTKOUTCROPFILTERS_EXPORT vtkOutcropExtractTriangles : public vtkPolyDataAlgorithm
{
public:
  static vtkOutcropExtractTriangles* New();
  vtkTypeMacro(vtkOutcropExtractTriangles, vtkPolyDataAlgorithm);

  void SetBox(vtkBox* box);
  vtkMTimeType GetMTime() override;

  vtkOutcropExtractTriangles(const vtkOutcropExtractTriangles&) = delete;
  void operator=(const vtkOutcropExtractTriangles&) = delete;

protected:
  vtkOutcropExtractTriangles();
  ~vtkOutcropExtractTriangles() override;

  int RequestData(
    vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs) override;

private:
  vtkSmartPointer<vtkBox> Region;
};
