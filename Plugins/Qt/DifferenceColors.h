#pragma once

class pqDataRepresentation;

namespace outcrop
{

/// Gives the display colour maps of its own, and keeps their ranges centred on 0. They grow with
/// the values, until the user locks one.
void colorAsDifference(pqDataRepresentation& shown);

} // namespace outcrop
