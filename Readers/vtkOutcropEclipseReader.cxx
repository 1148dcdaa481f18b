#include "vtkOutcropEclipseReader.h"

#include "Core/Common/Error.h"
#include "Core/Formats/EclipseCase.h"

#include <vtkObjectFactory.h>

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

std::unique_ptr<outcrop::ReservoirModel> vtkOutcropEclipseReader::OpenModel(
  const outcrop::Progress& progress)
{
  if (this->FileName.empty())
  {
    throw outcrop::Error("The Eclipse reader has no file. Set FileName to an EGRID file.");
  }
  return outcrop::openEclipseCase(this->FileName, progress);
}
