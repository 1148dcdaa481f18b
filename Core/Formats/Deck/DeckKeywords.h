// What is known of keywords that the parser has no code for. Names are in capitals.

#pragma once

#include <optional>
#include <string>

namespace outcrop::reservoir::deck
{

/// An array with a value for each cell, so that another count is an error.
bool isKnownProperty(const std::string& name);

/// One that any deck may give, whatever its phases and options, and that is not a cell's shape.
bool suitsAnyDeck(const std::string& name);

/// One whose values are codes, such as the numbers of regions.
bool isDiscreteProperty(const std::string& name);

/// The porosity or a permeability, and DX, DZ and their kin. Lower layers may be left out of both.
bool isRockProperty(const std::string& name);
bool isCellSize(const std::string& name);

/// MULTX, MULTPV and their kin.
bool isMultiplier(const std::string& name);

/// Its numbers are a setting or a table, though a tiny grid may have as many cells.
bool isSettingOrTable(const std::string& name);

/// What cells have until the deck says otherwise; nothing if only the simulator knows.
std::optional<float> defaultValue(const std::string& name);

/// Its records start with words that could be taken for keywords, and end with an empty one.
bool hasListOfRecords(const std::string& name);

/// The same, with a single record.
bool hasRecordOfWords(const std::string& name);

/// What it does to the grid or its values, which is not done here; empty for any other keyword.
std::string unappliedEffect(const std::string& name);

} // namespace outcrop::reservoir::deck
