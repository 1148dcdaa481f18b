#pragma once

#include "Filters/Progressive/vtkOutcropDetailAlgorithm.h"

/// Simplifies the surfaces of any data once, and then gives any level of detail. Composite data
/// keeps its blocks.
///
/// Its arrays to process lock points (0), tell materials apart (1), and weigh in the error (2).
class VTKOUTCROPFILTERS_EXPORT vtkOutcropProgressiveMesh : public vtkOutcropDetailAlgorithm
{
public:
  static vtkOutcropProgressiveMesh* New();
  vtkTypeMacro(vtkOutcropProgressiveMesh, vtkOutcropDetailAlgorithm);

  ///@{
  /// As in outcrop::SimplifyOptions.
  vtkSetClampMacro(Metric, int, 0, 3);
  vtkSetClampMacro(Placement, int, 0, 2);
  vtkSetMacro(LockBorders, bool);
  vtkSetMacro(KeepFeatureEdges, bool);
  vtkSetClampMacro(FeatureAngle, double, 0, 180);
  vtkSetClampMacro(MinimumQuality, double, 0, 1);
  ///@}

  /// The share of the model's diagonal that the whole range of the weighed array counts as.
  vtkSetClampMacro(ArrayWeight, double, 0, 1e6);
  /// Whether a time step with other values in that array is simplified again.
  vtkSetMacro(WeighEachTimeStep, bool);

  /// How often it has simplified.
  vtkGetMacro(Builds, int);

protected:
  vtkOutcropProgressiveMesh();
  ~vtkOutcropProgressiveMesh() override;

  int RequestDataObject(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;
  int RequestUpdateExtent(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;
  int RequestData(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;

private:
  int Metric = 0;
  int Placement = 0;
  bool LockBorders = false;
  bool KeepFeatureEdges = false;
  double FeatureAngle = 45;
  double MinimumQuality = 0.02;
  double ArrayWeight = 0.25;
  bool WeighEachTimeStep = false;
  int Builds = 0;

  class Work;
  std::unique_ptr<Work> State;
};
