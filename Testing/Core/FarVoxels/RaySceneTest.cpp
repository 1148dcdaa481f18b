#include "Core/FarVoxels/Build/RayScene.h"

#include <fstream>
#include <gtest/gtest.h>
#include <random>
#include <sys/resource.h>
#include <unistd.h>

// AddressSanitizer ends a process that has no address space left, so only other builds have this.
#ifndef __SANITIZE_ADDRESS__

namespace outcrop::testing
{
namespace
{

/// Ends the process, with 0 if a ray met the triangles.
void releaseSceneWithoutRoomForAThread()
{
  std::mt19937 random(1);
  std::uniform_real_distribution<float> place;
  std::vector<Vec3f> corners(30'000);
  std::generate(corners.begin(), corners.end(),
    [&] {
      return Vec3f{ place(random), place(random), place(random) };
    });
  std::optional<farvox::RayScene> scene(std::in_place, corners, farvox::RootCube{ {}, 1 });
  const bool isBlocked = scene->blocks({}, { 1, 1, 1 });
  rlim_t pages = 0;
  std::ifstream("/proc/self/statm") >> pages;
  rlimit limit{};
  getrlimit(RLIMIT_AS, &limit);
  limit.rlim_cur = (pages - 4096) * getpagesize();
  setrlimit(RLIMIT_AS, &limit);
  scene.reset();
  _exit(isBlocked ? 0 : 1);
}

TEST(RayScene, EndsWithoutRoomForAThread)
{
  GTEST_FLAG_SET(death_test_style, "threadsafe");
  EXPECT_EXIT(releaseSceneWithoutRoomForAThread(), ::testing::ExitedWithCode(0), "");
}

} // namespace
} // namespace outcrop::testing

#endif
