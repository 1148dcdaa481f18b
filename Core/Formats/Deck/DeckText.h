#pragma once

#include "Core/Common/Progress.h"
#include "Core/Files/TextCursor.h"

#include <functional>
#include <memory>

namespace outcrop::reservoir::deck
{

/// Gives "FIELD.GRDECL:1204: ZCORN", to start a message with. Finding the line takes time.
using Place = std::function<std::string()>;

/// What stands before one slash. An item is empty where the default is asked for.
class Items
{
public:
  Items(std::vector<std::string> words, Place place);

  bool empty() const { return words_.empty(); }
  const Place& place() const { return place_; }
  /// Items count from 0, and those past the end are empty.
  std::string word(std::size_t index) const;
  /// These throw an Error for an item of another kind, or an empty one without a `fallback`.
  double number(std::size_t index, std::optional<double> fallback = {}) const;
  int integer(std::size_t index, std::optional<double> fallback = {}) const;

private:
  std::vector<std::string> words_;
  Place place_;
};

/// One file of a deck, as keywords and records.
class DeckText
{
public:
  /// Throws an Error if the file is not text.
  explicit DeckText(const std::string& path);
  ~DeckText();
  DeckText(const DeckText&) = delete;
  DeckText& operator=(const DeckText&) = delete;

  const std::string& path() const { return source_->path(); }
  TextCursor& cursor() { return cursor_; }

  /// The first word of the next line that starts with a name, in capitals; empty at the end.
  /// If a name `isDue`, as after an array, anything that has its line to itself is one.
  std::string nextKeyword(const Progress& progress, bool isDue = false);

  /// Of the keyword, or of the cursor's line within its data.
  Place place() const { return placeOf(keywordOffset_); }
  Place here() const { return placeOf(cursor_.offset()); }

  /// Moves to the next thing that is no blank or comment, and gives its first letter.
  char skipToItem();
  /// Whether the word just read is followed by a slash, with only words of its line between.
  bool isInRecordOfWords();
  /// Leaves the keyword's line, unless its data starts there: with a number, a quote or a slash, or
  /// if it `mayBeWords`, with a word that a slash follows.
  void skipRemark(bool mayBeWords);

  /// Up to a slash, after which a line is a comment. Within `paths`, a slash ends only a word.
  Items record(bool paths = false);
  /// Calls `take` for each record up to an empty one.
  void forEachRecord(const std::function<void(const Items&)>& take, bool paths = false);
  /// A record of one path, of which people forget the slash.
  std::string fileName();

  [[noreturn]] void refuseEnd() const;

private:
  Place placeOf(std::uint64_t offset) const;
  std::string takeItem(bool paths);

  std::shared_ptr<TextSource> source_;
  TextCursor cursor_;
  std::string keyword_;
  std::uint64_t keywordOffset_ = 0;
};

} // namespace outcrop::reservoir::deck
