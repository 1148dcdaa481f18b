add_custom_target(OutcropBenchmarks)
add_dependencies(OutcropBenchmarks OutcropRuntime)

# Programs that run a peer. They are built for `outcrop bench` alone.
file(GLOB peers CONFIGURE_DEPENDS *.cmake)
foreach(file IN LISTS peers)
  include("${file}")
endforeach()
