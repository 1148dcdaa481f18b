#include "Core/Samples/SamplePlant.h"

#include "Core/Common/Error.h"
#include "Core/Common/Random.h"
#include "Core/Common/Text.h"
#include "Core/Samples/PlantShapes.h"

namespace outcrop::farvox
{
namespace
{

/// A bay is a square of one deck. The strip along its low y is a walkway, under a pipe rack.
constexpr float baySide = 10;
constexpr float deckHeight = 6;
constexpr float walkway = 2.5F;
constexpr double bayTriangles = 75'000;
constexpr std::uint64_t mostTriangles = 700'000'000;

constexpr Vec3f east{ 1, 0, 0 };
constexpr Vec3f north{ 0, 1, 0 };
constexpr Vec3f up{ 0, 0, 1 };

constexpr Color deckGreen{ 104, 128, 112, 0 };
constexpr Color steel{ 158, 164, 172, 0 };
constexpr Color safetyYellow{ 244, 200, 40, 0 };
constexpr Color wallWhite{ 232, 230, 220, 0 };
constexpr Color legOrange{ 226, 128, 44, 0 };
constexpr Color wheelRed{ 204, 44, 40, 0 };

struct Service
{
  const char* code;
  Color color;
  float temperature;
};
constexpr std::array<Service, 8> services{ { { "OIL", { 150, 96, 52, 0 }, 75 },
  { "GAS", { 228, 178, 70, 0 }, 110 }, { "SEA", { 52, 150, 104, 0 }, 8 },
  { "FIRE", { 214, 58, 48, 0 }, 12 }, { "AIR", { 96, 168, 226, 0 }, 25 },
  { "STEAM", { 214, 218, 224, 0 }, 180 }, { "CHEM", { 148, 92, 184, 0 }, 35 },
  { "COOL", { 48, 92, 190, 0 }, 18 } } };
constexpr float outdoors = 10;

class Bay
{
public:
  Bay(PlantMesh& mesh, Vec3i place, Vec3i counts)
    : mesh_(mesh)
    , shapes_(mesh)
    , place_(place)
    , counts_(counts)
    , low_(place.as<float>() * Vec3f{ baySide, baySide, deckHeight })
    , random_((place.z * 4096 + place.y) * 4096 + place.x)
    , name_(text("/Deck ", place.z + 1, "/Bay ", place.x + 1, "-", place.y + 1, "/"))
  {
  }

  /// Adds process lines until the mesh has so many triangles.
  void build(std::size_t triangles)
  {
    structure();
    railings();
    rack();
    const int kind = (place_.x * 3 + place_.y * 5 + place_.z * 2) % 7;
    if (kind == 1)
    {
      room();
    }
    else if (kind % 2 == 0)
    {
      vessel(kind != 2 && (isTop() || kind == 4));
    }
    while (mesh_.triangles.size() + 1500 < triangles)
    {
      processLine();
    }
  }

private:
  bool isTop() const { return place_.z + 1 == counts_.z; }
  Vec3f at(float x, float y, float z) const { return low_ + Vec3f{ x, y, z }; }
  const Service& anyService() { return services[random_.below(services.size())]; }
  void begin(const std::string& kind, Color color, float temperature = outdoors)
  {
    shapes_.beginPart(name_ + kind + " " + std::to_string(++parts_), color, temperature);
  }

  void structure()
  {
    begin("Deck plate", deckGreen);
    shapes_.box(at(0, 0, -0.04F), at(baySide, baySide, 0));
    begin("Frame", steel);
    for (const float along : { 0.2F, 3.4F, 6.6F, 9.8F })
    {
      shapes_.beam(at(0, along, -0.05F), at(baySide, along, -0.05F), 0.5F);
      shapes_.beam(at(along, 0, -0.06F), at(along, baySide, -0.06F), 0.35F);
    }
    const float height = isTop() ? 4.3F : deckHeight - 0.5F;
    for (const float x : { 0.1F, baySide - 0.4F })
    {
      shapes_.box(at(x, walkway, 0), at(x + 0.3F, walkway + 0.3F, height));
      shapes_.box(at(x, 0.1F, 0), at(x + 0.3F, 0.4F, height));
      if (!isTop())
      {
        shapes_.box(at(x, baySide - 0.4F, 0), at(x + 0.3F, baySide - 0.1F, height));
        shapes_.rod(at(x + 0.15F, baySide - 0.25F, 0), at(x + 0.15F, 6.6F, height), 0.09F, 12);
      }
    }
    const auto hasLeg = [](int index, int count) { return index % 3 == 0 || index + 1 == count; };
    if (place_.z == 0 && hasLeg(place_.x, counts_.x) && hasLeg(place_.y, counts_.y))
    {
      const auto depth = static_cast<float>(2 + 2 * counts_.z);
      begin("Leg", legOrange);
      shapes_.rod(at(5, 5, -depth), at(5, 5, -0.56F), 0.9F, 32);
      for (const Vec3f out : { east, north, -east, -north })
      {
        shapes_.rod(at(5, 5, 0.5F - depth), at(5, 5, -0.6F) + 4.6F * out, 0.22F, 16);
      }
    }
  }

  void railing(Vec3f from, Vec3f along)
  {
    begin("Railing", safetyYellow);
    for (const float height : { 0.4F, 0.75F, 1.1F })
    {
      shapes_.rod(from + height * up, from + baySide * along + height * up, 0.022F, 8);
    }
    for (int post = 0; post < 8; ++post)
    {
      const Vec3f foot = from + along * (baySide * (static_cast<float>(post) + 0.5F) / 8);
      shapes_.rod(foot, foot + 1.1F * up, 0.025F, 8);
    }
  }

  void railings()
  {
    for (int axis = 0; axis < 2; ++axis)
    {
      const Vec3f out = axis == 0 ? east : north;
      const Vec3f along = axis == 0 ? north : east;
      if (place_[axis] == 0)
      {
        railing(low_ + 0.05F * out, along);
      }
      if (place_[axis] + 1 == counts_[axis])
      {
        railing(low_ + (baySide - 0.05F) * out, along);
      }
    }
  }

  void rack()
  {
    begin("Pipe rack", steel);
    for (const float height : { 3.2F, 4.0F })
    {
      for (const float x : { 0.25F, baySide - 0.25F })
      {
        shapes_.beam(at(x, 0.4F, height), at(x, walkway, height), 0.2F);
      }
    }
    // The same lines run through a whole row of bays.
    Random row(place_.y * 64 + place_.z);
    for (int line = 0; line < 12; ++line)
    {
      const Service& service = services[row.below(services.size())];
      const float radius = row.between(0.03F, 0.13F);
      const Vec3f start =
        at(0, 0.62F + 0.34F * static_cast<float>(line % 6), (line < 6 ? 3.2F : 4.0F) + radius);
      begin(text("Rack line ", service.code), service.color, service.temperature);
      shapes_.rod(start, start + baySide * east, radius, 16);
      shapes_.lathe(start + random_.between(1, 9) * east, east,
        { { 0, 1.4F * radius }, { 0.08F, 1.4F * radius } }, 16);
    }
  }

  void room()
  {
    // It is closed all round, with the bay's process lines inside.
    const Vec3f low = at(0.5F, walkway + 0.4F, 0);
    const Vec3f high = at(baySide - 0.5F, baySide - 0.5F, 5);
    begin("Room", wallWhite, 21);
    for (int axis = 0; axis < 3; ++axis)
    {
      Vec3f inner = low;
      inner[axis] = high[axis] - 0.08F;
      shapes_.box(inner, high + Vec3f{ 0.01F, 0.01F, 0.01F } * static_cast<float>(axis));
      inner = high;
      inner[axis] = low[axis] + 0.08F;
      shapes_.box(low - Vec3f{ 0.01F, 0.01F, 0 } * static_cast<float>(axis), inner);
    }
    begin("Door", services[7].color);
    shapes_.box(low + Vec3f{ 2, -0.06F, 0.1F }, low + Vec3f{ 3, 0, 2.2F });
  }

  void vessel(bool isUpright)
  {
    const Service& service = anyService();
    const float radius = random_.between(0.9F, 1.4F);
    const float size = isUpright ? (isTop() ? random_.between(7, 15) : 4.8F) : 7;
    const Vec3f base =
      isUpright ? at(random_.between(3, 7), 7, 0.2F) : at(1.5F, 7.5F, radius + 0.7F);
    const Vec3f axis = isUpright ? up : east;
    begin(
      text("Vessel ", service.code), isUpright ? wallWhite : service.color, service.temperature);
    const float dome = 0.5F * radius;
    shapes_.lathe(base, axis,
      { { 0, 0.2F * radius }, { 0.14F * dome, 0.5F * radius }, { 0.5F * dome, 0.87F * radius },
        { dome, radius }, { size - dome, radius }, { size - 0.5F * dome, 0.87F * radius },
        { size - 0.14F * dome, 0.5F * radius }, { size, 0.2F * radius } },
      48);
    begin("Vessel supports", isUpright ? safetyYellow : steel);
    for (const float share : { 0.25F, 0.75F })
    {
      const Vec3f middle = base + share * size * axis;
      isUpright ? shapes_.torus(middle, up, radius + 0.1F, 0.05F, 32, 6)
                : shapes_.box({ middle.x - 0.15F, middle.y - 0.7F * radius, low_.z },
                    middle + Vec3f{ 0.15F, 0.7F * radius, -0.5F * radius });
    }
  }

  void flange(Vec3f centre, Vec3f axis, float radius)
  {
    const float outer = 1.5F * radius + 0.025F;
    shapes_.lathe(centre, axis, { { -0.025F, outer }, { 0.025F, outer } }, 20);
    const Vec3f side = PlantShapes::across(axis);
    for (int bolt = 0; bolt < 8; ++bolt)
    {
      const float angle = 0.7853982F * (static_cast<float>(bolt) + 0.5F);
      const Vec3f out = std::cos(angle) * side + std::sin(angle) * cross(axis, side);
      shapes_.lathe(centre + 0.84F * outer * out, axis,
        { { -0.05F, 0.1F * outer }, { 0.05F, 0.1F * outer } }, 6);
    }
  }

  void valve(Vec3f centre, Vec3f axis, float radius, const Service& service)
  {
    const float half = 1.6F * radius + 0.06F;
    const Vec3f stem = std::abs(axis.z) > 0.5F ? -north : up;
    const Vec3f hub = centre + (3.2F * radius + 0.15F) * stem;
    begin(text("Valve ", service.code), steel, service.temperature);
    shapes_.lathe(centre, axis,
      { { -half, 1.1F * radius }, { -0.4F * half, 1.5F * radius }, { 0.4F * half, 1.5F * radius },
        { half, 1.1F * radius } },
      16);
    flange(centre - half * axis, axis, radius);
    flange(centre + half * axis, axis, radius);
    shapes_.lathe(centre, stem,
      { { 0, radius }, { 2.2F * radius, radius }, { 2.4F * radius, 0.012F },
        { length(hub - centre), 0.012F } },
      12);
    begin("Handwheel", wheelRed);
    const float wheel = 1.3F * radius + 0.06F;
    shapes_.torus(hub, stem, wheel, 0.012F, 20, 6);
    for (const Vec3f spoke : { axis, cross(axis, stem) })
    {
      shapes_.rod(hub - wheel * spoke, hub + wheel * spoke, 0.008F, 6);
    }
  }

  /// Up from the deck, along two or three legs, and down again.
  void processLine()
  {
    const Service& service = anyService();
    const float radius = 0.02F + 0.12F * std::pow(random_.next(), 2.5F);
    const Vec3f least = at(1.2F, walkway + 1.2F, 0.8F);
    const Vec3f most = at(baySide - 1.2F, baySide - 1.2F, isTop() ? 3.4F : 4.3F);
    Vec3f point{ random_.between(least.x, most.x), random_.between(least.y, most.y), low_.z };
    std::vector<Vec3f> route{ point };
    const int first = random_.below(2);
    for (const int axis : { 2, first, 1 - first, 2, first })
    {
      // At least a third of the room, to wherever there is space.
      const float room = most[axis] - least[axis];
      const float share = std::max(point[axis] - least[axis], 0.0F) / room;
      point[axis] = least[axis] + room * std::fmod(share + random_.between(0.3F, 0.7F), 1.0F);
      route.push_back(point);
    }
    route.push_back({ point.x, point.y, low_.z });
    begin(text("Line ", service.code), service.color, service.temperature);
    shapes_.pipe(route, radius, radius < 0.04F ? 10 : 16);
    const auto onLeg = [&](int leg, const auto& add)
    {
      const Vec3f step = route[leg + 1] - route[leg];
      add(route[leg] + step * random_.between(0.35F, 0.65F), step / length(step));
    };
    onLeg(0, [&](Vec3f centre, Vec3f axis) { flange(centre, axis, radius); });
    for (const int leg : { 1, 5 - random_.below(2) * 3 })
    {
      onLeg(leg, [&](Vec3f centre, Vec3f axis) { valve(centre, axis, radius, service); });
    }
  }

  PlantMesh& mesh_;
  PlantShapes shapes_;
  Vec3i place_;
  Vec3i counts_;
  Vec3f low_;
  Random random_;
  std::string name_;
  int parts_ = 0;
};

} // namespace

PlantMesh makeSamplePlant(std::uint64_t triangles, const Progress& progress)
{
  if (triangles > mostTriangles)
  {
    throw Error(text("A Sample Plant can have up to ", grouped(mostTriangles), " triangles, not ",
      grouped(triangles), "."));
  }
  // With the arrays that it gets in ParaView.
  requireMemory(triangles * 36, text("A Sample Plant of ", grouped(triangles), " triangles"));
  const double wanted = std::max(static_cast<double>(triangles) / bayTriangles, 1.0);
  const auto whole = [](double count) { return std::max(static_cast<int>(std::lround(count)), 1); };
  Vec3i counts{};
  counts.z = std::min(whole(0.75 * std::cbrt(wanted)), 6);
  counts.y = whole(std::sqrt(wanted / counts.z / 1.6));
  counts.x = whole(wanted / counts.z / counts.y);

  PlantMesh mesh;
  mesh.triangles.reserve(triangles + 10'000);
  mesh.points.reserve(triangles * 11 / 20 + 10'000);
  const int bays = counts.x * counts.y * counts.z;
  for (int bay = 0; bay < bays; ++bay)
  {
    progress.report(static_cast<double>(bay) / bays);
    const Vec3i place{ bay % counts.x, bay / counts.x % counts.y, bay / counts.x / counts.y };
    Bay(mesh, place, counts).build(triangles * (bay + 1) / bays);
  }
  return mesh;
}

} // namespace outcrop::farvox
