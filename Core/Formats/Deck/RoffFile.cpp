// ROFF lists cells, pillars and nodes with K fastest and I slowest, and counts K from the bottom.

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/Formats/Deck/DeckParser.h"
#include "Core/Formats/Deck/RoffTags.h"

#include <numeric>

namespace outcrop::reservoir::deck
{
namespace
{

class RoffReader
{
public:
  explicit RoffReader(Deck& deck)
    : deck_(deck)
  {
  }

  void take(RoffKey& key)
  {
    const std::string name = key.tag + ' ' + key.name;
    const int axis = key.name.empty() ? -1 : key.name[0] - 'x';
    if (key.tag == "dimensions" && (key.name == "nX" || key.name == "nY" || key.name == "nZ"))
    {
      counts_[key.name[1] - 'X'] =
        std::abs(key.first) < INT32_MAX ? static_cast<int>(key.first) : -1;
      if (++countsSeen_ == 3)
      {
        size_ = sizeOf(counts_, key.place);
        deck_.setSize(*size_, key.place);
      }
    }
    else if ((key.tag == "translate" || key.tag == "scale") && axis >= 0 && axis < 3)
    {
      (key.tag == "scale" ? scale_ : offset_)[axis] = key.first;
    }
    else if (name == "parameter name")
    {
      parameter_ = key.words.empty() ? "" : key.words[0];
      codeNames_.clear();
    }
    else if (name == "parameter codeNames")
    {
      codeNames_ = key.words;
    }
    else if (name == "parameter codeValues")
    {
      for (std::size_t code = 0; code < std::min(codeNames_.size(), key.values.size()); ++code)
      {
        deck_.codeNames[parameter_].push_back(text(key.values[code], '=', codeNames_[code]));
      }
    }
    else if (name == "parameter data" || name == "active data")
    {
      takeProperty(key, key.tag == "active" ? "ACTNUM" : parameter_);
    }
    else if (name == "subgrids nLayers")
    {
      takeSubgrids(key);
    }
    else if (name == "cornerLines data" || name == "zvalues splitEnz" || name == "zvalues data")
    {
      shape_[name] = std::move(key);
    }
  }

  void finish(const std::string& path)
  {
    if (shape_.empty())
    {
      return;
    }
    if (shape_.size() < 3)
    {
      throw Error(path + ": the grid lacks its cornerLines or zvalues. The file is damaged.");
    }
    takePillars(shape_["cornerLines data"]);
    takeDepths(shape_["zvalues splitEnz"], shape_["zvalues data"]);
  }

private:
  const GridSize& size(const RoffKey& key) const
  {
    if (!size_)
    {
      throw Error(key.place() + " comes without the dimensions of the grid. The file is damaged.");
    }
    return *size_;
  }

  void require(const RoffKey& key, std::size_t count) const
  {
    if (key.values.size() != count)
    {
      throw Error(text(key.place(), " has ", grouped(key.values.size()), " values, but a grid of ",
        size(key).text(), " needs ", grouped(count), ". The file is damaged."));
    }
  }

  void takeProperty(const RoffKey& key, const std::string& name)
  {
    const GridSize& grid = size(key);
    require(key, grid.cells());
    if (name.empty() || name == "COORD" || name == "ZCORN")
    {
      throw Error(key.place() + " has no name that a property can have. The file is damaged.");
    }
    const float undefined = key.type == "byte" ? 255 : -999;
    Buffer<float> values(grid.cells());
    forEachGridRow(grid, {},
      [&](std::size_t j, std::size_t k)
      {
        for (std::size_t i = 0; i < grid.ni(); ++i)
        {
          const float value = key.values[(i * grid.nj() + j + 1) * grid.nk() - 1 - k];
          values[(k * grid.nj() + j) * grid.ni() + i] =
            value == undefined || value > 1e30F ? NAN : value;
        }
      });
    store(name, std::move(values), key);
  }

  /// An undefined cell stays so, rather than keeping a default or an earlier value.
  void store(const std::string& name, Buffer<float> values, const RoffKey& key)
  {
    if (!deck_.find(name))
    {
      deck_.properties.emplace_back().name = name;
    }
    values.resize(deck_.requireSize(key.place).cells(), NAN);
    *deck_.find(
      name) = { name, std::move(values), key.type != "float" && key.type != "double", key.place };
    ++deck_.changes;
  }

  /// The zones are counted from the top, unlike the layers.
  void takeSubgrids(const RoffKey& key)
  {
    const GridSize& grid = size(key);
    const auto isCount = [](float layers) { return layers >= 0 && layers == std::floor(layers); };
    if (!std::all_of(key.values.begin(), key.values.end(), isCount) ||
      std::accumulate(key.values.begin(), key.values.end(), 0.0) != static_cast<double>(grid.nk()))
    {
      return deck_.warn("subgrids", key.place,
        text(" does not add up to the grid's ", grid.nk(), " layers, so the zones are left out."));
    }
    requireMemory(2 * grid.cells() * sizeof(float), key.place());
    Buffer<float> zones;
    for (std::size_t zone = 0; zone < key.values.size(); ++zone)
    {
      zones.insert(zones.end(), static_cast<std::size_t>(key.values[zone]) * grid.ni() * grid.nj(),
        static_cast<float>(zone + 1));
    }
    store("SUBGRID", std::move(zones), key);
  }

  double placed(float value, int axis) const { return (value + offset_[axis]) * scale_[axis]; }

  void takePillars(const RoffKey& key)
  {
    const GridSize& grid = size(key);
    require(key, 6 * grid.pillars());
    Buffer<double> ends(key.values.size());
    for (std::size_t index = 0; index < ends.size(); ++index)
    {
      const std::size_t i = index / 6 % (grid.ni() + 1);
      const std::size_t j = index / 6 / (grid.ni() + 1);
      // The bottom comes first.
      ends[index] = placed(
        key.values[6 * (i * (grid.nj() + 1) + j) + (index + 3) % 6], static_cast<int>(index % 3));
    }
    deck_.setPillars({ std::move(ends), key.values.size() }, key.place);
  }

  /// A node has 1 depth, 2 for below and above, 4 for the cells around it, or 8 for both.
  void takeDepths(const RoffKey& splits, const RoffKey& heights)
  {
    const GridSize& grid = size(splits);
    const std::size_t nodes = grid.nk() + 1;
    require(splits, grid.pillars() * nodes);
    std::vector<std::size_t> starts(grid.pillars() + 1);
    for (std::size_t node = 0; node < splits.values.size(); ++node)
    {
      const float count = splits.values[node];
      if (count != 1 && count != 2 && count != 4 && count != 8)
      {
        throw Error(text(splits.place(), " gives a node ", count, " depths. The file is damaged."));
      }
      starts[node / nodes + 1] += static_cast<std::size_t>(count);
    }
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    require(heights, starts.back());

    requireMemory(8 * grid.cells() * sizeof(float), heights.place());
    Buffer<float> depths(8 * grid.cells());
    parallelTasks(2 * grid.nj(),
      [&](std::size_t row)
      {
        for (std::size_t column = 0; column < 2 * grid.ni(); ++column)
        {
          const std::size_t pillar = (column + 1) / 2 * (grid.nj() + 1) + (row + 1) / 2;
          // Around the pillar: low I and J first, and then I fastest.
          const std::size_t quarter = (1 - column % 2) + 2 * (1 - row % 2);
          const float* own = heights.values.data() + starts[pillar];
          for (std::size_t node = 0; node < nodes; ++node)
          {
            const auto count = static_cast<std::size_t>(splits.values[pillar * nodes + node]);
            for (std::size_t isAbove = node == 0 ? 1 : 0; isAbove < (node < grid.nk() ? 2U : 1U);
                 ++isAbove)
            {
              const std::size_t surface = 2 * (grid.nk() - node) - isAbove;
              const std::size_t item =
                (count >= 4 ? quarter : 0) + (count == 2 || count == 8 ? isAbove * count / 2 : 0);
              depths[(surface * 2 * grid.nj() + row) * 2 * grid.ni() + column] =
                static_cast<float>(placed(own[item], 2));
            }
            own += count;
          }
        }
      });
    deck_.assign("ZCORN", { std::move(depths), 8 * grid.cells() }, heights.place);
  }

  Deck& deck_;
  Vec3i counts_{ 0, 0, 0 };
  int countsSeen_ = 0;
  std::optional<GridSize> size_;
  Vec3 offset_{ 0, 0, 0 };
  Vec3 scale_{ 1, 1, -1 };
  std::string parameter_;
  std::vector<std::string> codeNames_;
  std::map<std::string, RoffKey> shape_;
};

} // namespace

bool isRoff(const std::string& path)
{
  const std::string start = TextSource(path).read(0, 64);
  const std::string_view word = trimmed(start, " \t\r\n").substr(0, 8);
  return word == "roff-bin" || word == "roff-asc";
}

void readRoffInto(Deck& deck, const std::string& path, const Progress& progress)
{
  RoffReader reader(deck);
  const std::optional<CellBox> box = std::exchange(deck.box, std::nullopt);
  forEachRoffKey(
    path, [&](RoffKey& key) { reader.take(key); }, progress);
  reader.finish(path);
  deck.box = box;
}

} // namespace outcrop::reservoir::deck
