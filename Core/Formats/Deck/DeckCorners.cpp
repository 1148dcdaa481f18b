#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/Formats/Deck/DeckEdits.h"

namespace outcrop::reservoir::deck
{
namespace
{

/// ZCORN has two columns and two rows for each cell. These are the first and the last that move.
std::array<int, 2> movedCorners(const Items& items, int axis, const CellBox& box, int count)
{
  const int low = box.low[axis];
  const int high = box.high[axis];
  // The neighbours' corners go along, unless the record has the surface break there.
  const bool joinsLow = low > 0 && items.integer(7 + 2 * axis, low) == low;
  const bool joinsHigh = high + 1 < count && items.integer(8 + 2 * axis, high + 2) == high + 2;
  return { 2 * low - (joinsLow ? 1 : 0), 2 * high + (joinsHigh ? 2 : 1) };
}

void shiftCorners(Deck& deck, const Items& items, const GridSize& size)
{
  const std::string side = upperCase(items.word(11));
  if (!side.empty() && side != "TOP" && side != "BOTTOM" && side != "BOTH" && side != "ALL")
  {
    throw Error(items.place()() + " has " + quote(side) + " where TOP, BOTTOM or ALL should be.");
  }
  // A 0 for one end picks the corners on one side of a single cell.
  std::array<bool, 4> isZero{};
  std::vector<std::string> ends;
  for (std::size_t item = 0; item < 6; ++item)
  {
    const bool isOff = item < 4 && items.integer(1 + item, 1) == 0;
    isZero[item % 4] = isZero[item % 4] || isOff;
    ends.push_back(items.word(1 + (isOff ? item ^ 1 : item)));
  }
  const CellBox box =
    boxIn(Items(ends, items.place()), 0, deck.box.value_or(deck.wholeGrid()), size);
  std::array<int, 2> columns = movedCorners(items, 0, box, size.counts().x);
  std::array<int, 2> rows = movedCorners(items, 1, box, size.counts().y);
  if (std::count(isZero.begin(), isZero.end(), true) > 0)
  {
    columns = { 2 * box.high.x + (isZero[0] ? 1 : 0), 2 * box.high.x + (isZero[1] ? 0 : 1) };
    rows = { 2 * box.high.y + (isZero[3] ? 1 : 0), 2 * box.high.y + (isZero[2] ? 0 : 1) };
  }
  const double shift = items.number(0);
  for (int surface = 2 * box.low.z; surface <= 2 * box.high.z + 1; ++surface)
  {
    for (int row = rows[0]; row <= rows[1] && side != (surface % 2 == 0 ? "BOTTOM" : "TOP"); ++row)
    {
      float* depths = deck.depths->data() + (surface * 2 * size.nj() + row) * 2 * size.ni();
      std::for_each(depths + columns[0], depths + columns[1] + 1,
        [shift](float& depth) { depth = static_cast<float>(depth + shift); });
    }
  }
}

} // namespace

void readCornerShifts(Deck& deck, DeckText& file)
{
  const GridSize size = deck.requireSize(file.place());
  file.forEachRecord(
    [&](const Items& items)
    {
      if (!deck.depths || deck.depths->size() != 8 * size.cells())
      {
        return deck.warn("ADDZCORN", file.place(), " has no ZCORN before it, and is not applied.");
      }
      shiftCorners(deck, items, size);
    });
}

} // namespace outcrop::reservoir::deck
