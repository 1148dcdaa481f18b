#include "Core/Reservoir/Grid/SimulationWells.h"

#include "Core/Geometry/Box.h"

namespace outcrop::reservoir
{
namespace
{

/// Of the cell, or of its face where bit `axis` of the corner is `side`.
Vec3 centreOf(const Connection& connection, int axis = 3, int side = 0)
{
  Vec3 sum{ 0, 0, 0 };
  for (int corner = 0; corner < 8; ++corner)
  {
    sum += connection.corners[corner] * ((corner >> axis & 1) == side ? 1 : 0);
  }
  return sum / (axis == 3 ? 8 : 4);
}

int cellsApart(const Connection& a, const Connection& b)
{
  return a.grid == b.grid ? largest(absolute(a.index - b.index)) : 1;
}

bool areInOneColumn(const Connection& a, const Connection& b)
{
  return a.index.x == b.index.x && a.index.y == b.index.y;
}

void addPoint(wells::Well& branch, Vec3 point, const Connection* connection = nullptr)
{
  if (!connection && !branch.path.empty() && branch.path.back() == point)
  {
    return;
  }
  branch.path.push_back(point);
  const Connection own = connection ? *connection : Connection{};
  const std::array values{ own.index.x, own.index.y, own.index.z, int{ own.isOpen }, own.grid };
  for (std::size_t curve = 0; curve < branch.curves.size(); ++curve)
  {
    branch.curves[curve].values.push_back(connection ? values[curve] : NAN);
  }
}

/// On through the cell, the way that the well came.
Vec3 farSide(const Connection& last, const Connection* before)
{
  const Vec3i step =
    before && before->grid == last.grid ? last.index - before->index : Vec3i{ 0, 0, 1 };
  const int axis = step.x == 0 && step.y == 0 ? 2 : (std::abs(step.x) >= std::abs(step.y) ? 0 : 1);
  return centreOf(last, axis, step[axis] >= 0 ? 1 : 0);
}

double middleOf(const Connection& connection)
{
  return connection.along ? (connection.along->from + connection.along->to) / 2 : NAN;
}

/// The earlier connection that leads to one.
std::size_t parentOf(const std::vector<Connection>& connections, std::size_t next, bool hasSegments)
{
  const Connection& connection = connections[next];
  const auto away = [&](std::size_t other)
  { return length(centreOf(connections[other]) - centreOf(connection)); };
  std::size_t parent = next - 1;
  if (hasSegments)
  {
    const auto branchOf = [&](std::size_t one) { return connections[one].along.value().branch; };
    // A branch leaves from the nearest connection that is not deeper along the well.
    const auto cost = [&](std::size_t other)
    { return std::pair(middleOf(connections[other]) > middleOf(connection), away(other)); };
    for (std::size_t earlier = 0; earlier < next && branchOf(next) != branchOf(next - 1); ++earlier)
    {
      parent = cost(earlier) < cost(parent) ? earlier : parent;
    }
  }
  // A jump back to an earlier neighbour starts a branch; a jump down the column is a blank pipe.
  else if (cellsApart(connections[parent], connection) > 1 &&
    !areInOneColumn(connections[parent], connection))
  {
    for (std::size_t earlier = 0; earlier + 1 < next; ++earlier)
    {
      parent = away(earlier) < std::min(away(parent), 0.6 * away(next - 1)) ? earlier : parent;
    }
  }
  return parent;
}

/// Of each connection: the one that leads to it, its branch, and its point there.
using ConnectionPlaces = std::vector<std::array<std::size_t, 3>>;

void measureBySegments(std::vector<wells::Well>& branches,
  const std::vector<Connection>& connections, const ConnectionPlaces& places)
{
  for (std::size_t index = 0; index < connections.size(); ++index)
  {
    const auto [parent, number, point] = places[index];
    wells::Well& branch = branches[number];
    std::vector<double>& depths = branch.measuredDepths;
    const SegmentPlace& along = connections[index].along.value();
    depths[point] = middleOf(connections[index]);
    if (point == 1)
    {
      const double above = along.from - length(branch.path[1] - branch.path[0]);
      const double joint = middleOf(connections[parent]);
      depths[0] =
        number > 0 && joint <= depths[1] ? joint : std::max(above, std::min(0.0, along.from));
    }
    // The last one leaves the end of its perforation.
    std::fill(depths.begin() + point + 1, depths.end(), along.to);
    branch.hasSegments = true;
  }
}

} // namespace

double headHeight(
  const CornerPointGeometry& geometry, const ActiveCells& active, const Connection& first)
{
  const GridSize& size = active.size();
  const Vec3i cell = first.index - Vec3i{ 1, 1, 1 };
  std::pair layers{ cell.z, cell.z };
  for (int k = 0; k < static_cast<int>(size.nk()); ++k)
  {
    if (active.flags()[(k * size.nj() + cell.y) * size.ni() + cell.x] != 0)
    {
      layers = { std::min(layers.first, k), std::max(layers.second, k) };
    }
  }
  Box column;
  for (const int k : { layers.first, layers.second })
  {
    for (const Vec3 corner : cellCorners(geometry, size, { cell.x, cell.y, k }))
    {
      column.add(corner);
    }
  }
  return column.high.z + column.size().z;
}

std::vector<wells::Well> branchesThrough(const wells::Well& identity,
  std::vector<Connection> connections, double headHeight, bool withGrid)
{
  const bool hasSegments = std::all_of(connections.begin(), connections.end(),
    [](const Connection& connection) { return connection.along.has_value(); });
  if (hasSegments)
  {
    const auto order = [](const Connection& one)
    { return std::pair(one.along.value().branch, middleOf(one)); };
    std::stable_sort(connections.begin(), connections.end(),
      [&](const Connection& a, const Connection& b) { return order(a) < order(b); });
  }
  std::vector<wells::Well> branches;
  ConnectionPlaces places;
  const auto finish = [&](std::size_t last)
  {
    addPoint(branches.back(),
      farSide(connections[last], last > 0 ? &connections[places[last][0]] : nullptr));
  };
  for (std::size_t next = 0; next < connections.size(); ++next)
  {
    const Connection& connection = connections[next];
    const Vec3 centre = centreOf(connection);
    const std::size_t parent = next > 0 ? parentOf(connections, next, hasSegments) : 0;
    if (next == 0 || parent + 1 != next ||
      (hasSegments && connections[parent].along.value().branch != connection.along.value().branch))
    {
      if (next > 0)
      {
        finish(next - 1);
      }
      wells::Well& branch = branches.emplace_back(identity);
      branch.curves = { { "I", true, {} }, { "J", true, {} }, { "K", true, {} },
        { "ConnectionOpen", true, {} } };
      branch.curves.resize(withGrid ? 5 : 4, { "Grid", true, {} });
      double start = -headHeight;
      if (next > 0)
      {
        wells::Well& trunk = branches[places[parent][1]];
        trunk.measure(trunk.measuredDepths[0]);
        start = trunk.measuredDepths[places[parent][2]];
      }
      branch.measuredDepths = { start };
      addPoint(
        branch, next > 0 ? centreOf(connections[parent]) : Vec3{ centre.x, centre.y, headHeight });
    }
    places.push_back({ parent, branches.size() - 1, branches.back().path.size() });
    addPoint(branches.back(), centre, &connection);
  }
  if (!connections.empty())
  {
    finish(connections.size() - 1);
  }
  for (wells::Well& branch : branches)
  {
    branch.measure(branch.measuredDepths[0]);
  }
  if (hasSegments)
  {
    measureBySegments(branches, connections, places);
  }
  return branches;
}

} // namespace outcrop::reservoir
