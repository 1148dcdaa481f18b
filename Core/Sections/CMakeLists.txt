target_sources(OutcropCore PRIVATE
  CellLocator.cpp
  CentroidGrid.cpp
  ConvexPolytope.cpp
  CurvedCells.cpp
  ListGrid.cpp
  PieceFrame.cpp
  PieceSet.cpp
  Polyhedra.cpp
  SectionPlanes.cpp
  SectionSurface.cpp
  VolumeMesh.cpp
  VoxelSize.cpp)
