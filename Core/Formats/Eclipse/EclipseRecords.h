#pragma once

#include "Core/Common/Buffer.h"
#include "Core/Common/Progress.h"
#include "Core/Files/InputFile.h"

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace outcrop::reservoir::eclipse
{

enum class RecordType : std::uint8_t
{
  Integer,
  Logical,
  Real,
  Double,
  Text,
  Message ///< A mark that holds nothing.
};

/// A named array in a file.
struct Record
{
  std::string name;
  RecordType type = RecordType::Message;
  std::size_t itemBytes = 0;
  std::size_t count = 0;
  std::uint64_t offset = 0;  ///< Of its header.
  std::size_t firstMark = 0; ///< In a formatted file.

  bool holdsIntegers() const { return type == RecordType::Integer || type == RecordType::Logical; }
  bool holdsNumbers() const { return type != RecordType::Text && type != RecordType::Message; }
};

/// Where a file ends in the middle of a record.
struct Cut
{
  std::string name;    ///< Of the record; empty if the file ends within its header.
  std::string message; ///< The file, the place and the cause, as one sentence.
};

/// For INTE, REAL and the like: the type, and its bytes to an item.
std::optional<std::pair<RecordType, std::size_t>> parseType(std::string_view name);

/// Without padding, and safe to show.
std::string readable(std::string_view padded);

/// Whether a file starts as binary or formatted records do.
bool holdsRecords(const std::string& path);

class FormattedRecords;

/// The records of a binary or formatted Eclipse file of any kind, with no regard to what they mean.
/// Opening reads the headers alone; values are read on demand, from any number of threads. Whatever
/// is wrong with the file is thrown as an Error that names the place.
class RecordFile
{
public:
  /// A file that is only cut short, or empty, opens with the records that are complete.
  /// It ends early at a record that `isEnough`.
  RecordFile(std::string path, const Progress& progress, bool (*isEnough)(const Record&) = nullptr);
  ~RecordFile();
  RecordFile(const RecordFile&) = delete;
  RecordFile& operator=(const RecordFile&) = delete;

  /// See InputFile.
  void letGo();

  const std::string& path() const { return file_.path(); }
  bool isFormatted() const { return formatted_ != nullptr; }
  const std::vector<Record>& records() const { return records_; }
  const std::optional<Cut>& cut() const { return cut_; }

  /// Throws if the file is cut short or empty.
  void requireWhole() const;

  /// The first record of that name, or null.
  const Record* find(std::string_view name) const;

  /// Writes `count` values from index `first`. T is std::int32_t, float or double. Any number can
  /// be read as a real one, but only integers and logicals (0 or 1) as integers.
  template <typename T>
  void read(const Record& record, std::size_t first, std::size_t count, T* values) const;

  /// The same into a new buffer, on all threads.
  template <typename T>
  Buffer<T> load(const Record& record, std::size_t first, std::size_t count,
    const Progress& progress = Progress()) const;

  /// 1 for each value above 0, and otherwise 0, on all threads. With `bits` the values must be
  /// integers, and have one of them.
  Buffer<std::uint8_t> loadFlags(const Record& record, std::size_t first, std::size_t count,
    std::optional<std::int32_t> bits, const Progress& progress) const;

  /// One item of a text record without its padding; empty if the record has fewer.
  std::string word(const Record& record, std::size_t index) const;

  std::vector<std::string> words(const Record& record) const;

  /// "CASE.EGRID, byte 1,024: ZCORN" or "CASE.FEGRID:40: ZCORN", to start a message with.
  std::string place(const Record& record) const;

private:
  std::optional<Record> readHeader(std::uint64_t offset);
  void requireItems(const Record& record, std::size_t first, std::size_t count) const;

  /// Calls `take(bytes, items)` for consecutive runs of the items, as they are in the file.
  template <typename Take>
  void forEachRun(
    const Record& record, std::size_t first, std::size_t count, const Take& take) const;

  InputFile file_;
  std::unique_ptr<FormattedRecords> formatted_;
  std::vector<Record> records_;
  std::optional<Cut> cut_;
};

} // namespace outcrop::reservoir::eclipse
