#include "Core/Reservoir/Date.h"

#include "Core/Common/Text.h"

#include <iomanip>

namespace outcrop
{

std::string isoText(Date date)
{
  return text(std::setfill('0'), std::setw(4), date.year, '-', std::setw(2), date.month, '-',
    std::setw(2), date.day);
}

} // namespace outcrop
