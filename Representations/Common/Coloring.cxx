#include "Representations/Common/Coloring.h"

#include "Core/Common/Hash.h"
#include "Core/Raster/Isolines.h"

#include <vtkDoubleArray.h>
#include <vtkNew.h>
#include <vtkUnsignedCharArray.h>

#include <cstring>
#include <set>

namespace outcrop
{

Coloring::Coloring(const MeshBlocks& input, const ColorSettings& settings)
  : input_(input)
  , settings_(settings)
{
  bool isNumeric = true;
  for (const MeshBlock& block : input.blocks)
  {
    if (vtkAbstractArray* array = settings.array.in(*block.data))
    {
      components_ = std::max(components_, array->GetNumberOfComponents());
      isWhole_ = array->GetDataType() != VTK_FLOAT && array->GetDataType() != VTK_DOUBLE;
      isNumeric = isNumeric && array->IsNumeric();
    }
  }
  vtkScalarsToColors* table = settings.table;
  if (components_ == 0 || settings.array.name.empty() || !table)
  {
    return;
  }
  table->Build();
  low_ = table->GetRange()[0];
  high_ = table->GetRange()[1];
  isLogarithmic_ = table->UsingLogScale() != 0;
  chooseReading();

  // Floats cannot span a range of logarithms that is this wide, nor one that holds 0.
  const bool fitsFloats = std::isfinite(high_ - low_) && high_ > low_ &&
    (!isLogarithmic_ || (low_ * reading_.scale > 1e-30 || high_ * reading_.scale < -1e-30));
  // On cells, a stock mapper follows an opacity function also beyond the range of the colours.
  const bool isContinuous = isNumeric && settings.mapScalars && !table->GetIndexedLookup() &&
    (settings.array.isOnPoints() ? settings.interpolateBeforeMapping
                                 : settings.blendsCells || table->IsOpaque() != 0);
  kind_ = isContinuous && fitsFloats ? Kind::Values : Kind::Colors;
}

void Coloring::chooseReading()
{
  vtkScalarsToColors& table = *settings_.table;
  reading_.component = std::clamp(table.GetVectorComponent(), 0, components_ - 1);
  if (components_ > 1 && table.GetVectorMode() == vtkScalarsToColors::MAGNITUDE)
  {
    const bool interpolated = settings_.array.isOnPoints() || settings_.blendsCells;
    reading_.component = interpolated ? ValueReading::wholeTuple : ValueReading::magnitude;
    reading_.width = interpolated ? (components_ + 3) / 4 * 4 : 1;
  }
  // An ordinary range leaves the values as they are, so that rescaling uploads nothing.
  const double size = std::max(std::abs(low_), std::abs(high_));
  if (size > 0 && std::isfinite(size) && (size < 1e-12 || size > 1e12))
  {
    reading_.scale = std::ldexp(1.0, std::min(-std::ilogb(size), 1000));
  }
  if (high_ - low_ < 1e-2 * size && !isLogarithmic_ && reading_.width == 1)
  {
    reading_.shift = low_;
  }
}

bool Coloring::isOpaque() const
{
  if (kind_ == Kind::Solid)
  {
    return true;
  }
  if (settings_.mapScalars)
  {
    return settings_.table->IsOpaque() != 0;
  }
  return std::all_of(input_.blocks.begin(), input_.blocks.end(),
    [&](const MeshBlock& block)
    {
      vtkAbstractArray* array = settings_.array.in(*block.data);
      return !array || settings_.table->IsOpaque(array, VTK_COLOR_MODE_DIRECT_SCALARS, -1) != 0;
    });
}

std::uint64_t Coloring::valuesKey() const
{
  if (kind_ == Kind::Solid)
  {
    return 0;
  }
  const std::array<double, 6> numbers{ static_cast<double>(settings_.array.association),
    static_cast<double>(settings_.mapScalars), static_cast<double>(reading_.component),
    reading_.shift, reading_.scale, kind_ == Kind::Colors ? static_cast<double>(tableKey()) : 0 };
  return combineHash(
    std::hash<std::string>()(settings_.array.name), hashBytes(numbers.data(), sizeof(numbers)));
}

std::uint64_t Coloring::tableKey() const
{
  return combineHash(settings_.table->GetMTime(), hashBytes(&settings_.missing, sizeof(Rgba)));
}

Buffer<float> Coloring::values(const Buffer<std::uint32_t>* items) const
{
  return readValues(input_, settings_.array, reading_, items);
}

double Coloring::valueOf(float read) const
{
  return read < missingValue / 10 ? NAN : read / reading_.scale + reading_.shift;
}

Buffer<Rgba> Coloring::colors(const Buffer<std::uint32_t>* items) const
{
  return readColors(input_, settings_.array, *settings_.table,
    settings_.mapScalars ? VTK_COLOR_MODE_MAP_SCALARS : VTK_COLOR_MODE_DIRECT_SCALARS,
    settings_.missing, items);
}

int Coloring::colorCount() const
{
  return static_cast<int>(
    std::clamp<vtkIdType>(settings_.table->GetNumberOfAvailableColors(), 1, 8192));
}

Buffer<Rgba> Coloring::table() const
{
  // The middle of each band, and of one more at each end.
  const int count = colorCount();
  vtkNew<vtkDoubleArray> levels;
  for (int band = -1; band <= count; ++band)
  {
    const double place = (band + 0.5) / count;
    levels->InsertNextValue(
      isLogarithmic_ ? low_ * std::pow(high_ / low_, place) : low_ + (high_ - low_) * place);
  }
  levels->InsertNextValue(NAN);
  const auto mapped = vtk::TakeSmartPointer(
    settings_.table->MapScalars(levels, VTK_COLOR_MODE_MAP_SCALARS, 0, VTK_RGBA));
  Buffer<Rgba> colors(count + 3);
  std::memcpy(colors.data(), mapped->GetPointer(0), colors.size() * sizeof(Rgba));
  colors.push_back(settings_.missing);
  return colors;
}

double Coloring::levelOf(double value) const
{
  value = (value - reading_.shift) * reading_.scale;
  return isLogarithmic_ ? std::log2(low_ < 0 ? -value : value) : value;
}

std::vector<double> Coloring::isolines() const
{
  if (kind_ != Kind::Values || !(isOnPoints() || settings_.blendsCells))
  {
    return {};
  }
  const ColorSettings::Isolines& chosen = settings_.isolines;
  std::set<double> places;
  for (const double value : chosen.values)
  {
    const double place = (levelOf(value) - levelOf(low_)) / (levelOf(high_) - levelOf(low_));
    if (std::abs(place) < 1e6)
    {
      places.insert(static_cast<float>(place));
    }
  }
  const int count = chosen.values.empty() ? std::min(chosen.count, 1000) : 0;
  for (int line = 1; line <= count; ++line)
  {
    places.insert(line / (count + 1.0));
  }
  return { places.begin(), places.end() };
}

void Coloring::addOptions(ShaderOptions& options) const
{
  const bool areVectors = kind_ == Kind::Values && reading_.width > 1;
  options["SOLID_COLOR"] = kind_ == Kind::Solid;
  options["VALUES_ON_POINTS"] = isOnPoints();
  options["VALUES_ARE_COLORS"] = kind_ == Kind::Colors;
  options["VALUES_ARE_VECTORS"] = areVectors;
  options["VALUE_TEXELS"] = areVectors ? reading_.width / 4 : 1;
  options["ISOLINES"] = isolines().empty() ? 0 : raster::IsolineTable::size;
  options["LOG_SCALE"] = kind_ == Kind::Values && isLogarithmic_;
}

void Coloring::setUniforms(Shader& shader) const
{
  shader.set("solidColor", Vec3{ 1, 1, 1 }, 1);
  if (kind_ != Kind::Values)
  {
    return;
  }
  shader.set("colorCount", colorCount());
  shader.set("rangeStart", levelOf(low_));
  shader.set("rangeScale", 1 / (levelOf(high_) - levelOf(low_)));
  shader.set("rangeSign", low_ < 0 ? -1.0 : 1.0);
}

} // namespace outcrop
