#pragma once

#include "Filters/Common/ArrayValues.h"
#include "Representations/Common/Shader.h"

#include <vtkScalarsToColors.h>

namespace outcrop
{

/// What the user chose under Coloring.
struct ColorSettings
{
  ArrayChoice array;
  vtkSmartPointer<vtkScalarsToColors> table;
  /// For blocks that lack the array.
  Rgba missing{ 255, 255, 255, 255 };
  bool mapScalars = true;
  bool interpolateBeforeMapping = true;
  /// Whether the representation interpolates between cells, as well as between points.
  bool blendsCells = false;

  /// Without values, `count` lines are spread evenly over the colour range.
  struct Isolines
  {
    std::vector<double> values;
    int count = 0;
    Vec3 color{ 0, 0, 0 };
    double width = 1.5;

    bool areWanted() const { return !values.empty() || count > 0; }
  } isolines{};
};

/// How an input gets its colours, for Shaders/ColorMap.glsl. Numbers go to the GPU with a small
/// table, so that editing the colour map costs nothing. Categories, text and direct colours are
/// mapped by VTK, and go as colours.
class Coloring
{
public:
  enum class Kind
  {
    Solid,
    Values,
    Colors
  };

  Coloring(const MeshBlocks& input, const ColorSettings& settings);

  const ColorSettings& settings() const { return settings_; }
  Kind kind() const { return kind_; }
  bool isOnPoints() const { return kind_ != Kind::Solid && settings_.array.isOnPoints(); }
  bool isOpaque() const;
  /// Whether the array holds whole numbers, such as regions, between which there are no values.
  bool isWhole() const { return isWhole_; }

  /// Changes when values() or colors() of the same input would.
  std::uint64_t valuesKey() const;
  /// Of all points or cells, or of the `items` among them.
  Buffer<float> values(const Buffer<std::uint32_t>* items = nullptr) const;
  int valueWidth() const { return reading_.width; }
  Buffer<Rgba> colors(const Buffer<std::uint32_t>* items = nullptr) const;
  /// The array's value for one of values(), or NaN for a block that lacks the array.
  double valueOf(float read) const;

  /// Changes when table() would.
  std::uint64_t tableKey() const;
  Buffer<Rgba> table() const;

  /// Their places in the colour range, rising. None if the array has no values between its own.
  std::vector<double> isolines() const;

  void addOptions(ShaderOptions& options) const;
  void setUniforms(Shader& shader) const;

private:
  void chooseReading();
  int colorCount() const;
  double levelOf(double value) const;

  const MeshBlocks& input_;
  const ColorSettings& settings_;
  Kind kind_ = Kind::Solid;
  int components_ = 0;
  bool isWhole_ = false;
  ValueReading reading_;
  double low_ = 0;
  double high_ = 1;
  bool isLogarithmic_ = false;
};

} // namespace outcrop
