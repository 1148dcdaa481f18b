#include "Core/Reservoir/Analysis/Condition.h"

#include "Core/Common/Error.h"
#include "Core/Common/Parallel.h"
#include "Core/Common/Text.h"
#include "Core/Files/TextFile.h"
#include "Core/Reservoir/Analysis/ConditionParser.h"

#include <cmath>
#include <limits>

namespace outcrop::reservoir
{
namespace
{

template <typename Value, typename Other>
void compareCells(Condition::Operation operation, const Value* values, const Other& other,
  std::size_t count, std::uint8_t* __restrict holds)
{
  const auto fill = [&](auto comparison)
  {
    for (std::size_t cell = 0; cell < count; ++cell)
    {
      holds[cell] = comparison(values[cell], other(cell));
    }
  };
  switch (operation)
  {
    case Condition::Operation::Less:
      return fill(std::less());
    case Condition::Operation::AtMost:
      return fill(std::less_equal());
    case Condition::Operation::Equal:
      return fill(std::equal_to());
    case Condition::Operation::Unequal:
      return fill(std::not_equal_to());
    case Condition::Operation::AtLeast:
      return fill(std::greater_equal());
    default:
      return fill(std::greater());
  }
}

/// A step with its arrays found.
struct BoundStep
{
  const Condition::Step& step;
  std::optional<CellColumn> array;
  std::optional<CellColumn> other;

  template <typename Value>
  void compare(const Value* values, std::size_t first, std::vector<std::uint8_t>& holds) const
  {
    const auto with = [&](const auto& valueAt)
    { compareCells(step.operation, values + first, valueAt, holds.size(), holds.data()); };
    if (other)
    {
      std::visit(
        [&](const auto* others) {
          with(
            [from = others + first](std::size_t cell) { return static_cast<double>(from[cell]); });
        },
        *other);
      return;
    }
    // Rounded as the array's values were, so that PORO <= 0.2 holds where the file says 0.2.
    using Number = std::conditional_t<std::is_same_v<Value, float>, float, double>;
    constexpr double most = std::numeric_limits<Number>::max();
    with([number = static_cast<Number>(std::clamp(step.other.number, -most, most))](
           std::size_t /*cell*/) { return number; });
  }

  void apply(
    std::size_t first, std::size_t count, std::vector<std::vector<std::uint8_t>>& results) const
  {
    if (array)
    {
      std::visit(
        [&](const auto* values) { compare(values, first, results.emplace_back(count)); }, *array);
      return;
    }
    std::vector<std::uint8_t>& last = results.back();
    if (step.operation == Condition::Operation::Not)
    {
      std::transform(last.begin(), last.end(), last.begin(), std::logical_not());
      return;
    }
    std::uint8_t* before = results[results.size() - 2].data();
    step.operation == Condition::Operation::And
      ? std::transform(last.begin(), last.end(), before, before, std::bit_and())
      : std::transform(last.begin(), last.end(), before, before, std::bit_or());
    results.pop_back();
  }
};

} // namespace

Condition::Condition(const std::string& words)
  : steps_(parseCondition(words))
{
}

bool Condition::reads(const std::string& array) const
{
  return std::any_of(steps_.begin(), steps_.end(),
    [&](const Step& step) { return step.array.name == array || step.other.name == array; });
}

Buffer<std::uint8_t> Condition::test(std::size_t cells, const Columns& columns) const
{
  const auto columnOf = [&](const Operand& operand)
  {
    const std::optional<CellColumn> column = operand.name.empty() ? std::nullopt : columns(operand);
    if (!column && !operand.name.empty())
    {
      throw Error(text("At character ", operand.place, ", ", quote(operand.name),
        " is no cell array of single numbers. If the reader has it, tick it there."));
    }
    return column;
  };
  std::vector<BoundStep> bound;
  bound.reserve(steps_.size());
  for (const Step& step : steps_)
  {
    bound.push_back({ step, columnOf(step.array), columnOf(step.other) });
  }
  Buffer<std::uint8_t> holds(cells);
  parallelChunks(cells,
    [&](std::size_t /*chunk*/, std::size_t begin, std::size_t end)
    {
      std::vector<std::vector<std::uint8_t>> results{ std::vector<std::uint8_t>(end - begin, 1) };
      for (const BoundStep& step : bound)
      {
        step.apply(begin, end - begin, results);
      }
      std::copy(results.back().begin(), results.back().end(), &holds[begin]);
    });
  return holds;
}

} // namespace outcrop::reservoir
