#pragma once

#include "Core/Curved/Terms.h"
#include "Representations/Common/Shader.h"

namespace outcrop
{

/// The values of curved cells or faces on the GPU, for Shaders/Polynomials.glsl.
class CurvedValues
{
public:
  /// `values` has `width` numbers for each point.
  void upload(const curved::Elements& elements, const curved::Terms& terms,
    const Buffer<float>& values, int width)
  {
    release();
    numbers_ = terms.coefficients(elements, values, width, width == 1 ? 4 : 1);
    texels_.lendTexels(numbers_, GL_RGBA32F);
  }

  void release()
  {
    texels_.release();
    numbers_ = Buffer<float>();
  }

  static void addOptions(const curved::Terms& terms, ShaderOptions& options)
  {
    options["TERMS"] = static_cast<int>(terms.size());
    options["TERM_GROUPS"] = static_cast<int>(terms.slotCount(4) / 4);
    options["QUADRATIC_TERMS"] = terms.areQuadratic();
    options["RATIONAL_TERMS"] = terms.areRational();
    options["SIMPLEX_TERMS"] = terms.areOfSimplex();
    options["DEGREE_X"] = terms.degrees().x;
    options["DEGREE_Y"] = terms.degrees().y;
    options["DEGREE_Z"] = terms.degrees().z;
  }

  void setUniforms(Shader& shader) const { shader.set("coefficients", texels_); }
  std::size_t bytes() const { return texels_.bytes(); }

private:
  Buffer<float> numbers_;
  GpuBuffer texels_{ "the values of the curved cells" };
};

} // namespace outcrop
