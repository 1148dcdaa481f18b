// Asks the installed VTK and expat to parse a file with appended data. Exits with 0 if they can,
// and with 1 if they need ExpatCure.cpp. It is quick enough to run at every start, so there is no
// stored answer to go stale when either library is upgraded.

#include <vtkNew.h>
#include <vtkObject.h>
#include <vtkXMLDataParser.h>

#include <sstream>
#include <string>

int main()
{
  // The data must outlast VTK's first read of 4096 bytes, or expat never gets to see any.
  std::istringstream file(R"(<VTKFile byte_order="LittleEndian"><AppendedData encoding="raw">_)" +
    std::string(10000, '\1') + "</AppendedData></VTKFile>");

  vtkObject::GlobalWarningDisplayOff();
  vtkNew<vtkXMLDataParser> parser;
  parser->SetStream(&file);
  return parser->Parse() != 0 ? 0 : 1;
}
