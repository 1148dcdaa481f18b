#include "Core/FarVoxels/View/Splatter.h"

#include "Core/Common/Parallel.h"
#include "Core/FarVoxels/Model/ClippedTriangle.h"
#include "Core/FarVoxels/View/Tile.h"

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
  veilBricks_.clear();
  for (int row = 0; row < rows_; ++row)
  {
    std::fill_n(&nearness_[row * width], columns_, 0.0F);
    std::fill_n(&veilNearness_[row * width], columns_, 0.0F);
  }
}

void Tile::traverse(const ShownCopy& copy, const TileMap& fromModel, std::uint32_t index)
{
  const NodeChoice& choice = copy.choice;
  const Node& node = choice.node(index);
  if (isHidden(fromModel, node.bounds))
  {
    return;
  }
  if (choice.descends(index))
  {
    for (const std::uint32_t child : choice.children(index))
    {
      traverse(copy, fromModel, child);
    }
    return;
  }
  Drawable found = choice.drawable(index);
  if (!found.payload)
  {
    return;
  }
  const Node& owner = choice.node(found.node);
  const RootCube& cube = choice.hierarchy().cube;
  const std::size_t batchesBefore = batches_.size();
  const auto bricksBefore = static_cast<std::uint32_t>(veilBricks_.size());
  TileNode& drawn =
    nodes_.emplace_back(TileNode{ &copy, &owner, std::move(found.payload), fromModel });
  if (owner.isLeaf())
  {
    drawLeaf(drawn);
  }
  else
  {
    drawn.map = TileMap(choice.view(), area_, cube.lowOf(owner.cell),
      cube.voxelSize(owner.cell.level) / stepsPerVoxel);
    drawn.nearest = choice.nearestVoxel(owner);
    drawBrick(drawn, found.brick);
    drawn.veil = { bricksBefore, static_cast<std::uint32_t>(veilBricks_.size()) };
  }
  // What a tile holds on to is beyond the reach of the budget.
  if (batches_.size() == batchesBefore && drawn.veil.size() == 0)
  {
    nodes_.pop_back();
    return;
  }
  const auto [left, bottom, right, top] = choice.view().footprintOf(owner.bounds).pixels;
  const PixelRect pixels = common({ left - 1, bottom - 1, right + 1, top + 1 }, area_);
  used = joined(used, pixels);
  veiled = drawn.veil.size() == 0 ? veiled : joined(veiled, pixels);
}

bool Tile::isHidden(const TileMap& map, const Brick& brick) const
{
  return isHidden(
    map, { channelsOf(brick.low.data()), channelsOf(brick.high.data()) + Vec3f{ 1, 1, 1 } });
}

void Tile::drawBrick(const TileNode& drawn, const Brick& brick)
{
  if (isHidden(drawn.map, brick))
  {
    return;
  }
  if (brick.octants == 0)
  {
    drawVoxels(drawn, brick.opaque);
    if (brick.translucent.size() > 0)
    {
      veilBricks_.push_back(brick);
    }
    return;
  }
  const Vec3i from = drawn.nearest;
  const unsigned nearest = (from.x >= brick.middle[0] ? 1 : 0) |
    (from.y >= brick.middle[1] ? 2 : 0) | (from.z >= brick.middle[2] ? 4 : 0);
  for (unsigned rank = 0; rank < 8; ++rank)
  {
    const unsigned bit = 1U << (rank ^ nearest);
    if (brick.octants & bit)
    {
      drawBrick(drawn,
        drawn.payload->bricks[brick.firstChild + __builtin_popcount(brick.octants & (bit - 1))]);
    }
  }
}

void splat(const std::vector<ShownCopy>& copies, bool keepsVeilApart, SplatPicture& picture)
{
  std::vector<PixelRect> covered;
  PixelRect area{};
  for (const ShownCopy& copy : copies)
  {
    covered.push_back(copy.choice.covered());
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
          tile.traverse(copies[index], TileMap(copies[index].choice.view(), own, {}, 1), 0);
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
