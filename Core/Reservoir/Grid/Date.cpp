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

Date dateOfDay(double number)
{
  // No year is longer, so this is at the day or before it.
  Date date{ 1 + static_cast<int>((number - dayNumber({})) / 366), 1, 1 };
  while (dayNumber({ date.year + 1, 1, 1 }) <= number)
  {
    ++date.year;
  }
  while (date.month < 12 && dayNumber({ date.year, date.month + 1, 1 }) <= number)
  {
    ++date.month;
  }
  date.day += static_cast<int>(number - dayNumber(date));
  return date;
}

std::optional<Date> fromIsoText(const std::string& words)
{
  std::istringstream stream(words);
  stream.imbue(std::locale::classic());
  Date date;
  char dash = 0;
  stream >> date.year >> dash >> date.month >> dash >> date.day;
  return stream && words.size() == 10 && isoText(date) == words ? std::optional(date)
                                                                : std::nullopt;
}

std::string isoText(Date date)
{
  return text(std::setfill('0'), std::setw(4), date.year, '-', std::setw(2), date.month, '-',
    std::setw(2), date.day);
}

} // namespace outcrop::reservoir
