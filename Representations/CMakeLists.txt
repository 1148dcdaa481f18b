file(GLOB shaders CONFIGURE_DEPENDS Shaders/*.glsl)
set(embed "${PROJECT_SOURCE_DIR}/CMake/EmbedShaders.cmake")
add_custom_command(OUTPUT EmbeddedShaders.h
  COMMAND "${CMAKE_COMMAND}" "-DFOLDER=${CMAKE_CURRENT_SOURCE_DIR}/Shaders"
    -DOUTPUT=EmbeddedShaders.h -P "${embed}"
  DEPENDS ${shaders} "${embed}")

vtk_module_add_module(Outcrop::Representations FORCE_STATIC
  CLASSES vtkOutcropCrossSectionRepresentation vtkOutcropRepresentation
    vtkOutcropReservoirRepresentation
    vtkOutcropTexturedWireframeRepresentation
  PRIVATE_CLASSES vtkOutcropCrossSectionMapper vtkOutcropMapper
    vtkOutcropReservoirMapper
    vtkOutcropTexturedWireframeMapper
  SOURCES
    Coloring.cxx
    GpuBuffer.cxx
    Lighting.cxx
    LocatorBuffers.cxx
    Matrix.cxx
    ModelView.cxx
    PropertyTexture.cxx
    SectionGeometry.cxx
    Shader.cxx
    SkinGeometry.cxx
    TernaryLegend.cxx
    WireBuffers.cxx
    WireTexture.cxx
    "${CMAKE_CURRENT_BINARY_DIR}/EmbeddedShaders.h")
vtk_module_link(Outcrop::Representations PRIVATE Outcrop::Core)
outcrop_warnings(Representations)
