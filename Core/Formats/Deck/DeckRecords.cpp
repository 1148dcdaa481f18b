#include "Core/Common/Text.h"
#include "Core/Formats/Deck/DeckKeywords.h"
#include "Core/Formats/Deck/DeckParser.h"
#include "Core/Formats/Eclipse/EclipseGrid.h"

namespace outcrop::reservoir::deck
{
namespace
{

void adoptMap(Deck& deck, const MapKeywords& map)
{
  if (!map.gridUnit.empty())
  {
    deck.map.gridUnit = map.gridUnit;
    deck.map.isOnMap = map.isOnMap;
  }
  deck.map.mapUnit = map.mapUnit.empty() ? deck.map.mapUnit : map.mapUnit;
  if (map.points)
  {
    deck.map.points = map.points;
    deck.map.place = map.place;
  }
}

} // namespace

void readRecordsInto(Deck& deck, const std::string& path, const Progress& progress)
{
  const auto file = std::make_shared<eclipse::RecordFile>(path, progress);
  file->requireWhole();
  adoptMap(deck, mapKeywordsIn(*file));
  for (const eclipse::Record& record : file->records())
  {
    const Place place = [file, &record] { return file->place(record); };
    const std::string name = upperCase(record.name);
    if (name == "SPECGRID" || name == "DIMENS" || name == "GRIDHEAD")
    {
      deck.setSize(gridSizeIn(*file, record, name == "GRIDHEAD" ? 1 : 0), place);
    }
    else if (name == "ENDGRID")
    {
      break;
    }
    else if (name == "COORD")
    {
      deck.setPillars({ file->load<double>(record, 0, record.count), record.count }, place);
    }
    else if (name == "ZCORN" || isKnownProperty(name) ||
      (record.holdsNumbers() && name != "MAPAXES" && name != "FILEHEAD" && !name.empty() &&
        record.count == deck.countOf(name).value_or(record.count)))
    {
      deck.assign(
        name, { file->load<float>(record, 0, record.count, progress), record.count }, place);
      if (Property* property = deck.find(name))
      {
        property->isDiscrete = record.holdsIntegers();
      }
    }
    else if (record.holdsNumbers() && name != "MAPAXES" && name != "FILEHEAD" &&
      !isSettingOrTable(name))
    {
      deck.warnOfMisfit(name, record.count, place);
    }
  }
  file->letGo();
}

void readGridFileInto(Deck& deck, const std::string& path, const Place& place)
{
  deck.gridFile.emplace(path);
  const auto file = std::make_shared<eclipse::GridFile>(path, Progress());
  deck.setSize(file->size(), place);
  adoptMap(deck, file->mapKeywords());
  CornerPointGeometry& geometry = deck.geometry.emplace(file->readGeometry(0));
  // The geometry reads from the file, and so must keep it.
  geometry.depths = [file, read = geometry.depths](std::size_t surface, std::size_t first,
                      std::size_t rows, float* depths) { read(surface, first, rows, depths); };

  const std::vector<ActiveCells> parts = file->readActiveCells(0, {});
  const std::size_t cells = file->size().cells();
  deck.edit("ACTNUM", deck.wholeGrid(), place,
    [&](float old, std::size_t cell)
    { return (cell < cells ? parts.front() : parts.back()).flags()[cell % cells] != 0 ? old : 0; });
}

} // namespace outcrop::reservoir::deck
