#include "Representations/Overlay/OverlayLayer.h"

#include "Representations/Frames/OpenGL.h"

#include <vtkBoundingBox.h>
#include <vtkObjectFactory.h>
#include <vtkOpenGLRenderWindow.h>
#include <vtkOpenGLState.h>
#include <vtkPropCollection.h>
#include <vtkRenderer.h>
#include <vtkTextureObject.h>

namespace outcrop
{

class OverlayProp : public vtkProp
{
public:
  static OverlayProp* New() { VTK_STANDARD_NEW_BODY(OverlayProp); }
  vtkTypeMacro(OverlayProp, vtkProp);

  std::vector<const OverlayLayer*> Layers;

  static OverlayProp& Of(vtkRenderer& renderer)
  {
    vtkPropCollection* all = renderer.GetViewProps();
    vtkCollectionSimpleIterator next = nullptr;
    for (all->InitTraversal(next); vtkProp* prop = all->GetNextProp(next);)
    {
      if (auto* own = SafeDownCast(prop))
      {
        return *own;
      }
    }
    const vtkNew<OverlayProp> added;
    added->PickableOff();
    added->Renderer = &renderer;
    renderer.AddViewProp(added);
    return *added;
  }

  /// During a frame they fill the view, as only what is within a process's bounds is taken of its
  /// picture. Reset Camera finds none.
  double* GetBounds() override
  {
    if (!this->Renderer || this->Renderer->GetLayer() != 0 || !this->Renderer->GetRenderWindow() ||
      this->Renderer->GetRenderWindow()->CheckInRenderStatus() == 0)
    {
      return nullptr;
    }
    vtkBoundingBox box;
    for (int corner = 0; corner < 4; ++corner)
    {
      Vec3 point{ corner % 2 == 0 ? -1.0 : 1.0, corner < 2 ? -1.0 : 1.0, 0 };
      this->Renderer->ViewToWorld(point.x, point.y, point.z);
      box.AddPoint(point.x, point.y, point.z);
    }
    box.GetBounds(this->Bounds.data());
    return this->Bounds.data();
  }

  int RenderOverlay(vtkViewport* viewport) override
  {
    auto& renderer = *static_cast<vtkRenderer*>(viewport);
    if (renderer.GetSelector())
    {
      return 0;
    }
    vtkOpenGLState* state =
      static_cast<vtkOpenGLRenderWindow*>(renderer.GetRenderWindow())->GetState();
    const vtkOpenGLState::ScopedglEnableDisable depthTest(state, GL_DEPTH_TEST);
    const vtkOpenGLState::ScopedglEnableDisable culling(state, GL_CULL_FACE);
    const vtkOpenGLState::ScopedglEnableDisable blending(state, GL_BLEND);
    const vtkOpenGLState::ScopedglBlendFuncSeparate blendFunction(state);
    const vtkOpenGLState::ScopedglDepthFunc depthFunction(state);
    const vtkOpenGLState::ScopedglDepthMask depthMask(state);
    // Joining the pictures of several processes drops the pixels that have no depth.
    state->SetEnumState(GL_DEPTH_TEST, renderer.GetLayer() == 0);
    state->vtkglDepthFunc(GL_ALWAYS);
    state->vtkglDepthMask(GL_TRUE);
    state->vtkglDisable(GL_CULL_FACE);
    state->vtkglEnable(GL_BLEND);
    state->vtkglBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);

    std::stable_sort(this->Layers.begin(), this->Layers.end(),
      [](const OverlayLayer* a, const OverlayLayer* b) { return a->rank_ < b->rank_; });
    Canvas canvas(renderer, this->Kept);
    for (const OverlayLayer* layer : this->Layers)
    {
      layer->paint_(canvas);
    }
    for (auto sprite = this->Kept.sprites.begin(); sprite != this->Kept.sprites.end();)
    {
      sprite = std::exchange(sprite->second.isUsed, false) ? std::next(sprite)
                                                           : this->Kept.sprites.erase(sprite);
    }
    if (this->Kept.textSizes.size() > 100'000)
    {
      this->Kept.textSizes.clear();
    }
    return 1;
  }

  void ReleaseGraphicsResources(vtkWindow* window) override
  {
    for (const auto& [key, sprite] : this->Kept.sprites)
    {
      if (sprite.texture)
      {
        sprite.texture->ReleaseGraphicsResources(window);
      }
    }
    this->Kept = {};
  }

private:
  Canvas::Store Kept;
  vtkWeakPointer<vtkRenderer> Renderer;
  std::array<double, 6> Bounds{};
};

OverlayLayer::OverlayLayer(Rank rank, std::function<void(Canvas&)> paint)
  : rank_(rank)
  , paint_(std::move(paint))
{
}

OverlayLayer::~OverlayLayer()
{
  showIn(nullptr);
}

void OverlayLayer::showIn(vtkRenderer* renderer)
{
  if (renderer == renderer_)
  {
    return;
  }
  if (renderer_)
  {
    OverlayProp& prop = OverlayProp::Of(*renderer_);
    prop.Layers.erase(std::remove(prop.Layers.begin(), prop.Layers.end(), this), prop.Layers.end());
    if (prop.Layers.empty())
    {
      renderer_->RemoveViewProp(&prop);
    }
  }
  renderer_ = renderer;
  if (renderer)
  {
    OverlayProp::Of(*renderer).Layers.push_back(this);
  }
}

} // namespace outcrop
