#pragma once

#include <QString>

class pqDataRepresentation;
class pqOutputPort;

namespace outcrop
{

/// Of an array of a case, in its system of units; empty if it has none or is unknown.
QString unitOf(pqOutputPort* port, const QString& array);

/// Gives the array that colours a display, and each that is chosen later, the field's usual colour
/// map and a legend with its unit. What the user has changed or saved as a default stays. A
/// difference gets colour maps of its own.
void colorAsField(pqDataRepresentation* shown);

/// The same for a display that had it, and that a state file or Undo has brought back.
void keepFieldColors(pqDataRepresentation* shown, bool isUndone);

/// Whenever another array is chosen for the model.
void followArrayOf(pqDataRepresentation* shown, pqDataRepresentation* model);

/// By the same array, if there is a model and it has one.
void colorLike(pqDataRepresentation* shown, pqDataRepresentation* model);

} // namespace outcrop
