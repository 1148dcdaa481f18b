#pragma once

#include "Core/Files/TextCursor.h"
#include "Core/Formats/Eclipse/EclipseRecords.h"

#include <functional>

namespace outcrop::reservoir::eclipse
{

/// The text form of a RecordFile. Lines and columns are no matter. Indexing notes where every
/// thousandth item is, so that any run of them can be read without the rest.
class FormattedRecords
{
public:
  /// Whether the file starts with a name in quotes.
  static bool starts(const std::string& path);

  explicit FormattedRecords(const std::string& path);

  /// Nothing at the end of the file, or with `cut` set if that comes within the record.
  std::optional<Record> next(std::optional<Cut>& cut, const Progress& progress);

  void read(const Record& record, std::size_t first, std::size_t count,
    const std::function<void(double)>& take) const;
  std::string word(const Record& record, std::size_t index) const;
  std::string place(const Record& record) const;
  void letGo() { source_.letGo(); }

private:
  TextCursor cursorAt(const Record& record, std::size_t index) const;

  TextSource source_;
  TextCursor scanner_;
  std::vector<std::uint64_t> marks_;
};

} // namespace outcrop::reservoir::eclipse
