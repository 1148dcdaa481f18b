#pragma once

#include "vtkOutcropReadersModule.h"

#include <vtkPolyDataAlgorithm.h>

/// An invented offshore platform of any size.
class VTKOUTCROPREADERS_EXPORT vtkOutcropSamplePlant : public vtkPolyDataAlgorithm
{
public:
  static vtkOutcropSamplePlant* New();
  vtkTypeMacro(vtkOutcropSamplePlant, vtkPolyDataAlgorithm);

  /// About how many.
  vtkSetClampMacro(Triangles, int, 0, VTK_INT_MAX);

  vtkOutcropSamplePlant(const vtkOutcropSamplePlant&) = delete;
  void operator=(const vtkOutcropSamplePlant&) = delete;

protected:
  vtkOutcropSamplePlant();
  ~vtkOutcropSamplePlant() override = default;

  int RequestData(
    vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs) override;

private:
  int Triangles = 1000000;
};
