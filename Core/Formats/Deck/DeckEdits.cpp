#include "Core/Formats/Deck/DeckEdits.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/Formats/Deck/DeckKeywords.h"

namespace outcrop::reservoir::deck
{
namespace
{

/// The new value of a cell, from its old one, that of the source, and two numbers of the record.
using Formula = double (*)(double old, double x, double a, double b);

/// By the names that OPERATE has for them.
Formula formulaCalled(const std::string& name)
{
  using D = double;
  static const std::map<std::string, Formula> formulas{
    { "MULTA", [](D, D x, D a, D b) { return a * x + b; } },
    { "POLY", [](D old, D x, D a, D b) { return old + a * std::pow(x, b); } },
    { "MULTIPLY", [](D old, D x, D, D) { return old * x; } },
    { "SLOG", [](D, D x, D a, D b) { return std::pow(10.0, a + b * x); } },
    { "LOG10", [](D, D x, D, D) { return std::log10(x); } },
    { "LOGE", [](D, D x, D, D) { return std::log(x); } },
    { "INV", [](D, D x, D, D) { return 1 / x; } },
    { "MULTX", [](D, D x, D a, D) { return a * x; } },
    { "ADDX", [](D, D x, D a, D) { return a + x; } },
    { "COPY", [](D, D x, D, D) { return x; } },
    { "MAXLIM", [](D, D x, D a, D) { return std::min(x, a); } },
    { "MINLIM", [](D, D x, D a, D) { return std::max(x, a); } },
    { "MULTP", [](D, D x, D a, D b) { return a * std::pow(x, b); } },
    { "ABS", [](D, D x, D, D) { return std::abs(x); } },
    { "", [](D, D, D a, D) { return a; } },
  };
  const auto found = formulas.find(name);
  return found == formulas.end() ? nullptr : found->second;
}

/// Every edit is one of these. Without a source, the formula gives a constant.
struct Operation
{
  std::string target;
  std::string source;
  std::string formula;
  double a = 0;
  double b = 0;
  /// If there is an array of regions, only the cells of one change.
  std::string regions = {};
  int region = 0;
};

/// The formulas of the keywords that have a property and a number.
const std::map<std::string, std::string>& scalarFormulas()
{
  static const std::map<std::string, std::string> formulas{ { "EQUALS", "" }, { "EQUALREG", "" },
    { "ADD", "ADDX" }, { "ADDREG", "ADDX" }, { "MULTIPLY", "MULTX" }, { "MULTIREG", "MULTX" },
    { "MINVALUE", "MINLIM" }, { "MAXVALUE", "MAXLIM" } };
  return formulas;
}

std::string regionsCalled(const Deck& deck, const Items& items, std::size_t item)
{
  const std::string word = upperCase(items.word(item));
  for (const char* name : { "MULTNUM", "FLUXNUM", "OPERNUM" })
  {
    // Simulators differ on the default, so a deck that has only the other means that one.
    const bool isOnly =
      word.empty() && name[0] != 'O' && !deck.find(deck.usualRegions) && deck.find(name);
    if (isOnly || word == std::string(1, name[0]))
    {
      return name;
    }
  }
  return word.empty() ? deck.usualRegions : word;
}

Operation operationIn(const Deck& deck, const std::string& keyword, const Items& items)
{
  const auto word = [&](std::size_t item) { return upperCase(items.word(item)); };
  if (keyword == "OPERATE" || keyword == "OPERATER")
  {
    const std::size_t first = keyword == "OPERATE" ? 7 : 2;
    if (word(first).empty() || !formulaCalled(word(first)) || word(first + 1).empty())
    {
      throw Error(items.place()() + " has " + quote(word(first) + ' ' + word(first + 1)) +
        " where an operation such as MULTA and a property should be.");
    }
    return { word(0), word(first + 1), word(first), items.number(first + 2, 0),
      items.number(first + 3, 0),
      first == 7 ? "" : (word(6).empty() ? "OPERNUM" : regionsCalled(deck, items, 6)),
      first == 7 ? 0 : items.integer(1) };
  }
  Operation operation{ word(1), word(0), "COPY" };
  if (const auto scalar = scalarFormulas().find(keyword); scalar != scalarFormulas().end())
  {
    const std::optional<double> usual = keyword == "EQUALREG" ? std::optional(0.0) : std::nullopt;
    operation = { word(0), scalar->second.empty() ? "" : word(0), scalar->second,
      items.number(1, usual) };
  }
  else if (operation.target.empty() || operation.source.empty())
  {
    throw Error(items.place()() + " does not say what to copy where.");
  }
  if (keyword.find("REG") != std::string::npos)
  {
    operation.regions = regionsCalled(deck, items, 3);
    operation.region = items.integer(2);
  }
  return operation;
}

/// False, with a warning, if the deck has given the property no values.
bool hasValues(Deck& deck, const std::string& name, const Place& place)
{
  if (name.empty() || deck.findOrInherit(name, place) || defaultValue(name))
  {
    return true;
  }
  // The simulator works these out, so they are not shown, changed or unchanged.
  if (name.rfind("TRAN", 0) != 0 && name != "DEPTH")
  {
    deck.warn("undefined " + name, place,
      " uses " + name + ", to which the deck has given no values. That record is not applied.");
  }
  return false;
}

void requireProperty(const std::string& name, const Place& place)
{
  if (name.empty() || name == "COORD" || name == "ZCORN")
  {
    throw Error(place() + " does not name a property of the cells.");
  }
}

void operate(Deck& deck, const Operation& operation, const CellBox& box, const Place& place)
{
  requireProperty(operation.target, place);
  const bool usesOld = operation.formula == "POLY" || operation.formula == "MULTIPLY";
  if (!hasValues(deck, operation.source, place) || !hasValues(deck, operation.regions, place) ||
    (usesOld && !hasValues(deck, operation.target, place)))
  {
    return;
  }
  const auto valuesOf = [&](const std::string& name)
  {
    const Property* property = deck.find(name);
    return [values = property ? property->values.data() : nullptr,
             usual = defaultValue(name).value_or(NAN)](std::size_t cell)
    { return values ? values[cell] : usual; };
  };
  const bool isWhole = defaultValue(operation.target) && isDiscreteProperty(operation.target);
  deck.edit(operation.target, box, place,
    [&, source = valuesOf(operation.source), regions = valuesOf(operation.regions),
      formula = formulaCalled(operation.formula)](float old, std::size_t cell)
    {
      if (!operation.regions.empty() && regions(cell) != static_cast<float>(operation.region))
      {
        return old;
      }
      const double value = formula(old, source(cell), operation.a, operation.b);
      return static_cast<float>(isWhole ? std::trunc(value) : value);
    });
}

void copyBox(Deck& deck, const Items& items, const GridSize& size)
{
  const std::string name = upperCase(items.word(0));
  requireProperty(name, items.place());
  const CellBox from = boxIn(items, 1, deck.box.value_or(deck.wholeGrid()), size);
  const CellBox to = boxIn(items, 7, deck.box.value_or(deck.wholeGrid()), size);
  if (from.size() != to.size())
  {
    throw Error(items.place()() + " has two boxes of different sizes.");
  }
  if (hasValues(deck, name, items.place()) && deck.find(name))
  {
    // The boxes may overlap.
    deck.edit(name, to, items.place(),
      [&, before = deck.find(name)->values](float /*old*/, std::size_t cell)
      { return before[size.indexOf(size.cellAt(cell) - to.low + from.low)]; });
  }
}

} // namespace

CellBox boxIn(const Items& items, std::size_t first, const CellBox& fallback, const GridSize& size)
{
  CellBox box;
  bool isGiven = false;
  for (int axis = 0; axis < 3; ++axis)
  {
    const auto end = [&](std::size_t side, int usual)
    {
      const int given = items.integer(first + 2 * axis + side, 0);
      isGiven = isGiven || given != 0;
      return given == 0 ? usual : given - 1;
    };
    box.low[axis] = end(0, 0);
    box.high[axis] = end(1, size.counts()[axis] - 1);
  }
  box = isGiven ? box : fallback;
  if (!size.holds(box.low) || !size.holds(box.high) || smallest(box.size()) < 0)
  {
    throw Error(text(items.place()(), " is for the cells ", box.low.x + 1, "-", box.high.x + 1,
      ", ", box.low.y + 1, "-", box.high.y + 1, ", ", box.low.z + 1, "-", box.high.z + 1,
      ", which are no box within the grid of ", size.text(), "."));
  }
  return box;
}

bool isEdit(const std::string& keyword)
{
  return scalarFormulas().count(keyword) > 0 || keyword == "COPY" || keyword == "COPYREG" ||
    keyword == "COPYBOX" || keyword == "OPERATE" || keyword == "OPERATER";
}

bool readEdits(Deck& deck, DeckText& file, const std::string& keyword)
{
  if (!isEdit(keyword))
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
      if (keyword == "COPYBOX")
      {
        return copyBox(deck, items, size);
      }
      const Operation operation = operationIn(deck, keyword, items);
      box = operation.regions.empty() ? boxIn(items, keyword == "OPERATE" ? 1 : 2, box, size)
                                      : deck.wholeGrid();
      operate(deck, operation, box, items.place());
    });
  return true;
}

void readRegionMultipliers(Deck& deck, DeckText& file)
{
  file.forEachRecord(
    [&](const Items& items)
    {
      const std::string regions = items.word(2).empty() ? "MULTNUM" : regionsCalled(deck, items, 2);
      if (const int region = items.integer(0, 0); region > 0)
      {
        deck.regionMultipliers[region] = { regions, static_cast<float>(items.number(1)) };
      }
    });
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

} // namespace outcrop::reservoir::deck
