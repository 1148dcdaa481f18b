#include "Filters/Progressive/vtkOutcropDetailAlgorithm.h"

#include "Core/Common/Text.h"
#include "Core/Progressive/Simplify/Levels.h"
#include "Filters/Common/MeshBlocks.h"
#include "Filters/Common/PlainArrays.h"
#include "Filters/Progressive/HierarchyOffer.h"

using namespace outcrop;
using namespace outcrop::progressive;

vtkOutcropDetailAlgorithm::vtkOutcropDetailAlgorithm() = default;
vtkOutcropDetailAlgorithm::~vtkOutcropDetailAlgorithm() = default;

DetailGoal vtkOutcropDetailAlgorithm::GetGoal(double share) const
{
  const std::array values{ this->Detail, std::floor(share * this->NumberOfTriangles),
    std::floor(share * this->NumberOfVertices), this->MaximumError };
  return { static_cast<DetailGoal::Measure>(this->DetailBy), values[this->DetailBy] };
}

outcrop::progressive::Geomorph vtkOutcropDetailAlgorithm::GetMorph(
  const ProgressiveMesh& mesh, std::size_t wholeTriangles) const
{
  const DetailGoal coarser{ DetailGoal::Measure::Fraction, this->GeomorphDetail };
  return { levelFor(mesh, coarser.inTriangles(wholeTriangles)), this->Geomorph };
}

std::string vtkOutcropDetailAlgorithm::DescribeExcess(
  const ProgressiveMesh& mesh, const DetailGoal& goal)
{
  const bool isByVertices = goal.measure == DetailGoal::Measure::Vertices;
  const std::size_t least = isByVertices ? mesh.vertexCount(0) : mesh.triangleCount(0);
  if (goal.measure == DetailGoal::Measure::Error || !(static_cast<double>(least) > goal.value))
  {
    return {};
  }
  // Without the number that is asked for, so that a slider does not repeat it at every step.
  return text(grouped(least), isByVertices ? " vertices" : " triangles", ", above the target");
}

void vtkOutcropDetailAlgorithm::Report(vtkDataObject& output, double wholeTriangles, double error)
{
  this->WholeTriangles = wholeTriangles;
  this->GeometricError = error;
  const auto array = toArray(errorArrayName, std::vector{ error });
  output.GetFieldData()->AddArray(array);
  for (const MeshBlock& block : meshBlocks(&output).blocks)
  {
    block.data->GetFieldData()->AddArray(array);
  }
}
