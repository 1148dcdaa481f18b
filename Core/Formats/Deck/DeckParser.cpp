// A line that starts with a name is taken for a keyword, and all others are passed over unless a
// keyword reads them. So unknown keywords need no description, however many records they have.

#include "Core/Formats/Deck/DeckParser.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/Formats/Deck/DeckEdits.h"
#include "Core/Formats/Deck/DeckIncludes.h"
#include "Core/Formats/Deck/DeckKeywords.h"
#include "Core/Formats/Deck/DeckVolumes.h"
#include "Core/Formats/Eclipse/EclipseResults.h"

namespace outcrop::reservoir::deck
{
namespace
{

bool isOneOf(const std::string& keyword, std::initializer_list<std::string_view> names)
{
  return std::find(names.begin(), names.end(), keyword) != names.end();
}

class Parser
{
public:
  enum class Goal
  {
    Everything,
    Faults,
    Size,
    Phases,
    GridFile,
    Rock
  };

  Parser(Deck& deck, Goal goal, Progress progress)
    : deck_(deck)
    , goal_(goal)
    , progress_(std::move(progress))
  {
  }

  const RunOutline& outline() const { return outline_; }
  const FluidTables& rock() const { return rock_; }

  void read(const std::string& path, const Place& place = {})
  {
    if (goal_ == Goal::Everything)
    {
      deck_.files.emplace_back(path);
    }
    includes_.within(path, place,
      [&]
      {
        if (isRoff(path) || eclipse::holdsRecords(path))
        {
          if (goal_ == Goal::Everything && !isInLocalGrid_)
          {
            (isRoff(path) ? readRoffInto : readRecordsInto)(deck_, path, progress_);
          }
          return;
        }
        DeckText file(path);
        if (file.skipToItem() == 0 && includes_.isInFirstFile())
        {
          throw Error(path + ": the file is empty.");
        }
        for (std::string keyword = file.nextKeyword(progress_);
             !keyword.empty() && keyword != "ENDINC" && !isDone_;
             keyword = isDone_ ? "" : file.nextKeyword(progress_, isAfterArray_))
        {
          take(file, keyword);
        }
      });
  }

private:
  void take(DeckText& file, const std::string& keyword)
  {
    isAfterArray_ = false;
    const bool isDataOfUnknown = std::exchange(isAfterUnknown_, false) &&
      (isKnownProperty(keyword) || !lengthUnitOf(keyword).empty()) && file.isInRecordOfWords();
    if (isSkipping_ || isOneOf(keyword, { "SKIP", "SKIP100", "ENDSKIP" }))
    {
      isSkipping_ = keyword != "ENDSKIP";
    }
    else if (isDataOfUnknown || takeRock(file, keyword) || takeStructure(file, keyword) ||
      isInLocalGrid_ || takeLayout(file, keyword) || goal_ != Goal::Everything)
    {
      // Done, or of no interest.
    }
    else if (!takeSetting(file, keyword) && !readEdits(deck_, file, keyword))
    {
      takeArray(file, keyword);
    }
    // What is left of the line is a comment.
    file.cursor().skipLine();
  }

  bool takeRock(DeckText& file, const std::string& keyword)
  {
    if (goal_ != Goal::Rock || !isOneOf(keyword, { "ROCK", "ROCKOPTS", "ROCKCOMP" }))
    {
      return false;
    }
    Items given = items(file);
    if (keyword == "ROCKCOMP" ||
      (keyword == "ROCKOPTS" &&
        !(isOneOf(upperCase(given.word(1)), { "", "NOSTORE" }) &&
          isOneOf(upperCase(given.word(2)), { "", "PVTNUM" }))))
    {
      throw Error("The rock is not given by ROCK for each PVTNUM.");
    }
    for (double region = 1; keyword == "ROCK"; ++region, given = file.record())
    {
      if (!given.empty())
      {
        rock_.push_back({ FluidPoint::Rock, region, given.number(0), 0, 1, given.number(1, 0) });
      }
      file.cursor().skipLine();
      const std::uint64_t end = file.cursor().offset();
      if (std::string_view("0123456789+-./").find(file.skipToItem()) == std::string_view::npos)
      {
        file.cursor().seek(end);
        break;
      }
    }
    return true;
  }

  /// Sections, other files, and data that could be taken for keywords.
  bool takeStructure(DeckText& file, const std::string& keyword)
  {
    if (const std::string effect = unappliedEffect(keyword); !effect.empty() && !isInLocalGrid_)
    {
      deck_.warn(keyword, file.place(),
        " " + effect +
          ", but is not applied here. The simulator's EGRID and INIT files have the outcome.");
    }
    if (isOneOf(keyword, { "RUNSPEC", "GRID", "EDIT", "PROPS", "REGIONS", "SOLUTION" }))
    {
      hasProperties_ = keyword != "RUNSPEC";
      hasTables_ = keyword == "PROPS" || keyword == "SOLUTION";
      isPastGrid_ = keyword != "RUNSPEC" && keyword != "GRID";
      isDone_ = goal_ == Goal::Phases ? hasProperties_ : goal_ != Goal::Everything && isPastGrid_;
      if (goal_ == Goal::Rock)
      {
        isDone_ = keyword == "REGIONS" || keyword == "SOLUTION";
        skipsIncludes_ = keyword == "GRID" || keyword == "EDIT";
      }
      deck_.isForSimulator = deck_.isForSimulator || keyword == "RUNSPEC";
      endEditSection(deck_);
      if (keyword == "EDIT" && !deck_.inherited)
      {
        beginEditSection(deck_);
      }
      isInLocalGrid_ = false;
      deck_.box.reset();
    }
    else if (isOneOf(keyword, { "SUMMARY", "SCHEDULE", "END" }))
    {
      isDone_ = true;
    }
    else if (isOneOf(keyword, { "CARFIN", "RADFIN", "RADFIN4", "REFINE", "ENDFIN" }))
    {
      isInLocalGrid_ = keyword != "ENDFIN";
    }
    else if (isOneOf(keyword, { "INCLUDE", "IMPORT", "GDFILE" }))
    {
      include(file, keyword);
    }
    else if (keyword == "PATHS")
    {
      file.skipRemark(true);
      file.forEachRecord([this](const Items& items)
        { includes_.addAlias(upperCase(items.word(0)), items.word(1)); },
        true);
    }
    else if (keyword == "TITLE" || keyword == "MESSAGE")
    {
      if (keyword == "TITLE" || !file.isInRecordOfWords())
      {
        file.cursor().skipLine();
        file.cursor().skip(file.cursor().isAt("\r\n") ? 2 : 1);
      }
    }
    else if (hasListOfRecords(keyword) ||
      ((isInLocalGrid_ || goal_ != Goal::Everything) && isEdit(keyword)))
    {
      file.skipRemark(true);
      file.forEachRecord([](const Items& /*items*/) {});
    }
    else if (hasRecordOfWords(keyword))
    {
      items(file);
    }
    else
    {
      return false;
    }
    return true;
  }

  void include(DeckText& file, const std::string& keyword)
  {
    file.skipRemark(true);
    const std::string name = file.fileName();
    std::optional<std::string> path = includes_.find(name);
    for (const char* suffix : { ".EGRID", ".GRID", ".FEGRID", ".FGRID" })
    {
      path = path || keyword != "GDFILE" ? path : includes_.find(name + suffix);
    }
    if (goal_ == Goal::GridFile && keyword == "GDFILE")
    {
      outline_.gridFile = path;
      isDone_ = true;
    }
    if (goal_ != Goal::Everything && (!path || keyword != "INCLUDE" || skipsIncludes_))
    {
      return;
    }
    if (!path)
    {
      const std::string cause = " names " + quote(name) +
        ", but there is no such file, starting from the deck's folder or from this file's.";
      if (!isPastGrid_)
      {
        throw Error(file.place()() + cause);
      }
      return deck_.warn("missing " + name, file.place(), cause + " The rest is shown without it.");
    }
    if (keyword == "GDFILE")
    {
      readGridFileInto(deck_, *path, file.place());
    }
    else
    {
      read(*path, file.place());
    }
  }

  static Items items(DeckText& file)
  {
    file.skipRemark(true);
    return file.record();
  }

  /// The size and the faults.
  bool takeLayout(DeckText& file, const std::string& keyword)
  {
    if (keyword == "SPECGRID" || keyword == "DIMENS")
    {
      const Items given = items(file);
      const Vec3i counts{ given.integer(0, 1), given.integer(1, 1), given.integer(2, 1) };
      if (keyword == "SPECGRID" && given.integer(3, 1) > 1)
      {
        throw Error(file.place()() +
          " describes several reservoirs with pillars of their own. Only a single grid is read.");
      }
      deck_.isRadial = deck_.isRadial || upperCase(given.word(4)) == "T";
      deck_.setSize(sizeOf(counts, file.place()), file.place());
      isDone_ = goal_ == Goal::Size;
    }
    else if (keyword == "FAULTS" && (goal_ == Goal::Everything || goal_ == Goal::Faults))
    {
      file.skipRemark(true);
      readFaultRecords(deck_, file);
    }
    else if (isOneOf(keyword, { "DUALPORO", "DUALPERM", "DPGRID" }))
    {
      (keyword == "DPGRID" ? deck_.copiesMatrix : deck_.hasDualPorosity) = true;
    }
    else if (!hasProperties_ &&
      isOneOf(keyword, { "OIL", "WATER", "GAS", "GASWAT", "CO2STORE", "H2STORE" }))
    {
      using namespace eclipse;
      outline_.phases |= keyword == "OIL" ? oilPhase
        : keyword == "WATER"              ? waterPhase
                                          : gasPhase | (keyword == "GAS" ? 0 : waterPhase);
    }
    else
    {
      const bool isShape = keyword == "COORD" || keyword == "ZCORN";
      isDone_ = (goal_ == Goal::Size && (isKnownProperty(keyword) || keyword == "COORD")) ||
        (isShape && (goal_ == Goal::Phases || goal_ == Goal::GridFile));
      return false;
    }
    return true;
  }

  bool takeSetting(DeckText& file, const std::string& keyword)
  {
    if (!lengthUnitOf(keyword).empty())
    {
      deck_.unitSystem = keyword;
    }
    else if (keyword == "RADIAL" || keyword == "SPIDER")
    {
      deck_.isRadial = true;
    }
    else if (keyword == "GRIDUNIT")
    {
      const Items given = items(file);
      deck_.map.gridUnit = upperCase(given.word(0));
      deck_.map.isOnMap = upperCase(given.word(1)) == "MAP";
    }
    else if (keyword == "MAPUNITS")
    {
      deck_.map.mapUnit = upperCase(items(file).word(0));
    }
    else if (keyword == "MAPAXES")
    {
      const Items given = items(file);
      std::array<double, 6>& points = deck_.map.points.emplace();
      for (std::size_t item = 0; item < points.size(); ++item)
      {
        points[item] = given.number(item);
      }
      deck_.map.place = file.place()();
    }
    else if (keyword == "BOX")
    {
      const GridSize size = deck_.requireSize(file.place());
      deck_.box = boxIn(items(file), 0, deck_.wholeGrid(), size);
    }
    else if (keyword == "ENDBOX")
    {
      deck_.box.reset();
    }
    else if (keyword == "MINPV" || keyword == "MINPORV")
    {
      deck_.leastPoreVolume = items(file).number(0, 1e-6);
    }
    else if (keyword == "GRIDOPTS")
    {
      deck_.usualRegions = items(file).number(1, 0) > 0 ? "MULTNUM" : "FLUXNUM";
    }
    else if (keyword == "ADDZCORN" || keyword == "MULTREGP")
    {
      file.skipRemark(false);
      (keyword == "ADDZCORN" ? readCornerShifts : readRegionMultipliers)(deck_, file);
    }
    else if (keyword == "NNC")
    {
      file.skipRemark(false);
      readLinkRecords(deck_, file);
    }
    else
    {
      return false;
    }
    return true;
  }

  /// Up to the slash, which must come.
  template <typename T>
  Numbers<T> numbers(DeckText& file, const std::string& keyword, bool isRequired)
  {
    TextCursor& cursor = file.cursor();
    const std::optional<std::uint64_t> needed = deck_.countOf(keyword);
    // Without a size, only the length of the file keeps a repeat count within reason.
    const std::uint64_t limit = needed.value_or(64 * cursor.bytesLeft() + (1 << 24));
    Numbers<T> read = readNumbers<T>(cursor, std::max<std::uint64_t>(limit, 1024),
      needed.has_value(), file.path() + ": " + keyword, progress_);
    if (!needed && read.count > limit)
    {
      deck_.requireSize(file.place());
    }
    const bool looksRequired = isRequired ||
      (!hasTables_ && read.count >= std::max<std::uint64_t>(needed.value_or(0) / 4, 16));
    if (cursor.atEnd() && (isRequired || read.count > 0))
    {
      throw Error(text(file.place()(), " has ", grouped(read.count), " values",
        needed ? " of " + grouped(*needed) : "", " and no closing slash. Is the file cut short?"));
    }
    if (cursor.peek() != '/' && looksRequired)
    {
      const Place here = file.here();
      throw Error(here() + " has " + quote(cursor.takeWord()) +
        " where a number or the closing slash should be.");
    }
    return cursor.peek() == '/' ? std::move(read) : Numbers<T>();
  }

  void takeArray(DeckText& file, std::string keyword)
  {
    // As in Net/Gross.
    if (const std::string_view next = file.cursor().ahead(2);
        next.size() > 1 && next[0] == '/' && std::isalpha(static_cast<unsigned char>(next[1])) != 0)
    {
      keyword += upperCase(asUtf8(file.cursor().takeWord()));
    }
    if (file.cursor().atEnd() && isStartOfArrayName(keyword))
    {
      file.refuseEnd();
    }
    file.skipRemark(false);
    if (keyword == "COORD")
    {
      deck_.setPillars(numbers<double>(file, keyword, true), file.place());
    }
    else if (isOneOf(
               keyword, { "DXV", "DYV", "DZV", "DRV", "DTHETAV", "INRAD", "OUTRAD", "DEPTHZ" }))
    {
      const std::optional<CellBox> box = std::exchange(deck_.box, std::nullopt);
      deck_.lists[keyword] = { keyword,
        numbers<float>(file, keyword == "DEPTHZ" ? "ZCORN" : keyword, true).values, false,
        file.place() };
      deck_.box = box;
    }
    else if (keyword == "ZCORN" || (isKnownProperty(keyword) && hasProperties_))
    {
      deck_.assign(keyword, numbers<float>(file, keyword, true), file.place());
      deck_.spreadTopLayer(keyword);
      isAfterArray_ = true;
    }
    else if (hasProperties_ && !isSettingOrTable(keyword))
    {
      takeUnknown(file, keyword);
    }
    else
    {
      isAfterUnknown_ = true;
    }
  }

  /// It is a property if it has a value for each cell.
  void takeUnknown(DeckText& file, const std::string& keyword)
  {
    const std::uint64_t start = file.cursor().offset();
    Numbers<float> read = numbers<float>(file, keyword, false);
    const std::optional<std::uint64_t> needed = deck_.countOf(keyword);
    if (read.count == 0)
    {
      file.cursor().seek(start);
      isAfterUnknown_ = true;
    }
    else if (read.count == needed.value_or(read.count))
    {
      if (!deck_.box && read.count >= 16 && deck_.find(keyword))
      {
        deck_.warn("again " + keyword, file.place(),
          " is given again, and replaces the earlier values. A name ends at its first space.");
      }
      deck_.assign(keyword, std::move(read), file.place());
      isAfterArray_ = !hasTables_;
    }
    else if (!hasTables_ || 2 * read.count >= needed.value_or(0))
    {
      deck_.warnOfMisfit(keyword, read.count, file.place());
    }
  }

  static bool isStartOfArrayName(const std::string& keyword)
  {
    const std::initializer_list<std::string_view> names{ "ACTNUM", "INCLUDE", "PORO", "PERMX",
      "NTG" };
    return std::any_of(names.begin(), names.end(),
      [&](std::string_view name) { return name.substr(0, keyword.size()) == keyword; });
  }

  Deck& deck_;
  Goal goal_;
  Progress progress_;
  Includes includes_;
  bool isDone_ = false;
  bool isSkipping_ = false;
  bool isInLocalGrid_ = false;
  bool isAfterUnknown_ = false;
  bool isAfterArray_ = false;
  RunOutline outline_;
  FluidTables rock_;
  /// Of the present section.
  bool isPastGrid_ = false;
  bool hasProperties_ = true;
  bool hasTables_ = false;
  bool skipsIncludes_ = false;
};

} // namespace

void readInto(Deck& deck, const std::string& path, const Progress& progress)
{
  deck.box.reset();
  Parser(deck, Parser::Goal::Everything, progress).read(path);
  endEditSection(deck);
}

RunOutline readOutline(const std::string& path, bool needsGridFile)
{
  Deck deck(path);
  Parser parser(deck, needsGridFile ? Parser::Goal::GridFile : Parser::Goal::Phases, {});
  try
  {
    parser.read(path);
  }
  catch (const Error&)
  {
    // The deck is only a witness to the results, and may have been edited since.
    return {};
  }
  return parser.outline();
}

FluidTables readRock(const std::string& path)
{
  Deck deck(path);
  Parser parser(deck, Parser::Goal::Rock, {});
  try
  {
    parser.read(path);
  }
  catch (const Error&)
  {
    return {};
  }
  return parser.rock();
}

std::optional<GridSize> readSize(const std::string& path)
{
  Deck deck(path);
  Parser(deck, Parser::Goal::Size, {}).read(path);
  return deck.size();
}

std::vector<FaultRecord> readFaults(const std::string& path, const GridSize& size,
  std::vector<std::string>& warnings, const Progress& progress)
{
  Deck deck(path);
  try
  {
    Parser(deck, Parser::Goal::Faults, progress).read(path);
  }
  catch (const Error& error)
  {
    if (!deck.faults.empty())
    {
      warnings.push_back(error.what() + std::string(" Faults after that have no names."));
    }
  }
  const Vec3i counts = size.counts() * Vec3i{ 1, 1, deck.hasDualPorosity ? 2 : 1 };
  return deck.size() && deck.size()->counts() == counts ? deck.faults : std::vector<FaultRecord>();
}

} // namespace outcrop::reservoir::deck
