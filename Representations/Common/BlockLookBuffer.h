#pragma once

#include "Representations/Common/Drawing.h"

namespace outcrop
{

/// The colours and opacities of blocks, for Shaders/BlockLooks.glsl.
class BlockLookBuffer
{
public:
  /// `cells` has the cell of each item that the shader asks about, and `version` changes with it.
  void setUniforms(Shader& shader, const Drawing& drawing, const MeshBlocks& input,
    const Buffer<std::uint32_t>& cells, std::uint64_t version = 0);

private:
  GpuBuffer blocks_{ "the blocks of the cells" };
  GpuBuffer looks_{ "the colours of the blocks" };
  std::optional<std::uint64_t> version_;
};

} // namespace outcrop
