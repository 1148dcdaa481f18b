#include "Core/Formats/DeckEdits.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/Formats/DeckKeywords.h"

namespace outcrop::deck
{
namespace
{

void warnUndefined(Deck& deck, const Items& items, const std::string& name)
{
  // The simulator works these out, so they are not shown, changed or unchanged.
  if (name.rfind("TRAN", 0) != 0 && name != "PORV" && name != "DEPTH")
  {
    deck.warn("undefined " + name, items.place(),
      " uses " + name + ", to which the deck has given no values. That record is not applied.");
  }
}

void copyCells(Deck& deck, const Items& items, const CellBox& box)
{
  const std::string name = upperCase(items.word(0));
  const std::string target = upperCase(items.word(1));
  const Property* source = deck.findOrInherit(name, items.place());
  const std::optional<float> fallback = defaultValue(name);
  if (target.empty())
  {
    throw Error(items.place()() + " does not say where to copy " + name + ".");
  }
  if (!source && !fallback)
  {
    return warnUndefined(deck, items, name);
  }
  const float* values = source ? source->values.data() : nullptr;
  deck.edit(target, box, false, items.place(),
    [&](float /*old*/, std::size_t cell)
    { return values ? values[cell] : fallback.value_or(NAN); });
}

} // namespace

CellBox boxIn(const Items& items, std::size_t first, const CellBox& fallback, const GridSize& size)
{
  CellBox box;
  for (int axis = 0; axis < 3; ++axis)
  {
    const auto end = [&](std::size_t side, int usual)
    {
      const int given = items.integer(first + 2 * axis + side, 0);
      return given == 0 ? usual : given - 1;
    };
    box.low[axis] = end(0, fallback.low[axis]);
    box.high[axis] = end(1, fallback.high[axis]);
  }
  if (!size.holds(box.low) || !size.holds(box.high) || smallest(box.size()) < 0)
  {
    throw Error(text(items.place()(), " is for the cells ", box.low.x + 1, "-", box.high.x + 1,
      ", ", box.low.y + 1, "-", box.high.y + 1, ", ", box.low.z + 1, "-", box.high.z + 1,
      ", which are no box within the grid of ", size.text(), "."));
  }
  return box;
}

bool readEdits(Deck& deck, DeckText& file, const std::string& keyword)
{
  static const std::map<std::string, double (*)(double, double)> operations{
    { "EQUALS", [](double /*old*/, double given) { return given; } },
    { "ADD", [](double old, double given) { return old + given; } },
    { "MULTIPLY", [](double old, double given) { return old * given; } },
    { "MINVALUE", [](double old, double given) { return std::max(old, given); } },
    { "MAXVALUE", [](double old, double given) { return std::min(old, given); } },
    { "COPY", nullptr },
  };
  const auto operation = operations.find(keyword);
  if (operation == operations.end())
  {
    return false;
  }
  file.skipRemark(true);
  const GridSize size = deck.requireSize(file.place());
  // A record that gives no box has that of the one before.
  CellBox box = deck.box.value_or(deck.wholeGrid());
  file.forEachRecord(
    [&](const Items& items)
    {
      box = boxIn(items, 2, box, size);
      const std::string name = upperCase(items.word(0));
      if (name.empty() || name == "COORD" || name == "ZCORN")
      {
        throw Error(items.place()() + " does not name a property of the cells.");
      }
      if (!operation->second)
      {
        return copyCells(deck, items, box);
      }
      const double given = items.number(1);
      if (!deck.edit(name, box, keyword != "EQUALS", items.place(),
            [&](float old, std::size_t /*cell*/)
            { return static_cast<float>(operation->second(old, given)); }))
      {
        warnUndefined(deck, items, name);
      }
    });
  return true;
}

void readFaultRecords(Deck& deck, DeckText& file)
{
  const GridSize size = deck.requireSize(file.place());
  file.forEachRecord(
    [&](const Items& items)
    {
      try
      {
        const CellBox box = boxIn(items, 1, deck.wholeGrid(), size);
        const std::string face = upperCase(items.word(7));
        const std::size_t axis = std::string_view("XYZIJK").find(face.empty() ? ' ' : face[0]);
        if (axis == std::string_view::npos)
        {
          throw Error(
            items.place()() + " has " + quote(face) + " where a face such as X- should be.");
        }
        deck.faults.push_back(
          { items.word(0), box.low, box.high, static_cast<int>(axis % 3), face.back() != '-' });
      }
      catch (const Error& error)
      {
        deck.warn(
          "FAULTS", [&] { return error.what(); }, " Such records are left out.");
      }
    });
}

void readLinkRecords(Deck& deck, DeckText& file)
{
  const GridSize size = deck.requireSize(file.place());
  file.forEachRecord(
    [&](const Items& items)
    {
      const Vec3i from{ items.integer(0) - 1, items.integer(1) - 1, items.integer(2) - 1 };
      const Vec3i to{ items.integer(3) - 1, items.integer(4) - 1, items.integer(5) - 1 };
      if (size.holds(from) && size.holds(to))
      {
        deck.links.push_back({ {}, { size.indexOf(from), size.indexOf(to) } });
      }
      else
      {
        deck.warn(
          "NNC", items.place(), " joins cells outside the grid. Such records are left out.");
      }
    });
}

} // namespace outcrop::deck
