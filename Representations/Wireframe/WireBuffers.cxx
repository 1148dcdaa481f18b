#include "Representations/Wireframe/WireBuffers.h"

#include "Core/Common/Gather.h"
#include "Core/Common/Hash.h"
#include "Core/Wireframe/VisibleClusters.h"
#include "Filters/Wireframe/FaceConversion.h"
#include "Representations/Common/TriangleRuns.h"

#include <vtkOpenGLState.h>

namespace outcrop::wireframe
{

WireBuffers::WireBuffers(const WireMesh& mesh)
  : mesh_(mesh)
{
  vertices_.lend(mesh.vertices);
  triangles_.lend(mesh.triangles);
}

template <typename Value>
void WireBuffers::uploadValues(
  const Buffer<Value>& values, bool areOnPoints, std::size_t width, GLenum format)
{
  values_.uploadTexels(gathered(values, areOnPoints ? mesh_.points : mesh_.cells, width), format);
}

void WireBuffers::uploadCurved(const Buffer<float>& values, int width)
{
  curved_.upload(mesh_.curved->elements, mesh_.curved->terms, values, width);
  if (owners_.bytes() == 0)
  {
    owners_.lendTexels(mesh_.curved->owners, GL_R32I);
  }
}

void WireBuffers::color(const Coloring& coloring, std::uint64_t inputVersion)
{
  const std::uint64_t key = combineHash(coloring.valuesKey(), inputVersion);
  if (valuesKey_ != key)
  {
    valuesKey_.reset();
    values_.release();
    curved_.release();
    const bool isCurved = mesh_.curved && coloring.isOnPoints();
    if (coloring.kind() == Coloring::Kind::Colors)
    {
      const Buffer<Rgba> colors = coloring.colors();
      uploadValues(colors, coloring.isOnPoints(), 1, GL_RGBA8);
      isCurved ? uploadCurved(toChannels(colors), 4) : void();
    }
    else if (coloring.kind() == Coloring::Kind::Values)
    {
      const int width = coloring.valueWidth();
      const Buffer<float> values = coloring.values();
      uploadValues(values, coloring.isOnPoints(), width, width == 1 ? GL_R32F : GL_RGBA32F);
      isCurved ? uploadCurved(values, width) : void();
    }
    valuesKey_ = key;
  }
  table_.update(coloring);
}

void WireBuffers::shade(const MeshBlocks& input, std::uint64_t inputVersion, bool isSmooth)
{
  const std::uint64_t key = combineHash(inputVersion, isSmooth);
  if (normalsKey_ != key)
  {
    const Buffer<Vec3f> normals = isSmooth ? readNormals(input, mesh_) : Buffer<Vec3f>();
    lacksSomeNormals_ =
      std::find(normals.begin(), normals.end(), Vec3f{ 0, 0, 0 }) != normals.end();
    normals_.upload(normals);
    normalsKey_ = key;
  }
}

void WireBuffers::label(const Buffer<Rgba>& cellColors)
{
  valuesKey_.reset();
  uploadValues(cellColors, false, 1, GL_RGBA8);
}

void WireBuffers::addOptions(ShaderOptions& options) const
{
  options["SMOOTH_NORMALS"] = normals_.bytes() > 0;
  options["LACKS_SOME_NORMALS"] = lacksSomeNormals_;
  options["FADES_TO_FACETS"] = 0;
  options["WIRE_SPAN"] = wireSpan;
  if (mesh_.curved && options["VALUES_ON_POINTS"] != 0)
  {
    CurvedValues::addOptions(mesh_.curved->terms, options);
  }
}

Matrix WireBuffers::setUniforms(Shader& shader, const ModelView& view) const
{
  const Matrix modelFromDrawn = Matrix::translation(mesh_.bounds.centre());
  view.setUniforms(shader, modelFromDrawn);
  shader.set("values", values_);
  shader.set("vertexElements", owners_);
  curved_.setUniforms(shader);
  table_.setUniforms(shader);
  return modelFromDrawn;
}

void WireBuffers::drawPieces(Shader& shader, const ModelView& view, const CutFaces& part)
{
  setUniforms(shader, view);
  seam_.upload(part.pieces);
  constexpr std::size_t stride = sizeof(CutVertex);
  shader.setAttribute("drawnAt", seam_, { 3, GL_FLOAT, stride, offsetof(CutVertex, offset) });
  shader.setAttribute(
    "wireCoordinates", seam_, { 3, GL_FLOAT, stride, offsetof(CutVertex, coordinates) });
  shader.setAttribute("weights", seam_, { 3, GL_FLOAT, stride, offsetof(CutVertex, weights) });
  shader.setAttribute(
    "sources", seam_, { 4, GL_UNSIGNED_INT, stride, offsetof(CutVertex, sources) });
  drawUnindexed(0, part.pieces.size());
}

void WireBuffers::draw(Shader& shader, vtkOpenGLState& state, const ModelView& view, bool isOpaque,
  const CutFaces* part, OcclusionCulling& occlusion)
{
  const Matrix modelFromDrawn = setUniforms(shader, view);
  shader.setAttribute(
    "drawnAt", vertices_, { 3, GL_FLOAT, sizeof(WireVertex), offsetof(WireVertex, offset) });
  shader.setAttribute("wireCoordinates", vertices_,
    { 4, GL_UNSIGNED_BYTE, sizeof(WireVertex), offsetof(WireVertex, coordinates) });
  shader.setAttribute("surfaceNormal", normals_);
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, triangles_.buffer());

  const double volume = (view.viewFromModel * modelFromDrawn).determinant();
  // A model that is scaled flat has no inside.
  const Camera camera = view.camera(modelFromDrawn);
  const VisibleClusters visible = visibleClusters(mesh_, camera, isOpaque && volume != 0);
  std::vector<OcclusionCulling::Cluster> boxes;
  std::size_t oneSided = 0;
  for (const std::vector<const WireCluster*>* clusters : { &visible.oneSided, &visible.twoSided })
  {
    oneSided = boxes.size();
    for (const WireCluster* cluster : *clusters)
    {
      if (const std::size_t number = cluster - mesh_.clusters.data();
          !part || part->isWhole[number])
      {
        boxes.push_back({ cluster->bounds, number, cluster->triangleCount });
      }
    }
  }

  const vtkOpenGLState::ScopedglEnableDisable culling(&state, GL_CULL_FACE);
  state.vtkglCullFace(volume < 0 ? GL_FRONT : GL_BACK);
  const auto drawSome = [&](const std::vector<std::size_t>& chosen)
  {
    std::array<TriangleRuns, 2> runs;
    for (const std::size_t index : chosen)
    {
      const WireCluster& cluster = mesh_.clusters[boxes[index].number];
      runs[index < oneSided ? 0 : 1].add(
        3 * std::size_t{ cluster.firstTriangle }, 3 * std::size_t{ cluster.triangleCount });
    }
    state.vtkglEnable(GL_CULL_FACE);
    runs[0].draw();
    state.vtkglDisable(GL_CULL_FACE);
    runs[1].draw();
  };
  // The parts of a cut-out would each undo what the other has learnt.
  occlusion.draw(boxes, camera, isOpaque && !part, drawSome);
  state.vtkglDisable(GL_CULL_FACE);
  if (part && !part->triangles.empty())
  {
    seam_.upload(part->triangles);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, seam_.buffer());
    drawIndexed(0, 3 * part->triangles.size());
  }
}

std::size_t WireBuffers::bytes() const
{
  return vertices_.bytes() + triangles_.bytes() + normals_.bytes() + values_.bytes() +
    owners_.bytes() + curved_.bytes() + table_.bytes();
}

} // namespace outcrop::wireframe
