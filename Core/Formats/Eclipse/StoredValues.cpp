#include "Core/Formats/Eclipse/StoredValues.h"

namespace outcrop::reservoir::eclipse
{

CellStream StoredValues::open() const
{
  if (records.empty())
  {
    return {};
  }
  // A binary record says where its values are. Those of a formatted one must be found again.
  const auto isAny = [](const Record& /*record*/) { return true; };
  const auto file = std::make_shared<RecordFile>(path, Progress(), isFormatted ? nullptr : +isAny);
  return [file, stored = *this](std::size_t first, std::size_t count, float* values)
  {
    file->read(stored.records[0], first, count, values);
    if (stored.isComplement)
    {
      std::transform(values, values + count, values, [](float value) { return 1 - value; });
    }
    if (stored.records.size() > 1)
    {
      Buffer<float> other(count);
      file->read(stored.records[1], first, count, other.data());
      std::transform(values, values + count, other.begin(), values, std::minus());
    }
  };
}

} // namespace outcrop::reservoir::eclipse
