#include "Core/Reservoir/Grid/Date.h"

#include "Core/Common/RoundNumbers.h"
#include "Core/Common/Text.h"

#include <algorithm>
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

std::string spokenText(Date date)
{
  const std::string_view months = "JanFebMarAprMayJunJulAugSepOctNovDec";
  return text(date.day, ' ',
    months.substr(std::size_t{ 3 } * (std::clamp(date.month, 1, 12) - 1), 3), ' ', date.year);
}

std::optional<double> dayOfText(const std::string& words)
{
  const std::optional<Date> date = fromIsoText(words.substr(0, words.find(' ')));
  std::istringstream clock(words.substr(std::min(words.find(' '), words.size())));
  int hour = 0;
  int minute = 0;
  (clock >> hour).ignore() >> minute;
  return date ? std::optional(dayNumber(*date) + (hour + minute / 60.0) / 24) : std::nullopt;
}

std::vector<DateTick> dateTicks(double first, double last, int most)
{
  std::vector<DateTick> ticks;
  if (!(first >= dayNumber({ 1, 1, 1 }) && last > first && last < dayNumber({ 1'000'000, 1, 1 })))
  {
    return ticks;
  }
  const double days = (last - first) / std::max(most, 1);
  if (days < 14)
  {
    const int step = days <= 1 ? 1 : (days <= 2 ? 2 : (days <= 7 ? 7 : 14));
    for (auto day = static_cast<int>(std::ceil(first / step)) * step; day <= last; day += step)
    {
      ticks.push_back({ 1.0 * day, spokenText(dateOfDay(day)) });
    }
    return ticks;
  }
  const double months = days / 30.5;
  const int step = months <= 1 ? 1
    : months <= 6              ? (months <= 3 ? 3 : 6)
                               : 12 * static_cast<int>(months <= 12 ? 1 : roundStep(months / 12));
  for (int month = dateOfDay(first).year * 12 / step * step;; month += step)
  {
    const Date date{ month / 12, month % 12 + 1, 1 };
    if (dayNumber(date) > last)
    {
      return ticks;
    }
    if (dayNumber(date) >= first)
    {
      ticks.push_back({ dayNumber(date), spokenText(date).substr(step < 12 ? 2 : 6) });
    }
  }
}

} // namespace outcrop::reservoir
