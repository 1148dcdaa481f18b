#include "Readers/Wells/vtkOutcropWellReader.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/Formats/Wells/WellFiles.h"
#include "Core/Geometry/Angles.h"
#include "Filters/Common/PlainArrays.h"
#include "Filters/Common/Reporting.h"
#include "Filters/Common/WellConversion.h"

#include <vtkFieldData.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkObjectFactory.h>
#include <vtkStreamingDemandDrivenPipeline.h>
#include <vtkStringArray.h>

#include <filesystem>

using namespace outcrop;
using namespace outcrop::wells;

vtkStandardNewMacro(vtkOutcropWellReader);

vtkOutcropWellReader::vtkOutcropWellReader()
  : Reporter(std::make_unique<outcrop::Reporter>())
{
  this->SetNumberOfInputPorts(0);
}

vtkOutcropWellReader::~vtkOutcropWellReader() = default;

int vtkOutcropWellReader::CanReadFile(const char* name)
{
  try
  {
    const std::string kind = upperCase(std::filesystem::path(name).extension().string());
    // Laser scans are called LAS too.
    return kind == ".CSV" || kind == ".TSV" || kind == ".TXT"
      ? hasWellColumns(name)
      : TextSource(name).read(0, 4) != "LASF";
  }
  catch (const std::exception&)
  {
    return 0;
  }
}

void vtkOutcropWellReader::Add(std::vector<std::string>& names, const char* name, bool mayBeEmpty)
{
  if (name && (*name || mayBeEmpty))
  {
    names.emplace_back(name);
    this->Modified();
  }
}

void vtkOutcropWellReader::Clear(std::vector<std::string>& names)
{
  names.clear();
  this->Reporter->forget();
  this->Modified();
}

int vtkOutcropWellReader::RequestInformation(
  vtkInformation* /*request*/, vtkInformationVector** /*inputs*/, vtkInformationVector* outputs)
{
  outputs->GetInformationObject(0)->Set(vtkAlgorithm::CAN_HANDLE_PIECE_REQUEST(), 1);
  return 1;
}

int vtkOutcropWellReader::RequestData(
  vtkInformation* /*request*/, vtkInformationVector** /*inputs*/, vtkInformationVector* outputs)
{
  if (outputs->GetInformationObject(0)->Get(
        vtkStreamingDemandDrivenPipeline::UPDATE_PIECE_NUMBER()) > 0)
  {
    return 1;
  }
  this->Report.clear();
  this->Reporter->run(*this,
    [&](const outcrop::Progress& progress)
    {
      std::vector<std::string> paths = this->FileNames;
      paths.insert(paths.end(), this->LogFiles.begin(), this->LogFiles.end());
      if (paths.empty())
      {
        throw Error("The well reader has no file. Set FileName to one or more.");
      }
      constexpr std::array metres{ 0.0, 1.0, 0.3048, 1200.0 / 3937 };
      WellFileOptions options{ toVec3(this->WellHead), this->ZIsDepth, metres[this->LengthUnit] };
      options.overridesHead = this->OverrideHead;
      options.datum = this->OverrideDatum ? std::optional(this->Datum) : std::nullopt;
      options.mapUnit = metres[this->FileMapUnit];
      options.depthUnit = metres[this->FileDepthUnit];
      options.logDepthUnit = metres[this->LogDepthUnit];
      options.angleUnit = std::array{ 0.0, 1.0, 1 / radians(1) }[this->FileAngleUnit];
      options.names = this->WellNames;
      options.columns = this->Columns;
      options.discreteLogs = this->DiscreteLogs;
      const WellFiles files = readWellFiles(paths, options, progress);
      for (const std::string& warning : files.warnings)
      {
        this->Reporter->warn(warning);
      }
      vtkPolyData& output = *vtkPolyData::GetData(outputs);
      fillPolyData(output, files.wells);
      auto* reports = addArray<vtkStringArray>(output.GetFieldData(), "Report");
      for (const std::string& report : files.reports)
      {
        reports->InsertNextValue(report);
        this->Report += (this->Report.empty() ? "" : "\n\n") + report;
      }
    });
  return 1;
}
