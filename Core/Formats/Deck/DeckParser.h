#pragma once

#include "Core/Formats/Deck/Deck.h"

namespace outcrop::reservoir::deck
{

/// Adds what a file says to the deck, with all that it includes, up to SUMMARY or SCHEDULE. The
/// file may be text, binary GRDECL or ROFF. Throws an Error that names the place.
void readInto(Deck& deck, const std::string& path, const Progress& progress);

/// The size that a text file gives before any array.
std::optional<GridSize> readSize(const std::string& path);

/// What a deck says of its run before the grid's arrays.
struct RunOutline
{
  /// As eclipse::Results has them.
  std::int32_t phases = 0;
  /// From GDFILE.
  std::optional<std::string> gridFile;
};
/// As much as can be read; it throws nothing.
RunOutline readOutline(const std::string& path, bool needsGridFile);

/// Its ROCK, if that is how it gives the rock of each PVTNUM. It throws nothing.
FluidTables readRock(const std::string& path);

/// The FAULTS of a deck, if it is for a grid of this size. Files that it lacks are no matter.
std::vector<FaultRecord> readFaults(const std::string& path, const GridSize& size,
  std::vector<std::string>& warnings, const Progress& progress);

/// Keywords as binary or formatted records, which IMPORT takes.
void readRecordsInto(Deck& deck, const std::string& path, const Progress& progress);

/// GDFILE: the shape and active cells of an EGRID or GRID file.
void readGridFileInto(Deck& deck, const std::string& path, const Place& place);

bool isRoff(const std::string& path);
/// RMS's format, binary or ASCII.
void readRoffInto(Deck& deck, const std::string& path, const Progress& progress);

} // namespace outcrop::reservoir::deck
