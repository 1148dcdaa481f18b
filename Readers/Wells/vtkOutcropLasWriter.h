#pragma once

#include "Readers/Common/vtkOutcropWriter.h"

/// Writes a table with a column MD as LAS. Several wells get a file each, with their names added.
class VTKOUTCROPREADERS_EXPORT vtkOutcropLasWriter : public vtkOutcropWriter
{
public:
  static vtkOutcropLasWriter* New();
  vtkTypeMacro(vtkOutcropLasWriter, vtkOutcropWriter);

  /// Between the lines; 0 writes one for each row.
  vtkSetMacro(Step, double);

protected:
  vtkOutcropLasWriter() = default;

  void WritePieces(
    const Pieces& pieces, outcrop::Reporter& reporter, const outcrop::Progress& progress) override;

private:
  double Step = 0;
};
