// The keywords of a deck that are lists of records about boxes of cells.

#pragma once

#include "Core/Formats/Deck/Deck.h"

namespace outcrop::reservoir::deck
{

/// Six items from `first`: the ends along I, J and K, from 1. A record without any has the
/// `fallback`; one with some has the grid's own for the rest. Throws an Error if it leaves the
/// grid.
CellBox boxIn(const Items& items, std::size_t first, const CellBox& fallback, const GridSize& size);

/// EQUALS, COPY, OPERATE and the like, for a box or a region.
bool isEdit(const std::string& keyword);
/// False, reading nothing, for another keyword.
bool readEdits(Deck& deck, DeckText& file, const std::string& keyword);

/// ADDZCORN and MULTREGP.
void readCornerShifts(Deck& deck, DeckText& file);
void readRegionMultipliers(Deck& deck, DeckText& file);

void readFaultRecords(Deck& deck, DeckText& file);
void readLinkRecords(Deck& deck, DeckText& file);

} // namespace outcrop::reservoir::deck
