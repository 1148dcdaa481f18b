// The header stands between two lines that start with @, with commas between its fields. The values
// run down each column from the north, and the columns from the west.

#include "Core/Formats/Maps/RasterFormats.h"

namespace outcrop::maps
{
namespace
{

std::vector<std::string> zmapFields(const LineScanner& lines)
{
  std::string line = std::string(lines.words()[0]) + ' ' + std::string(lines.rest());
  std::vector<std::string> fields = splitFields(line, ',');
  for (std::string& field : fields)
  {
    field = trimmed(field);
  }
  return fields;
}

struct ZmapHeader
{
  double width;
  double undefined;
  double decimals;
  Lattice lattice;
};

ZmapHeader readZmapHeader(LineScanner& lines)
{
  const std::vector<std::string> title = zmapFields(lines);
  if (title.size() < 2 || title[1] != "GRID")
  {
    lines.refuse("this ZMAP+ file holds no GRID. Points and contours are not read.");
  }
  std::vector<std::string> fields;
  while (lines.next() && lines.words()[0][0] != '@')
  {
    std::vector<std::string> own = lines.words()[0][0] == '!' ? decltype(own)() : zmapFields(lines);
    // A line may end in a comma.
    own.resize(fields.empty() && !own.empty() ? 5 : std::min<std::size_t>(own.size(), 6));
    fields.insert(fields.end(), own.begin(), own.end());
  }
  fields.resize(11);
  const auto number = [&](std::size_t field, const char* what)
  {
    const std::optional<double> value = parseNumber(fields[field]);
    if (!value)
    {
      lines.refuse("the header before this has " + quote(fields[field]) + " as " + what + ".");
    }
    return *value;
  };
  const double rows = number(5, "its rows");
  const double columns = number(6, "its columns");
  const double west = number(7, "its least x");
  const double south = number(9, "its least y");
  return { number(0, "the width of a field"),
    fields[1].empty() ? parseNumber(fields[2]).value_or(1e30) : number(1, "the undefined value"),
    parseNumber(fields[3]).value_or(0),
    { west, south, (number(8, "its greatest x") - west) / (columns - 1),
      (number(10, "its greatest y") - south) / (rows - 1), 0, columns, rows } };
}

} // namespace

Raster readZmap(LineScanner& lines, const Progress& progress)
{
  const ZmapHeader header = readZmapHeader(lines);
  Raster raster(header.lattice, lines.place());
  const auto add = [&](std::string_view word, double value)
  {
    const bool isDefined = std::abs(value - header.undefined) > 1e-7 * std::abs(header.undefined) &&
      std::abs(value) < 1e29;
    // As in Fortran, a number without a point has the header's decimals.
    const bool hasPoint = word.find_first_of(".,eE") != std::string_view::npos;
    value /= hasPoint ? 1 : std::pow(10, std::clamp(header.decimals, 0.0, 15.0));
    raster.values.push_back(isDefined ? static_cast<float>(value) : NAN);
  };
  const auto width =
    static_cast<std::size_t>(header.width >= 1 ? std::min(header.width, 99.0) : 99);
  const auto takeLine = [&]
  {
    const std::string_view start = lines.words()[0];
    const bool isRemark =
      start[0] == '!' || start == "+" || (start[0] == '+' && !parseNumber(start));
    for (std::size_t index = 0; index < lines.words().size() && !isRemark; ++index)
    {
      // Numbers that fill their fields touch each other.
      std::string_view word = lines.words()[index];
      if (word.size() <= width || parseWithEitherMark(word))
      {
        add(word, lines.number(index));
        continue;
      }
      for (std::size_t size = (word.size() - 1) % width + 1; !word.empty(); size = width)
      {
        const std::optional<double> value = parseNumber(word.substr(0, size));
        add(word.substr(0, size), value ? *value : lines.number(index));
        word.remove_prefix(size);
      }
    }
  };
  readRasterValues(lines, raster, takeLine, progress);

  requireMemory(raster.values.size() * sizeof(float), lines.place() + "its values");
  const Buffer<float> stored = raster.values;
  for (std::size_t node = 0; node < stored.size(); ++node)
  {
    raster.values[node] =
      stored[(node % raster.columns + 1) * raster.rows - 1 - node / raster.columns];
  }
  return raster;
}

} // namespace outcrop::maps
