#include "Core/FarVoxels/Build/TriangleStore.h"

#include <cstring>

namespace outcrop::farvox
{
namespace
{

std::size_t recordBytesOf(const ModelInfo& info)
{
  if (!info.scalarName.empty())
  {
    return sizeof(Triangle);
  }
  if (info.hasNormals)
  {
    return offsetof(Triangle, scalars);
  }
  return info.hasColors ? offsetof(Triangle, normals) : offsetof(Triangle, colors);
}

} // namespace

TriangleStore::TriangleStore(ScratchFile& scratch, const ModelInfo& info, std::size_t blockBytes)
  : scratch_(scratch)
  , recordBytes_(recordBytesOf(info))
  , blockBytes_(std::max(blockBytes, recordBytes_))
{
}

void TriangleStore::add(const Triangle& triangle)
{
  if (pending_.size() + recordBytes_ > blockBytes_)
  {
    flush();
  }
  pending_.reserve(blockBytes_);
  const auto* bytes = reinterpret_cast<const char*>(&triangle);
  pending_.insert(pending_.end(), bytes, bytes + recordBytes_);
  ++size_;
  owned_ += triangle.isBorrowed ? 0 : 1;
  bounds_.add(isFinite(triangle) ? triangle.bounds() : Boxf());
}

void TriangleStore::flush()
{
  if (!pending_.empty())
  {
    blocks_.push_back(scratch_.append(pending_.data(), pending_.size()));
    pending_.clear();
  }
}

void TriangleStore::finish()
{
  flush();
  pending_.shrink_to_fit();
}

void TriangleStore::read(const Sink& sink, const Progress& progress) const
{
  std::vector<char> bytes;
  std::vector<Triangle> batch;
  for (std::size_t index = 0; index < blocks_.size(); ++index)
  {
    progress.report(static_cast<double>(index) / static_cast<double>(blocks_.size()));
    bytes.resize(blocks_[index].bytes);
    scratch_.read(blocks_[index], bytes.data());
    batch.resize(bytes.size() / recordBytes_);
    for (std::size_t record = 0; record < batch.size(); ++record)
    {
      std::memcpy(static_cast<void*>(&batch[record]), &bytes[record * recordBytes_], recordBytes_);
    }
    sink(batch);
  }
}

void TriangleStore::discard()
{
  for (const ScratchFile::Block& block : blocks_)
  {
    scratch_.discard(block);
  }
  blocks_.clear();
}

} // namespace outcrop::farvox
