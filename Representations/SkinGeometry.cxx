#include "Representations/SkinGeometry.h"

#include <vtkOpenGLRenderWindow.h>
#include <vtkOpenGLState.h>

namespace outcrop
{
namespace
{

/// Past this a model is hard to recognise, and most of its triangles are single faces anyway.
constexpr double coarsestInteractiveError = 8;

DetailView detailView(const ModelView& view, Vec3 origin)
{
  const Matrix viewFromSkin = view.viewFromModel * Matrix::translation(origin);
  const Matrix clip = view.clipFromView * viewFromSkin;
  const Matrix axes = viewFromSkin.transposed();
  const std::array<double, 16>& projection = view.clipFromView.elements;

  DetailView result{};
  result.x = clip.wholeRow(0);
  result.y = clip.wholeRow(1);
  result.w = clip.wholeRow(3);
  result.scale = { length(axes.row(0)), length(axes.row(1)), length(axes.row(2)) };
  result.depth = Affine{}.minus(1, viewFromSkin.wholeRow(2));
  result.nearestW = view.isParallel ? 1 : projection[11] / (projection[10] - 1);
  result.pixelsPerLength = std::max(projection[0] * view.width, projection[5] * view.height) / 2;
  if (!view.isParallel)
  {
    // In a corner of the window, a step along the line of sight shows too.
    result.pixelsPerLength *= length(Vec3{ (1 + std::abs(projection[2])) / projection[0],
      (1 + std::abs(projection[6])) / projection[5], 1 });
  }
  return result;
}

/// Whether the near clipping plane leaves the box whole, so that no inside can be seen.
bool isBeyondNearPlane(const Box& box, const ModelView& view)
{
  const Matrix clip = view.clipFromView * view.viewFromModel;
  const Affine beyond = clip.wholeRow(2).minus(-1, clip.wholeRow(3));
  return beyond(box.centre()) >= dot(absolute(beyond.slope), box.size() / 2);
}

} // namespace

SkinGeometry::SkinGeometry(const Skin& skin)
  : skin_(skin)
  , detail_(skin)
{
  vertices_.lend(skin.vertices);
}

std::size_t SkinGeometry::trianglesIn(const DetailView& view) const
{
  const std::vector<std::size_t>& starts = detail_.triangles().starts;
  std::size_t indices = 0;
  for (const std::size_t block : detail_.blocksInView(view))
  {
    indices += starts[block + 1] - starts[block];
  }
  return indices / 3;
}

void SkinGeometry::chooseDetail(const DetailView& view, const DetailSettings& settings)
{
  interactiveError_ = settings.mostTriangles > 0 ? interactiveError_ : 0;
  double error = std::max(settings.pixelError, interactiveError_);
  bool hasChanged = detail_.update(view, error);
  while (settings.mostTriangles > 0 && error < coarsestInteractiveError &&
    trianglesIn(view) > settings.mostTriangles)
  {
    interactiveError_ = error = std::max(2 * error, 1.0);
    hasChanged = detail_.update(view, error) || hasChanged;
  }
  if (hasChanged)
  {
    indices_.upload(detail_.triangles().indices);
  }
}

void SkinGeometry::draw(Shader& shader, vtkOpenGLRenderWindow& window, const ModelView& view,
  const DetailSettings& settings, bool isOpaque)
{
  const DetailView camera = detailView(view, skin_.origin);
  chooseDetail(camera, settings);
  trianglesDrawn_ = trianglesIn(camera);

  view.setUniforms(shader, Matrix::translation(skin_.origin));
  const auto attribute = [&](const char* name, int count, GLenum type, std::size_t offset) {
    shader.setAttribute(name, vertices_, { count, type, sizeof(SkinVertex), offset });
  };
  attribute("drawnAt", 3, GL_FLOAT, offsetof(SkinVertex, position));
  attribute("normalAndPlace", 4, GL_SHORT, offsetof(SkinVertex, normal));
  attribute("smoothing", 4, GL_BYTE, offsetof(SkinVertex, smoothing));
  attribute("patchAndBlock", 2, GL_INT, offsetof(SkinVertex, patch));

  vtkOpenGLState* state = window.GetState();
  const vtkOpenGLState::ScopedglEnableDisable culling(state, GL_CULL_FACE);
  if (isOpaque && isBeyondNearPlane(skin_.bounds, view))
  {
    const Matrix& model = view.viewFromModel;
    const bool isMirrored = dot(model.row(0), cross(model.row(1), model.row(2))) < 0;
    state->vtkglEnable(GL_CULL_FACE);
    state->vtkglCullFace(isMirrored ? GL_FRONT : GL_BACK);
  }
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices_.buffer());
  const std::vector<std::size_t>& starts = detail_.triangles().starts;
  std::vector<GLsizei> counts;
  std::vector<const void*> offsets;
  for (const std::size_t block : detail_.blocksInView(camera))
  {
    counts.push_back(static_cast<GLsizei>(starts[block + 1] - starts[block]));
    // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes the offset as a pointer.
    offsets.push_back(reinterpret_cast<const void*>(starts[block] * sizeof(GLuint)));
  }
  glMultiDrawElements(GL_TRIANGLES, counts.data(), GL_UNSIGNED_INT, offsets.data(),
    static_cast<GLsizei>(counts.size()));
}

} // namespace outcrop
