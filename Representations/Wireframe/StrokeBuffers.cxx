#include "Representations/Wireframe/StrokeBuffers.h"

#include "Core/Common/Gather.h"
#include "Core/Common/Hash.h"
#include "Filters/Wireframe/ThinConversion.h"
#include "Representations/Common/TriangleRuns.h"

namespace outcrop::wireframe
{

void StrokeBuffers::place(const MeshBlocks& input, std::uint64_t inputVersion)
{
  if (endsKey_ == inputVersion)
  {
    return;
  }
  const std::vector<Vec3> positions = positionsIn(input, strokes_->ends);
  centre_ = finiteBoundsOf(positions).centre();
  std::vector<std::array<float, 4>> texels;
  for (const Vec3 position : positions)
  {
    const auto [x, y, z] = (position - centre_).as<float>();
    texels.push_back({ x, y, z, 0 });
  }
  ends_.uploadTexels(texels, GL_RGBA32F);
  endsKey_ = inputVersion;
}

void StrokeBuffers::color(const Coloring& coloring, std::uint64_t inputVersion)
{
  table_.update(coloring);
  const std::uint64_t key = combineHash(coloring.valuesKey(), inputVersion);
  if (valuesKey_ == key || coloring.kind() == Coloring::Kind::Solid)
  {
    return;
  }
  valuesKey_.reset();
  const bool areColors = coloring.kind() == Coloring::Kind::Colors;
  const int width = areColors ? 4 : coloring.valueWidth();
  const auto read = [&](const Buffer<std::uint32_t>* items)
  { return areColors ? toChannels(coloring.colors(items)) : coloring.values(items); };
  values_.uploadTexels(
    coloring.isOnPoints() ? strokes_->ends.valuesFrom(read, width) : read(&strokes_->cells),
    width == 1 ? GL_R32F : GL_RGBA32F);
  valuesKey_ = key;
}

void StrokeBuffers::label(const Buffer<Rgba>& cellColors)
{
  valuesKey_.reset();
  values_.uploadTexels(gathered(cellColors, strokes_->cells), GL_RGBA8);
}

void StrokeBuffers::draw(
  Shader& shader, const Drawing& drawing, const MeshBlocks& input, const SectionLimits& limits)
{
  const ModelView& view = drawing.view;
  view.setUniforms(shader, Matrix::translation(centre_));
  shader.set("clipFromView", view.clipFromView);
  shader.set("viewportSize", view.width, view.height);
  shader.set("nearest", view.isParallel ? 0 : view.nearest);
  const double radius = drawing.lineWidth() / 2 + 1 / drawing.coarseness.pixelSize;
  shader.set("strokeRadii", std::max(radius, 0.7), std::max(2.5 * radius, 1.0));
  shader.set("strokeEnds", ends_);
  shader.set("values", values_);
  table_.setUniforms(shader);
  looks_.setUniforms(shader, drawing, input, strokes_->cells);
  limits_.setUniforms(shader, limits, strokes_->cells, centre_.z, 1);
  drawUnindexed(0, 6 * strokes_->size());
}

} // namespace outcrop::wireframe
