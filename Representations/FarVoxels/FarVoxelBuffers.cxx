#include "Representations/FarVoxels/FarVoxelBuffers.h"

#include "Core/Common/Error.h"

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

SidesTexture::~SidesTexture()
{
  glDeleteTextures(1, &texture_);
}

void SidesTexture::upload(std::vector<Sides> sides)
{
  // As in Shaders/FarVoxelPoints.vert.glsl.
  constexpr std::size_t sidesInRow = 64;
  const std::size_t rows = (sides.size() + sidesInRow - 1) / sidesInRow;
  sides.resize(rows * sidesInRow);
  GLint bound = 0;
  glGetIntegerv(GL_TEXTURE_BINDING_2D, &bound);
  glGenTextures(1, &texture_);
  glBindTexture(GL_TEXTURE_2D, texture_);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8UI, sidesInRow * sizeof(Sides) / 4,
    static_cast<GLsizei>(rows), 0, GL_RGBA_INTEGER, GL_UNSIGNED_BYTE, sides.data());
  glBindTexture(GL_TEXTURE_2D, bound);
  if (glGetError() == GL_OUT_OF_MEMORY)
  {
    throw Error("The GPU has no room for a node of the model. Lower the GPU budget.");
  }
}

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
    node.sides.upload(payload.sides);
  }
  nodes_.splice(nodes_.begin(), made);
  places_[key] = nodes_.begin();
  bytes_ += bytes;
  return node;
}

} // namespace outcrop::farvox
