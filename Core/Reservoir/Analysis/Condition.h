#pragma once

#include "Core/Common/Buffer.h"
#include "Core/Geometry/Vec3.h"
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
  struct Operand;
  using Columns = std::function<std::optional<CellColumn>(const Operand&)>;

  /// Throws an Error that gives the place of a mistake. An empty text holds for all cells.
  explicit Condition(const std::string& words);

  /// 1 for each cell for which it holds. Throws an Error if `columns` lacks an array.
  Buffer<std::uint8_t> test(std::size_t cells, const Columns& columns) const;

  bool reads(const std::string& array) const;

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
  /// Of the middle of a cell. The last three are above 0 where they hold.
  enum class Function
  {
    None,
    Distance,
    Inside,
    Above,
    Below
  };
  struct Operand
  {
    /// Of an array, or all of a call, or empty for a number.
    std::string name;
    double number = 0;
    std::size_t place = 0;
    Function function = Function::None;
    /// What it is called with: patterns of names, or the corners of a polygon.
    std::vector<std::string> patterns{};
    std::vector<Vec3> corners{};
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
