#include "Representations/Common/Lighting.h"

#include <vtkCamera.h>
#include <vtkCollectionRange.h>
#include <vtkLight.h>
#include <vtkLightCollection.h>
#include <vtkMath.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>

namespace outcrop
{

Lighting::Lighting(vtkRenderer& renderer, vtkProperty& material)
  : renderer_(renderer)
  , material_(material)
{
  for (vtkLight* light : vtk::Range(renderer.GetLights()))
  {
    if (light->GetSwitch() && (material.GetDiffuse() > 0 || material.GetSpecular() > 0))
    {
      lights_.push_back(light);
    }
  }
}

void Lighting::addOptions(ShaderOptions& options) const
{
  options["LIGHT_COUNT"] = static_cast<int>(lights_.size());
  options["SPECULAR"] = material_.GetSpecular() > 0;
  options["POSITIONAL_LIGHTS"] = hasPositionalLights();
}

bool Lighting::hasPositionalLights() const
{
  return std::any_of(
    lights_.begin(), lights_.end(), [](vtkLight* light) { return light->GetPositional(); });
}

Lighting::Values Lighting::values(bool hasArrayColor) const
{
  const auto tint = [&](const double* color) {
    return hasArrayColor ? Vec3{ 1, 1, 1 } : toVec3(color);
  };
  const Vec3 ambient = material_.GetAmbient() * tint(material_.GetAmbientColor());
  const Vec3 diffuse = material_.GetDiffuse() * tint(material_.GetDiffuseColor());
  // A view without any light shows colours as they are.
  Values result{ lights_.empty() ? ambient + diffuse : ambient, diffuse,
    material_.GetSpecular() * toVec3(material_.GetSpecularColor()), {} };
  const Matrix viewFromWorld =
    Matrix::from(renderer_.GetActiveCamera()->GetModelViewTransformMatrix());
  for (vtkLight* light : lights_)
  {
    const Vec3 position = toVec3(light->GetTransformedPosition());
    const Vec3 aim = viewFromWorld.vector(toVec3(light->GetTransformedFocalPoint()) - position);
    result.lights.push_back(
      { light->GetIntensity() * toVec3(light->GetDiffuseColor()), aim / length(aim) });
  }
  return result;
}

void Lighting::setUniforms(Shader& shader, bool hasArrayColor) const
{
  const Values numbers = values(hasArrayColor);
  shader.set("ambientTint", numbers.ambient);
  shader.set("diffuseTint", numbers.diffuse);
  const Values untinted = values(true);
  shader.set("ownColorShares", untinted.ambient.x, untinted.diffuse.x);
  shader.set("specularTint", numbers.specular);
  shader.set("specularPower", material_.GetSpecularPower());
  shader.set("opacity", material_.GetOpacity());

  vtkCamera* camera = renderer_.GetActiveCamera();
  shader.set("perspective", camera->GetParallelProjection() ? 0.0 : 1.0);
  const Matrix viewFromWorld = Matrix::from(camera->GetModelViewTransformMatrix());
  for (std::size_t index = 0; index < lights_.size(); ++index)
  {
    vtkLight& light = *lights_[index];
    const std::string slot = "[" + std::to_string(index) + "]";
    const Vec3 position = viewFromWorld.point(toVec3(light.GetTransformedPosition()));
    const double cone = light.GetConeAngle();
    shader.set("lightColors" + slot, numbers.lights[index][0]);
    shader.set("lightDirections" + slot, numbers.lights[index][1]);
    shader.set("lightPositions" + slot, position, light.GetPositional());
    shader.set("lightAttenuations" + slot, toVec3(light.GetAttenuationValues()));
    shader.set("lightCones" + slot, cone < 90 ? std::cos(vtkMath::RadiansFromDegrees(cone)) : -1,
      light.GetExponent());
  }
}

} // namespace outcrop
