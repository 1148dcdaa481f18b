#include "Core/Formats/WellColumns.h"

#include "Core/Common/Text.h"
#include "Core/Formats/TextFile.h"
#include "Core/Reservoir/MapAxes.h"
#include "Core/Wells/Well.h"

namespace outcrop
{
namespace
{

/// For each role, in the form of wellKey(), the likeliest first.
constexpr std::array<std::string_view, WellColumns::RoleCount> spellings{
  " X EASTING UTMX XUTM XUTME UTME UTMEASTING XCOORD XCOORDINATE EAST ",
  " Y NORTHING UTMY YUTM YUTMN UTMN UTMNORTHING YCOORD YCOORDINATE NORTH ",
  " Z ELEVATION ELEV ZCOORD ZCOORDINATE ",
  " TVDSS TVDMSL ZTVDSS SSTVD ",
  " TVD TRUEVERTICALDEPTH VERTICALDEPTH TVDRKB TVDKB TVDBRT TVDRT TVDDF TVDEPTH ",
  " DEPTH DEPT ",
  " MD MDEPTH MEASUREDDEPTH MDRKB MDKB MDBRT MDRT MDDF MDMSL MMDEPTH ",
  " INCL INC INCLINATION DEVI DEVIATION ",
  " AZIMGN AZIM AZI AZ AZM AZIMUTH AZIMTN ",
  " WELL WELLNAME NAME WELLBORE WELLBORENAME WLBWELLBORENAME BOREHOLE BOREHOLENAME WELLID "
  "WELLBOREID BOREHOLEID HOLEID BHID HOLE WELLNO WELLNUMBER UWI API ",
};

/// "MD (m)", "MD [m]" and "MD_m" are all MD in metres. Among blanks, "(m)" is a word of its own.
void addColumn(WellColumns& columns, const std::string& title)
{
  std::size_t split = std::min(title.find_first_of("(["), title.size());
  if (const std::size_t last = title.find_last_of("_ ");
      split == title.size() && last != std::string::npos && last > 0)
  {
    const std::string end = upperCase(title.substr(last + 1));
    split = metresInWellUnit(end) || end == "DEG" || end == "RAD" ? last : split;
  }
  const std::string unit = upperCase(std::string(trimmed(title.substr(split), " _()[]")));
  if (split == 0 && !title.empty() && columns.separator == ' ' && !columns.units.empty())
  {
    columns.units.back() = unit;
    return;
  }
  columns.names.emplace_back(trimmed(title.substr(0, split), " '"));
  columns.units.push_back(unit);
}

WellColumns columnsBy(std::string_view line, char separator)
{
  WellColumns columns;
  columns.separator = separator;
  for (const std::string& title : splitFields(line, separator))
  {
    addColumn(columns, title);
  }
  for (std::size_t role = 0; role < spellings.size(); ++role)
  {
    std::size_t best = std::string_view::npos;
    for (std::size_t column = 0; column < columns.names.size(); ++column)
    {
      const std::size_t rank = spellings[role].find(' ' + wellKey(columns.names[column]) + ' ');
      if (rank < best)
      {
        best = rank;
        columns.places[role] = column;
      }
    }
  }
  for (std::size_t column = 0; column < columns.names.size(); ++column)
  {
    // Whatever its datum is called, it is no measured depth.
    if (!columns.has(WellColumns::VerticalDepth) && !columns.has(WellColumns::SubseaDepth) &&
      wellKey(columns.names[column]).rfind("TVD", 0) == 0)
    {
      columns.places[WellColumns::VerticalDepth] = column;
    }
  }
  // Beside angles, or beside a vertical depth, a plain depth is the measured one.
  if (!columns.has(WellColumns::MeasuredDepth) &&
    (columns.has(WellColumns::Inclination) || columns.vertical() != WellColumns::Depth))
  {
    std::swap(columns.places[WellColumns::MeasuredDepth], columns.places[WellColumns::Depth]);
  }
  return columns;
}

} // namespace

std::optional<double> metresInWellUnit(const std::string& unit)
{
  const std::string key = wellKey(unit);
  for (const char* survey : { "USF", "FTUS", "USSURVEYF" })
  {
    if (key.rfind(survey, 0) == 0)
    {
      return 1200.0 / 3937;
    }
  }
  const std::string first = unit.substr(0, unit.find_first_of(" .,_"));
  return metresIn(first == "FOOT" ? "FEET" : first);
}

std::optional<WellColumns::Role> WellColumns::vertical() const
{
  for (const Role role : { Elevation, SubseaDepth, VerticalDepth, Depth })
  {
    if (has(role))
    {
      return role;
    }
  }
  return std::nullopt;
}

std::optional<WellColumns> wellColumnsIn(std::string_view line)
{
  for (const char separator : { ';', ',', '|', '\t', ' ' })
  {
    WellColumns columns = columnsBy(line, separator);
    if (columns.hasPositions() || columns.hasSurvey())
    {
      return columns;
    }
  }
  return std::nullopt;
}

} // namespace outcrop
