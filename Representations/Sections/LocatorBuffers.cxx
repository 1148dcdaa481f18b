#include "Representations/Sections/LocatorBuffers.h"

#include "Core/Common/Hash.h"
#include "Core/Common/Parallel.h"

namespace outcrop::sections
{

LocatorBuffers::LocatorBuffers(const LocatedMesh& mesh)
  : mesh_(mesh)
{
  const PieceSet& pieces = mesh.locator.pieces();
  frames_.lendTexels(pieces.frames, GL_RGBA32I);
  nodes_.lendTexels(mesh.locator.grid().nodes, GL_RG32I);
  lists_.lendTexels(mesh.locator.grid().lists, GL_RGBA32I);
  if (pieces.needsCorners)
  {
    corners_.lendTexels(pieces.corners, GL_RGBA32I);
    points_.lendTexels(pieces.points, GL_RGBA32F);
  }
}

void LocatorBuffers::color(const Coloring& coloring, std::uint64_t inputVersion)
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

void LocatorBuffers::label(const Buffer<Rgba>& cellColors)
{
  valuesKey_.reset();
  uploadOnCells(cellColors, GL_RGBA8);
}

void LocatorBuffers::uploadValues(const Coloring& coloring)
{
  const bool areColors = coloring.kind() == Coloring::Kind::Colors;
  if (coloring.kind() == Coloring::Kind::Solid)
  {
    values_.release();
  }
  else if (!coloring.isOnPoints())
  {
    areColors ? uploadOnCells(coloring.colors(), GL_RGBA8)
              : uploadOnCells(coloring.values(), GL_R32F);
  }
  else if (areColors)
  {
    uploadOnPoints(toChannels(coloring.colors()), 4);
  }
  else
  {
    uploadOnPoints(coloring.values(), coloring.valueWidth());
  }
}

void LocatorBuffers::uploadOnPoints(Buffer<float> values, int width)
{
  if (corners_.bytes() == 0)
  {
    corners_.lendTexels(mesh_.locator.pieces().corners, GL_RGBA32I);
  }
  mesh_.added.interpolate(values, values.size() / width, width);
  values_.uploadTexels(values, width == 1 ? GL_R32F : GL_RGBA32F);
}

template <typename Value>
void LocatorBuffers::uploadOnCells(const Buffer<Value>& values, GLenum format)
{
  // In the order of the pieces, which spares each fragment a fetch and the GPU a buffer.
  const Buffer<CellId>& cells = mesh_.locator.pieces().cells;
  Buffer<Value> ordered(cells.size());
  parallelFor(cells.size(), [&](std::size_t piece) { ordered[piece] = values[cells[piece]]; });
  values_.uploadTexels(ordered, format);
}

void LocatorBuffers::addOptions(ShaderOptions& options) const
{
  const PieceSet& pieces = mesh_.locator.pieces();
  options["TETRAHEDRA"] = pieces.hasTetrahedra;
  options["HEXAHEDRA"] = pieces.hasHexahedra;
  options["WARPED_PIECES"] = pieces.needsCorners;
  options["INNER_FACES"] = pieces.hasInnerFaces;
  options["UNIFORM_GRID"] = mesh_.locator.grid().kind == LocatorKind::Uniform;
  options["CENTROID_GRID"] = mesh_.locator.grid().kind == LocatorKind::Centroid;
}

void LocatorBuffers::setUniforms(Shader& shader) const
{
  shader.set("gridCounts", mesh_.locator.grid().counts);
  shader.set("blockCounts", mesh_.locator.grid().blockCounts);
  shader.set("longestNudge", mesh_.locator.pieces().longestNudge);
  shader.set("gridNodes", nodes_);
  shader.set("gridLists", lists_);
  shader.set("pieceFrames", frames_);
  shader.set("pieceCorners", corners_);
  shader.set("latticePoints", points_);
  shader.set("values", values_);
  table_.setUniforms(shader);
}

std::size_t LocatorBuffers::bytes() const
{
  return nodes_.bytes() + lists_.bytes() + frames_.bytes() + corners_.bytes() + points_.bytes() +
    values_.bytes() + table_.bytes();
}

} // namespace outcrop::sections
