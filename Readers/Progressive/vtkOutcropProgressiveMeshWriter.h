#pragma once

#include "vtkOutcropReadersModule.h"

#include <vtkWriter.h>

#include <string>

/// Writes a .pmesh file, or a pair of .off and .opl files, by the name's ending. The output of the
/// Progressive Mesh filter or reader is written with all its levels. Other data is simplified
/// first.
class VTKOUTCROPREADERS_EXPORT vtkOutcropProgressiveMeshWriter : public vtkWriter
{
public:
  static vtkOutcropProgressiveMeshWriter* New();
  vtkTypeMacro(vtkOutcropProgressiveMeshWriter, vtkWriter);

  vtkSetStdStringFromCharMacro(FileName);
  /// For each coordinate in a .pmesh file; 0 keeps them exactly.
  vtkSetMacro(QuantizationBits, int);

  vtkTypeBool ProcessRequest(
    vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs) override;

  vtkOutcropProgressiveMeshWriter(const vtkOutcropProgressiveMeshWriter&) = delete;
  void operator=(const vtkOutcropProgressiveMeshWriter&) = delete;

protected:
  vtkOutcropProgressiveMeshWriter() = default;
  ~vtkOutcropProgressiveMeshWriter() override = default;

  int FillInputPortInformation(int port, vtkInformation* info) override;
  void WriteData() override;

private:
  std::string FileName;
  int QuantizationBits = 0;
};
