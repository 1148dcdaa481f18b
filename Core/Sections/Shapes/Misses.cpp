#include "Core/Sections/Shapes/Misses.h"

#include <iomanip>

namespace outcrop::sections
{
namespace
{

std::string spans(const Box& box)
{
  return box.empty() ? "nothing"
                     : text(std::setprecision(8), "x ", box.low.x, " to ", box.high.x, ", y ",
                         box.low.y, " to ", box.high.y, ", z ", box.low.z, " to ", box.high.z);
}

} // namespace

std::string bothBoxes(const std::string& what, const Box& box, const Box& mesh)
{
  return text("The ", what, " spans ", spans(box), "; the mesh spans ", spans(mesh), ".");
}

std::string whyItMisses(const std::string& what, const Box& box, const Box& mesh)
{
  const auto atHeights = [&](double low, double high) {
    return mesh.touches({ { box.low.x, box.low.y, low }, { box.high.x, box.high.y, high } });
  };
  const char* guess = "";
  if (!box.empty() && !atHeights(mesh.low.z, mesh.high.z))
  {
    guess = " Are they in different coordinate systems or units?";
  }
  else if (!box.touches(mesh) && atHeights(-box.high.z, -box.low.z))
  {
    guess = " The sign of depth looks wrong: in both, z must be minus the depth.";
  }
  return bothBoxes(what, box, mesh) + guess;
}

} // namespace outcrop::sections
