#include "Core/Formats/Cad/ObjPieces.h"

#include "Core/Common/Text.h"
#include "Core/Files/LineScanner.h"
#include "Core/Files/ScratchList.h"
#include "Core/Formats/Cad/CadFile.h"

#include <charconv>
#include <filesystem>
#include <set>
#include <unordered_map>
#include <utility>

namespace outcrop::farvox
{
namespace
{

struct ObjVertex
{
  Vec3 position;
  /// Below 0 without one.
  Vec3f color;
};

/// The vertices or the normals of a file, which wait on the disk, and those that a piece uses.
template <typename Item>
class ObjList : public ScratchList<Item, 512>
{
public:
  using ScratchList<Item, 512>::ScratchList;

  /// The number that an item has in the piece, from 1. It may come later in the file.
  std::size_t use(std::uint64_t index, std::uint64_t line)
  {
    highest_ = std::max(highest_, { index, line });
    return used_.emplace(index, used_.size() + 1).first->second;
  }

  /// Those that the piece uses, by their numbers in it. The next piece starts with none.
  std::vector<Item> takeUsed(const LineScanner& lines, const char* kind)
  {
    if (!used_.empty() && highest_.first >= this->size())
    {
      lines.refuse(text("the face has ", kind, ' ', grouped(highest_.first + 1), ", but there are ",
                     grouped(this->size()), "."),
        highest_.second);
    }
    std::vector<std::pair<std::uint64_t, std::size_t>> byPlace(used_.begin(), used_.end());
    std::sort(byPlace.begin(), byPlace.end());
    std::vector<Item> items(byPlace.size());
    std::vector<Item> page;
    std::size_t held = this->pageCount();
    for (const auto& [index, number] : byPlace)
    {
      if (const std::size_t wanted = index / this->perPage; std::exchange(held, wanted) != wanted)
      {
        this->read(wanted, page);
      }
      items[number - 1] = page[index % this->perPage];
    }
    used_.clear();
    return items;
  }

private:
  std::unordered_map<std::uint64_t, std::size_t> used_;
  /// With its line.
  std::pair<std::uint64_t, std::uint64_t> highest_{};
};

template <typename Number>
void appendObjNumber(std::string& to, const char* before, Number number)
{
  std::array<char, 32> digits{};
  to.append(before).append(digits.data(), std::to_chars(digits.data(), &digits.back(), number).ptr);
}

void appendObjVector(std::string& to, const char* before, Vec3f vector)
{
  appendObjNumber(to, before, vector.x);
  appendObjNumber(to, " ", vector.y);
  appendObjNumber(to, " ", vector.z);
}

class ObjSplitter
{
public:
  ObjSplitter(const std::string& path, ScratchFile& scratch)
    : lines(path)
    , vertices_(scratch)
    , normals_(scratch)
    , fileName_(std::filesystem::path(path).stem())
  {
  }

  void readLine();
  ObjPiece takePiece();

  LineScanner lines;
  /// Of the piece's faces.
  std::size_t corners = 0;

private:
  /// Without a comment.
  std::size_t wordCount() const
  {
    const std::vector<std::string_view>& words = lines.words();
    return std::find_if(words.begin(), words.end(), [](auto word) { return word[0] == '#'; }) -
      words.begin();
  }
  Vec3 vectorAt(std::size_t word) const
  {
    return { lines.number(word), lines.number(word + 1), lines.number(word + 2) };
  }
  std::uint64_t indexOf(std::string_view digits, std::uint64_t count) const;
  void beginFaces();
  void readFace();

  ObjList<ObjVertex> vertices_;
  ObjList<Vec3f> normals_;
  std::optional<Vec3> origin_;
  std::set<std::string> libraries_;
  std::string fileName_;
  std::string object_;
  std::string group_;
  std::string material_;
  std::unordered_map<std::string, std::size_t> parts_;
  std::vector<std::string> newParts_;
  std::string faces_;
  /// Whether `faces_` has named the part and the material that now hold.
  bool isAnnounced_ = false;
  /// From 0 to 255, as some scanners write them.
  bool areColorsBytes_ = false;
};

void ObjSplitter::readLine()
{
  const std::string_view keyword = lines.words()[0];
  if (keyword == "v")
  {
    const std::size_t count = wordCount();
    vertices_.add({ vectorAt(1) / (count == 5 ? lines.number(4) : 1),
      count > 5 ? vectorAt(4).as<float>() : Vec3f{ -1, -1, -1 } });
  }
  else if (keyword == "vn")
  {
    // Windows spells a normal that is not a number as -1.#IND.
    const bool isNone = lines.rest().find(".#") != std::string_view::npos;
    normals_.add(isNone ? Vec3f{} : vectorAt(1).as<float>());
  }
  else if (keyword == "f")
  {
    readFace();
  }
  else if (keyword == "mtllib")
  {
    // Several names, or one with spaces in it.
    const std::vector<std::string_view> names(lines.words().begin() + 1, lines.words().end());
    const auto isWhole = [](std::string_view name)
    { return upperCase(std::filesystem::path(name).extension()) == ".MTL"; };
    for (const std::string_view name :
      std::all_of(names.begin(), names.end(), isWhole) ? names : std::vector{ lines.rest() })
    {
      libraries_.emplace(name);
    }
  }
  else if (keyword == "o" || keyword == "g" || keyword == "usemtl")
  {
    group_ = keyword == "o" ? "" : group_;
    (keyword == "o" ? object_ : (keyword == "g" ? group_ : material_)) = lines.rest();
    isAnnounced_ = false;
  }
  else if (keyword.size() > 1 && keyword[0] == 'v' && keyword != "vt" && keyword != "vp")
  {
    lines.refuse(quote(keyword) + " is no keyword of OBJ.");
  }
}

std::uint64_t ObjSplitter::indexOf(std::string_view digits, std::uint64_t count) const
{
  std::int64_t number = 0;
  const char* end = digits.data() + digits.size();
  if (std::from_chars(digits.data(), end, number).ptr != end || number == 0 ||
    number < -static_cast<std::int64_t>(count))
  {
    lines.refuse(quote(digits) + " is not the number of a vertex or a normal.");
  }
  return number < 0 ? count + number : number - 1;
}

void ObjSplitter::beginFaces()
{
  const bool hasGroup = !group_.empty() && group_ != object_ && group_ != "default";
  const std::string name = hasGroup ? object_ + (object_.empty() ? "" : "/") + group_
                                    : (object_.empty() ? fileName_ : object_);
  const auto [part, isNew] = parts_.emplace(name, parts_.size());
  if (isNew)
  {
    newParts_.push_back(name);
  }
  // Assimp would go back to an earlier object of the same name, but not to its mesh.
  faces_ += text("o ", part->second, '-', faces_.size(), '\n');
  faces_ += material_.empty() ? "" : "usemtl " + material_ + '\n';
}

void ObjSplitter::readFace()
{
  const std::size_t count = wordCount();
  if (count < 4)
  {
    lines.refuse("the face has fewer than three corners. Is the file cut short?");
  }
  if (!std::exchange(isAnnounced_, true))
  {
    beginFaces();
  }
  faces_ += 'f';
  for (std::size_t word = 1; word < count; ++word)
  {
    // The vertex, then perhaps its texture coordinates and its normal.
    const std::string_view corner = lines.words()[word];
    const std::size_t first = corner.find('/');
    const std::size_t last = corner.rfind('/');
    const std::uint64_t vertex = indexOf(corner.substr(0, first), vertices_.size());
    appendObjNumber(faces_, " ", vertices_.use(vertex, lines.lineNumber()));
    if (last != first && last + 1 < corner.size())
    {
      const std::uint64_t normal = indexOf(corner.substr(last + 1), normals_.size());
      appendObjNumber(faces_, "//", normals_.use(normal, lines.lineNumber()));
    }
  }
  faces_ += '\n';
  corners += count - 1;
}

ObjPiece ObjSplitter::takePiece()
{
  const std::vector<ObjVertex> vertices = vertices_.takeUsed(lines, "vertex");
  ObjPiece piece{ {}, origin_.value_or(originNear(vertices.front().position)),
    std::exchange(newParts_, {}) };
  origin_ = piece.origin;
  for (const std::string& library : libraries_)
  {
    piece.text += "mtllib " + library + '\n';
  }
  const bool hasColors =
    std::any_of(vertices.begin(), vertices.end(), [](auto& of) { return of.color.x >= 0; });
  areColorsBytes_ = areColorsBytes_ ||
    std::any_of(vertices.begin(), vertices.end(), [](auto& of) { return largest(of.color) >= 2; });
  for (const ObjVertex& vertex : vertices)
  {
    appendObjVector(piece.text, "\nv ", (vertex.position - piece.origin).as<float>());
    if (hasColors)
    {
      appendObjVector(piece.text, " ",
        vertex.color.x < 0 ? Vec3f{ 1, 1, 1 } : vertex.color / (areColorsBytes_ ? 255.0F : 1.0F));
    }
  }
  for (const Vec3f normal : normals_.takeUsed(lines, "normal"))
  {
    appendObjVector(piece.text, "\nvn ", normal);
  }
  piece.text += '\n' + std::exchange(faces_, {});
  corners = 0;
  isAnnounced_ = false;
  return piece;
}

} // namespace

void splitObj(const std::string& path, std::size_t cornersPerPiece, ScratchFile& scratch,
  const std::function<void(const ObjPiece&)>& take, const Progress& progress)
{
  ObjSplitter splitter(path, scratch);
  for (bool hasLine = true; hasLine;)
  {
    hasLine = splitter.lines.next();
    if (hasLine)
    {
      splitter.readLine();
    }
    if (splitter.corners >= (hasLine ? cornersPerPiece : 1))
    {
      take(splitter.takePiece());
    }
    if (splitter.lines.lineNumber() % 65'536 == 0)
    {
      progress.report(splitter.lines.shareDone());
    }
  }
}

} // namespace outcrop::farvox
