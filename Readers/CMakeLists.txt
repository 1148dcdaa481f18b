vtk_module_add_module(Outcrop::Readers FORCE_STATIC
  CLASSES vtkOutcropEclipseReader vtkOutcropReservoirAlgorithm vtkOutcropSampleReservoir
  SOURCES ReservoirData.cxx
  PRIVATE_HEADERS ReservoirData.h)
vtk_module_link(Outcrop::Readers PRIVATE Outcrop::Core)
outcrop_warnings(Readers)
