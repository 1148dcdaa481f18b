#pragma once

#include <optional>
#include <string>
#include <vector>

namespace outcrop::reservoir
{

/// A day of the Gregorian calendar; month and day count from 1.
struct Date
{
  int year = 1;
  int month = 1;
  int day = 1;
};

/// The days since a fixed day long ago, for differences.
double dayNumber(Date date);

Date dateOfDay(double number);

/// "2000-07-01".
std::string isoText(Date date);
std::optional<Date> fromIsoText(const std::string& words);

/// "1 Jul 2000".
std::string spokenText(Date date);

/// As dayNumber() counts, of "2000-07-01" or "2000-07-01 12:30".
std::optional<double> dayOfText(const std::string& words);

struct DateTick
{
  double day;
  std::string label;
};

/// The starts of years, months or days between two days, of which there are at most `most`.
std::vector<DateTick> dateTicks(double first, double last, int most);

} // namespace outcrop::reservoir
