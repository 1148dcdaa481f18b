#include "Representations/Reservoir/MeshletGeometry.h"

#include "Representations/Common/PixelRects.h"
#include "Representations/Frames/Driver.h"

namespace outcrop::reservoir
{

MeshletGeometry::MeshletGeometry(const Meshlets& meshlets)
  : meshlets_(meshlets)
{
}

bool MeshletGeometry::canDraw(const Drawing& drawing)
{
  const ModelView& view = drawing.view;
  return drawing.isOpaque && std::isnormal(view.viewFromModel.determinant()) &&
    static_cast<std::size_t>(view.width) * view.height <= driver::mostTexels();
}

void MeshletGeometry::draw(
  Shader& shader, const Drawing& drawing, const DetailSettings& settings, bool faultsOnly)
{
  const ModelView& view = drawing.view;
  const Matrix normals = view.viewFromModel.forNormals();
  MeshletView seen{ view.camera(Matrix::translation(meshlets_.origin)),
    { normals.row(0), normals.row(1), normals.row(2) }, interactiveError_.start(settings) };
  if (isWholeIn(meshlets_.bounds, view))
  {
    seen.outsides = view.viewFromModel.determinant() < 0 ? -1 : 1;
  }
  const bool hasLines = drawing.isPicture() && drawing.material.GetEdgeVisibility();
  seen.lineWidth = hasLines ? drawing.lineWidth() : 0;
  seen.pixelSize = drawing.pixelSize();
  seen.outlinesFaultsOnly = faultsOnly;

  pixels_.release();
  do
  {
    rasterise(meshlets_, seen, picture_);
  } while (interactiveError_.raise(settings, picture_.triangles, seen.pixelError));

  pixels_.lendTexels(picture_.pixels, GL_RGBA32I);
  shader.set("meshletPixels", pixels_);
  shader.set("viewportSize", view.width, view.height);
  shader.set("viewFromClip", view.clipFromView.inverse());
  setViewportCorner(shader);
  for (const PixelRect& band : picture_.used)
  {
    drawPixelRect(shader, view, { band, 0.5 });
  }
}

} // namespace outcrop::reservoir
