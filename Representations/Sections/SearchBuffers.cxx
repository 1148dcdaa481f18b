#include "Representations/Sections/SearchBuffers.h"

#include "Core/Common/Gather.h"
#include "Core/Common/Hash.h"
#include "Representations/Common/CurvedValues.h"

namespace outcrop::sections
{
namespace
{

class LocatorBuffers : public SearchBuffers
{
public:
  explicit LocatorBuffers(const LocatedMesh& mesh)
    : mesh_(mesh)
    , pieces_(mesh.locator.pieces())
    , grid_(mesh.locator.grid())
  {
    frames_.lendTexels(pieces_.frames, GL_RGBA32I);
    nodes_.lendTexels(grid_.nodes, GL_RG32I);
    lists_.lendTexels(grid_.lists, GL_RGBA32I);
    if (const CurvedShapes& shapes = pieces_.shapes; shapes.areBent())
    {
      shapes.quadraticCount() > 0 ? shapes_.uploadTexels(shapes.packedBends(), GL_RGBA32I)
                                  : shapes_.lendTexels(shapes.coefficients(), GL_RGBA32F);
    }
    else if (pieces_.needsCorners && shapes.empty())
    {
      corners_.lendTexels(pieces_.corners, GL_RGBA32I);
      points_.lendTexels(pieces_.points, GL_RGBA32F);
    }
  }

  const Lattice& lattice() const override { return pieces_.lattice; }
  const Occupancy& occupancy() const override { return mesh_.locator.occupancy(); }
  std::size_t longestSearch() const override
  {
    return grid_.longestSearch + (pieces_.shapes.areBent() ? 4 : 1) * pieces_.shapes.terms().size();
  }
  const Buffer<CellId>& cells() override { return pieces_.cells; }

  void addOptions(ShaderOptions& options) const override
  {
    options["REGULAR_GRID"] = 0;
    options["TETRAHEDRA"] = pieces_.hasTetrahedra;
    options["HEXAHEDRA"] = pieces_.hasHexahedra;
    options["WARPED_PIECES"] = pieces_.needsCorners && pieces_.shapes.empty();
    options["BENT_PIECES"] = pieces_.shapes.areBent();
    options["SHAPE_TERMS"] = static_cast<int>(pieces_.shapes.quadraticCount());
    CurvedValues::addOptions(pieces_.shapes.terms(), options);
    options["INNER_FACES"] = pieces_.hasInnerFaces;
    options["UNIFORM_GRID"] = grid_.kind == LocatorKind::Uniform;
    options["CENTROID_GRID"] = grid_.kind == LocatorKind::Centroid;
  }

  void setUniforms(Shader& shader) const override
  {
    shader.set("gridCounts", grid_.counts);
    shader.set("blockCounts", grid_.blockCounts);
    shader.set("longestNudge", pieces_.longestNudge);
    shader.set("gridNodes", nodes_);
    shader.set("gridLists", lists_);
    shader.set("pieceFrames", frames_);
    shader.set("pieceCorners", corners_);
    shader.set("latticePoints", points_);
    shader.set("pieceShapes", shapes_);
    curved_.setUniforms(shader);
    SearchBuffers::setUniforms(shader);
  }

  std::size_t bytes() const override
  {
    return nodes_.bytes() + lists_.bytes() + frames_.bytes() + corners_.bytes() + points_.bytes() +
      shapes_.bytes() + curved_.bytes() + SearchBuffers::bytes();
  }

private:
  Buffer<float> pointValues(const PointReader& read, int width) override
  {
    Buffer<float> values = read(mesh_.points ? &*mesh_.points : nullptr);
    mesh_.added.interpolate(values, values.size() / width, width);
    if (!pieces_.shapes.empty())
    {
      curved_.upload(pieces_.shapes.elements(), pieces_.shapes.terms(), values, width);
      return {};
    }
    if (corners_.bytes() == 0)
    {
      corners_.lendTexels(pieces_.corners, GL_RGBA32I);
    }
    return values;
  }

  const LocatedMesh& mesh_;
  const PieceSet& pieces_;
  const SearchGrid& grid_;
  GpuBuffer nodes_{ "the locator's voxels" };
  GpuBuffer lists_{ "the locator's lists" };
  GpuBuffer frames_{ "the cells" };
  GpuBuffer corners_{ "the corners of the cells" };
  GpuBuffer points_{ "the points" };
  GpuBuffer shapes_{ "the shapes of the curved cells" };
  CurvedValues curved_;
};

class BrickBuffers : public SearchBuffers
{
public:
  explicit BrickBuffers(const BrickedGrid& grid)
    : grid_(grid)
  {
    pages_.lendTexels(grid.pages, GL_R32I);
    if (!grid.cellSpans.empty())
    {
      spans_.lendTexels(grid.cellSpans, GL_RG32F);
      ranges_.lendTexels(grid.cellRanges, GL_RG32I);
    }
  }

  const Lattice& lattice() const override { return grid_.lattice; }
  const Occupancy& occupancy() const override { return everywhere_; }
  std::size_t longestSearch() const override { return 1; }
  const Buffer<CellId>& cells() override
  {
    return cells_.empty() ? cells_ = grid_.cells() : cells_;
  }

  void addOptions(ShaderOptions& options) const override
  {
    options["REGULAR_GRID"] = 1;
    options["UNEVEN_GRID"] = !grid_.cellSpans.empty();
    options["INNER_FACES"] = 0;
  }

  void setUniforms(Shader& shader) const override
  {
    shader.set("gridFromLattice", Matrix::fromRows(grid_.fromLattice));
    shader.set("cellCounts", grid_.cellCounts);
    shader.set("longestNudge", grid_.longestNudge);
    shader.set("brickPages", pages_);
    shader.set("cellSpans", spans_);
    shader.set("cellRanges", ranges_);
    SearchBuffers::setUniforms(shader);
  }

  std::size_t bytes() const override
  {
    return pages_.bytes() + spans_.bytes() + ranges_.bytes() + SearchBuffers::bytes();
  }

private:
  Buffer<float> pointValues(const PointReader& read, int /*width*/) override
  {
    const Buffer<PointId> points = grid_.points();
    return read(&points);
  }

  const BrickedGrid& grid_;
  const Occupancy everywhere_{};
  /// Empty until they are asked for.
  Buffer<CellId> cells_;
  GpuBuffer pages_{ "the grid's bricks" };
  GpuBuffer spans_{ "the grid's coordinates" };
  GpuBuffer ranges_{ "the grid's coordinates" };
};

} // namespace

std::unique_ptr<SearchBuffers> SearchBuffers::of(const SectionIndex& index)
{
  if (index.grid)
  {
    return std::make_unique<BrickBuffers>(*index.grid);
  }
  return std::make_unique<LocatorBuffers>(*index.mesh);
}

void SearchBuffers::color(const Coloring& coloring, std::uint64_t inputVersion)
{
  const std::uint64_t key = combineHash(coloring.valuesKey(), inputVersion);
  if (valuesKey_ != key)
  {
    valuesKey_.reset();
    uploadValues(coloring);
    valuesKey_ = key;
  }
  table_.update(coloring);
}

void SearchBuffers::label(const Buffer<Rgba>& cellColors)
{
  valuesKey_.reset();
  values_.release();
  values_.uploadTexels(gathered(cellColors, cells()), GL_RGBA8);
}

void SearchBuffers::uploadValues(const Coloring& coloring)
{
  values_.release();
  numbers_ = {};
  const bool areColors = coloring.kind() == Coloring::Kind::Colors;
  const int width = areColors ? 4 : coloring.valueWidth();
  if (coloring.kind() == Coloring::Kind::Solid)
  {
    return;
  }
  // Those of cells go in the order of the pieces, which spares each fragment a fetch.
  if (areColors && !coloring.isOnPoints())
  {
    values_.uploadTexels(coloring.colors(&cells()), GL_RGBA8);
    return;
  }
  const auto read = [&](const Buffer<std::uint32_t>* items)
  { return areColors ? toChannels(coloring.colors(items)) : coloring.values(items); };
  numbers_ = coloring.isOnPoints() ? pointValues(read, width) : read(&cells());
  values_.lendTexels(numbers_, width == 1 ? GL_R32F : GL_RGBA32F);
}

void SearchBuffers::setUniforms(Shader& shader) const
{
  shader.set("values", values_);
  table_.setUniforms(shader);
}

std::size_t SearchBuffers::bytes() const
{
  return values_.bytes() + table_.bytes();
}

} // namespace outcrop::sections
