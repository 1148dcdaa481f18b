#include "Core/Reservoir/Grid/Date.h"

#include "Core/Common/Text.h"

#include <iomanip>

namespace outcrop::reservoir
{

double dayNumber(Date date)
{
  // Years that start in March end with their leap day.
  const int year = date.year - (date.month < 3 ? 1 : 0);
  const int before =
    365 * year + year / 4 - year / 100 + year / 400 + (153 * ((date.month + 9) % 12) + 2) / 5;
  return static_cast<double>(before) + date.day;
}

std::string isoText(Date date)
{
  return text(std::setfill('0'), std::setw(4), date.year, '-', std::setw(2), date.month, '-',
    std::setw(2), date.day);
}

} // namespace outcrop::reservoir
