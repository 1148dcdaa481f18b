target_sources(OutcropCore PRIVATE
  ClosedShells.cpp
  FaceTriangles.cpp
  VisiblePatches.cpp
  WireCoordinates.cpp
  WireMesh.cpp)
