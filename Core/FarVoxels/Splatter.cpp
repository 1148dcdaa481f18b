#include "Core/FarVoxels/Splatter.h"

#include "Core/Common/Parallel.h"
#include "Core/FarVoxels/Tile.h"

namespace outcrop::farvox
{

Tile::Tile()
  : nearness_(width * (height + 2))
  , veilNearness_(nearness_.size())
  , numbers_(nearness_.size())
  , colors_(nearness_.size())
{
}

void Tile::start(const PixelRect& area)
{
  area_ = area;
  columns_ = area.right - area.left;
  rows_ = area.top - area.bottom;
  counts = {};
  used = veiled = {};
  nodes_.clear();
  batches_.clear();
  for (int row = 0; row < rows_; ++row)
  {
    std::fill_n(&nearness_[row * width], columns_, 0.0F);
    std::fill_n(&veilNearness_[row * width], columns_, 0.0F);
  }
}

void Tile::traverse(const ShownCopy& copy, const TileMap& fromModel, std::uint32_t index)
{
  const Placement& placement = copy.placement;
  const Node& node = placement.node(index);
  if (isHidden(fromModel, node.bounds))
  {
    return;
  }
  if (placement.descends(index))
  {
    for (const std::uint32_t child : placement.children(index))
    {
      traverse(copy, fromModel, child);
    }
    return;
  }
  std::shared_ptr<const Payload> payload = placement.nodes().payload(index);
  if (!payload)
  {
    return;
  }
  const PixelRect pixels = common(placement.footprint(node.bounds).pixels, area_);
  used = joined(used, pixels);
  veiled = payload->translucent.empty() ? veiled : joined(veiled, pixels);
  if (node.isLeaf())
  {
    drawLeaf(nodes_.emplace_back(TileNode{ &copy, &node, std::move(payload), fromModel }));
    // What a tile holds on to is beyond the reach of the budget.
    if (batches_.empty() || batches_.back().node + 1 != nodes_.size())
    {
      nodes_.pop_back();
    }
    return;
  }
  const RootCube& cube = placement.hierarchy().cube;
  const TileMap fromSteps(placement.view(), area_, cube.lowOf(node.cell),
    cube.voxelSize(node.cell.level) / stepsPerVoxel);
  drawVoxels(nodes_.emplace_back(TileNode{ &copy, &node, std::move(payload), fromSteps }));
}

void splat(const std::vector<ShownCopy>& copies, bool keepsVeilApart, SplatPicture& picture)
{
  std::vector<PixelRect> covered;
  PixelRect area{};
  for (const ShownCopy& copy : copies)
  {
    covered.push_back(copy.placement.covered());
    area = joined(area, covered.back());
  }
  area = area.empty() ? PixelRect{} : area;
  const int width = area.right - area.left;
  const int height = area.top - area.bottom;
  picture.area = area;
  picture.counts = {};
  picture.main.used = picture.veil.used = {};
  picture.main.pixels.resize(static_cast<std::size_t>(width) * height);
  picture.veil.pixels.resize(keepsVeilApart ? picture.main.pixels.size() : 0);

  // Even a small picture gives each thread some tiles.
  const int columns = (width + Tile::width - 1) / Tile::width;
  const int rows = std::max((height + Tile::height - 1) / Tile::height, std::min(height / 32, 2));
  std::mutex guard;
  parallelTasks(static_cast<std::size_t>(columns) * rows,
    [&](std::size_t task)
    {
      const int column = static_cast<int>(task) % columns;
      const int row = static_cast<int>(task) / columns;
      const PixelRect own{ area.left + width * column / columns, area.bottom + height * row / rows,
        area.left + width * (column + 1) / columns, area.bottom + height * (row + 1) / rows };
      thread_local Tile tile;
      tile.start(own);
      for (std::size_t index = 0; index < copies.size(); ++index)
      {
        if (!common(covered[index], own).empty())
        {
          tile.traverse(copies[index], TileMap(copies[index].placement.view(), own, {}, 1), 0);
        }
      }
      tile.finish(keepsVeilApart, picture);

      const std::lock_guard lock(guard);
      picture.main.used = joined(picture.main.used, tile.used);
      picture.veil.used = keepsVeilApart ? joined(picture.veil.used, tile.veiled) : PixelRect{};
      picture.counts.voxels += tile.counts.voxels;
      picture.counts.triangles += tile.counts.triangles;
    });
}

} // namespace outcrop::farvox
