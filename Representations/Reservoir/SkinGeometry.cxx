#include "Representations/Reservoir/SkinGeometry.h"

#include "Core/Raster/CoarseDepths.h"
#include "Representations/Common/TriangleRuns.h"

#include <vtkOpenGLRenderWindow.h>
#include <vtkOpenGLState.h>

namespace outcrop::reservoir
{
namespace
{

/// Past this a model is hard to recognise, and most of its triangles are single faces anyway.
constexpr double coarsestInteractiveError = 8;

/// Reading the depth buffer costs about as much as drawing this many triangles.
constexpr std::size_t fewTriangles = 30000;

std::size_t trianglesOf(
  const std::vector<const SkinCluster*>& clusters, const std::vector<bool>& leftOut = {})
{
  std::size_t indices = 0;
  for (const SkinCluster* cluster : clusters)
  {
    indices += leftOut.empty() || !leftOut[cluster->number] ? cluster->indexCount : 0;
  }
  return indices / 3;
}

/// A depth buffer with several samples to a pixel cannot be read.
bool isDepthReadable()
{
  GLint sampleBuffers = 0;
  glGetIntegerv(GL_SAMPLE_BUFFERS, &sampleBuffers);
  return sampleBuffers == 0;
}

/// Of what has been drawn so far, in a part of the viewport.
void readDepths(PixelRect area, Buffer<std::uint32_t>& depths)
{
  std::array<GLint, 4> viewport{};
  GLint drawn = 0;
  GLint read = 0;
  glGetIntegerv(GL_VIEWPORT, viewport.data());
  glGetIntegerv(GL_DRAW_FRAMEBUFFER_BINDING, &drawn);
  glGetIntegerv(GL_READ_FRAMEBUFFER_BINDING, &read);
  const int width = area.right - area.left;
  const int height = area.top - area.bottom;
  depths.assign(static_cast<std::size_t>(width) * height, ~0U);
  glBindFramebuffer(GL_READ_FRAMEBUFFER, drawn);
  glReadPixels(viewport[0] + area.left, viewport[1] + area.bottom, width, height,
    GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, depths.data());
  glBindFramebuffer(GL_READ_FRAMEBUFFER, read);
}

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
  result.nearestW = view.isParallel ? 1 : view.nearest;
  result.pixelsPerLength = std::max(projection[0] * view.width, projection[5] * view.height) / 2;
  if (!view.isParallel)
  {
    // In a corner of the window, a step along the line of sight shows too.
    result.pixelsPerLength *= length(Vec3{ (1 + std::abs(projection[2])) / projection[0],
      (1 + std::abs(projection[6])) / projection[5], 1 });
  }
  return result;
}

} // namespace

SkinGeometry::SkinGeometry(const Skin& skin)
  : skin_(skin)
  , detail_(skin)
  , wasHidden_(skin.blocks.size() * SkinCluster::inBlock)
{
  vertices_.lend(skin.vertices);
}

bool SkinGeometry::isWholeIn(const ModelView& view) const
{
  const Matrix clip = view.clipFromView * view.viewFromModel;
  const Affine beyond = clip.wholeRow(2).minus(-1, clip.wholeRow(3));
  return beyond(skin_.bounds.centre()) >= dot(absolute(beyond.slope), skin_.bounds.size() / 2);
}

void SkinGeometry::chooseDetail(const DetailView& view, const DetailSettings& settings)
{
  interactiveError_ = settings.mostTriangles > 0 ? interactiveError_ : 0;
  double error = std::max(settings.pixelError, interactiveError_);
  bool hasChanged = detail_.update(view, error);
  while (settings.mostTriangles > 0 && error < coarsestInteractiveError &&
    trianglesOf(detail_.clustersInView(view), wasHidden_) > settings.mostTriangles)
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
  trianglesDrawn_ = 0;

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
  if (isOpaque && isWholeIn(view))
  {
    const bool isMirrored = view.viewFromModel.determinant() < 0;
    shader.set("outwards", isMirrored ? -1.0 : 1.0);
    state->vtkglEnable(GL_CULL_FACE);
    state->vtkglCullFace(isMirrored ? GL_FRONT : GL_BACK);
  }
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices_.buffer());
  const std::vector<const SkinCluster*> clusters = detail_.clustersInView(camera);
  if (isOpaque && trianglesOf(clusters) > fewTriangles && isDepthReadable())
  {
    drawUnhidden(clusters, view);
  }
  else
  {
    wasHidden_.assign(wasHidden_.size(), false);
    drawClusters(clusters);
  }
}

void SkinGeometry::drawUnhidden(
  const std::vector<const SkinCluster*>& clusters, const ModelView& view)
{
  // Most faces of a reservoir are within it or under it. What could be seen in the last frame is
  // drawn first, and the rest only where the depths of that do not hide it.
  const Matrix matrix = view.clipFromView * view.viewFromModel * Matrix::translation(skin_.origin);
  const std::array<Affine, 4> clip{ matrix.wholeRow(0), matrix.wholeRow(1), matrix.wholeRow(2),
    matrix.wholeRow(3) };
  std::vector<Footprint> footprints;
  std::vector<const SkinCluster*> batch;
  PixelRect area{ view.width, view.height, 0, 0 };
  for (const SkinCluster* cluster : clusters)
  {
    const PixelRect pixels =
      footprints.emplace_back(footprintOf(cluster->bounds, clip, view.width, view.height)).pixels;
    if (pixels.empty())
    {
      continue;
    }
    area = { std::min(area.left, pixels.left), std::min(area.bottom, pixels.bottom),
      std::max(area.right, pixels.right), std::max(area.top, pixels.top) };
    if (!wasHidden_[cluster->number])
    {
      batch.push_back(cluster);
    }
  }
  if (area.empty())
  {
    return;
  }
  drawClusters(batch);
  readDepths(area, depths_);
  const CoarseDepths drawn(depths_.data(), area);

  batch.clear();
  for (std::size_t index = 0; index < clusters.size(); ++index)
  {
    const bool isHidden = footprints[index].pixels.empty() || drawn.hides(footprints[index]);
    if (wasHidden_[clusters[index]->number] && !isHidden)
    {
      batch.push_back(clusters[index]);
    }
    wasHidden_[clusters[index]->number] = isHidden;
  }
  drawClusters(batch);
}

void SkinGeometry::drawClusters(const std::vector<const SkinCluster*>& clusters)
{
  TriangleRuns runs;
  for (const SkinCluster* cluster : clusters)
  {
    runs.add(cluster->firstIndex, cluster->indexCount);
  }
  runs.draw();
  trianglesDrawn_ += trianglesOf(clusters);
}

} // namespace outcrop::reservoir
