#pragma once

#include "Readers/Common/vtkOutcropWriter.h"

/// Writes a map or a horizon as an Irap surface: as text if the name ends in .fgr or .irapasc.
class VTKOUTCROPREADERS_EXPORT vtkOutcropIrapWriter : public vtkOutcropWriter
{
public:
  static vtkOutcropIrapWriter* New();
  vtkTypeMacro(vtkOutcropIrapWriter, vtkOutcropWriter);

  /// Of the cells or the points. "None" takes the active one, or else the depth.
  vtkSetStdStringFromCharMacro(Array);
  /// Between the nodes. 0 keeps those of a raster, and otherwise goes by the size of the polygons.
  vtkSetMacro(Spacing, double);

protected:
  vtkOutcropIrapWriter() = default;

  void WritePieces(
    const Pieces& pieces, outcrop::Reporter& reporter, const outcrop::Progress& progress) override;

private:
  std::string Array = "None";
  double Spacing = 0;
};
