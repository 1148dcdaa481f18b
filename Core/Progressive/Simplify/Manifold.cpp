#include "Core/Progressive/Simplify/Manifold.h"

#include "Core/Common/Error.h"
#include "Core/Common/Grouping.h"
#include "Core/Common/Text.h"
#include "Core/Progressive/Simplify/Welding.h"

#include <atomic>
#include <tuple>

namespace outcrop::progressive
{
namespace
{

/// Until the last step, the mesh's origins are sites. So are the ends of its junction edges at
/// first.
class ManifoldBuilder
{
public:
  ManifoldBuilder(const TriangleSoup& soup, const Progress& progress)
    : soup_(soup)
  {
    Sites sites = weldPoints(soup, progress.part(0, 0.3));
    mesh_.points = std::move(sites.points);
    mesh_.isRejoined = sites.hasRepeats;
    mesh_.bounds = sites.bounds;
    takeTriangles(sites.ofPoint, progress.part(0.3, 0.5));
    sites = {};
    listCorners();
    if (!pairEdges(progress.part(0.5, 0.8)) && dropRepeats())
    {
      listCorners();
      pairEdges(progress.part(0.8, 0.9));
    }
    if (isMixed_)
    {
      orient();
      listCorners();
    }
    for (auto& [from, to] : mesh_.junctionEdges)
    {
      pairStraight(from, to);
      std::tie(from, to) = std::minmax(mesh_.points[from], mesh_.points[to]);
    }
    std::sort(mesh_.junctionEdges.begin(), mesh_.junctionEdges.end());
    while (!separateFans(progress.part(0.9, 1)))
    {
    }
  }

  Manifold take() { return std::move(mesh_); }

private:
  /// A half-edge, by its far end from some site.
  using Spoke = std::pair<std::uint32_t, std::uint32_t>;

  std::uint32_t blockOf(std::uint32_t edge) const
  {
    return soup_.blocks.empty() ? 0 : soup_.blocks[mesh_.sources[edge / 3]];
  }
  bool isShared(std::uint32_t edge) const { return !isShared_.empty() && isShared_[edge / 3]; }
  std::uint32_t targetOf(std::uint32_t edge) const { return mesh_.origins[nextEdge(edge)]; }

  void takeTriangles(const Buffer<std::uint32_t>& siteOf, const Progress& progress)
  {
    const auto sitesOf = [&](std::size_t triangle)
    {
      const TriangleIds& ids = soup_.triangles[triangle];
      return TriangleIds{ siteOf[ids[0]], siteOf[ids[1]], siteOf[ids[2]] };
    };
    constexpr int sitesInGroup = 256;
    const auto groupOf = [&](std::size_t triangle, const auto& add)
    {
      const auto [a, b, c] = sitesOf(triangle);
      if (a != b && b != c && c != a && std::max({ a, b, c }) != noIndex)
      {
        add(std::min({ a, b, c }) / sitesInGroup);
      }
    };
    mesh_.sources =
      groupItems(soup_.triangles.size(), mesh_.points.size() / sitesInGroup + 1, groupOf, progress)
        .items;
    mesh_.origins.resize(3 * mesh_.sources.size());
    parallelFor(mesh_.sources.size(),
      [&](std::size_t triangle)
      { std::copy_n(sitesOf(mesh_.sources[triangle]).begin(), 3, &mesh_.origins[3 * triangle]); });
  }

  void listCorners()
  {
    firstCorner_.assign(mesh_.points.size(), noIndex);
    nextCorner_.resize(mesh_.origins.size());
    for (auto edge = static_cast<std::uint32_t>(mesh_.origins.size()); edge-- > 0;)
    {
      nextCorner_[edge] = std::exchange(firstCorner_[mesh_.origins[edge]], edge);
    }
  }

  template <typename Visit>
  void forCorners(std::size_t site, const Visit& visit) const
  {
    for (std::uint32_t edge = firstCorner_[site]; edge != noIndex; edge = nextCorner_[edge])
    {
      visit(edge);
    }
  }

  void join(std::uint32_t a, std::uint32_t b)
  {
    mesh_.twins[a] = b;
    mesh_.twins[b] = a;
    if (mesh_.origins[a] == mesh_.origins[b])
    {
      isMixed_ = true;
    }
  }

  void cut(std::uint32_t edge)
  {
    if (mesh_.twins[edge] != noIndex)
    {
      mesh_.twins[std::exchange(mesh_.twins[edge], noIndex)] = noIndex;
      isCut_[mesh_.origins[edge]] = isCut_[targetOf(edge)] = 1;
    }
  }

  /// False if some triangles may be repeats of others.
  bool pairEdges(const Progress& progress)
  {
    mesh_.twins.resize(mesh_.origins.size());
    std::vector<std::vector<std::vector<std::uint32_t>>> crowds(chunkCount(mesh_.points.size()));
    parallelChunks(
      mesh_.points.size(),
      [&](std::size_t chunk, std::size_t begin, std::size_t end)
      {
        std::vector<Spoke> spokes;
        for (std::size_t site = begin; site < end; ++site)
        {
          spokes.clear();
          forCorners(site,
            [&](std::uint32_t edge)
            {
              const std::uint32_t back = previousEdge(edge);
              for (const Spoke& spoke :
                { Spoke{ targetOf(edge), edge }, Spoke{ mesh_.origins[back], back } })
              {
                if (spoke.first > site)
                {
                  spokes.push_back(spoke);
                }
              }
            });
          pairSpokes(spokes, crowds[chunk]);
        }
      },
      progress);

    isCut_.assign(mesh_.points.size(), 0);
    mesh_.junctionEdges.clear();
    bool isPlain = true;
    for (const auto& ofChunk : crowds)
    {
      for (const std::vector<std::uint32_t>& crowd : ofChunk)
      {
        isPlain = false;
        pairCrowd(crowd);
      }
    }
    return isPlain;
  }

  void pairSpokes(std::vector<Spoke>& spokes, std::vector<std::vector<std::uint32_t>>& crowds)
  {
    std::sort(spokes.begin(), spokes.end());
    for (std::size_t first = 0, end = 0; first < spokes.size(); first = end)
    {
      for (; end < spokes.size() && spokes[end].first == spokes[first].first; ++end)
      {
        mesh_.twins[spokes[end].second] = noIndex;
      }
      const std::uint32_t a = spokes[first].second;
      const std::uint32_t b = spokes[end - 1].second;
      if (end - first == 2 && mesh_.origins[previousEdge(a)] != mesh_.origins[previousEdge(b)])
      {
        join(a, b);
      }
      else if (end - first > 1)
      {
        std::transform(&spokes[first], &spokes[end - 1] + 1,
          std::back_inserter(crowds.emplace_back()), [](Spoke spoke) { return spoke.second; });
      }
    }
  }

  /// Of many triangles on an edge, joins any two that alone share its points, or alone a block.
  void pairCrowd(const std::vector<std::uint32_t>& crowd)
  {
    const auto pairBy = [&](const auto& keyOf)
    {
      std::vector<std::pair<std::uint64_t, std::uint32_t>> keyed;
      for (const std::uint32_t edge : crowd)
      {
        if (mesh_.twins[edge] == noIndex)
        {
          keyed.emplace_back(keyOf(edge), edge);
        }
      }
      std::sort(keyed.begin(), keyed.end());
      for (std::size_t first = 0, end = 0; first < keyed.size(); first = end)
      {
        for (; end < keyed.size() && keyed[end].first == keyed[first].first; ++end)
        {
        }
        if (end - first == 2)
        {
          join(keyed[first].second, keyed[first + 1].second);
        }
      }
    };
    pairBy(
      [&](std::uint32_t edge)
      {
        const TriangleIds& ids = soup_.triangles[mesh_.sources[edge / 3]];
        const auto [low, high] = std::minmax(ids[edge % 3], ids[(edge + 1) % 3]);
        return std::uint64_t{ low } << 32 | high;
      });
    pairBy([&](std::uint32_t edge) { return blockOf(edge); });
    if (!std::all_of(crowd.begin(), crowd.end(), [&](auto edge) { return isShared(edge); }))
    {
      isCut_[mesh_.origins[crowd[0]]] = isCut_[targetOf(crowd[0])] = 1;
      mesh_.junctionEdges.emplace_back(mesh_.origins[crowd[0]], targetOf(crowd[0]));
    }
  }

  /// Of the triangles that are still loose on an edge, joins those that go straight on and are
  /// wound alike, as a plate's are under a stiffener. A slit could not shrink to one edge.
  void pairStraight(std::uint32_t from, std::uint32_t to)
  {
    const auto normalOf = [&](std::uint32_t edge)
    {
      const auto at = [&](std::uint32_t corner)
      { return soup_.points[mesh_.points[mesh_.origins[corner]]]; };
      const Vec3 normal = cross(at(nextEdge(edge)) - at(edge), at(previousEdge(edge)) - at(edge));
      return normal / length(normal);
    };
    const auto isLoose = [&](std::uint32_t edge, std::uint32_t target)
    { return mesh_.twins[edge] == noIndex && targetOf(edge) == target; };
    forCorners(from,
      [&](std::uint32_t there)
      {
        for (std::uint32_t back = firstCorner_[to]; back != noIndex && isLoose(there, to);
             back = nextCorner_[back])
        {
          if (isLoose(back, from) && blockOf(there) == blockOf(back) &&
            dot(normalOf(there), normalOf(back)) > 0.9)
          {
            join(there, back);
          }
        }
      });
  }

  /// Also marks the triangles that blocks have in common. False if there are none of either kind.
  bool dropRepeats()
  {
    std::vector<std::uint8_t> isDropped(mesh_.sources.size());
    std::vector<std::uint8_t> isCommon(mesh_.sources.size());
    std::atomic<bool> hasAny = false;
    parallelChunks(mesh_.points.size(),
      [&](std::size_t /*chunk*/, std::size_t begin, std::size_t end)
      {
        std::vector<std::array<std::uint32_t, 4>> faces;
        for (std::size_t site = begin; site < end; ++site)
        {
          faces.clear();
          forCorners(site,
            [&](std::uint32_t edge)
            {
              const auto [low, high] =
                std::minmax({ targetOf(edge), mesh_.origins[previousEdge(edge)] });
              if (low > site)
              {
                faces.push_back({ low, high, blockOf(edge), edge / 3 });
              }
            });
          std::sort(faces.begin(), faces.end());
          for (std::size_t index = 1, kept = 0; index < faces.size(); ++index)
          {
            const auto& face = faces[index];
            const bool isRepeat = face[0] == faces[kept][0] && face[1] == faces[kept][1];
            if (isRepeat)
            {
              hasAny = true;
              if (face[2] == faces[kept][2])
              {
                isDropped[face[3]] = 1;
                continue;
              }
              isCommon[face[3]] = isCommon[faces[kept][3]] = 1;
            }
            kept = index;
          }
        }
      });
    for (std::size_t triangle = 0; triangle < isDropped.size(); ++triangle)
    {
      if (!isDropped[triangle])
      {
        const std::size_t place = isShared_.size();
        mesh_.sources[place] = mesh_.sources[triangle];
        for (std::size_t corner = 0; corner < 3; ++corner)
        {
          mesh_.origins[3 * place + corner] = mesh_.origins[3 * triangle + corner];
        }
        isShared_.push_back(isCommon[triangle]);
      }
    }
    mesh_.sources.resize(isShared_.size());
    mesh_.origins.resize(3 * isShared_.size());
    return hasAny;
  }

  void turnOver(std::uint32_t triangle)
  {
    const std::uint32_t first = 3 * triangle;
    std::swap(mesh_.origins[first + 1], mesh_.origins[first + 2]);
    std::swap(mesh_.twins[first], mesh_.twins[first + 2]);
    for (const std::uint32_t edge : { first, first + 2 })
    {
      if (mesh_.twins[edge] != noIndex)
      {
        mesh_.twins[mesh_.twins[edge]] = edge;
      }
    }
  }

  /// Each part is wound as most of its triangles are. One that has no two sides is cut open.
  void orient()
  {
    enum : std::uint8_t
    {
      Unseen,
      Kept,
      Turned
    };
    std::vector<std::uint8_t> state(mesh_.sources.size(), Unseen);
    std::vector<std::uint32_t> part;
    for (std::uint32_t seed = 0; seed < state.size(); ++seed)
    {
      if (state[seed] != Unseen)
      {
        continue;
      }
      state[seed] = Kept;
      part.assign(1, seed);
      std::size_t turned = 0;
      for (std::size_t index = 0; index < part.size(); ++index)
      {
        const std::uint32_t triangle = part[index];
        turned += state[triangle] == Turned;
        for (std::uint32_t edge = 3 * triangle; edge < 3 * triangle + 3; ++edge)
        {
          const std::uint32_t twin = mesh_.twins[edge];
          if (twin == noIndex)
          {
            continue;
          }
          const bool agrees = mesh_.origins[twin] != mesh_.origins[edge];
          const std::uint8_t wanted = agrees == (state[triangle] == Kept) ? Kept : Turned;
          if (state[twin / 3] == Unseen)
          {
            state[twin / 3] = wanted;
            part.push_back(twin / 3);
          }
          else if (state[twin / 3] != wanted)
          {
            cut(edge);
          }
        }
      }
      for (const std::uint32_t triangle : part)
      {
        if ((state[triangle] == Turned) == (2 * turned <= part.size()))
        {
          turnOver(triangle);
        }
      }
    }
  }

  /// Visits the half-edges that leave one vertex, anticlockwise. Returns the first.
  template <typename Visit>
  std::uint32_t forFan(std::uint32_t start, const Visit& visit) const
  {
    std::uint32_t edge = start;
    do
    {
      visit(edge);
      edge = mesh_.twins[previousEdge(edge)];
    } while (edge != start && edge != noIndex);
    return start;
  }

  /// The first half-edge of each fan round a site. A triangle that gives a fan the same neighbour
  /// twice is cut loose, which clears `isSimple`.
  std::vector<std::uint32_t> fansOf(std::uint32_t site, std::vector<bool>& isSeen, bool& isSimple)
  {
    std::vector<std::uint32_t> starts;
    std::vector<std::uint32_t> loose;
    std::vector<Spoke> spokes;
    for (const bool isOpen : { true, false })
    {
      forCorners(site,
        [&](std::uint32_t start)
        {
          if (isSeen[start] || (isOpen && mesh_.twins[start] != noIndex))
          {
            return;
          }
          spokes.clear();
          starts.push_back(forFan(start,
            [&](std::uint32_t edge)
            {
              isSeen[edge] = true;
              spokes.emplace_back(targetOf(edge), edge);
            }));
          if (isOpen)
          {
            const std::uint32_t back = previousEdge(spokes.back().second);
            spokes.emplace_back(mesh_.origins[back], back);
          }
          std::sort(spokes.begin(), spokes.end());
          for (std::size_t index = 1; index < spokes.size(); ++index)
          {
            if (spokes[index].first == spokes[index - 1].first)
            {
              loose.push_back(spokes[index].second);
            }
          }
        });
    }
    for (const std::uint32_t edge : loose)
    {
      isSimple = false;
      for (const std::uint32_t side : { edge, nextEdge(edge), previousEdge(edge) })
      {
        cut(side);
      }
    }
    return starts;
  }

  /// Gives each fan of triangles a vertex of its own. False if it had to cut, and must start again.
  bool separateFans(const Progress& progress)
  {
    const std::size_t siteCount = mesh_.points.size();
    mesh_.edges.resize(siteCount);
    std::vector<std::vector<std::uint32_t>> odd(chunkCount(siteCount));
    parallelFor(
      siteCount,
      [&](std::size_t site)
      {
        std::uint32_t start = firstCorner_[site];
        int unvisited = 0;
        bool isCommon = false;
        forCorners(site,
          [&](std::uint32_t edge)
          {
            ++unvisited;
            isCommon = isCommon || isShared(edge);
            start = mesh_.twins[edge] == noIndex ? edge : start;
          });
        mesh_.edges[site] = start == noIndex ? start : forFan(start, [&](auto) { --unvisited; });
        if (unvisited > 0 || isCut_[site] || isCommon)
        {
          odd[site / chunkSize].push_back(static_cast<std::uint32_t>(site));
        }
      },
      progress);

    std::vector<std::pair<std::uint32_t, std::vector<std::uint32_t>>> fans;
    std::vector<bool> isSeen(mesh_.origins.size());
    bool isSimple = true;
    for (const std::vector<std::uint32_t>& sites : odd)
    {
      for (const std::uint32_t site : sites)
      {
        fans.emplace_back(site, fansOf(site, isSeen, isSimple));
      }
    }
    if (!isSimple)
    {
      return false;
    }
    mesh_.isJunction = isCut_;
    for (const auto& [site, starts] : fans)
    {
      addVertices(site, starts);
    }
    dropUnusedVertices();
    return true;
  }

  void addVertices(std::uint32_t site, const std::vector<std::uint32_t>& starts)
  {
    // Within a face that two blocks have in common, each block is free.
    bool isInside = true;
    forCorners(site, [&](std::uint32_t edge) { isInside = isInside && isShared(edge); });
    const bool isJunction = isCut_[site] || (starts.size() > 1 && !isInside);
    mesh_.isJunction[site] = isJunction;
    for (std::size_t fan = 0; fan < starts.size(); ++fan)
    {
      if (fan == 0)
      {
        mesh_.edges[site] = starts[0];
        continue;
      }
      const auto vertex = static_cast<std::uint32_t>(mesh_.points.size());
      forFan(starts[fan], [&](std::uint32_t edge) { mesh_.origins[edge] = vertex; });
      mesh_.points.push_back(mesh_.points[site]);
      mesh_.edges.push_back(starts[fan]);
      mesh_.isJunction.push_back(isJunction);
      mesh_.isRejoined = true;
    }
  }

  /// Those of triangles that were left out.
  void dropUnusedVertices()
  {
    if (std::find(mesh_.edges.begin(), mesh_.edges.end(), noIndex) == mesh_.edges.end())
    {
      return;
    }
    Buffer<std::uint32_t> numbers(mesh_.points.size());
    std::uint32_t count = 0;
    for (std::size_t vertex = 0; vertex < numbers.size(); ++vertex)
    {
      numbers[vertex] = count;
      mesh_.points[count] = mesh_.points[vertex];
      mesh_.isJunction[count] = mesh_.isJunction[vertex];
      mesh_.edges[count] = mesh_.edges[vertex];
      count += mesh_.edges[count] != noIndex;
    }
    mesh_.points.resize(count);
    mesh_.isJunction.resize(count);
    mesh_.edges.resize(count);
    parallelFor(mesh_.origins.size(),
      [&](std::size_t edge) { mesh_.origins[edge] = numbers[mesh_.origins[edge]]; });
  }

  const TriangleSoup& soup_;
  Manifold mesh_;
  /// Lists of the half-edges that leave each site.
  Buffer<std::uint32_t> firstCorner_;
  Buffer<std::uint32_t> nextCorner_;
  /// For each site.
  Buffer<std::uint8_t> isCut_;
  /// For each triangle, if any is: whether another block has it too.
  std::vector<std::uint8_t> isShared_;
  std::atomic<bool> isMixed_ = false;
};

} // namespace

Manifold makeManifold(const TriangleSoup& soup, const Progress& progress)
{
  constexpr std::size_t mostTriangles = 700'000'000;
  if (soup.triangles.size() > mostTriangles || soup.points.size() >= noIndex)
  {
    throw Error(text("It has ", grouped(soup.triangles.size()), " triangles on ",
      grouped(soup.points.size()), " points, but the limits are ", grouped(mostTriangles), " and ",
      grouped(noIndex - 1), "."));
  }
  requireMemory(100 * soup.triangles.size(), "Simplifying it");
  return ManifoldBuilder(soup, progress).take();
}

std::uint32_t pointAt(const TriangleSoup& soup, std::uint32_t triangle, std::uint32_t place)
{
  const auto [a, b, c] = soup.triangles[triangle];
  const Vec3 at = soup.points[place];
  return soup.points[a] == at ? a : (soup.points[b] == at ? b : c);
}

} // namespace outcrop::progressive
