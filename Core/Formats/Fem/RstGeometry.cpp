#include "Core/Formats/Fem/RstGeometry.h"

#include "Core/Common/Parallel.h"

namespace outcrop::fem
{
namespace
{

/// The items of the geometry's header.
enum RstGeometryItem : std::size_t
{
  NodeCount = 3,
  ElementCount,
  ShortTypes = 6,
  ShortNodes = 8,
  ShortElements = 10,
  LongTypes = 20,
  LongNodes = 26,
  LongElements = 28,
  ComponentCount = 48,
  Components = 50,
  HasMaps = 64
};

RstElementType describeType(const RstRecord& record)
{
  RstElementType type{ record.whole(1) };
  const auto isOneOf = [&](std::initializer_list<int> numbers)
  { return std::find(numbers.begin(), numbers.end(), type.number) != numbers.end(); };
  const int listed = record.whole(60);
  if (isOneOf({ 5, 30, 45, 46, 62, 64, 65, 69, 70, 80, 89, 90, 95, 96, 97, 107, 117, 120, 122, 164,
        185, 186, 190, 215, 216, 220, 225, 226, 231, 236, 239, 278, 279 }))
  {
    type.shape = Shape::Hexahedron;
  }
  else if (isOneOf({ 72, 87, 92, 98, 119, 123, 168, 187, 217, 221, 227, 232, 237, 240, 285, 291 }))
  {
    type.shape = Shape::Tetrahedron;
  }
  else if (isOneOf({ 2, 13, 25, 28, 29, 35, 41, 42, 43, 53, 55, 57, 63, 67, 75, 77, 78, 79, 81, 82,
             83, 88, 91, 93, 99, 106, 121, 131, 132, 143, 157, 163, 181, 182, 183, 212, 213, 222,
             223, 230, 233, 238, 281, 292, 293 }))
  {
    type.shape = listed == 6 ? Shape::Triangle : Shape::Quadrilateral;
  }
  else if (isOneOf({ 1, 3, 4, 8, 10, 11, 14, 16, 18, 20, 23, 24, 31, 32, 33, 34, 39, 40, 44, 54, 59,
             60, 68, 116, 161, 180, 188, 189, 208, 209, 280, 288, 289, 290 }))
  {
    type.shape = Shape::Line;
  }
  else if (isOneOf({ 21, 71 }))
  {
    type.shape = Shape::Point;
  }
  if (type.shape)
  {
    // The third node of other beams only turns their section.
    const ShapeFacts& facts = factsOf(*type.shape);
    const bool isQuadratic =
      type.shape == Shape::Line ? isOneOf({ 189, 209, 280, 289, 290 }) : listed >= facts.nodes();
    type.nodes = isQuadratic ? facts.nodes() : facts.corners;
  }
  type.hasMiddle = isOneOf({ 181, 281 }) && record.whole(9) == 2;
  return type;
}

class RstMeshReader
{
public:
  RstMeshReader(RstRecords& file, std::int64_t word, Results& results)
    : file_(file)
    , header_(file.read(word))
    , results_(results)
    , mesh_(results.mesh)
  {
  }

  RstGeometry run(const Progress& progress)
  {
    readTypes();
    readNodes(progress.part(0, 0.5));
    readElements(progress.part(0.5, 1));
    readComponents();
    return std::move(geometry_);
  }

private:
  /// Each takes some words of the file.
  std::size_t countOf(RstGeometryItem item) const
  {
    if (header_.whole(item) < 0 || header_.whole(item) > file_.words() / 4)
    {
      file_.refuse(
        header_.start, "the mesh is too large for the file, which is damaged or cut short.");
    }
    return header_.whole(item);
  }

  void readTypes()
  {
    constexpr std::size_t most = 1 << 22;
    const RstRecord first = file_.read(header_.pointerOr(LongTypes, ShortTypes), most);
    const RstRecord index = header_.whole(HasMaps) != 0 ? file_.read(first.end, most) : first;
    for (std::size_t item = 0; item < index.size(); ++item)
    {
      if (index.whole(item) > 0)
      {
        const RstRecord record = file_.read(first.start + index.whole(item));
        geometry_.types[record.whole(0)] = describeType(record);
      }
    }
  }

  void readNodes(const Progress& progress)
  {
    const std::size_t count = countOf(NodeCount);
    RstRecord record{ 0, header_.pointerOr(LongNodes, ShortNodes), {} };
    for (std::size_t index = 0; index < count; ++index)
    {
      if (index % chunkSize == 0)
      {
        progress.report(static_cast<double>(index) / static_cast<double>(count));
      }
      file_.read(record.end, 7, record);
      record.items.resize(7);
      const Buffer<double>& own = record.items;
      if (record.whole(0) <= 0 || !isFinite(Vec3{ own[1], own[2], own[3] }))
      {
        file_.refuse(record.start, "no node stands here. The file is damaged.");
      }
      if (own[4] != 0 || own[5] != 0 || own[6] != 0)
      {
        geometry_.axesOfPoints.emplace(index, Axes::turned(own[4], own[5], own[6]));
      }
      mesh_.addNode(record.whole(0), { own[1], own[2], own[3] });
    }
    mesh_.numberNodes();
  }

  void readElements(const Progress& progress)
  {
    constexpr std::size_t firstNode = 10;
    const std::size_t count = countOf(ElementCount);
    const RstRecord index = file_.read(header_.pointerOr(LongElements, ShortElements), 2 * count);
    RstRecord record;
    for (std::size_t item = 0; item < count; ++item)
    {
      if (item % chunkSize == 0)
      {
        progress.report(static_cast<double>(item) / static_cast<double>(count));
      }
      file_.read(index.start + index.pointer(2 * item, 2 * item + 1), 1 << 16, record);
      const auto known = geometry_.types.find(record.whole(1));
      if (known == geometry_.types.end())
      {
        file_.refuse(record.start, text("element type ", record.whole(1), " is not defined."));
      }
      const RstElementType& type = known->second;
      Element element{ record.whole(8), type.shape.value_or(Shape::Point), record.whole(0), {} };
      for (int node = 0; node < type.nodes; ++node)
      {
        element.nodes[node] = record.whole(firstNode + node);
        geometry_.points.push_back(mesh_.pointOf(element.nodes[node]));
      }
      geometry_.firstPoints.push_back(geometry_.points.size());
      geometry_.typeOfElements.push_back(&type);
      if (!type.shape)
      {
        ++results_.skipped[text("elements of type ", type.number)];
      }
      else if (const std::string fault = mesh_.addElement(element); !fault.empty())
      {
        file_.refuse(record.start, fault);
      }
    }
  }

  void readComponents()
  {
    RstRecord record{ 0, header_.pointer(Components, Components + 1), {} };
    for (std::size_t left = countOf(ComponentCount); left > 0 && record.end > 0; --left)
    {
      file_.read(
        record.end, 16 + 2 * (mesh_.pointCount() + geometry_.typeOfElements.size()), record);
      NamedSet set{ record.letters(1, 8), record.whole(0) == 2, {} };
      const Buffer<std::int32_t>& ids = set.hasCells ? mesh_.elementIds : mesh_.nodeIds;
      // A number below 0 ends a range.
      std::map<std::int32_t, std::int32_t> ranges;
      for (std::size_t item = 9; item < record.size(); ++item)
      {
        if (const std::int32_t id = record.whole(item); id > 0)
        {
          ranges[id] = std::max(id, -record.whole(item + 1));
        }
      }
      for (std::size_t member = 0; member < ids.size(); ++member)
      {
        const auto after = ranges.upper_bound(ids[member]);
        if (after != ranges.begin() && std::prev(after)->second >= ids[member])
        {
          set.members.push_back(static_cast<std::int32_t>(member));
        }
      }
      if (!set.members.empty() && !set.name.empty() && (set.hasCells || record.whole(0) == 1))
      {
        results_.namedSets.push_back(std::move(set));
      }
    }
  }

  RstRecords& file_;
  RstRecord header_;
  Results& results_;
  ElementMesh& mesh_;
  RstGeometry geometry_;
};

} // namespace

RstGeometry readRstGeometry(
  RstRecords& file, std::int64_t word, Results& results, const Progress& progress)
{
  return RstMeshReader(file, word, results).run(progress);
}

} // namespace outcrop::fem
