#include "Representations/FarVoxels/FarVoxelBuffers.h"

namespace outcrop::farvox
{
namespace
{

std::vector<std::uint32_t> drawnCornersOf(const Payload& leaf)
{
  std::vector<std::uint32_t> corners;
  for (const Cluster& cluster : leaf.clusters)
  {
    const std::uint32_t count = cluster.roles & Cluster::Drawn ? cluster.faceCount : 0;
    for (std::uint32_t face = 0; face < count; ++face)
    {
      for (const std::uint8_t corner : leaf.faces[cluster.firstFace + face])
      {
        corners.push_back(cluster.firstVertex + corner);
      }
    }
  }
  return corners;
}

} // namespace

void FarVoxelBuffers::setBudget(std::size_t bytes)
{
  budget_ = bytes;
  makeRoom(0);
}

void FarVoxelBuffers::makeRoom(std::size_t bytes)
{
  while (!nodes_.empty() && bytes_ + bytes > budget_)
  {
    bytes_ -= nodes_.back().bytes;
    places_.erase(nodes_.back().key);
    nodes_.pop_back();
  }
}

FarVoxelBuffers::Node& FarVoxelBuffers::find(const Key& key, const Payload& payload)
{
  if (const auto found = places_.find(key); found != places_.end())
  {
    nodes_.splice(nodes_.begin(), nodes_, found->second);
    return nodes_.front();
  }
  std::vector<Voxel> voxels = payload.opaque;
  voxels.insert(voxels.end(), payload.translucent.begin(), payload.translucent.end());
  const std::vector<std::uint32_t> corners = drawnCornersOf(payload);
  const auto sizeOf = [](const auto& items) { return items.size() * sizeof(items[0]); };
  const std::size_t bytes = sizeOf(voxels) + sizeOf(payload.sides) + sizeOf(payload.vertices) +
    sizeOf(corners) + payload.translucent.size() * sizeof(std::uint32_t);
  makeRoom(bytes);

  // It joins the others only once it is whole.
  std::list<Node> made(1);
  Node& node = made.front();
  node.key = key;
  node.bytes = bytes;
  if (payload.clusters.empty())
  {
    node.vertices.upload(voxels);
  }
  else
  {
    node.vertices.upload(payload.vertices);
    node.indices.upload(corners);
  }
  if (!payload.sides.empty())
  {
    node.sides.uploadTexels(payload.sides, GL_RGBA8UI);
  }
  nodes_.splice(nodes_.begin(), made);
  places_[key] = nodes_.begin();
  bytes_ += bytes;
  return node;
}

} // namespace outcrop::farvox
