#include "Filters/Reservoir/vtkOutcropCaseDifference.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/Reservoir/Grid/Date.h"
#include "Filters/Common/PlainArrays.h"
#include "Filters/Common/Ranks.h"
#include "Filters/Common/Reporting.h"
#include "Filters/Reservoir/CaseSteps.h"
#include "Filters/Reservoir/CaseSubtraction.h"

#include <vtkInformationVector.h>
#include <vtkObjectFactory.h>

#include <cmath>

using namespace outcrop;
using namespace outcrop::reservoir;

vtkStandardNewMacro(vtkOutcropCaseDifference);

namespace
{

/// It refers to the pipeline's own data, unless it has been kept().
struct GridStep
{
  vtkSmartPointer<vtkDataSet> grid;
  double time;

  explicit GridStep(vtkDataSet& data)
    : grid(&data)
    , time(timeOf(data))
  {
  }

  /// One that lasts while the pipeline goes on to another step.
  GridStep kept() const
  {
    GridStep copy = *this;
    copy.grid = vtk::TakeSmartPointer(grid->NewInstance());
    copy.grid->ShallowCopy(grid);
    return copy;
  }

  /// The day on which its run started, as dayNumber() counts.
  std::optional<double> start() const
  {
    const std::optional<Date> date = fromIsoText(dateOf(*grid));
    return date ? std::optional(dayNumber(*date) - std::floor(time)) : std::nullopt;
  }
};

} // namespace

/// The two inputs may come from one reader, which holds one step. So both are always asked for the
/// same time, and a second pass fetches the base's step if that is another.
struct vtkOutcropCaseDifference::State
{
  Reporter Messages;
  CaseSubtraction Subtraction;
  std::vector<double> BaseTimes;
  /// Set for the second pass.
  std::optional<GridStep> Input;
  double BaseTime = 0;
  /// A step that was chosen by its number.
  std::optional<GridStep> FixedBase;

  /// The base's time on the input's date. `base` is any step of it.
  std::optional<double> TimeOnDate(const GridStep& input, const GridStep& base) const
  {
    const std::optional<double> start = input.start();
    const std::optional<double> baseStart = base.start();
    if (this->BaseTimes.empty() || (baseStart && !start))
    {
      return base.time;
    }
    const double shift = start && baseStart ? *start - *baseStart : 0;
    const auto distance = [&](double time) { return std::abs(time - input.time - shift); };
    const double nearest = *std::min_element(this->BaseTimes.begin(), this->BaseTimes.end(),
      [&](double a, double b) { return distance(a) < distance(b); });
    // Older files have their times in single precision.
    return distance(nearest) <= 1e-6 + 2e-7 * std::abs(nearest) ? std::optional(nearest)
                                                                : std::nullopt;
  }

  /// Returns false if it needs another pass.
  bool Advance(vtkDataSet& inputNow, vtkDataSet& baseNow, int step, vtkDataSet& output,
    const outcrop::Progress& progress)
  {
    if (step >= std::max(static_cast<int>(this->BaseTimes.size()), 1))
    {
      throw Error(text("Base Step is ", step, ", but the base's last is ",
        std::max<std::size_t>(this->BaseTimes.size(), 1) - 1, "."));
    }
    const bool isSecondPass = this->Input.has_value();
    const GridStep input = isSecondPass ? *this->Input : GridStep(inputNow);
    const GridStep base = this->FixedBase ? *this->FixedBase : GridStep(baseNow);
    const std::optional<double> wanted = step < 0
      ? this->TimeOnDate(input, base)
      : (this->BaseTimes.empty() ? base.time : this->BaseTimes[step]);
    if (wanted && *wanted != base.time && !isSecondPass && !this->FixedBase)
    {
      this->Input = input.kept();
      this->BaseTime = *wanted;
      return false;
    }
    if (step >= 0 && !this->FixedBase)
    {
      this->FixedBase = base.kept();
    }
    output.ShallowCopy(input.grid);
    output.GetInformation()->Set(vtkDataObject::DATA_TIME_STEP(), input.time);
    const std::string date = dateOf(*input.grid);
    const std::string baseDate = dateOf(*base.grid);
    const bool isThere =
      wanted && (step >= 0 || date.empty() || baseDate.empty() || date == baseDate);
    addArray<vtkStringArray>(output.GetFieldData(), baseDateField)
      ->InsertNextValue(isThere ? baseDate : "");
    std::string missing;
    for (const std::string& name :
      this->Subtraction.subtract(output, isThere ? base.grid.Get() : nullptr, progress))
    {
      missing += (missing.empty() ? "" : ", ") + name;
    }
    if (isFirstRank() && !missing.empty())
    {
      this->Messages.warn(isThere
          ? "The base lacks these arrays, so their differences are NaN: " + missing + "."
          : text("The base has no step ",
              date.empty() ? text("at time ", input.time) : "on " + date,
              ", so the differences are NaN."));
    }
    return true;
  }
};

vtkOutcropCaseDifference::vtkOutcropCaseDifference()
  : Kept(std::make_unique<State>())
{
  this->SetNumberOfInputPorts(2);
}

vtkOutcropCaseDifference::~vtkOutcropCaseDifference() = default;

int vtkOutcropCaseDifference::FillInputPortInformation(int port, vtkInformation* info)
{
  info->Set(vtkAlgorithm::INPUT_IS_OPTIONAL(), port);
  return this->Superclass::FillInputPortInformation(port, info);
}

int vtkOutcropCaseDifference::RequestInformation(
  vtkInformation* /*request*/, vtkInformationVector** inputs, vtkInformationVector* /*outputs*/)
{
  State& state = *this->Kept;
  state.BaseTimes =
    timesOf(*inputs[inputs[1]->GetNumberOfInformationObjects()]->GetInformationObject(0));
  state.Input.reset();
  state.FixedBase.reset();
  return 1;
}

int vtkOutcropCaseDifference::RequestUpdateExtent(
  vtkInformation* /*request*/, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  const State& state = *this->Kept;
  auto* key = vtkStreamingDemandDrivenPipeline::UPDATE_TIME_STEP();
  vtkInformation* asked = outputs->GetInformationObject(0);
  // Unless a time is set, an input would stay at the one that the last second pass asked for.
  const std::vector<double> times = timesOf(*asked);
  const double time = asked->Has(key) ? asked->Get(key) : (times.empty() ? 0 : times[0]);
  for (int port = 0; port <= inputs[1]->GetNumberOfInformationObjects(); ++port)
  {
    inputs[port]->GetInformationObject(0)->Set(key, state.Input ? state.BaseTime : time);
  }
  return 1;
}

int vtkOutcropCaseDifference::RequestData(
  vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  State& state = *this->Kept;
  const int basePort = inputs[1]->GetNumberOfInformationObjects();
  const int step = basePort == 0 ? std::max(this->BaseStep, 0) : this->BaseStep;
  vtkDataSet& output = *vtkDataSet::GetData(outputs);
  bool isDone = true;
  const auto advance = [&](const outcrop::Progress& progress)
  {
    isDone = state.Advance(*vtkDataSet::GetData(inputs[0]), *vtkDataSet::GetData(inputs[basePort]),
      step, output, progress);
  };
  if (!state.Messages.runOnAllRanks(*this, advance))
  {
    output.Initialize();
  }
  else if (!isDone)
  {
    request->Set(vtkStreamingDemandDrivenPipeline::CONTINUE_EXECUTING(), 1);
    return 1;
  }
  request->Remove(vtkStreamingDemandDrivenPipeline::CONTINUE_EXECUTING());
  state.Input.reset();
  return 1;
}
