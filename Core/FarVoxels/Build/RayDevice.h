#pragma once

#include <memory>

struct RTCDeviceTy;

namespace outcrop::farvox
{

/// The Embree device that all scenes share. Null if Embree cannot make one.
std::shared_ptr<RTCDeviceTy> shareRayDevice();

} // namespace outcrop::farvox
