#include "Core/Common/Parallel.h"
#include "Core/Formats/Fem/ResultFiles.h"
#include "Core/Formats/Fem/RstElementResults.h"

namespace outcrop::fem
{
namespace
{

/// The items of the file's header. The pointers have their upper halves further on.
enum RstFileItem : std::size_t
{
  FileNumber,
  SolvedNodes = 2,
  MostSets,
  Analysis = 7,
  SetCount,
  FileEnd,
  SetIndex,
  SetValues,
  NodeOrder = 14,
  GeometryHeader,
  Sectors = 20,
  LongFileEnd = 22,
  HasShortStresses = 39,
  AllNodes = 48
};

/// The items of a set's header.
enum RstSetItem : std::size_t
{
  Substep = 5,
  Reactions = 7,
  ShortSolution = 10,
  ShortElementIndex,
  IsImaginary = 18,
  FreedomCount,
  Freedoms,
  SetTitle = 50,
  ExtraFreedoms = 97,
  LongSolution = 104,
  LongElementIndex = 118
};

struct RstFreedom
{
  /// That of its first component.
  int number;
  Field field;
};

const std::vector<RstFreedom>& rstFreedoms()
{
  static const std::vector<RstFreedom> all{ { 1, Field::vector("Displacement") },
    { 4, Field::vector("Rotation") }, { 7, Field::vector("MagneticVectorPotential") },
    { 10, Field::vector("Velocity") }, { 17, Field::scalar("Concentration") },
    { 19, Field::scalar("Pressure") }, { 20, Field::scalar("Temperature") },
    { 21, Field::scalar("Voltage") }, { 22, Field::scalar("MagneticPotential") } };
  return all;
}

/// For each freedom of the set, its component of the field, or -1.
std::vector<int> componentsIn(const RstRecord& set, const RstFreedom& freedom)
{
  std::vector<int> components(std::clamp(set.whole(FreedomCount), 0, 30));
  for (std::size_t index = 0; index < components.size(); ++index)
  {
    const std::int64_t own = std::int64_t{ set.whole(Freedoms + index) } - freedom.number;
    components[index] = own >= 0 && own < freedom.field.size() ? static_cast<int>(own) : -1;
  }
  return components;
}

bool isSolvedFor(const RstRecord& set, const RstFreedom& freedom)
{
  const std::vector<int> components = componentsIn(set, freedom);
  return set.pointerOr(LongSolution, ShortSolution) != 0 &&
    std::any_of(components.begin(), components.end(), [](int own) { return own >= 0; });
}

class RstResults : public Results
{
public:
  RstResults(const std::string& path, const Progress& progress)
    : file_(path)
    , header_(file_.read(file_.read(0).end))
  {
    if (header_.whole(FileNumber) != 12)
    {
      file_.refuse(header_.start, "this is another kind of Ansys file than one of results.");
    }
    geometry_ =
      readRstGeometry(file_, header_.pointer(GeometryHeader, 46), *this, progress.part(0, 0.8));
    const RstRecord order =
      file_.read(header_.pointer(NodeOrder, 45), mesh.pointCount() + file_.words());
    for (std::size_t item = 0; item < order.size(); ++item)
    {
      solvedPoints_.push_back(mesh.pointOf(order.whole(item)));
    }
    indexSets(progress.part(0.8, 1));
    if (header_.whole(Sectors) > 1)
    {
      skipped["further sectors of this cyclic model"] = header_.whole(Sectors) - 1;
    }
    else if (header_.whole(AllNodes) > header_.whole(SolvedNodes))
    {
      skipped["nodes in the other files of this distributed run"] =
        std::int64_t{ header_.whole(AllNodes) } - header_.whole(SolvedNodes);
    }
  }

  Buffer<float> read(std::size_t set, const Field& field, const Progress& progress) override
  {
    const RstRecord& header = setHeaders_[set];
    for (const RstFreedom& freedom : rstFreedoms())
    {
      if (freedom.field.name == field.name && isSolvedFor(header, freedom))
      {
        return readSolution(header, freedom);
      }
    }
    const std::int64_t index = header.pointerOr(LongElementIndex, ShortElementIndex);
    return index == 0
      ? blank(field)
      : RstElementResults(file_, geometry_, header.start + index)
          .read(field, header_.whole(HasShortStresses) != 0 ? 6 : 11, *this, progress);
  }

private:
  void indexSets(const Progress& progress)
  {
    const std::size_t most = std::clamp(header_.whole(MostSets), 0, 1 << 22);
    const RstRecord index = file_.read(header_.pointer(SetIndex, 40), 2 * most);
    const RstRecord values = file_.read(header_.pointer(SetValues, 41), most);
    const std::size_t count = header_.whole(SetCount);
    if (count > values.size())
    {
      file_.refuse(
        header_.start, "the header counts more sets than there are. The file is damaged.");
    }
    for (std::size_t set = 0; set < count; ++set)
    {
      progress.report(static_cast<double>(set) / static_cast<double>(count));
      const std::int64_t end = set + 1 < count ? index.pointer(set + 1, most + set + 1)
                                               : header_.pointerOr(LongFileEnd, FileEnd);
      if (end > file_.words())
      {
        warnings.push_back(file_.window().place(file_.window().file().size()) + endsEarly);
        return;
      }
      takeSet(file_.read(index.pointer(set, most + set), 1000), values.items[set]);
    }
  }

  void takeSet(const RstRecord& header, double value)
  {
    using Kind = ResultSet::Kind;
    const std::map<int, Kind> kinds{ { 1, Kind::Buckling }, { 2, Kind::Mode },
      { 3, Kind::Frequency } };
    const auto kind = kinds.find(header_.whole(Analysis));
    ResultSet set{ kind == kinds.end() ? Kind::Time : kind->second, value, header.whole(Substep),
      header.letters(SetTitle, 20) };
    if (header.whole(IsImaginary) != 0)
    {
      set.label = "imaginary part" + (set.label.empty() ? "" : ", " + set.label);
    }
    sets.push_back(set);
    setHeaders_.push_back(header);
    for (const RstFreedom& freedom : rstFreedoms())
    {
      if (isSolvedFor(header, freedom))
      {
        offer(freedom.field);
      }
    }
    std::set<std::string> others;
    if (header.whole(Reactions) > 0)
    {
      others.insert("reactions");
    }
    if (const std::int64_t index = header.pointerOr(LongElementIndex, ShortElementIndex))
    {
      for (const Field& field :
        RstElementResults(file_, geometry_, header.start + index).fields(others))
      {
        offer(field);
      }
    }
    for (const std::string& name : others)
    {
      ++skipped["sets of " + name];
    }
  }

  Buffer<float> readSolution(const RstRecord& header, const RstFreedom& freedom)
  {
    const std::vector<int> components = componentsIn(header, freedom);
    const std::size_t stride = components.size() + std::clamp(header.whole(ExtraFreedoms), 0, 30);
    const RstRecord all = file_.read(header.start + header.pointerOr(LongSolution, ShortSolution),
      2 * stride * solvedPoints_.size());
    const std::size_t count = std::min(all.size() / stride, solvedPoints_.size());
    // If only some nodes are written, the next record tells which.
    const bool isPartial = count < solvedPoints_.size();
    const RstRecord chosen = isPartial ? file_.read(all.end, count + 1) : RstRecord();
    const std::size_t size = freedom.field.size();
    Buffer<float> values = blank(freedom.field);
    const auto take = [&](std::size_t row)
    {
      const std::size_t node = isPartial ? chosen.whole(row) - std::size_t{ 1 } : row;
      if (node >= solvedPoints_.size() || solvedPoints_[node] == absent)
      {
        file_.refuse(all.start, "a node has values here, but is not in the mesh.");
      }
      Vec3 value{};
      bool hasAny = false;
      for (std::size_t index = 0; index < components.size(); ++index)
      {
        // That number marks a freedom which the node does not have.
        if (const double own = all.items[row * stride + index];
            components[index] >= 0 && own != 0x1p100)
        {
          value[components[index]] = own;
          hasAny = true;
        }
      }
      const auto axes = geometry_.axesOfPoints.find(solvedPoints_[node]);
      value =
        size == 3 && axes != geometry_.axesOfPoints.end() ? axes->second.toGlobal(value) : value;
      for (std::size_t axis = 0; axis < size && (hasAny || size == 3); ++axis)
      {
        values[solvedPoints_[node] * size + axis] =
          static_cast<float>(value[static_cast<int>(axis)]);
      }
    };
    parallelFor(count, take);
    if (mesh.hasMadePoints())
    {
      mesh.fillMiddles(values, freedom.field.size());
    }
    return values;
  }

  RstRecords file_;
  RstRecord header_;
  RstGeometry geometry_;
  /// In the order of the nodal solution.
  std::vector<std::int32_t> solvedPoints_;
  std::vector<RstRecord> setHeaders_;
};

} // namespace

std::shared_ptr<Results> openRst(const std::string& path, const Progress& progress)
{
  return std::make_shared<RstResults>(path, progress);
}

} // namespace outcrop::fem
