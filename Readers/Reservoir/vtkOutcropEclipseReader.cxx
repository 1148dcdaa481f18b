#include "Readers/Reservoir/vtkOutcropEclipseReader.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/Formats/Cases/ReservoirFiles.h"
#include "Core/Formats/Eclipse/Namesakes.h"

#include <vtkObjectFactory.h>

#include <filesystem>

vtkStandardNewMacro(vtkOutcropEclipseReader);

vtkOutcropEclipseReader::vtkOutcropEclipseReader()
{
  this->SetNumberOfOutputPorts(3);
}

void vtkOutcropEclipseReader::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "FileName: " << this->FileName << "\n";
}

void vtkOutcropEclipseReader::SetFileName(const char* name)
{
  const std::string fileName = name ? name : "";
  if (fileName != this->FileName)
  {
    this->FileName = fileName;
    this->DiscardModel();
  }
}

int vtkOutcropEclipseReader::CanReadFile(const char* name)
{
  return name && outcrop::reservoir::looksLikeReservoir(name) ? 1 : 0;
}

const char* vtkOutcropEclipseReader::GetResultsFile()
{
  using namespace outcrop::reservoir::eclipse;
  const bool isDeck =
    outcrop::upperCase(std::filesystem::path(this->FileName).extension()) == ".DATA";
  this->FoundFile =
    isDeck ? fileBeside(this->FileName, { ".EGRID", ".FEGRID", ".GRID", ".FGRID" }) : "";
  return this->FoundFile.c_str();
}

const char* vtkOutcropEclipseReader::GetSummaryFile()
{
  this->FoundFile =
    outcrop::reservoir::eclipse::fileBeside(this->FileName, { ".SMSPEC", ".FSMSPEC" });
  return this->FoundFile.c_str();
}

void vtkOutcropEclipseReader::AddPropertyFile(const char* name)
{
  if (name && *name != 0)
  {
    this->PropertyFiles.emplace_back(name);
    this->DiscardModel();
  }
}

void vtkOutcropEclipseReader::RemoveAllPropertyFiles()
{
  if (!this->PropertyFiles.empty())
  {
    this->PropertyFiles.clear();
    this->DiscardModel();
  }
}

std::unique_ptr<outcrop::reservoir::ReservoirModel> vtkOutcropEclipseReader::OpenModel(
  const outcrop::Progress& progress)
{
  if (this->FileName.empty())
  {
    throw outcrop::Error("The Eclipse reader has no file. Set FileName to a grid or a deck.");
  }
  return outcrop::reservoir::openReservoir(this->FileName, this->PropertyFiles, progress);
}
