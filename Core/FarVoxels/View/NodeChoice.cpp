#include "Core/FarVoxels/View/NodeChoice.h"

#include "Core/FarVoxels/Model/Bricks.h"

#include <deque>
#include <numeric>

namespace outcrop::farvox
{
namespace
{

/// How many frames ahead, and for how many nodes in a frame, loading runs before the camera.
constexpr double framesAhead = 6;
constexpr int mostPrefetches = 32;

/// Each level has voxels of half the size. This takes the one that is nearest to the pixel error. A
/// voxel keeps its surface's plane and area, so a finer one would cost more and look no truer.
constexpr double widestVoxel = 1.4142;

double distanceTo(const Boxf& box, Vec3 point)
{
  return length(max(max(box.low.as<double>() - point, point - box.high.as<double>()), {}));
}

} // namespace

NodeChoice::NodeChoice(CacheUser& nodes, const Camera& view, double pixelError, Sieve* sieve)
  : nodes_(&nodes)
  , view_(view)
  , pixelError_(pixelError)
  , sieve_(sieve && sieve->isActive() ? sieve : nullptr)
  , limit_{ 0, 0, view.width, view.height }
  , seen_(view, Frustum::Ends::Both)
  , eye_(view.viewpointFor(hierarchy().cube.side))
{
}

void NodeChoice::limitTo(const PixelRect& pixels)
{
  limit_ = pixels;
  // Translucent voxels reach a little beyond their boxes, and outlines look two pixels further.
  seen_ = Frustum(view_, Frustum::Ends::Both, pixels.grown(3));
}

PixelRect NodeChoice::covered() const
{
  // Corner by corner, which for a large box is tighter than its footprint.
  const Boxf& box = node(0).bounds;
  PixelRect pixels{};
  for (int corner = 0; corner < 8; ++corner)
  {
    const PixelRect at = view_.footprintOf({ box.corner(corner), box.corner(corner) }).pixels;
    pixels = joined(pixels, at.grown(1));
  }
  return isInView(box) ? common(pixels, limit_) : PixelRect{};
}

bool NodeChoice::isInView(const Boxf& box) const
{
  return !limit_.empty() && seen_.meets(box);
}

float NodeChoice::voxelPixels(const Node& node) const
{
  const double voxel = hierarchy().cube.voxelSize(node.cell.level);
  const double leastW = view_.w.lowestIn(node.bounds);
  return static_cast<float>(
    leastW > 0 ? std::min(voxel * view_.pixelsPerUnit() / leastW, 1e9) : 1e9);
}

double NodeChoice::widestSplat(const Node& node) const
{
  // A voxel's diagonal with its margins, and a pixel to round it on each side.
  const double across = 1.8 * voxelPixels(node) * view_.cornerStretch + 2;
  return std::min<double>(across, std::max(view_.width, view_.height));
}

std::optional<float> NodeChoice::excess(const Node& node) const
{
  if (node.isLeaf())
  {
    return std::nullopt;
  }
  const float pixels = voxelPixels(node);
  // The builder's rays did not come from so near, and what they missed may be in plain sight. So
  // may anything under a sieve, where only a reserve makes up for it.
  const double least = hierarchy().cube.voxelSize(node.cell.level) * hierarchy().viewDistance;
  const bool isTooNear = node.droppedVoxels > 0 &&
    (sieve_ && sieve_->uncovers() ? hierarchy().reserves.empty()
                                  : distanceTo(node.bounds, eye_) < least);
  return pixels > pixelError_ * widestVoxel || isTooNear ? std::optional(pixels) : std::nullopt;
}

bool NodeChoice::descends(std::uint32_t index) const
{
  return nodes_->descends(index, excess(node(index)));
}

bool NodeChoice::takesReserve(std::uint32_t index) const
{
  const auto record = static_cast<std::uint32_t>(hierarchy().nodes.size() + index);
  return !hierarchy().reserves.empty() && hierarchy().record(record).storedBytes > 0 &&
    sieve_->needsReserve(index);
}

std::optional<Sieve::Sifted> NodeChoice::siftedBefore(std::uint32_t index) const
{
  return sieve_ ? sieve_->known(index, takesReserve(index)) : std::nullopt;
}

void NodeChoice::sift(Drawable& found) const
{
  std::shared_ptr<const Payload> reserve;
  const auto record = static_cast<std::uint32_t>(hierarchy().nodes.size() + found.node);
  if (takesReserve(found.node))
  {
    reserve = nodes_->payload(record);
    if (!reserve)
    {
      nodes_->request(record, voxelPixels(node(found.node)));
    }
  }
  Sieve::Sifted sifted = sieve_->sift(found.node, found.payload, reserve.get());
  found.payload = std::move(sifted.payload);
  found.version = sifted.version;
}

Drawable NodeChoice::drawable(std::uint32_t index) const
{
  Drawable found{ nullptr, index, {} };
  for (;; found.node = nodes_->cache().parentOf(found.node))
  {
    if (std::optional<Sieve::Sifted> sifted = siftedBefore(found.node))
    {
      found.payload = std::move(sifted->payload);
      found.version = sifted->version;
      break;
    }
    found.payload = nodes_->payload(found.node);
    if (found.payload || found.node == 0)
    {
      break;
    }
  }
  if (found.node != index)
  {
    nodes_->request(index, voxelPixels(node(found.node)));
  }
  if (found.payload && found.version == 0 && sieve_)
  {
    sift(found);
  }
  if (found.payload && !node(found.node).isLeaf())
  {
    found.brick = found.node == index
      ? found.payload->bricks[0]
      : brickFor(*found.payload, node(found.node).cell, node(index).cell);
  }
  return found;
}

NodeChoice::Children NodeChoice::children(std::uint32_t index) const
{
  const Node& parent = node(index);
  const Vec3 toEye = eye_ - hierarchy().cube.lowOf(parent.cell.child(7));
  const int nearest = (toEye.x > 0 ? 1 : 0) | (toEye.y > 0 ? 2 : 0) | (toEye.z > 0 ? 4 : 0);
  std::array<std::uint32_t, 9> byRank{};
  for (auto child = parent.firstChild; child < parent.firstChild + parent.childCount; ++child)
  {
    const Cell& cell = node(child).cell;
    byRank[cell.level == parent.cell.level ? 0 : 1 + (cell.octant() ^ nearest)] = child;
  }
  Children result{};
  for (const std::uint32_t child : byRank)
  {
    if (child != 0 && isInView(node(child).bounds) && (!sieve_ || sieve_->mayShow(child)))
    {
      result.nodes[result.count++] = child;
    }
  }
  return result;
}

void NodeChoice::prefetch(const Camera& before) const
{
  Camera later = view_;
  bool hasMoved = false;
  for (const auto row : { &Camera::x, &Camera::y, &Camera::w })
  {
    const Affine change = (view_.*row).minus(1, before.*row);
    later.*row = (view_.*row).minus(-framesAhead, change);
    hasMoved = hasMoved || change.slope != Vec3{} || change.constant != 0;
  }
  // The near and far planes will have moved as well.
  later.z = {};
  later.backwards += framesAhead * (view_.backwards - before.backwards);
  later.eye = view_.eye + framesAhead * (view_.eye - before.eye);
  later.pixelsPerLength += framesAhead * (view_.pixelsPerLength - before.pixelsPerLength);
  NodeChoice ahead(*nodes_, later, pixelError_, sieve_);
  ahead.limitTo(limit_);
  std::deque<std::uint32_t> open{ 0 };
  for (int left = hasMoved ? mostPrefetches : 0; left > 0 && !open.empty(); open.pop_front())
  {
    const std::uint32_t index = open.front();
    const std::optional<float> pixels = ahead.excess(node(index));
    // What is hidden now will mostly stay so, and what is sifted needs no loading.
    if ((isInView(node(index).bounds) && !nodes_->wasSeen(index)) ||
      (!pixels && siftedBefore(index)))
    {
      continue;
    }
    if (!pixels)
    {
      nodes_->request(index, 0, true);
    }
    else if (nodes_->prefetchChildren(index, *pixels))
    {
      const Children next = ahead.children(index);
      open.insert(open.end(), next.begin(), next.end());
    }
    else
    {
      --left;
    }
  }
}

double NodeChoice::distance() const
{
  return view_.z(node(0).bounds.centre().as<double>());
}

Vec3i NodeChoice::nearestVoxel(const Node& node) const
{
  constexpr double last = gridSide - 1;
  const RootCube& cube = hierarchy().cube;
  const Vec3 eye = (eye_ - cube.lowOf(node.cell)) / cube.voxelSize(node.cell.level);
  return min(max(eye, {}), { last, last, last }).as<int>();
}

void limitToShare(const std::vector<NodeChoice*>& copies, Share share)
{
  PixelRect all{};
  for (const NodeChoice* copy : copies)
  {
    all = joined(all, copy->covered());
  }
  const auto border = [&](int index)
  { return all.left + (all.right - all.left) * index / share.count; };
  for (NodeChoice* copy : copies)
  {
    copy->limitTo({ border(share.index), all.bottom, border(share.index + 1), all.top });
  }
}

void sortBackToFront(
  const std::vector<Voxel>& voxels, Vec3i from, std::vector<std::uint32_t>& order)
{
  // On a grid, a voxel can only hide those that are more voxels away from the eye's, counted along
  // the axes.
  const auto rank = [&](std::uint32_t index)
  {
    const std::array<std::uint8_t, 3>& low = voxels[index].low;
    return 3 * gridSide - std::abs(low[0] / stepsPerVoxel - from.x) -
      std::abs(low[1] / stepsPerVoxel - from.y) - std::abs(low[2] / stepsPerVoxel - from.z);
  };
  std::array<std::uint32_t, 3 * gridSide + 2> starts{};
  thread_local std::vector<std::uint64_t> ranked;
  ranked.resize(order.size());
  for (std::size_t place = 0; place < order.size(); ++place)
  {
    const std::uint64_t own = rank(order[place]);
    ranked[place] = own << 32 | order[place];
    ++starts[own + 1];
  }
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  for (const std::uint64_t entry : ranked)
  {
    order[starts[entry >> 32]++] = static_cast<std::uint32_t>(entry);
  }
}

} // namespace outcrop::farvox
