// Makes the path and logs of one well from the columns chosen for it.

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/Formats/Wells/WellPlacer.h"

namespace outcrop::wells
{

WellPlacer::WellPlacer(const WellTable& table, const TextLines& lines,
  const WellFileOptions& options, std::vector<std::string>& warnings)
  : table_(table)
  , columns_(table.columns.all())
  , lines_(lines)
  , options_(options)
  , warnings_(warnings)
  , values_(tableValues(table, lines, warnings))
  , uses_(columns_.size())
  , along_(numbers(WellRole::MeasuredDepth))
{
}

FileWell WellPlacer::place()
{
  chooseColumns();
  findUnits();
  findHead();
  findDatum();
  keepPlacedRows();
  turnVertical();

  Well well;
  well.measuredDepths = measuredDepths();
  well.curves = curves();
  well = isSurvey_ ? surveyed(std::move(well)) : plotted(std::move(well));
  well.name = table_.name;
  warnOfGaps();
  return { std::move(well), unit_, table_.nameSource, report() };
}

std::function<Vec3(std::size_t)> WellPlacer::positions()
{
  const double level = levelOfDepths() == WellLevel::Sea ? 0 : datum_.value;
  Vec3 origin{ 0, 0, level };
  Vec3 scale{ 0, 0, upwards_ };
  for (int axis = 0; axis < 2; ++axis)
  {
    if (const ColumnIndex column = plan_[axis])
    {
      // Offsets are measured as the depths are.
      scale[axis] = columnScale(*column, areOffsets_);
      origin[axis] = areOffsets_ ? head_[axis].value : 0;
      uses_[*column] = text(axis == 0 ? "x" : "y", areOffsets_ ? " from the head" : "");
    }
  }
  return [this, origin, scale](std::size_t row)
  {
    const auto at = [&](ColumnIndex column) { return column ? values_[*column][row] : NAN; };
    return origin + Vec3{ at(plan_[0]), at(plan_[1]), at(vertical_) } * scale;
  };
}

std::vector<double> WellPlacer::measuredDepths()
{
  std::vector<double> depths;
  if (!along_)
  {
    return depths;
  }
  uses_[*along_] = "MD";
  const double scale = columnScale(*along_, true);
  for (const std::size_t row : rows_)
  {
    const double depth = definedOrNan(values_[*along_][row]) * scale;
    if (!(depth >= (depths.empty() ? depth : depths.back())))
    {
      lines_.refuse(table_.rows[row].line,
        std::isnan(depth)
          ? "the row has no MD."
          : text("MD falls from ", depths.back() / scale, " to ", depth / scale,
              ". Sort the rows from the top down, and give each well a name in a column Well."));
    }
    depths.push_back(depth);
  }
  return depths;
}

std::vector<WellCurve> WellPlacer::curves() const
{
  std::vector<WellCurve> all;
  for (std::size_t column = 0; column < columns_.size(); ++column)
  {
    const bool isPosition = column == plan_[0] || column == plan_[1] || column == vertical_;
    if (values_[column].empty() || columns_[column].name().empty() || column == along_ ||
      (isPosition && !isSurvey_))
    {
      continue;
    }
    WellCurve& curve = all.emplace_back(WellCurve{ columns_[column].name(), false, {} });
    for (const std::size_t row : rows_)
    {
      curve.values.push_back(definedOrNan(values_[column][row]));
    }
    curve.isDiscrete = columns_[column].label.role >= WellRole::Other &&
      holdsCodes(curve, columns_[column].label.unit, options_);
  }
  return all;
}

Well WellPlacer::plotted(Well well)
{
  const auto position = positions();
  for (const std::size_t row : rows_)
  {
    well.path.push_back(position(row));
  }
  if (!areOffsets_)
  {
    const Vec3 shift = (options_.head - well.path.front()) * Vec3{ 1, 1, 0 };
    for (std::size_t point = 0; point < well.path.size() && options_.overridesHead; ++point)
    {
      well.path[point] += shift;
    }
    const char* source = options_.overridesHead ? "WellHead" : "the first row";
    head_ = { Sourced{ well.path[0].x, source }, Sourced{ well.path[0].y, source } };
  }
  if (well.path.back().z > std::max(0.0, well.path.front().z))
  {
    warn(text("the well runs upwards, to z = ", well.path.back().z,
      ". Z is read as a height and TVD as a depth. If Z is a depth here, turn on Z Is Depth; or "
      "give a column a sign in Columns, as in \"TVD=-TVD\"."));
  }
  if (well.measuredDepths.empty())
  {
    // Without a datum, a well on land starts at its first point.
    const double top = datum_.value - well.path.front().z;
    well.measure(datum_ ? top : std::max(top, 0.0));
  }
  else
  {
    checkLength(well);
  }
  return well;
}

void WellPlacer::checkLength(const Well& well) const
{
  double drawn = 0;
  for (std::size_t point = 1; point < well.path.size(); ++point)
  {
    drawn += length(well.path[point] - well.path[point - 1]);
  }
  const double drilled = well.measuredDepths.back() - well.measuredDepths.front();
  if (drawn > 1.1 * drilled + 1 || drawn < 0.5 * drilled - 1)
  {
    warn(text("the path is ", drawn, " long, but its MD spans ", drilled,
      ". Is a column or a unit mistaken? The Report says what was taken for each."));
  }
}

Well WellPlacer::surveyed(Well rows)
{
  std::array<double, 2> degrees{};
  for (const std::size_t angle : { 0, 1 })
  {
    const std::size_t column = (angle == 0 ? inclination_ : azimuth_).value_or(0);
    const double own = options_.angleUnit > 0 ? 0 : unitIn(column, true);
    degrees[angle] = own > 0 ? own : (angleUnit_ ? angleUnit_.value : 1);
    uses_[column] = angle == 0 ? "inclination" : "azimuth";
  }
  std::vector<SurveyStation> stations;
  for (const std::size_t row : rows_)
  {
    const SurveyStation& station = stations.emplace_back(SurveyStation{
      rows.measuredDepths[stations.size()], values_[inclination_.value_or(0)][row] * degrees[0],
      values_[azimuth_.value_or(0)][row] * degrees[1] });
    if (station.inclination < 0 || station.inclination > 180)
    {
      lines_.refuse(table_.rows[row].line,
        text("the inclination at MD ", station.measuredDepth, " is ", station.inclination,
          ", but must be from 0 to 180 degrees from the vertical."));
    }
  }
  Well well;
  try
  {
    const double top = !vertical_ && levelOfDepths() == WellLevel::Sea ? 0 : datum_.value;
    well = wellFromSurvey({ head_[0].value, head_[1].value, top }, stations);
  }
  catch (const Error& error)
  {
    lines_.refuse(table_.rows[0].line, error.what());
  }
  tieIn(well, stations);
  // Between 350 and 10 degrees, an azimuth passes north.
  const std::string azimuth = columns_[azimuth_.value_or(0)].name();
  const auto azimuthsOf = [&](Well& one) -> std::vector<double>&
  {
    return std::find_if(one.curves.begin(), one.curves.end(),
      [&](const WellCurve& curve) { return curve.name == azimuth; })
      ->values;
  };
  const double turn = 360 / degrees[1];
  std::vector<double>& given = azimuthsOf(rows);
  const double least = *std::min_element(given.begin(), given.end()) < 0 ? -turn / 2 : 0;
  for (std::size_t row = 1; row < given.size(); ++row)
  {
    given[row] -= turn * std::round((given[row] - given[row - 1]) / turn);
  }
  attachCurves(well, rows.measuredDepths, rows.curves);
  for (double& value : azimuthsOf(well))
  {
    value -= turn * std::floor((value - least) / turn);
  }
  return well;
}

void WellPlacer::tieIn(Well& well, const std::vector<SurveyStation>& stations)
{
  const auto position = positions();
  Vec3 shift = position(rows_.front()) - well.pointAt(stations.front().measuredDepth);
  Vec3 miss = position(rows_.back()) - well.path.back() - shift;
  for (int axis = 0; axis < 3; ++axis)
  {
    const bool isGiven = axis < 2 && options_.overridesHead && !areOffsets_;
    shift[axis] = std::isfinite(shift[axis]) && !isGiven ? shift[axis] : 0;
    miss[axis] = std::isfinite(miss[axis]) ? miss[axis] : 0;
    if (axis < 2 && plan_[axis] && !areOffsets_ && !isGiven)
    {
      head_[axis] = { well.path[0][axis] + shift[axis], "the first row" };
    }
  }
  for (Vec3& point : well.path)
  {
    point += shift;
  }
  if (length(miss) > 0.05 * (well.measuredDepths.back() - stations.front().measuredDepth) + 1)
  {
    warn(text("the angles end the well ", length(miss),
      " from where its last row puts it. Is a column or a unit mistaken? The Report says what "
      "was taken for each."));
  }
}

} // namespace outcrop::wells
