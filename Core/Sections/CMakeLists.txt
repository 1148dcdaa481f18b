target_sources(OutcropCore PRIVATE
  CellLocator.cpp
  CentroidGrid.cpp
  ConvexPolytope.cpp
  CurvedCells.cpp
  ListGrid.cpp
  Occupancy.cpp
  PieceFrame.cpp
  PieceSet.cpp
  Polyhedra.cpp
  ScreenBands.cpp
  SectionPlanes.cpp
  SectionSurface.cpp
  VolumeMesh.cpp
  VoxelSize.cpp)
