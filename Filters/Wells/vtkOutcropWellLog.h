#pragma once

#include "Filters/Sections/vtkOutcropMeshFilter.h"

#include <set>
#include <string>

/// A table with a row for each cell that a well crosses.
class VTKOUTCROPFILTERS_EXPORT vtkOutcropWellLog : public vtkOutcropMeshFilter
{
public:
  static vtkOutcropWellLog* New();
  vtkTypeMacro(vtkOutcropWellLog, vtkOutcropMeshFilter);

  /// The arrays of the mesh to list. Without any, all are listed.
  void AddArray(const char* name);
  void RemoveAllArrays();

protected:
  vtkOutcropWellLog() = default;

  void Execute(outcrop::sections::MeshWork& work) override;
  int FillOutputPortInformation(int port, vtkInformation* info) override;

private:
  bool IsChosen(const std::string& name) const
  {
    return this->Arrays.empty() || this->Arrays.count(name) > 0;
  }

  std::set<std::string> Arrays;
};
