#pragma once

#include "Core/Files/ScratchFile.h"

#include <vector>

namespace outcrop
{

/// A growing list that keeps its full pages on the disk. Each page but the last has `PerPage`
/// items.
template <typename Item, std::size_t PerPage>
class ScratchList
{
public:
  static constexpr std::size_t perPage = PerPage;

  explicit ScratchList(ScratchFile& scratch)
    : scratch_(scratch)
  {
  }

  std::uint64_t size() const { return pages_.size() * perPage + last_.size(); }
  std::size_t pageCount() const { return pages_.size() + 1; }

  void add(const Item& item)
  {
    last_.push_back(item);
    if (last_.size() == perPage)
    {
      pages_.push_back(scratch_.append(last_.data(), perPage * sizeof(Item)));
      last_.clear();
    }
  }

  void read(std::size_t page, std::vector<Item>& items) const
  {
    if (page == pages_.size())
    {
      items = last_;
      return;
    }
    items.resize(perPage);
    scratch_.read(pages_[page], items.data());
  }

private:
  ScratchFile& scratch_;
  std::vector<ScratchFile::Block> pages_;
  std::vector<Item> last_;
};

} // namespace outcrop
