#include "Representations/Progressive/RefinedBuffers.h"

#include "Core/Common/Gather.h"
#include "Core/Common/Hash.h"
#include "Filters/Wireframe/FaceConversion.h"
#include "Representations/Common/TriangleRuns.h"

#include <vtkOpenGLState.h>

namespace outcrop::progressive
{
namespace
{

Rgba mixedColors(Rgba from, Rgba to, float share)
{
  const auto channel = [&](unsigned char Rgba::*which)
  { return static_cast<unsigned char>(std::lround(mixed<float>(from.*which, to.*which, share))); };
  return { channel(&Rgba::red), channel(&Rgba::green), channel(&Rgba::blue),
    channel(&Rgba::alpha) };
}

} // namespace

RefinedBuffers::RefinedBuffers(RefinedSurface& surface)
  : surface_(surface)
{
}

template <typename Item>
Buffer<Item> RefinedBuffers::laidOut(const Buffer<Item>& items, std::size_t width) const
{
  return isApart_ ? gathered(items, corners_, width) : items;
}

template <typename Value, typename Mix>
Buffer<Value> RefinedBuffers::atVertices(
  const Buffer<Value>& values, bool areOnPoints, std::size_t width, const Mix& mix) const
{
  const DrawnMesh& drawn = surface_.drawn();
  if (areOnPoints)
  {
    Buffer<Value> own = gathered(values, drawn.morphPoints(), width);
    drawn.morph(own, width, mix);
    return laidOut(own, width);
  }
  return gathered(values, cellsOfCorners(), width);
}

Buffer<std::uint32_t> RefinedBuffers::cellsOfCorners() const
{
  const DrawnMesh& drawn = surface_.drawn();
  Buffer<std::uint32_t> cells(corners_.size());
  parallelFor(cells.size(), [&](std::size_t corner) { cells[corner] = drawn.cells[corner / 3]; });
  return cells;
}

void RefinedBuffers::layOut(std::uint64_t frame, bool apart)
{
  const DrawnMesh& drawn = surface_.drawn();
  const std::uint64_t key = combineHash(surface_.version(), apart);
  if (std::exchange(layoutKey_, key) != key)
  {
    isApart_ = apart;
    corners_.resize(apart ? 3 * drawn.triangles.size() : 0);
    // Each coordinate runs from the line at a corner to the line that is opposite.
    Buffer<std::array<std::uint8_t, 4>> coordinates(corners_.size());
    parallelFor(corners_.size(),
      [&](std::size_t corner)
      {
        corners_[corner] = drawn.triangles[corner / 3][corner % 3];
        coordinates[corner].fill(wireframe::wireSpan);
        coordinates[corner][corner % 3] = 0;
      });
    lines_.upload(coordinates);
    apart ? triangles_.release() : triangles_.upload(drawn.triangles);
  }
  if (std::exchange(verticesKey_, combineHash(key, frame)) != combineHash(key, frame))
  {
    vertices_.upload(laidOut(drawn.positions));
  }
}

void RefinedBuffers::color(const Coloring& coloring, std::uint64_t inputVersion)
{
  const std::uint64_t inputKey = combineHash(coloring.valuesKey(), inputVersion);
  if (std::exchange(inputKey_, inputKey) != inputKey)
  {
    numbers_ = coloring.kind() == Coloring::Kind::Values ? coloring.values() : Buffer<float>();
    colors_ = coloring.kind() == Coloring::Kind::Colors ? coloring.colors() : Buffer<Rgba>();
  }
  const std::uint64_t key = combineHash(inputKey, verticesKey_);
  if (std::exchange(valuesKey_, key) != key)
  {
    values_.release();
    if (!colors_.empty())
    {
      values_.uploadTexels(atVertices(colors_, coloring.isOnPoints(), 1, mixedColors), GL_RGBA8);
    }
    else if (const int width = coloring.valueWidth(); !numbers_.empty())
    {
      values_.uploadTexels(atVertices(numbers_, coloring.isOnPoints(), width, mixed<float>),
        width == 1 ? GL_R32F : GL_RGBA32F);
    }
  }
  table_.update(coloring);
}

void RefinedBuffers::label(const Buffer<Rgba>& cellColors)
{
  valuesKey_.reset();
  values_.uploadTexels(atVertices(cellColors, false, 1, mixedColors), GL_RGBA8);
}

void RefinedBuffers::shade(
  const MeshBlocks& input, std::uint64_t inputVersion, bool usesGivenNormals)
{
  const std::uint64_t key = combineHash(combineHash(inputVersion, usesGivenNormals), verticesKey_);
  if (std::exchange(normalsKey_, key) == key)
  {
    return;
  }
  Buffer<Vec3f> normals = usesGivenNormals
    ? wireframe::readNormals(input, surface_.drawn().morphPoints())
    : Buffer<Vec3f>();
  hasOwnNormals_ = normals.empty();
  if (hasOwnNormals_)
  {
    normals = surface_.normals();
  }
  else
  {
    surface_.drawn().morph(normals, 1, mixed<Vec3f>);
  }
  const std::size_t lacking = std::count(normals.begin(), normals.end(), Vec3f{});
  lacksSomeNormals_ = lacking > 0;
  lacking == normals.size() ? normals_.release() : normals_.upload(laidOut(normals));
}

void RefinedBuffers::addOptions(ShaderOptions& options) const
{
  options["SMOOTH_NORMALS"] = normals_.bytes() > 0;
  options["LACKS_SOME_NORMALS"] = normals_.bytes() > 0 && lacksSomeNormals_ && !hasOwnNormals_;
  options["FADES_TO_FACETS"] = normals_.bytes() > 0 && hasOwnNormals_;
  options["WIRE_SPAN"] = wireframe::wireSpan;
}

void RefinedBuffers::draw(
  Shader& shader, vtkOpenGLState& state, const ModelView& view, bool hidesBacks)
{
  view.setUniforms(shader, Matrix::translation(surface_.whole().graph.bounds.centre()));
  shader.set("values", values_);
  table_.setUniforms(shader);
  shader.setAttribute("drawnAt", vertices_);
  shader.setAttribute("wireCoordinates", lines_, { 4, GL_UNSIGNED_BYTE, 0, 0 });
  shader.setAttribute("surfaceNormal", normals_);
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, triangles_.buffer());

  const auto drawTriangles = [&](std::size_t first, std::size_t end)
  { (isApart_ ? drawUnindexed : drawIndexed)(3 * first, 3 * (end - first)); };
  const std::size_t oneSided = hidesBacks ? surface_.drawn().solidTriangles : 0;
  const vtkOpenGLState::ScopedglEnableDisable culling(&state, GL_CULL_FACE);
  state.vtkglEnable(GL_CULL_FACE);
  state.vtkglCullFace(view.viewFromModel.determinant() < 0 ? GL_FRONT : GL_BACK);
  drawTriangles(0, oneSided);
  state.vtkglDisable(GL_CULL_FACE);
  drawTriangles(oneSided, surface_.drawn().triangles.size());
}

std::size_t RefinedBuffers::bytes() const
{
  return vertices_.bytes() + triangles_.bytes() + lines_.bytes() + normals_.bytes() +
    values_.bytes() + table_.bytes();
}

} // namespace outcrop::progressive
