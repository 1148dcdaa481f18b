#include "Representations/Overlay/Sprites.h"

#include "Core/Files/TextFile.h"

#include <vtkImageData.h>
#include <vtkNew.h>
#include <vtkTextProperty.h>
#include <vtkTextRenderer.h>

namespace outcrop
{
namespace
{

std::array<std::uint8_t, 4> spritePixel(Vec3 color, double opacity)
{
  const auto byte = [](double share)
  { return static_cast<std::uint8_t>(std::lround(255 * std::clamp(share, 0.0, 1.0))); };
  return { byte(color.x), byte(color.y), byte(color.z), byte(opacity) };
}

std::string drawable(const std::string& words)
{
  constexpr std::size_t longest = 200;
  return asUtf8(std::string_view(words).substr(0, longest));
}

} // namespace

Vec3 contrastTo(Vec3 color)
{
  return color.x + color.y + color.z > 1.5 ? Vec3{ 0, 0, 0 } : Vec3{ 1, 1, 1 };
}

Vec3 sizeOfText(const std::string& words, const TextStyle& style)
{
  const vtkNew<vtkTextProperty> font;
  font->SetFontSize(style.points);
  font->SetBold(style.isBold);
  std::array<int, 4> box{};
  vtkTextRenderer::GetInstance()->GetBoundingBox(
    font, drawable(words), box.data(), 72, vtkTextRenderer::FreeType);
  return Vec3i{ box[1] - box[0] + 1, box[3] - box[2] + 1, 0 }.as<double>();
}

Sprite textSprite(const std::string& words, const TextStyle& style, double scale)
{
  const vtkNew<vtkTextProperty> font;
  font->SetFontSize(style.points);
  font->SetBold(style.isBold);
  const vtkNew<vtkImageData> image;
  std::array<int, 2> size{};
  if (!vtkTextRenderer::GetInstance()->RenderString(font, drawable(words), image, size.data(),
        static_cast<int>(std::lround(72 * scale)), vtkTextRenderer::FreeType) ||
    size[0] * size[1] == 0)
  {
    return {};
  }
  const auto* glyphs = static_cast<const std::uint8_t*>(image->GetScalarPointer());
  const int stride = image->GetDimensions()[0];
  const int rim = static_cast<int>(std::max(1L, std::lround(scale)));
  const auto inkAt = [&](int x, int y)
  {
    x -= rim;
    y -= rim;
    return x >= 0 && y >= 0 && x < size[0] && y < size[1] ? glyphs[4 * (y * stride + x) + 3] / 255.0
                                                          : 0;
  };
  Sprite sprite{ size[0] + 2 * rim, size[1] + 2 * rim, {} };
  for (int y = 0; y < sprite.height; ++y)
  {
    for (int x = 0; x < sprite.width; ++x)
    {
      double back = style.isBacked ? 1 : 0;
      for (int up = -rim; up <= rim; ++up)
      {
        for (int across = -rim; across <= rim && back < 1; ++across)
        {
          back = std::max(
            back, up * up + across * across <= rim * (rim + 1) ? inkAt(x + across, y + up) : 0);
        }
      }
      const double ink = inkAt(x, y);
      back *= 0.7 * (1 - ink);
      sprite.pixels.push_back(
        spritePixel(style.color * ink + contrastTo(style.color) * back, ink + back));
    }
  }
  return sprite;
}

Sprite shapeSprite(const Box& extent, const Shape& shape, double scale)
{
  constexpr int samples = 3;
  const Vec3 size = extent.size() * scale;
  Sprite sprite{ static_cast<int>(std::ceil(size.x)), static_cast<int>(std::ceil(size.y)), {} };
  for (int y = 0; y < sprite.height; ++y)
  {
    for (int x = 0; x < sprite.width; ++x)
    {
      Vec3 sum{};
      double covered = 0;
      for (int sample = 0; sample < samples * samples; ++sample)
      {
        const Vec3 within =
          (Vec3i{ sample % samples, sample / samples, 0 }.as<double>() + Vec3{ 0.5, 0.5, 0 }) /
          samples;
        if (const std::optional<Vec3> color =
              shape(extent.low + (Vec3i{ x, y, 0 }.as<double>() + within) / scale))
        {
          sum += *color;
          ++covered;
        }
      }
      sprite.pixels.push_back(
        spritePixel(sum / (samples * samples), covered / (samples * samples)));
    }
  }
  return sprite;
}

} // namespace outcrop
