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

  ///@{
  /// These count whatever the files say. A unit of 3 is the US survey foot.
  void AddWellName(const char* name) { this->Add(this->WellNames, name, true); }
  void RemoveAllWellNames() { this->Clear(this->WellNames); }
  void AddColumn(const char* entry) { this->Add(this->Columns, entry); }
  void RemoveAllColumns() { this->Clear(this->Columns); }
  void AddDiscreteLog(const char* name) { this->Add(this->DiscreteLogs, name); }
  void RemoveAllDiscreteLogs() { this->Clear(this->DiscreteLogs); }
  vtkSetMacro(OverrideHead, bool);
  vtkSetMacro(OverrideDatum, bool);
  vtkSetMacro(Datum, double);
  vtkSetClampMacro(FileMapUnit, int, 0, 3);
  vtkSetClampMacro(FileDepthUnit, int, 0, 3);
  vtkSetClampMacro(LogDepthUnit, int, 0, 3);
  /// 0 as in the file, 1 degrees, 2 radians.
  vtkSetClampMacro(FileAngleUnit, int, 0, 2);
  ///@}

  /// What the last update took for each well's name, head, datum, units and columns.
  const char* GetReport() const { return this->Report.c_str(); }

protected:
  vtkOutcropWellReader();
  ~vtkOutcropWellReader() override;

  int RequestInformation(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;
  int RequestData(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;

private:
  void Add(std::vector<std::string>& names, const char* name, bool mayBeEmpty = false);
  void Clear(std::vector<std::string>& names);

  std::vector<std::string> FileNames;
  std::vector<std::string> LogFiles;
  double WellHead[3] = { 0, 0, 0 };
  bool ZIsDepth = false;
  int LengthUnit = 0;
  std::vector<std::string> WellNames;
  std::vector<std::string> Columns;
  std::vector<std::string> DiscreteLogs;
  bool OverrideHead = false;
  bool OverrideDatum = false;
  double Datum = 0;
  int FileMapUnit = 0;
  int FileDepthUnit = 0;
  int LogDepthUnit = 0;
  int FileAngleUnit = 0;
  std::string Report;
  std::unique_ptr<outcrop::Reporter> Reporter;
};
