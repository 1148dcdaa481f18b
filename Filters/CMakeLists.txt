vtk_module_add_module(Outcrop::Filters FORCE_STATIC
  SOURCES
    ArrayValues.cxx
    BlockArrays.cxx
    CellSplitter.cxx
    FaceConversion.cxx
    GeometryHash.cxx
    LocatedMesh.cxx
    MeshBlocks.cxx
    MeshConversion.cxx
    ReservoirCells.cxx
    Saturations.cxx
    SurfaceConversion.cxx)
vtk_module_link(Outcrop::Filters PRIVATE Outcrop::Core)
outcrop_warnings(Filters)
