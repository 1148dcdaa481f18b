#include "Core/FarVoxels/Model/PartPatterns.h"
#include "Core/FarVoxels/Model/PartTree.h"
#include "Core/FarVoxels/View/Splatter.h"
#include "Core/Files/Checksum.h"
#include "Core/Files/Compression.h"
#include "Testing/Core/Common/Damage.h"
#include "Testing/Core/FarVoxels/FarVoxelSamples.h"

#include <cstring>
#include <fstream>

namespace outcrop::farvox
{
namespace
{

/// A file's bytes, by the places that Documentation/farvox-format.md gives.
struct FarvoxBytes
{
  std::string bytes;

  template <typename Number>
  Number get(std::size_t place) const
  {
    Number value{};
    std::memcpy(&value, &bytes[place], sizeof(value));
    return value;
  }
  template <typename Number>
  void set(std::size_t place, Number value)
  {
    std::memcpy(&bytes[place], &value, sizeof(value));
  }

  std::string expanded(std::size_t place, std::size_t stored, std::size_t size) const
  {
    std::string plain(size, ' ');
    EXPECT_TRUE(decompress(&bytes[place], stored, plain.data(), size));
    return plain;
  }
  std::string index() const
  {
    return expanded(get<std::uint64_t>(16), get<std::uint64_t>(24),
      104 * get<std::uint32_t>(40) + 32 * get<std::uint32_t>(44) + get<std::uint64_t>(32));
  }

  /// Returns the frame's size and checksum.
  std::array<std::uint32_t, 2> append(const std::string& plain)
  {
    const std::vector<char> frame = compress(plain.data(), plain.size(), 1);
    bytes.append(frame.begin(), frame.end());
    return { static_cast<std::uint32_t>(frame.size()), checksum(frame.data(), frame.size()) };
  }
  void sealHeader() { set(180, checksum(bytes.data(), 180)); }
  void setIndex(const std::string& plain)
  {
    set<std::uint64_t>(16, bytes.size());
    const auto [size, sum] = append(plain);
    set<std::uint64_t>(24, size);
    set(176, sum);
    sealHeader();
  }
  void setPayload(std::size_t node, const std::string& plain)
  {
    FarvoxBytes records{ index() };
    records.set<std::uint64_t>(104 * node, bytes.size());
    records.set(104 * node + 8, append(plain));
    // Its reserve would have to follow it.
    records.set(104 * get<std::uint32_t>(40) + 32 * get<std::uint32_t>(44) + 8 + 20 * node,
      std::array<std::uint32_t, 5>{});
    setIndex(records.bytes);
  }
};

class Farvox : public ::testing::Test
{
protected:
  Farvox()
  {
    SampleModel model;
    model.info.scalarName = "Number";
    model.addBox({ 0, 0, 0 }, { 1, 0.01F, 0.01F }, 3, sampleRed);
    model.addSheet({ 0, 0.02F, 0 }, { 0.3F, 0, 0 }, { 0, 0.2F, 0.1F }, 4, sampleBlue);
    model.info.parts[1].folder = PartAdder(model.info).addFolder("Floors", 0);
    PartAdder(model.info).describe("Fluid", "Air");
    model.write(path);
    sound.bytes = folder.read("model.farvox");
  }

  FarvoxFile open(const FarvoxBytes& file) const
  {
    return FarvoxFile(folder.write("model.farvox", file.bytes));
  }

  /// Does all that a viewer does with a file.
  void use(const FarvoxBytes& file) const
  {
    describe(open(file));
    CacheUser user(std::make_shared<NodeCache>(path));
    const Palette palette;
    const Illumination illumination;
    Camera view{ { { 2, 0, 0 }, -1 }, { { 0, 2, 0 }, -0.5 }, { { 0, 0, -1 }, 0 }, { {}, 1 }, 24, 24,
      {}, { 0, 0, 1 }, true };
    view.pixelsPerLength = 24;
    Sieve sieve(user.cache().file());
    for (const double pixelError : { 1.0, 0.0, 1.1, 0.1 })
    {
      if (pixelError > 1)
      {
        sieve.clip({ { { 1, 1, 0 }, -0.2 } });
      }
      user.beginFrame(1 << 20, true);
      SplatPicture picture;
      splat({ { { user, view, pixelError, &sieve }, &palette, &illumination,
              { Vec3{ 1, 0, 0 }, Vec3{ 0, 1, 0 }, Vec3{ 0, 0, 1 } }, {}, 0 } },
        false, picture);
    }
    user.cache().file().read(0);
    const PartList info = user.cache().file().readParts();
    matchParts(info, { "*/Floors" });
    for (std::size_t attribute = 0; attribute < info.attributes.size(); ++attribute)
    {
      user.cache().file().readAttribute(attribute).split(info.parts.size());
    }
    extractTriangles(user.cache().file(), slabsAround({ -1, -1, -1 }, { 2, 2, 2 }), {}, {});
    PartTree(user.cache().file().parts(), {}).search("o/");
  }

  TestFolder folder;
  std::string path = folder.path("model.farvox");
  FarvoxBytes sound;
};

TEST_F(Farvox, ANewerVersionAndADamagedHeaderAreRefusedByName)
{
  FarvoxBytes file = sound;
  file.set<std::uint32_t>(8, 3);
  expectRefusal([&] { open(file); }, { path, "format version 3", "newer Outcrop" });
  file = sound;
  file.bytes[60] ^= 1;
  expectRefusal([&] { open(file); }, { path, "header is damaged" });
  file = sound;
  file.bytes.back() ^= 1;
  expectRefusal([&] { open(file); }, { path, "hierarchy", "checksum" });
  file.bytes.pop_back();
  expectRefusal([&] { open(file); }, { path, "cut short" });
  expectRefusal([&] { open({ "solid cube" }); }, { path, "not a Far Voxels file" });
  expectRefusal([&] { open({}); }, { path, "is empty" });
}

TEST_F(Farvox, WhatIsSiftedIsDrawnAgainWithoutItsNodes)
{
  CacheUser user(std::make_shared<NodeCache>(path));
  const Camera view{ { { 2, 0, 0 }, -1 }, { { 0, 2, 0 }, -0.5 }, { { 0, 0, -1 }, 0 }, { {}, 1 }, 24,
    24, {}, { 0, 0, 1 }, true };
  Sieve sieve(user.cache().file());
  sieve.showParts({ false, true });
  const auto loadsOfFrame = [&]
  {
    const std::uint64_t before = user.cache().loads();
    sieve.beginFrame(1 << 24);
    // No node can stay in so small a budget.
    user.beginFrame(1, true);
    const NodeChoice choice(user, view, 1, &sieve);
    for (std::uint32_t node = 0; node < choice.hierarchy().nodes.size(); ++node)
    {
      EXPECT_EQ(choice.drawable(node).node, node);
    }
    user.endFrame();
    return user.cache().loads() - before;
  };
  const std::uint64_t first = loadsOfFrame();
  // The sieve keeps what one frame has not used, too.
  sieve.beginFrame(1 << 24);
  const std::uint64_t again = loadsOfFrame();
  sieve.beginFrame(0);
  sieve.beginFrame(0);
  EXPECT_LT(again, loadsOfFrame());
  EXPECT_LT(again, first);
}

TEST_F(Farvox, CountsAreCheckedBeforeMemoryIsTaken)
{
  sound.set<std::uint32_t>(40, 4'000'000'000);
  sound.sealHeader();
  expectRefusal([&] { open(sound); }, { path, "make no sense" });
}

TEST_F(Farvox, OpeningReadsNoPayloadAndADamagedOneIsNamed)
{
  const auto payloadsEnd = sound.get<std::uint64_t>(16);
  std::fill(&sound.bytes[184], &sound.bytes[payloadsEnd], 'x');
  const FarvoxFile file = open(sound);
  EXPECT_EQ(file.hierarchy().statistics.triangles, 6 * 18 + 32);
  expectRefusal([&] { file.read(1); }, { path, "node 1 is damaged" });
}

TEST_F(Farvox, AFileThatIsOverwrittenWhileOpenIsNotCalledDamaged)
{
  const FarvoxFile file = open(sound);
  std::ofstream(path) << std::string(sound.bytes.size() + 1, 'x');
  expectRefusal([&] { file.read(1); }, { path, "has changed since it was opened" });
}

TEST_F(Farvox, DamageAnywhereIsSafe)
{
  testing::expectSafeWhenDamaged(
    sound.bytes, path, [&](const std::string& bytes) { use({ bytes }); });
}

// The checksums stop all but a file that was made wrongly, so these mend them after the damage.

TEST_F(Farvox, AWrongHeaderOrIndexIsSafe)
{
  testing::expectSafeWhenDamaged(sound.bytes.substr(0, 180), path,
    [&](const std::string& header)
    {
      FarvoxBytes file = sound;
      header.copy(file.bytes.data(), 180);
      file.sealHeader();
      use(file);
    });
  const std::string index = sound.index();
  testing::expectSafeWhenDamaged(index, path,
    [&](std::string wrong)
    {
      FarvoxBytes file = sound;
      wrong.resize(index.size());
      file.setIndex(wrong);
      use(file);
    });
}

TEST_F(Farvox, AWrongPayloadIsSafe)
{
  const std::vector<Node> nodes = open(sound).hierarchy().nodes;
  for (const std::size_t index : { std::size_t{ 0 }, nodes.size() - 1 })
  {
    const Node& node = nodes[index];
    const std::string payload = sound.expanded(node.offset, node.storedBytes, payloadBytes(node));
    testing::expectSafeWhenDamaged(payload, path,
      [&](std::string wrong)
      {
        FarvoxBytes file = sound;
        wrong.resize(payload.size());
        file.setPayload(index, wrong);
        use(file);
      });
  }
}

} // namespace
} // namespace outcrop::farvox
