#pragma once

#include "vtkOutcropFiltersModule.h"

#include <vtkDataObjectAlgorithm.h>

#include <memory>
#include <string>

// VTK's wrapper cannot read the two namespaces on one line.
namespace outcrop
{
namespace progressive
{
struct DetailGoal;
struct Geomorph;
class HierarchyOffer;
struct ProgressiveMesh;
} // namespace progressive
} // namespace outcrop

/// The base of the filter and the reader whose output is one level of a progressive mesh.
class VTKOUTCROPFILTERS_EXPORT vtkOutcropDetailAlgorithm : public vtkDataObjectAlgorithm
{
public:
  vtkAbstractTypeMacro(vtkOutcropDetailAlgorithm, vtkDataObjectAlgorithm);

  /// Which of the next four counts, from 0.
  vtkSetClampMacro(DetailBy, int, 0, 3);
  vtkSetClampMacro(Detail, double, 0, 1);
  vtkSetClampMacro(NumberOfTriangles, int, 0, VTK_INT_MAX);
  vtkSetClampMacro(NumberOfVertices, int, 0, VTK_INT_MAX);
  vtkSetClampMacro(MaximumError, double, 0, VTK_DOUBLE_MAX);

  ///@{
  /// How far the shape has gone towards that of a coarser level, and that level's fraction.
  vtkSetClampMacro(Geomorph, double, 0, 1);
  vtkSetClampMacro(GeomorphDetail, double, 0, 1);
  ///@}

  ///@{
  /// As of the last update: the triangles at full detail, and the output's error as a distance.
  vtkGetMacro(WholeTriangles, double);
  vtkGetMacro(GeometricError, double);
  ///@}

  vtkOutcropDetailAlgorithm(const vtkOutcropDetailAlgorithm&) = delete;
  void operator=(const vtkOutcropDetailAlgorithm&) = delete;

protected:
  vtkOutcropDetailAlgorithm();
  ~vtkOutcropDetailAlgorithm() override;

  /// A count is multiplied by `share`, for a process that has only a piece of the mesh.
  outcrop::progressive::DetailGoal GetGoal(double share = 1) const;
  outcrop::progressive::Geomorph GetMorph(
    const outcrop::progressive::ProgressiveMesh& mesh, std::size_t wholeTriangles) const;

  /// "12 triangles, above the target", or empty if the coarsest level is within the goal.
  static std::string DescribeExcess(const outcrop::progressive::ProgressiveMesh& mesh,
    const outcrop::progressive::DetailGoal& goal);

  /// Sets the two results, and gives the output and its blocks the field array GeometricError.
  void Report(vtkDataObject& output, double wholeTriangles, double error);

  /// Of the present output. It may refer to the subclass's state, so it goes before that changes.
  std::shared_ptr<const outcrop::progressive::HierarchyOffer> Offer;

private:
  int DetailBy = 0;
  double Detail = 1;
  int NumberOfTriangles = 10000;
  int NumberOfVertices = 5000;
  double MaximumError = 0;
  double Geomorph = 0;
  double GeomorphDetail = 0.01;
  double WholeTriangles = 0;
  double GeometricError = 0;
};
