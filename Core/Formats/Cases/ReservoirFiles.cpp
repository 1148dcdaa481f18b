#include "Core/Formats/Cases/ReservoirFiles.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/Formats/Cases/EclipseCase.h"
#include "Core/Formats/Cases/EclipseCompanions.h"
#include "Core/Formats/Deck/DeckKeywords.h"
#include "Core/Formats/Deck/DeckParser.h"
#include "Core/Formats/Eclipse/EclipseRecords.h"

#include <filesystem>

namespace outcrop::reservoir
{
namespace
{

namespace fs = std::filesystem;

bool suffixIsAmong(const fs::path& file, std::string_view suffixes)
{
  return file.has_extension() &&
    suffixes.find(upperCase(file.extension().string()) + ' ') != std::string_view::npos;
}

constexpr std::string_view simulatorGridSuffixes = ".EGRID .FEGRID .GRID .FGRID ";

bool isSimulatorOutput(const std::string& path)
{
  if (deck::isRoff(path))
  {
    return false;
  }
  const std::string start = TextSource(path).read(0, 64);
  if (!eclipse::holdsRecords(path))
  {
    const bool isBinary = start.find('\0') != std::string::npos;
    return (isBinary && suffixIsAmong(path, simulatorGridSuffixes)) ||
      (eclipse::namesResults(path) && !deck::readSize(path).has_value());
  }
  // Only a file that is too damaged to tell goes by its suffix.
  const eclipse::FileKind kind = eclipse::kindOfRecords(path);
  return kind == eclipse::FileKind::Unknown
    ? eclipse::namesResults(path) || suffixIsAmong(path, ".EGRID .FEGRID ")
    : kind != eclipse::FileKind::InputGrid;
}

/// Whether a text starts with a grid or a property, rather than with what any text could have.
bool startsAsDeck(const std::string& path)
{
  deck::DeckText file(path);
  constexpr std::uint64_t reach = 1 << 20;
  const Progress withinReach([&](double /*fraction*/) { return file.cursor().offset() < reach; });
  for (int tried = 0; tried < 100 && !file.cursor().atEnd(); ++tried)
  {
    const std::string keyword = file.nextKeyword(withinReach);
    const bool isGrid = keyword == "SPECGRID" || keyword == "DIMENS" || keyword == "COORD" ||
      keyword == "ZCORN" || keyword == "MAPAXES";
    if (keyword == "RUNSPEC")
    {
      return true;
    }
    // A table's heading can be such a word, but has others beside it, or numbers without a slash.
    if ((isGrid || (tried < 3 && !keyword.empty() && deck::isKnownProperty(keyword))) &&
      std::string_view("0123456789+-.").find(file.skipToItem()) != std::string_view::npos)
    {
      const TextSource source(path);
      return isGrid ||
        source.read(source.size() - std::min<std::uint64_t>(source.size(), 4096), 4096).find('/') !=
        std::string::npos;
    }
    file.cursor().skipLine();
  }
  return false;
}

std::unique_ptr<ReservoirModel> openWithProperties(const std::string& path,
  const std::vector<std::string>& propertyFiles, const Progress& progress,
  std::string warning = {});

/// Other grids in the folder of a file, those whose names start most like its own first.
std::vector<fs::path> gridsBeside(const fs::path& file)
{
  std::vector<fs::path> grids;
  std::error_code failure;
  for (fs::directory_iterator entry(file.has_parent_path() ? file.parent_path() : ".", failure);
       !failure && entry != fs::directory_iterator(); entry.increment(failure))
  {
    if (entry->path().filename() != file.filename() &&
      (suffixIsAmong(entry->path(), simulatorGridSuffixes) ||
        suffixIsAmong(entry->path(), ".GRDECL .BGRDECL .GRD .ROFF .ROFFASC .ROFFBIN ")))
    {
      grids.push_back(file.parent_path() / entry->path().filename());
    }
  }
  const std::string own = upperCase(file.string());
  const auto rank = [&](const fs::path& grid)
  {
    const std::string name = upperCase(grid.string());
    return std::pair(
      own.end() - std::mismatch(own.begin(), own.end(), name.begin(), name.end()).first, name);
  };
  std::sort(grids.begin(), grids.end(),
    [&](const fs::path& a, const fs::path& b) { return rank(a) < rank(b); });
  // Each may have to be read to find out.
  grids.resize(std::min<std::size_t>(grids.size(), 20));
  return grids;
}

/// For every cell of the global grid; none if the model has no such array, or it varies in time.
Buffer<float> staticValues(const ReservoirModel& model, const std::string& name)
{
  const std::vector<CellArrayInfo>& arrays = model.contents().arrays;
  const bool isStatic = std::any_of(arrays.begin(), arrays.end(),
    [&](const CellArrayInfo& array) { return array.name == name && !array.variesInTime; });
  const std::optional<CellValues> values =
    isStatic ? model.values(name, 0, 0, ActiveCells(model.activeCells().size()), {}) : std::nullopt;
  const auto asFloats = [](const auto& list) { return Buffer<float>(list.begin(), list.end()); };
  return values ? std::visit(asFloats, *values) : Buffer<float>();
}

std::unique_ptr<ReservoirModel> openOnNeighbour(const std::string& path, std::size_t cells,
  std::vector<std::string> propertyFiles, const Progress& progress)
{
  propertyFiles.insert(propertyFiles.begin(), path);
  for (const fs::path& grid : gridsBeside(path))
  {
    try
    {
      const bool isText = !deck::isRoff(grid) && !eclipse::holdsRecords(grid);
      if (const auto size = isText ? deck::readSize(grid) : std::nullopt;
          !isText || (size && size->cells() == cells))
      {
        return openWithProperties(grid, propertyFiles, progress,
          text(path, " holds no grid, so its properties are shown on ", grid.string(),
            ", which has as many cells. For another grid, open that and choose this among its "
            "Property Files."));
      }
    }
    catch (const Error&)
    {
      // It is no grid, or not of this size.
    }
  }
  throw Error(text(path, ": this holds ", grouped(cells),
    " values but no grid, and no grid in its folder fits. Open the grid, and choose this among its "
    "Property Files."));
}

std::unique_ptr<ReservoirModel> openWithProperties(const std::string& path,
  const std::vector<std::string>& propertyFiles, const Progress& progress, std::string warning)
{
  const double share = 1 / (propertyFiles.size() + 1.0);
  deck::Deck deck(path);
  std::unique_ptr<ReservoirModel> base;
  if (isSimulatorOutput(path))
  {
    base = openEclipseCase(path, progress.part(0, share));
    if (propertyFiles.empty())
    {
      return base;
    }
    deck.setSize(base->activeCells().size(), {});
    deck.inherited = [model = base.get()](const std::string& name)
    { return staticValues(*model, name); };
  }
  else
  {
    readInto(deck, path, progress.part(0, share));
    if (!deck.hasShape() && !deck.properties.empty() && warning.empty())
    {
      const auto largest = std::max_element(deck.properties.begin(), deck.properties.end(),
        [](const auto& a, const auto& b) { return a.values.size() < b.values.size(); });
      return openOnNeighbour(path, largest->values.size(), propertyFiles, progress);
    }
  }
  for (std::size_t index = 0; index < propertyFiles.size(); ++index)
  {
    const auto traces = [&]
    { return deck.changes + deck.faults.size() + deck.links.size() + deck.warnings.size(); };
    const std::size_t before = traces();
    readInto(deck, propertyFiles[index], progress.part((index + 1) * share, (index + 2) * share));
    if (traces() == before)
    {
      deck.warnings.push_back(propertyFiles[index] +
        ": no property or fault was found in it. A property is a name, "
        "a value for each cell, and a slash.");
    }
  }
  if (!warning.empty())
  {
    deck.warnings.push_back(std::move(warning));
  }
  return modelOf(std::move(deck), std::move(base));
}

} // namespace

std::unique_ptr<ReservoirModel> openReservoir(
  const std::string& path, const std::vector<std::string>& propertyFiles, const Progress& progress)
{
  return openWithProperties(path, propertyFiles, progress);
}

bool looksLikeReservoir(const std::string& path)
{
  // An SMSPEC can start as a restart does.
  if (suffixIsAmong(path, ".SMSPEC .FSMSPEC "))
  {
    return false;
  }
  try
  {
    return suffixIsAmong(path,
             ".DATA .EGRID .FEGRID .GRID .FGRID .INIT .FINIT .UNRST .FUNRST .GRDECL .BGRDECL .ROFF "
             ".ROFFASC "
             ".ROFFBIN ") ||
      deck::isRoff(path) ||
      (eclipse::holdsRecords(path) ? eclipse::kindOfRecords(path) != eclipse::FileKind::Unknown ||
            eclipse::namesResults(path)
                                   : startsAsDeck(path));
  }
  catch (const std::exception&)
  {
    return false;
  }
}

} // namespace outcrop::reservoir
