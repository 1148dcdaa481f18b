#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/Formats/Deck/Deck.h"
#include "Core/Reservoir/Grid/RadialGrids.h"

namespace outcrop::reservoir::deck
{
namespace
{

/// A grid of boxes, given by their sizes and tops.
class BlockGrid
{
public:
  BlockGrid(const Deck& deck, const GridSize& size)
    : deck_(deck)
    , size_(size)
    , layer_(size.ni() * size.nj())
  {
    requireMemory(48 * size.cells(), deck.path + ": a grid of " + size.text() + " cells");
  }

  CornerPointGeometry build() const
  {
    const auto inRadius = deck_.lists.find("INRAD");
    const double start = deck_.isRadial && inRadius != deck_.lists.end() ? list("INRAD", 1)[0] : 0;
    const Edges x = edges(0, deck_.isRadial ? "DR" : "DX", start);
    const Edges y = edges(1, deck_.isRadial ? "DTHETA" : "DY", 0);
    const auto depth = cornerDepths();

    CornerPointGeometry geometry;
    geometry.source = deck_.path;
    if (deck_.isRadial || !x.areAlike || !y.areAlike)
    {
      geometry.corner = [x, y, depth, isRadial = deck_.isRadial](std::size_t cell, int corner)
      {
        const double across = y.at(cell, corner >> 1 & 1);
        // OPM Flow counts angles from the y axis.
        return Vec3{ x.at(cell, corner & 1), isRadial ? 90 - across : across, depth(cell, corner) };
      };
      return geometry;
    }
    geometry.pillar = [x, y, row = size_.ni() + 1](std::size_t index)
    {
      const Vec3 top{ (*x.values)[index % row], (*y.values)[index / row], 0 };
      return Pillar{ top, top };
    };
    geometry.depths = [depth, size = size_](
                        std::size_t surface, std::size_t firstRow, std::size_t rows, float* depths)
    {
      for (std::size_t row = firstRow; row < firstRow + rows; ++row)
      {
        const std::size_t first = (surface / 2 * size.nj() + row / 2) * size.ni();
        for (std::size_t column = 0; column < 2 * size.ni(); ++column)
        {
          *depths++ =
            depth(first + column / 2, static_cast<int>(column % 2 + row % 2 * 2 + surface % 2 * 4));
        }
      }
    };
    return geometry;
  }

private:
  /// Where cells start and end along I or J: once for all rows if those are alike, or else for
  /// each.
  struct Edges
  {
    std::shared_ptr<Buffer<double>> values;
    bool areAlike;
    std::size_t stride;
    std::size_t count;

    double at(std::size_t cell, int side) const
    {
      return (*values)[areAlike ? cell / stride % count + side : 2 * cell + side];
    }
  };

  const Buffer<float>& list(const std::string& name, std::size_t count) const
  {
    const Property& given = deck_.lists.at(name);
    const std::size_t size = given.values.size();
    if (size != count && !(name == "DZV" && deck_.hasDualPorosity && size == 2 * count))
    {
      throw Error(text(given.place(), " has ", grouped(size), " values, but a grid of ",
        size_.text(), " needs ", grouped(count), "."));
    }
    return given.values;
  }

  /// For each cell. A layer that has none takes those of the layer above.
  Buffer<float> sizes(int axis, const std::string& name) const
  {
    const Property* given = deck_.find(name);
    const std::size_t count = size_.counts()[axis];
    Buffer<float> row;
    if (deck_.lists.count(name + 'V') > 0)
    {
      row = list(name + 'V', count);
    }
    else if (name == "DR" && deck_.lists.count("OUTRAD") + deck_.lists.count("INRAD") == 2)
    {
      const double inner = list("INRAD", 1)[0];
      const double growth =
        std::pow(list("OUTRAD", 1)[0] / inner, 1.0 / static_cast<double>(count));
      for (std::size_t ring = 0; ring < count; ++ring)
      {
        row.push_back(static_cast<float>(inner * std::pow(growth, ring) * (growth - 1)));
      }
    }
    else if (!given)
    {
      refuseMissing(name);
    }
    Buffer<float> values(size_.cells());
    for (std::size_t cell = 0; cell < values.size(); ++cell)
    {
      values[cell] = given ? given->values[cell] : NAN;
      if (std::isnan(values[cell]))
      {
        values[cell] = !row.empty() ? row[size_.cellAt(cell)[axis]]
                                    : (cell >= layer_ ? values[cell - layer_] : NAN);
      }
      if (!(values[cell] >= 0) || std::isinf(values[cell]))
      {
        refuseValue(name, cell);
      }
    }
    return values;
  }

  Edges edges(int axis, const std::string& name, double start) const
  {
    const Buffer<float> widths = sizes(axis, name);
    Edges result{ std::make_shared<Buffer<double>>(1, start), true, axis == 0 ? 1 : size_.ni(),
      axis == 0 ? size_.ni() : size_.nj() };
    for (std::size_t cell = 0; cell < widths.size() && result.areAlike; ++cell)
    {
      result.areAlike = widths[cell] == widths[cell / result.stride % result.count * result.stride];
    }
    Buffer<double>& values = *result.values;
    for (std::size_t index = 0; index < result.count && result.areAlike; ++index)
    {
      values.push_back(values.back() + widths[index * result.stride]);
    }
    values.resize(result.areAlike ? values.size() : 2 * widths.size());
    for (std::size_t cell = 0; cell < widths.size() && !result.areAlike; ++cell)
    {
      const bool isFirst = cell / result.stride % result.count == 0;
      values[2 * cell] = isFirst ? start : values[2 * (cell - result.stride) + 1];
      values[2 * cell + 1] = values[2 * cell] + widths[cell];
    }
    return result;
  }

  std::function<float(std::size_t, int)> cornerDepths() const
  {
    const Buffer<float> heights = sizes(2, "DZ");
    const Property* tops = deck_.find("TOPS");
    // DEPTHZ has the top of each pillar.
    const auto nodes = std::make_shared<Buffer<float>>(
      deck_.lists.count("DEPTHZ") > 0 && !tops ? list("DEPTHZ", size_.pillars()) : Buffer<float>());
    if (!tops && nodes->empty())
    {
      refuseMissing("TOPS");
    }
    const auto ends = std::make_shared<Buffer<float>>(2 * size_.cells());
    std::vector<double> bottoms(layer_, tops ? NAN : 0);
    for (std::size_t cell = 0; cell < heights.size(); ++cell)
    {
      double& depth = bottoms[cell % layer_];
      // A layer cannot start within the one above, and one within rounding of it leaves no gap.
      if (const float top = tops ? tops->values[cell] : NAN;
          !std::isnan(top) && !(top - depth <= 5e-7 * std::abs(depth)))
      {
        depth = top;
      }
      if (!std::isfinite(depth))
      {
        refuseValue("TOPS", cell);
      }
      (*ends)[2 * cell] = static_cast<float>(depth);
      depth += heights[cell];
      (*ends)[2 * cell + 1] = static_cast<float>(depth);
    }
    return [ends, nodes, ni = size_.ni(), layer = layer_](std::size_t cell, int corner)
    {
      const float own = (*ends)[2 * cell + corner / 4];
      return nodes->empty()
        ? own
        : own + (*nodes)[(cell % layer / ni + corner / 2 % 2) * (ni + 1) + cell % ni + corner % 2];
    };
  }

  [[noreturn]] void refuseMissing(const std::string& name) const
  {
    throw Error(text(deck_.path, ": the grid of ", size_.text(),
      " has neither COORD and ZCORN nor ", name, ". Is the file cut short?"));
  }

  [[noreturn]] void refuseValue(const std::string& name, std::size_t cell) const
  {
    const Property* given = deck_.find(name);
    const Vec3i index = size_.cellAt(cell) + Vec3i{ 1, 1, 1 };
    throw Error(text(given ? given->place() : deck_.path + ": " + name, " gives the cell (",
      index.x, ", ", index.y, ", ", index.z, ") no usable ", name, "."));
  }

  const Deck& deck_;
  GridSize size_;
  std::size_t layer_;
};

} // namespace

CornerPointGeometry unturnedGeometryOf(const Deck& deck, const GridSize& size)
{
  CornerPointGeometry geometry;
  if (deck.pillars && deck.depths)
  {
    geometry.source = deck.path;
    geometry.pillar = pillarsIn(deck.pillars);
    geometry.depths = [all = deck.depths, size](
                        std::size_t surface, std::size_t firstRow, std::size_t rows, float* depths)
    {
      const std::size_t row = 2 * size.ni();
      std::copy_n(all->data() + (surface * 2 * size.nj() + firstRow) * row, rows * row, depths);
    };
  }
  else if (deck.geometry)
  {
    return *deck.geometry;
  }
  else if (deck.pillars || deck.depths)
  {
    throw Error(deck.path +
      (deck.pillars ? ": there is COORD but no ZCORN." : ": there is ZCORN but no COORD.") +
      " Is the file cut short?");
  }
  else
  {
    geometry = BlockGrid(deck, size).build();
  }
  return geometry;
}

CornerPointGeometry geometryOf(Deck& deck, const GridSize& size)
{
  const CornerPointGeometry geometry = unturnedGeometryOf(deck, size);
  const bool isTurned = deck.geometry && !(deck.pillars && deck.depths);
  return deck.isRadial && !isTurned ? aroundOrigin(geometry, size, deck.warnings) : geometry;
}

} // namespace outcrop::reservoir::deck
