#include "Representations/Reservoir/SkinGeometry.h"

#include "Core/Raster/CoarseDepths.h"
#include "Representations/Common/Driver.h"
#include "Representations/Common/TriangleRuns.h"

#include <vtkOpenGLRenderWindow.h>
#include <vtkOpenGLState.h>

namespace outcrop::reservoir
{
namespace
{

/// Past this a model is hard to recognise, and most of its triangles are single faces anyway.
constexpr double coarsestInteractiveError = 8;

/// In software, reading the depth buffer costs about as much as drawing this many triangles.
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

/// A GPU would stall and send the buffer over the bus, to save triangles that cost it nothing. One
/// with several samples to a pixel cannot be read at all.
bool isDepthWorthReading()
{
  GLint sampleBuffers = 0;
  glGetIntegerv(GL_SAMPLE_BUFFERS, &sampleBuffers);
  return sampleBuffers == 0 && driver::isSoftware();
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
  const Camera camera = view.camera();
  return camera.z.minus(-1, camera.w).lowestIn(skin_.bounds) >= 0;
}

void SkinGeometry::chooseDetail(const Camera& view, const DetailSettings& settings)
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
  const Camera camera = view.camera(Matrix::translation(skin_.origin));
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
  if (isOpaque && trianglesOf(clusters) > fewTriangles && isDepthWorthReading())
  {
    drawUnhidden(clusters, camera);
  }
  else
  {
    wasHidden_.assign(wasHidden_.size(), false);
    drawClusters(clusters);
  }
}

void SkinGeometry::drawUnhidden(const std::vector<const SkinCluster*>& clusters, const Camera& view)
{
  // Most faces of a reservoir are within it or under it. What could be seen in the last frame is
  // drawn first, and the rest only where the depths of that do not hide it.
  std::vector<Footprint> footprints;
  std::vector<const SkinCluster*> batch;
  PixelRect area{ view.width, view.height, 0, 0 };
  for (const SkinCluster* cluster : clusters)
  {
    const PixelRect pixels = footprints.emplace_back(view.footprintOf(cluster->bounds)).pixels;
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
