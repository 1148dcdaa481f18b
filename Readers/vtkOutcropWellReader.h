#pragma once

#include "vtkOutcropReadersModule.h"

#include <vtkPolyDataAlgorithm.h>

#include <memory>
#include <string>
#include <vector>

namespace outcrop
{
class Reporter;
}

/// Reads the paths and logs of any number of wells, as polylines.
class VTKOUTCROPREADERS_EXPORT vtkOutcropWellReader : public vtkPolyDataAlgorithm
{
public:
  static vtkOutcropWellReader* New();
  vtkTypeMacro(vtkOutcropWellReader, vtkPolyDataAlgorithm);

  /// Not for a table that has no columns of a well.
  int CanReadFile(const char* name);

  void AddFileName(const char* name) { this->Add(this->FileNames, name); }
  void RemoveAllFileNames() { this->Clear(this->FileNames); }
  void AddLogFile(const char* name) { this->Add(this->LogFiles, name); }
  void RemoveAllLogFiles() { this->Clear(this->LogFiles); }

  /// Of a survey whose file does not say where it starts.
  vtkSetVector3Macro(WellHead, double);
  vtkSetMacro(ZIsDepth, bool);
  /// 0 as in the file, 1 metres, 2 feet.
  vtkSetClampMacro(LengthUnit, int, 0, 2);

protected:
  vtkOutcropWellReader();
  ~vtkOutcropWellReader() override;

  int RequestInformation(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;
  int RequestData(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;

private:
  void Add(std::vector<std::string>& names, const char* name);
  void Clear(std::vector<std::string>& names);

  std::vector<std::string> FileNames;
  std::vector<std::string> LogFiles;
  double WellHead[3] = { 0, 0, 0 };
  bool ZIsDepth = false;
  int LengthUnit = 0;
  std::unique_ptr<outcrop::Reporter> Reporter;
};
