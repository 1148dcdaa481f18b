#include "Representations/Common/BlockLookBuffer.h"

#include "Core/Common/Parallel.h"
#include "Filters/Common/SelectedItems.h"

#include <vtkProperty.h>

namespace outcrop
{

void BlockLookBuffer::setUniforms(Shader& shader, const Drawing& drawing, const MeshBlocks& input,
  const Buffer<std::uint32_t>& cells, std::uint64_t version)
{
  if (drawing.looks.empty())
  {
    return;
  }
  if (version_ != version)
  {
    Buffer<std::int32_t> numbers(cells.size());
    parallelFor(cells.size(),
      [&](std::size_t item)
      {
        numbers[item] =
          static_cast<std::int32_t>(&blockOfCell(input, cells[item]) - input.blocks.data());
      });
    blocks_.uploadTexels(numbers, GL_R32I);
    version_ = version;
  }
  std::vector<std::array<float, 4>> texels;
  for (const BlockLook& look : drawing.looks)
  {
    const auto [red, green, blue] = look.color.value_or(Vec3{ -1, -1, -1 }).as<float>();
    const double opacity = look.opacity.value_or(drawing.material.GetOpacity());
    texels.push_back({ red, green, blue, static_cast<float>(opacity) });
  }
  looks_.uploadTexels(texels, GL_RGBA32F);
  shader.set("itemBlocks", blocks_);
  shader.set("blockLooks", looks_);
}

} // namespace outcrop
