#pragma once

#include "Readers/Common/vtkOutcropWriter.h"

/// Writes hexahedra with I, J and K as GRDECL, EGRID with INIT, or ROFF, by the name's ending.
class VTKOUTCROPREADERS_EXPORT vtkOutcropGridWriter : public vtkOutcropWriter
{
public:
  static vtkOutcropGridWriter* New();
  vtkTypeMacro(vtkOutcropGridWriter, vtkOutcropWriter);

  /// Without any it writes all, or as GRDECL those that simulators know and the active one.
  void AddArray(const char* name);
  void RemoveAllArrays();
  /// Numbers the cells from the corner of the box round them.
  vtkSetMacro(CropToCells, bool);
  vtkSetMacro(WriteGeometry, bool);

protected:
  vtkOutcropGridWriter() = default;

  void WritePieces(
    const Pieces& pieces, outcrop::Reporter& reporter, const outcrop::Progress& progress) override;

private:
  std::vector<std::string> Arrays;
  bool CropToCells = false;
  bool WriteGeometry = true;
};
