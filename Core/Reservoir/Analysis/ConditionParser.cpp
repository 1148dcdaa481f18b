#include "Core/Reservoir/Analysis/ConditionParser.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/Files/TextFile.h"

#include <array>

namespace outcrop::reservoir
{
namespace
{

using Operation = Condition::Operation;

/// Each after those that it is the start of.
constexpr std::array<std::pair<std::string_view, Operation>, 7> comparisons{ {
  { "<=", Operation::AtMost },
  { ">=", Operation::AtLeast },
  { "==", Operation::Equal },
  { "!=", Operation::Unequal },
  { "<", Operation::Less },
  { ">", Operation::Greater },
  { "=", Operation::Equal },
} };

/// The comparison that says the same with its sides exchanged.
Operation mirrored(Operation comparison)
{
  return comparison == Operation::Equal || comparison == Operation::Unequal
    ? comparison
    : static_cast<Operation>(static_cast<int>(Operation::Greater) - static_cast<int>(comparison));
}

class ConditionParser
{
public:
  explicit ConditionParser(std::string_view words)
    : words_(words)
  {
  }

  std::vector<Condition::Step> parse()
  {
    if (!rest().empty())
    {
      alternatives(0);
    }
    require(rest().empty(), "'and' or 'or'");
    return steps_;
  }

private:
  static constexpr int deepest = 100;

  std::string_view rest()
  {
    place_ = std::min(words_.find_first_not_of(" \t\r\n", place_), words_.size());
    return words_.substr(place_);
  }

  /// A name may have signs in it, as FLROILI+ has.
  std::string_view nextWord()
  {
    return rest().substr(0, rest().find_first_of(" \t\r\n()[],<>=!\"'&|"));
  }

  bool takeSign(std::string_view sign)
  {
    const bool isThere = rest().substr(0, sign.size()) == sign;
    place_ += isThere ? sign.size() : 0;
    return isThere;
  }

  bool takeWord(std::string_view word)
  {
    const bool isThere = upperCase(std::string(nextWord())) == word;
    place_ += isThere ? word.size() : 0;
    return isThere;
  }

  void require(bool isThere, const char* what)
  {
    if (isThere)
    {
      return;
    }
    const std::string found = rest().empty() ? "the end" : quote(rest());
    throw Error(text("At character ", place_ + 1, ", ", what, " is expected, not ", found, "."));
  }

  void add(Operation operation) { steps_.push_back({ operation, {}, {} }); }

  void alternatives(int depth)
  {
    for (requirements(depth); takeWord("OR"); add(Operation::Or))
    {
      requirements(depth);
    }
  }

  void requirements(int depth)
  {
    for (term(depth); takeWord("AND"); add(Operation::And))
    {
      term(depth);
    }
  }

  void term(int depth)
  {
    if (depth > deepest)
    {
      throw Error(
        text("At character ", place_ + 1, ", it is nested more than ", deepest, " deep."));
    }
    if (takeWord("NOT"))
    {
      term(depth + 1);
      add(Operation::Not);
    }
    else if (takeSign("("))
    {
      alternatives(depth + 1);
      require(takeSign(")"), "')'");
    }
    else
    {
      relation();
    }
  }

  void relation()
  {
    Condition::Operand left = operand();
    if (left.function > Condition::Function::Distance)
    {
      return compare(left, Operation::Greater, {});
    }
    const bool isDenied = takeWord("NOT");
    if (takeWord("IN"))
    {
      members(left);
      if (isDenied)
      {
        add(Operation::Not);
      }
      return;
    }
    std::optional<Operation> operation = isDenied ? std::nullopt : comparison();
    require(operation.has_value(), isDenied ? "'in'" : "a comparison such as > or 'in'");
    for (bool isFirst = true; operation; operation = comparison(), isFirst = false)
    {
      const Condition::Operand right = operand();
      compare(left, *operation, right);
      if (!isFirst)
      {
        add(Operation::And);
      }
      left = right;
    }
  }

  void members(const Condition::Operand& value)
  {
    const bool isSquare = takeSign("[");
    require(isSquare || takeSign("("), "a list such as (1, 3)");
    const char* const end = isSquare ? "]" : ")";
    // No value is less than itself.
    rest().substr(0, 1) == end ? compare(value, Operation::Less, value)
                               : compare(value, Operation::Equal, operand());
    while (takeSign(",") && rest().substr(0, 1) != end)
    {
      compare(value, Operation::Equal, operand());
      add(Operation::Or);
    }
    require(takeSign(end), "a comma or the end of the list");
  }

  void compare(const Condition::Operand& left, Operation operation, const Condition::Operand& right)
  {
    if (left.name.empty() && right.name.empty())
    {
      throw Error(text("At character ", left.place, ", two numbers are compared, and no array."));
    }
    steps_.push_back(left.name.empty() ? Condition::Step{ mirrored(operation), right, left }
                                       : Condition::Step{ operation, left, right });
  }

  std::optional<Operation> comparison()
  {
    for (const auto& [sign, operation] : comparisons)
    {
      if (takeSign(sign))
      {
        return operation;
      }
    }
    return std::nullopt;
  }

  std::optional<std::string> quoted()
  {
    const std::string_view all = rest();
    if (all.empty() || (all[0] != '"' && all[0] != '\''))
    {
      return std::nullopt;
    }
    const std::size_t end = all.find(all[0], 1);
    require(end != std::string_view::npos && end > 1, "a name between two quotes");
    place_ += end + 1;
    return std::string(all.substr(1, end - 1));
  }

  double coordinate()
  {
    const std::optional<double> number = parseNumber(nextWord());
    require(number && std::isfinite(*number), "a coordinate");
    place_ += nextWord().size();
    return *number;
  }

  /// After its bracket.
  Condition::Operand call(Condition::Function function, std::size_t start)
  {
    Condition::Operand result{ {}, 0, start, function };
    for (bool goesOn = true; goesOn && rest().substr(0, 1) != ")"; goesOn = takeSign(","))
    {
      if (function == Condition::Function::Inside && result.patterns.empty() && takeSign("("))
      {
        const double x = coordinate();
        require(takeSign(","), "a comma");
        result.corners.push_back({ x, coordinate(), 0 });
        require(takeSign(")"), "')'");
        continue;
      }
      require(result.corners.empty(), "a corner such as (100, 200)");
      const std::optional<std::string> name = quoted();
      require(name || !nextWord().empty(), "a name");
      result.patterns.push_back(name ? *name : std::string(nextWord()));
      place_ += name ? 0 : nextWord().size();
    }
    require(result.corners.empty() || result.corners.size() > 2, "a third corner");
    require(takeSign(")"), "a comma or ')'");
    result.name = words_.substr(start - 1, place_ - start + 1);
    return result;
  }

  Condition::Operand operand()
  {
    rest();
    const std::size_t start = place_ + 1;
    if (const std::optional<std::string> name = quoted())
    {
      return { *name, 0, start };
    }
    const std::string_view word = nextWord();
    require(!word.empty(), "an array or a number");
    place_ += word.size();
    const std::array<std::string, 4> functions{ "DISTANCE", "INSIDE", "ABOVE", "BELOW" };
    if (const auto found =
          std::find(functions.begin(), functions.end(), upperCase(std::string(word)));
        found != functions.end() && takeSign("("))
    {
      return call(static_cast<Condition::Function>(found - functions.begin() + 1), start);
    }
    const std::optional<double> number = parseNumber(word);
    return { number ? "" : std::string(word), number.value_or(0), start };
  }

  std::string_view words_;
  std::size_t place_ = 0;
  std::vector<Condition::Step> steps_;
};

} // namespace

std::vector<Condition::Step> parseCondition(const std::string& words)
{
  return ConditionParser(words).parse();
}

} // namespace outcrop::reservoir
