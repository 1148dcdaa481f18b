// Decides what the titles and columns of one well mean, and accounts for each decision.

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/Formats/WellTable.h"
#include "Core/Wells/Survey.h"

#include <iomanip>
#include <utility>

namespace outcrop
{
namespace
{

/// A value, and where it is from, for the report.
struct Sourced
{
  double value = 0;
  std::string source;

  explicit operator bool() const { return !source.empty(); }
};

using ColumnIndex = std::optional<std::size_t>;

class WellPlacer
{
public:
  WellPlacer(const WellTable& table, const TextLines& lines, const WellFileOptions& options,
    std::vector<std::string>& warnings)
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

  FileWell place()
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

private:
  void warn(const std::string& words) const
  {
    warnings_.push_back(lines_.place(table_.rows[0].line) + words);
  }

  std::string titleOf(std::size_t column) const { return "the column " + columns_[column].title; }

  /// The likeliest column of a role that has numbers.
  ColumnIndex numbers(WellRole role) const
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

  double firstIn(std::size_t column) const
  {
    const std::vector<double>& own = values_[column];
    const auto found = std::find_if(
      own.begin(), own.end(), [](double value) { return !std::isnan(definedOrNan(value)); });
    return found == own.end() ? NAN : *found;
  }

  bool varies(ColumnIndex column) const
  {
    return column &&
      std::any_of(values_[*column].begin(), values_[*column].end(),
        [first = firstIn(*column)](double value)
        { return value != first && !std::isnan(definedOrNan(value)); });
  }

  /// A column that has one value all the way is about the head, if others show that the well moves.
  void chooseColumns()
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

  /// Metres or degrees in a column's unit; 0 if it names none.
  double unitIn(ColumnIndex column, bool isAngle = false)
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

  /// The property, or else the first of the columns that names one, or else the titles.
  Sourced unitFrom(double given, const char* property, std::initializer_list<ColumnIndex> columns,
    WellStatement::Kind kind, std::initializer_list<WellStatement::Kind> values)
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

  void findUnits()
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

  /// What turns a length of the file into the unit of the output. It may name its `own` unit.
  double scaleOf(double own, bool isDepth) const
  {
    const double given = isDepth ? options_.depthUnit : options_.mapUnit;
    return unitRatio(own > 0 && given == 0 ? own : (isDepth ? depthUnit_ : mapUnit_).value, unit_);
  }

  double columnScale(std::size_t column, bool isDepth)
  {
    return scaleOf(unitIn(column), isDepth) * (columns_[column].sign < 0 ? -1 : 1);
  }

  /// A column with one value for the well comes before the titles.
  Sourced stated(ColumnIndex column, WellStatement::Kind kind, const char* use)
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
    return fact
      ? Sourced{ fact->value * scaleOf(fact->unit, isDepth), text("line ", fact->line + 1) }
      : Sourced();
  }

  bool hasWellHead() const { return options_.overridesHead || options_.head != Vec3{ 0, 0, 0 }; }

  void findHead()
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

  WellLevel levelOfDepths() const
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

  void findDatum()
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
    const bool takesWellHead = hasWellHead() &&
      (isSurvey_ || areOffsets_ || (levelOfDepths() == WellLevel::Rig && vertical_));
    if (options_.datum || (takesWellHead && (!datum_ || options_.overridesHead)))
    {
      datum_ = { options_.datum.value_or(options_.head.z), options_.datum ? "Datum" : "WellHead" };
      isGroundForRig_ = false;
    }
  }

  void keepPlacedRows()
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

  double descentIn(std::size_t column) const
  {
    return values_[column][rows_.back()] - values_[column][rows_.front()];
  }

  /// Some write depths as negative below the sea, and some Z as a depth. Wells go down.
  void turnVertical()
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

  /// The position that a row gives; NaN along the axes that have no column.
  std::function<Vec3(std::size_t)> positions()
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

  std::vector<double> measuredDepths()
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

  std::vector<WellCurve> curves() const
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

  Well plotted(Well well)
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
      well.measure(datum_.value - well.path.front().z);
    }
    else
    {
      checkLength(well);
    }
    return well;
  }

  /// A path cannot be longer than its MD, and is seldom much shorter.
  void checkLength(const Well& well) const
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

  Well surveyed(Well rows)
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

  /// Columns of positions say where the first station is, and check where the last one comes to be.
  void tieIn(Well& well, const std::vector<SurveyStation>& stations)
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
        "was "
        "taken for each."));
    }
  }

  /// What was not understood, and could have been the value that is lacking.
  std::string suspects() const
  {
    std::string words;
    if (!table_.heading.strange.empty())
    {
      const std::size_t line = table_.heading.strange.front();
      words = text(" Line ", line + 1, ", ", quote(lines_[line]), ", was not understood.");
    }
    for (std::size_t column = 0; column < columns_.size() && words.empty(); ++column)
    {
      if (columns_[column].label.role == WellRole::Unknown && !values_[column].empty() &&
        rows_.size() > 1 && !varies(column) && std::abs(firstIn(column)) > 1 &&
        !isCodeName(columns_[column].name()))
      {
        words = " The column " + quote(columns_[column].title) + " was not understood.";
      }
    }
    return words;
  }

  void warnOfGaps() const
  {
    const std::string name = table_.name.empty() ? "the well" : quote(table_.name);
    const bool needsDatum = levelOfDepths() != WellLevel::Sea;
    if (!head_[0] || !head_[1])
    {
      warn(text("the survey of ", name, " has no head, so it starts at x = ", head_[0].value,
        ", y = ", head_[1].value, needsDatum && !datum_ ? ", z = 0." : ".", suspects(),
        " Set WellHead, or add lines such as \"Easting: 5000\" above the header."));
    }
    else if (needsDatum && !datum_ &&
      (isSurvey_ || levelOfDepths() != WellLevel::Unsaid || !suspects().empty()))
    {
      warn(text("the depths of ", name,
        " count from a datum that is not given, so sea level is "
        "taken.",
        suspects(), " Set Datum, or add a line such as \"KB: 30\" above the header."));
    }
    else if (needsDatum && isGroundForRig_)
    {
      warn(text("the depths of ", name, " are taken from the ground, as ", datum_.source,
        " has the only height. If they count from the rig, set Datum."));
    }
    // With MD, a second well shows by its falling.
    for (std::size_t column = 0;
         column < columns_.size() && !along_ && !table_.columns.has(WellRole::Name); ++column)
    {
      const auto wordIn = [&](const WellRow& row)
      { return column < row.fields.size() ? row.fields[column] : ""; };
      const auto other = std::find_if(table_.rows.begin(), table_.rows.end(),
        [&](const WellRow& row)
        { return values_[column].empty() && wordIn(row) != wordIn(table_.rows[0]); });
      if (other != table_.rows.end())
      {
        warnings_.push_back(
          text(lines_.place(other->line), "the column ", quote(columns_[column].name()),
            " changes here, but all rows are taken as one well. If it names wells, call it Well."));
      }
    }
  }

  std::vector<std::string> report() const
  {
    const auto from = [](const Sourced& one) { return one ? ", from " + one.source : ""; };
    const auto value = [&](const Sourced& one)
    { return one ? text(std::setprecision(12), one.value, from(one)) : "not given, so 0"; };
    std::vector<std::string> lines{ "Head: x " + value(head_[0]) + "; y " + value(head_[1]),
      "Datum: " +
        (levelOfDepths() == WellLevel::Sea ? "not needed, as depths count from sea level"
                                           : value(datum_)),
      text("Units: map in ", lengthUnitName(mapUnit_.value), from(mapUnit_), "; depths in ",
        lengthUnitName(depthUnit_.value), from(depthUnit_)),
      "Columns:" };
    if (isSurvey_)
    {
      lines[2] += text("; angles in ",
        angleUnit_.value > 1 ? "radians" : (angleUnit_.value == 0.9 ? "gon" : "degrees"),
        from(angleUnit_));
    }
    for (std::size_t column = 0; column < columns_.size(); ++column)
    {
      const char* usual = column == table_.columns.find(WellRole::Name) ? "name"
        : values_[column].empty() || columns_[column].name().empty()    ? "left out"
                                                                        : "log";
      lines[3] += text(column > 0 ? "; " : " ", quote(columns_[column].title), " = ",
        uses_[column].empty() ? usual : uses_[column]);
    }
    const auto& facts = table_.heading.facts;
    for (const std::size_t line : table_.heading.lines)
    {
      if (std::none_of(
            facts.begin(), facts.end(), [&](const auto& fact) { return fact.second.line == line; }))
      {
        lines.push_back(text("Not used: line ", line + 1, ", ", quote(lines_[line])));
      }
    }
    return lines;
  }

  const WellTable& table_;
  const std::vector<WellColumn>& columns_;
  const TextLines& lines_;
  const WellFileOptions& options_;
  std::vector<std::string>& warnings_;
  std::vector<std::vector<double>> values_;
  /// For each column, what it was taken for; empty for a log.
  std::vector<std::string> uses_;
  /// Those that have a position.
  std::vector<std::size_t> rows_;

  ColumnIndex along_;
  ColumnIndex inclination_;
  ColumnIndex azimuth_;
  ColumnIndex vertical_;
  ColumnIndex headHeight_;
  std::array<ColumnIndex, 2> plan_;
  std::array<ColumnIndex, 2> headColumns_;
  /// The plan, or the lack of one, counts from the head.
  bool areOffsets_ = false;
  bool isSurvey_ = false;
  bool isGroundForRig_ = false;
  /// From the vertical column to z.
  double upwards_ = 0;

  Sourced mapUnit_;
  Sourced depthUnit_;
  Sourced angleUnit_;
  /// Of the output, and so of the head and the datum.
  double unit_ = 0;
  std::array<Sourced, 2> head_;
  Sourced datum_;
};

} // namespace

FileWell wellFromTable(const WellTable& table, const TextLines& lines,
  const WellFileOptions& options, std::vector<std::string>& warnings)
{
  return WellPlacer(table, lines, options, warnings).place();
}

} // namespace outcrop
