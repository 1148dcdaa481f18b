// The peers of the progressive mesh benchmark that ParaView lacks, and the measure of error.
//
//   OutcropProgressivePeers meshoptimizer|cgal MESH TRIANGLES RESULT [TRIANGLES RESULT...]
//   OutcropProgressivePeers distance MESH OTHER [OTHER...]
//
// A mesh file has two 32-bit counts, three floats for each point, and three 32-bit numbers for
// each triangle. It prints a line for each result: the seconds, or the RMS and the greatest
// distance.

#include <CGAL/AABB_traits.h>
#include <CGAL/AABB_tree.h>
#include <CGAL/AABB_triangle_primitive.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/Surface_mesh_simplification/Policies/Edge_collapse/Count_stop_predicate.h>
#include <CGAL/Surface_mesh_simplification/Policies/Edge_collapse/GarlandHeckbert_plane_policies.h>
#include <CGAL/Surface_mesh_simplification/edge_collapse.h>
#include <meshoptimizer.h>

#include <chrono>
#include <fstream>
#include <iostream>
#include <random>

namespace
{

using Kernel = CGAL::Simple_cartesian<double>;
using Point = Kernel::Point_3;
using Clock = std::chrono::steady_clock;

struct Mesh
{
  std::vector<std::array<float, 3>> points;
  std::vector<std::array<unsigned int, 3>> triangles;

  Point at(unsigned int id) const { return { points[id][0], points[id][1], points[id][2] }; }
};

Mesh load(const std::string& path)
{
  std::ifstream file(path, std::ios::binary);
  file.exceptions(std::ios::failbit);
  std::array<std::uint32_t, 2> counts{};
  file.read(reinterpret_cast<char*>(counts.data()), sizeof(counts));
  Mesh mesh;
  mesh.points.resize(counts[0]);
  mesh.triangles.resize(counts[1]);
  file.read(reinterpret_cast<char*>(mesh.points.data()), 12L * counts[0]);
  file.read(reinterpret_cast<char*>(mesh.triangles.data()), 12L * counts[1]);
  return mesh;
}

void save(const Mesh& mesh, const std::string& path)
{
  std::ofstream file(path, std::ios::binary);
  file.exceptions(std::ios::failbit);
  const std::array counts{ static_cast<std::uint32_t>(mesh.points.size()),
    static_cast<std::uint32_t>(mesh.triangles.size()) };
  file.write(reinterpret_cast<const char*>(counts.data()), sizeof(counts));
  file.write(reinterpret_cast<const char*>(mesh.points.data()), 12L * counts[0]);
  file.write(reinterpret_cast<const char*>(mesh.triangles.data()), 12L * counts[1]);
}

double secondsSince(Clock::time_point start)
{
  return std::chrono::duration<double>(Clock::now() - start).count();
}

void runMeshoptimizer(const Mesh& mesh, const std::vector<std::string>& goals)
{
  for (std::size_t goal = 0; goal + 1 < goals.size(); goal += 2)
  {
    Mesh result = mesh;
    const auto start = Clock::now();
    const std::size_t indices = meshopt_simplify(result.triangles[0].data(),
      mesh.triangles[0].data(), 3 * mesh.triangles.size(), mesh.points[0].data(),
      mesh.points.size(), 12, 3 * std::stoul(goals[goal]), 1, 0, nullptr);
    std::cout << secondsSince(start) << "\n";
    result.triangles.resize(indices / 3);
    save(result, goals[goal + 1]);
  }
}

/// Each goal starts from the whole mesh, as a user's would.
void runCgal(const Mesh& mesh, const std::vector<std::string>& goals)
{
  namespace simplification = CGAL::Surface_mesh_simplification;
  using Surface = CGAL::Surface_mesh<Point>;
  for (std::size_t goal = 0; goal + 1 < goals.size(); goal += 2)
  {
    Surface surface;
    for (unsigned int id = 0; id < mesh.points.size(); ++id)
    {
      surface.add_vertex(mesh.at(id));
    }
    using Vertex = Surface::Vertex_index;
    for (const auto& [a, b, c] : mesh.triangles)
    {
      surface.add_face(Vertex(a), Vertex(b), Vertex(c));
    }
    const auto start = Clock::now();
    const simplification::GarlandHeckbert_plane_policies<Surface, Kernel> policies(surface);
    simplification::edge_collapse(surface,
      simplification::Count_stop_predicate<Surface>(std::stoul(goals[goal]) * 3 / 2 + 1),
      CGAL::parameters::get_cost(policies.get_cost()).get_placement(policies.get_placement()));
    std::cout << secondsSince(start) << "\n";

    surface.collect_garbage();
    Mesh result;
    for (const Point& point : surface.points())
    {
      result.points.push_back({ static_cast<float>(point.x()), static_cast<float>(point.y()),
        static_cast<float>(point.z()) });
    }
    for (const auto face : surface.faces())
    {
      const auto edge = surface.halfedge(face);
      result.triangles.push_back(
        { surface.source(edge), surface.target(edge), surface.target(surface.next(edge)) });
    }
    save(result, goals[goal + 1]);
  }
}

/// Points spread evenly over a surface, and a tree to find distances to it.
class Sampled
{
public:
  explicit Sampled(const Mesh& mesh)
  {
    double total = 0;
    for (const auto& [a, b, c] : mesh.triangles)
    {
      const Kernel::Triangle_3 triangle(mesh.at(a), mesh.at(b), mesh.at(c));
      if (triangle.squared_area() > 0)
      {
        triangles_.push_back(triangle);
        total += std::sqrt(triangle.squared_area());
      }
    }
    tree_.insert(triangles_.begin(), triangles_.end());
    tree_.build();
    tree_.accelerate_distance_queries();

    constexpr int count = 100000;
    std::mt19937 random(1);
    std::uniform_real_distribution<double> share;
    double owed = 0;
    for (const Kernel::Triangle_3& triangle : triangles_)
    {
      owed += std::sqrt(triangle.squared_area()) / total * count;
      while (owed > 0)
      {
        owed -= 1;
        const double out = std::sqrt(share(random));
        const double across = share(random);
        samples_.push_back(triangle[0] + (triangle[1] - triangle[0]) * out * across +
          (triangle[2] - triangle[0]) * out * (1 - across));
      }
    }
  }

  /// The mean and the greatest of the squared distances.
  std::pair<double, double> to(const Sampled& other) const
  {
    double sum = 0;
    double most = 0;
    for (const Point& sample : samples_)
    {
      const double squared = other.tree_.squared_distance(sample);
      sum += squared;
      most = std::max(most, squared);
    }
    return { sum / static_cast<double>(samples_.size()), most };
  }

private:
  using Triangles = std::vector<Kernel::Triangle_3>;
  Triangles triangles_;
  CGAL::AABB_tree<
    CGAL::AABB_traits<Kernel, CGAL::AABB_triangle_primitive<Kernel, Triangles::iterator>>>
    tree_;
  std::vector<Point> samples_;
};

void printDistances(const Mesh& mesh, const std::vector<std::string>& others)
{
  const Sampled original(mesh);
  for (const std::string& path : others)
  {
    const Sampled other(load(path));
    const auto there = original.to(other);
    const auto back = other.to(original);
    std::cout << std::sqrt((there.first + back.first) / 2) << " "
              << std::sqrt(std::max(there.second, back.second)) << "\n";
  }
}

} // namespace

int main(int count, char** words)
try
{
  const std::string task = count > 3 ? words[1] : "";
  if (task != "meshoptimizer" && task != "cgal" && task != "distance")
  {
    std::cerr << "Usage: OutcropProgressivePeers meshoptimizer|cgal|distance MESH ...\n";
    return 2;
  }
  const auto run =
    task == "cgal" ? runCgal : (task == "distance" ? printDistances : runMeshoptimizer);
  run(load(words[2]), { words + 3, words + count });
  return 0;
}
catch (const std::exception& error)
{
  std::cerr << error.what() << "\n";
  return 1;
}
