#pragma once

#include "Core/Common/Buffer.h"
#include "Core/Reservoir/Analysis/CellColumn.h"

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace outcrop::reservoir
{

/// A test of a cell's values, such as `SOIL > 0.4 and FIPNUM in (1, 3)`.
class Condition
{
public:
  using Columns = std::function<std::optional<CellColumn>(const std::string& name)>;

  /// Throws an Error that gives the place of a mistake. An empty text holds for all cells.
  explicit Condition(const std::string& words);

  /// 1 for each cell for which it holds. Throws an Error if `columns` lacks an array.
  Buffer<std::uint8_t> test(std::size_t cells, const Columns& columns) const;

  enum class Operation
  {
    Less,
    AtMost,
    Equal,
    Unequal,
    AtLeast,
    Greater,
    Not,
    And,
    Or
  };
  struct Operand
  {
    /// Of an array, or empty for a number.
    std::string name;
    double number = 0;
    std::size_t place = 0;
  };
  /// A comparison adds a result. The other operations replace the last one or two.
  struct Step
  {
    Operation operation;
    Operand array;
    Operand other;
  };

private:
  std::vector<Step> steps_;
};

} // namespace outcrop::reservoir
