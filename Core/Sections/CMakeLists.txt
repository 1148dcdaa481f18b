target_sources(OutcropCore PRIVATE
  CellLocator.cpp
  CentroidGrid.cpp
  ConvexPolytope.cpp
  CurvedCells.cpp
  ListGrid.cpp
  PieceFrame.cpp
  PieceSet.cpp
  Polyhedra.cpp
  VolumeMesh.cpp
  VoxelSize.cpp)
