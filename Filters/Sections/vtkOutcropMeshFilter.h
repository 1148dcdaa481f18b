#pragma once

#include "vtkOutcropFiltersModule.h"

#include <vtkPolyDataAlgorithm.h>

#include <memory>

// VTK's wrapper cannot read the two namespaces on one line.
namespace outcrop
{
namespace sections
{
class MeshWork;
struct QuadSection;
} // namespace sections
} // namespace outcrop

/// The base of the filters that take any 3D mesh at port 0 and, most of them, lines or a section at
/// port 1. After an error the output is empty.
class VTKOUTCROPFILTERS_EXPORT vtkOutcropMeshFilter : public vtkPolyDataAlgorithm
{
public:
  vtkAbstractTypeMacro(vtkOutcropMeshFilter, vtkPolyDataAlgorithm);

  void SetSourceConnection(vtkAlgorithmOutput* source) { this->SetInputConnection(1, source); }

  /// The wells to use, by patterns with * and ?. Without any, all are used.
  void AddWellName(const char* pattern);
  void RemoveAllWellNames();

protected:
  explicit vtkOutcropMeshFilter(int inputs = 2);
  ~vtkOutcropMeshFilter() override;

  /// Throws what the user should be told.
  virtual void Execute(outcrop::sections::MeshWork& work) = 0;

  /// Under MPI, the first process gets all of it.
  static void SetOutputSection(outcrop::sections::MeshWork& work,
    const outcrop::sections::QuadSection& section, const char* distanceName);

  int FillInputPortInformation(int port, vtkInformation* info) override;
  int RequestData(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;

  bool HasFinished() const { return this->Finished; }

private:
  std::unique_ptr<outcrop::sections::MeshWork> Work;
  bool Finished = false;
};
