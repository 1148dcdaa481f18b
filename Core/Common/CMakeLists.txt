target_sources(OutcropCore PRIVATE Buffer.cpp DepthTiles.cpp Hash.cpp Parallel.cpp Progress.cpp)
