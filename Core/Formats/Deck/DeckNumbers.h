#pragma once

#include "Core/Common/Buffer.h"
#include "Core/Common/Progress.h"
#include "Core/Files/TextCursor.h"

namespace outcrop::reservoir::deck
{

template <typename T>
struct Numbers
{
  /// With repeats written out, and NaN for defaults. Empty if there are more than the limit.
  Buffer<T> values;
  std::uint64_t count = 0;
};

/// Reads on all threads, up to a slash, a word that is no number, or the end of the text, and
/// leaves the cursor there. T is float or double. `what` names the values if memory runs out.
template <typename T>
Numbers<T> readNumbers(TextCursor& cursor, std::uint64_t limit, bool limitIsExpected,
  const std::string& what, const Progress& progress);

} // namespace outcrop::reservoir::deck
