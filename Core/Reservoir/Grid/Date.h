#pragma once

#include <optional>
#include <string>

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

} // namespace outcrop::reservoir
