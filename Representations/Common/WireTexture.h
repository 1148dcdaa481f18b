#pragma once

#include "Representations/Common/Shader.h"

namespace outcrop
{

/// Half of a line, across its width, for Shaders/WireTexture.glsl. Every mipmap level ends in the
/// same texels, so the line is as wide on any polygon. After section 6.1 of
/// Abraham's thesis.
class WireTexture
{
public:
  WireTexture() = default;
  ~WireTexture();
  WireTexture(const WireTexture&) = delete;
  WireTexture& operator=(const WireTexture&) = delete;

  /// The width is in pixels.
  void setUniforms(Shader& shader, double lineWidth);

private:
  GLuint texture_ = 0;
  double lineWidth_ = -1;
};

} // namespace outcrop
