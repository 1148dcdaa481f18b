#pragma once

#include "Representations/Overlay/Canvas.h"

#include <vtkWeakPointer.h>

namespace outcrop
{

/// Paints over each frame of a renderer. All layers of a renderer share one canvas.
class OverlayLayer
{
public:
  /// Text of an earlier rank is placed first, and so wins.
  enum class Rank
  {
    Legends,
    Wells,
    Others
  };

  OverlayLayer(Rank rank, std::function<void(Canvas&)> paint);
  ~OverlayLayer();
  OverlayLayer(const OverlayLayer&) = delete;
  OverlayLayer& operator=(const OverlayLayer&) = delete;

  /// With null it paints nowhere.
  void showIn(vtkRenderer* renderer);

private:
  friend class OverlayProp;

  Rank rank_;
  std::function<void(Canvas&)> paint_;
  vtkWeakPointer<vtkRenderer> renderer_;
};

} // namespace outcrop
