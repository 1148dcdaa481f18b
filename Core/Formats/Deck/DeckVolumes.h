// Pore volumes, by which a simulator drops cells. All follows OPM Flow.

#pragma once

#include "Core/Formats/Deck/Deck.h"

namespace outcrop::reservoir::deck
{

/// Of every cell, in the deck's unit of reservoir volume; none if the deck has no PORO or no shape.
Buffer<float> poreVolumes(Deck& deck);

///@{
/// In the section EDIT, multipliers start again from 1, and at its end multiply those of GRID.
void beginEditSection(Deck& deck);
void endEditSection(Deck& deck);
///@}

/// Sets ACTNUM to 0 below MINPV and MINPVV, and in a simulator's deck where there is no pore
/// volume.
void dropSmallCells(Deck& deck, const CornerPointGeometry& shape);

} // namespace outcrop::reservoir::deck
