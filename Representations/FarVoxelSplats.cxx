#include "Representations/FarVoxelSplats.h"

#include "EmbeddedShaders.h"

#include <vtkMapper.h>
#include <vtkOpenGLRenderWindow.h>
#include <vtkOpenGLState.h>

#include <cstring>

namespace outcrop
{

void drawPixelRect(Shader& shader, const ModelView& view, const Footprint& footprint)
{
  const auto x = [&](int column) { return 2.0 * column / view.width - 1; };
  const auto y = [&](int row) { return 2.0 * row / view.height - 1; };
  const PixelRect& pixels = footprint.pixels;
  shader.set("rectLow", Vec3{ x(pixels.left), y(pixels.bottom), 2 * footprint.depth - 1 });
  shader.set("rectHigh", x(pixels.right), y(pixels.top));
  glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
}

void setViewportCorner(Shader& shader, int columnsFurther, int rowsFurther)
{
  std::array<GLint, 4> viewport{};
  glGetIntegerv(GL_VIEWPORT, viewport.data());
  shader.set("viewportCorner", viewport[0] + columnsFurther, viewport[1] + rowsFurther);
}

bool FarVoxelSplats::isFaster()
{
  const auto* renderer = reinterpret_cast<const char*>(glGetString(GL_RENDERER));
  const std::array names{ "llvmpipe", "softpipe", "SWR", "Software" };
  return renderer &&
    std::any_of(
      names.begin(), names.end(), [&](const char* name) { return std::strstr(renderer, name); });
}

farvox::FrameCounts FarVoxelSplats::draw(
  vtkOpenGLRenderWindow& window, const std::vector<FarVoxelCopy>& copies, VeilMode veil)
{
  std::vector<farvox::ShownCopy> shown;
  shown.reserve(copies.size());
  for (const FarVoxelCopy& copy : copies)
  {
    shown.push_back(copy.shown);
  }
  for (GpuBuffer& layer : layers_)
  {
    layer.release();
  }
  farvox::splat(shown, veil != VeilMode::Merged, picture_);

  vtkOpenGLState* state = window.GetState();
  const vtkOpenGLState::ScopedglEnableDisable blends(state, GL_BLEND);
  const vtkOpenGLState::ScopedglBlendFuncSeparate blending(state);
  const vtkOpenGLState::ScopedglDepthMask writesDepth(state);
  const FarVoxelCopy& first = copies.front();
  state->SetEnumState(GL_BLEND, !first.shown.label);
  state->vtkglBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
  for (const bool isVeil : { false, true })
  {
    const farvox::SplatLayer& layer = isVeil ? picture_.veil : picture_.main;
    if (layer.used.empty())
    {
      continue;
    }
    state->vtkglDepthMask(!isVeil || veil == VeilMode::ApartWithDepth);
    layers_[isVeil].lendTexels(layer.pixels, GL_RG32I);
    Shader shader(shaders::vertFarVoxelRect, shaders::fragFarVoxelRect, { { "PICTURE", 1 } },
      window, *first.mapper, *first.actor);
    shader.set("pixels", layers_[isVeil]);
    shader.set("pictureWidth", picture_.area.right - picture_.area.left);
    setViewportCorner(shader, picture_.area.left, picture_.area.bottom);
    drawPixelRect(shader, first.view, { layer.used, 0.5 });
  }
  return picture_.counts;
}

} // namespace outcrop
