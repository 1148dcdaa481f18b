// Opens a window as ParaView's programs would, and prints the name of OpenGL's renderer. With the
// argument "egl" it fails unless that window is EGL's, and so needs no display.

#include <vtkAutoInit.h>
#include <vtkLogger.h>
#include <vtkRenderWindow.h>
#include <vtkSmartPointer.h>

#include <iostream>
#include <regex>

VTK_MODULE_INIT(vtkRenderingOpenGL2)

int main(int count, char** words)
try
{
  vtkLogger::SetStderrVerbosity(vtkLogger::VERBOSITY_OFF);
  const auto window = vtkSmartPointer<vtkRenderWindow>::New();
  if (count > 1 && std::string(words[1]) == "egl" && !window->IsA("vtkEGLRenderWindow"))
  {
    return EXIT_FAILURE;
  }
  window->SetOffScreenRendering(1);
  window->SetSize(1, 1);
  window->Render();
  std::cmatch found;
  if (!std::regex_search(window->ReportCapabilities(), found, std::regex("renderer string: *(.+)")))
  {
    return EXIT_FAILURE;
  }
  std::cout << found[1] << '\n';
  return EXIT_SUCCESS;
}
catch (...)
{
  return EXIT_FAILURE;
}
