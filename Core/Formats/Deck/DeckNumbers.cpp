// The text is taken in blocks that grow, as most keywords have few values and some have billions.
// A block is cut at line ends into pieces, which threads parse without knowing where the values
// end.

#include "Core/Formats/Deck/DeckNumbers.h"

#include "Core/Common/Parallel.h"

#include <array>
#include <charconv>
#include <cmath>

namespace outcrop::reservoir::deck
{
namespace
{

constexpr std::size_t firstBlockBytes = 1 << 14;
constexpr std::size_t largestBlockBytes = 1 << 22;
constexpr std::size_t pieceBytes = 1 << 17;

bool separates(char letter)
{
  return isBlank(letter) || letter == ',';
}

bool startsComment(const char* at, const char* end)
{
  return at[0] == '-' && at + 1 < end && at[1] == '-';
}

/// As from_chars, which takes three times as long over the plain decimals that grids are made of.
/// Fifteen digits and their power of ten are exact, so the quotient is rounded correctly.
std::from_chars_result parseDecimal(const char* start, const char* end, double& value)
{
  static constexpr std::array<double, 16> powers{ 1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9,
    1e10, 1e11, 1e12, 1e13, 1e14, 1e15 };
  const char* first = start + (*start == '-' ? 1 : 0);
  const char* at = first;
  std::uint64_t digits = 0;
  const auto takeDigits = [&]
  {
    for (; at < end && *at >= '0' && *at <= '9'; ++at)
    {
      digits = 10 * digits + (*at - '0');
    }
  };
  takeDigits();
  const std::ptrdiff_t whole = at - first;
  const char* fraction = at += at < end && *at == '.' ? 1 : 0;
  takeDigits();
  if (whole == 0 || whole + (at - fraction) > 15 || (at < end && !isBlank(*at)))
  {
    return std::from_chars(start, end, value);
  }
  value = static_cast<double>(static_cast<std::int64_t>(digits)) / powers[at - fraction];
  value = first == start ? value : -value;
  return { at, std::errc() };
}

template <typename T>
class NumberPiece
{
public:
  std::uint64_t count() const { return count_; }
  /// Null if it has numbers to its end.
  const char* stop() const { return stop_; }

  void parse(std::string_view letters)
  {
    values_.resize(letters.size() / 2 + 1);
    repeats_.clear();
    T* next = values_.data();
    std::uint64_t repeated = 0;
    const char* at = letters.data();
    const char* end = at + letters.size();
    while (at < end)
    {
      if (separates(*at))
      {
        ++at;
        continue;
      }
      double value = 0;
      const auto [after, failure] = parseDecimal(at, end, value);
      if (failure == std::errc() && (after == end || isBlank(*after)))
      {
        *next++ = static_cast<T>(value);
        at = after;
      }
      else if (startsComment(at, end))
      {
        at = std::find_if(at, end, isLineEnd);
      }
      else if (const std::uint64_t times = parseRareWord(at, end, *next); times > 0)
      {
        if (times > 1)
        {
          repeats_.push_back({ next - values_.data(), times - 1 });
          repeated += times - 1;
        }
        ++next;
      }
      else
      {
        break;
      }
    }
    stop_ = at < end ? at : nullptr;
    values_.resize(next - values_.data());
    count_ = values_.size() + repeated;
  }

  void writeTo(T* target) const
  {
    auto done = values_.begin();
    for (const auto& [index, more] : repeats_)
    {
      target = std::copy(done, values_.begin() + index, target);
      done = values_.begin() + index;
      target = std::fill_n(target, more, *done);
    }
    std::copy(done, values_.end(), target);
  }

private:
  /// How often the word gives `value`, moving past it; 0 if it is no number.
  static std::uint64_t parseRareWord(const char*& at, const char* end, T& value)
  {
    const char* after = at;
    while (after < end && !separates(*after) && *after != '/' && !startsComment(after, end))
    {
      ++after;
    }
    const char* star = std::find(at, after, '*');
    std::uint64_t times = 1;
    // The sum of the counts must not overflow.
    if (star != after && star != at &&
      (star - at > 12 || std::from_chars(at, star, times).ptr != star))
    {
      return 0;
    }
    const char* start = star == after ? at : star + 1;
    const std::optional<double> number = star + 1 == after
      ? std::optional<double>(NAN)
      : parseNumber({ start, static_cast<std::size_t>(after - start) });
    if (!number || times == 0)
    {
      return 0;
    }
    value = static_cast<T>(*number);
    at = after;
    return times;
  }

  Buffer<T> values_;
  /// A value's index, and how many more times it comes.
  std::vector<std::pair<std::ptrdiff_t, std::uint64_t>> repeats_;
  std::uint64_t count_ = 0;
  const char* stop_ = nullptr;
};

/// About `bytes` from the cursor, ending neither within a word nor within a comment.
std::string_view wholeBlock(TextCursor& cursor, std::size_t bytes)
{
  for (;; bytes *= 2)
  {
    const std::string_view block = cursor.ahead(bytes).substr(0, bytes);
    std::size_t last = block.find_last_of("\r\n");
    if (last == std::string_view::npos && block.find("--") == std::string_view::npos)
    {
      last = block.find_last_of(" \t,");
    }
    if (block.size() == cursor.bytesLeft() || bytes > 16 * largestBlockBytes)
    {
      return block;
    }
    if (last != std::string_view::npos)
    {
      return block.substr(0, last + 1);
    }
  }
}

std::vector<std::string_view> cutAtLines(std::string_view block)
{
  std::vector<std::string_view> pieces;
  while (!block.empty())
  {
    pieces.push_back(block.substr(0, block.find_first_of("\r\n", pieceBytes)));
    block.remove_prefix(pieces.back().size());
  }
  return pieces;
}

} // namespace

template <typename T>
Numbers<T> readNumbers(TextCursor& cursor, std::uint64_t limit, bool limitIsExpected,
  const std::string& what, const Progress& progress)
{
  Numbers<T> numbers;
  std::vector<NumberPiece<T>> pieces;
  const auto size = static_cast<double>(cursor.offset() + cursor.bytesLeft());
  bool hasStopped = false;
  for (std::size_t bytes = firstBlockBytes; !hasStopped && !cursor.atEnd();
       bytes = std::min(4 * bytes, largestBlockBytes))
  {
    progress.report(static_cast<double>(cursor.offset()) / size);
    const std::string_view block = wholeBlock(cursor, bytes);
    const std::vector<std::string_view> texts = cutAtLines(block);
    pieces.resize(std::max(pieces.size(), texts.size()));
    parallelTasks(texts.size(), [&](std::size_t piece) { pieces[piece].parse(texts[piece]); });

    std::vector<std::uint64_t> starts;
    while (starts.size() < texts.size() && !hasStopped)
    {
      const NumberPiece<T>& piece = pieces[starts.size()];
      starts.push_back(numbers.count);
      numbers.count = std::min(numbers.count + piece.count(), std::uint64_t{ 1 } << 62);
      hasStopped = piece.stop() != nullptr;
    }
    cursor.skip(hasStopped ? pieces[starts.size() - 1].stop() - block.data() : block.size());
    if (numbers.count > limit)
    {
      numbers.values = Buffer<T>();
      continue;
    }
    if (numbers.count > numbers.values.capacity())
    {
      const std::uint64_t room =
        hasStopped ? numbers.count : (limitIsExpected ? limit : std::min(limit, 2 * numbers.count));
      if (room > chunkSize)
      {
        requireMemory(room * sizeof(T), what);
      }
      numbers.values.reserve(room);
    }
    numbers.values.resize(numbers.count);
    parallelTasks(starts.size(),
      [&](std::size_t piece) { pieces[piece].writeTo(numbers.values.data() + starts[piece]); });
  }
  return numbers;
}

template Numbers<float> readNumbers(
  TextCursor&, std::uint64_t, bool, const std::string&, const Progress&);
template Numbers<double> readNumbers(
  TextCursor&, std::uint64_t, bool, const std::string&, const Progress&);

} // namespace outcrop::reservoir::deck
