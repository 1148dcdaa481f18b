#pragma once

#include "Representations/Common/GpuBuffer.h"
#include "Representations/Common/Matrix.h"

#include <map>
#include <string>
#include <vector>

class vtkAbstractMapper;
class vtkActor;
class vtkOpenGLRenderWindow;
class vtkShaderProgram;

namespace outcrop
{

/// Macros that take the place of //OUTCROP::Options in a shader.
using ShaderOptions = std::map<std::string, int>;

/// A program in use for one mapper's drawing, as the actor's render passes have changed it.
/// Setting an input that this variant of the program does not use does nothing.
class Shader
{
public:
  /// Throws an Error if the driver cannot compile it.
  Shader(std::string vertex, std::string fragment, const ShaderOptions& options,
    vtkOpenGLRenderWindow& window, vtkAbstractMapper& mapper, vtkActor& actor,
    std::string geometry = "");
  ~Shader();
  Shader(const Shader&) = delete;
  Shader& operator=(const Shader&) = delete;

  void set(const std::string& name, double value);
  void set(const std::string& name, double x, double y);
  void set(const std::string& name, Vec3 value);
  void set(const std::string& name, Vec3 value, double fourth);
  void set(const std::string& name, Vec3i value);
  void set(const std::string& name, const Matrix& value);
  void set(const std::string& name, const GpuBuffer& texels);

  /// Leaves the texture bound and its unit active. False if the program does not use it.
  bool bind(const std::string& name, GLenum target, GLuint texture);

  /// Where an attribute lies in each vertex. Types other than GL_FLOAT stay whole numbers.
  struct Layout
  {
    int count;
    GLenum type;
    std::size_t stride;
    std::size_t offset;
  };
  void setAttribute(
    const char* name, const GpuBuffer& vertices, Layout layout = { 3, GL_FLOAT, 0, 0 });

private:
  GLint uniform(const std::string& name) const;

  vtkOpenGLRenderWindow& window_;
  vtkShaderProgram* program_ = nullptr;
  GLuint vertexArray_ = 0;
  std::vector<std::pair<int, GLenum>> textureUnits_;
};

} // namespace outcrop
