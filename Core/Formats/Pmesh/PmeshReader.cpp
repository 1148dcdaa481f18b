#include "Core/Formats/Pmesh/PmeshReader.h"

#include "Core/Common/Text.h"
#include "Core/Files/InputFile.h"
#include "Core/Formats/Pmesh/PmeshLayout.h"
#include "Core/Formats/Pmesh/PmeshSources.h"
#include "Core/Formats/Pmesh/PmeshSplits.h"

#include <numeric>

namespace outcrop::progressive
{

class PmeshReader::Decoder
{
public:
  explicit Decoder(const InputFile& file)
  {
    checkSignature(file);
    pmesh::Fields fields(needChunk(file));
    header_.transfer(fields);
    stored_.arrays = std::move(header_.arrays);
    stored_.isSinglePrecision = header_.isSinglePrecision != 0;
    stored_.wholeTriangles = header_.wholeTriangles;
    stored_.roundingError = header_.code.step * std::sqrt(0.75);
    geometry_.emplace(header_.code, nullptr);
    rows_.emplace(header_.hasSeams != 0);
    decode(needChunk(file), true);
    exchangeResult();
  }

  /// Whether the file still starts with what has been read.
  bool fits(const InputFile& file) const
  {
    pmesh::Frame found{};
    if (file.size() >= offset_)
    {
      file.read(
        offset_ - frame_.bytes - sizeof(found), sizeof(found), reinterpret_cast<char*>(&found));
    }
    return found.bytes == frame_.bytes && found.checksum == frame_.checksum;
  }

  const StoredMesh& read(const InputFile& file, DetailGoal goal, const Progress& progress)
  {
    goal = goal.inTriangles(header_.wholeTriangles);
    stored_.warning.clear();
    exchangeResult();
    const bool isByError = goal.measure == DetailGoal::Measure::Error;
    const double whole = goal.measure == DetailGoal::Measure::Vertices
      ? 1.0 * header_.vertices + header_.splits
      : header_.wholeTriangles;
    for (const ProgressiveMesh& mesh = geometry_->mesh(); mesh.splits.size() < header_.splits;)
    {
      const auto reached = static_cast<double>(goal.measure == DetailGoal::Measure::Vertices
          ? mesh.positions.size()
          : geometry_->triangleCount());
      if (isByError ? mesh.finestError + stored_.roundingError <= goal.value
                    : reached >= goal.value)
      {
        break;
      }
      progress.report(std::min(1.0, reached / (isByError ? whole : std::min(whole, goal.value))));
      const std::string lack = nextChunk(file);
      if (!lack.empty())
      {
        stored_.warning =
          text(file.path(), ": ", lack, ", so it gives only ", grouped(geometry_->triangleCount()),
            " of its ", grouped(header_.wholeTriangles), " triangles.");
        break;
      }
      decode(chunk_, false);
    }
    exchangeResult();
    if (stored_.mesh.triangles.size() != geometry_->triangleCount())
    {
      stored_.mesh.triangles = geometry_->edges().triangles();
      stored_.sources.cells.resize(stored_.mesh.triangles.size());
      std::iota(stored_.sources.cells.begin(), stored_.sources.cells.end(), 0);
    }
    return stored_;
  }

  std::uint64_t offset() const { return offset_; }

private:
  /// The coders work on the mesh, and lend it to the result between calls.
  void exchangeResult()
  {
    std::swap(stored_.mesh, geometry_->mesh());
    std::swap(stored_.sources, rows_->sources());
  }

  void checkSignature(const InputFile& file)
  {
    std::string start(std::min<std::uint64_t>(file.size(), offset_), '\0');
    file.read(0, start.size(), start.data());
    if (start.compare(0, 8, pmesh::signature, 0, start.size()) != 0)
    {
      throw Error(file.path() + ": this is no progressive mesh: it lacks the signature of one.");
    }
    std::uint32_t version = pmesh::version;
    if (start.size() == offset_)
    {
      std::memcpy(&version, &start[8], sizeof(version));
    }
    if (version != pmesh::version)
    {
      throw Error(text(file.path(), ": it is of version ", version,
        ", but this Outcrop reads version ", pmesh::version, ". Use a newer one."));
    }
  }

  /// Returns what is wrong, if anything is.
  std::string nextChunk(const InputFile& file)
  {
    pmesh::Frame frame{};
    const std::uint64_t start = offset_ + sizeof(frame);
    if (file.size() >= start)
    {
      file.read(offset_, sizeof(frame), reinterpret_cast<char*>(&frame));
    }
    if (file.size() < start + frame.bytes)
    {
      return text("it is cut short at byte ", grouped(file.size()), ", or is still arriving");
    }
    chunk_.resize(frame.bytes);
    file.read(start, chunk_.size(), chunk_.data());
    if (pmesh::checksumOf(chunk_, frame_.checksum) != frame.checksum)
    {
      return text("the chunk at byte ", grouped(offset_), " is damaged: its checksum is wrong");
    }
    frame_ = frame;
    offset_ = start + frame.bytes;
    return {};
  }

  const std::string& needChunk(const InputFile& file)
  {
    const std::string lack = nextChunk(file);
    if (!lack.empty())
    {
      throw Error(text(file.path(), ": ", lack, ", and not even its coarsest mesh is whole."));
    }
    return chunk_;
  }

  void decode(std::string_view content, bool isBase)
  {
    ProgressiveMesh& mesh = geometry_->mesh();
    const std::size_t firstRow = rows_->rowCount();
    const std::size_t firstTriangle = geometry_->triangleCount();
    pmesh::Fields fields(content);
    std::uint32_t splits = 0;
    fields.numbers(splits, mesh.finestError);
    if (splits > header_.splits - mesh.splits.size() || !(mesh.finestError >= 0))
    {
      throw BadCode("a chunk has impossible numbers");
    }
    // The coder runs out of bytes long before a false count could fill the memory.
    const std::string_view modelled = fields.block();
    RangeCoder coder(modelled, fields.block());
    if (isBase)
    {
      geometry_->codeBase(coder, header_.vertices, header_.triangles);
      rows_->codeBase(coder, geometry_->edges(), header_.vertices, header_.triangles);
    }
    for (; splits > 0; --splits)
    {
      geometry_->codeSplit(coder);
      rows_->codeSplit(
        coder, geometry_->edges(), mesh.splits.back(), mesh.childOf(mesh.splits.size() - 1));
    }
    for (ValueArray& array : stored_.arrays)
    {
      fields.takeRows(array,
        array.isOnCells ? geometry_->triangleCount() - firstTriangle
                        : rows_->rowCount() - firstRow);
    }
  }

  pmesh::Header header_;
  /// Of the last chunk, and where that ends.
  pmesh::Frame frame_{ 0, 0 };
  std::uint64_t offset_ = pmesh::signature.size() + sizeof(pmesh::version);
  std::string chunk_;
  std::optional<SplitCoder> geometry_;
  std::optional<SourceCoder> rows_;
  StoredMesh stored_;
};

PmeshReader::PmeshReader(std::string path)
  : path_(std::move(path))
{
}

PmeshReader::~PmeshReader() = default;

const StoredMesh& PmeshReader::read(DetailGoal goal, const Progress& progress)
{
  // Whatever is thrown leaves no half-read state behind.
  std::unique_ptr<Decoder> decoder = std::move(decoder_);
  const InputFile file(path_);
  try
  {
    if (!decoder || !decoder->fits(file))
    {
      decoder = std::make_unique<Decoder>(file);
    }
    const StoredMesh& stored = decoder->read(file, goal, progress);
    decoder_ = std::move(decoder);
    return stored;
  }
  catch (const BadCode& fault)
  {
    throw Error(text(path_, ": ", fault.what(), ", before byte ",
      grouped(decoder ? decoder->offset() : file.size()),
      ". The checksums are right, so the program that wrote it is at fault."));
  }
}

std::uint64_t PmeshReader::bytesRead() const
{
  return decoder_ ? decoder_->offset() : 0;
}

} // namespace outcrop::progressive
