#include "Core/FarVoxels/Build/RayScene.h"

#include "Core/Common/Buffer.h"
#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/FarVoxels/Build/RayDevice.h"
#include "Core/FarVoxels/Build/TightBoxes.h"

#include <Embree.h>
#include <numeric>

namespace outcrop::farvox
{
namespace
{

constexpr std::uint64_t bytesPerTriangle = 128;
constexpr std::uint64_t bytesToStart = std::uint64_t{ 16 } << 20;

} // namespace

RayScene::RayScene(std::vector<Vec3f> corners, const RootCube& cube)
  : corners_(std::move(corners))
  , centre_(cube.boxOf({}).centre())
  , scale_(std::ldexp(1.0F, -std::ilogb(cube.side)))
{
  for (Vec3f& corner : corners_)
  {
    corner = (corner - centre_) * scale_;
  }
  axes_ = tighterAxesFor(corners_);
  for (std::size_t index = 0; axes_ && index < corners_.size(); ++index)
  {
    corners_[index] = alongAxes(*axes_, corners_[index].as<double>());
  }
  sliceLongTriangles(corners_);
  const std::size_t count = corners_.size();
  if (count == 0)
  {
    return;
  }
  requireMemory(count / 3 * bytesPerTriangle + bytesToStart,
    text("The index of ", grouped(count / 3), " triangles"));
  device_ = shareRayDevice();
  RTCDevice device = device_.get();
  const auto check = [&]
  {
    const RTCError error = rtcGetDeviceError(device);
    if (error == RTC_ERROR_OUT_OF_MEMORY)
    {
      throw std::bad_alloc();
    }
    if (error != RTC_ERROR_NONE || !device)
    {
      throw Error(text("Embree could not index ", grouped(count / 3), " triangles: error ", error,
        ". ", error == RTC_ERROR_UNSUPPORTED_CPU ? "It does not support this processor." : ""));
    }
  };
  check();
  scene_.reset(rtcNewScene(device), rtcReleaseScene);
  check();
  rtcSetSceneFlags(scene_.get(), RTC_SCENE_FLAG_ROBUST);

  // Embree reads the last corner as four floats.
  corners_.emplace_back();
  const std::shared_ptr<RTCGeometryTy> geometry(
    rtcNewGeometry(device, RTC_GEOMETRY_TYPE_TRIANGLE), rtcReleaseGeometry);
  check();
  rtcSetSharedGeometryBuffer(geometry.get(), RTC_BUFFER_TYPE_VERTEX, 0, RTC_FORMAT_FLOAT3,
    corners_.data(), 0, sizeof(Vec3f), count);
  auto* indices = static_cast<unsigned*>(rtcSetNewGeometryBuffer(
    geometry.get(), RTC_BUFFER_TYPE_INDEX, 0, RTC_FORMAT_UINT3, 3 * sizeof(unsigned), count / 3));
  check();
  std::iota(indices, indices + count, 0U);
  rtcCommitGeometry(geometry.get());
  rtcAttachGeometry(scene_.get(), geometry.get());
  rtcCommitScene(scene_.get());
  check();
}

Vec3f RayScene::indexed(Vec3f step) const
{
  return axes_ ? alongAxes(*axes_, (step * scale_).as<double>()) : step * scale_;
}

bool RayScene::blocks(Vec3f from, Vec3f path) const
{
  if (!scene_)
  {
    return false;
  }
  from = indexed(from - centre_);
  path = indexed(path);
  RTCRay ray{ from.x, from.y, from.z, 0, path.x, path.y, path.z, 0, 1, ~0U, 0, 0 };
  castShadowRay(scene_.get(), ray);
  return ray.tfar < 0;
}

unsigned RayScene::passing(const std::array<Vec3f, 8>& starts, Vec3f path) const
{
  path = indexed(path);
  RTCRay8 rays{};
  for (std::size_t lane = 0; lane < starts.size(); ++lane)
  {
    const Vec3f from = indexed(starts[lane] - centre_);
    rays.org_x[lane] = from.x;
    rays.org_y[lane] = from.y;
    rays.org_z[lane] = from.z;
    rays.dir_x[lane] = path.x;
    rays.dir_y[lane] = path.y;
    rays.dir_z[lane] = path.z;
    rays.tfar[lane] = 1;
    rays.mask[lane] = ~0U;
  }
  if (scene_)
  {
    castShadowRays(scene_.get(), rays);
  }
  unsigned passed = 0;
  for (std::size_t lane = 0; lane < starts.size(); ++lane)
  {
    passed |= (rays.tfar[lane] < 0 ? 0U : 1U) << lane;
  }
  return passed;
}

} // namespace outcrop::farvox
