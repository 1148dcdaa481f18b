target_sources(OutcropCore PRIVATE
  ActiveCells.cpp
  CornerPointMesh.cpp
  Date.cpp
  GridSize.cpp
  MapAxes.cpp
  SampleFlow.cpp
  SampleReservoir.cpp
  SampleRock.cpp
  SampleStructure.cpp
  SampleWells.cpp)
