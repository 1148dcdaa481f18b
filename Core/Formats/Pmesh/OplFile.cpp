#include "Core/Formats/Pmesh/OplFile.h"

#include "Core/Common/Error.h"
#include "Core/Common/Parallel.h"
#include "Core/Common/Text.h"
#include "Core/Files/LineScanner.h"
#include "Core/Files/OutputFile.h"
#include "Core/Formats/Pmesh/OffFile.h"
#include "Core/Progressive/Simplify/HalfEdgeMesh.h"
#include "Core/Progressive/Simplify/Levels.h"
#include "Core/Progressive/Simplify/VertexTree.h"

#include <charconv>
#include <filesystem>
#include <numeric>
#include <unordered_map>

// A record splits v into v1, which is our parent, and v0, our child. It names two half-edges that
// come to v: h, on the left, will come to v1, and g, on the right, to v0.
namespace outcrop::progressive
{
namespace
{

/// Where the wing is, for a half-edge of a record.
enum class Wing
{
  /// The half-edge is on the border, and no triangle is made there.
  None,
  AtOrigin,
  /// At the end of the next half-edge.
  Beyond
};

/// The cases of section 4.4.1. For g in 2.(c).i, its table and its example differ; this follows the
/// example, which is also the mirror image of 2.(b).i.
struct OplCase
{
  std::string_view label;
  Wing h;
  Wing g;
};
constexpr std::array<OplCase, 7> oplCases{ { { "1.(a)", Wing::None, Wing::AtOrigin },
  { "1.(b)", Wing::None, Wing::Beyond }, { "2.(a)", Wing::AtOrigin, Wing::AtOrigin },
  { "2.(b).i", Wing::AtOrigin, Wing::Beyond }, { "2.(b).ii", Wing::Beyond, Wing::Beyond },
  { "2.(c).i", Wing::Beyond, Wing::AtOrigin }, { "2.(c).ii", Wing::Beyond, Wing::Beyond } } };

constexpr std::string_view singleComment = "single precision";
constexpr std::string_view countComment = "triangles with all operations: ";

std::string bareLabel(std::string_view label)
{
  std::string bare;
  std::copy_if(label.begin(), label.end(), std::back_inserter(bare),
    [](char letter) { return letter != '.' && letter != '(' && letter != ')'; });
  return upperCase(bare);
}

/// The neighbour that is `steps` places on from another, anticlockwise; or noIndex.
std::uint32_t neighbourPast(const HalfEdgeMesh::Ring& ring, std::uint32_t other, std::size_t steps)
{
  const std::size_t slot =
    std::find_if(ring.begin(), ring.end(), [&](auto spoke) { return spoke.neighbour == other; }) -
    ring.begin();
  return slot < ring.size() ? ring[(slot + steps) % ring.size()].neighbour : noIndex;
}

class OplReader
{
public:
  OplReader(const OplPair& paths, const Progress& progress)
  {
    readBase(paths.off, progress.part(0, 0.1));
    // With no operations there may be no bytes.
    if (InputFile(paths.opl).size() > 0)
    {
      readOperations(paths.opl, progress.part(0.1, 1));
    }
    ProgressiveMesh& mesh = stored.mesh;
    mesh.triangles = edges_->triangles();
    if (isCut_ || mesh.triangles.size() < stored.wholeTriangles)
    {
      stored.warning = text(paths.opl, ": it is cut short after ", grouped(mesh.splits.size()),
        " operations, or is still arriving, so it gives only ", grouped(mesh.triangles.size()),
        " triangles.");
    }
    stored.wholeTriangles = std::max(stored.wholeTriangles, mesh.triangles.size());
    addUpErrors();
    stored.sources.points.resize(mesh.positions.size());
    stored.sources.cells.resize(mesh.triangles.size());
    std::iota(stored.sources.points.begin(), stored.sources.points.end(), 0);
    std::iota(stored.sources.cells.begin(), stored.sources.cells.end(), 0);
  }

  StoredMesh stored;

private:
  Vec3 rounded(Vec3 at) const
  {
    return stored.isSinglePrecision && largest(absolute(at)) < 1e38
      ? Vec3{ toSingle(at.x), toSingle(at.y), toSingle(at.z) }
      : at;
  }

  void readBase(const std::string& path, const Progress& progress)
  {
    const OffMesh base = readOff(path, progress);
    for (const std::string& comment : base.comments)
    {
      stored.isSinglePrecision = stored.isSinglePrecision || comment == singleComment;
      if (comment.rfind(countComment, 0) == 0)
      {
        std::from_chars(comment.data() + countComment.size(), comment.data() + comment.size(),
          stored.wholeTriangles);
      }
    }
    for (const Vec3 at : base.points)
    {
      const auto vertex = static_cast<std::uint32_t>(stored.mesh.positions.size());
      vertices_[vertex] = vertex;
      stored.mesh.positions.push_back(rounded(at));
    }
    Buffer<TriangleIds> triangles(base.starts.size() - 1);
    for (std::size_t face = 0; face < triangles.size(); ++face)
    {
      if (base.starts[face + 1] != 3 * face + 3)
      {
        throw Error(text(path, ": face ", face, " is no triangle, so no .opl file can refine it."));
      }
      std::copy_n(&base.corners[3 * face], 3, triangles[face].begin());
    }
    triangleCount_ = static_cast<std::uint32_t>(triangles.size());
    try
    {
      edges_.emplace(base.points.size(), triangles);
    }
    catch (const Error& error)
    {
      throw Error(text(path, ": no .opl file can refine this mesh. ", error.what()));
    }
  }

  void readOperations(const std::string& path, const Progress& progress)
  {
    constexpr std::size_t fields = 15;
    LineScanner line(path, LineScanner::Dialect::Numbers);
    for (bool isFirst = true; line.next(); isFirst = false)
    {
      if (isFirst && std::isalpha(line.words()[0][0], std::locale::classic()))
      {
        continue;
      }
      if (const std::size_t count = line.words().size(); count != fields)
      {
        const std::uint64_t number = line.lineNumber();
        isCut_ = count < fields && line.words()[0] == "1" && !line.next();
        if (isCut_)
        {
          return;
        }
        line.refuse(
          text("an operation has ", fields, " fields, but this has ", count, "."), number);
      }
      if (stored.mesh.splits.size() % chunkSize == 0)
      {
        progress.report(line.shareDone());
      }
      apply(line);
    }
  }

  std::uint32_t vertexAt(const LineScanner& line, std::size_t word) const
  {
    const auto found = vertices_.find(line.wholeNumber(word, "number of a vertex"));
    if (found == vertices_.end())
    {
      line.refuse(text("there is no vertex ", line.words()[word],
        " at this point. Does the .off file belong to this one?"));
    }
    return found->second;
  }

  std::uint32_t wingAt(const LineScanner& line, std::size_t word, Wing wing) const
  {
    const std::uint32_t origin = vertexAt(line, word);
    const std::uint32_t found =
      neighbourPast(ring_, origin, wing == Wing::Beyond ? ring_.size() - 1 : 0);
    if (found == noIndex)
    {
      line.refuse(
        text("vertex ", line.words()[word], " is no neighbour of ", line.words()[2], "."));
    }
    return wing == Wing::None ? noIndex : found;
  }

  void apply(const LineScanner& line)
  {
    if (line.wholeNumber(0, "type of operation") != 1)
    {
      line.refuse("only operations of type 1, edge collapses, are known.");
    }
    const std::string label = bareLabel(line.words()[1]);
    const auto* kind = std::find_if(oplCases.begin(), oplCases.end(),
      [&](const OplCase& known) { return bareLabel(known.label) == label; });
    if (kind == oplCases.end())
    {
      line.refuse(quote(line.words()[1]) + " is none of the cases from 1.(a) to 2.(c).ii.");
    }
    ProgressiveMesh& mesh = stored.mesh;
    const std::uint32_t parent = vertexAt(line, 2);
    const auto child = static_cast<std::uint32_t>(mesh.positions.size());
    edges_->ring(parent, ring_);
    const VertexSplit split{ parent, wingAt(line, 3, kind->h), wingAt(line, 5, kind->g),
      triangleCount_, 0 };
    if (!edges_->split(operationOf(split, child)))
    {
      line.refuse(
        text("the edges round vertex ", line.words()[2], " do not fit case ", kind->label, "."));
    }
    vertices_.erase(line.wholeNumber(2, "number of a vertex"));
    for (const auto& [word, vertex] : { std::pair{ 4, parent }, std::pair{ 6, child } })
    {
      if (!vertices_.emplace(line.wholeNumber(word, "number of a vertex"), vertex).second)
      {
        line.refuse(text("there is a vertex ", line.words()[word], " already."));
      }
    }
    const auto pointAt = [&](std::size_t word)
    {
      line.wholeNumber(word + 3, "flag for a free vertex");
      return rounded({ line.finiteNumber(word, "coordinate"),
        line.finiteNumber(word + 1, "coordinate"), line.finiteNumber(word + 2, "coordinate") });
    };
    mesh.deviations.push_back(std::max(liftOf(parent, pointAt(7)), liftOf(parent, pointAt(11))));
    mesh.merged.push_back(std::exchange(mesh.positions[parent], pointAt(11)));
    mesh.positions.push_back(pointAt(7));
    mesh.splits.push_back(split);
    triangleCount_ += split.triangleCount();
  }

  /// How far a point is from the planes round a vertex, or from the border through it.
  float liftOf(std::uint32_t vertex, Vec3 point) const
  {
    const Buffer<Vec3>& at = stored.mesh.positions;
    const Vec3 move = point - at[vertex];
    double lift = 0;
    for (std::size_t slot = 0; slot < ring_.size(); ++slot)
    {
      const Vec3 u = at[ring_[slot].neighbour] - at[vertex];
      const Vec3 v = at[ring_[(slot + 1) % ring_.size()].neighbour] - at[vertex];
      const double distance = ring_[slot].corner == noIndex
        ? std::min(length(cross(move, u)) / length(u), length(cross(move, v)) / length(v))
        : std::abs(dot(move, cross(u, v))) / length(cross(u, v));
      lift = distance > lift ? distance : lift;
    }
    return static_cast<float>(std::min(lift, 1e30));
  }

  void addUpErrors()
  {
    ProgressiveMesh& mesh = stored.mesh;
    Buffer<float> below(mesh.positions.size(), 0);
    float error = 0;
    for (std::size_t split = mesh.splits.size(); split-- > 0;)
    {
      float& own = below[mesh.splits[split].parent];
      own = std::hypot(std::max(own, below[mesh.childOf(split)]), mesh.deviations[split]);
      mesh.deviations[split] = own;
      error = std::max(error, own);
      mesh.splits[split].error = steppedError(error);
    }
  }

  std::optional<HalfEdgeMesh> edges_;
  /// By their numbers in the files.
  std::unordered_map<std::uint32_t, std::uint32_t> vertices_;
  HalfEdgeMesh::Ring ring_;
  std::uint32_t triangleCount_ = 0;
  bool isCut_ = false;
};

/// Writes words apart, and coordinates in the fewest digits that give them back.
class WordWriter
{
public:
  WordWriter(const std::string& path, bool isSinglePrecision)
    : file_(path)
    , isSinglePrecision_(isSinglePrecision)
  {
  }

  template <typename... Words>
  void line(const Words&... words)
  {
    (add(words), ...);
    text_.back() = '\n';
    if (text_.size() > 1 << 20)
    {
      flush();
    }
  }
  void flush()
  {
    file_.append(text_.data(), text_.size());
    text_.clear();
  }
  void commit() { file_.commit(); }

private:
  template <typename Number>
  void addNumber(Number number)
  {
    std::array<char, 32> digits{};
    const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr;
    add(std::string_view(digits.data(), end - digits.data()));
  }
  void add(std::string_view word) { (text_ += word) += ' '; }
  void add(std::size_t number) { addNumber(number); }
  void add(Vec3 at)
  {
    for (const double value : { at.x, at.y, at.z })
    {
      isSinglePrecision_ ? addNumber(static_cast<float>(value)) : addNumber(value);
    }
  }

  OutputFile file_;
  bool isSinglePrecision_;
  std::string text_;
};

/// `before` is the ring of v, and the others those of v0 and v1.
const OplCase& oplCaseOf(std::uint32_t left, std::uint32_t right, const HalfEdgeMesh::Ring& before,
  const HalfEdgeMesh::Ring& v0, const HalfEdgeMesh::Ring& v1)
{
  if (left == noIndex)
  {
    return oplCases[right == before[0].neighbour ? 1 : 0];
  }
  if (v1.back().corner == noIndex)
  {
    return oplCases[v0.size() == 3 ? 4 : 3];
  }
  return oplCases[v0.back().corner != noIndex ? 2 : (v1.size() == 3 ? 6 : 5)];
}

} // namespace

OplPair::OplPair(const std::string& path)
{
  const std::string ending = std::filesystem::path(path).extension().string();
  const auto named = [&](const std::string& lower)
  {
    const auto with = [&](const std::string& other)
    { return std::filesystem::path(path).replace_extension(other).string(); };
    // In the same case as the given name, unless only the other is there.
    const bool isUpper = ending == upperCase(ending);
    const std::string same = with(isUpper ? upperCase(lower) : lower);
    const std::string other = with(isUpper ? lower : upperCase(lower));
    std::error_code ignored;
    const bool isOther =
      !std::filesystem::exists(same, ignored) && std::filesystem::exists(other, ignored);
    return upperCase(ending) == upperCase(lower) ? path : (isOther ? other : same);
  };
  off = named(".off");
  opl = named(".opl");
}

bool OplPair::isNameOfOne(const std::string& path)
{
  const std::string ending = upperCase(std::filesystem::path(path).extension().string());
  return ending == ".OFF" || ending == ".OPL";
}

bool OplPair::hasOperations() const
{
  std::error_code missing;
  return std::filesystem::file_size(opl, missing) > 0 && !missing;
}

StoredMesh readOplPair(const OplPair& paths, const Progress& progress)
{
  return std::move(OplReader(paths, progress).stored);
}

void writeOplPair(const OplPair& paths, const ProgressiveMesh& mesh, std::size_t level,
  bool isSinglePrecision, const Progress& progress)
{
  const Buffer<TriangleIds> triangles = trianglesAt(mesh, level);
  WordWriter off(paths.off, isSinglePrecision);
  off.line("OFF");
  off.line("#", text(countComment, mesh.triangles.size()));
  if (isSinglePrecision)
  {
    off.line("#", singleComment);
  }
  off.line(mesh.vertexCount(level), triangles.size(), "0");
  for (const Vec3 at : positionsAt(mesh, level))
  {
    off.line(at);
  }
  for (const auto& [a, b, c] : triangles)
  {
    off.line("3", a, b, c);
  }

  WordWriter opl(paths.opl, isSinglePrecision);
  const VertexTree tree(mesh);
  HalfEdgeMesh edges(mesh.vertexCount(level), triangles);
  // Both vertices of a split get new numbers.
  std::vector<std::size_t> names(mesh.positions.size());
  std::iota(names.begin(), names.end(), 0);
  std::size_t nextName = mesh.vertexCount(level);
  HalfEdgeMesh::Ring before;
  std::array<HalfEdgeMesh::Ring, 2> rings;
  for (std::size_t index = level; index < mesh.splits.size(); ++index)
  {
    if (index % chunkSize == 0)
    {
      progress.report(static_cast<double>(index) / static_cast<double>(mesh.splits.size()));
    }
    const VertexSplit& split = mesh.splits[index];
    std::array ends{ mesh.childOf(index), split.parent };
    std::array places{ positionBefore(mesh, ends[0], tree.firstSplits[ends[0]]),
      positionBefore(mesh, ends[1], tree.nextSplits[index]) };
    edges.ring(split.parent, before);
    static_cast<void>(edges.split(operationOf(split, ends[0])));
    auto [left, right] = std::pair{ split.left, split.right };
    if (right == noIndex)
    {
      std::swap(left, right);
      std::swap(ends[0], ends[1]);
      std::swap(places[0], places[1]);
    }
    edges.ring(ends[0], rings[0]);
    edges.ring(ends[1], rings[1]);
    const OplCase& kind = oplCaseOf(left, right, before, rings[0], rings[1]);
    const auto originOf = [&](std::uint32_t wing, Wing place)
    {
      return names[place == Wing::None
          ? before[0].neighbour
          : neighbourPast(before, wing, place == Wing::Beyond ? 1 : 0)];
    };
    const auto isFree = [&](int end) { return rings[end].back().corner == noIndex ? "0" : "1"; };
    opl.line("1", kind.label, names[split.parent], originOf(left, kind.h), nextName + 1,
      originOf(right, kind.g), nextName, places[0], isFree(0), places[1], isFree(1));
    names[ends[0]] = nextName++;
    names[ends[1]] = nextName++;
  }
  off.flush();
  opl.flush();
  opl.commit();
  off.commit();
}

} // namespace outcrop::progressive
