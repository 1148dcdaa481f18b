#pragma once

#include "Core/Reservoir/Grid/ReservoirModel.h"

#include <array>

namespace outcrop::reservoir::sample
{

struct WellPlan
{
  const char* name;
  wells::WellType type;
  double u; ///< Where it passes the middle of the reservoir.
  double v;
  double stepOutU; ///< From its head to there; both are 0 for a vertical well.
  double stepOutV;
};

/// Producers along the crest, and water injectors around them near the oil-water contact.
constexpr std::array<WellPlan, 10> wellPlans{ {
  { "PROD-1", wells::WellType::Producer, 0.33, 0.44, 0, 0 },
  { "PROD-2", wells::WellType::Producer, 0.41, 0.60, 0.02, 0.08 },
  { "PROD-3", wells::WellType::Producer, 0.55, 0.47, 0, -0.10 },
  { "PROD-4", wells::WellType::Producer, 0.68, 0.56, 0, 0 },
  { "PROD-5", wells::WellType::Producer, 0.75, 0.44, 0.04, -0.05 },
  { "INJ-1", wells::WellType::Injector, 0.15, 0.42, -0.05, 0 },
  { "INJ-2", wells::WellType::Injector, 0.36, 0.17, 0, 0 },
  { "INJ-3", wells::WellType::Injector, 0.39, 0.82, 0, 0 },
  { "INJ-4", wells::WellType::Injector, 0.88, 0.58, 0.04, 0.03 },
  { "INJ-5", wells::WellType::Injector, 0.57, 0.21, 0, -0.06 },
} };

/// The planned wells as paths, from above the crest to just below the reservoir.
std::vector<wells::Well> drillWells();

} // namespace outcrop::reservoir::sample
