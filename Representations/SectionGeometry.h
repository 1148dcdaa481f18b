#pragma once

#include "Core/Sections/SectionPlanes.h"
#include "Core/Sections/SectionSurface.h"
#include "Representations/ModelView.h"

namespace outcrop
{

/// Draws planes with Shaders/Section.vert.glsl. Their polygons are made anew for each frame.
class PlaneGeometry
{
public:
  static void addOptions(ShaderOptions& options);
  void draw(
    Shader& shader, const SectionPlanes& planes, const CellLocator& locator, const ModelView& view);

private:
  GpuBuffer points_{ "the planes" };
  GpuBuffer normals_{ "the planes" };
};

/// Draws a surface with Shaders/Section.vert.glsl.
class SurfaceGeometry
{
public:
  explicit SurfaceGeometry(const SectionSurface& surface);

  void addOptions(ShaderOptions& options) const;

  /// `placement` moves the surface in the model. CutCoordinates stay where they are.
  void draw(
    Shader& shader, const Matrix& placement, const Lattice& lattice, const ModelView& view) const;

private:
  Vec3 pointsCentre_;
  Vec3 samplesCentre_;
  std::optional<Vec3> flatNormal_;
  GpuBuffer points_{ "the section surface" };
  GpuBuffer cutCoordinates_{ "the section surface" };
  GpuBuffer normals_{ "the section surface" };
  GpuBuffer triangles_{ "the section surface" };
};

} // namespace outcrop
