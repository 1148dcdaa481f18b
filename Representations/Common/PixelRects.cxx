#include "Representations/Common/PixelRects.h"

#include "EmbeddedShaders.h"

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

void drawPixels(const GpuBuffer& pixels, PixelRect area, PixelRect used, const ModelView& view,
  vtkOpenGLRenderWindow& window, vtkAbstractMapper& mapper, vtkActor& actor)
{
  Shader shader(
    shaders::vertPixelRect, shaders::fragPixelRect, { { "PICTURE", 1 } }, window, mapper, actor);
  shader.set("pixels", pixels);
  shader.set("pictureWidth", area.right - area.left);
  setViewportCorner(shader, area.left, area.bottom);
  drawPixelRect(shader, view, { used, 0.5 });
}

} // namespace outcrop
