#include "Core/Samples/SampleRock.h"

#include "Core/Samples/SampleField.h"

#include <vector>

namespace outcrop::reservoir::sample
{
namespace
{

/// A river's sand body: it meanders along u, flat on top and rounded below.
class Channel
{
public:
  static constexpr std::uint32_t count = 26;

  Channel(std::uint32_t number, std::size_t ni)
    : centre_(ni)
  {
    const auto draw = [number](std::uint32_t what) { return scatter(977 * number + what + 101); };
    thickness_ = 0.105 + 0.03 * draw(0);
    halfWidth_ = 0.052 + 0.016 * draw(1);
    // Later channels lie higher and cut into earlier ones. The golden ratio spreads them evenly.
    top_ = mix(fluvialBase - 0.09, shaleBase - 0.02, middle(number, count));
    const double v = std::fmod(0.27 + 0.618034 * number, 1.0);
    for (std::size_t i = 0; i < ni; ++i)
    {
      const double u = middle(i, ni);
      const double phase = (17 + 5 * draw(2)) * u + pi * draw(3);
      centre_[i] = static_cast<float>(v + 0.28 * draw(4) * (u - 0.5) +
        (0.05 + 0.015 * draw(5)) * std::sin(phase + 0.5 * std::sin(0.47 * phase)));
    }
  }

  bool reaches(double w) const { return w >= top_ && w < top_ + thickness_; }

  /// Below 1 inside the channel, at a w that it reaches; 0 on its axis.
  double offAxis(std::size_t i, double v, double w) const
  {
    return square((v - centre_[i]) / halfWidth_) + square((w - top_) / thickness_);
  }

private:
  std::vector<float> centre_; ///< Its v at each i.
  double top_;
  double thickness_;
  double halfWidth_;
};

struct Deposit
{
  double porosity;
  Facies facies;
};

/// Outside the channels, the cleaner the rock the more porous it is.
Deposit sheet(double porosity)
{
  if (porosity < 0.09)
  {
    return { porosity, Facies::Shale };
  }
  return { porosity, porosity < 0.16 ? Facies::Silt : Facies::SheetSand };
}

/// The rock along one row of cells.
class RowOfRock
{
public:
  RowOfRock(const std::vector<Channel>& channels, double v, double w)
    : v_(v)
    , w_(w)
    , bodies_(11, 5 * v, 9 * w)
    , beds_(12, 9 * v, 34 * w)
    , grain_(13, 46 * v, 85 * w)
  {
    for (const Channel& channel : channels)
    {
      if (channel.reaches(w))
      {
        channels_.push_back(&channel);
      }
    }
  }

  Deposit at(std::size_t i, double u)
  {
    const double body = bodies_(7 * u);
    const double texture = 0.026 * beds_(11 * u) + 0.011 * grain_(60 * u);
    switch (zoneAt(w_))
    {
      case Zone::Shoreface:
        // Coarsens upward, and grades seaward into silt.
        return sheet(0.285 - 0.105 * w_ / shorefaceBase - 0.035 * u + 0.03 * body + texture);
      case Zone::Shale:
        return sheet(0.05 + 0.012 * body + 0.4 * texture);
      case Zone::Fluvial:
        return fluvial(i, body, texture);
      case Zone::Delta:
        break;
    }
    // Lobes that build out toward high u, each coarsening upward from a muddy toe.
    const double lobes =
      2.1 * (w_ - fluvialBase) / (1 - fluvialBase) - 1.5 * u + 0.5 * v_ + 0.2 * body;
    const double downLobe = lobes - std::floor(lobes);
    return sheet(0.245 - 0.155 * downLobe * std::sqrt(downLobe) + 0.7 * texture);
  }

private:
  Deposit fluvial(std::size_t i, double body, double texture) const
  {
    double offAxis = 9;
    for (const Channel* channel : channels_)
    {
      offAxis = std::min(offAxis, channel->offAxis(i, v_, w_));
    }
    if (offAxis < 1)
    {
      return { 0.315 - 0.075 * offAxis + 0.6 * texture, Facies::ChannelSand };
    }
    const double levee = smoothStep(3.2, 1, offAxis);
    return sheet(0.088 + 0.065 * levee + 0.028 * body + 0.8 * texture);
  }

  double v_;
  double w_;
  NoiseLine bodies_;
  NoiseLine beds_;
  NoiseLine grain_;
  std::vector<const Channel*> channels_;
};

} // namespace

Rock depositRock(const ActiveCells& active, const Progress& progress)
{
  const GridSize& size = active.size();
  std::vector<Channel> channels;
  channels.reserve(Channel::count);
  for (std::uint32_t number = 0; number < Channel::count; ++number)
  {
    channels.emplace_back(number, size.ni());
  }

  Rock rock{ Buffer<float>(active.count()), Buffer<Facies>(active.count()) };
  forEachGridRow(active.size(), progress,
    [&](std::size_t j, std::size_t k)
    {
      RowOfRock row(channels, middle(j, size.nj()), middle(k, size.nk()));
      active.forEachInRow(j, k,
        [&](std::size_t i, std::size_t cell)
        {
          const Deposit deposit = row.at(i, middle(i, size.ni()));
          rock.porosity[cell] = static_cast<float>(deposit.porosity);
          rock.facies[cell] = deposit.facies;
        });
    });
  return rock;
}

float permeability(float porosity, Facies facies)
{
  // Kozeny and Carman's law, with a grain size that falls along with porosity.
  const float grain = (facies == Facies::ChannelSand ? 1.4F : 1.0F) * square(porosity / 0.25F);
  return 14'000 * square(grain) * porosity * square(porosity / (1 - porosity));
}

float verticalPermeability(float porosity, Facies facies)
{
  // Shale streaks hinder flow across the layers.
  return permeability(porosity, facies) * mix(0.01F, 0.3F, square(netToGross(porosity)));
}

float netToGross(float porosity)
{
  return static_cast<float>(mix(0.05, 1.0, smoothStep(0.05, 0.27, porosity)));
}

} // namespace outcrop::reservoir::sample
