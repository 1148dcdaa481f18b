#include "Representations/Common/WireTexture.h"

namespace outcrop
{

WireTexture::~WireTexture()
{
  if (texture_ != 0)
  {
    glDeleteTextures(1, &texture_);
  }
}

void WireTexture::setUniforms(Shader& shader, double lineWidth)
{
  if (texture_ == 0)
  {
    glGenTextures(1, &texture_);
  }
  if (!shader.bind("wireTexture", GL_TEXTURE_1D, texture_) || lineWidth == lineWidth_)
  {
    return;
  }
  lineWidth_ = lineWidth;
  // Blending two levels widens the line by up to 6%.
  const double half = lineWidth / 2 / 1.03;
  for (int level = 0, size = 1024; size > 0; ++level, size /= 2)
  {
    std::vector<GLubyte> opacity(size);
    for (int fromEdge = 0; fromEdge < size; ++fromEdge)
    {
      opacity[size - 1 - fromEdge] = std::lround(255 * std::clamp(half - fromEdge, 0.0, 1.0));
    }
    glTexImage1D(GL_TEXTURE_1D, level, GL_R8, size, 0, GL_RED, GL_UNSIGNED_BYTE, opacity.data());
  }
  glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
  glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
  glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
}

} // namespace outcrop
