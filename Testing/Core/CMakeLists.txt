find_package(GTest REQUIRED)
include(GoogleTest)

file(GLOB sources CONFIGURE_DEPENDS */*.cpp)
add_executable(OutcropCoreTests ${sources})
target_link_libraries(OutcropCoreTests PRIVATE Outcrop::Core GTest::gtest)
outcrop_warnings(OutcropCoreTests)
outcrop_unit_per_folder(OutcropCoreTests ${sources})

gtest_discover_tests(OutcropCoreTests
  TEST_PREFIX core.
  DISCOVERY_MODE PRE_TEST
  DISCOVERY_TIMEOUT 60
  PROPERTIES LABELS core TIMEOUT 600)
