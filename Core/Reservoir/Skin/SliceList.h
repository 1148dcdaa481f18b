#pragma once

#include <string_view>
#include <vector>

namespace outcrop::reservoir
{

/// Whole numbers as a user lists them: "5, 10-15, 20-30:2, 40:3". A step follows a colon; a single
/// number with a step goes on without end.
class SliceList
{
public:
  SliceList() = default;
  /// Throws an Error that names the place where the text goes wrong.
  explicit SliceList(std::string_view list);

  bool empty() const { return runs_.empty(); }
  bool holds(int number) const;

private:
  struct Run
  {
    int first;
    int last;
    int step;
  };
  std::vector<Run> runs_;
};

} // namespace outcrop::reservoir
