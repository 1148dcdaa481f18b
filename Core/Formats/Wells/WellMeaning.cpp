// Decides what the titles and columns of one well mean.

#include "Core/Common/Text.h"
#include "Core/Formats/Wells/WellPlacer.h"

#include <utility>

namespace outcrop::wells
{

void WellPlacer::warn(const std::string& words) const
{
  warnings_.push_back(lines_.place(table_.rows[0].line) + words);
}

ColumnIndex WellPlacer::numbers(WellRole role) const
{
  for (const std::size_t column : table_.columns.with(role))
  {
    if (!std::isnan(firstIn(column)))
    {
      return column;
    }
  }
  return std::nullopt;
}

double WellPlacer::firstIn(std::size_t column) const
{
  const std::vector<double>& own = values_[column];
  const auto found = std::find_if(
    own.begin(), own.end(), [](double value) { return !std::isnan(definedOrNan(value)); });
  return found == own.end() ? NAN : *found;
}

bool WellPlacer::varies(ColumnIndex column) const
{
  return column &&
    std::any_of(values_[*column].begin(), values_[*column].end(),
      [first = firstIn(*column)](double value)
      { return value != first && !std::isnan(definedOrNan(value)); });
}

void WellPlacer::chooseColumns()
{
  inclination_ = numbers(WellRole::Inclination);
  azimuth_ = numbers(WellRole::Azimuth);
  const bool hasAngles = along_ && inclination_ && azimuth_;
  std::vector<std::size_t> verticals;
  for (const WellRole role :
    { WellRole::Elevation, WellRole::SubseaDepth, WellRole::VerticalDepth, WellRole::Depth })
  {
    for (const std::size_t column : table_.columns.with(role))
    {
      verticals.insert(verticals.end(), std::isnan(firstIn(column)) ? 0 : 1, column);
    }
  }
  const auto rank = [&](std::size_t column)
  { return std::pair(!columns_[column].isChosen, !varies(column)); };
  std::stable_sort(verticals.begin(), verticals.end(),
    [&](std::size_t a, std::size_t b) { return rank(a) < rank(b); });
  vertical_ = verticals.empty() ? ColumnIndex() : verticals.front();

  plan_ = { numbers(WellRole::X), numbers(WellRole::Y) };
  const std::array offsets{ numbers(WellRole::OffsetX), numbers(WellRole::OffsetY) };
  const bool moves = varies(plan_[0]) || varies(plan_[1]);
  const bool leans = hasAngles && (varies(inclination_) || firstIn(*inclination_) != 0);
  const bool isChosen = offsets[0] && columns_[*offsets[0]].isChosen;
  headColumns_ = { numbers(WellRole::HeadX), numbers(WellRole::HeadY) };
  if (!plan_[0] || !plan_[1] || isChosen ||
    (!moves && (leans || varies(offsets[0]) || varies(offsets[1]) || !varies(vertical_)) &&
      (hasAngles || (offsets[0] && offsets[1]))))
  {
    headColumns_ = headColumns_[0] || moves ? headColumns_ : plan_;
    plan_ = offsets[0] && offsets[1] ? offsets : decltype(plan_)();
    areOffsets_ = true;
  }

  const ColumnIndex height = numbers(WellRole::Elevation);
  if (height && !varies(height) && !columns_[*height].isChosen)
  {
    if (!varies(vertical_) && along_ && !hasAngles &&
      wellLabelOf(columns_[*along_].title).role == WellRole::Depth)
    {
      vertical_ = std::exchange(along_, std::nullopt);
    }
    if (varies(vertical_) || (hasAngles && !moves))
    {
      headHeight_ = height;
      vertical_ = vertical_ == height ? ColumnIndex() : vertical_;
    }
  }
  isSurvey_ = hasAngles && (areOffsets_ || !vertical_);
  if (!isSurvey_ && !(plan_[0] && vertical_))
  {
    lines_.refuse(table_.rows[0].line, "no row of the well has a position.");
  }
}

double WellPlacer::unitIn(ColumnIndex column, bool isAngle)
{
  const std::string unit = column ? columns_[*column].label.unit : "";
  const std::optional<double> size = isAngle ? degreesInWellUnit(unit) : metresInWellUnit(unit);
  const double given = isAngle ? options_.angleUnit : options_.depthUnit;
  if (column && !size && !unit.empty() && given == 0 && !isListed(" TRUE MAGNETIC GN TN ", unit))
  {
    warnings_.push_back(text(lines_.path(), ": ", quote(unit), " of ", titleOf(*column),
      " is no unit that is known, so its values are not converted."));
  }
  return size.value_or(0);
}

Sourced WellPlacer::unitFrom(double given, const char* property,
  std::initializer_list<ColumnIndex> columns, WellStatement::Kind kind,
  std::initializer_list<WellStatement::Kind> values)
{
  if (given > 0)
  {
    return { given, property };
  }
  for (const ColumnIndex column : columns)
  {
    if (const double size = unitIn(column, kind == WellStatement::AngleUnit); column && size > 0)
    {
      return { size, titleOf(*column) };
    }
  }
  if (const WellHeading::Fact* fact = table_.heading.find(kind))
  {
    return { fact->value, text("line ", fact->line + 1) };
  }
  for (const WellStatement::Kind other : values)
  {
    if (const WellHeading::Fact* fact = table_.heading.find(other); fact && fact->unit > 0)
    {
      return { fact->unit, text("line ", fact->line + 1) };
    }
  }
  return {};
}

void WellPlacer::findUnits()
{
  depthUnit_ = unitFrom(options_.depthUnit, "FileDepthUnit",
    { isSurvey_ ? along_ : vertical_, along_, vertical_, numbers(WellRole::Datum) },
    WellStatement::DepthUnit, { WellStatement::Datum, WellStatement::Ground });
  const auto& own = areOffsets_ ? headColumns_ : plan_;
  mapUnit_ = unitFrom(options_.mapUnit, "FileMapUnit", { own[0], own[1] }, WellStatement::MapUnit,
    { WellStatement::HeadX, WellStatement::HeadY });
  if (isSurvey_)
  {
    angleUnit_ = unitFrom(options_.angleUnit, "FileAngleUnit", { inclination_, azimuth_ },
      WellStatement::AngleUnit, {});
  }
  // A grid has one unit for all axes.
  unit_ = options_.unit > 0 ? options_.unit : (mapUnit_ ? mapUnit_ : depthUnit_).value;
}

double WellPlacer::scaleOf(double own, bool isDepth) const
{
  const double given = isDepth ? options_.depthUnit : options_.mapUnit;
  return unitRatio(own > 0 && given == 0 ? own : (isDepth ? depthUnit_ : mapUnit_).value, unit_);
}

double WellPlacer::columnScale(std::size_t column, bool isDepth)
{
  return scaleOf(unitIn(column), isDepth) * (columns_[column].sign < 0 ? -1 : 1);
}

Sourced WellPlacer::stated(ColumnIndex column, WellStatement::Kind kind, const char* use)
{
  const bool isDepth = kind >= WellStatement::Datum;
  if (column)
  {
    uses_[*column] = use;
    if (varies(column))
    {
      warn(text(titleOf(*column), " is taken for the ", use,
        ", but changes within the well. Its first value counts."));
    }
    return { firstIn(*column) * columnScale(*column, isDepth), titleOf(*column) };
  }
  const WellHeading::Fact* fact = table_.heading.find(kind);
  return fact ? Sourced{ fact->value * scaleOf(fact->unit, isDepth), text("line ", fact->line + 1) }
              : Sourced();
}

void WellPlacer::findHead()
{
  head_ = { stated(headColumns_[0], WellStatement::HeadX, "head's x"),
    stated(headColumns_[1], WellStatement::HeadY, "head's y") };
  const bool hasAngles = along_ && inclination_ && azimuth_;
  const bool mayBeGiven = hasWellHead() && (areOffsets_ || hasAngles);
  for (int axis = 0; axis < 2; ++axis)
  {
    if (options_.overridesHead || (!head_[axis] && mayBeGiven))
    {
      head_[axis] = { options_.head[axis], "WellHead" };
    }
  }
  if (areOffsets_ || !plan_[0] || !plan_[1] || columns_[*plan_[0]].isChosen)
  {
    return;
  }
  // A survey's report counts north and east from the head, whatever it calls them.
  const Vec3 first{ firstIn(*plan_[0]), firstIn(*plan_[1]), 0 };
  const Vec3 head{ head_[0].value, head_[1].value, 0 };
  const bool startsNearZero = length(first) <= (along_ ? firstIn(*along_) : 0) + 1e-6;
  areOffsets_ = head_[0] && head_[1] ? startsNearZero && 10 * length(first) < length(head)
                                     : hasAngles && length(first) == 0;
  isSurvey_ = isSurvey_ || (areOffsets_ && hasAngles && head_[0]);
  if (isSurvey_ && !angleUnit_)
  {
    findUnits();
  }
}

WellLevel WellPlacer::levelOfDepths() const
{
  const ColumnIndex column = vertical_ ? vertical_ : along_;
  const WellLabel& label = columns_[column.value_or(0)].label;
  if (label.role == WellRole::Elevation || label.role == WellRole::SubseaDepth)
  {
    return WellLevel::Sea;
  }
  const bool isSaid = vertical_ && table_.heading.find(WellStatement::Subsea);
  return label.level == WellLevel::Unsaid && isSaid && !options_.datum ? WellLevel::Sea
                                                                       : label.level;
}

void WellPlacer::findDatum()
{
  const ColumnIndex own = numbers(WellRole::Datum);
  const WellHeading::Fact* title = table_.heading.find(WellStatement::Datum);
  const bool hasSureTitle = title && !title->isVague;
  const Sourced ground = stated(numbers(WellRole::Ground), WellStatement::Ground, "ground");
  const Sourced rise =
    stated(numbers(WellRole::DatumAboveGround), WellStatement::DatumAboveGround, "rig's height");
  datum_ = stated(own || hasSureTitle ? own : headHeight_, WellStatement::Datum, "datum");
  if (ground && levelOfDepths() == WellLevel::Ground)
  {
    datum_ = ground;
  }
  else if (rise && (ground || (title && title->isVague)) && !own && !hasSureTitle)
  {
    const Sourced base = ground ? ground : datum_;
    datum_ = { base.value + rise.value, base.source + " and " + rise.source };
  }
  else if (!datum_ && ground)
  {
    datum_ = ground;
    isGroundForRig_ = true;
  }
  const bool takesWellHead =
    hasWellHead() && (isSurvey_ || areOffsets_ || (levelOfDepths() == WellLevel::Rig && vertical_));
  if (options_.datum || (takesWellHead && (!datum_ || options_.overridesHead)))
  {
    datum_ = { options_.datum.value_or(options_.head.z), options_.datum ? "Datum" : "WellHead" };
    isGroundForRig_ = false;
  }
}

void WellPlacer::keepPlacedRows()
{
  const std::array needed = isSurvey_ ? std::array{ along_, inclination_, azimuth_ }
                                      : std::array{ plan_[0], plan_[1], vertical_ };
  for (std::size_t row = 0; row < table_.rows.size(); ++row)
  {
    int marks = 0;
    for (const ColumnIndex column : needed)
    {
      // One coordinate can be -999 by chance.
      const double value = values_[column.value_or(0)][row];
      const bool isSure = isSurvey_ || value == -999.25 || !(std::abs(value) < 1e30);
      marks += std::isnan(definedOrNan(value)) ? (isSure ? 2 : 1) : 0;
    }
    if (marks < 2)
    {
      rows_.push_back(row);
    }
    else if (row == rows_.size())
    {
      warnings_.push_back(lines_.place(table_.rows[row].line) +
        "the row has no position. It is left out, as are others like it.");
    }
  }
  if (rows_.empty())
  {
    lines_.refuse(table_.rows[0].line, "no row of the well has a position.");
  }
}

double WellPlacer::descentIn(std::size_t column) const
{
  return values_[column][rows_.back()] - values_[column][rows_.front()];
}

void WellPlacer::turnVertical()
{
  if (!vertical_)
  {
    return;
  }
  const WellColumn& column = columns_[*vertical_];
  const bool isHeight = column.label.role == WellRole::Elevation;
  const double first = values_[*vertical_][rows_.front()];
  const double growth = descentIn(*vertical_);
  bool isTurned = false;
  if (isHeight)
  {
    const ColumnIndex depth = numbers(WellRole::VerticalDepth) ? numbers(WellRole::VerticalDepth)
                                                               : numbers(WellRole::SubseaDepth);
    isTurned = options_.zIsDepth || (depth && growth > 0 && descentIn(*depth) > 0);
  }
  else
  {
    isTurned = (growth < 0 && first + growth < -std::abs(first)) ||
      (along_ && descentIn(*along_) > 0 && -growth > descentIn(*along_) / 2);
  }
  isTurned = isTurned && column.sign == 0;
  upwards_ = columnScale(*vertical_, true) * (isHeight != isTurned ? 1 : -1);
  uses_[*vertical_] = text(upwards_ > 0 ? "height above " : "depth below ",
    levelOfDepths() == WellLevel::Sea ? "sea level" : "the datum",
    isTurned && !options_.zIsDepth ? ", as its values show" : "");
}

} // namespace outcrop::wells
