#pragma once

#include "Core/Progressive/Simplify/ProgressiveMesh.h"

#include <string>

namespace outcrop::progressive
{

/// The values of points or of cells, a row for each.
struct ValueArray
{
  /// The numbers of both are in files.
  enum class Type : std::uint8_t
  {
    Int8,
    UInt8,
    Int16,
    UInt16,
    Int32,
    UInt32,
    Int64,
    UInt64,
    Float32,
    Float64,
    Char,
    Id
  };
  enum class Role : std::uint8_t
  {
    None,
    Scalars,
    Vectors,
    Normals,
    TextureCoordinates,
    Tensors
  };

  std::string name;
  bool isOnCells = false;
  Type type = Type::Float32;
  Role role = Role::None;
  std::uint32_t components = 1;
  Buffer<char> bytes;

  std::size_t rowBytes() const
  {
    constexpr std::array<std::size_t, 12> sizes{ 1, 1, 2, 2, 4, 4, 8, 8, 4, 8, 1, 8 };
    return sizes[static_cast<std::size_t>(type)] * components;
  }
};

/// A progressive mesh as a file holds it. Its sources are rows of its arrays.
struct StoredMesh
{
  ProgressiveMesh mesh;
  ValueSources sources;
  std::vector<ValueArray> arrays;
  bool isSinglePrecision = false;
  /// How far quantisation may have moved a vertex. It adds to the error of every level.
  double roundingError = 0;
  /// Of the finest level that the file is meant to have.
  std::size_t wholeTriangles = 0;
  /// Why it has less, naming the file; or empty.
  std::string warning;
};

} // namespace outcrop::progressive
