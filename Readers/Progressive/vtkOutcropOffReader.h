#pragma once

#include "vtkOutcropReadersModule.h"

#include <vtkPolyDataAlgorithm.h>

#include <memory>
#include <string>

namespace outcrop
{
class Reporter;
}

/// Reads the polygons of a file in the Object File Format.
class VTKOUTCROPREADERS_EXPORT vtkOutcropOffReader : public vtkPolyDataAlgorithm
{
public:
  static vtkOutcropOffReader* New();
  vtkTypeMacro(vtkOutcropOffReader, vtkPolyDataAlgorithm);

  vtkSetStdStringFromCharMacro(FileName);

  /// One with an .opl file beside it is left to the reader of progressive meshes.
  static int CanReadFile(const char* path);

  vtkOutcropOffReader(const vtkOutcropOffReader&) = delete;
  void operator=(const vtkOutcropOffReader&) = delete;

protected:
  vtkOutcropOffReader();
  ~vtkOutcropOffReader() override;

  int RequestData(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;

private:
  std::string FileName;
  std::unique_ptr<outcrop::Reporter> Messages;
};
