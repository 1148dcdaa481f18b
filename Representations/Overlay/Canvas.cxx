#include "Representations/Overlay/Canvas.h"

#include "Core/Common/Text.h"
#include "Core/Wells/Well.h"
#include "EmbeddedShaders.h"
#include "Representations/Common/ModelView.h"

#include <vtkCamera.h>
#include <vtkOpenGLRenderWindow.h>
#include <vtkOpenGLShaderCache.h>
#include <vtkOpenGLVertexArrayObject.h>
#include <vtkRenderer.h>
#include <vtkShaderProgram.h>
#include <vtkTextureObject.h>

namespace outcrop
{
namespace
{

constexpr double pointsInSquare = 2;

Vec3i squareOf(Vec3 place)
{
  return (place / pointsInSquare).as<int>();
}

} // namespace

Canvas::Canvas(vtkRenderer& renderer, Store& store)
  : renderer_(renderer)
  , store_(store)
  , clipFromWorld_(Matrix::from(renderer.GetActiveCamera()->GetCompositeProjectionTransformMatrix(
      renderer.GetTiledAspectRatio(), -1, 1)))
  , isFromAbove_(std::abs(renderer.GetActiveCamera()->GetDirectionOfProjection()[2]) > 0.97)
  , scale_(std::max(renderer.GetVTKWindow()->GetDPI(), 1) * magnificationOf(renderer) / 72)
{
  vtkWindow& window = *renderer.GetVTKWindow();
  Vec3i pixels{};
  renderer.GetTiledSize(&pixels.x, &pixels.y);
  tileSize_ = pixels.as<double>();
  const Vec3 whole =
    tileSize_ * Vec3i{ window.GetTileScale()[0], window.GetTileScale()[1], 0 }.as<double>();
  tileCorner_ = { std::round(window.GetTileViewport()[0] * whole.x),
    std::round(window.GetTileViewport()[1] * whole.y), 0 };
  size_ = whole / scale_;
  const Vec3i last = squareOf(size_);
  isTaken_.resize(static_cast<std::size_t>(last.x + 1) * (last.y + 1));
}

std::optional<Vec3> Canvas::placeOf(Vec3 world) const
{
  const double depth = clipFromWorld_.wholeRow(3)(world);
  const Vec3 clip{ clipFromWorld_.wholeRow(0)(world) / depth,
    clipFromWorld_.wholeRow(1)(world) / depth, 0 };
  return depth > 0 && isFinite(clip)
    ? std::optional((tileCorner_ + (clip + Vec3{ 1, 1, 0 }) * tileSize_ / 2) / scale_)
    : std::nullopt;
}

bool Canvas::claim(const Box& box)
{
  if (!box.touches({ {}, size_ }))
  {
    return false;
  }
  const Vec3i low = squareOf(max(box.low, {}));
  const Vec3i high = squareOf(min(box.high, size_));
  const std::ptrdiff_t inRow = squareOf(size_).x + 1;
  for (const bool isTaking : { false, true })
  {
    for (int y = low.y; y <= high.y; ++y)
    {
      const auto first = isTaken_.begin() + y * inRow + low.x;
      const auto end = first + (high.x - low.x + 1);
      if (!isTaking && std::find(first, end, true) != end)
      {
        return false;
      }
      std::fill(first, end, isTaking);
    }
  }
  return true;
}

bool Canvas::text(
  const std::string& words, Vec3 place, Vec3 side, const TextStyle& style, Vec3 margin)
{
  if (words.empty() || !Box{ {}, size_ }.grown({ 30, 10, 0 }).touches({ place, place }))
  {
    return false;
  }
  const std::string key = std::to_string(style.points) + (style.isBold ? 'b' : ' ') + words;
  auto known = store_.textSizes.find(key);
  if (known == store_.textSizes.end())
  {
    known = store_.textSizes.emplace(key, sizeOfText(words, style)).first;
  }
  const Vec3 half = known->second / 2;
  const Vec3 middle = place + side * (half + Vec3{ 4, 4, 0 });
  if (!claim(Box{ middle, middle }.grown(half + margin + Vec3{ 1, -1, 0 })))
  {
    return false;
  }
  draw(outcrop::text(
         style.color.x, ' ', style.color.y, ' ', style.color.z, ' ', style.isBacked, ' ', key),
    middle, [&] { return textSprite(words, style, scale_); });
  return true;
}

bool Canvas::name(const std::string& words, Vec3 place, Vec3 side, const TextStyle& style)
{
  const std::string key = wells::wellKey(words);
  return names_.count(key) == 0 &&
    text(words, place, side, { style.color, style.points, style.isBacked, true }) &&
    names_.insert(key).second;
}

void Canvas::shape(const std::string& kind, Vec3 place, const Box& extent, const Shape& shape)
{
  if (Box{ extent.low + place, extent.high + place }.touches({ {}, size_ }))
  {
    draw(kind, place + extent.centre(), [&] { return shapeSprite(extent, shape, scale_); });
  }
}

void Canvas::draw(const std::string& key, Vec3 middle, const std::function<Sprite()>& make)
{
  const auto [found, isNew] = store_.sprites.try_emplace(std::to_string(scale_) + ' ' + key);
  auto& [texture, isUsed] = found->second;
  isUsed = true;
  if (Sprite sprite = isNew ? make() : Sprite(); !sprite.pixels.empty())
  {
    texture = vtkSmartPointer<vtkTextureObject>::New();
    texture->SetContext(static_cast<vtkOpenGLRenderWindow*>(renderer_.GetRenderWindow()));
    texture->Create2DFromRaw(
      sprite.width, sprite.height, 4, VTK_UNSIGNED_CHAR, sprite.pixels.data());
  }
  if (!texture)
  {
    return;
  }
  const Vec3 pixels{ 1.0 * texture->GetWidth(), 1.0 * texture->GetHeight(), 0 };
  // The bias keeps a place that is halfway on one side, in whichever tile it was worked out.
  const Vec3 corner = middle * scale_ - pixels / 2 + Vec3{ 0.501, 0.501, 0 };
  const Vec3 low = Vec3{ std::floor(corner.x), std::floor(corner.y), 0 } - tileCorner_;
  const auto toClip = [&](Vec3 pixel) {
    return Vec3{ 2 * pixel.x / tileSize_.x - 1, 2 * pixel.y / tileSize_.y - 1, 0 }.as<float>();
  };
  const Vec3f from = toClip(low);
  const Vec3f to = toClip(low + pixels);
  std::array<float, 8> inTexture{ 0, 0, 1, 0, 1, 1, 0, 1 };
  std::array<float, 12> corners{ from.x, from.y, 0, to.x, from.y, 0, to.x, to.y, 0, from.x, to.y,
    0 };
  program_ = program_ ? program_
                      : static_cast<vtkOpenGLRenderWindow*>(renderer_.GetRenderWindow())
                          ->GetShaderCache()
                          ->ReadyShaderProgram(shaders::vertSprite, shaders::fragSprite, "");
  if (program_)
  {
    texture->Activate();
    program_->SetUniformi("sprite", texture->GetTextureUnit());
    texture->CopyToFrameBuffer(
      inTexture.data(), corners.data(), program_, vtkNew<vtkOpenGLVertexArrayObject>());
    texture->Deactivate();
  }
}

} // namespace outcrop
