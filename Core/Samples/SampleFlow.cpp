#include "Core/Samples/SampleFlow.h"

#include "Core/Samples/SampleField.h"
#include "Core/Samples/SampleWells.h"

namespace outcrop::reservoir::sample
{
namespace
{

constexpr float residualOil = 0.18F;

struct WellInfluence
{
  double journey; ///< 0 at an injector, 1 at a producer.
  double drive;   ///< Bar.
};

WellInfluence wellInfluence(double u, double v)
{
  // Inverse distances to the fourth power make a smooth stand-in for the nearest well.
  std::array<double, 2> nearness{};
  double drive = 0;
  for (const WellPlan& well : wellPlans)
  {
    const bool injects = well.type == wells::WellType::Injector;
    const double distanceSquared =
      square((u - well.u) * fieldLength) + square((v - well.v) * fieldWidth) + square(40.0);
    nearness[injects ? 1 : 0] += 1 / square(distanceSquared);
    drive += (injects ? -3.2 : 3.2) * std::log(distanceSquared);
  }
  return { 1 / (1 + std::sqrt(std::sqrt(nearness[1] / nearness[0]))), drive };
}

/// Capillarity holds more water in tighter rock, and holds it higher above the contact.
double initialWater(double height, double porosity)
{
  const double connate = mix(0.48, 0.11, smoothStep(0.02, 0.30, porosity));
  const double transition = 0.16 / square(porosity);
  return mix(connate, 1.0, 1 / square(1 + std::max(0.0, height) / (2 * transition)));
}

/// The front runs ahead in permeable rock, and low in the reservoir since water is the heavier.
double arrival(double journey, double height, double porosity)
{
  const double speed = 0.02 + 1.25 * square(porosity / 0.27) * (porosity / 0.27);
  const double fromInjector = journey * std::sqrt(journey) * (0.8 + height / 330);
  const double fromAquifer = 0.03 + height / 75;
  return std::max(0.001, std::min(fromInjector, fromAquifer)) / speed;
}

} // namespace

Flow::Flow(
  const ActiveCells& active, const Structure& structure, const Rock& rock, const Progress& progress)
  : active_(active)
  , drive_(active.size().ni() * active.size().nj())
  , depth_(active.count())
  , initialWater_(active.count())
  , arrival_(active.count())
{
  const std::size_t ni = active.size().ni();
  const std::size_t nj = active.size().nj();
  Buffer<float> journey(ni * nj);
  parallelFor(
    ni * nj,
    [&](std::size_t column)
    {
      const WellInfluence wells = wellInfluence(middle(column % ni, ni), middle(column / ni, nj));
      journey[column] = static_cast<float>(wells.journey);
      drive_[column] = static_cast<float>(wells.drive);
    },
    progress.part(0, 0.2));

  forEachGridRow(active.size(), progress.part(0.2, 1),
    [&](std::size_t j, std::size_t k)
    {
      active.forEachInRow(j, k,
        [&](std::size_t i, std::size_t cell)
        {
          const double depth = structure.cellDepth(i, j, k);
          const double height = oilWaterContact - depth;
          const double porosity = rock.porosity[cell];
          depth_[cell] = static_cast<float>(depth);
          initialWater_[cell] = static_cast<float>(initialWater(height, porosity));
          arrival_[cell] = static_cast<float>(arrival(journey[j * ni + i], height, porosity));
        });
    });
}

Buffer<float> Flow::waterSaturation(double time, const Progress& progress) const
{
  return active_.tabulate(progress,
    [this, now = static_cast<float>(time)](std::size_t, std::size_t, std::size_t, std::size_t cell)
    {
      // The shape that Buckley and Leverett found: a steep front, then a slow rise behind it.
      const float age = now / arrival_[cell];
      const float front = std::clamp(3 * age - 2.2F, 0.0F, 1.0F);
      const float swept = front * (1 - 0.42F / std::max(age, 1.0F));
      const float initial = initialWater_[cell];
      return initial + swept * std::max(0.0F, 1 - residualOil - initial);
    });
}

Buffer<float> Flow::pressure(double time, const Progress& progress) const
{
  // The field is drawn down at first, and recovers in part as injection catches up.
  const double onStream = 1 - std::exp(-14 * time);
  const double atContact = 215 - 34 * onStream + 14 * time;
  return active_.tabulate(progress,
    [&](std::size_t i, std::size_t j, std::size_t, std::size_t cell)
    {
      const double below = depth_[cell] - oilWaterContact;
      const double gradient = below > 0 ? 0.101 : 0.078; // Bar per metre of brine, and of oil.
      return static_cast<float>(
        atContact + gradient * below + onStream * drive_[j * active_.size().ni() + i]);
    });
}

} // namespace outcrop::reservoir::sample
