#include "Core/Reservoir/Skin/SliceList.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"

#include <algorithm>
#include <charconv>
#include <initializer_list>
#include <limits>

namespace outcrop::reservoir
{
namespace
{

class Scanner
{
public:
  explicit Scanner(std::string_view list)
    : list_(list)
  {
    skipBlanks();
  }

  bool isAtEnd() const { return at_ == list_.size(); }

  /// Passes the next sign, and blanks after it, if it is one of these.
  bool take(std::initializer_list<std::string_view> signs)
  {
    const bool found = pass(signs);
    skipBlanks();
    return found;
  }

  int number()
  {
    int value = 0;
    const auto [end, error] =
      std::from_chars(list_.data() + at_, list_.data() + list_.size(), value);
    if (error != std::errc() || value < 1)
    {
      throw Error(text("\"", list_, "\" needs a whole number from 1 up at character ", at_ + 1,
        ". A list of slices looks like 5,10-15,20-30:2."));
    }
    at_ = end - list_.data();
    skipBlanks();
    return value;
  }

private:
  bool pass(std::initializer_list<std::string_view> signs)
  {
    for (const std::string_view sign : signs)
    {
      if (list_.substr(at_, sign.size()) == sign)
      {
        at_ += sign.size();
        return true;
      }
    }
    return false;
  }

  void skipBlanks()
  {
    // With the no-break space and the byte order mark, which come along when text is pasted.
    while (pass({ " ", "\t", "\r", "\n", "\xC2\xA0", "\xEF\xBB\xBF" }))
    {
    }
  }

  std::string_view list_;
  std::size_t at_ = 0;
};

} // namespace

SliceList::SliceList(std::string_view list)
{
  for (Scanner scanner(list); !scanner.isAtEnd();)
  {
    if (scanner.take({ ",", ";" }))
    {
      continue;
    }
    const int from = scanner.number();
    // Word processors turn a hyphen into an en dash.
    const bool isRange = scanner.take({ "-", "\xE2\x80\x93" });
    int to = isRange ? scanner.number() : from;
    int step = 1;
    if (scanner.take({ ":" }))
    {
      step = scanner.number();
      to = isRange ? to : std::numeric_limits<int>::max();
    }
    runs_.push_back({ from <= to ? from : to + (from - to) % step, std::max(from, to), step });
  }
}

bool SliceList::holds(int number) const
{
  return std::any_of(runs_.begin(), runs_.end(),
    [&](const Run& run)
    { return number >= run.first && number <= run.last && (number - run.first) % run.step == 0; });
}

} // namespace outcrop::reservoir
