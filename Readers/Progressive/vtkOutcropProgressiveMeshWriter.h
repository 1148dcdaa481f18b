#pragma once

#include "Readers/Common/vtkOutcropWriter.h"

/// Writes a .pmesh file, or a pair of .off and .opl files, by the name's ending. The output of the
/// Progressive Mesh filter or reader is written with all its levels. Other data is simplified
/// first.
class VTKOUTCROPREADERS_EXPORT vtkOutcropProgressiveMeshWriter : public vtkOutcropWriter
{
public:
  static vtkOutcropProgressiveMeshWriter* New();
  vtkTypeMacro(vtkOutcropProgressiveMeshWriter, vtkOutcropWriter);

  /// For each coordinate in a .pmesh file; 0 keeps them exactly.
  vtkSetMacro(QuantizationBits, int);

  vtkOutcropProgressiveMeshWriter(const vtkOutcropProgressiveMeshWriter&) = delete;
  void operator=(const vtkOutcropProgressiveMeshWriter&) = delete;

protected:
  vtkOutcropProgressiveMeshWriter() = default;
  ~vtkOutcropProgressiveMeshWriter() override = default;

  vtkDataObject* GetOwnPiece() override;
  void WritePieces(
    const Pieces& pieces, outcrop::Reporter& reporter, const outcrop::Progress& progress) override;

private:
  int QuantizationBits = 0;
};
