#pragma once

#include "vtkOutcropReadersModule.h"

#include <vtkSmartPointer.h>
#include <vtkWriter.h>

#include <string>
#include <vector>

namespace outcrop
{
class Progress;
class Reporter;
} // namespace outcrop

/// Writes one file, from the pieces of all processes.
class VTKOUTCROPREADERS_EXPORT vtkOutcropWriter : public vtkWriter
{
public:
  vtkAbstractTypeMacro(vtkOutcropWriter, vtkWriter);

  vtkSetStdStringFromCharMacro(FileName);

  vtkTypeBool ProcessRequest(
    vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs) override;

protected:
  using Pieces = std::vector<vtkSmartPointer<vtkDataObject>>;

  int FillInputPortInformation(int port, vtkInformation* info) override;
  void WriteData() override;

  /// What this process gives to the file.
  virtual vtkDataObject* GetOwnPiece() { return this->GetInput(); }
  /// On the first process. It throws what it cannot do.
  virtual void WritePieces(
    const Pieces& pieces, outcrop::Reporter& reporter, const outcrop::Progress& progress) = 0;

  /// The only one, or else the data sets of all as blocks.
  static vtkSmartPointer<vtkDataObject> Join(const Pieces& pieces);
  /// In capitals, with its dot.
  std::string GetSuffix() const;

  std::string FileName;
};
