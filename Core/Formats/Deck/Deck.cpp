#include "Core/Formats/Deck/Deck.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/Formats/Deck/DeckKeywords.h"
#include "Core/Formats/Deck/DeckVolumes.h"

namespace outcrop::reservoir::deck
{
namespace
{

GridSize extentOf(const CellBox& box)
{
  const Vec3i counts = box.size() + Vec3i{ 1, 1, 1 };
  return { counts.x, counts.y, counts.z };
}

/// Calls `visit(cell, index)` with the positions in the grid and in the box, on all threads.
template <typename Visit>
void forEachInBox(const GridSize& size, const CellBox& box, const Visit& visit)
{
  const GridSize extent = extentOf(box);
  forEachGridRow(extent, {},
    [&](std::size_t j, std::size_t k)
    {
      const std::size_t first = size.indexOf(box.low) + (k * size.nj() + j) * size.ni();
      for (std::size_t i = 0; i < extent.ni(); ++i)
      {
        visit(first + i, (k * extent.nj() + j) * extent.ni() + i);
      }
    });
}

} // namespace

Deck::Deck(std::string firstPath)
  : path(std::move(firstPath))
{
}

void Deck::setSize(const GridSize& given, const Place& place)
{
  if (size_)
  {
    const Vec3i doubled = given.counts() * Vec3i{ 1, 1, 2 };
    if (size_->counts() != given.counts() && !(hasDualPorosity && size_->counts() == doubled))
    {
      throw Error(text(place(), " is for a grid of ", given.text(), ", not the ", size_->text(),
        " of ", path, "."));
    }
    return;
  }
  size_ = given;
  for (const auto& [name, seen] : std::exchange(unchecked_, {}))
  {
    Property* property = find(name);
    if (property && !isKnownProperty(name) && seen.first != given.cells())
    {
      properties.erase(properties.begin() + (property - properties.data()));
      warnOfMisfit(name, seen.first, seen.second);
      continue;
    }
    requireCount(name, seen.first, seen.second);
    if (property)
    {
      property->isPieced = property->values.size() < given.cells();
      property->values.resize(given.cells(), NAN);
    }
  }
}

const GridSize& Deck::requireSize(const Place& place) const
{
  if (!size_)
  {
    throw Error(place() +
      " needs the size of the grid, but no SPECGRID or DIMENS comes before it. If this "
      "file has only properties, open their grid and choose it among the Property Files.");
  }
  return *size_;
}

GridSize Deck::shownSize() const
{
  if (!size_)
  {
    throw Error(
      path + ": there is no SPECGRID or DIMENS, so this is no grid. Is it another kind of file?");
  }
  const Vec3i counts = size_->counts();
  if (hasDualPorosity && counts.z % 2 != 0)
  {
    throw Error(text(path, ": dual porosity needs an even number of layers, but the grid is ",
      size_->text(), "."));
  }
  return { counts.x, counts.y, hasDualPorosity ? counts.z / 2 : counts.z };
}

bool Deck::hasShape() const
{
  return pillars || depths || geometry || !lists.empty() || find("DX") || find("DR");
}

std::optional<std::uint64_t> Deck::countOf(const std::string& name) const
{
  if (!size_)
  {
    return std::nullopt;
  }
  if (name == "COORD" || name == "ZCORN")
  {
    return name == "COORD" ? 6 * size_->pillars() : 8 * size_->cells();
  }
  return box ? extentOf(*box).cells() : size_->cells();
}

bool Deck::mayBeShort(const std::string& name, std::uint64_t count) const
{
  const GridSize extent = box ? extentOf(*box) : size_.value();
  const bool isSize = name == "TOPS" || isCellSize(name);
  return (isSize && count >= extent.ni() * extent.nj() && count < extent.cells()) ||
    (hasDualPorosity && !box && name != "COORD" && 2 * count == countOf(name));
}

void Deck::requireCount(const std::string& name, std::uint64_t count, const Place& place) const
{
  const std::uint64_t needed = countOf(name).value_or(count);
  if (count != needed && !mayBeShort(name, count))
  {
    const bool isInBox = box && name != "COORD" && name != "ZCORN";
    throw Error(text(place(), " has ", grouped(count), " values, but ",
      isInBox ? "a BOX of " + extentOf(*box).text() : "a grid of " + size_.value().text(),
      " needs ", grouped(needed),
      count < needed ? ". Is the file cut short, or for another grid?"
                     : ". Is it for another grid?"));
  }
}

void Deck::setPillars(Numbers<double> numbers, const Place& place)
{
  requireCount("COORD", numbers.count, place);
  if (!size_)
  {
    unchecked_["COORD"] = { numbers.count, place };
  }
  pillars = std::make_shared<Buffer<double>>(std::move(numbers.values));
}

void Deck::assign(const std::string& name, Numbers<float> numbers, const Place& place)
{
  requireCount(name, numbers.count, place);
  ++changes;
  if (!size_)
  {
    unchecked_[name] = { numbers.count, place };
  }
  if (name == "ZCORN")
  {
    depths = std::make_shared<Buffer<float>>(std::move(numbers.values));
    return;
  }
  Buffer<float>& given = numbers.values;
  if (copiesMatrix && size_ && !box && 2 * given.size() == size_->cells())
  {
    given.resize(size_->cells());
    std::copy_n(given.begin(), numbers.count, given.data() + numbers.count);
  }
  if (size_ &&
    (find(name) || (name == "PORV" && box) || defaultValue(name) || given.size() != size_->cells()))
  {
    Buffer<float>& values = obtain(name, place).values;
    forEachInBox(*size_, box.value_or(wholeGrid()),
      [&](std::size_t cell, std::size_t index)
      {
        if (index < given.size() && !std::isnan(given[index]))
        {
          values[cell] = given[index];
        }
      });
    return;
  }
  Property* known = find(name);
  (known ? *known : properties.emplace_back()) =
    Property{ name, std::move(numbers.values), isDiscreteProperty(name), place };
}

void Deck::edit(const std::string& name, const CellBox& cells, const Place& place,
  const std::function<float(float, std::size_t)>& change)
{
  ++changes;
  float* values = obtain(name, place).values.data();
  forEachInBox(requireSize(place), cells,
    [&](std::size_t cell, std::size_t /*index*/) { values[cell] = change(values[cell], cell); });
}

Property& Deck::obtain(const std::string& name, const Place& place)
{
  if (Property* known = find(name) ? find(name) : findOrInherit(name, place))
  {
    return *known;
  }
  const GridSize& grid = requireSize(place);
  requireMemory(
    grid.cells() * sizeof(float), text(path, ": ", name, " for ", grid.text(), " cells"));
  return properties.emplace_back(
    Property{ name, Buffer<float>(grid.cells(), defaultValue(name).value_or(NAN)),
      isDiscreteProperty(name), place, true });
}

void Deck::spreadTopLayer(const std::string& name)
{
  Property* property = find(name);
  if (!property || !size_ || inherited || !isRockProperty(name) || !(box || isForSimulator))
  {
    return;
  }
  const std::size_t layer = size_->ni() * size_->nj();
  float* values = property->values.data();
  parallelFor(shownSize().cells() - layer,
    [&](std::size_t cell)
    {
      if (std::isnan(values[layer + cell]))
      {
        values[layer + cell] = values[cell % layer];
      }
    });
}

void Deck::fillFromAbove(Property& property) const
{
  const std::size_t layer = size_.value().ni() * size_.value().nj();
  const std::size_t half = shownSize().cells();
  Buffer<float>& values = property.values;
  const bool fillsDown = property.isPieced && !inherited &&
    (isRockProperty(property.name) ||
      (isCellSize(property.name) && lists.count(property.name + 'V') == 0));
  for (std::size_t cell = layer; cell < values.size() && fillsDown; ++cell)
  {
    if (std::isnan(values[cell]) && cell % half >= layer)
    {
      values[cell] = values[cell - layer];
    }
  }
  for (std::size_t cell = half; cell < values.size() && copiesMatrix; ++cell)
  {
    values[cell] = std::isnan(values[cell]) ? values[cell - half] : values[cell];
  }
}

Property* Deck::findOrInherit(const std::string& name, const Place& place)
{
  if (Property* known = find(name); known && size_)
  {
    fillFromAbove(*known);
  }
  else if (!known && (inherited || name == "PORV"))
  {
    if (Buffer<float> values = inherited ? inherited(name) : poreVolumes(*this); !values.empty())
    {
      properties.push_back({ name, std::move(values), isDiscreteProperty(name), place });
    }
  }
  return find(name);
}

const Property* Deck::find(const std::string& name) const
{
  const auto found = std::find_if(properties.begin(), properties.end(),
    [&](const Property& property) { return property.name == name; });
  return found == properties.end() ? nullptr : &*found;
}

Property* Deck::find(const std::string& name)
{
  return const_cast<Property*>(std::as_const(*this).find(name));
}

void Deck::warnOfMisfit(const std::string& name, std::uint64_t count, const Place& place)
{
  // A few numbers are a setting of the simulator, which are too many to know.
  const std::uint64_t needed = countOf(name).value_or(0);
  if (count >= 16 || (count > 0 && (2 * count >= needed || !isForSimulator)))
  {
    warn(name, place,
      text(" has ", grouped(count), " values, not one for each of ", grouped(needed),
        " cells, so it is left out."));
  }
}

void Deck::warn(const std::string& kind, const Place& place, const std::string& rest)
{
  if (std::find(warned_.begin(), warned_.end(), kind) == warned_.end())
  {
    warned_.push_back(kind);
    warnings.push_back(place() + rest);
  }
}

} // namespace outcrop::reservoir::deck
