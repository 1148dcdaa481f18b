#pragma once

#include "Filters/Sections/vtkOutcropMeshFilter.h"

#include <string>
#include <vector>

/// One well's unrolled section, with tracks of logs. See outcrop::WellFigure.
class VTKOUTCROPFILTERS_EXPORT vtkOutcropWellSection : public vtkOutcropMeshFilter
{
public:
  static vtkOutcropWellSection* New();
  vtkTypeMacro(vtkOutcropWellSection, vtkOutcropMeshFilter);

  vtkSetClampMacro(Extension, double, 0, 1e30);
  vtkSetMacro(Azimuth, double);

  /// A cell array, a log, or both as "PORO=PHIE". A log of the array's name is drawn too.
  void AddTrack(const char* names);
  void RemoveAllTracks();

protected:
  vtkOutcropWellSection() = default;

  void Execute(outcrop::sections::MeshWork& work) override;

private:
  double Extension = 0;
  double Azimuth = 90;
  std::vector<std::string> Tracks;
};
