#include "Core/Formats/CadModel.h"
#include "Testing/Core/Damage.h"
#include "Testing/Core/FarVoxelSamples.h"

#include <cstring>

namespace outcrop::farvox
{
namespace
{

template <typename Number>
std::string cadBytes(std::initializer_list<Number> numbers, bool isBigEndian = false)
{
  std::string all;
  for (const Number number : numbers)
  {
    std::string one(reinterpret_cast<const char*>(&number), sizeof(number));
    all += isBigEndian ? std::string(one.rbegin(), one.rend()) : one;
  }
  return all;
}

/// Each file below has a red rectangle of 2 by 3, if its format has colours.
std::string rectanglePlyHeader(const std::string& format, const std::string& type, int faces)
{
  return "ply\nformat " + format + " 1.0\nelement vertex 4\nproperty " + type + " x\nproperty " +
    type + " y\nproperty " + type + " z\nproperty uchar red\nproperty uchar green\n" +
    "property uchar blue\nelement face " + std::to_string(faces) +
    "\nproperty list uchar int vertex_indices\nend_header\n";
}

template <typename Real>
std::string rectanglePly(bool isBig, bool isQuad = false, Real x = 0)
{
  const std::string red = cadBytes<std::uint8_t>({ 255, 0, 0 });
  return rectanglePlyHeader(isBig ? "binary_big_endian" : "binary_little_endian",
           sizeof(Real) == 4 ? "float" : "double", isQuad ? 1 : 2) +
    cadBytes<Real>({ x, 0, 0 }, isBig) + red + cadBytes<Real>({ x + 2, 0, 0 }, isBig) + red +
    cadBytes<Real>({ x + 2, 3, 0 }, isBig) + red + cadBytes<Real>({ x, 3, 0 }, isBig) + red +
    (isQuad ? '\4' + cadBytes({ 0, 1, 2, 3 }, isBig)
            : '\3' + cadBytes({ 0, 1, 2 }, isBig) + '\3' + cadBytes({ 0, 2, 3 }, isBig));
}

const std::string rectangleTextPly = rectanglePlyHeader("ascii", "float", 1) +
  "0 0 0 255 0 0\n2 0 0 255 0 0\n2 3 0 255 0 0\n0 3 0 255 0 0\n4 0 1 2 3\n";

const std::string rectangleStl = std::string(80, ' ') + cadBytes({ 2 }) +
  cadBytes<float>({ 0, 0, 1, 0, 0, 0, 2, 0, 0, 2, 3, 0 }) + std::string(2, '\0') +
  cadBytes<float>({ 0, 0, 1, 0, 0, 0, 2, 3, 0, 0, 3, 0 }) + std::string(2, '\0');

const std::string rectangleTextStl =
  "solid plate\n"
  "facet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 2 0 0\nvertex 2 3 0\nendloop\nendfacet\n"
  "facet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 2 3 0\nvertex 0 3 0\nendloop\nendfacet\n"
  "endsolid plate\n";

const std::string rectangleObj =
  "mtllib paint.mtl\no Hatch\nv 0 0 0\nv 2 0 0\nv 2 3 0\nv 0 3 0\nusemtl red\nf 1 2 3 4\n";

/// Placed twice: once as it is, and once mirrored and moved.
const std::string rectanglesGltf = R"({"asset": {"version": "2.0"}, "scene": 0,
  "scenes": [{"nodes": [0, 1]}],
  "nodes": [{"name": "Port", "mesh": 0},
            {"name": "Starboard", "mesh": 0, "scale": [-1, 1, 1], "translation": [0, 0, 5]}],
  "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "material": 0}]}],
  "materials": [{"pbrMetallicRoughness": {"baseColorFactor": [1, 0, 0, 1]}}],
  "accessors": [{"bufferView": 0, "componentType": 5126, "count": 6, "type": "VEC3"}],
  "bufferViews": [{"buffer": 0, "byteLength": 72}],
  "buffers": [{"uri": "corners.bin", "byteLength": 72}]})";

class CadFiles : public ::testing::Test
{
protected:
  CadFiles()
  {
    folder.write("paint.mtl", "newmtl red\nKd 1 0 0\n");
    folder.write(
      "corners.bin", cadBytes<float>({ 0, 0, 0, 2, 0, 0, 2, 3, 0, 0, 0, 0, 2, 3, 0, 0, 3, 0 }));
  }

  void read(const std::vector<std::string>& paths)
  {
    CadModel model(paths, BuildOptions::leastMemory, folder.path("out.farvox"), {});
    triangles.clear();
    model.read([&](const std::vector<Triangle>& batch)
      { triangles.insert(triangles.end(), batch.begin(), batch.end()); },
      {});
    warnings = model.warnings();
    info = model.takeInfo();
  }
  void read(const std::string& name, const std::string& bytes)
  {
    read({ folder.write(name, bytes) });
  }

  void expectRectangles(int count, Color color) const
  {
    Vec3f twiceTheArea{};
    for (const Triangle& triangle : triangles)
    {
      twiceTheArea += triangle.areaNormal();
      EXPECT_EQ(triangle.colors, (std::array{ color, color, color }));
    }
    EXPECT_EQ(triangles.size(), 2U * count);
    EXPECT_TRUE(twiceTheArea == (Vec3f{ 0, 0, 12.0F * count }));
    EXPECT_EQ(info.hasColors, color != white);
    EXPECT_TRUE(warnings.empty());
  }

  TestFolder folder;
  std::vector<Triangle> triangles;
  std::vector<std::string> warnings;
  ModelInfo info;
};

} // namespace

TEST_F(CadFiles, EveryFormGivesTheSameRectangle)
{
  for (const std::string& bytes : { rectanglePly<float>(false), rectanglePly<double>(true),
         rectanglePly<float>(false, true), rectangleTextPly })
  {
    read("plate.ply", bytes);
    expectRectangles(1, sampleRed);
    EXPECT_EQ(info.parts.at(0).name, "plate");
  }
  for (const std::string& bytes : { rectangleStl, rectangleTextStl })
  {
    read("plate.STL", bytes);
    expectRectangles(1, white);
  }
  read("plate.obj", rectangleObj);
  expectRectangles(1, sampleRed);
  EXPECT_EQ(info.parts.at(triangles[0].part).name, "Hatch");
}

TEST_F(CadFiles, InstancesKeepTheirPlacesNamesAndWinding)
{
  read({ folder.write("plate.obj", rectangleObj), folder.write("ship.gltf", rectanglesGltf) });
  expectRectangles(3, sampleRed);
  EXPECT_EQ(info.parts.at(triangles.at(2).part).name, "Port");
  EXPECT_EQ(info.parts.at(triangles.at(4).part).name, "Starboard");
  EXPECT_TRUE(triangles[4].bounds().low == (Vec3f{ -2, 0, 5 }));
}

TEST_F(CadFiles, MapCoordinatesKeepTheirMillimetres)
{
  read("far.ply", rectanglePly<double>(false, false, 7'000'000.001));
  EXPECT_NEAR(info.origin.x + triangles.at(0).corners[0].x, 7'000'000.001, 1e-6);
}

TEST_F(CadFiles, WhatIsWrongIsNamed)
{
  const auto refused = [&](const std::string& name, const std::string& bytes, const char* cause) {
    expectRefusal([&] { read(name, bytes); }, { name, cause });
  };
  const auto cut = [](const std::string& bytes) { return bytes.substr(0, bytes.size() - 15); };
  refused("a.ply", cut(rectanglePly<float>(false)), "cut short");
  refused("a.ply", cut(rectangleTextPly), "cut short");
  refused("a.stl", cut(rectangleStl), "cut short");
  refused("a.stl", cut(rectangleTextStl), "cut short");
  refused("a.gltf", cut(rectanglesGltf), "cannot be read");
  refused("a.obj", "v 0 0 0\nv 1 0 0\nl 1 2\n", "no triangles");
  refused("a.step", "ISO-10303-21;", ".obj, .ply, .stl, .gltf or .glb");
  std::string stray = rectanglePly<float>(false);
  stray[stray.size() - 4] = 9;
  refused("a.ply", stray, "face 1 is not a triangle");

  std::filesystem::remove(folder.path("paint.mtl"));
  read("a.obj", rectangleObj);
  ASSERT_FALSE(warnings.empty());
  EXPECT_NE(warnings[0].find("paint.mtl"), std::string::npos);
}

TEST_F(CadFiles, DamagedBinaryFilesAreSafe)
{
  testing::expectSafeWhenDamaged(
    rectanglePly<float>(false), "a.ply", [&](const std::string& bytes) { read("a.ply", bytes); });
  testing::expectSafeWhenDamaged(
    rectangleStl, "a.stl", [&](const std::string& bytes) { read("a.stl", bytes); });
}

TEST_F(CadFiles, DamagedTextFilesAreSafe)
{
  testing::expectSafeWhenDamaged(
    rectangleObj, "a.obj", [&](const std::string& bytes) { read("a.obj", bytes); });
}

} // namespace outcrop::farvox
