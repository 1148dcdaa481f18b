#pragma once

#include "Filters/Common/PlainArrays.h"
#include "Representations/Common/Shader.h"

class vtkLight;
class vtkProperty;
class vtkRenderer;

namespace outcrop
{

/// The view's lights and the actor's material, for Shaders/Lighting.glsl.
class Lighting
{
public:
  Lighting(vtkRenderer& renderer, vtkProperty& material);

  void addOptions(ShaderOptions& options) const;

  /// Without a colour from an array, the material's ambient and diffuse colours are used.
  void setUniforms(Shader& shader, bool hasArrayColor) const;

  /// The same numbers for a renderer without shaders. Lights with a position count as far away.
  struct Values
  {
    Vec3 ambient;
    Vec3 diffuse;
    Vec3 specular;
    /// For each light: its colour, and the unit vector along which it shines in the view.
    std::vector<std::array<Vec3, 2>> lights;
  };
  Values values(bool hasArrayColor) const;
  bool hasPositionalLights() const;

private:
  vtkRenderer& renderer_;
  vtkProperty& material_;
  std::vector<vtkLight*> lights_;
};

} // namespace outcrop
