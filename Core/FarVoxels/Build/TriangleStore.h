#pragma once

#include "Core/FarVoxels/Model/Model.h"
#include "Core/Files/ScratchFile.h"

namespace outcrop::farvox
{

/// Triangles that are set aside in a scratch file, a block at a time.
class TriangleStore : public TriangleSource
{
public:
  /// Keeps the attributes that the model has. `blockBytes` is the most that it holds in memory.
  TriangleStore(ScratchFile& scratch, const ModelInfo& info, std::size_t blockBytes);

  void add(const Triangle& triangle);
  /// Call it after the last add().
  void finish();

  std::uint64_t size() const { return size_; }
  std::uint64_t owned() const { return owned_; }

  void read(const Sink& sink, const Progress& progress) const override;
  Boxf bounds() const override { return bounds_; }

  /// Gives the disk its space back.
  void discard();

private:
  void flush();

  ScratchFile& scratch_;
  std::size_t recordBytes_;
  std::size_t blockBytes_;
  std::vector<char> pending_;
  std::vector<ScratchFile::Block> blocks_;
  std::uint64_t size_ = 0;
  std::uint64_t owned_ = 0;
  Boxf bounds_;
};

} // namespace outcrop::farvox
