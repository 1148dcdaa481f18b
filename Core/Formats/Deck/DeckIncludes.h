#pragma once

#include "Core/Formats/Deck/DeckText.h"

#include <map>

namespace outcrop::reservoir::deck
{

/// Finds the files that a deck names, and keeps it from including one within itself.
class Includes
{
public:
  /// From PATHS: "$alias" then stands for the folder.
  void addAlias(const std::string& alias, const std::string& folder) { aliases_[alias] = folder; }

  /// Relative to the first file or else to the present one, with either kind of slash, and in any
  /// letter case if the exact one is not there.
  std::optional<std::string> find(std::string name) const;

  /// Runs `read` with `path` as the present file. Throws an Error at `place` for a circle.
  void within(const std::string& path, const Place& place, const std::function<void()>& read);

  bool isInFirstFile() const { return chain_.size() == 1; }

private:
  std::vector<std::string> chain_;
  std::map<std::string, std::string> aliases_;
  std::size_t filesRead_ = 0;
};

} // namespace outcrop::reservoir::deck
