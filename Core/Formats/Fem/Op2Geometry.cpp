#include "Core/Formats/Fem/Op2Geometry.h"

namespace outcrop::fem
{
namespace
{

/// A record of geometry starts with three numbers, of which the first tells its cards.
constexpr std::size_t keyWords = 3;

struct ElementCard
{
  const char* name;
  std::size_t words;
  /// 0 for one that is not read.
  int nodes = 0;
  Shape shape = Shape::Line;
  std::size_t firstNode = 2;
};

const std::map<std::int64_t, ElementCard>& elementCards()
{
  static const std::map<std::int64_t, ElementCard> cards{ { 2408, { "CBAR", 16, 2 } },
    { 5408, { "CBEAM", 18, 2 } }, { 4601, { "CBEND", 13, 2 } }, { 3001, { "CROD", 4, 2 } },
    { 3701, { "CTUBE", 4, 2 } }, { 1601, { "CONROD", 8, 2, Shape::Line, 1 } },
    { 5959, { "CTRIA3", 13, 3, Shape::Triangle } }, { 9200, { "CTRIAR", 13, 3, Shape::Triangle } },
    { 4801, { "CTRIA6", 14, 6, Shape::Triangle } },
    { 2958, { "CQUAD4", 14, 4, Shape::Quadrilateral } },
    { 8009, { "CQUADR", 14, 4, Shape::Quadrilateral } },
    { 4701, { "CQUAD8", 17, 8, Shape::Quadrilateral } },
    { 3101, { "CSHEAR", 6, 4, Shape::Quadrilateral } },
    { 5508, { "CTETRA", 12, 10, Shape::Tetrahedron } },
    { 17200, { "CPYRAM", 16, 13, Shape::Pyramid } }, { 4108, { "CPENTA", 17, 15, Shape::Wedge } },
    { 7308, { "CHEXA", 22, 20, Shape::Hexahedron } }, { 1501, { "CONM2", 13 } },
    { 601, { "CELAS1", 6 } }, { 701, { "CELAS2", 8 } }, { 2608, { "CBUSH", 14 } },
    { 1908, { "CGAP", 9 } }, { 201, { "CDAMP1", 6 } }, { 301, { "CDAMP2", 6 } },
    { 1001, { "CMASS1", 6 } }, { 1101, { "CMASS2", 6 } }, { 5201, { "PLOTEL", 3 } },
    { 5551, { "SPOINT", 1 } }, { 8308, { "CHBDYE", 7 } }, { 12701, { "CONV", 12 } } };
  return cards;
}

class Op2MeshReader
{
public:
  Op2MeshReader(const Op2Records& file, Results& results)
    : file_(file)
    , results_(results)
    , mesh_(results.mesh)
  {
  }

  Op2Systems run(const Progress& progress)
  {
    forRecordsOf(
      "GEOM1", [&](const Op2Words& words) { takeNodesOrSystems(words); }, progress.part(0, 0.3));
    if (mesh_.pointCount() == 0)
    {
      throw Error(file_.window().file().path() +
        ": it has no geometry. Run the job with PARAM,POST,-1 and PARAM,OGEOM,YES.");
    }
    mesh_.numberNodes();
    for (std::size_t point = 0; point < mesh_.pointCount(); ++point)
    {
      place(point, 0);
    }
    while (!unresolved_.empty())
    {
      system(unresolved_.begin()->first, 0);
    }
    if (std::any_of(outputs_.begin(), outputs_.end(), [](std::int64_t id) { return id > 0; }))
    {
      for (const std::int64_t id : outputs_)
      {
        systems_.ofPoints.push_back(&system(std::max<std::int64_t>(id, 0), 0));
      }
    }
    forRecordsOf(
      "GEOM2", [&](const Op2Words& words) { takeElements(words); }, progress.part(0.3, 0.99));
    forRecordsOf(
      "GEOM4", [&](const Op2Words& words) { noteRigid(words); }, progress.part(0.99, 1));
    return std::move(systems_);
  }

private:
  /// Its origin, a point on z and one towards x: nodes, or coordinates in another system.
  struct Definition
  {
    CoordinateSystem::Kind kind;
    std::int64_t within = 0;
    std::array<Vec3, 3> points{};
    std::array<std::int64_t, 3> nodes{};
  };

  [[noreturn]] void refuse(const std::string& cause) const
  {
    file_.window().refuse(offset_, cause);
  }

  template <typename Take>
  void forRecordsOf(const std::string& name, const Take& take, const Progress& progress)
  {
    for (const Op2Table& table : file_.tables())
    {
      if (table.name != name && table.name != name + "S")
      {
        continue;
      }
      if (!table.isWhole)
      {
        file_.window().refuse(file_.window().file().size(), "the file ends within its mesh.");
      }
      double done = 0;
      for (const Op2Record& record : table.records)
      {
        progress.report(done++ / static_cast<double>(table.records.size()));
        if (record.words > keyWords)
        {
          offset_ = record.offset();
          take(file_.read(record));
        }
      }
    }
  }

  std::int32_t idAt(const Op2Words& words, std::size_t word) const
  {
    const std::int64_t id = words.whole(word);
    if (id < 0 || id > INT32_MAX)
    {
      refuse(text(id, " cannot be the number of a node, an element or a property."));
    }
    return static_cast<std::int32_t>(id);
  }

  void takeNodesOrSystems(const Op2Words& words)
  {
    const std::int64_t key = words.whole(0);
    // Newer releases keep coordinates in two words, under a third number of their own.
    const std::size_t real = !words.isWide() && words.whole(2) > 1000 ? 2 : 1;
    const auto pointAt = [&](std::size_t word)
    {
      const auto at = [&](int axis)
      { return real == 2 ? words.wideReal(word + real * axis) : words.real(word + axis); };
      return Vec3{ at(0), at(1), at(2) };
    };
    const bool isByNodes = key == 1801 || key == 1701 || key == 1901;
    const bool isByPoints = key == 2101 || key == 2001 || key == 2201;
    if (key != 4501 && !isByNodes && !isByPoints)
    {
      return;
    }
    const std::size_t size = isByNodes ? 6 : (isByPoints ? 4 + 9 * real : 5 + 3 * real);
    if ((words.size() - keyWords) % size != 0)
    {
      refuse(
        text("this record of nodes or coordinate systems is no multiple of ", size, " words."));
    }
    const auto kind = key == 1701 || key == 2001
      ? CoordinateSystem::Cylindrical
      : (key == 1901 || key == 2201 ? CoordinateSystem::Spherical : CoordinateSystem::Rectangular);
    for (std::size_t at = keyWords; at < words.size(); at += size)
    {
      if (isByNodes)
      {
        unresolved_[words.whole(at)] = { kind, 0, {},
          { words.whole(at + 3), words.whole(at + 4), words.whole(at + 5) } };
      }
      else if (isByPoints)
      {
        unresolved_[words.whole(at)] = { kind, words.whole(at + 3),
          { pointAt(at + 4), pointAt(at + 4 + 3 * real), pointAt(at + 4 + 6 * real) } };
      }
      else
      {
        mesh_.addNode(idAt(words, at), pointAt(at + 2));
        inputs_.push_back(words.whole(at + 1));
        outputs_.push_back(words.whole(at + 2 + 3 * real));
      }
    }
  }

  Vec3 place(std::size_t point, int depth)
  {
    const Vec3 global = system(inputs_[point], depth).toGlobal(mesh_.point(point));
    if (!isFinite(global))
    {
      refuse(text("node ", mesh_.nodeIds[point], " has no finite position."));
    }
    inputs_[point] = 0;
    for (int axis = 0; axis < 3; ++axis)
    {
      mesh_.points[3 * point + axis] = global[axis];
    }
    return global;
  }

  const CoordinateSystem& system(std::int64_t id, int depth)
  {
    if (const auto known = systems_.all.find(id); known != systems_.all.end())
    {
      unresolved_.erase(id);
      return known->second;
    }
    // It is taken out first, so one that rests on itself is not found.
    const auto entry = unresolved_.extract(id);
    if (entry.empty() || depth > 200)
    {
      refuse(text("coordinate system ", id, " is missing, or rests on itself."));
    }
    Definition own = entry.mapped();
    for (int index = 0; index < 3; ++index)
    {
      const std::int32_t point = own.nodes[0] == 0 ? 0 : mesh_.pointOf(own.nodes[index]);
      if (point == absent)
      {
        refuse(text("coordinate system ", id, " rests on a node that is missing."));
      }
      own.points[index] = own.nodes[0] == 0
        ? system(own.within, depth + 1).toGlobal(own.points[index])
        : place(point, depth + 1);
    }
    const auto [origin, onZ, towardsX] = own.points;
    return systems_.all[id] = { own.kind, origin, Axes::around(onZ - origin, towardsX - origin) };
  }

  bool fits(const Op2Words& words, const ElementCard& card, std::size_t size) const
  {
    bool isSound = size >= card.firstNode + card.nodes && (words.size() - keyWords) % size == 0;
    for (std::size_t at = keyWords; isSound && at < words.size(); at += size)
    {
      isSound = words.whole(at) > 0 && mesh_.pointOf(words.whole(at + card.firstNode)) != absent &&
        mesh_.pointOf(words.whole(at + card.firstNode + 1)) != absent;
    }
    return isSound;
  }

  /// Their lengths differ from one to the next, and between releases.
  void noteRigid(const Op2Words& words)
  {
    static const std::map<std::int64_t, const char*> cards{ { 6501, "RROD" }, { 6601, "RBAR" },
      { 6801, "RBE1" }, { 6901, "RBE2" }, { 7001, "RSPLINE" }, { 7101, "RBE3" },
      { 7201, "RSSCON" } };
    if (const auto card = cards.find(words.whole(0)); card != cards.end())
    {
      ++results_.skipped[text("lists of ", card->second, " elements")];
    }
  }

  void takeElements(const Op2Words& words)
  {
    const auto known = elementCards().find(words.whole(0));
    if (known == elementCards().end())
    {
      ++results_.skipped[text("lists of elements of kind ", words.whole(0))];
      return;
    }
    const ElementCard& card = known->second;
    if (card.nodes == 0)
    {
      results_.skipped[text(card.name, " elements")] += (words.size() - keyWords) / card.words;
      return;
    }
    // Releases differ by a word at the end.
    const std::array<std::size_t, 3> sizes{ card.words, card.words + 1, card.words - 1 };
    const auto* size = std::find_if(
      sizes.begin(), sizes.end(), [&](std::size_t own) { return fits(words, card, own); });
    if (size == sizes.end())
    {
      refuse(
        text("the ", card.name, " elements have nodes that the mesh lacks, or an unknown layout."));
    }
    for (std::size_t at = keyWords; at < words.size(); at += *size)
    {
      Element element{ idAt(words, at), card.shape, card.firstNode == 2 ? idAt(words, at + 1) : 0,
        {} };
      for (int node = 0; node < card.nodes; ++node)
      {
        element.nodes[node] = idAt(words, at + card.firstNode + node);
      }
      element.putUprightsLast();
      if (const std::string fault = mesh_.addElement(element); !fault.empty())
      {
        refuse(fault);
      }
    }
  }

  const Op2Records& file_;
  Results& results_;
  ElementMesh& mesh_;
  std::uint64_t offset_ = 0;
  Op2Systems systems_;
  std::map<std::int64_t, Definition> unresolved_;
  /// For each node, the systems of its coordinates and of its results.
  std::vector<std::int64_t> inputs_;
  std::vector<std::int64_t> outputs_;
};

} // namespace

Vec3 CoordinateSystem::toGlobal(Vec3 coordinates) const
{
  const auto [radius, second, third] = coordinates;
  if (kind == Cylindrical)
  {
    coordinates = radius * Axes::turned(second, 0, 0).x + Vec3{ 0, 0, third };
  }
  if (kind == Spherical)
  {
    coordinates = radius * Axes::turned(third, 0, second).z;
  }
  return origin + axes.toGlobal(coordinates);
}

Axes CoordinateSystem::axesAt(Vec3 point) const
{
  if (kind == Rectangular)
  {
    return axes;
  }
  const Vec3 own{ dot(point - origin, axes.x), dot(point - origin, axes.y),
    dot(point - origin, axes.z) };
  const double across = std::hypot(own.x, own.y);
  // On the axis, the angle is 0.
  const double round = across > 1e-12 * std::abs(own.z) ? std::atan2(own.y, own.x) : 0;
  const double down = kind == Spherical ? std::atan2(across, own.z) : 0;
  const Axes local = Axes::turned(round * 180 / M_PI, 0, down * 180 / M_PI);
  const Axes global{ axes.toGlobal(local.x), axes.toGlobal(local.y), axes.toGlobal(local.z) };
  return kind == Spherical ? Axes{ global.z, global.x, global.y } : global;
}

Op2Systems readOp2Geometry(const Op2Records& file, Results& results, const Progress& progress)
{
  return Op2MeshReader(file, results).run(progress);
}

} // namespace outcrop::fem
