#pragma once

#include "Core/Common/Buffer.h"
#include "Core/Common/Progress.h"
#include "Core/Formats/Deck/DeckText.h"

namespace outcrop::reservoir::deck
{

/// A value or an array within a tag of a ROFF file.
struct RoffKey
{
  std::string tag;
  std::string name;
  std::string type;
  /// Of the type char.
  std::vector<std::string> words;
  Buffer<float> values;
  /// The first of the values, in full precision.
  double first = 0;
  Place place;
};

/// Calls `take` for each key of a binary or ASCII file, in order. Throws an Error unless the file
/// is whole, up to its tag "eof".
void forEachRoffKey(
  const std::string& path, const std::function<void(RoffKey&)>& take, const Progress& progress);

} // namespace outcrop::reservoir::deck
