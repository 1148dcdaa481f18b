#pragma once

#include "Representations/Common/Matrix.h"
#include "Representations/Overlay/Sprites.h"

#include <vtkSmartPointer.h>

#include <set>
#include <unordered_map>

class vtkRenderer;
class vtkShaderProgram;
class vtkTextureObject;

namespace outcrop
{

/// Text and symbols over one frame. Places are in points from the lower left corner of the whole
/// picture, so a larger screenshot, which is drawn in tiles, is the same figure.
class Canvas
{
public:
  /// What lasts from frame to frame.
  struct Store
  {
    struct Entry
    {
      vtkSmartPointer<vtkTextureObject> texture;
      bool isUsed;
    };
    std::unordered_map<std::string, Entry> sprites;
    std::unordered_map<std::string, Vec3> textSizes;
  };

  Canvas(vtkRenderer& renderer, Store& store);

  Vec3 size() const { return size_; }
  /// Nothing if it is behind the camera.
  std::optional<Vec3> placeOf(Vec3 world) const;
  bool isFromAbove() const { return isFromAbove_; }

  /// `side` says where it stands from the place: -1, 0 or 1 along x and y. It is left out, and the
  /// result is false, if it or its margin would cover earlier text, or it is out of sight.
  bool text(
    const std::string& words, Vec3 place, Vec3 side, const TextStyle& style, Vec3 margin = {});
  /// The same for a name that is to stand once, whoever writes it.
  bool name(const std::string& words, Vec3 place, Vec3 side, const TextStyle& style);
  /// `extent` is from the place. Shapes of one `kind` must look alike.
  void shape(const std::string& kind, Vec3 place, const Box& extent, const Shape& shape);
  /// Keeps later text out of a box. False if it was not free.
  bool claim(const Box& box);

private:
  void draw(const std::string& key, Vec3 middle, const std::function<Sprite()>& make);

  vtkRenderer& renderer_;
  Store& store_;
  vtkShaderProgram* program_ = nullptr;
  Matrix clipFromWorld_;
  bool isFromAbove_;
  /// Pixels for each point.
  double scale_;
  /// Of the tile, in pixels.
  Vec3 tileCorner_{};
  Vec3 tileSize_{};
  Vec3 size_{};
  /// For squares of a few points, whether text is there.
  std::vector<bool> isTaken_;
  std::set<std::string> names_;
};

} // namespace outcrop
