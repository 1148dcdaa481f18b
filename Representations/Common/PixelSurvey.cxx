#include "Representations/Common/PixelSurvey.h"

#include "Core/Common/Error.h"
#include "Core/Common/Parallel.h"
#include "Core/Common/Text.h"

#include <vtkNew.h>
#include <vtkOpenGLFramebufferObject.h>
#include <vtkOpenGLRenderWindow.h>
#include <vtkOpenGLState.h>

namespace outcrop
{
namespace
{

/// Floats for colour and depth, which take the place of the window while this lasts.
class SurveyTarget
{
public:
  SurveyTarget(vtkOpenGLRenderWindow& window, int width, int height)
    : window_(window)
    , state_(*window.GetState())
    , viewport_(&state_)
    , clearColor_(&state_)
    , writesColor_(&state_)
    , writesDepth_(&state_)
    , comparison_(&state_)
    , blends_(&state_, GL_BLEND)
    , scissors_(&state_, GL_SCISSOR_TEST)
    , testsDepth_(&state_, GL_DEPTH_TEST)
  {
    state_.PushFramebufferBindings();
    buffer_->SetContext(&window);
    isComplete = buffer_->PopulateFramebuffer(width, height, true, 1, VTK_FLOAT, true, 32, 0);
    state_.vtkglViewport(0, 0, width, height);
    state_.vtkglDisable(GL_BLEND);
    state_.vtkglDisable(GL_SCISSOR_TEST);
    state_.vtkglEnable(GL_DEPTH_TEST);
    state_.vtkglDepthFunc(GL_LEQUAL);
    state_.vtkglDepthMask(GL_TRUE);
    state_.vtkglColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    state_.vtkglClearColor(0, 0, 0, 0);
    state_.vtkglClearDepth(1);
  }
  ~SurveyTarget()
  {
    state_.PopFramebufferBindings();
    buffer_->ReleaseGraphicsResources(&window_);
  }
  SurveyTarget(const SurveyTarget&) = delete;
  SurveyTarget& operator=(const SurveyTarget&) = delete;

  bool isComplete = false;

private:
  vtkOpenGLRenderWindow& window_;
  vtkOpenGLState& state_;
  vtkOpenGLState::ScopedglViewport viewport_;
  vtkOpenGLState::ScopedglClearColor clearColor_;
  vtkOpenGLState::ScopedglColorMask writesColor_;
  vtkOpenGLState::ScopedglDepthMask writesDepth_;
  vtkOpenGLState::ScopedglDepthFunc comparison_;
  vtkOpenGLState::ScopedglEnableDisable blends_;
  vtkOpenGLState::ScopedglEnableDisable scissors_;
  vtkOpenGLState::ScopedglEnableDisable testsDepth_;
  vtkNew<vtkOpenGLFramebufferObject> buffer_;
};

double cellOfLabel(const std::array<float, 4>& color)
{
  double cell = 0;
  for (int channel = 3; channel >= 0; --channel)
  {
    cell = 256 * cell + std::rint(255 * color[channel]);
  }
  return cell;
}

} // namespace

PixelSurvey::PixelSurvey(const ModelView& shown)
  : view(shown)
  , distances(static_cast<std::size_t>(shown.width) * shown.height, NAN)
  , contents(distances.size(), NAN)
{
}

Buffer<Rgba> cellLabels(std::size_t count)
{
  Buffer<Rgba> labels(count);
  parallelFor(count,
    [&](std::size_t cell)
    {
      const auto byte = [&](int shift) { return static_cast<unsigned char>(cell >> shift); };
      labels[cell] = { byte(0), byte(8), byte(16), byte(24) };
    });
  return labels;
}

void addToSurvey(PixelSurvey& survey, const Drawing& drawing, const std::function<void()>& draw)
{
  const ModelView& view = drawing.view;
  const SurveyTarget target(drawing.window, view.width, view.height);
  if (!target.isComplete)
  {
    throw Error(text("The OpenGL driver has no room for a buffer of ", view.width, " x ",
      view.height, " pixels to pick from. Make the view smaller."));
  }
  drawing.window.GetState()->vtkglClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  draw();

  Buffer<std::array<float, 4>> colors(survey.distances.size());
  Buffer<float> depths(colors.size());
  glReadPixels(0, 0, view.width, view.height, GL_RGBA, GL_FLOAT, colors.data());
  glReadPixels(0, 0, view.width, view.height, GL_DEPTH_COMPONENT, GL_FLOAT, depths.data());
  parallelFor(colors.size(),
    [&](std::size_t pixel)
    {
      if (depths[pixel] < 1 && !survey.covers(pixel))
      {
        survey.distances[pixel] = view.distanceAt(depths[pixel]);
        survey.contents[pixel] = drawing.purpose == Drawing::Purpose::Cells
          ? cellOfLabel(colors[pixel])
          : drawing.coloring.valueOf(colors[pixel][0]);
      }
    });
}

} // namespace outcrop
