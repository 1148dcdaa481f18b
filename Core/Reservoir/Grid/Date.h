#pragma once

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

/// "2000-07-01".
std::string isoText(Date date);

} // namespace outcrop::reservoir
