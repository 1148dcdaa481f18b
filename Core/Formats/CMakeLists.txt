target_sources(OutcropCore PRIVATE
  EclipseCase.cpp
  EclipseCells.cpp
  EclipseCompanions.cpp
  EclipseGrid.cpp
  EclipseRecords.cpp
  EclipseResults.cpp
  InputFile.cpp)
